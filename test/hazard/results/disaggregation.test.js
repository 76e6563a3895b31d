import { describe, expect, it } from 'vitest';
import { disaggregate, siteHazard } from '../../../bindings/index.js';
import {
  average,
  density,
  expectNear,
  flat,
  ORIGIN,
  ownModel,
  single,
  steadyPulses,
  tail,
  total,
  wholeFault,
} from '../worked.js';

const { exp, log } = Math;

describe.each(['occurrence', 'exceedance'])('given %s', (given) => {
  const weightAt = (epsilon, sigma) => (given === 'exceedance' ? tail(epsilon) : density(epsilon) / sigma);

  it('splits a fault with pulses and a point without them', () => {
    // Medians of 0.2 and 0.55 g, and 0.5 g with a pulse: the level lies above the first and below the others.
    const [fault, pulse, point] = [log(0.4 / 0.2) / 0.6, log(0.4 / 0.5) / 0.48, log(0.4 / 0.55) / 0.3];
    const weights = [
      0.014 * weightAt(fault, 0.6),
      0.006 * weightAt(pulse, 0.48),
      0.003 * weightAt(point, 0.3),
    ];
    const [f, p, b] = weights.map((weight) => weight / total(weights));
    const split = disaggregate({
      site: { x: -3, y: 4, vs30: 400 },
      faults: [wholeFault({ rake: 170, upperDepth: 12, lowerDepth: 20 })],
      background: [
        { name: 'B', point: [-3, 20], depth: 30, dip: 40, rake: 90, magnitudes: single(5.7, 0.003) },
      ],
      groundMotionModel: ownModel(({ magnitude }) => (magnitude > 6 ? [0.2, 0.6] : [0.55, 0.3]), {
        inputs: ['rrup'],
      }),
      pulseModel: steadyPulses(0.3, 2.5, 0.8),
      period: 1.5,
      level: 0.4,
      given,
    });
    const bins = (...rows) =>
      rows.map(([from, to, withPulse, noPulse]) => ({ from, to, pulse: withPulse, noPulse }));
    const ofFault = { rake: 170, dip: 90, rx: -4, ry0: 3, width: 8 };
    expectNear(split, {
      period: 1.5,
      level: 0.4,
      given,
      pulseProbability: p,
      sources: [
        { name: 'F', pulse: p, noPulse: f },
        { name: 'B', pulse: 0, noPulse: b },
      ],
      magnitude: bins([5.5, 6, 0, b], [6, 6.5, 0, 0], [6.5, 7, p, f]),
      distance: bins([5, 10, p, f], [10, 15, 0, 0], [15, 20, 0, b]),
      epsilon: bins(
        [-1.5, -1, 0, b],
        [-1, -0.5, 0, 0],
        [-0.5, 0, p, 0],
        [0, 0.5, 0, 0],
        [0.5, 1, 0, 0],
        [1, 1.5, 0, f],
      ),
      mean: {
        all: {
          ...ofFault,
          magnitude: 6.8 - 1.1 * b,
          distance: 5 + 11 * b,
          rrup: 13 + 21 * b,
          ztor: 12 + 18 * b,
          hypocentreDepth: 16 + 14 * b,
          epsilon: f * fault + p * pulse + b * point,
          epsilonAtMean: fault,
        },
        pulse: { ...ofFault, magnitude: 6.8, distance: 5, epsilon: pulse, epsilonAtMean: fault },
        noPulse: { epsilon: (f * fault + b * point) / (f + b) },
      },
    });
  });

  it('weighs each pulse period by the motion that it brings', () => {
    // ln Tp is normal about ln 2 with σ 0.4, and a pulse adds 0.5 ln(Tp/T) to ln Sa.
    const weight = (z) => density(z) * weightAt((log(0.4 / 0.2) - 0.5 * (log(2 / 1.5) + 0.4 * z)) / 0.6, 0.6);
    const moment = (power) => 16 * average(-8, 8, 100, (z) => weight(z) * (2 * exp(0.4 * z)) ** power);
    const { pulseProbability, pulsePeriods } = disaggregate({
      site: ORIGIN,
      faults: [wholeFault()],
      groundMotionModel: flat(),
      pulseModel: steadyPulses(0.3, 1, 1, { adjust: (u) => ({ shift: -0.5 * u, sigmaFactor: 1 }) }),
      period: 1.5,
      level: 0.4,
      given,
    });
    expect(pulseProbability).toBeWithin(
      1 / (1 + (0.7 * weightAt(log(2) / 0.6, 0.6)) / (0.3 * moment(0))),
      1e-7,
    );
    const mean = moment(1) / moment(0);
    expectNear(pulsePeriods, { mean, standardDeviation: Math.sqrt(moment(2) / moment(0) - mean ** 2) }, 1e-5);
    // The nodes are 0.025 apart in ln Tp, out to 6σ.
    expectNear([pulsePeriods.periods[0], pulsePeriods.periods.at(-1)], [exp(-1.7), exp(3.075)]);
    pulsePeriods.periods.forEach((period, i) =>
      expect(pulsePeriods.density[i]).toBeWithin(
        weight(log(period / 2) / 0.4) / (0.4 * period * moment(0)),
        1e-6,
      ),
    );
  });
});

const plain = { site: ORIGIN, faults: [wholeFault()], groundMotionModel: flat(), pulseModel: 'none' };
const atEpsilon = (epsilon, rest) =>
  disaggregate({ ...plain, period: 1, level: 0.2 * exp(0.6 * epsilon), ...rest });

it.each([
  [-5.2, null, -4],
  [-4.1, null, -4],
  [-3.9, -4, -3.5],
  [3.9, 3.5, 4],
  [4.1, 4, null],
  [5.2, 4, null],
])('puts ε = %s between %s and %s', (epsilon, from, to) => {
  expectNear(atEpsilon(epsilon), {
    epsilon: [{ from, to, pulse: 0, noPulse: 1 }],
    mean: { all: { epsilon, epsilonAtMean: epsilon }, pulse: null },
    pulsePeriods: null,
  });
});

it('averages ε at the mean earthquake over the models of a tree', () => {
  const groundMotionModel = [
    { model: flat(0.2, 0.6), weight: 0.7 },
    { model: flat(0.5, 0.4), weight: 0.3 },
  ];
  // 0.7 ln 1.5/0.6 + 0.3 ln 0.6/0.4.
  expect(atEpsilon(0, { groundMotionModel, level: 0.3 }).mean.all.epsilonAtMean).toBeCloseTo(0.0899234083, 9);
});

it('finds nothing beyond a cut, nor over 0.1σ from a median that has no scatter', () => {
  for (const [inside, outside, cut] of [
    [1.99, 2.01, { truncation: 2 }],
    [-1.99, -2.01, { truncation: 2, truncatedTails: 'both' }],
    [0.099, 0.101, { truncation: 0 }],
    [-0.099, -0.101, { truncation: 0 }],
    [-3, 0.01, { truncation: 0, given: 'exceedance' }],
  ]) {
    expect(atEpsilon(inside, cut).mean.all.epsilon).toBeCloseTo(inside, 9);
    expect(() => atEpsilon(outside, cut)).toFailWith('out-of-range', 'No source can produce');
  }
});

it('has the documented classes, each closed below', () => {
  const distances = [0, 5, 10, 15, 20, 25, 30, 40, 50, 60, 80, 100, 125, 150, 200, 250, 300, 400, 600, 1000];
  const magnitudes = Array.from({ length: 14 }, (_, i) => 3 + i / 2);
  const table = { type: 'tabulated', magnitudes, rates: magnitudes.map(() => 0.01) };
  const background = distances.map((x) => ({ name: `${x}`, point: [x, 0], magnitudes: table }));
  expectNear(atEpsilon(1, { faults: [], background }), {
    distance: distances.map((from, i) => ({ from, to: distances[i + 1] ?? null, noPulse: 1 / 20 })),
    magnitude: magnitudes.map((from) => ({ from, to: from + 0.5, noPulse: 1 / 14 })),
  });
});

it('comes with each ordinate that can be reached', () => {
  // A rate of 0.02 exceeded once in 500 years: Φ(ε) = 0.9.
  const { disaggregation } = siteHazard({
    ...plain,
    periods: [2],
    returnPeriods: [10, 500],
    disaggregate: 'exceedance',
  });
  expectNear(disaggregation, [
    { returnPeriod: 500, period: 2, given: 'exceedance', mean: { all: { epsilon: 1.2815515655 } } },
  ]);
});
