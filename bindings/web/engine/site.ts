// What follows the site: worked out by the same steps as in `assess`, for one structure and one return period.
import { within } from '../../common/errors.js';
import { percent, rounded } from '../../common/format.js';
import { unitName } from '../../common/shown-units.js';
import { mergeWarnings, warningsAt } from '../../common/warnings.js';
import { targetAt, type TargetDisplacement } from '../../demand/target-displacement.js';
import { hazardAt } from '../../hazard/integrals/period-hazard.js';
import { computeHazard, type UniformHazardOrdinate } from '../../hazard/results/site-hazard.js';
import type { Disaggregation } from '../../hazard/results/disaggregation.js';
import { buildSiteModel, type SiteModel } from '../../hazard/integrals/site-model.js';
import { hazardPeriods, reachableSpectra, unreachable } from '../../hazard/results/uniform-hazard.js';
import { displacementText, displacementWords, fixed, increase } from '../../report/answer.js';
import { pushoverFigure } from '../../report/figures/demand.js';
import {
  disaggregationFigures,
  hazardCurveFigure,
  pulsePeriodFigure,
  uniformHazardFigure,
} from '../../report/figures/hazard.js';
import { structureCapacity, type Capacity } from '../../study/structures/capacity.js';
import { prepareStructure } from '../../study/structures/prepare.js';
import { studyRatios } from '../../study/demand-models.js';
import { faultsAloneWarnings, hazardSetting } from '../../study/stages/hazard.js';
import type { ResolvedStructure, ResolvedStudy } from '../../study/schema/study.js';
import type { Html } from './protocol.js';
import { drawn, rememberLast, type Reading, type View } from './view.js';

export interface SiteOptions {
  study: ResolvedStudy;
  /** The index of a structure, if the study has any. */
  structure: number;
  /** Years. */
  returnPeriod: number;
  /** While the site is dragged, a hazard that is slow to integrate is only estimated. */
  isMoving?: boolean;
}

/** Of a study with no structure and no periods, s. */
const USUAL_PERIOD = 1;

/** A frame is pushed once, not at every move of the site. */
export const lastCapacity = rememberLast((structure: ResolvedStructure) =>
  structureCapacity(prepareStructure(structure)),
);

function shownStructure({ study, structure }: SiteOptions): {
  period: number;
  capacity?: Capacity;
} {
  const capacity = study.structures[structure] && lastCapacity(study.structures[structure]);
  return { capacity, period: capacity?.pushover.period ?? study.hazard.periods[0] ?? USUAL_PERIOD };
}

function against(
  value: number | null,
  base: number | null,
  shown: string,
  baseline: string,
): string | undefined {
  if (base === null) return undefined;
  return value === null ? `${shown} ${baseline}` : `${increase(value, base)} on ${shown} ${baseline}`;
}

function siteReadings(
  { period, nearSource, classical, pulseProbability, meanPulsePeriod }: UniformHazardOrdinate,
  target: TargetDisplacement | undefined,
  isOfficial: boolean,
): Reading[] {
  const [design, ordinary] = [target?.nearSource ?? null, target?.ordinary ?? null];
  return [
    {
      label: `Near-source Sa(${rounded(period)} s)`,
      value: fixed(nearSource, 3),
      unit: 'g',
      note: against(nearSource, classical, `${fixed(classical, 3)} g`, isOfficial ? 'official' : 'classical'),
    },
    {
      label: 'Probability of a pulse',
      value: pulseProbability === null ? null : percent(pulseProbability),
      note: 'given that Sa',
    },
    { label: 'Mean pulse period', value: fixed(meanPulsePeriod, 2), unit: 's' },
    {
      label: 'Target displacement',
      value: displacementText(design),
      unit: unitName('displacement'),
      note: against(design, ordinary, displacementWords(ordinary ?? 0), 'ordinary'),
    },
  ];
}

/** The target has the same one, unless the structure's period has moved. */
function splitAt(
  model: SiteModel,
  { period, nearSource }: UniformHazardOrdinate,
  target: TargetDisplacement | undefined,
): Disaggregation | undefined {
  if (target?.disaggregation?.period === period) return target.disaggregation;
  if (nearSource === null || model.sources.length === 0) return undefined;
  return hazardAt(model, period).disaggregate(nearSource, 'occurrence');
}

export function siteView(options: SiteOptions): View & { period: number } {
  const { study, structure, returnPeriod, isMoving } = options;
  const model = buildSiteModel(hazardSetting(study), { isRough: isMoving });
  const { period, capacity } = shownStructure(options);
  const { levels, fractiles, officialCurves } = study.hazard;
  const grid = { periods: [period], returnPeriods: [returnPeriod], levels, fractiles };
  const hazard = computeHazard(model, grid);
  const name = study.structures[structure]?.name;
  const solved =
    capacity && !unreachable(model, returnPeriod)
      ? within(name, () =>
          targetAt(
            model,
            { pushover: capacity.pushover, ratios: studyRatios(study, model.site.vs30) },
            returnPeriod,
          ),
        )
      : undefined;
  const split = splitAt(model, hazard.uniformHazard[0], solved?.target);
  return {
    period,
    readings: siteReadings(hazard.uniformHazard[0], solved?.target, officialCurves !== undefined),
    figures: drawn(
      hazardCurveFigure({ ...hazard.curves[0], period: Number(rounded(period)) }, [returnPeriod]),
      split && pulsePeriodFigure(split),
      capacity &&
        solved &&
        pushoverFigure(capacity.pushover, { ...solved.target, spread: [], simulated: null }),
    ),
    warnings: mergeWarnings(
      hazard.warnings,
      faultsAloneWarnings(study, model),
      warningsAt(name, [...(capacity?.warnings ?? []), ...(solved?.warnings ?? [])]),
    ),
  };
}

/** The slower figures, drawn once the site has come to rest. */
export function siteDetails(options: SiteOptions): { figures: Html[] } {
  const { study, returnPeriod } = options;
  const model = buildSiteModel(hazardSetting(study));
  if (unreachable(model, returnPeriod)) return { figures: [] };
  const [spectrum] = reachableSpectra(model, hazardPeriods(model, study.hazard.periods), [returnPeriod]);
  const hazard = hazardAt(model, shownStructure(options).period);
  const split =
    model.sources.length > 0 && hazard.disaggregate(hazard.level('nearSource', returnPeriod), 'occurrence');
  return {
    figures: drawn(
      uniformHazardFigure(spectrum, study.hazard.officialCurves !== undefined),
      ...(split ? disaggregationFigures(split) : []),
    ),
  };
}
