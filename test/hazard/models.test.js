import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { booreAtkinson2008 } from '../../bindings/hazard/models/boore-atkinson-2008.js';
import { GROUND_MOTION_MODELS, PULSE_MODELS } from '../../bindings/hazard/models/index.js';
import { groundMotion, PERIOD_RELATIONS, recordEpsilon, responseSpectrum } from '../../bindings/index.js';
import { noise } from '../support/motions.js';
import { describeWithShared, sharedCsv } from '../support/shared.js';

const predict = (measure, vs30, magnitude, rjb, rake = 0) =>
  booreAtkinson2008.predictor(measure, { vs30 })({ magnitude, rjb, rake });

it("gives the epsilons of Baltzopoulos et al.'s Table 4", () => {
  for (const [period, sa, rjb, epsilon] of [
    [0.75, 0.221, 48.5, 0.865],
    [1, 0.167, 52.6, 0.897],
  ]) {
    const { lnMedian, sigma } = predict(period, 400, 7, rjb);
    expect((Math.log(sa) - lnMedian) / sigma).toBeCloseTo(epsilon, 2);
  }
});

it('interpolates in ln T and never extrapolates', () => {
  const [short, middle, long] = [1, Math.sqrt(1.5), 1.5].map((period) => predict(period, 300, 6, 10));
  expect(middle.lnMedian).toBeCloseTo((short.lnMedian + long.lnMedian) / 2, 12);
  expect(middle.sigma).toBeCloseTo((0.647 + 0.679) / 2, 12);
  expect(() => predict(12, 300, 6, 10)).toFailWith('out-of-range', '0.01 to 10 s');
});

const rupture = {
  magnitude: 6.8,
  rake: 90,
  dip: 50,
  rjb: 0,
  rrup: 7,
  rx: 8,
  ry0: 0,
  ztor: 1,
  width: 16,
  hypocentreDepth: 9,
};
const site = { vs30: 400 };
const motionOf = (groundMotionModel, measure, changes = {}) =>
  groundMotion({ groundMotionModel, rupture: { ...rupture, ...changes }, site, measures: [measure] })
    .motions[0];
const NGA = ['abrahamson-2014', 'boore-2014', 'campbell-bozorgnia-2014', 'chiou-youngs-2014'];

describe('ground-motion models', () => {
  it('follow the equations that Yazgan (2003) prints', () => {
    const strikeSlip = { rake: 0, magnitude: 6, rjb: 10, rrup: 10 };
    const lnOf = (id, measure) => Math.log(motionOf(id, measure, strikeSlip).median);
    expect(lnOf('boore-joyner-fumal-1997', 'pga')).toBeCloseTo(
      -0.313 - 0.778 * Math.log(Math.hypot(10, 5.57)) - 0.371 * Math.log(400 / 1396),
      10,
    );
    expect(lnOf('sadigh-1997', 'pga')).toBeCloseTo(
      -2.17 + 6 - 1.7 * Math.log(10 + 2.1863 * Math.exp(1.92)),
      10,
    );
    expect(lnOf('travasarou-2003', 'arias')).toBeCloseTo(
      2.8 - 1.703 * Math.log(Math.hypot(10, 8.78)) + 0.454,
      10,
    );
  });

  // Four teams fitted the same records, so a slip in any one model shows against the rest.
  it.each(['pga', 'pgv', 0.2, 1, 3])('of NGA-West2 agree on %s within a factor of 2', (measure) => {
    const medians = NGA.map((id) => motionOf(id, measure).median);
    expect(Math.max(...medians) / Math.min(...medians)).toBeLessThan(2);
  });

  it('give finite motions for any earthquake that can be asked for', () => {
    const between = (min, max) => fc.double({ min, max, noNaN: true });
    const ruptures = fc.record({
      magnitude: between(3, 9.5),
      rake: between(-180, 180),
      dip: between(1, 90),
      rjb: between(0, 2000),
      rx: between(-100, 100),
      ztor: between(0, 100),
      width: between(0, 100),
    });
    fc.assert(
      fc.property(ruptures, between(50, 3500), between(0.1, 2), (own, vs30, period) => {
        for (const [groundMotionModel, { measures, ranges }] of Object.entries(GROUND_MOTION_MODELS)) {
          const options = {
            groundMotionModel,
            rupture: own,
            site: { vs30 },
            measures: [...measures, ...(ranges.period ? [period] : [])],
          };
          for (const { median, sigma } of groundMotion(options).motions)
            expect(Number.isFinite(median + sigma)).toBe(true);
        }
      }),
      { numRuns: 300 },
    );
  });

  it('refuse what they do not predict, and say what they assume', () => {
    expect(() => motionOf('boore-joyner-fumal-1997', 3)).toFailWith(
      'out-of-range',
      'a period from 0.1 to 2 s',
    );
    expect(() => motionOf('sadigh-1997', 'pgv')).toFailWith('out-of-range', 'found PGV');
    expect(() => motionOf('travasarou-2003', 1)).toFailWith('out-of-range', 'expected arias');
    const { warnings } = groundMotion({
      groundMotionModel: 'chiou-youngs-2014',
      rupture: { magnitude: 7, rjb: 5, rake: 0 },
      site,
      measures: [1],
    });
    expect(warnings[0].message).toContain('dip = 90, rrup = 5, rx = -5, ztor = 0');
  });
});

describe("a record's epsilon", () => {
  const groundMotionModel = {
    name: 'Flat',
    inputs: [],
    predictor: () => () => ({ lnMedian: Math.log(0.2), sigma: 0.5 }),
  };
  const options = { groundMotionModel, rupture, site, periods: [1] };

  it('counts standard deviations from any model', () => {
    expect(recordEpsilon({ ...options, sa: [0.2 * Math.E] }).epsilon[0]).toBeCloseTo(2, 12);
    const records = [noise(1), noise(2)];
    const [a, b] = records.map((record) => responseSpectrum({ record, periods: [1] }).psa[0]);
    expect(recordEpsilon({ ...options, records }).epsilon[0]).toBeCloseTo(Math.log((a * b) / 0.04), 10);
    expect(() => recordEpsilon(options)).toFailWith('invalid-input', 'found neither');
  });
});

it("has Shahi & Baker's amplification at its peak and its σ at its dip", () => {
  const { amplification } = PULSE_MODELS['shahi-baker-2011'];
  expect(amplification.adjust(-0.128).shift).toBeCloseTo(1.189, 4);
  expect(amplification.adjust(-0.127).shift).toBeCloseTo(1.179, 4);
  expect(amplification.adjust(-1.56).sigmaFactor).toBeCloseTo(0.79, 10);
  expect(amplification.withoutPulse(3, { magnitude: 7, rake: 0, rjb: 4 })).toBeCloseTo(
    -0.0905 * Math.LN2 * 6,
    10,
  );
});

describeWithShared('the published tables', () => {
  it.each([
    ['ba08', 'boore-atkinson-2008', 0.006],
    ['bssa14', 'boore-2014', 0.0002],
    ['bssa14-california-basin', 'boore-2014', 0.0002],
    ['cy14', 'chiou-youngs-2014', 0.0002],
    ['cb14', 'campbell-bozorgnia-2014', 0.0001],
    ['ask14', 'abrahamson-2014', 0.0001],
    ['bjf97', 'boore-joyner-fumal-1997', 0.0001],
    ['sadigh97-rock', 'sadigh-1997', 0.005],
    ['sadigh97-deep-soil', 'sadigh-1997', 0.005],
    ['travasarou03', 'travasarou-2003', 0.0001],
  ])('%s is matched by %s within %s', (file, id, tolerance) => {
    const rows = sharedCsv(`reference/hazard/verification/${file}.csv`);
    expect(rows.length).toBeGreaterThanOrEqual(150);
    let worst = 0;
    for (const {
      mag,
      zhyp,
      vs30,
      vs30_measured: measured,
      z1_m: z1,
      z2p5_km: z2p5,
      imt,
      quantity,
      value,
      ...rest
    } of rows) {
      // Some rows are not possible ruptures, so they go past the validation.
      const conditions = { vs30, vs30Measured: measured === 1, z1: z1 === undefined ? z1 : z1 / 1000, z2p5 };
      const motion = GROUND_MOTION_MODELS[id].predictor(
        imt === 'ia' ? 'arias' : imt,
        conditions,
      )({ ...rest, magnitude: mag, hypocentreDepth: zhyp });
      const ours =
        quantity === 'median' ? Math.exp(motion.lnMedian) * (imt === 'pgv' ? 100 : 1) : motion[quantity];
      worst = Math.max(worst, Math.abs(ours - value) / (value || 1));
    }
    expect(worst).toBeLessThan(tolerance);
  });

  it('of magnitude against period are all there', () => {
    for (const row of sharedCsv('reference/demand/pulse-period-magnitude.csv')) {
      const { predicts, intercept, slope, sigma } = PERIOD_RELATIONS[row.model];
      expect(predicts).toBe(row.period);
      expect(Math.exp(intercept + 7 * slope)).toBeWithin(
        (row.log === 'ln' ? Math.E : 10) ** (row.a + 7 * row.b),
        1e-12,
      );
      if (row.sigma_ln) expect(sigma).toBe(row.sigma_ln);
    }
  });
});
