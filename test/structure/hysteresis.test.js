import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hysteresisLoop, oscillatorResponses, readStudy, responseHistory } from '../../bindings/index.js';
import { trilinearOscillator } from '../../bindings/structure/pushover/trilinear.js';
import { MATERIALS } from '../support/materials.js';
import { G, noise, pulseRecord, sampled } from '../support/motions.js';
import { newmark } from '../support/reference.js';
import { describeWithShared, shared, sharedCsv, sharedRecord } from '../support/shared.js';

const forces = (hysteresis, displacements, more) =>
  hysteresisLoop({ hysteresis, displacements, ...more }).forces;
const near = (values, digits = 9) => values.map((value) => expect.closeTo(value, digits));
const respond = (record, oscillator) => oscillatorResponses({ record, oscillators: [oscillator] })[0];

describe('loops worked by hand', () => {
  it.each([
    [{ type: 'bilinear', hardening: 0.1 }, [3, 2, -1], [1.2, 0.2, -1]],
    [{ type: 'bilinear-elastic', hardening: 0.1 }, [3, 2, -0.5], [1.2, 1.1, -0.5]],
    [{ type: 'flag', hardening: 0.1, dissipation: 0.6 }, [3, 2.8, 2, 0.2, -3], [1.2, 1, 0.56, 0.2, -1.2]],
    [
      { type: 'menegotto-pinto', r0: 2, cr1: 0 },
      [1, -1],
      [Math.SQRT1_2, Math.SQRT1_2 - 2 / Math.hypot(1, 2 / (1 + Math.SQRT1_2))],
    ],
    [{ type: 'peak-oriented' }, [3, 0.5, -1, 1.5], [1, -0.5, -1, 0.5]],
    [{ type: 'pinching' }, [3, 0], [1, -1 / 3]],
    [{ type: 'pinching', pinchesBeforeYield: false }, [3, 0], [1, -2 / 3]],
    [{ type: 'pinching' }, [3, -3, 1, 2], [1, -1, 0.3, 0.65]],
    [
      {
        type: 'parallel',
        parts: [
          { stiffness: 0.75, hysteresis: { type: 'bilinear' }, strength: 0.6 },
          { stiffness: 0.25, hysteresis: { type: 'elastic' } },
        ],
      },
      [2, 1],
      [1.1, 0.1],
    ],
  ])('%j', (hysteresis, displacements, expected) =>
    expect(forces(hysteresis, displacements)).toEqual(near(expected)),
  );

  it.each(['bilinear', 'peak-oriented', 'pinching'])('%s softens onto its residual plateau', (type) => {
    const [uy, cap] = [923.6 / 80, 1.075 * 923.6];
    const rule = {
      type,
      hardening: (cap - 923.6) / 17.3 / 80,
      cappingDuctility: 1 + 17.3 / uy,
      postCapSlope: -cap / 40.1 / 80,
      residualStrength: 0.02,
    };
    expect(forces(rule, [11.545, 28.845, 68.2, 90], { stiffness: 80, strength: 923.6 })).toEqual(
      near([923.6, 992.87, 18.47, 18.47], 1),
    );
  });

  it.each(['bilinear', 'peak-oriented'])('%s loses strength by the work done', (type) => {
    // Pushed to 5 and unloaded, it has done 4 of work, and β = 4/(100 − 4).
    expect(forces({ type, deterioration: { strength: 100 } }, [5, -6])[1]).toBeCloseTo(-(1 - 4 / 96), 4);
  });
});

it('gives the same reversal forces in 1, 10 and 1000 steps a leg', () => {
  const reversals = [1, -1, 2, -2, 4, -4];
  for (const hysteresis of Object.values(MATERIALS)) {
    const legs = (count) =>
      reversals.flatMap((end, leg) =>
        Array.from(
          { length: count },
          (_, i) => end - ((end - (reversals[leg - 1] ?? 0)) * (count - 1 - i)) / count,
        ),
      );
    const [coarse, ...finer] = [1, 10, 1000].map((count) =>
      forces(hysteresis, legs(count)).filter((_, i) => i % count === count - 1),
    );
    for (const values of finer) expect(values).toEqual(near(coarse, hysteresis.deterioration ? 3 : 9));
  }
});

it('is symmetric, finite and within its strength for any history', () => {
  const rules = fc.record({
    type: fc.constantFrom('bilinear', 'peak-oriented', 'pinching'),
    hardening: fc.constantFrom(0, 0.05, 0.5),
    cappingDuctility: fc.constantFrom(1, 2, 6),
    postCapSlope: fc.constantFrom(-0.05, -3),
    residualStrength: fc.constantFrom(0, 0.4),
    deterioration: fc.constantFrom(undefined, { capacity: 15 }, { capacity: 200, exponent: 1.5 }),
  });
  fc.assert(
    fc.property(
      rules,
      fc.array(
        fc.integer({ min: -90, max: 90 }).map((i) => i / 10.3),
        { maxLength: 25 },
      ),
      (rule, history) => {
        const values = forces(rule, history, { substeps: 20 });
        for (const value of values)
          expect(Math.abs(value)).toBeLessThanOrEqual(
            1 + rule.hardening * (rule.cappingDuctility - 1) + 1e-9,
          );
        expect(
          forces(
            rule,
            history.map((u) => -u),
            { substeps: 20 },
          ),
        ).toEqual(near(values.map((value) => -value)));
      },
    ),
    { numRuns: 1000 },
  );
});

describe('the general oscillator', () => {
  const record = noise(3, { count: 800 });

  it('agrees with Newmark for a parallel pair that is bilinear', () => {
    const parts = [
      { stiffness: 0.9, strength: 0.9, hysteresis: { type: 'bilinear' } },
      { stiffness: 0.1, hysteresis: { type: 'elastic' } },
    ];
    const expected = newmark(record, { period: 0.7, yieldSa: 0.08, hardening: 0.1 });
    const { peakDisplacement, residualDisplacement } = respond(record, {
      period: 0.7,
      yieldSa: 0.08,
      hysteresis: { type: 'parallel', parts },
    });
    expect(peakDisplacement).toBeWithin(expected.peak, 0.002);
    expect(Math.abs(residualDisplacement - expected.residual)).toBeLessThan(0.003 * expected.peak);
  });

  it('takes P-Delta as negative stiffness and a linear damper as damping', () => {
    const root = Math.sqrt(0.9);
    const expected = newmark(record, {
      period: 1 / root,
      damping: 0.15 / root,
      yieldSa: 0.045,
      hardening: -0.1 / 0.9,
    });
    const oscillator = {
      period: 1,
      yieldSa: 0.05,
      pDelta: 0.1,
      damper: { coefficient: 0.4 * Math.PI, exponent: 1 },
    };
    expect(respond(record, oscillator).peakDisplacement).toBeWithin(expected.peak, 0.002);
    expect(respond(pulseRecord(3), { ...oscillator, yieldSa: 0.005 })).toMatchObject({
      status: 'collapsed',
      ductility: expect.closeTo(10, 6),
    });
  });

  it.each([0.3, 0.5, 1.7])('reaches the terminal velocity of a damper with exponent %s', (exponent) => {
    const { velocity } = responseHistory({
      record: sampled(0.005, 200, () => 1),
      oscillator: { period: 100, damping: 0, damper: { coefficient: 30, exponent } },
    });
    expect(velocity[190]).toBeWithin(-((G / 30) ** (1 / exponent)), 2e-3);
  });

  it('closes its energy balance, and traces the same response and loops, for every rule', () => {
    for (const hysteresis of Object.values(MATERIALS)) {
      for (const extras of [{}, { pDelta: 0.02, damper: { coefficient: 0.3, exponent: 0.4 } }]) {
        const oscillator = { period: 0.6, yieldSa: 0.15, hysteresis, ...extras };
        const history = responseHistory({ record, oscillator });
        expect(history.energyError).toBeLessThan(0.003);
        expect(history.peakDisplacement).toBeWithin(respond(record, oscillator).peakDisplacement, 1e-3);
        const loop = forces(hysteresis, history.displacement, {
          stiffness: ((2 * Math.PI) / 0.6) ** 2 / G,
          strength: 0.15,
          substeps: 1,
        });
        expect(
          loop.reduce((gap, value, i) => Math.max(gap, Math.abs(value - history.force[i])), 0),
        ).toBeLessThan(1e-9);
      }
    }
  });
});

it('fits a trilinear curve exactly, and no curve that keeps rising', () => {
  const pushover = {
    period: 2 * Math.PI * Math.sqrt(0.1 / G),
    weight: 10,
    c0: 1,
    cm: 1,
    curve: [
      [0, 0],
      [0.02, 2],
      [0.08, 2.6],
      [0.18, 0.6],
    ],
  };
  expect(trilinearOscillator(pushover)).toMatchObject({
    oscillator: {
      yieldSa: expect.closeTo(0.2, 12),
      hysteresis: {
        hardening: expect.closeTo(0.1, 12),
        cappingDuctility: expect.closeTo(4, 12),
        postCapSlope: expect.closeTo(-0.2, 12),
      },
    },
    warnings: [],
  });
  expect(trilinearOscillator({ ...pushover, curve: pushover.curve.slice(0, 3) })).toBeUndefined();
});

it.each([
  [{ type: 'pinching', cappingDuctility: 3, postCapSlope: 0.5 }, 'postCapSlope: expected a number below 0'],
  [{ type: 'pinching', cappingDuctility: 3 }, 'postCapSlope'],
  [{ type: 'peak-oriented', cappingDuctility: 0.5, postCapSlope: -1 }, 'cappingDuctility'],
  [{ type: 'flag', dissipation: 1.5 }, 'dissipation'],
  [{ type: 'bilinear', hardening: 1 }, 'hardening'],
  [{ type: 'parallel', parts: [{ stiffness: 0.5, hysteresis: { type: 'elastic' } }] }, 'sum to 1'],
])('refuses %j', (hysteresis, message) =>
  expect(() => forces(hysteresis, [1])).toFailWith('invalid-input', message),
);

describeWithShared('against OpenSees', () => {
  it.each(['monotonic', 'cyclic', 'inner_loops', 'pulse', 'fatigue', 'random'])(
    'has every force of the %s history',
    (history) => {
      const rows = sharedCsv(`reference/opensees/materials/${history}.csv`);
      const columns = Object.keys(rows[0]).filter((name) => name !== 'u' && !name.startsWith('snap'));
      expect(columns).toHaveLength(16);
      for (const column of columns) {
        const values = forces(
          MATERIALS[column.replace('_fine', '')],
          rows.map(({ u }) => u),
          { stiffness: 2e6, strength: 2e4, substeps: column.endsWith('_fine') ? 2000 : 1 },
        );
        expect(
          Math.max(...rows.map((row, i) => Math.abs(values[i] - row[column]))) / 2e4,
          column,
        ).toBeLessThan(column === 'flag' ? 5e-4 : 1e-7);
      }
    },
  );

  it('has every collapse verdict, every peak within 0.2 % and every residual within 0.5 % of the peak', () => {
    for (const row of sharedCsv('reference/opensees/sdof.csv').filter(
      ({ model }) => !model.startsWith('snap'),
    )) {
      const damper = row.cd ? { coefficient: row.cd, exponent: 0.5 } : undefined;
      const response = respond(sharedRecord(row.record), {
        period: row.T,
        yieldSa: row.Fy ? row.Fy / G : undefined,
        hysteresis: MATERIALS[row.model],
        damper,
      });
      expect(response.status).toBe(row.collapsed ? 'collapsed' : 'completed');
      if (row.collapsed) continue;
      expect(response.peakDisplacement).toBeWithin(row.peak, 0.002);
      expect(Math.abs(response.residualDisplacement - row.residual)).toBeLessThan(0.005 * row.peak);
    }
  });

  it('runs the study of five rules unchanged', () => {
    const file = 'pulse/RSN1063_NORTHR_RRS228.AT2';
    const rows = sharedCsv('reference/opensees/sdof.csv').filter(
      ({ record, T, R }) => record === file && T === 1 && R === 4,
    );
    for (const { name, oscillator } of readStudy({ data: readFileSync(shared('studies/oscillators.yaml')) })
      .structures) {
      expect(respond(sharedRecord(file), oscillator).peakDisplacement).toBeWithin(
        rows.find(({ model }) => model === name).peak,
        0.002,
      );
    }
  });
});
