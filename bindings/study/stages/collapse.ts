// The stage of `assess` that traces every structure's IDA curves and turns them into risks.
import { mapWithProgress } from '../../batch/progress.js';
import { mapStream } from '../../batch/schedule.js';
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
import {
  hasSpectra,
  NO_SOURCES,
  noRisk,
  risksFromCurves,
  type StructureRisk,
} from '../../risk/consistent/structure.js';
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

function consistentRisks(
  { study, site }: StudyContext,
  { subject, settings }: DynamicModel,
  motions: readonly Motion[],
  traces: readonly IdaTrace[],
): StructureRisk {
  if (!hasSpectra(site))
    return { collapse: null, limitStates: [], demandHazard: null, warnings: [noRisk(NO_SOURCES)] };
  const { periods, warnings } = intensityPeriods(subject, site);
  const curves = motions.map(({ record, recording }, i) => ({
    trace: traces[i],
    shape: spectralShape(record, periods, subject.period),
    recording,
  }));
  const { returnPeriods } = study.hazard;
  const risks = risksFromCurves(site, { subject, periods, curves, settings, returnPeriods });
  return { ...risks, warnings: [...risks.warnings, ...warnings] };
}

/** In the order of the structures. */
export async function collapseRisks(
  context: StudyContext,
  structures: readonly PreparedStructure[],
  motions: readonly Motion[],
): Promise<CollapseOutcome[]> {
  const { site, control } = context;
  const plans = structures.map((structure) => planAnalysis(context, structure, motions));
  const models = plans.filter((plan) => 'subject' in plan);
  const records = mapStream(motions, ({ record }) => record);
  const traces = await traceAll(models, records, control);
  const outcome = (plan: (typeof plans)[number], i: number): CollapseOutcome => {
    if (!('subject' in plan)) return plan;
    const { name } = structures[i];
    const own = traces[models.indexOf(plan)];
    return within(name, () => {
      const consistent = consistentRisks(context, plan, motions, own);
      const hazard = hazardAt(site, plan.subject.period);
      const hasSources = site.sources.length > 0;
      const { collapse, warnings } = assessCollapse(hazard, plan, motions, own, { hasSources, consistent });
      const { demandHazard } = consistent;
      return { collapse, collapseNote: null, demandHazard, warnings: warningsAt(name, warnings) };
    });
  };
  return models.length > 0 ? mapWithProgress('Risks', plans, outcome, control) : plans.map(outcome);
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
