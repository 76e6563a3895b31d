import { evidenceWarnings, rangeWarnings } from '../../common/model.js';
import { assumption, type Warning } from '../../common/warnings.js';
import { PERIOD_RELATIONS } from '../../hazard/models/index.js';
import { exp } from '../../kernel/math.js';
import type { ResolvedScenario } from './settings.js';

const GENERAL = 'chioccarelli-iervolino-2010';
const BY_MECHANISM = {
  'strike-slip': 'esfahanian-strike-slip',
  'dip-slip': 'esfahanian-dip-slip',
  oblique: GENERAL,
} as const;

/** The median Tp of Esfahanian & Aghakouchak (2015), eq. 3 and Table 5. */
export function scenarioPulsePeriod({
  magnitude = NaN,
  mechanism,
  pulsePeriod,
  periodRelation,
}: ResolvedScenario): {
  pulsePeriod: number;
  warnings: Warning[];
} {
  if (pulsePeriod !== undefined) return { pulsePeriod, warnings: [] };
  const id = periodRelation ?? (mechanism ? BY_MECHANISM[mechanism] : GENERAL);
  const relation = PERIOD_RELATIONS[id];
  // Only the dispersion of the general relation is unconfirmed, and that is not used here.
  const warnings = [
    ...rangeWarnings(relation, 'magnitude', magnitude),
    ...(id === GENERAL ? [] : evidenceWarnings(relation)),
  ];
  if (mechanism === 'oblique' && !periodRelation) {
    const message = `Esfahanian and Aghakouchak's line for oblique faults is misprinted, so Tp is from ${relation.name}. Set periodRelation to esfahanian-oblique-refit for our refit, which rests mostly on Chi-Chi.`;
    warnings.push(assumption('oblique-pulse-period', message));
  }
  return { pulsePeriod: exp(relation.intercept + relation.slope * magnitude), warnings };
}
