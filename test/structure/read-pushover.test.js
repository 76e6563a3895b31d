import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bilinearFit, coefficientMethod, readPushover } from '../../bindings/index.js';
import { uniform } from '../support/motions.js';
import { describeWithShared, shared } from '../support/shared.js';
import { codes } from '../demand/support.js';

const read = (data, layout) => readPushover({ name: 'push.csv', data, ...layout });
const SI = { displacementUnit: 'm', forceUnit: 'N' };
const MM_KN = { displacementUnit: 'mm', forceUnit: 'kN' };
const near = (curve) => curve.map((point) => point.map((value) => expect.closeTo(value, 6)));
const CURVE = near([
  [0, 0],
  [0.025, 1500e3],
  [0.0905, 2350e3],
]);
const text = (points) => points.map((point) => point.join(' ')).join('\n');

it.each([
  ['headings with units', 'Roof displacement (mm),Base shear (kN)\n0,0\n25,1500\n90.5,2350\n'],
  ['the other order', 'V [MN]\td [cm]\n1.5\t2.5\n2.35\t9.05'],
  [
    'a title, semicolons and decimal commas',
    '\uFEFFPushover 2024;\r\n;\r\nSpostamento (m);Taglio (kN)\r\n0,025;1500\r\n0,0905;2350\r\n',
  ],
  [
    'a row of units and columns of text',
    'Case,Step,Monitored Displ,Base Force,A-B\nText,Unitless,mm,KN,Unitless\nPUSH X,0,0,0,9\nPUSH X,1,25,1500,8\nPUSH X,2,90.5,2350,4\n',
  ],
  ['no headings', '25 1500\n90.5 2350\n', MM_KN],
  ['full-width digits', 'disp_mm,shear_kN\n２５,1500\n90.5,2350\n'],
  [
    'chosen columns, summed',
    'a,roof,left,right\n7,25,700,800\n8,90.5,1000,1350\n',
    { ...MM_KN, displacementColumn: 'Roof', shearColumn: [3, 'right'] },
  ],
  ['a drift', 'Roof drift (%),Shear (kN)\n0.25,1500\n0.905,2350\n', { height: 10 }],
  ['repeated points', 'd (mm),V (kN)\n0,0\n0,0\n25,1500\n25,1500\n90.5,2350\n'],
])('reads %s', (_, data, layout) => expect(read(data, layout)).toEqual({ curve: CURVE, warnings: [] }));

it.each([
  ['a negative push', '0 0\n-25 -1500\n-90.5 -2350'],
  ['reactions for shear', '25 -1500\n90.5 -2350'],
  ['an offset under gravity', '2 0\n27 1500\n92.5 2350'],
  ['unloading', '25 1500\n10 600\n90.5 2350'],
  ['a last row of nan', '0 0\n25 1500\n90.5 2350\n-nan inf'],
])('mends %s, and says so', (_, data) => {
  const result = read(data, MM_KN);
  expect([result.curve, codes(result)]).toEqual([CURVE, ['curve-cleaned']]);
});

it('keeps a sudden loss of strength, and ends at zero shear', () => {
  expect(read('1 10\n3 12\n3 4\n5 -4\n', SI).curve).toEqual([
    [0, 0],
    [1, 10],
    [3, 12],
    [expect.closeTo(3, 4), 4],
    [expect.closeTo(4, 4), 0],
  ]);
});

it.each([
  ['no unit', 'disp,shear\n25,1500\n90,2350', {}, 'displacementUnit'],
  [
    'a unit that the heading contradicts',
    'd (mm),V (kN)\n25,1500\n90,2350',
    { forceUnit: 'N' },
    'contradicts',
  ],
  ['a unit in two words', 'Disp Mm,Shear K N\n25,1500\n90,2350', {}, 'forceUnit'],
  ['a scaled unit', 'd (mm),V x 1000 (N)\n25,1500\n90,2350', {}, 'forceUnit'],
  ['a drift without a height', 'Drift (%),V (kN)\n1,1500\n2,2350', {}, 'height'],
  ['columns that cannot be told', '1 25 1500\n2 90 2350', MM_KN, 'displacementColumn'],
  ['a step counter beside a shear', 'Step,Shear\n1,1500\n2,2350', MM_KN, 'displacementColumn'],
  ['an unknown column', 'd,V\n25,1500\n90,2350', { ...MM_KN, shearColumn: 'W' }, '2 "V"'],
  ['thousands that may be decimals', 'd;V\n25;1.500\n90;2.350', MM_KN, 'thousands'],
  ['unquoted thousands', 'd,V\n25,1,500\n90,2,350', MM_KN, 'cells'],
  ['an empty first cell', 'd,V\n,1500\n45,2050\n90,2350', MM_KN, 'line 2'],
  ['a damaged first row', 'd,V\nabout 25,1500\n45,2050\n90,2350', MM_KN, 'line 2'],
  ['a file cut short', 'd,V\n25,1500\n45,2050\n90', MM_KN, 'line 4'],
  ['nothing', '', MM_KN, 'found none'],
])('refuses %s', (_, data, layout, words) =>
  expect(() => read(data, layout)).toFailWith('invalid-input', words),
);

it('gives a usable curve or an error of its own, whatever the text', () => {
  const cell = fc.oneof(
    fc.integer({ min: -50, max: 50 }),
    fc.constantFrom('', '0', '1.5', '1e30', 'nan', 'x'),
  );
  const rows = fc.array(
    fc.oneof(
      { weight: 9, arbitrary: fc.tuple(fc.integer({ min: -5, max: 50 }), fc.integer({ min: -5, max: 50 })) },
      { weight: 1, arbitrary: fc.array(cell, { maxLength: 3 }) },
    ),
    { maxLength: 30, size: 'max' },
  );
  fc.assert(
    fc.property(rows, fc.constantFrom(',', ';', ' ', '\t'), (table, gap) => {
      let curve;
      try {
        ({ curve } = read(table.map((row) => row.join(gap)).join('\n'), SI));
      } catch (error) {
        expect(error.name, error.stack).toBe('NearfaultError');
        return;
      }
      expect(curve[1][1]).toBeGreaterThan(0);
      expect(curve.every(([d, v], i) => v >= 0 && (i === 0 ? d === 0 : d > curve[i - 1][0]))).toBe(true);
    }),
    { numRuns: 500 },
  );
});

describe('a noisy curve', () => {
  const shearAt = (d) => Math.min(6e7 * d, 1.5e6 + 1.3e7 * (d - 0.025), 2.35e6 + 1e6 * (d - 0.09));
  const clean = Array.from({ length: 401 }, (_, i) => [i / 1000, shearAt(i / 1000)]);
  const target = (curve, sa) =>
    coefficientMethod({
      pushover: { period: 0.6, weight: 8e6, c0: 1.3, cm: 0.87, curve },
      sa,
      vs30: 400,
      pulsePeriods: { periods: [2], probabilities: [1] },
    });

  it.each([
    ['1 % of the peak in shear', ([d, v], noise) => [d, v + 26e3 * noise()]],
    ['2 % of each shear', ([d, v], noise) => [d, v * (1 + 0.02 * noise())]],
    ['a quarter of a step in displacement', ([d, v], noise) => [d + 2.5e-4 * noise(), v]],
  ])('with a scatter of %s gives the targets of the clean one', (_, disturb) => {
    for (let seed = 1; seed <= 12; seed++) {
      const random = uniform(seed);
      const points = clean.map((point, i) =>
        i === 0
          ? point
          : disturb(point, () => (random() + random() + random() + random() - 2) * Math.sqrt(3)),
      );
      for (const curve of [read(text(points), SI).curve, points]) {
        for (const sa of [0.1, 0.5, 1])
          expect(target(curve, sa).displacement).toBeWithin(target(clean, sa).displacement, 0.04);
      }
      expect(codes(target(points, 0.5))).toContain('curve-cleaned');
    }
  });

  it('is not what a clean one is taken for', () =>
    expect(read(text(clean), SI)).toEqual({ curve: clean, warnings: [] }));
});

it('mends a typed curve too', () => {
  const fit = bilinearFit({
    curve: [
      [0, 0],
      [-1, -100],
      [-1, -100],
      [-11, -150],
    ],
    displacement: 7,
  });
  expect(fit).toMatchObject({ yieldShear: expect.closeTo(100, 9), warnings: [{ code: 'curve-cleaned' }] });
});

describe('OpenSees recorders', () => {
  const join = (data, reactions, layout) =>
    readPushover({
      name: 'roof.out',
      data,
      reactions: { name: 'base.out', data: reactions },
      ...MM_KN,
      ...layout,
    });

  it('are joined by row, after the gravity stage', () => {
    const { curve } = join(
      '0.5 1\n1 2\n0.3 27\n0.5 92.5\n',
      '0.5 5 -5\n1 9 -9.1\n0.3 -700 -800\n0.5 -1000 -1350\n',
    );
    expect(curve).toEqual(CURVE);
    expect(join('25\n90.5\n', '-700 -800\n-1000 -1350\n', { time: false }).curve).toEqual(CURVE);
  });

  it('must belong together', () => {
    expect(() => join('1 25\n2 90\n3 95\n', '1 -7\n2 -9\n')).toFailWith('invalid-input', 'as many rows');
    expect(() => join('25\n90\n', '-7 -8\n-9 -9\n')).toFailWith('invalid-input', 'without -time');
    expect(() => join('2 25\n3 90\n', '2 -7\n3 -9\n', { time: false })).toFailWith(
      'invalid-input',
      'pseudo-time',
    );
    expect(() => join('2 25 1\n3 90 2\n', '2 -7\n3 -9\n')).toFailWith('invalid-input', 'displacementColumn');
  });
});

describeWithShared('real recorders', () => {
  it('lose their gravity stage and their diverged last step', () => {
    const file = (name) => ({ name, data: readFileSync(shared(`interchange/opensees/${name}`)) });
    const { curve, warnings } = readPushover({
      ...file('Roof.out'),
      reactions: file('XReactions.out'),
      displacementUnit: 'drift',
      height: 20,
      forceUnit: 'kip',
    });
    expect(curve).toHaveLength(1834);
    expect(curve.at(-1)[0]).toBeWithin(20 * 0.0517323, 1e-6);
    expect(curve.at(-1)[1]).toBeWithin(1637.18 * 4448.22, 1e-5);
    expect(warnings).toMatchObject([{ message: expect.stringContaining('diverged') }]);
  });
});
