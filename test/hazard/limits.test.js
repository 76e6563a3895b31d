// The limits of what the hazard functions accept. Each error must name its limit.
import { expect, it } from 'vitest';
import { checkScenarioCount } from '../../bindings/hazard/limits.js';
import { studyKeys } from '../../bindings/hazard/options.js';
import { validate } from '../../bindings/common/validate.js';
import {
  conditionalSpectrum,
  groundMotion,
  hazardMap,
  openQuakeCsv,
  scenarioSpectra,
  selectRecords,
  siteHazard,
} from '../../bindings/index.js';
import { flat, ORIGIN, ownModel, points, single, steadyPulses, wholeFault } from './worked.js';

const setting = () => ({
  site: { ...ORIGIN },
  faults: [
    wholeFault({ scaling: { of: 'area', a: -4, b: 1 }, magnitudes: { ...single(7), sigma: 0.1 } }),
    wholeFault({ magnitudes: { type: 'gutenberg-richter', min: 5, max: 7, b: 1, slipMmPerYear: 1 } }),
    wholeFault({ magnitudes: { type: 'tabulated', magnitudes: [6], rates: [1] } }),
  ],
  background: [{ name: 'B', polygon: points(0, 0, 9, 0, 0, 9), magnitudes: single(6) }],
  groundMotionModel: flat(0.2, 0.6, { inputs: ['rjb'], hingeMagnitudes: [6] }),
  pulseModel: steadyPulses(0.3),
  sourceBranches: [{ name: 'a', weight: 1 }],
  sourceWarnings: [{ code: 'assumed-input', message: 'Assumed.', count: 1 }],
  officialCurves: [{ measure: 1, levels: [0.1, 1], rates: [0.1, 0.01] }],
});
const atOnePeriod = () => ({ ...setting(), period: 1, returnPeriod: 475 });

/** By call: its valid options, then [least, most] for each number, and for each list, whose path ends in []. */
const LIMITS = {
  siteHazard: [
    siteHazard,
    () => ({
      ...setting(),
      periods: [1],
      levels: [1],
      returnPeriods: [475],
      fractiles: [0.5],
      measures: ['pga'],
    }),
    {
      'site.x': [-20000, 20000],
      'site.vs30': [50, 3500],
      'site.z1': [0, 6],
      'site.z2p5': [0, 15],
      'faults.0.trace[]': [2, 1000],
      'faults.0.dip': [1, 90],
      'faults.0.rake': [-180, 180],
      'faults.0.upperDepth': [0],
      'faults.0.scaling.a': [-10, 10],
      'faults.0.scaling.b': [0, 2],
      'faults.0.scaling.sigma': [0, 1],
      'faults.0.scaling.aspectRatio': [0.01],
      'faults.0.magnitudes.magnitude': [3, 9.5],
      'faults.0.magnitudes.sigma': [0.01, 0.5],
      'faults.0.magnitudes.rate': [0, 10000],
      'faults.1.magnitudes.b': [0.01, 3],
      'faults.1.magnitudes.slipMmPerYear': [0, 300],
      'faults.1.magnitudes.rigidity': [1e9, 1e11],
      'faults.2.magnitudes.magnitudes[]': [1, 1000],
      'background.0.polygon[]': [3, 1000],
      'sourceWarnings[]': [undefined, 10000],
      'sourceWarnings.0.count': [1],
      'sourceBranches[]': [1, 20],
      'sourceBranches.0.weight': [0, 1],
      'groundMotionModel.inputs[]': [undefined, 100],
      'groundMotionModel.measures[]': [undefined, 100],
      'groundMotionModel.hingeMagnitudes[]': [undefined, 100],
      'pulseModel.orientation': [0, 90],
      'pulseModel.occurrence.strikeSlip.distance': [undefined, 0],
      'pulseModel.occurrence.strikeSlip.leastDistance': [0],
      'pulseModel.period.intercept': [-15, 5],
      'pulseModel.period.slope': [0, 2],
      'pulseModel.period.sigma': [0.1, 1.5],
      'officialCurves[]': [1, 200],
      'officialCurves.0.measure': [0.001, 100],
      'officialCurves.0.rates.1': [0],
      truncation: [0, 10],
      refinement: [1, 8],
      'periods.0': [0.01, 10],
      'levels[]': [1, 1000],
      'levels.0': [1e-9, 1000],
      'returnPeriods[]': [1, 50],
      'returnPeriods.0': [0.01, 1e9],
      'fractiles[]': [undefined, 20],
      'fractiles.0': [0, 1],
      'measures[]': [undefined, 3],
    },
  ],
  scenarioSpectra: [
    scenarioSpectra,
    () => ({ ...setting(), scenarios: [{ fault: 'F' }] }),
    { 'scenarios.0.epsilon': [-5, 5] },
  ],
  conditionalSpectrum: [
    conditionalSpectrum,
    () => ({ ...atOnePeriod(), periods: [1] }),
    { 'periods[]': [1, 200] },
  ],
  hazardMap: [hazardMap, atOnePeriod, { columns: [1, 250] }],
  selectRecords: [
    selectRecords,
    () => ({ ...atOnePeriod(), periods: [1] }),
    {
      count: [1, 1000],
      pulseCount: [0, 1000],
      maxScale: [1, 1000],
      strengthRatio: [1, 8],
      'periods[]': [1, 200],
    },
  ],
  groundMotion: [
    groundMotion,
    () => ({ rupture: { magnitude: 6, rjb: 5 }, site: { vs30: 400 }, measures: [1] }),
    {
      'rupture.rjb': [0, 20000],
      'rupture.rx': [-20000, 20000],
      'rupture.width': [0, 1000],
      'measures[]': [1],
    },
  ],
  openQuakeCsv: [
    openQuakeCsv,
    () => ({ site: ORIGIN, measure: 1, levels: [1], rates: [1] }),
    { investigationTime: [0.001, 1e6], 'levels[]': [1], 'rates.0': [0] },
  ],
  "a study's hazard": [
    (options) => validate(studyKeys.hazard, options),
    () => ({ conditionalPeriods: [1], officialFiles: ['a'] }),
    { 'conditionalPeriods[]': [undefined, 20], 'officialFiles[]': [undefined, 200] },
  ],
};

it.each(Object.keys(LIMITS))('%s names the limit that an input passes', (name) => {
  const [call, valid, limits] = LIMITS[name];
  for (const [path, ends] of Object.entries(limits)) {
    ends.forEach((limit, upper) => {
      if (limit === undefined) return;
      const [options, keys] = [valid(), path.replace('[]', '').split('.')];
      const [key, beyond] = [keys.pop(), limit + (upper ? 1 : -1)];
      const parent = keys.reduce((object, step) => object[step], options);
      parent[key] = path.endsWith('[]') ? Array(beyond).fill(parent[key][0]) : beyond;
      expect(() => call(options), path).toThrow(
        new RegExp(`${upper ? 'at most' : '(at least|above)'} ${limit}(,| in the list)`),
      );
    });
  }
});

it('holds four million kinds of rupture', () => {
  expect(() => checkScenarioCount(4_000_000)).not.toThrow();
  expect(() => checkScenarioCount(4_000_001)).toFailWith('limit-exceeded', 'at most 4000000');
});

it("takes from a user's model only numbers that can be integrated", () => {
  const giving = (lnMedian, sigma) => () =>
    groundMotion({
      rupture: { magnitude: 6, rjb: 5 },
      site: { vs30: 400 },
      measures: [0.01, 10],
      groundMotionModel: { name: 'Own', predictor: () => () => ({ lnMedian, sigma }) },
    });
  for (const call of [giving(-999.9, 0.001), giving(2, 99.9)]) expect(call().motions).toHaveLength(2);
  for (const call of [giving(-1000, 1), giving(1000, 1), giving(2, 0.00099), giving(2, 100)])
    expect(call).toFailWith('invalid-input', 'Own: expected a finite logarithm');
  const plain = {
    site: ORIGIN,
    faults: [wholeFault()],
    groundMotionModel: ownModel(() => [0.2, 0.6]),
    periods: [1],
  };
  for (const call of [siteHazard, scenarioSpectra])
    expect(() => call({ ...plain, pulseModel: steadyPulses(0.3, NaN) })).toFailWith(
      'invalid-input',
      'Gain: expected',
    );
  expect(() =>
    siteHazard({ ...plain, pulseModel: steadyPulses(0.3, 2, 1, { withoutPulse: () => NaN }) }),
  ).toFailWith('invalid-input', 'Gain: expected');
});

it('asks no model for a period outside its range', () => {
  const ranges = { period: { label: 'Period', min: 0.3, max: 2.5 } };
  const at = (period) => () =>
    groundMotion({
      rupture: { magnitude: 6, rjb: 5 },
      site: { vs30: 400 },
      measures: [period],
      groundMotionModel: flat(0.2, 0.6, { ranges }),
    });
  for (const period of [0.3, 2.5]) expect(at(period)().motions[0].median).toBeWithin(0.2, 1e-12);
  for (const period of [0.299, 2.501]) expect(at(period)).toFailWith('out-of-range', 'from 0.3 to 2.5 s');
});
