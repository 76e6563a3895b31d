// The stage of `assess` that needs no records: target displacements by the coefficient method.
import { orRefusal, within } from '../../common/errors.js';
import { warning, warningsAt, type Warning } from '../../common/warnings.js';
import type { Method } from '../../demand/coefficient-method.js';
import { modelSpread, type ModelTarget } from '../../demand/spread.js';
import { missingTarget, targetAt, type TargetDisplacement } from '../../demand/target-displacement.js';
import type { SiteModel } from '../../hazard/integrals/site-model.js';
import { unreachable } from '../../hazard/results/uniform-hazard.js';
import type { ResolvedPushover } from '../../structure/pushover/schema.js';
import { studyRatios } from '../demand-models.js';
import { whyNoHazard, type StudyContext } from './context.js';

export type SolvedTarget = TargetDisplacement & { spread: ModelTarget[] };

export const targetLabel = (name: string, returnPeriod: number): string => `${name}, ${returnPeriod} years`;

const unsolved = (returnPeriod: number): SolvedTarget => ({ ...missingTarget(returnPeriod), spread: [] });

function solveAt(
  site: SiteModel,
  method: Method,
  returnPeriod: number,
): { target: SolvedTarget; warnings: Warning[] } {
  // The hazard's own warning explains this one.
  if (unreachable(site, returnPeriod)) return { target: unsolved(returnPeriod), warnings: [] };
  // The idealised curve can have a longer period than the structure, beyond the end of the hazard.
  const solved = orRefusal(() => targetAt(site, method, returnPeriod));
  if (typeof solved === 'string') {
    const message = `there is no target at the period of the idealised curve (${solved}).`;
    return { target: unsolved(returnPeriod), warnings: [warning('target-unavailable', message)] };
  }
  return { ...solved, target: { ...solved.target, spread: modelSpread(solved.target, method.ratios) } };
}

/** One structure's targets, in the order of the study's return periods. */
export function solveTargets(
  { study, site }: StudyContext,
  name: string,
  pushover: ResolvedPushover,
): { targets: SolvedTarget[]; warnings: Warning[] } {
  const { returnPeriods } = study.hazard;
  const reason = whyNoHazard(site, pushover.period);
  if (reason) {
    const message = `${name} cannot be assessed at this site, because ${reason}`;
    return { targets: returnPeriods.map(unsolved), warnings: [warning('target-unavailable', message)] };
  }
  const method = { pushover, ratios: studyRatios(study, site.site.vs30) };
  const solved = returnPeriods.map((years) => within(name, () => solveAt(site, method, years)));
  return {
    targets: solved.map(({ target }) => target),
    warnings: solved.flatMap(({ warnings }, i) => warningsAt(targetLabel(name, returnPeriods[i]), warnings)),
  };
}
