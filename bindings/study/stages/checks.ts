// The stage of `assess` that gives each structure's checks their verdicts.
import type { ModelInfo } from '../../common/model.js';
import type { Warning } from '../../common/warnings.js';
import type { UniformHazardSpectrum } from '../../hazard/results/uniform-hazard.js';
import type { DemandHazard } from '../../risk/consistent/demand-hazard.js';
import type { DemandMeasure } from '../../risk/subject.js';
import { allChecks, withCheckSpectrum } from '../checks/plan.js';
import type { CheckResult } from '../checks/result.js';
import { judgeCheck, type CheckedStructure, type SiteDemand } from '../checks/verdict.js';
import type { ResolvedStudy } from '../schema/study.js';
import { directivityRatio } from './code-spectrum.js';
import { medianDrifts } from './collapse-alarms.js';
import type { AssessedDrifts } from './frame.js';
import { staticBasis } from './static.js';
import type { SolvedTarget } from './targets.js';

/** What the earlier stages found for one structure. */
export interface SiteFindings {
  /** Those of the return periods that the hazard reaches. */
  spectra: readonly UniformHazardSpectrum[];
  /** These three are in the order of the study's return periods. */
  targets: readonly SolvedTarget[];
  demandHazard?: DemandHazard | null;
  drifts?: readonly AssessedDrifts[];
}

function fromDemandHazard(curve: DemandHazard, index: number, isOfficial: boolean): SiteDemand['simulated'] {
  const at = curve.returnPeriods[index];
  const demands = (isOfficial ? (['nearSource', 'ordinary'] as const) : (['nearSource'] as const)).flatMap(
    (kind) => {
      const beyond = at.beyondCollapse[kind] || (curve[kind].at(-1) ?? 0) * at.returnPeriod >= 1;
      return at[kind] ?? (beyond ? Infinity : []);
    },
  );
  return mostDemanding(curve.demand, demands);
}

/** A frame with too few records for a curve still has its medians. */
const fromMedianDrifts = ({ simulated }: AssessedDrifts): SiteDemand['simulated'] =>
  mostDemanding('storey-drift', medianDrifts(simulated));

function mostDemanding(measure: DemandMeasure, demands: readonly number[]): SiteDemand['simulated'] {
  const most = Math.max(...demands);
  return demands.length > 0 ? { measure, demand: Number.isFinite(most) ? most : null } : undefined;
}

function siteDemand(study: ResolvedStudy, findings: SiteFindings, years: number): SiteDemand {
  const { spectra, targets, demandHazard, drifts } = findings;
  const index = study.hazard.returnPeriods.indexOf(years);
  const spectrum = spectra.find(({ returnPeriod }) => returnPeriod === years);
  const isOfficial = study.hazard.officialCurves !== undefined;
  return {
    // A return period outside the official curves has no target, and must not pass for want of one.
    target: spectrum || isOfficial ? targets[index] : undefined,
    directivity: spectrum && study.faults?.length ? directivityRatio(spectrum) : undefined,
    simulated: demandHazard
      ? fromDemandHazard(demandHazard, index, isOfficial)
      : drifts && fromMedianDrifts(drifts[index]),
  };
}

export function judgeChecks(
  study: ResolvedStudy,
  structure: CheckedStructure,
  findings?: SiteFindings,
): { checks: CheckResult[]; warnings: Warning[] } {
  const judged = (structure.checks ?? []).map((check) => {
    const years = check.returnPeriod;
    return judgeCheck(study, structure, check, findings && years ? siteDemand(study, findings, years) : {});
  });
  return { checks: judged.map(({ result }) => result), warnings: judged.flatMap(({ warnings }) => warnings) };
}

/** The models behind the study's static procedures and those of its checks, and what must be said of them once. */
export function procedureBasis(study: ResolvedStudy): { models: ModelInfo[]; warnings: Warning[] } {
  const own = allChecks(study).filter(({ spectrum }) => spectrum);
  const bases = [study, ...own.map((check) => withCheckSpectrum(study, check))].map(staticBasis);
  const warnings = new Map(bases.flatMap((basis) => basis.warnings).map((item) => [item.message, item]));
  return { models: [...new Set(bases.flatMap(({ models }) => models))], warnings: [...warnings.values()] };
}
