// An assessment from code spectra alone: a capacity curve and a spectrum are enough for a verdict.
import { modelInfo } from '../common/model.js';
import { assumption, warning, warningsAt, type Warning } from '../common/warnings.js';
import type { AssessedStructure, Findings } from './assessment.js';
import type { ResolvedStudy } from './schema/study.js';
import { judgeChecks, procedureBasis } from './stages/checks.js';
import { describeFrame } from './stages/frame.js';
import { staticResults } from './stages/static.js';
import { structureCapacity } from './structures/capacity.js';
import type { PreparedStructure } from './structures/prepare.js';

const NO_HAZARD = 'the study has no faults or official curves.';

function assessStructure(
  study: ResolvedStudy,
  prepared: PreparedStructure,
): { structure: AssessedStructure; warnings: Warning[] } {
  const { name, frame } = prepared;
  const { pushover: capacity, warnings: own } = structureCapacity(prepared);
  const procedures = staticResults(study, name, capacity);
  const { checks, warnings } = judgeChecks(study, {
    ...prepared,
    capacity,
    staticTargets: procedures.results,
  });
  const structure = {
    name,
    capacity,
    targetDisplacements: [],
    staticTargets: procedures.results,
    predictedIda: null,
    predictedIdaNote: `There are no predicted IDA curves: ${NO_HAZARD}`,
    collapse: null,
    collapseNote: `There is no collapse analysis, because ${NO_HAZARD}`,
    checks,
    ...(frame && { frame: { ...describeFrame(frame), drifts: [] } }),
  };
  return { structure, warnings: [...warningsAt(name, own), ...procedures.warnings, ...warnings] };
}

export function assessWithoutHazard(
  study: ResolvedStudy,
  structures: readonly PreparedStructure[],
  given: { records: readonly unknown[]; warnings: readonly Warning[] },
): Findings {
  const assessed = structures.map((structure) => assessStructure(study, structure));
  const { models, warnings } = procedureBasis(study);
  const message = `Neither directivity nor the risk of collapse is assessed, because ${NO_HAZARD} Near a fault, a code spectrum alone can understate the demand.`;
  return {
    hazard: { curves: [], uniformHazard: [], spectra: [] },
    structures: assessed.map(({ structure }) => structure),
    records: [],
    models: models.map(modelInfo),
    warnings: [
      assumption('no-hazard', message, 'caution'),
      ...given.warnings,
      ...(given.records.length > 0
        ? [warning('record-skipped', `The records are not used, because ${NO_HAZARD}`)]
        : []),
      ...assessed.flatMap((one) => one.warnings),
      ...warnings,
    ],
  };
}
