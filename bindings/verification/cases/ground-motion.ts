import type { IntensityMeasure, Rupture, SiteConditions } from '../../hazard/ground-motion.js';
import { GROUND_MOTION_MODELS } from '../../hazard/models/index.js';
import { groundMotion, recordEpsilon, type GroundMotionOptions } from '../../hazard/results/prediction.js';
import { pow } from '../../kernel/math.js';
import { sum } from '../../numerics/statistics.js';
import { absolute, relative, secondImplementation, thirdParty, type Trial } from '../trial.js';

type Id = keyof typeof GROUND_MOTION_MODELS;
type Earthquake = Pick<GroundMotionOptions, 'rupture' | 'site'>;

/** The model, the program that gave the value, the measure, its median, the relative tolerance, and the earthquake. */
// prettier-ignore
const MEDIANS: [Id, string, IntensityMeasure, number, number, Earthquake][] = [
  ['boore-atkinson-2008', 'OpenSHA', 1, 0.131, 0.004,
    { rupture: { magnitude: 6, rake: -90, rjb: 5 }, site: { vs30: 360 } }],
  ['abrahamson-2014', "The authors' program", 0.4, 0.7706918, 1e-5,
    { rupture: { magnitude: 6.75, rake: 0, dip: 45, ztor: 1, width: 10, rrup: 10, rjb: 9, rx: -10, ry0: 1 }, site: { vs30: 300, vs30Measured: true, z1: 1 } }],
  ['boore-2014', "The authors' program", 0.5, 0.111394, 1e-5,
    { rupture: { magnitude: 6, rake: 90, rjb: 20 }, site: { vs30: 760 } }],
  ['campbell-bozorgnia-2014', "Stanford's program", 0.2, 0.2707354, 1e-5,
    { rupture: { magnitude: 6, rake: 0, dip: 30, ztor: 10, width: 6.9, hypocentreDepth: 10, rrup: 19.42, rjb: 14.02, rx: 20 }, site: { vs30: 760, z2p5: 1 } }],
  ['chiou-youngs-2014', "The authors' program", 1, 0.074144, 1e-5,
    { rupture: { magnitude: 6, rake: -70, dip: 90, ztor: 0, rrup: 10, rjb: 8.66, rx: 8.66 }, site: { vs30: 760, z1: 0.0235 } }],
  ['boore-joyner-fumal-1997', "Baker's program", 1, 0.3756272, 1e-5,
    { rupture: { magnitude: 6, rake: -90, rjb: 0.1 }, site: { vs30: 360 } }],
  ['sadigh-1997', 'OpenSHA', 'pga', 0.3295215, 1e-5,
    { rupture: { magnitude: 6, rake: -90, rrup: 5.559867 }, site: { vs30: 800 } }],
  ['travasarou-2003', 'OpenQuake', 'arias', 0.8759756, 1e-5,
    { rupture: { magnitude: 6.5, rake: -90, rrup: 5 }, site: { vs30: 570 } }],
];

/** Small and large, near and far, of each mechanism and on each kind of ground, so that few terms stay at zero. */
// prettier-ignore
const EARTHQUAKES: [Rupture, SiteConditions][] = [
  [{ magnitude: 4.8, rake: 0, dip: 80, rjb: 10, rrup: 12, rx: -10, ry0: 0, ztor: 6, width: 3, hypocentreDepth: 8 }, { vs30: 200, z1: 0.5, z2p5: 0.6 }],
  [{ magnitude: 5.8, rake: -90, dip: 55, rjb: 8, rrup: 11, rx: 12, ry0: 0, ztor: 3, width: 8, hypocentreDepth: 9 }, { vs30: 800, z1: 0.05, z2p5: 1.5, vs30Measured: true }],
  [{ magnitude: 6.8, rake: 90, dip: 45, rjb: 2, rrup: 7, rx: 6, ry0: 2, ztor: 1, width: 16, hypocentreDepth: 11 }, { vs30: 450, z1: 0.9, z2p5: 5 }],
  [{ magnitude: 7.6, rake: 90, dip: 60, rjb: 150, rrup: 151, rx: -150, ry0: 0, ztor: 0, width: 18, hypocentreDepth: 12 }, { vs30: 270, z1: 0.3, z2p5: 2, vs30Measured: true }],
  [{ magnitude: 7.3, rake: 0, dip: 90, rjb: 3, rrup: 3, rx: 3, ry0: 0, ztor: 0, width: 15, hypocentreDepth: 10 }, { vs30: 1000, z1: 0.02, z2p5: 0.4 }],
];

/** ln median + σ, summed over those earthquakes, the model's ground measures and its periods. */
const TABLE_SUMS: Record<Id, number> = {
  'boore-atkinson-2008': -3493.158829548,
  'abrahamson-2014': -3193.074356451,
  'boore-2014': -3349.946889313,
  'campbell-bozorgnia-2014': -3226.439895661,
  'chiou-youngs-2014': -3276.38697094,
  'boore-joyner-fumal-1997': -1842.553151223,
  'sadigh-1997': -2482.976619705,
  'travasarou-2003': -2.173723447,
};

/** Closer together than the rows of any table, so that every row counts. */
const PERIODS = 400;

function tableTerms(id: Id): number[] {
  const model = GROUND_MOTION_MODELS[id];
  const range = model.ranges.period;
  const periods = range
    ? Array.from({ length: PERIODS }, (_, i) => range.min * pow(range.max / range.min, (i + 0.5) / PERIODS))
    : [];
  return [...model.measures, ...periods].flatMap((measure) =>
    EARTHQUAKES.map(([rupture, site]) => {
      const { lnMedian, sigma } = model.predictor(measure, site)(rupture);
      return lnMedian + sigma;
    }),
  );
}

export const GROUND_MOTION: Trial[] = [
  ...MEDIANS.flatMap(([id, program, measure, median, tolerance, earthquake]) => [
    thirdParty(`groundMotion, ${id}`, `${program}, in OpenQuake's test tables`, (keep) => {
      const [motion] = keep(
        groundMotion({ groundMotionModel: id, measures: [measure], ...earthquake }),
      ).motions;
      const name =
        typeof measure === 'number'
          ? `Sa at ${measure} s, g`
          : measure === 'pga'
            ? 'PGA, g'
            : 'Arias intensity, m/s';
      return [relative(`Median ${name}`, motion.median, median, tolerance)];
    }),
    secondImplementation(`groundMotion, ${id}`, 'ground-motion', (keep) => [
      absolute('Sum of ln median + σ over the table', sum(keep(tableTerms(id))), TABLE_SUMS[id], 1e-7),
    ]),
  ]),
  thirdParty('recordEpsilon', 'Baltzopoulos et al. (2015), Table 4', (keep) => {
    const earthquake = { rupture: { magnitude: 7, rake: 0, rjb: 52.6 }, site: { vs30: 400 } };
    const { epsilon } = keep(recordEpsilon({ ...earthquake, periods: [1], sa: [0.167] }));
    return [absolute('Epsilon of 0.167 g at 1 s', epsilon[0], 0.897, 5e-4)];
  }),
];
