import { assumption, type Warning } from '../../common/warnings.js';
import { groundMotionComponent } from '../components.js';
import { fractileRates } from './fractiles.js';
import { MEASURE_UNITS, measureName, type GroundMeasure } from '../ground-motion.js';
import { outsideCurve } from '../official.js';
import { modelAt } from '../integrals/period-model.js';
import type { SiteModel } from '../integrals/site-model.js';
import { tooFewEarthquakes, unreachableWarning } from './uniform-hazard.js';

/** The classical hazard of PGA, PGV or Arias intensity. The pulse models amplify Sa alone. */
export interface MeasureHazard {
  measure: GroundMeasure;
  unit: 'g' | 'm/s';
  /** The horizontal component. */
  component?: string;
  /** In `unit`. */
  levels: number[];
  /** Annual rates of exceedance. */
  classical: number[];
  /** Over the branches of a logic tree. */
  fractiles?: { fraction: number; classical: number[] }[];
  /** The level of each return period, years; null where it cannot be reached. */
  uniformHazard: { returnPeriod: number; classical: number | null }[];
}

export function measureHazard(
  model: SiteModel,
  measure: GroundMeasure,
  { levels, returnPeriods }: { levels: readonly number[]; returnPeriods: readonly number[] },
  fractions: readonly number[],
): { hazard: MeasureHazard; warnings: Warning[] } {
  const at = modelAt(model, measure);
  const warnings: Warning[] = [];
  const uniformHazard = returnPeriods.map((returnPeriod) => {
    const outside = at.official && outsideCurve(at.official, returnPeriod);
    const cause = at.official
      ? outside && `the official curve of ${measureName(measure)} ${outside}`
      : tooFewEarthquakes(model.totalRate, returnPeriod);
    if (cause) warnings.push(unreachableWarning(returnPeriod, cause));
    return { returnPeriod, classical: cause ? null : at.level('classical', returnPeriod) };
  });
  if (model.official && !at.official)
    warnings.push(
      assumption(
        'no-official-measure',
        `There is no official curve of ${measureName(measure)}, so its hazard is that of the sources listed.`,
        'caution',
      ),
    );
  const fractiles = fractileRates(model, at, 'classical', levels, fractions).map((classical, k) => ({
    fraction: fractions[k],
    classical,
  }));
  const hazard = {
    measure,
    unit: MEASURE_UNITS[measure],
    component: at.official ? 'official' : groundMotionComponent(model.groundMotions),
    levels: [...levels],
    classical: at.rates('classical', levels),
    uniformHazard,
  };
  return { hazard: { ...hazard, ...(fractiles.length > 0 && { fractiles }) }, warnings };
}
