import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { incrementalAnalysis, pulseIda, rotatePair, stripeAnalysis, traceIda } from '../../bindings/index.js';
import { idaFractiles } from '../../bindings/risk/fractiles.js';
import { summariseIda } from '../../bindings/risk/ida.js';
import { isFlat } from '../../bindings/risk/trace.js';
import { noise, sampled } from '../support/motions.js';
import { describeWithShared, sharedCsv, sharedRecord } from '../support/shared.js';

const structure = (statusAt) => (sa) => ({ status: statusAt(sa), demand: 0.01 * sa });
const collapsingAt = (capacity) => structure((sa) => (sa >= capacity ? 'collapsed' : 'completed'));
const trace = (respond, settings) => traceIda({ respond, elasticSa: 0.1, ...settings });

describe('tracing', () => {
  it('brackets any capacity to the tolerance, also below the first level', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 4000 }),
        fc.constantFrom(0.01, 0.001),
        (hundredths, tolerance) => {
          const { collapseSa, collapse } = trace(collapsingAt(hundredths / 100), { tolerance });
          expect([
            collapse.lowerBound < hundredths / 100,
            collapseSa >= hundredths / 100,
            collapseSa / collapse.lowerBound <= 1 + tolerance,
          ]).toEqual([true, true, true]);
        },
      ),
    );
  });

  it('takes the first collapse and flags survival above it', () => {
    const result = trace(structure((sa) => ((sa > 1.1 && sa < 1.3) || sa > 1.5 ? 'collapsed' : 'completed')));
    expect(result).toMatchObject({
      collapseSa: expect.closeTo(1.105, 1),
      survivesAbove: true,
      warnings: [{ code: 'survives-above-collapse' }],
    });
  });

  it('never counts a solver failure as collapse', () => {
    const failing = trace((sa) =>
      sa > 0.5
        ? { status: 'not-converged', demand: 0.005, time: 3.2 }
        : { status: 'completed', demand: 0.01 * sa },
    );
    expect(failing).toMatchObject({ collapseSa: null, collapse: { status: 'not-converged' } });
    expect(failing.curve.at(-1)).toMatchObject({ status: 'not-converged', demand: 0.005, time: 3.2 });
    const ida = summariseIda(1, [failing, ...[1, 2, 3].map((capacity) => trace(collapsingAt(capacity)))], {
      limitStates: [],
    });
    expect(ida.fragility).toMatchObject({ reached: 3, notConverged: 1, method: 'likelihood' });
    const patchy = trace(
      structure((sa) => (sa > 2 ? 'collapsed' : sa > 1 && sa < 1.06 ? 'not-converged' : 'completed')),
    );
    expect(patchy.collapseSa).toBeWithin(2, 0.01);
  });

  it('finds demand limits and limit states, which collapse also passes', () => {
    const { collapseSa, limitStates } = trace(collapsingAt(5), {
      rule: 'demand',
      limit: 0.03,
      limitStates: [
        { name: 'a', demand: 0.01 },
        { name: 'b', demand: 1 },
      ],
    });
    [collapseSa, limitStates[0].sa, limitStates[1].sa].forEach((sa, i) =>
      expect(sa).toBeWithin([3, 1, 3][i], 0.01),
    );
  });

  it('applies the slope rule, for which a curve that turns back is not flat', () => {
    const points = [0.004, 0.008, 0.015, 0.014, 0.03, 0.08, 0.2].map((demand, i) => ({
      sa: 0.2 * (i + 1),
      demand,
    }));
    expect(points.find((point, i) => isFlat(points[0], point, points[i + 1], 0.1)).sa).toBe(1);
    // The slope of sa + sa⁴ is ten times its first where 4·sa³ = 9.
    expect(
      trace((sa) => ({ status: 'completed', demand: sa + sa ** 4 }), { rule: 'slope', step: 0.01 })
        .collapseSa,
    ).toBeWithin(Math.cbrt(2.25), 0.01);
  });

  it('counts collapses in the fractiles', () => {
    const traces = [1, 2, 3, 4, 5].map((capacity) =>
      trace((sa) => ({ status: sa >= capacity ? 'collapsed' : 'completed', demand: sa / capacity }), {
        tolerance: 1e-4,
      }),
    );
    const { p16, p50, p84, collapseSa } = idaFractiles(traces, [0.5, 2.5, 3.5]);
    expect([p50, p84[1], p16[2]]).toEqual([
      [expect.closeTo(0.5 / 3, 9), expect.closeTo(2.5 / 3, 9), null],
      null,
      expect.closeTo(0.7 + 0.64 * 0.175, 9),
    ]);
    expect(collapseSa.p50).toBeWithin(3, 1e-4);
  });
});

describe('oscillators', () => {
  const hysteresis = { type: 'pinching', hardening: 0.2, cappingDuctility: 6, postCapSlope: -0.5 };
  const oscillator = { period: 1, yieldSa: 0.2, hysteresis };
  const records = Array.from({ length: 12 }, (_, i) => noise(i, { count: 700 }));

  it('collapse when an impulse brings the energy under the backbone', () => {
    const impulse = sampled(0.001, 3, (t) => Number(t === 0.001));
    // Sa is measured at 5 % damping, which takes 7.3 % off an impulse's peak. The area is 0.5 + 7.5 + 4.
    const expected = Math.sqrt(2 * 12) * Math.exp((-0.05 * Math.acos(0.05)) / Math.sqrt(0.9975));
    expect(
      incrementalAnalysis({ oscillator: { ...oscillator, damping: 0 }, records: [impulse], tolerance: 1e-3 })
        .records[0].collapseSa,
    ).toBeWithin(0.2 * expected, 2e-3);
    const {
      records: [normalised],
    } = pulseIda({
      motions: [{ record: impulse, pulsePeriod: 4 }],
      periodRatio: 0.5,
      hysteresis,
      damping: 0,
      tolerance: 1e-3,
    });
    expect(normalised.collapseSa).toBeWithin(expected, 2e-3);
    expect(normalised.curve.at(-1).demand).toBeCloseTo(10, 9);
  });

  it('give stripes that count what the curves show', () => {
    const ida = incrementalAnalysis({ oscillator, records });
    const levels = [0.8, 1, 1.2].map((factor) => factor * ida.fragility.median);
    const { stripes, fragility } = stripeAnalysis({
      oscillator,
      stripes: levels.map((sa) => ({ sa, records })),
    });
    stripes.forEach(({ sa, failures }) =>
      expect(
        Math.abs(failures - ida.records.filter(({ collapseSa }) => collapseSa <= sa).length),
      ).toBeLessThanOrEqual(1),
    );
    expect(fragility.median).toBeWithin(ida.fragility.median, 0.1);
  });

  it('give no fragility where nothing collapses or records are too few', () => {
    for (const options of [
      { oscillator: { period: 1, yieldSa: 0.2 }, records: records.slice(0, 4), maxSa: 2 },
      { oscillator, records: records.slice(0, 2) },
    ]) {
      const { fragility, warnings } = incrementalAnalysis(options);
      expect([fragility, warnings[0].code]).toEqual([null, 'collapse-unavailable']);
    }
  });
});

describeWithShared('against the direct IDA of the pulse suite', () => {
  it('has every median capacity within 3 %, with its rule of no pinching before yield', () => {
    const azimuths = new Map(
      sharedCsv('records/index.csv').map((row) => [row.file, row.component_azimuth_deg]),
    );
    const motions = sharedCsv('reference/demand/pulse-suite.csv').map((row) => {
      const pair = [row.file_1, row.file_2]
        .filter(Boolean)
        .map((file) => ({ ...sharedRecord(file), azimuth: azimuths.get(file) }));
      return {
        pulsePeriod: row.tp_s,
        record:
          pair.length === 2 ? rotatePair({ pair, to: row.azimuth_deg }).record : sharedRecord(row.file_1),
      };
    });
    const rows = sharedCsv('reference/demand/pulse-ida-trilinear.csv')
      .filter(({ t }) => t === 1)
      // All of them take half a minute, which only CI spends.
      .filter((_, i) => process.env.CI || i % 7 === 0);
    const errors = rows.map((row) => {
      const hysteresis = {
        type: 'pinching',
        hardening: row.alpha_h,
        cappingDuctility: row.mu_c,
        postCapSlope: -row.alpha_c_abs,
        pinchesBeforeYield: false,
      };
      const { records, fractiles } = pulseIda({
        motions,
        periodRatio: row.T_over_Tp,
        hysteresis,
        maxSa: 200,
      });
      expect(records).toHaveLength(row.n);
      return fractiles.collapseSa.p50 / row.R_on_mu50_curve - 1;
    });
    expect(Math.max(...errors.map(Math.abs))).toBeLessThan(0.03);
  });
});
