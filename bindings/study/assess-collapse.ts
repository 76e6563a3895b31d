import { mapWithProgress } from '../batch/progress.js';
import { within } from '../common/errors.js';
import type { ModelInfo } from '../common/model.js';
import { warningsAt } from '../common/warnings.js';
import { hazardAt } from '../hazard/period-hazard.js';
import type { Motion } from '../pulse/suite.js';
import { shapeModels } from '../risk/adjustments.js';
import { traceRecord } from '../risk/ida.js';
import { kamaris2015 } from '../risk/pulse-capacity.js';
import type { AssessedStructure } from './assessment.js';
import { assessCollapse } from './collapse.js';
import { dynamicModelOf } from './dynamic-model.js';
import type { Run } from './run.js';

/** Fills in `collapse`, or the note that says why there is none. */
export async function addCollapse(
  run: Run,
  structure: AssessedStructure,
  index: number,
  motions: readonly Motion[],
): Promise<void> {
  const model = dynamicModelOf(run.study, run.study.structures[index]);
  if (typeof model === 'string' || motions.length === 0) {
    structure.collapseNote = `There is no collapse analysis, because ${typeof model === 'string' ? model : 'there are no motions to run.'}`;
    return;
  }
  const { name } = structure;
  const traces = await mapWithProgress(
    `IDA of ${name}`,
    motions,
    ({ record }) => traceRecord(model.subject, record, model.settings),
    run,
  );
  const { collapse, warnings } = within(name, () =>
    assessCollapse(
      hazardAt(run.model, model.subject.period),
      model,
      motions,
      traces,
      run.model.sources.length > 0,
    ),
  );
  structure.collapse = collapse;
  // A frame's own warnings came with its capacity curve.
  const known = new Set(run.warnings.map(({ message }) => message));
  run.warnings.push(...warningsAt(name, warnings).filter(({ message }) => !known.has(message)));
}

export function riskModels(structures: readonly AssessedStructure[]): ModelInfo[] {
  return [
    ...new Set(
      structures.flatMap(({ collapse }) =>
        collapse ? [kamaris2015, ...shapeModels(collapse.settings.spectralShape)] : [],
      ),
    ),
  ];
}
