import type { RunControl } from '../../batch/progress.js';
import type { Warning } from '../../common/warnings.js';
import type { SiteModel } from '../../hazard/integrals/site-model.js';
import type { ResolvedStudy } from '../schema/study.js';

/** What the stages of one assessment share. */
export interface Run extends RunControl {
  study: ResolvedStudy;
  model: SiteModel;
  warnings: Warning[];
}
