import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { designSpectrum, NearfaultError, readUsgsSpectrum } from '../../bindings/index.js';
import { loadSpectrum } from '../../bindings/spectrum/spectrum-file.js';
import { describeWithShared, shared, sharedJson } from '../support/shared.js';

const at = (spectrum, ...periods) => designSpectrum({ spectrum, periods });
const kinds = ({ warnings }) => warnings.map(({ code, kind }) => kind ?? code);
const expectSa = (spectrum, points) =>
  points.forEach(([period, sa]) => expect(at(spectrum, period).sa[0], `${period} s`).toBeWithin(sa, 1e-5));

describe('the two-period shape', () => {
  const spectrum = { type: 'asce-7-two-period', sds: 1, sd1: 0.5, tl: 8 };

  it('rises from 0.4 of its plateau, and falls as 1/T and 1/T²', () => {
    expectSa(spectrum, [
      [0, 0.4],
      [0.05, 0.7],
      [0.3, 1],
      [2, 0.25],
      [10, 0.04],
    ]);
    expect(at(spectrum, 1)).toMatchObject({ cornerPeriod: 0.5, warnings: [] });
  });

  it('is 1.5 times as large at MCE_R', () =>
    expectSa({ ...spectrum, level: 'mce' }, [
      [0.3, 1.5],
      [2, 0.375],
    ]));

  it('raises a plateau that lies below SD1, and says so once', () => {
    const result = at({ ...spectrum, sd1: 1.2 }, 0.5, 2);
    expect(result.sa).toEqual([1.2, 0.6]);
    expect(kinds(result)).toEqual(['plateau']);
  });
});

describe('site factors', () => {
  const [SS, S1] = [
    [0.25, 0.5, 0.75, 1, 1.25, 1.5],
    [0.1, 0.2, 0.3, 0.4, 0.5, 0.6],
  ];
  const all = (factor) => Array(6).fill(factor);
  const asce = { type: 'asce-7-16', tl: 8, level: 'mce' };
  const tbdy = { type: 'tbdy-2018' };

  it.each([
    [asce, 'A', all(0.8), all(0.8)],
    [asce, 'B', all(0.9), all(0.8)],
    [asce, 'B-estimated', all(1), all(1)],
    [asce, 'C', [1.3, 1.3, 1.2, 1.2, 1.2, 1.2], [1.5, 1.5, 1.5, 1.5, 1.5, 1.4]],
    [asce, 'D-default', [1.6, 1.4, 1.2, 1.2, 1.2, 1.2], [2.4, 2.2, 2, 1.9, 1.8, 1.7]],
    [asce, 'E', [2.4, 1.7, 1.3, 1.3, 1.3, 1.3], all(4.2)],
    [tbdy, 'ZD', [1.6, 1.4, 1.2, 1.1, 1, 1], [2.4, 2.2, 2, 1.9, 1.8, 1.7]],
    [tbdy, 'ZE', [2.4, 1.7, 1.3, 1.1, 0.9, 0.8], [4.2, 3.3, 2.8, 2.4, 2.2, 2]],
  ])('follow the table of %j for %s', (code, ground, fa, fv) => {
    SS.forEach((ss, i) => expectSa({ ...code, ground, ss, s1: 0.05 }, [[0, 0.4 * fa[i] * ss]]));
    S1.forEach((s1, i) => expectSa({ ...code, ground, ss: 3, s1 }, [[2, (fv[i] * s1) / 2]]));
  });

  it('send soft sites to a study under ASCE 7-16', () => {
    const sent = (ground, ss, s1) => kinds(at({ ...asce, ground, ss, s1 }, 1)).includes('site-study');
    expect([sent('D', 1, 0.2), sent('E', 0.9, 0.2), sent('E', 1, 0.1)]).toEqual([true, true, true]);
    expect([sent('D', 2, 0.19), sent('C', 2, 0.8), sent('E', 0.99, 0.19)]).toEqual([false, false, false]);
  });
});

describe('NTC 2018', () => {
  const spectrum = { type: 'ntc-2018', ag: 0.25, f0: 2.4, tcStar: 0.25 };

  // F0·ag = 0.6. Ss at ag = 0.25, 0.01 and 0.6; TC = Cc·0.25.
  it.each([
    ['A', [1, 1, 1], 0.25],
    ['B', [1.16, 1.2, 1], 0.3628647],
    ['C', [1.34, 1.5, 1], 0.4147717],
    ['D', [1.5, 1.8, 0.9], 0.625],
    ['E', [1.34, 1.6, 1], 0.5005666],
  ])('has the factors of ground %s', (ground, soil, tc) => {
    [0.25, 0.01, 0.6].forEach((ag, i) => expectSa({ ...spectrum, ground, ag }, [[0, ag * soil[i]]]));
    expect(at({ ...spectrum, ground }, 1).cornerPeriod).toBeWithin(tc, 1e-6);
  });

  it('follows the topography and the damping, and warns beyond 4 s', () => {
    const rock = { ...spectrum, ground: 'A' };
    // The plateau is 0.6 g from TB = 1/12 s, and TD = 2.6 s.
    expectSa(rock, [
      [1 / 24, 0.425],
      [0.2, 0.6],
      [4, 0.024375],
    ]);
    Object.entries({ T2: 0.72, T3: 0.72, T4: 0.84 }).forEach(([topography, sa]) =>
      expectSa({ ...rock, topography }, [[0.2, sa]]),
    );
    expectSa({ ...rock, damping: 0.3 }, [[0.2, 0.33]]);
    expect([kinds(at(rock, 4)), kinds(at(rock, 4.1))]).toEqual([[], ['outside-model-range']]);
  });
});

describe('NZS 1170.5', () => {
  const spectrum = { type: 'nzs-1170.5', z: 0.25, returnPeriod: 500, distance: 20, ground: 'A' };

  // Ch at 0, 0.2, 0.3, 0.56, 1.5, 2 and 6 s.
  it.each([
    ['B', [1, 2.35, 2.346964, 1.469624, 0.7019061, 0.525, 0.0875]],
    ['C', [1.33, 2.93, 2.933706, 1.83703, 0.8773827, 0.66, 0.11]],
    ['D', [1.12, 3, 3, 2.987901, 1.427049, 1.07, 0.1783333]],
    ['E', [1.12, 3, 3, 3, 2.213364, 1.66, 0.2766667]],
  ])('has the shape of ground %s', (ground, shape) =>
    expectSa(
      { ...spectrum, ground },
      [0, 0.2, 0.3, 0.56, 1.5, 2, 6].map((period, i) => [period, shape[i] / 4]),
    ),
  );

  it('has a factor for each listed return period, and holds Z·R at 0.7', () => {
    const factors = { 20: 0.2, 25: 0.25, 50: 0.35, 100: 0.5, 250: 0.75, 1000: 1.3, 2000: 1.7, 2500: 1.8 };
    for (const [years, factor] of Object.entries(factors))
      expectSa({ ...spectrum, returnPeriod: Number(years) }, [[0, factor / 4]]);
    const held = at({ ...spectrum, z: 0.6, returnPeriod: 2500 }, 0);
    expect([held.sa, kinds(held)]).toEqual([[0.7], ['hazard-factor']]);
    expect(() => at({ ...spectrum, returnPeriod: 475 }, 1)).toThrow(/one of 20, 25.*found 475/);
  });

  it('grows near a fault, above 250 years', () => {
    const factor = (period, distance, returnPeriod = 500) =>
      at({ ...spectrum, distance, returnPeriod }, period).sa[0] /
      at({ ...spectrum, returnPeriod }, period).sa[0];
    [
      [1.5, 1],
      [2, 1.12],
      [3, 1.36],
      [4, 1.6],
      [5, 1.72],
      [8, 1.72],
    ].forEach(([period, most]) => expect(factor(period, 2)).toBeWithin(most, 1e-9));
    expect(factor(4, 11)).toBeWithin(1.3, 1e-9);
    expect([factor(4, 30), factor(4, 0, 250)]).toEqual([1, 1]);
  });
});

describe('a USGS reply', () => {
  const multiPeriodMCErSpectrum = { periods: [0, 1, 2, 10], ordinates: [0.9, 1.2, 0.6, 0.12] };
  const reply = (referenceDocument, data, status = 'success') =>
    JSON.stringify({
      request: { status, referenceDocument, parameters: { latitude: 34, longitude: -118, siteClass: 'D' } },
      response: { data },
    });
  const newer = reply('ASCE7-22', { sms: 1.8, sm1: 1.35, tl: 8, multiPeriodMCErSpectrum });
  const load = (text, keys) =>
    loadSpectrum({ type: 'file', file: 'usgs.json', ...keys }, () => Buffer.from(text));

  it('gives the multi-period spectrum of 7-22, straight on linear axes and up to 10 s', () => {
    expectSa(load(newer), [
      [0, 0.6],
      [1.5, 0.6],
    ]);
    expectSa(load(`\ufeff ${newer}`, { level: 'mce' }), [[1.5, 0.9]]);
    const result = at(load(newer), 1);
    expect([result.cornerPeriod, kinds(result)]).toEqual([0.75, ['multi-period-interpolation']]);
    expect(() => at(load(newer), 11)).toThrow(/from 0 to 10 s, but is needed at 11 s/);
  });

  it('gives a two-period spectrum from its numbers', () => {
    expectSa(load(newer, { shape: 'two-period' }), [
      [0.5, 1.2],
      [10, 0.072],
    ]);
    const older = load(reply('ASCE7-16', { sms: 1.5, sm1: 0.6, 't-sub-l': 4 }));
    expectSa(older, [
      [0.2, 1],
      [8, 0.025],
    ]);
    expect(older.source).toBe('USGS for ASCE 7-16 at 34, -118, site class D');
  });

  it.each([
    [
      reply('ASCE7-16', { ss: 2, s1: 0.7, sms: 2, sm1: null, 't-sub-l': 8 }),
      {},
      /11\.4\.8.*ss: 2, s1: 0\.7, ground: D, tl: 8/,
    ],
    [reply('ASCE7-22', {}, 'error'), {}, /status is success, found "error"/],
    [reply('ASCE41-17', {}), {}, /ASCE7-16 or ASCE7-22, found "ASCE41-17"/],
    [reply('ASCE7-22', { sms: 1, sm1: 1, tl: 8 }), {}, /multiPeriodMCErSpectrum/],
    [reply('ASCE7-16', { sms: 1, sm1: 1 }), { shape: 'multi-period' }, /expected two-period/],
    [newer, { unit: 'g' }, /no unit for a USGS reply/],
    ['T,Sa (g)\n0,1\n1,1', { level: 'mce' }, /no level for a table/],
  ])('is refused with the cause, case %#', (text, keys, cause) =>
    expect(() => load(text, keys)).toThrow(cause),
  );

  it('fails only with our own error, however it is cut', () => {
    const cut = (from, length) => {
      try {
        return (
          readUsgsSpectrum({ data: newer.slice(0, from) + newer.slice(from + length) }).type === 'asce-7-22'
        );
      } catch (error) {
        return error instanceof NearfaultError;
      }
    };
    fc.assert(fc.property(fc.nat(newer.length), fc.nat(12), cut), { seed: 1 });
  });
});

describeWithShared('code spectra against other programs', () => {
  it('agree with EzGM, norma-ntc and gmhazard', () => {
    const { periods, cases } = sharedJson('reference/design-motions/code-spectra.json');
    for (const { code: type, sa, sds, sd1, ...keys } of cases)
      expectSa(
        { type, ...keys, ...(type.startsWith('asce') && { sds, sd1 }) },
        periods.map((period, i) => [period, sa[i]]),
      );
  });

  it.each([
    ['usgs-asce7-16.json', 'two-period', 'sdSpectrum', 'smSpectrum', 0.002],
    [
      'usgs-asce7-22-excerpt.json',
      'multi-period',
      'multiPeriodDesignSpectrum',
      'multiPeriodMCErSpectrum',
      0.01,
    ],
    ['usgs-asce7-22-excerpt.json', 'two-period', 'twoPeriodDesignSpectrum', 'twoPeriodMCErSpectrum', 0.01],
  ])('agree with the lists in %s, %s', (file, shape, design, mce, tolerance) => {
    const data = readFileSync(shared(`reference/design-motions/${file}`));
    for (const [level, key] of Object.entries({ design, mce })) {
      const list = JSON.parse(data).response.data[key];
      const spectrum = { ...readUsgsSpectrum({ data, shape }), level };
      for (const [period, sa] of list.periods?.map((own, i) => [own, list.ordinates[i]]) ?? list)
        expect(Math.abs(at(spectrum, period).sa[0] - sa), `${key} at ${period} s`).toBeLessThanOrEqual(
          tolerance,
        );
    }
  });
});
