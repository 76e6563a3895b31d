// What a study says of its site's hazard.
import type { ResolvedStudy } from './study.js';

/** Whether it lists earthquakes of its own. */
export const hasSources = ({ faults, background }: ResolvedStudy): boolean =>
  Boolean(faults?.length || background?.length);

export const hasUnreadHazard = ({ sourceFiles, hazard }: ResolvedStudy): boolean =>
  Boolean(sourceFiles?.length || hazard.officialFiles?.length);

/** Whether it says anything of the hazard, read or not. A database with no fault in reach leaves only its warning. */
export const hasHazard = (study: ResolvedStudy): boolean =>
  hasSources(study) ||
  hasUnreadHazard(study) ||
  Boolean(study.sourceWarnings?.length || study.hazard.officialCurves?.length);
