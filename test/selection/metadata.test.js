import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { classifyPulse, NearfaultError, readRecordMetadata, selectRecords } from '../../bindings/index.js';
import { selectionText } from '../../bindings/report/tables/selection.js';
import { findOrigins } from '../../bindings/selection/limits.js';
import { kinds, LIBRARY, madePair, rsn } from './suite/library.js';

describe('a table of metadata', () => {
  const TABLE =
    'File,Earthquake Name,Mw,Rrup (km),Vs30 (m/s),Strike,note\na.AT2,"Kobe, Japan",6.9,0.96,312,230,x\n\nb.AT2,,-,-999,,,\n';
  const ROWS = [
    { file: 'a.AT2', event: 'Kobe, Japan', magnitude: 6.9, rrup: 0.96, vs30: 312, strike: 230 },
    { file: 'b.AT2' },
  ];

  it('is read by its headings, also with semicolons and decimal commas', () => {
    expect(readRecordMetadata({ data: TABLE })).toEqual(ROWS);
    expect(readRecordMetadata({ data: `Our library\n\n${TABLE}` })).toEqual(ROWS);
    expect(readRecordMetadata({ data: '\ufeffsep=;\r\nfile;magnitude;rjb_km\r\na;6,9;0,5\r\n' })).toEqual([
      { file: 'a', magnitude: 6.9, rjb: 0.5 },
    ]);
  });

  it.each([
    ['event,magnitude\nKobe,6.9', /a column "file"/],
    ['file,rrup (miles)\na,3', /a column "file" and some of/],
    ['file,event,magnitude\na,"Kobe\nJapan",6.9', /line 2.*closing quote/],
    ['file,magnitude\na,large', /line 2.*under "magnitude", found "large"/],
    ['file,magnitude\na,69', /line 2: magnitude: expected a number of at most 10/],
    ['file,event,magnitude\na,Kobe, Japan,6.9', /expected 3 cells, found 4/],
  ])('is refused as %j', (data, cause) => expect(() => readRecordMetadata({ data })).toThrow(cause));

  it('fails only with our own error, however it is cut', () => {
    const cut = (from, length) => {
      try {
        return readRecordMetadata({ data: TABLE.slice(0, from) + TABLE.slice(from + length) }).length <= 3;
      } catch (error) {
        return error instanceof NearfaultError;
      }
    };
    fc.assert(fc.property(fc.nat(TABLE.length), fc.nat(20), cut), { seed: 1 });
  });
});

it('knows one earthquake by its catalogue, its header and its file names alike', () => {
  const recordings = [
    { name: 'RSN1_KOBE_A000.AT2', event: 'Kobe Japan, 1/16/1995' },
    { name: 'RSN2_KOBE_B000.AT2', event: 'Kobe Japan, 1/16/1995' },
    { name: 'RSN3_KOBE_C000.csv' },
    { name: 'RSN4_BAM_D.csv' },
    { name: 'made-1', event: 'Synthetic M 7' },
    { name: 'plain.txt' },
  ];
  const origins = findOrigins(
    recordings.map((record) => [record]),
    [{ file: 'rsn1_kobe_a000', event: 'Kobe 1995' }],
  );
  expect(origins.map(({ earthquake }) => earthquake)).toEqual([
    'Kobe 1995',
    'Kobe 1995',
    'Kobe 1995',
    'BAM',
    'made-1',
    undefined,
  ]);
});

describe('select', () => {
  const faults = [
    {
      name: 'Main',
      trace: [
        [0, 0],
        [40, 0],
      ],
      magnitudes: { type: 'characteristic', magnitude: 6.5, rate: 0.005 },
    },
  ];
  const select = (options) =>
    selectRecords({
      site: { x: 45, y: 3, vs30: 400 },
      faults,
      period: 1,
      returnPeriod: 975,
      periods: [0.5, 2],
      maxScale: 20,
      records: LIBRARY,
      ...options,
    });

  it('lists the azimuth that it writes', () => {
    const records = madePair(13, { pulse: 1.7, size: 2 }).map((record) => ({
      ...record,
      name: record.name.slice(3),
      azimuth: record.azimuth + 200,
    }));
    const { selected, records: written } = select({ records, count: 1, pulseCount: 1 });
    expect([selected[0].azimuth, Math.round(written[0].azimuth / 20)]).toEqual([
      written[0].azimuth,
      expect.toBeOneOf([11, 12]),
    ]);
  });

  it('judges records as they are delivered', () => {
    const weak = madePair(12, { pulse: 1.3, size: 2 }).map((record) => ({
      ...record,
      acceleration: record.acceleration.map((value) => value / 8),
    }));
    expect(classifyPulse({ pair: weak }).isPulse).toBe(false);
    expect(() => select({ records: weak, count: 1, pulseCount: 0 })).toThrow(
      /1 record without a pulse, and it has 0/,
    );
    expect(select({ records: weak, count: 1, pulseCount: 1 }).selected[0].pulsePeriod).toBeWithin(1.3, 0.3);
  });

  it('keeps to limits on metadata, and warns of distant records without one', () => {
    const metadata = [1, 2, 3, 4].map((number) => ({
      file: `RSN${number}_Q${number}_S000`,
      rrup: number === 4 ? 102 : 8,
      event: number < 3 ? 'One' : undefined,
    }));
    const settings = { records: LIBRARY.slice(0, 8), metadata, pulseCount: 0, returnPeriod: 250 };
    expect(kinds(select({ ...settings, count: 8 }))).toContain('distant-records');
    const limits = { distance: [0, 30], perEarthquake: 1 };
    const result = select({ ...settings, count: 2, limits });
    expect(result.selected.map(rsn).sort()).toEqual([expect.toBeOneOf([1, 2]), 3]);
    expect(result.selected[0].metadata).toMatchObject({ rrup: 8, vs30: null });
    expect(selectionText(result, 975)).toMatch(
      /^Target: Sa = .* at 1 s, for 975 years[^]*misfit[^]*target median \(g\) +records' median/,
    );
    expect(() => select({ ...settings, count: 3, limits })).toThrow(
      /candidates? with a distance outside 0 to 30.*At most 1 may come from one earthquake/,
    );
  });
});
