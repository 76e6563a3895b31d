import { describe, expect, it } from 'vitest';
import { hazardAt } from '../../../bindings/hazard/integrals/period-hazard.js';
import { buildSiteModel } from '../../../bindings/hazard/integrals/site-model.js';
import { settingSchema } from '../../../bindings/hazard/options.js';
import {
  probabilityAbove,
  pulsePeriodQuantile,
  pulsePeriodsSchema,
} from '../../../bindings/hazard/pulse-periods.js';
import { hazardCurves, siteHazard, uniformHazardSpectrum } from '../../../bindings/index.js';
import {
  average,
  clamp,
  density,
  expectNear,
  flat,
  ORIGIN,
  ownModel,
  said,
  single,
  steadyPulses,
  tail,
  total,
  wholeFault,
} from '../worked.js';

const { exp, log } = Math;
const plain = {
  site: ORIGIN,
  faults: [wholeFault()],
  groundMotionModel: flat(),
  pulseModel: 'none',
  periods: [1.5],
};
const curve = (changes) => hazardCurves({ ...plain, ...changes }).curves[0];
const levelAt = (epsilon) => 0.2 * exp(0.6 * epsilon);
const table = (magnitudes, rate) => ({ type: 'tabulated', magnitudes, rates: magnitudes.map(() => rate) });

describe('one lognormal', () => {
  it.each([
    [{}, -Infinity, Infinity],
    [{ truncation: 1.5 }, -Infinity, 1.5],
    [{ truncation: 1.5, truncatedTails: 'both' }, -1.5, 1.5],
    [{ truncation: 0 }, -1e-9, 1e-9],
  ])('is exceeded, and inverted, under %j', (cut, least, most) => {
    const share = (z) => (tail(clamp(z, least, most)) - tail(most)) / (tail(least) - tail(most));
    const epsilons = [-9, -5.5, -1.6, -1.4, -0.001, 0.001, 1.4, 1.6, 6, 11.9, 12.1];
    const { classical } = curve({ ...cut, levels: epsilons.map(levelAt) });
    expectNear(
      classical.slice(0, 8),
      epsilons.slice(0, 8).map((z) => 0.02 * share(z)),
    );
    expectNear(
      classical.slice(8),
      epsilons.slice(8).map((z) => 0.02 * share(z)),
      1e-6,
    );
    if (cut.truncation === 0) return;
    for (const z of [-1.45, 0.3, 1.49]) {
      const spectrum = uniformHazardSpectrum({ ...plain, ...cut, returnPeriod: 50 / share(z) });
      expectNear(spectrum, { classical: [levelAt(z)], nearSource: [levelAt(z)] });
    }
  });

  it.each([1e-12, 3e5])('is inverted about a median of %s g', (median) => {
    const { classical } = uniformHazardSpectrum({
      ...plain,
      groundMotionModel: flat(median, 0.05),
      returnPeriod: 50 / tail(2),
    });
    expect(classical[0]).toBeWithin(median * exp(0.1), 1e-9);
  });

  it('has no level for a return period within 0.01 % of the time between earthquakes', () => {
    const { uniformHazard, ...result } = siteHazard({ ...plain, returnPeriods: [50.0049, 50.0051] });
    expect(uniformHazard.map(({ classical }) => classical === null)).toEqual([true, false]);
    expect(said(result, 'return-period-unreachable')).toMatch(/^[^\n]*50.0049 years.* in 50 years.$/);
    expect(said(siteHazard({ ...plain, faults: [wholeFault({ magnitudes: single(7, 0) })] }))).toContain(
      'rate of zero',
    );
    expect(said(siteHazard({ ...plain, periods: [], returnPeriods: [5] }), 'return-period-unreachable')).toBe(
      '',
    );
  });

  it('serves PGA and PGV without pulses', () => {
    const groundMotionModel = ownModel((_, measure) => [measure === 'pgv' ? 0.4 : 0.2, 0.6]);
    const options = {
      groundMotionModel,
      pulseModel: steadyPulses(0.3, 2),
      levels: [0.4],
      returnPeriods: [40, 100],
    };
    const result = siteHazard({ ...plain, ...options, periods: [], measures: ['pga', 'pgv'] });
    expectNear(result.measures, [
      {
        unit: 'g',
        classical: [0.02 * tail(log(2) / 0.6)],
        fractiles: undefined,
        uniformHazard: [{ classical: null }, { classical: 0.2 }],
      },
      { unit: 'm/s', classical: [0.01], uniformHazard: [{ classical: null }, { classical: 0.4 }] },
    ]);
    expect(said(result)).toContain('return period of 40 years');
    expect(said(result)).not.toContain('official');
  });
});

// Alike terms are merged, which must not show in the sum.
it.each([
  [{}, 2e-5, Infinity],
  [{ refinement: 4 }, 3e-6, Infinity],
  [{ truncation: 3 }, 2e-5, 3],
])('sums a thousand unlike lognormals under %j', (rest, tolerance, most) => {
  const magnitudes = Array.from({ length: 1000 }, (_, i) => 5 + i / 400);
  const motion = (magnitude) => [0.05 * exp(1.3 * (magnitude - 5)), 0.5 + 0.1 * Math.sin(97 * magnitude)];
  const levels = [0.03, 0.4, 2.5];
  const { classical } = curve({
    ...rest,
    faults: [wholeFault({ magnitudes: table(magnitudes, 1e-4) })],
    groundMotionModel: ownModel(({ magnitude }) => motion(magnitude)),
    levels,
  });
  const share = (level, [median, sigma]) =>
    Math.max(0, tail(log(level / median) / sigma) - tail(most)) / (1 - tail(most));
  expectNear(
    classical,
    levels.map((level) => 1e-4 * total(magnitudes.map((m) => share(level, motion(m))))),
    tolerance,
  );
});

describe('pulses', () => {
  const levels = [0.1, 0.5, 2];
  const faults = [wholeFault({ magnitudes: table([6.2, 7.4], 0.01) })];
  const lnPeriods = [Math.LN2 - 0.3, Math.LN2 + 0.3];
  const adjust = (u) => ({ shift: 0.9 * exp(-((u - 0.2) ** 2)), sigmaFactor: 0.9 + 0.1 * Math.tanh(u) });
  const given = (level, lnPeriod) => {
    const { shift, sigmaFactor } = adjust(log(1.5) - lnPeriod);
    return tail((log(level / 0.2) - shift) / (0.6 * sigmaFactor));
  };
  const pulseRate = (level) =>
    total(
      lnPeriods.map(
        (mean) => 0.003 * 16 * average(-8, 8, 80, (z) => density(z) * given(level, mean + 0.4 * z)),
      ),
    );

  it.each([true, false])('are summed over their period; smooth: %s', (smooth) => {
    const withoutPulse = (period, { magnitude }) => (magnitude > 7 ? -0.2 * period : 0);
    const found = curve({
      faults,
      background: [{ name: 'B', point: [9, 0], magnitudes: single(7.2, 0.004) }],
      pulseModel: steadyPulses(0.3, 1, 1, { adjust, withoutPulse, smooth }),
      levels,
    });
    const ordinary = (level, shift = 0) => tail((log(level / 0.2) - shift) / 0.6);
    // The background source keeps its ordinary motion.
    const nearSource = levels.map(
      (level) => pulseRate(level) + 0.011 * ordinary(level) + 0.007 * ordinary(level, -0.3),
    );
    expectNear(
      found,
      { pulse: levels.map(pulseRate), nearSource, classical: levels.map((level) => 0.024 * ordinary(level)) },
      2e-5,
    );
  });

  it('are split by their period, 0.1 apart in its logarithm', () => {
    const setting = {
      site: ORIGIN,
      groundMotionModel: flat(),
      faults,
      pulseModel: steadyPulses(0.3, 1, 1, { adjust }),
    };
    const { periods, rates } = hazardAt(buildSiteModel(settingSchema.parse(setting)), 1.5).ratesByPulsePeriod(
      levels,
    );
    expectNear(
      periods,
      Array.from({ length: 54 }, (__, j) => exp(-2 + 0.1 * j)),
    );
    for (const j of [15, 27, 38]) {
      const chance = total(lnPeriods.map((mean) => (0.1 * density((log(periods[j]) - mean) / 0.4)) / 0.4));
      expectNear(
        rates.map((row) => row[j]),
        levels.map((level) => 0.003 * chance * given(level, log(periods[j]))),
        1e-7,
      );
    }
  });

  it('give the ordinate its level, its share of pulses and their mean period', () => {
    const [pulse, ordinary] = [log(0.6 / 0.5) / 0.48, log(3) / 0.6];
    const returnPeriod = 1 / (0.006 * tail(pulse) + 0.014 * tail(ordinary));
    const { uniformHazard } = siteHazard({
      ...plain,
      pulseModel: steadyPulses(0.3, 2.5, 0.8),
      returnPeriods: [returnPeriod],
    });
    const odds = (0.3 * density(pulse)) / 0.48 / ((0.7 * density(ordinary)) / 0.6);
    expectNear(
      uniformHazard,
      [
        {
          nearSource: 0.6,
          pulseProbability: odds / (1 + odds),
          meanPulsePeriod: 2 * exp(0.08),
          fractiles: undefined,
        },
      ],
      1e-7,
    );
    expect(tail(log(uniformHazard[0].classical / 0.2) / 0.6)).toBeWithin(50 / returnPeriod, 1e-9);
  });
});

describe('a logic tree', () => {
  const branched = (name, rate) => wholeFault({ name, branch: name, magnitudes: single(6.8, rate) });
  const tree = {
    ...plain,
    faults: [branched('slow', 0.002), branched('fast', 0.04), branched('never', 9)],
    sourceBranches: [
      { name: 'fast', weight: 0.6 },
      { name: 'slow', weight: 0.4 },
      { name: 'never', weight: 0 },
    ],
    groundMotionModel: [
      { model: flat(0.2), weight: 0.75 },
      { model: flat(0.1), weight: 0.25 },
      { model: flat(9), weight: 0 },
    ],
    levels: [0.2],
  };
  const lower = tail(log(2) / 0.6);

  it('has the least branch at or below which each fraction of the weight lies', () => {
    // In rising order of rate the branches weigh 0.1, 0.3, 0.15 and 0.45.
    const fractiles = [0.1, 0.11, 0.4, 0.41, 0.55, 0.56, 1];
    const rates = [0.002 * lower, 0.001, 0.001, 0.04 * lower, 0.04 * lower, 0.02, 0.02];
    // The slow branches cannot reach 50 years, and the fast ones reach it at their medians.
    const levels = [0, 0, 0, 0.1, 0.1, 0.2, 0.2];
    const { curves, uniformHazard, measures } = siteHazard({
      ...tree,
      fractiles,
      returnPeriods: [50],
      measures: ['pga'],
    });
    const expected = {
      classical: [0.0248 * (0.375 + 0.25 * lower)],
      fractiles: fractiles.map((fraction, k) => ({ fraction, classical: [rates[k]] })),
    };
    expectNear([curves[0], measures[0]], [expected, expected]);
    expectNear(
      uniformHazard[0].fractiles,
      levels.map((level) => ({ classical: level, nearSource: level })),
    );
  });

  it('weighs the time between earthquakes, and reports three fractiles unless asked', () => {
    const pulseModel = [
      { model: 'none', weight: 0.3 },
      { model: steadyPulses(0.5), weight: 0.7 },
    ];
    const result = siteHazard({ ...tree, pulseModel, returnPeriods: [40] });
    expect(said(result)).toContain('one earthquake in 40.32 years');
    expect(said(result)).not.toContain('No source names');
    expect(result.curves[0].fractiles.map(({ fraction }) => fraction)).toEqual([0.16, 0.5, 0.84]);
    expect(curve({ pulseModel }).fractiles).toHaveLength(3);
    expect(curve({}).fractiles).toBeUndefined();
  });

  it('is checked', () => {
    const weighted = (...weights) => ({ pulseModel: weights.map((weight) => ({ model: 'none', weight })) });
    expect(curve(weighted(0.3, 0.7000009)).period).toBe(1.5);
    expect(() => curve(weighted(0.3, 0.7000011))).toFailWith('invalid-input', 'found 1.000001');
    expect(said(hazardCurves({ ...tree, faults: tree.faults.slice(1) }))).toMatch(
      /No source names the branch "slow"/,
    );
    const twice = [0.5, 0.5].map((weight) => ({ name: 'a', weight }));
    expect(() => curve({ sourceBranches: twice })).toFailWith('invalid-input', 'a name of its own');
    const even = (count, item) =>
      Array.from({ length: count }, (_, i) => ({ ...item(i), weight: 1 / count }));
    const wide = (sets) => ({
      sourceBranches: even(sets, (name) => ({ name })),
      groundMotionModel: even(10, () => ({ model: 'boore-2014' })),
      pulseModel: even(10, () => ({ model: 'none' })),
      levels: [0.2],
    });
    expect(curve(wide(5)).period).toBe(1.5);
    expect(() => curve(wide(6))).toFailWith('limit-exceeded', 'at most 500 branches, found 600');
  });
});

it('warns of the extremes that the sources ask of each model', () => {
  const range = (label, min, max) => ({ label, min, max });
  const ranges = {
    magnitude: range('M', 6, 7),
    rjb: range('Rjb', 0, 20),
    rrup: range('Rrup', 0, 20),
    vs30: range('V', 500, 900),
  };
  const pulseModel = steadyPulses(0.3);
  pulseModel.period.ranges = { magnitude: range('Pulse M', 6.9, 7.1) };
  const point = (x, magnitudes) => ({ name: 'B', point: [x, 0], depth: 18, magnitudes });
  const background = [point(24, single(5.2)), point(3, single(7.7)), point(90, single(4, 0))];
  const result = hazardCurves({
    ...plain,
    background,
    pulseModel,
    groundMotionModel: flat(0.2, 0.6, { ranges }),
  });
  expect(
    said(result, 'outside-model-range')
      .replace(/ the limit.*/g, '')
      .split('\n')
      .sort(),
  ).toEqual([
    'M 5.2 is below',
    'M 7.7 is above',
    'Pulse M 6.8 is below',
    'Rjb 24 is above',
    'Rrup 30 is above',
    'V 400 is below',
  ]);
});

it('has by default four periods, two return periods and 50 levels from 0.001 to 5 g', () => {
  const { curves, uniformHazard } = siteHazard({ ...plain, periods: undefined });
  expect(uniformHazard.map(({ returnPeriod, period }) => [returnPeriod, period])).toEqual(
    [475, 2475].flatMap((years) => [0.2, 0.5, 1, 2].map((period) => [years, period])),
  );
  expectNear(
    curves[0].levels,
    Array.from({ length: 50 }, (_, i) => 0.001 * 5000 ** (i / 49)),
    1e-3,
  );
});

describe('a distribution of the pulse period', () => {
  // In log2 Tp the cells are [1, 2], [2, 3.5] and [3.5, 4].
  const pulses = { periods: [2, 8, 16], probabilities: [0.2, 0.5, 0.3] };

  it.each([
    [0, 1],
    [0.05, 1.25],
    [0.3, 2.3],
    [0.85, 3.75],
    [1, 4],
  ])('has %s of its probability below 2^%s s', (fraction, power) => {
    expect(pulsePeriodQuantile(pulses, fraction)).toBeWithin(2 ** power, 1e-12);
    expect(probabilityAbove(pulses, 2 ** power)).toBeCloseTo(1 - fraction, 12);
  });

  it('is checked', () => {
    const fault = (changes) =>
      pulsePeriodsSchema.safeParse({ ...pulses, ...changes }).error?.issues[0].message;
    expect(fault({ probabilities: [0, 0.7, 0.3000009] })).toBeUndefined();
    expect(fault({ periods: [1e-6, 1, 1e6] })).toBeUndefined();
    expect(fault({ periods: [2], probabilities: [1] })).toBeUndefined();
    expect(fault({ periods: [0.99e-6, 1, 2] })).toBeDefined();
    expect(fault({ periods: [1, 2, 1.01e6] })).toBeDefined();
    expect(fault({ probabilities: [0.2, 0.5, 0.3000011] })).toContain('found 1.000001');
    expect(fault({ probabilities: [0.5, 0.5] })).toContain('expected 3 probabilities');
    expect(fault({ periods: [2, 2, 16] })).toContain('rising');
  });
});
