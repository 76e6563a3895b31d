// The curves that `predictIda` documents, worked in SciPy with a root finder in place of each closed-form inverse.
import { describe, expect, it } from 'vitest';
import { backboneDuctilities, predictIda } from '../../bindings/index.js';
import { ductilitiesAt } from '../../bindings/predicted-ida/backbone.js';
import { pulseIdaModel } from '../../bindings/predicted-ida/pulse-curves.js';
import { accepts, expectRange, messages, near } from '../support/worked.js';
import { BACKBONE, TABLES } from './support.js';

const rows = ({ p16, p50, p84 }) => p16.map((value, i) => [value, p50[i], p84[i]]);
const refused = (options) => {
  try {
    predictIda(options);
    return false;
  } catch (error) {
    expect(error.code).toMatch(/out-of-range|invalid-input/);
    return true;
  }
};

describe('SPO2IDA', () => {
  it.each([
    [
      [0.3, 4, -0.4, 2.2],
      [2, 4, 6, 20],
      [
        [2.6699694, 2.1718513, 1.8626168],
        [6.0676668, 4.512002, 3.5095504],
        [8.4611904, 6.0691574, 4.4241631],
        [9.3650122, 6.5967607, 4.6624156],
      ],
    ],
    [
      [0.1, 1, -0.25, 0.45],
      [2, 3, 20],
      [
        [1.8856893, 1.7313698, 1.4989725],
        [2.52374, 2.0820949, 1.6398561],
        [3.0429065, 2.2649338, 1.6960557],
      ],
    ],
    [
      [0.05, 2.5, -2.5, 0.6],
      [1.5, 2.7, 20],
      [
        [1.7780154, 1.5215708, 1.3591127],
        [3.1993295, 2.5124375, 1.9717285],
        [3.2158716, 2.5239862, 1.9769123],
      ],
    ],
    // The control point is held at the end of the backbone.
    [
      [0.8, 8, -0.03, 3.8],
      [20, 100, 400],
      [
        [29.499919, 22.520923, 19.537864],
        [175.00806, 119.96501, 103.29326],
        [435.53626, 282.53423, 242.33275],
      ],
    ],
    // The lowest capacity is held at yield.
    [
      [0, 1, -4, 0.1],
      [1.1, 2],
      [
        [1.0422325, 1.0211493, 1],
        [1.0526194, 1.0249409, 1],
      ],
    ],
  ])(
    'gives the curves of αh, μc, αc and T = %j',
    ([hardening, cappingDuctility, postCapSlope, period], ductilities, expected) => {
      const ida = predictIda({ hardening, cappingDuctility, postCapSlope, period, ductilities });
      const [p84, p50, p16] = expected.at(-1);
      expect(rows(ida)).toEqual(near(expected));
      expect(ida.collapse).toEqual(near({ p16, p50, p84 }));
    },
  );

  it('has no collapse without a cap, and is flagged past a ductility of 9', () => {
    const ida = predictIda({ hardening: 0.3, period: 2.2, ductilities: [0, 1, 2, 9] });
    expect(rows(ida).slice(0, 3)).toEqual(
      near([
        [0, 0, 0],
        [1, 1, 1],
        [2.6699694, 2.1718513, 1.8626168],
      ]),
    );
    expect(ida).toMatchObject({ collapse: null, warnings: [] });
    expect(messages(predictIda({ period: 1, ductilities: [2, 9.01] }))).toContain('beyond a ductility of 9');
    expect(predictIda({ ...BACKBONE, period: 1, ductilities: [20] }).warnings).toEqual([]);
  });

  it.each([
    ['period', 0.1, 4],
    ['hardening', 0, 0.9],
    ['cappingDuctility', 1, 9],
    ['postCapSlope', -4, -0.02],
  ])('takes a %s from %s to %s', (key, least, most) =>
    expect(
      [least - 1e-4, least, most, most + 1e-4].map((value) =>
        refused({ ...BACKBONE, period: 1, [key]: value }),
      ),
    ).toEqual([true, false, false, true]),
  );

  it.each([
    ['period', 0.3, 0.299],
    ['period', 3, 3.01],
    ['hardening', 0.5, 0.51],
    ['hardening', 0, 0.51],
    ['postCapSlope', -0.1, -0.099],
    ['postCapSlope', -3, -3.01],
  ])('is silent at a %s of %s and flagged at %s', (key, ...values) =>
    expect(
      values.map((value) => predictIda({ ...BACKBONE, period: 1, [key]: value }).warnings.length),
    ).toEqual([0, 1]),
  );
});

describe('the pulse-like curves', () => {
  const PULSE = { period: 0.7, pulsePeriod: 2, tables: TABLES };

  it('interpolate between the nodes of their tables', () => {
    const ida = predictIda({ ...BACKBONE, ...PULSE, ductilities: [2, 3, 4, 5.5, 6] });
    expect(rows(ida)).toEqual(
      near([
        [1.7388566, 1.611352, 1.485016],
        [2.403306, 2.1300463, 1.8714895],
        [3.4495213, 2.8053328, 2.2558916],
        [3.8889317, 3.088953, 2.4173406],
        [4.0354018, 3.1834931, 2.4711569],
      ]),
    );
    expect(messages(ida)).toContain('The suite: power laws');
  });

  it('end where the first of them leaves the tables', () => {
    // At T/Tp = 1 the 16 % curve is μ = R, and the tables end at R = 16.
    const at = (ductilities) => predictIda({ ...PULSE, period: 2, ductilities });
    expect(at().ductilities.at(-1)).toBeWithin(16, 1e-9);
    expect(() => at([16.1])).toFailWith(
      'out-of-range',
      'R = 16, which is a ductility of 16 on one curve, short of 16.1',
    );
    const short = { ...TABLES, hardening: TABLES.hardening.map((row) => row.map(Math.cbrt)) };
    expect(() =>
      predictIda({ ...BACKBONE, ...PULSE, period: 2, tables: short, ductilities: [1] }),
    ).toFailWith('out-of-range', 'short of 3');
  });

  it('take the first crossing of a fractile that dips', () => {
    const tables = { ...TABLES, hardening: TABLES.hardening.map(() => Array(3).fill([4, 2, 16]).flat()) };
    // From (μ, R) = (4, 4) to (16, 16), since the ductility is held at 4 through the dip.
    expect(predictIda({ ...PULSE, tables, ductilities: [2, 8] }).p50).toEqual(near([Math.SQRT2, 8]));
  });

  it.each([
    ['pulsePeriod', 0.5, 5],
    ['hardening', 0, 0.5],
    ['cappingDuctility', 1, 6],
    ['postCapSlope', -4, -0.05],
  ])('take a %s from %s to %s at 1 s', (key, least, most) =>
    expect(
      [least - 1e-4, least, most, most + 1e-4].map((value) =>
        refused({ ...BACKBONE, period: 1, pulsePeriod: 2, [key]: value }),
      ),
    ).toEqual([true, false, false, true]),
  );

  it('start at 0.3 s, take more hardening without a cap, and declare their range', () => {
    expect([0.299, 0.3].map((period) => refused({ period, pulsePeriod: 1 }))).toEqual([true, false]);
    expect([0.8, 0.81].map((hardening) => refused({ hardening, period: 1, pulsePeriod: 1 }))).toEqual([
      false,
      true,
    ]);
    expect(Object.values(pulseIdaModel.ranges).map(({ min, max }) => [min, max])).toEqual([
      [0.2, 2],
      [0, 0.5],
      [1, 6],
      [0.05, 4],
    ]);
  });

  it.each([
    [{ shares: [0.5, 0.9] }, 'end at 1'],
    [{ slopes: [1, 1] }, 'rising'],
    [{ slopes: [1] }, 'slopes'],
    [{ records: [0] }, 'records'],
    [{ hardening: TABLES.hardening.slice(1) }, '4 rows of 9'],
    [{ softening: TABLES.softening.with(0, [2]) }, '4 rows of 6'],
    [{ softening: TABLES.softening.with(0, Array(6).fill(0.99)) }, 'softening'],
  ])('refuse tables with %j', (changes, words) =>
    expect(() => predictIda({ ...PULSE, tables: { ...TABLES, ...changes } })).toFailWith(
      'invalid-input',
      words,
    ),
  );

  it.each([
    ['periodRatios', 0.01],
    ['hardenings', 0],
    ['strengthRatios', 1.001],
    ['slopes', 0.001],
    ['shares', 0.001],
  ])('take tables whose %s start at %s', (key, least) =>
    expect(
      [least - 1e-6, least].map((value) =>
        accepts(() => predictIda({ ...PULSE, tables: { ...TABLES, [key]: TABLES[key].with(0, value) } })),
      ),
    ).toEqual([false, true]),
  );
});

it('takes 20 steps along each branch by default', () => {
  const steps = (from, size) => Array.from({ length: 20 }, (_, i) => from + size * (i + 1));
  const ductilities = (backbone) => predictIda({ period: 1, ...backbone }).ductilities;
  expect(ductilities(BACKBONE)).toEqual(near([0, 1, ...steps(1, 0.1), ...steps(3, 0.15)]));
  expect(ductilities({})).toEqual(near([0, 1, ...steps(1, 0.4)]));
  expect(ductilities({ cappingDuctility: 1, postCapSlope: -0.1 })).toEqual(near([0, 1, ...steps(1, 0.5)]));
});

it('inverts curves in order, up to their end', () => {
  const curves = [Math.sqrt, (ductility) => ductility];
  expect([0.5, 1.5, 2.9, 3].map((strength) => ductilitiesAt(curves, strength, 9))).toEqual(
    near([[0.5, 0.5], [1.5, 2.25], [2.9, 8.41], undefined]),
  );
});

it('bounds a backbone and its ductilities', () => {
  const vary = (key) => (value) => backboneDuctilities({ ...BACKBONE, [key]: value });
  expectRange(vary('hardening'), 0, 0.75, 0.25);
  expectRange(vary('cappingDuctility'), 1, 1e4);
  expectRange(vary('postCapSlope'), -1000, -0.25, 0.25);
  expectRange((ductility) => predictIda({ period: 1, ductilities: [ductility] }), 0, 1e4);
});
