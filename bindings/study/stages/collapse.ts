// The stage of `assess` that traces every structure's IDA curves and turns them into risks.
import { mapStream } from '../../batch/schedule.js';
import { within } from '../../common/errors.js';
import type { ModelInfo } from '../../common/model.js';
import { warning, warningsAt, type Warning } from '../../common/warnings.js';
import { hazardAt } from '../../hazard/integrals/period-hazard.js';
import type { Motion } from '../../pulse/suite.js';
import { shapeModels } from '../../risk/adjustments.js';
import { kamaris2015 } from '../../risk/pulse-capacity.js';
import { traceAll } from '../portfolio.js';
import { buildDynamicModel, type DynamicModel } from '../structures/dynamic-model.js';
import type { PreparedStructure } from '../structures/prepare.js';
import { whyNoHazard, type StudyContext } from './context.js';
import { assessCollapse, type CollapseAssessment } from './limit-states.js';

/** A structure's risks, or the note that says why it has none. */
export interface CollapseOutcome {
  collapse: CollapseAssessment | null;
  collapseNote: string | null;
  warnings: Warning[];
}

function notAnalysed(reason: string, ...warnings: Warning[]): CollapseOutcome {
  return { collapse: null, collapseNote: `There is no collapse analysis, because ${reason}`, warnings };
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
  return plans.map((plan, i) => {
    if (!('subject' in plan)) return plan;
    const { name } = structures[i];
    const { collapse, warnings } = within(name, () => {
      const hazard = hazardAt(site, plan.subject.period);
      return assessCollapse(hazard, plan, motions, traces[models.indexOf(plan)], site.sources.length > 0);
    });
    return { collapse, collapseNote: null, warnings: warningsAt(name, warnings) };
  });
}

export function riskModels(outcomes: readonly CollapseOutcome[]): ModelInfo[] {
  return [
    ...new Set(
      outcomes.flatMap(({ collapse }) =>
        collapse ? [kamaris2015, ...shapeModels(collapse.settings.spectralShape)] : [],
      ),
    ),
  ];
}
