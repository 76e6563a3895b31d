// The stage of `assess` that shows how much directivity adds under each model.
import type { ModelInfo } from '../../common/model.js';
import { assumption, type Warning } from '../../common/warnings.js';
import { pulseDirectionWarnings } from '../../hazard/components.js';
import { directivitySpread, type DirectivityComparison } from '../../hazard/results/directivity-spread.js';
import { hazardPeriods, unreachable } from '../../hazard/results/uniform-hazard.js';
import type { StudyContext } from './context.js';

/** s. Directivity is strong here, and a structure's period can grow this long as it softens. */
const LONG_PERIOD = 3;

export const FLING = assumption(
  'no-fling',
  'Fling, the permanent offset of the ground beside a surface rupture, is not modelled.',
);

/** The shortest and longest of the structures' periods, and a long one. */
export function leadingPeriods(structures: readonly { capacity: { period: number } }[]): number[] {
  const own = structures.map(({ capacity }) => capacity.period);
  return [Math.min(...own), Math.max(...own), LONG_PERIOD];
}

export function compareDirectivity(
  { study, site }: StudyContext,
  structures: readonly { capacity: { period: number } }[],
): { spread: DirectivityComparison[]; models: ModelInfo[]; warnings: Warning[] } {
  const asked = [...study.hazard.periods, ...leadingPeriods(structures)];
  const { spread, models } = directivitySpread(
    site,
    hazardPeriods(site, asked).filter((period) => asked.includes(period)),
    study.hazard.returnPeriods.filter((returnPeriod) => !unreachable(site, returnPeriod)),
  );
  return {
    spread,
    models,
    warnings: spread.length > 0 ? [FLING, ...pulseDirectionWarnings(site.setting)] : [],
  };
}
