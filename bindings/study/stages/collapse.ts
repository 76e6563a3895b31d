// The stage of `assess` that traces every structure's IDA curves and turns them into risks.
import type { StartPlan } from '../../batch/plans.js';
import { mapWithProgress } from '../../batch/progress.js';
import { within } from '../../common/errors.js';
import type { ModelInfo } from '../../common/model.js';
import { warning, warningsAt, type Warning } from '../../common/warnings.js';
import { hazardAt } from '../../hazard/integrals/period-hazard.js';
import { bakerJayaram2008 } from '../../hazard/models/baker-jayaram-2008.js';
import type { Motion } from '../../pulse/suite.js';
import { shapeModels } from '../../risk/adjustments.js';
import { intensityPeriods, spectralShape } from '../../risk/consistent/capacities.js';
import type { DemandHazard } from '../../risk/consistent/demand-hazard.js';
import { hazardConsistentMethod } from '../../risk/consistent/limit-state.js';
import { siteHazards, type SiteHazards } from '../../risk/consistent/spread.js';
import {
  hasSpectra,
  NO_SOURCES,
  noRisk,
  risksFromCurves,
  type StructureRisk,
} from '../../risk/consistent/structure.js';
import type { RecordIda } from '../../risk/ida.js';
import { kamaris2015 } from '../../risk/pulse-capacity.js';
import type { IdaTrace } from '../../risk/trace.js';
import { traceAll } from '../portfolio.js';
import { buildDynamicModel, type DynamicModel } from '../structures/dynamic-model.js';
import type { PreparedStructure } from '../structures/prepare.js';
import { whyNoHazard, type StudyContext } from './context.js';
import { assessCollapse, type CollapseAssessment } from './limit-states.js';

/** A structure's risks, or the note that says why it has none. */
export interface CollapseOutcome {
  collapse: CollapseAssessment | null;
  collapseNote: string | null;
  demandHazard: DemandHazard | null;
  warnings: Warning[];
}

function notAnalysed(reason: string, ...warnings: Warning[]): CollapseOutcome {
  return {
    collapse: null,
    collapseNote: `There is no collapse analysis, because ${reason}`,
    demandHazard: null,
    warnings,
  };
}

/** The model to shake, or the outcome of a structure that is not shaken. */
function planAnalysis(
  { study, site }: StudyContext,
  structure: PreparedStructure,
  motions: readonly Motion[],
): DynamicModel | CollapseOutcome {
  const model = buildDynamicModel(study, structure);
  if (typeof model === 'string') return notAnalysed(model);
  const reason = whyNoHazard(site, model.subject.period);
  if (reason) {
    const message = `${structure.name} has no collapse risk, because ${reason}`;
    return notAnalysed(reason, warning('collapse-unavailable', message));
  }
  return motions.length > 0 ? model : notAnalysed('there are no motions to run.');
}

/** The part of a structure's risk that needs no IDA curve. */
function averagedHazards({ site }: StudyContext, { subject }: DynamicModel): SiteHazards | undefined {
  return hasSpectra(site)
    ? siteHazards(site, intensityPeriods(subject, site).periods, subject.period)
    : undefined;
}

/** Those of so many structures are worked out while the curves are being traced. More would only fill the memory. */
const HAZARDS_AHEAD = 4;

function consistentRisks(
  { study, site }: StudyContext,
  { subject, settings }: DynamicModel,
  motions: readonly Motion[],
  traces: readonly IdaTrace[],
  hazards: SiteHazards | undefined,
): StructureRisk {
  if (!hazards)
    return { collapse: null, limitStates: [], demandHazard: null, warnings: [noRisk(NO_SOURCES)] };
  const { periods, warnings } = intensityPeriods(subject, site);
  const curves = motions.map(({ record, recording }, i) => ({
    trace: traces[i],
    shape: spectralShape(record, periods, subject.period),
    recording,
  }));
  const { returnPeriods } = study.hazard;
  const risks = risksFromCurves(site, { subject, hazards, curves, settings, returnPeriods });
  return { ...risks, warnings: [...risks.warnings, ...warnings] };
}

/** Starts the IDA curves. The function that it gives turns them into risks, in the order of the structures. */
export function startCollapseRisks(
  context: StudyContext,
  structures: readonly PreparedStructure[],
  motions: readonly Motion[],
  start: StartPlan,
): () => Promise<CollapseOutcome[]> {
  const { site, control } = context;
  const plans = structures.map((structure) => planAnalysis(context, structure, motions));
  const models = plans.filter((plan) => 'subject' in plan);
  const tracing = start(traceAll(models, motions));
  const outcome = (
    plan: (typeof plans)[number],
    i: number,
    traces: RecordIda[][],
    hazards?: SiteHazards,
  ): CollapseOutcome => {
    if (!('subject' in plan)) return plan;
    const { name } = structures[i];
    const own = traces[models.indexOf(plan)];
    return within(name, () => {
      const consistent = consistentRisks(
        context,
        plan,
        motions,
        own,
        hazards ?? averagedHazards(context, plan),
      );
      const hazard = hazardAt(site, plan.subject.period);
      const hasSources = site.sources.length > 0;
      const { collapse, warnings } = assessCollapse(hazard, plan, motions, own, { hasSources, consistent });
      const { demandHazard } = consistent;
      return { collapse, collapseNote: null, demandHazard, warnings: warningsAt(name, warnings) };
    });
  };
  return async () => {
    const ahead = plans
      .slice(0, HAZARDS_AHEAD)
      .map((plan, i) =>
        'subject' in plan ? within(structures[i].name, () => averagedHazards(context, plan)) : undefined,
      );
    const traces = await tracing();
    return mapWithProgress(
      'Risks',
      plans,
      (plan, i) => outcome(plan, i, traces, ahead[i]),
      models.length > 0 ? control : {},
    );
  };
}

export function riskModels(outcomes: readonly CollapseOutcome[]): ModelInfo[] {
  const models = outcomes.flatMap(({ collapse, demandHazard }) => {
    if (!collapse) return [];
    const states = [collapse.settings, ...collapse.settings.limitStates];
    return [
      ...(demandHazard ? [hazardConsistentMethod, bakerJayaram2008] : []),
      kamaris2015,
      ...states.flatMap(({ spectralShape }) => shapeModels(spectralShape)),
    ];
  });
  return [...new Set(models)];
}
