import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { describeWithShared, shared } from '../../support/shared.js';
import { direction, directions, peak, said, summary } from '../faults/support.js';
import { asa, caltech, caltechFilm, fixed, GAL, MOTION, obspy, read } from '../samples.js';

describe('ASA', () => {
  it('allows a count that is a little out, and no more', () => {
    expect([12, 10, 17].map((count) => /promises/.test(said(read(asa({ count })))))).toEqual([
      false,
      true,
      true,
    ]);
    expect(summary(asa({ count: 10 }))[1]).toBe(12);
    expect(() => read(asa({ count: 18 }))).toFailWith('invalid-record', 'cut short');
  });

  it('takes the step from the rate and any decimation, where the printed one agrees', () => {
    expect(
      [{ rate: 256, step: '0.004' }, { rate: 200, decimation: 2 }, { rate: ' ' }, { step: ' ' }].map(
        (header) => summary(asa(header))[0],
      ),
    ).toEqual([1 / 256, 0.01, 0.01, 0.01]);
    expect(() => read(asa({ rate: 200 }))).toFailWith(
      'invalid-record',
      'VEL. DE MUESTREO, 0.005 s, found 0.01 s',
    );
  });

  it('takes the directions from above the columns, or else from the header', () => {
    expect(directions(asa().replace('V      N90E      S10E', 'N90E   S10E   V'))).toEqual([
      90,
      170,
      'vertical',
    ]);
    expect(directions(asa().replace('V      N90E      S10E', ''))).toEqual(['vertical', 90, 170]);
  });

  it('warns of a structure and of a wrong peak', () => {
    expect(said(read(asa({ soil: 'ESTRUCTURA' })))).toContain('"ESTRUCTURA"');
    expect(said(read(asa().replace('/-1000.00', '/-2000.00')))).toMatch(
      /a V: the header gives a peak of 2000/,
    );
  });

  it('gives back any samples, even in fields that touch', () =>
    fc.assert(
      fc.property(
        fc.array(fc.integer({ min: -99_999_999, max: 999_999_999 }), { minLength: 36, maxLength: 36 }),
        (digits) => {
          const body = digits
            .map((value, i) => fixed(10, 4)(value / 1e4) + (i % 3 === 2 ? '\n' : ''))
            .join('');
          const { records } = read(asa().replace(/(?<=-\+\n)[-\d. \n]+$/, body));
          digits.forEach((value, i) =>
            expect(records[i % 3].acceleration[Math.floor(i / 3)]).toBeWithin((value / 1e4) * GAL, 1e-14),
          );
        },
      ),
    ));
});

describe('USC and Caltech', () => {
  it('pass through every point of a film, for each component', () => {
    const { records } = read(caltechFilm() + caltechFilm('UP'));
    expect(records.map((record) => [record.dt, record.acceleration.length, direction(record)])).toEqual([
      [0.001, 111, 90],
      [0.001, 111, 'vertical'],
    ]);
    MOTION.forEach((value, i) => expect(records[0].acceleration[10 * i]).toBeCloseTo(value * GAL, 3));
    expect(said(read(caltechFilm('N90E', 'HILL BUILDING, 9TH FLOOR')))).toContain('9TH FLOOR');
  });

  it("find an unnamed unit from the header's peak, and never take volume I's", () => {
    for (const [factor, unit] of [
      [1, 'cm/s2'],
      [10, 'mm/s2'],
    ]) {
      const found = read(caltech({ unit: '', factor }));
      expect([peak(found.records[0]), said(found)]).toEqual([
        1.0197,
        expect.stringContaining(`in ${unit} they reach`),
      ]);
    }
    expect(() => read(caltech({ unit: '', factor: 2 }))).toFailWith('invalid-record', 'names no unit');
    expect(() => read(caltech({ unit: '' }).replace('PEAK', 'NO'))).toFailWith(
      'invalid-record',
      'states no unit',
    );
  });

  it('refuse volume III, and a line that is lost', () => {
    expect(() => read(`RESPONSE SPECTRA\n${caltech()}`)).toFailWith('not-acceleration', 'spectra');
    expect(() => read(caltech().replace(/\n +-125\.00.*/, ''))).toFailWith('invalid-record', 'promises 12');
  });
});

it("ObsPy's text is refused for velocity, and for times that contradict its rate", () => {
  expect(() => read(obspy({ unit: 'M/S' }))).toFailWith('not-acceleration', 'velocity');
  expect(() => read(obspy({ layout: 'TSPAIR' }).replace('100 sps', '50 sps'))).toFailWith(
    'invalid-record',
    'its times another',
  );
});

describeWithShared('real files of ASA and USC', () =>
  it.each([
    ['CUP50401.012', 0.004, ['vertical', 90, 0], [0.47, 1.19, 1.22].map((gal) => gal * GAL)],
    ['017m30lw.s0a', 0.001, [90], [0.2647]],
    ['017m30bt.s0a', 0.02, [352], [0.2472]],
  ])('%s has the listed step, directions and peaks', (name, dt, ways, peaks) => {
    const { records } = read(readFileSync(shared(`field-inputs/formats/${name}`)));
    expect([records[0].dt, records.map(direction)]).toEqual([dt, ways]);
    // Half of the last printed digit of 1.19, and less of the others.
    records.forEach((record, i) => expect(peak(record)).toBeWithin(peaks[i], 0.0043));
  }),
);
