import { mapWithProgress, type RunControl } from '../batch/progress.js';
import type { ModelInfo } from '../common/model.js';
import { baker2007 } from '../pulse/baker-2007.js';
import type { RecordJudgements } from '../pulse/overrides.js';
import { shahiBaker2014 } from '../pulse/shahi-baker-2014.js';
import { joinSuites, motionsOf, usableRecords, type Motion, type Suite } from '../pulse/suite.js';
import { groupRecords } from '../record/pair.js';
import type { Accelerogram } from '../record/record.js';
import { dabaghiDerKiureghian2018 } from '../record/synthetic/dabaghi-der-kiureghian-2018.js';
import type { AssessedStructure } from './assessment.js';
import type { Run } from './run.js';
import { syntheticSuite } from './synthetic-suite.js';

export async function classifyRecords(
  records: readonly Accelerogram[],
  judgements: RecordJudgements,
  control: RunControl,
): Promise<Suite> {
  const { records: usable, warnings } = usableRecords(records, judgements);
  const recordings = groupRecords(usable);
  return joinSuites(
    await mapWithProgress(
      'Finding pulses',
      recordings,
      (recording) => motionsOf(recording, judgements.overrides),
      control,
    ),
    warnings,
  );
}

/** The published models that made or classified these motions. */
export function motionModels(motions: readonly Motion[]): ModelInfo[] {
  const classifiers = motions.map(({ verdict }) =>
    verdict.method === 'baker-2007' ? baker2007 : shahiBaker2014,
  );
  return [
    ...new Set(classifiers),
    ...(motions.some(({ verdict }) => verdict.synthetic) ? [dabaghiDerKiureghian2018] : []),
  ];
}

/** The study's records, classified; or a synthetic suite for the structures' targets if it has none. */
export async function motionsFor(
  run: Run,
  records: readonly Accelerogram[],
  structures: readonly AssessedStructure[],
): Promise<Suite> {
  const { synthetic } = run.study.records;
  const splits = structures.flatMap(({ targetDisplacements }) =>
    targetDisplacements.flatMap((target) => target.disaggregation ?? []),
  );
  return records.length === 0 && synthetic && splits.length > 0
    ? syntheticSuite(splits, run.model.site.vs30, synthetic, run)
    : classifyRecords(records, run.study.records, run);
}
