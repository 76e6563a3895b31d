import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  adjustFragility,
  annualRisk,
  fitFragility,
  hazardCurves,
  nearSourceRisk,
  pulseCapacity,
} from '../../bindings/index.js';
import { booreAtkinson2008 } from '../../bindings/hazard/models/boore-atkinson-2008.js';
import { seededRandom } from '../../bindings/numerics/random.js';
import { fragilityNrml } from '../../bindings/report/nrml.js';
import { normalTail } from '../support/reference.js';

describe('fits', () => {
  const capacities = [-2, -1, 0, 1, 2].map((z) => 2 * Math.exp(0.2 * z));
  const spread = 0.2 * Math.sqrt(2.5);

  it("by moments have Student's and the chi-square intervals", () => {
    const fit = fitFragility({ capacities });
    const expected = [
      2,
      spread,
      2 * Math.exp((2.131847 * spread) / Math.sqrt(5)),
      spread * Math.sqrt(4 / 9.487729),
      spread * Math.sqrt(4 / 0.710723),
    ];
    [fit.median, fit.dispersion, fit.medianInterval[1], ...fit.dispersionInterval].forEach((value, i) =>
      expect(value).toBeWithin(expected[i], 1e-6),
    );
    expect(fit.warnings[0].code).toBe('few-records');
  });

  it('by likelihood have the closed form for complete data', () => {
    const fit = fitFragility({ capacities, method: 'likelihood' });
    const dispersion = spread * Math.sqrt(0.8);
    expect(fit.dispersion).toBeWithin(dispersion, 1e-6);
    expect(fit.medianInterval[1]).toBeWithin(
      2 * Math.exp(dispersion * Math.sqrt(Math.exp(2.705543 / 5) - 1)),
      1e-4,
    );
  });

  it('pass exactly through two stripes', () => {
    const fit = fitFragility({
      stripes: [
        { sa: 1, runs: 1e6, failures: 158655 },
        { sa: 2, runs: 1e6, failures: 500000 },
      ],
    });
    expect([fit.median, fit.dispersion]).toEqual([expect.closeTo(2, 4), expect.closeTo(Math.LN2, 4)]);
  });

  it('cover the truth about nine times in ten with censored data', () => {
    const random = seededRandom(7);
    const fits = Array.from({ length: 120 }, () => {
      const drawn = Array.from({ length: 30 }, () => Math.exp(0.5 * random.normal()));
      return fitFragility({
        capacities: drawn.filter((sa) => sa < 1.1),
        censored: drawn.filter((sa) => sa >= 1.1).map(() => 1.1),
      });
    });
    for (const [key, truth] of [
      ['medianInterval', 1],
      ['dispersionInterval', 0.5],
    ]) {
      expect(
        Math.abs(fits.filter((fit) => fit[key][0] < truth && truth < fit[key][1]).length / 120 - 0.9),
      ).toBeLessThan(0.07);
    }
  });

  it.each([
    [{ capacities: [1, 2] }, 'a fit needs 3'],
    [{ capacities: [], censored: [5, 5, 5] }, 'no record reaches'],
    [{ capacities: [1, 1, 1] }, 'equal'],
    [
      {
        stripes: [
          { sa: 1, runs: 9, failures: 0 },
          { sa: 2, runs: 9, failures: 4 },
          { sa: 3, runs: 9, failures: 9 },
        ],
      },
      'overlap',
    ],
    [
      {
        stripes: [
          { sa: 1, runs: 9, failures: 6 },
          { sa: 2, runs: 9, failures: 2 },
        ],
      },
      'more likely',
    ],
  ])('refuse %j', (data, message) => expect(() => fitFragility(data)).toFailWith('out-of-range', message));
});

it('adjusts for modelling uncertainty and spectral shape', () => {
  const adjusted = (options, dispersion = 0.35) =>
    adjustFragility({ fragility: { median: 2, dispersion }, ...options });
  expect(adjusted({ modelDispersion: 0.7193747 }).dispersion).toBeCloseTo(0.8, 6);
  expect(adjusted({ totalDispersion: 0.8 }, 0.9)).toMatchObject({
    dispersion: 0.9,
    warnings: [{ code: 'large-dispersion' }],
  });
  // The corners of FEMA P695's table for category Dmax.
  for (const [period, factor] of [
    [0.5, 1.33],
    [1.5, 1.61],
  ]) {
    expect(
      adjusted({ spectralShape: { method: 'fema-p695', targetEpsilon: 1.5, period, ductility: 8 } })
        .spectralShapeFactor,
    ).toBeCloseTo(factor, 2);
  }
  const regression = {
    method: 'regression',
    targetEpsilon: 2,
    epsilons: [-1, 0, 1],
    capacities: [-1, 0, 1].map((epsilon) => 2 * Math.exp(0.3 * epsilon)),
  };
  expect(adjusted({ spectralShape: regression })).toMatchObject({
    median: expect.closeTo(2 * Math.exp(0.6), 12),
    warnings: [{ code: 'unconfirmed-model' }],
  });
});

it('averages capacity over eleven neighbours in pulse period, fewer at the ends', () => {
  const periods = Array.from({ length: 15 }, (_, i) => 15 - i);
  const { medians } = pulseCapacity({ pulsePeriods: periods, capacities: periods });
  expect([medians[0], medians[7], medians[14]]).toEqual([3.5, 8, 12.5]);
  expect(
    pulseCapacity({ pulsePeriods: [1, 2, 3], capacities: [1, 2, 4], average: 'geometric' }),
  ).toMatchObject({ medians: Array(3).fill(expect.closeTo(2, 12)), warnings: [{ code: 'few-records' }] });
});

describe('risk', () => {
  it('is within 0.5 % of the closed form for a power-law hazard', () => {
    const tenths = (min, max) => fc.integer({ min, max }).map((i) => i / 10);
    fc.assert(
      fc.property(tenths(10, 50), tenths(3, 30), tenths(1, 9), (slope, median, dispersion) => {
        const levels = [1e-5, 0.3, 100];
        const risk = annualRisk({
          hazard: { levels, rates: levels.map((sa) => 1e-4 * sa ** -slope) },
          fragility: { median, dispersion },
          years: 10,
        });
        expect(risk.annualRate).toBeWithin(
          1e-4 * median ** -slope * Math.exp((slope * dispersion) ** 2 / 2),
          0.005,
        );
        expect(risk.probability).toBeWithin(-Math.expm1(-10 * risk.annualRate), 1e-7);
      }),
    );
  });

  it('warns where a tabulated hazard is too short, and takes a tail of zeros', () => {
    const { warnings } = annualRisk({
      hazard: { levels: [0.5, 1, 2], rates: [1e-2, 1e-3, 0] },
      fragility: { median: 1, dispersion: 0.6 },
    });
    expect(warnings.map(({ code }) => code)).toEqual(['truncated-hazard', 'truncated-hazard']);
  });

  const kamaris = (x, y) => ({
    site: { x, y, vs30: 400 },
    faults: [
      {
        name: 'f',
        trace: [
          [0, 0],
          [42, 0],
        ],
        scaling: 'whole-fault',
        magnitudes: { type: 'characteristic', magnitude: 7, rate: 0.05 },
      },
    ],
    conventions: 'paper',
  });
  const fragility = { median: 2.5, dispersion: 0.8 };

  it('is the closed form for one scenario, with a capacity that depends on the pulse period', () => {
    const pulseFragility = { pulsePeriods: [1, 5], medians: [4, 1.2], dispersion: 0.6 };
    const { nearSource, ordinary } = nearSourceRisk({
      ...kamaris(21, 5),
      period: 1,
      fragility,
      pulseFragility,
    });
    const { lnMedian, sigma } = booreAtkinson2008.predictor(1, { vs30: 400 })({
      magnitude: 7,
      rjb: 5,
      rake: 0,
    });
    const chance = (shift, median, dispersion) =>
      normalTail((Math.log(median) - lnMedian - shift) / Math.hypot(sigma, dispersion));
    const pulseRate = hazardCurves({ ...kamaris(21, 5), periods: [1], levels: [1e-9] }).curves[0].pulse[0];
    let withPulse = 0;
    for (let z = -6; z < 6; z += 0.01) {
      const period = Math.exp(1.3 + 0.59 * z);
      withPulse +=
        ((pulseRate * 0.01 * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI)) *
        chance(Math.exp(-(Math.log(period) ** 2)), 4 - 0.7 * (Math.max(1, Math.min(5, period)) - 1), 0.6);
    }
    expect(ordinary.annualRate).toBeWithin(0.05 * chance(0, 2.5, 0.8), 0.002);
    expect(nearSource.annualRate).toBeWithin(withPulse + (0.05 - pulseRate) * chance(0, 2.5, 0.8), 0.003);
    expect(nearSource.byPulsePeriod.rates.reduce((a, b) => a + b)).toBeWithin(withPulse, 0.005);
    expect(nearSource.bySa.rates.reduce((a, b) => a + b)).toBeWithin(nearSource.annualRate, 1e-12);
  });

  it("falls with distance from Kamaris' fault, and is higher at its end", () => {
    const rate = (x, y) =>
      nearSourceRisk({
        ...kamaris(x, y),
        period: 0.944,
        fragility,
        pulseFragility: { pulsePeriods: [1], medians: [2.5], dispersion: 0.8 },
      }).nearSource;
    const [middle, end] = [21, 0].map((x) => [5, 10, 15].map((y) => rate(x, y)));
    for (const sites of [middle, end])
      expect(sites.map(({ annualRate }) => annualRate).toSorted((a, b) => b - a)).toEqual(
        sites.map(({ annualRate }) => annualRate),
      );
    end.forEach(({ annualRate }, i) => expect(annualRate).toBeGreaterThan(middle[i].annualRate));
    expect(middle[0].medianSa).toBeWithin(2.5, 1e-3);
  });
});

it('writes NRML with arithmetic moments, keeping names as text', () => {
  const limitStates = [{ name: 'near collapse', median: 1, dispersion: 0.4 }];
  const tabulated = [{ name: 'near collapse', levels: [1, 2], probabilities: [0.2, 0.6] }];
  const xml = fragilityNrml({
    description: '<a>&',
    functions: [
      { name: 'x"y', period: 0.5, limitStates },
      { name: 'z', period: 1, limitStates: tabulated },
    ],
  });
  expect(xml).toMatch(
    /id="x_y".*imt="SA\(0\.5\)".*ls="near_collapse" mean="1\.0832\d+" stddev="0\.4512\d+".*format="discrete".*>0\.20000 .* 0\.60000</s,
  );
  expect(xml).not.toContain('<a>');
});
