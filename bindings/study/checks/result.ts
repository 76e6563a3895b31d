import type { StaticProcedure } from '../../demand/static/settings.js';
import type { DemandMeasure } from '../../risk/subject.js';

/**
 * Where a demand comes from. `near-source` and `official-hazard` are targets of the coefficient method at the check's
 * return period, and `response-history` is the structure's own demand against return period.
 */
export type CheckBasis =
  'code-spectrum' | 'code-spectrum-with-directivity' | 'official-hazard' | 'near-source' | 'response-history';

/** One estimate of a check's demand. */
export interface CheckDemand {
  basis: CheckBasis;
  /** Under a code spectrum: the procedure that gave the most. */
  procedure?: StaticProcedure;
  /** In the check's measure; null where the structure gives way first, or a model ends. */
  demand: number | null;
}

/** The verdict on one of a structure's checks. It is after a code, and claims no compliance with it. */
export interface CheckResult {
  name: string;
  /** What `limit` and the demands measure. */
  measure: DemandMeasure;
  limit: number;
  /** Years. */
  returnPeriod: number | null;
  /** The largest of `demands`; null if any of them is. */
  demand: number | null;
  /** The demand over the limit. */
  ratio: number | null;
  /** False also where there is no demand, or the procedure behind it is not permitted. */
  passes: boolean;
  governedBy: CheckBasis;
  demands: CheckDemand[];
  /** What the verdict must be read with. */
  notes: string[];
}
