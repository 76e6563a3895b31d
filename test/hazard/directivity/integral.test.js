// The integral over ruptures and hypocentres, against plain sums of single hypocentres.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { averagedHazard } from '../../../bindings/hazard/averaged/averaged-hazard.js';
import { hazardAt } from '../../../bindings/hazard/integrals/period-hazard.js';
import { buildSiteModel } from '../../../bindings/hazard/integrals/site-model.js';
import { settingSchema } from '../../../bindings/hazard/options.js';
import {
  disaggregate,
  hazardCurves,
  hazardMap,
  scenarioSpectra,
  siteHazard,
} from '../../../bindings/index.js';
import { expectNear, ownModel, points, single, tail, total, wholeFault } from '../worked.js';

const groundMotionModel = ownModel(({ rrup }) => [3 / (rrup + 8), 0.6], { inputs: ['rrup'] });
const middles = (count) => Array.from({ length: count }, (_, i) => (i + 0.5) / count);
const at = (x, y) => ({ x, y, vs30: 400 });

/** The published tapers, unnormalised. */
const weibull = (shape, scale) => (x) => x ** (shape - 1) * Math.exp(-((x / scale) ** shape));
const TAPERS = {
  0: weibull(3.921, 0.626),
  90: (x) => x ** 6.364 * Math.exp(-x / 0.072),
  135: weibull(3.353, 0.612),
};

/** For one whole rupture: the chances of exceeding 0.5 g at 4 s and of a pulse, summed over a grid of hypocentres. */
function summed(setting, hypocentres, [along, down]) {
  const grid = middles(along).flatMap((a) => middles(down).map((d) => ({ along: a, down: d })));
  const weights = grid.map((place) =>
    hypocentres === 'uniform'
      ? 1
      : Math.exp(-(((place.along - 0.5) / 0.23) ** 2) / 2) * TAPERS[setting.faults[0].rake](place.down),
  );
  const { scenarios } = scenarioSpectra({
    ...setting,
    periods: [4],
    scenarios: grid.map((hypocentre) => ({ fault: 'F', hypocentre })),
  });
  const mean = (of) => total(scenarios.map((one, i) => weights[i] * of(one))) / total(weights);
  return {
    exceeds: mean(({ median, directivity: { shift, sigma } }) =>
      tail((Math.log(0.5 / median[0]) - shift[0]) / sigma[0]),
    ),
    pulse: mean(({ pulseProbability }) => pulseProbability),
  };
}

it.each([
  ['bayless-2024-simulations', 0, 90, 'uniform', [9, 2], [60, 1]],
  ['bayless-2020', 0, 70, 'tapered', [50, -5], [20, 8]],
  ['bayless-2020', 135, 50, 'tapered', [-4, 6], [8, 16]],
  ['bayless-somerville-2013', 90, 40, 'tapered', [20, -9], [1, 40]],
  ['chiou-spudich-2013', 90, 40, 'uniform', [52, 6], [12, 10]],
])(
  'integrates %s over the hypocentres of rake %s, dip %s, %s',
  (directivityModel, rake, dip, hypocentres, place, counts) => {
    const faults = [wholeFault({ rake, dip, upperDepth: 1, lowerDepth: 14, magnitudes: single(7, 1) })];
    const setting = {
      site: at(...place),
      faults,
      groundMotionModel,
      directivityModel,
      pulseModel: 'iervolino-cornell-2008',
    };
    const { exceeds, pulse } = summed(setting, hypocentres, counts);
    const [curve] = hazardCurves({ ...setting, hypocentres, periods: [4], levels: [1e-6, 0.5] }).curves;
    expect(curve.nearSource[1]).toBeWithin(exceeds, 0.005);
    expect(curve.pulse[0]).toBeWithin(pulse, 0.005);
    expect(Math.abs(curve.nearSource[1] / curve.classical[1] - 1)).toBeGreaterThan(0.05);
  },
);

it.each(['bayless-2024-simulations', 'chiou-spudich-2013'])(
  'floats ruptures under %s as a row of whole ones',
  (directivityModel) => {
    const common = { dip: 70, magnitudes: single(6.8, 1) };
    const rate = (faults) =>
      hazardCurves({
        site: at(52, 3),
        faults,
        groundMotionModel,
        directivityModel,
        periods: [3],
        levels: [0.6],
      }).curves[0].nearSource[0];
    // 30 × 10 km ruptures on a fault of 70 × 14 km.
    const [sin, cos] = [Math.sin, Math.cos].map((of) => of((70 * Math.PI) / 180));
    const row = middles(16).flatMap((a) =>
      middles(2).map((d) =>
        wholeFault({
          ...common,
          trace: points(40 * a, -4 * d * cos, 40 * a + 30, -4 * d * cos),
          upperDepth: 4 * d * sin,
          lowerDepth: (4 * d + 10) * sin,
        }),
      ),
    );
    const scaling = { of: 'length', a: Math.log10(30), b: 0, aspectRatio: 3 };
    const floating = wholeFault({ ...common, trace: points(0, 0, 70, 0), lowerDepth: 14 * sin, scaling });
    expect(rate([floating])).toBeWithin(rate(row) / 32, 0.006);
  },
);

const MODELS = ['recommended', 'bayless-2020', 'bayless-somerville-2013', 'chiou-spudich-2013'];

it('keeps the rate of earthquakes, and does not mind which way a vertical fault is drawn', () => {
  const coordinate = fc.double({ min: -30, max: 90, noNaN: true });
  fc.assert(
    fc.property(
      coordinate,
      coordinate,
      fc.constantFrom(...MODELS),
      fc.constantFrom(0, 90, 180),
      (x, y, directivityModel, rake) => {
        const [forth, back] = [points(0, 0, 25, 3, 60, 0), points(60, 0, 25, 3, 0, 0)].map((trace) => {
          const faults = [wholeFault({ trace, rake, lowerDepth: 12 })];
          return hazardCurves({
            site: at(x, y / 3),
            faults,
            groundMotionModel,
            directivityModel,
            periods: [3],
            levels: [1e-7, 0.1, 0.4],
          }).curves[0];
        });
        expect(forth.nearSource[0]).toBeWithin(0.02, 1e-9);
        expectNear(back.nearSource, forth.nearSource, 2e-3);
        forth.pulse.forEach((rate, i) => expect(rate).toBeLessThanOrEqual(forth.nearSource[i]));
      },
    ),
    { seed: 13, numRuns: 20 },
  );
});

describe('the split by pulses', () => {
  const pulses = {
    site: at(66, 2),
    faults: [
      wholeFault({
        lowerDepth: 12,
        magnitudes: { type: 'tabulated', magnitudes: [5.7, 7.2], rates: [0.02, 0.004] },
      }),
      wholeFault({ name: 'Far', trace: points(0, 200, 60, 200), lowerDepth: 12 }),
    ],
    background: [{ name: 'Point', point: [60, 9], magnitudes: single(6, 0.003) }],
    groundMotionModel,
  };
  const setting = { ...pulses, directivityModel: 'recommended' };
  const grid = { periods: [3], returnPeriods: [2475], disaggregate: 'exceedance' };
  const [own, shifted] = [pulses, setting].map((one) => siteHazard({ ...one, ...grid }));
  const [{ nearSource: level, pulseProbability, meanPulsePeriod }] = shifted.uniformHazard;
  const ratesAt = (one, x) => hazardCurves({ ...one, periods: [3], levels: [x] }).curves[0];

  it("is the pulse model's at the same return period, and leaves the total alone", () => {
    expectNear(own.uniformHazard[0], { pulseProbability, meanPulsePeriod }, 1e-5);
    expect(ratesAt(setting, level).pulse[0]).toBeWithin(
      ratesAt(pulses, own.uniformHazard[0].nearSource).pulse[0],
      1e-5,
    );
    const plain = siteHazard({ ...setting, ...grid, pulseModel: 'none' });
    expectNear(plain.uniformHazard[0], { nearSource: level, pulseProbability: 0 }, 1e-9);
    const byPeriod = hazardAt(buildSiteModel(settingSchema.parse(setting)), 3).ratesByPulsePeriod([level]);
    expect(total(byPeriod.rates[0])).toBeWithin(ratesAt(setting, level).pulse[0], 2e-3);
  });

  it('leaves each source its share of the hazard, and the background no pulse', () => {
    const [split] = shifted.disaggregation;
    expect(split.pulseProbability).toBeWithin(own.disaggregation[0].pulseProbability, 1e-5);
    const alone = ratesAt({ ...setting, faults: [] }, level).nearSource[0];
    expectNear(split.sources[2], { pulse: 0, noPulse: 2475 * alone }, 1e-4);
    for (const bins of [split.sources, split.magnitude, split.distance, split.epsilon]) {
      expect(total(bins.map(({ pulse }) => pulse))).toBeWithin(split.pulseProbability, 1e-9);
      expect(total(bins.map(({ noPulse }) => noPulse))).toBeWithin(1 - split.pulseProbability, 1e-9);
    }
  });

  it('measures epsilon from the shifted median', () => {
    // Without directivity this level is the median, 3/(√40 + 8) g.
    const one = {
      ...setting,
      faults: [wholeFault({ lowerDepth: 12 })],
      background: [],
      directivityModel: 'bayless-somerville-2013',
    };
    const { shift } = scenarioSpectra({ ...one, periods: [3] }).scenarios[0].directivity;
    const { mean } = disaggregate({ ...one, period: 3, level: 3 / (Math.sqrt(40) + 8) });
    expect(mean.all.epsilon).toBeWithin(-shift[0] / 0.6, 0.05);
    expectNear(mean.all.epsilonAtMean, 0);
  });

  it('is the same on a map', () => {
    const map = hazardMap({
      ...setting,
      period: 3,
      returnPeriod: 2475,
      bounds: [65, 1, 67, 3],
      columns: 1,
      rows: 1,
    });
    expectNear(map.points[0], { nearSource: level, pulseProbability }, 2e-3);
  });

  it('is the same in the hazard of an average over periods', () => {
    const averaged = averagedHazard(buildSiteModel(settingSchema.parse(setting)), [1, 3], 3);
    const threshold = { weights: [0, 1], lnMedian: Math.log(level), dispersion: 0 };
    expect(averaged.nearSource(threshold)).toBeWithin(1 / 2475, 5e-3);
    expect(averaged.pulse(threshold)).toBeWithin(ratesAt(setting, level).pulse[0], 0.01);
    expect(averaged.ordinary(threshold)).toBeWithin(ratesAt(setting, level).classical[0], 5e-3);
  });
});
