import type { RunControl } from '../../batch/progress.js';
import { orRefusal } from '../../common/errors.js';
import { hazardAt } from '../../hazard/integrals/period-hazard.js';
import type { SiteModel } from '../../hazard/integrals/site-model.js';
import type { ResolvedStudy } from '../schema/study.js';

/** What every stage of one assessment reads. A stage changes nothing: it returns its results and its warnings. */
export interface StudyContext {
  readonly study: ResolvedStudy;
  readonly site: SiteModel;
  readonly control: RunControl;
}

/** Why the site has no hazard at a period, if it has none. */
export function whyNoHazard(site: SiteModel, period: number): string | undefined {
  const hazard = orRefusal(() => hazardAt(site, period));
  return typeof hazard === 'string' ? `the hazard does not cover its period (${hazard}).` : undefined;
}
