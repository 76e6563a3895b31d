import { runPlan } from '../../batch/plans.js';
import { NearfaultError } from '../../common/errors.js';
import { rounded } from '../../common/format.js';
import { planWithin } from '../../common/jobs/plan.js';
import type { ModelInfo } from '../../common/model.js';
import { assumption, type WarningCode } from '../../common/warnings.js';
import { bakerJayaram2008 } from '../../hazard/models/baker-jayaram-2008.js';
import { baker2007 } from '../../pulse/baker-2007.js';
import { shahiBaker2014 } from '../../pulse/shahi-baker-2014.js';
import { classifyRecords, type Motion, type Suite } from '../../pulse/suite.js';
import type { Accelerogram } from '../../record/record.js';
import { dabaghiDerKiureghian2018 } from '../../record/synthetic/dabaghi-der-kiureghian-2018.js';
import { jayaram2011 } from '../../selection/jayaram-2011.js';
import { selectFrom } from '../../selection/select.js';
import { studyMetadata } from '../demand-models.js';
import { structureCapacity } from '../structures/capacity.js';
import { prepareStructure } from '../structures/prepare.js';
import { whyNoHazard, type StudyContext } from './context.js';
import type { ResolvedStudy } from '../schema/study.js';
import { syntheticSuite } from './synthetic-suite.js';

/** The published models that made or classified these motions. */
export function motionModels(motions: readonly Motion[]): ModelInfo[] {
  const classifiers = motions.map(({ verdict }) =>
    verdict.method === 'baker-2007' ? baker2007 : shahiBaker2014,
  );
  return [
    ...new Set(classifiers),
    ...(motions.some(({ verdict }) => verdict.synthetic) ? [dabaghiDerKiureghian2018] : []),
    ...(motions.some(({ verdict }) => verdict.selected) ? [jayaram2011, bakerJayaram2008] : []),
  ];
}

/** The period and return period of a selection: as asked, or else the first structure's and the study's longest. */
export function selectionTarget(
  { structures, hazard }: ResolvedStudy,
  asked: { period?: number; returnPeriod?: number },
): { period: number; returnPeriod: number } {
  if (asked.period === undefined && structures.length === 0)
    throw new NearfaultError('invalid-study', 'a selection needs a period, or a structure to take it from');
  return {
    period: asked.period ?? structureCapacity(prepareStructure(structures[0])).pushover.period,
    returnPeriod: asked.returnPeriod ?? Math.max(...hazard.returnPeriods),
  };
}

/** What a library holds besides the selected set is no news. */
const UNUSED: readonly WarningCode[] = ['record-skipped', 'duplicate-record'];

/** The set that the study's `records.select` picks from its classified records. */
async function selectedSuite(
  { study, site, control }: StudyContext,
  library: Suite,
  periods: readonly number[],
  settings: NonNullable<ResolvedStudy['records']['select']>,
): Promise<Suite> {
  const period = settings.period ?? periods.find((own) => !whyNoHazard(site, own));
  if (period === undefined) return { motions: [], warnings: library.warnings };
  const request = {
    ...settings,
    ...selectionTarget(study, { ...settings, period }),
    conventions: study.conventions,
  };
  const { overrides } = study.records;
  const offered = {
    motions: library.motions,
    recordNames: new Set<string>(),
    metadata: studyMetadata(study),
    overrides,
  };
  const { motions, warnings } = await runPlan(
    planWithin('records.select', selectFrom(site, offered, request)),
    control,
  );
  const note = `${motions.length} of the library's ${library.motions.length} motions were selected, for ${rounded(request.period)} s and ${request.returnPeriod} years; they serve every structure and return period.`;
  return {
    motions: motions.flatMap((motion) =>
      motion ? [{ ...motion, verdict: { ...motion.verdict, selected: true } }] : [],
    ),
    warnings: [
      assumption('one-selection', note),
      ...warnings,
      ...library.warnings.filter(({ code }) => !UNUSED.includes(code)),
    ],
  };
}

/** The study's records, classified and perhaps selected; or a synthetic suite for its site if it has none. */
export async function motionsFor(
  context: StudyContext,
  records: readonly Accelerogram[],
  structures: readonly { capacity: { period: number } }[],
): Promise<Suite> {
  const { study, site, control } = context;
  const { synthetic, select } = study.records;
  const periods = structures.map(({ capacity }) => capacity.period);
  if (records.length === 0 && !select && synthetic && periods.some((period) => !whyNoHazard(site, period)))
    return syntheticSuite(site, synthetic, control);
  const suite = await runPlan(classifyRecords(records, study.records), control);
  return select ? selectedSuite(context, suite, periods, select) : suite;
}
