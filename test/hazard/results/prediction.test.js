import { describe, expect, it } from 'vitest';
import {
  conditionalSpectrum,
  groundMotion,
  recordEpsilon,
  scenarioSpectra,
  syntheticPulse,
} from '../../../bindings/index.js';
import {
  density,
  expectNear,
  flat,
  ORIGIN,
  ownModel,
  said,
  single,
  steadyPulses,
  tail,
  wholeFault,
} from '../worked.js';

const { exp, log, sqrt } = Math;
const tree = (first, second, weight = 0.7) => [
  { model: first, weight },
  { model: second, weight: 1 - weight },
];
const earthquake = { rupture: { magnitude: 6.5, rjb: 8 }, site: { vs30: 400 } };

describe('one earthquake', () => {
  const completed = (given) => {
    let rupture;
    const groundMotionModel = ownModel((seen) => ((rupture = seen), [0.2, 0.6]));
    const result = groundMotion({
      ...earthquake,
      rupture: { magnitude: 6, ...given },
      groundMotionModel,
      measures: [1],
    });
    return { ...result, rupture };
  };

  it('is completed as a vertical rupture seen from its footwall', () => {
    expectNear(completed({ rjb: 12, ztor: 5 }).rupture, {
      rake: 0,
      dip: 90,
      rrup: 13,
      rx: -12,
      ry0: 0,
      width: 15,
      hypocentreDepth: 12.5,
    });
    expectNear(completed({ rrup: 13, ztor: 5 }).rupture, { rjb: 12, rx: -12 });
    expectNear(completed({ rrup: 4, ztor: 5 }).rupture, { rjb: 0 });
    expect(
      said(
        completed({
          rjb: 3,
          rrup: 3,
          rake: 0,
          dip: 90,
          rx: 3,
          ry0: 0,
          ztor: 0,
          width: 9,
          hypocentreDepth: 4,
        }),
      ),
    ).toBe('');
    expect(() => completed({})).toFailWith('invalid-input', 'rjb or rrup');
  });

  it.each([
    [{ rjb: 8, ztor: 2, rrup: 7.895 }, true],
    [{ rjb: 8, ztor: 2, rrup: 7.905 }, false],
    [{ rjb: 2, ztor: 8, rrup: 7.895 }, true],
  ])('with %j is impossible: %s', (given, impossible) => {
    expect(said(completed(given), 'suspect-geometry') !== '').toBe(impossible);
  });

  it("adds the disagreement of a tree's models to σ", () => {
    const groundMotionModel = tree(flat(0.2, 0.6), flat(0.2 * exp(0.5), 0.4));
    // σ² = 0.7·0.36 + 0.3·0.16 + 0.7·0.3·0.25.
    expectNear(groundMotion({ ...earthquake, groundMotionModel, measures: [2] }).motions, [
      { measure: 2, median: 0.2 * exp(0.15), sigma: sqrt(0.3525), tau: null, phi: null },
    ]);
  });
});

describe("a record's ε", () => {
  const options = { ...earthquake, groundMotionModel: flat(0.2, 0.6, { inputs: [] }), periods: [0.5, 2] };
  const record = syntheticPulse({ amplitude: 1, period: 2 });

  it('is positive above the median and negative below it', () => {
    const found = recordEpsilon({ ...options, sa: [0.2 * exp(0.9), 0.2 * exp(-0.3)] });
    expectNear(found, { epsilon: [1.5, -0.5], median: [0.2, 0.2], sigma: [0.6, 0.6], warnings: [] });
  });

  it('is of one component, with a warning, or of two', () => {
    expect(said(recordEpsilon({ ...options, records: [record] }))).toContain('One component');
    expect(said(recordEpsilon({ ...options, records: [record, record] }))).not.toContain('One component');
    const still = { ...record, acceleration: record.acceleration.map(() => 0) };
    for (const [given, message] of [
      [{ records: [record, record, record] }, 'one or two, found 3'],
      [{ records: [record], sa: [1, 1] }, 'found both'],
      [{ sa: [1] }, 'expected 2 values, found 1'],
      [{ records: [still] }, 'spectrum of zero'],
    ])
      expect(() => recordEpsilon({ ...options, ...given })).toFailWith('invalid-input', message);
  });
});

describe('a deterministic spectrum', () => {
  const setting = { site: ORIGIN, faults: [wholeFault()], groundMotionModel: flat(), periods: [3] };

  it.each([
    [undefined, 1],
    [-1.5, -1.5],
    [2.5, 2.5],
  ])('lies %s σ above the median, with pulse models weighed by their pulses', (asked, epsilon) => {
    const sloping = steadyPulses(0.6, 1, 1, { adjust: (u) => ({ shift: 0.3 * u, sigmaFactor: 0.5 }) });
    sloping.period.intercept += Math.LN2;
    const pulseModel = tree(steadyPulses(0.2, 2.5, 0.8), sloping, 0.9);
    // P = 0.18 + 0.06, so the shares are 3/4 for Tp = 2 s and 1/4 for Tp = 4 s.
    const lnPulse = 0.75 * (log(2.5) + 0.48 * epsilon) + 0.25 * (0.3 * log(3 / 4) + 0.3 * epsilon);
    expectNear(
      scenarioSpectra({ ...setting, pulseModel, scenarios: [{ fault: 'F', epsilon: asked }] }).scenarios,
      [
        {
          epsilon,
          pulseProbability: 0.24,
          pulsePeriod: 2 ** 1.25,
          median: [0.2],
          sigma: [0.6],
          ordinary: [0.2 * exp(0.6 * epsilon)],
          pulse: [0.2 * exp(lnPulse)],
        },
      ],
    );
  });

  it("is of the fault's largest magnitude, and warns of a larger one", () => {
    const faults = [
      wholeFault({ magnitudes: { type: 'gutenberg-richter', min: 5, max: 7.1, b: 1, rate: 0.1 } }),
    ];
    const run = (magnitude) =>
      scenarioSpectra({ ...setting, faults, pulseModel: 'none', scenarios: [{ fault: 'F', magnitude }] });
    expectNear(run().scenarios[0], {
      rupture: { magnitude: 7.1 },
      pulseProbability: 0,
      pulsePeriod: null,
      pulse: null,
    });
    expect(said(run())).not.toContain('above its largest');
    expect(said(run(7.2))).toContain('7.2 is above its largest, 7.1');
    expect(() => scenarioSpectra({ ...setting, faults: [] })).toFailWith('invalid-input', 'at least one');
  });
});

describe('the conditional spectrum', () => {
  const setting = { site: ORIGIN, faults: [wholeFault()], pulseModel: 'none', period: 2 };
  // Baker & Jayaram's 1 − sin(0.366 ln r) for ratios of period of 4, 1.5 and 6.
  const [short, long, across] = [4, 1.5, 6].map((ratio) => 1 - Math.sin(0.366 * log(ratio)));

  it.each([0.5, 0.04])('mixes the models of a tree, each at its own ε, at %s g', (level) => {
    const first = ownModel((_, period) => [0.3 / period, 0.5 + 0.1 * period]);
    const groundMotionModel = tree(first, flat(0.2, 0.4));
    const [e1, e2] = [log(level / 0.15) / 0.7, log(level / 0.2) / 0.4];
    const a = [log(0.6) + short * 0.55 * e1, log(0.1) + long * 0.8 * e1];
    const b = [log(0.2) + short * 0.4 * e2, log(0.2) + long * 0.4 * e2];
    const covariance = (i, j, product, remaining) =>
      (0.7 * product + 0.3 * 0.16) * remaining + 0.21 * (a[i] - b[i]) * (a[j] - b[j]);
    const [c00, c11] = [covariance(0, 0, 0.3025, 1 - short ** 2), covariance(1, 1, 0.64, 1 - long ** 2)];
    const c01 = covariance(0, 1, 0.44, across - short * long);
    expectNear(conditionalSpectrum({ ...setting, groundMotionModel, level, periods: [0.5, 2, 3] }), {
      median: [exp(0.7 * a[0] + 0.3 * b[0]), level, exp(0.7 * a[1] + 0.3 * b[1])],
      sigma: [sqrt(c00), 0, sqrt(c11)],
      covariance: [
        [c00, 0, c01],
        [0, 0, 0],
        [c01, 0, c11],
      ],
    });
  });

  it('is for the mean earthquake of the motions and the condition asked for', () => {
    const options = {
      ...setting,
      background: [{ name: 'B', point: [9, 0], magnitudes: single(5.8, 0.02) }],
      groundMotionModel: flat(),
      pulseModel: steadyPulses(0.5, 2),
      level: 0.4,
    };
    const magnitude = (rest) => conditionalSpectrum({ ...options, ...rest }).scenario.magnitude;
    expect(magnitude()).toBeCloseTo(5.8 + 1 / 3, 9);
    const share = (f) => (f(0) + f(log(2) / 0.6)) / (f(0) + 3 * f(log(2) / 0.6));
    expect(magnitude({ motions: 'all' })).toBeCloseTo(5.8 + share(density), 9);
    expect(magnitude({ motions: 'all', given: 'exceedance' })).toBeCloseTo(5.8 + share(tail), 9);
    expect(() => magnitude({ truncation: 1 })).toFailWith('out-of-range', 'No motion without a pulse');
    expect(() => magnitude({ returnPeriod: 475 })).toFailWith('invalid-input', 'found both');
    expect(() => magnitude({ level: undefined })).toFailWith('invalid-input', 'found neither');
    expect(() => magnitude({ level: undefined, returnPeriod: 20 })).toFailWith('out-of-range', 'in 25 years');
  });

  it('has by default the usual periods that every model covers', () => {
    const periods = (groundMotionModel) =>
      conditionalSpectrum({ ...setting, groundMotionModel, period: 0.9, level: 0.3 }).periods;
    const within = [0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.75, 0.9, 1, 1.25, 1.5, 2];
    expect(periods(flat())).toEqual([0.05, 0.075, ...within, 2.5, 3, 4, 5]);
    expect(periods(tree(flat(), 'boore-joyner-fumal-1997'))).toEqual(within);
  });
});
