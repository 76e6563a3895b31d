import { mapStream } from '../../batch/schedule.js';
import { within } from '../../common/errors.js';
import type { ModelInfo } from '../../common/model.js';
import { warningsAt } from '../../common/warnings.js';
import { hazardAt } from '../../hazard/integrals/period-hazard.js';
import type { Motion } from '../../pulse/suite.js';
import { shapeModels } from '../../risk/adjustments.js';
import { kamaris2015 } from '../../risk/pulse-capacity.js';
import type { AssessedStructure } from '../assessment.js';
import { assessCollapse } from './limit-states.js';
import { buildDynamicModel } from '../structures/dynamic-model.js';
import { traceAll } from '../portfolio.js';
import type { Run } from './run.js';

/** Fills in each structure's `collapse`, or the note that says why there is none. */
export async function addCollapse(
  run: Run,
  structures: readonly AssessedStructure[],
  motions: readonly Motion[],
): Promise<void> {
  const cases = structures.flatMap((structure, index) => {
    const model = buildDynamicModel(run.study, run.study.structures[index]);
    if (typeof model !== 'string' && motions.length > 0) return { structure, model };
    structure.collapseNote = `There is no collapse analysis, because ${typeof model === 'string' ? model : 'there are no motions to run.'}`;
    return [];
  });
  const traces = await traceAll(
    cases.map(({ model }) => model),
    mapStream(motions, ({ record }) => record),
    run,
  );
  // A frame's own warnings came with its capacity curve.
  const known = new Set(run.warnings.map(({ message }) => message));
  cases.forEach(({ structure, model }, i) => {
    const { collapse, warnings } = within(structure.name, () =>
      assessCollapse(
        hazardAt(run.model, model.subject.period),
        model,
        motions,
        traces[i],
        run.model.sources.length > 0,
      ),
    );
    structure.collapse = collapse;
    run.warnings.push(...warningsAt(structure.name, warnings).filter(({ message }) => !known.has(message)));
  });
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
