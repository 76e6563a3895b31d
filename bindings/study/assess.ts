import * as z from 'zod';
import { withBackground, type StartPlan } from '../batch/plans.js';
import { controlKeys, mapWithProgress, type RunControl } from '../batch/progress.js';
import { NearfaultError } from '../common/errors.js';
import { checkProduct, LIMITS } from '../common/limits.js';
import { modelInfo } from '../common/model.js';
import { validate } from '../common/validate.js';
import { FORMAT_VERSION } from '../common/version.js';
import { mergeWarnings, warningsAt, type Warning } from '../common/warnings.js';
import { nearSourceMethod } from '../demand/coefficient-method.js';
import { choiceWarnings } from '../demand/ratio-limits.js';
import { buildSiteModel } from '../hazard/integrals/site-model.js';
import { aboutUsedRecords } from '../pulse/used-warnings.js';
import { checkedRecordsSchema, type Accelerogram } from '../record/record.js';
import { memberModels } from '../structure/frame/members/derived.js';
import type { ResolvedPushover } from '../structure/pushover/schema.js';
import { assessWithoutHazard } from './assess-without-hazard.js';
import type { AssessedStructure, Assessment, Findings } from './assessment.js';
import { allChecks, planChecks } from './checks/plan.js';
import { studyRatios } from './demand-models.js';
import { hasHazard } from './schema/hazard-inputs.js';
import { missingSection, studySchema, type ResolvedStudy, type Study } from './schema/study.js';
import { judgeChecks, procedureBasis } from './stages/checks.js';
import { belowCodeWarnings } from './stages/code-spectrum.js';
import { collapseAlarms } from './stages/collapse-alarms.js';
import { riskModels, startCollapseRisks } from './stages/collapse.js';
import type { StudyContext } from './stages/context.js';
import { compareDirectivity } from './stages/directivity.js';
import { startFrames } from './stages/frame.js';
import { hazardSetting, studyHazard } from './stages/hazard.js';
import { inputHashes } from './stages/inputs.js';
import { motionModels, motionsFor } from './stages/motions.js';
import { predictionModels, predictStructureIda } from './stages/predicted-ida.js';
import { simulateTargets } from './stages/simulation.js';
import { staticResults, type StaticResult } from './stages/static.js';
import { solveTargets, type SolvedTarget } from './stages/targets.js';
import { structureCapacity } from './structures/capacity.js';
import { prepareStructure, type PreparedStructure } from './structures/prepare.js';

/** The options of {@link assess}. */
export interface AssessOptions extends RunControl {
  study: Study;
  /** The study's records, already read: `assess` opens no files. */
  records?: readonly Accelerogram[];
  /** Warnings from reading the records, to be carried into the result. */
  warnings?: readonly Warning[];
}

/** A structure with all that is known of it before any record is run. */
interface SolvedStructure extends PreparedStructure {
  capacity: ResolvedPushover;
  targets: SolvedTarget[];
  staticTargets: StaticResult[];
  prediction: Pick<AssessedStructure, 'predictedIda' | 'predictedIdaNote'>;
  warnings: Warning[];
}

function solveStructure(context: StudyContext, structure: PreparedStructure): SolvedStructure {
  const { name } = structure;
  const { pushover: capacity, warnings: own } = structureCapacity(structure);
  const { targets, warnings } = solveTargets(context, name, capacity);
  const procedures = staticResults(context.study, name, capacity);
  return {
    ...structure,
    capacity,
    targets,
    staticTargets: procedures.results,
    prediction: predictStructureIda(context.site, structure, capacity),
    warnings: [
      ...warningsAt(name, own),
      ...warnings,
      ...procedures.warnings,
      ...belowCodeWarnings(name, targets, procedures.results),
    ],
  };
}

async function assessAtSite(
  study: ResolvedStudy,
  prepared: readonly PreparedStructure[],
  { records, warnings: reading }: { records: readonly Accelerogram[]; warnings: readonly Warning[] },
  control: RunControl,
  start: StartPlan,
): Promise<Findings & Pick<Assessment, 'inputs'>> {
  const site = buildSiteModel(hazardSetting(study));
  const context = { study, site, control };

  // The response histories are most of the work. They start first, and this thread does the rest while they run.
  const capacities = prepared.map((structure) => ({ capacity: structureCapacity(structure).pushover }));
  const { motions, warnings: motionWarnings } = await motionsFor(context, records, capacities);
  const finishRisks = startCollapseRisks(context, prepared, motions, start);
  const finishFrames = startFrames(context, prepared, motions, start);

  const [{ warnings: hazardWarnings, ...hazard }] = await mapWithProgress(
    'Hazard',
    [study],
    () => studyHazard(study, site),
    control,
  );
  const solved = await mapWithProgress(
    'Target displacements',
    prepared,
    (structure) => solveStructure(context, structure),
    control,
  );
  const directivity = compareDirectivity(context, solved);
  const simulation = await simulateTargets(context, solved, motions);
  const inputs = inputHashes(study, records);
  const risks = await finishRisks();
  const drifts = await finishFrames(solved);
  const verdicts = solved.map((structure, i) =>
    judgeChecks(study, structure, {
      spectra: hazard.spectra,
      targets: structure.targets,
      demandHazard: risks[i].demandHazard,
      drifts: drifts.frames[i]?.drifts,
    }),
  );

  const structures = solved.map(
    ({ name, capacity, targets, staticTargets, prediction }, i): AssessedStructure => ({
      name,
      capacity,
      targetDisplacements: targets.map((target, j) => ({ ...target, simulated: simulation.simulated[i][j] })),
      staticTargets,
      ...prediction,
      collapse: risks[i].collapse,
      collapseNote: risks[i].collapseNote,
      demandHazard: risks[i].demandHazard,
      checks: verdicts[i].checks,
      ...(drifts.frames[i] && { frame: drifts.frames[i] }),
    }),
  );
  const { pulse, ordinary } = studyRatios(study, site.site.vs30);
  const procedures = procedureBasis(study);
  const models = [
    ...site.models,
    ...directivity.models,
    nearSourceMethod,
    ...new Set([pulse, ordinary, ...procedures.models]),
    ...predictionModels(structures),
    ...motionModels(motions),
    ...riskModels(risks),
    ...memberModels(prepared.flatMap(({ frame }) => frame?.model.members?.mesh.spans ?? [])),
  ];
  return {
    inputs,
    hazard: { ...hazard, directivitySpread: directivity.spread },
    structures,
    records: motions.map(({ verdict }) => verdict),
    models: [...new Set(models)].map(modelInfo),
    warnings: [
      structures.flatMap(collapseAlarms),
      verdicts.flatMap((verdict) => verdict.warnings),
      hazardWarnings,
      directivity.warnings,
      solved.flatMap((structure) => structure.warnings),
      aboutUsedRecords([...reading, ...motionWarnings], records, motions),
      simulation.warnings,
      drifts.warnings,
      risks.flatMap((risk) => risk.warnings),
      [pulse, ordinary].flatMap(choiceWarnings),
      procedures.warnings,
    ].flat(),
  };
}

const optionsSchema = z.strictObject({
  study: studySchema,
  records: checkedRecordsSchema.optional(),
  warnings: z
    .array(
      z.custom<Warning>(
        (item) => typeof (item as Warning | null)?.message === 'string',
        'expected a warning',
      ),
    )
    .default([]),
  ...controlKeys,
});

/**
 * The main job: hazard, target displacements, their check by response history, collapse risk, and verdicts on the structures' checks. A result that is
 * impossible is null with a warning, and loses no other. Displacements are in m, Sa in g, and rates per year.
 *
 * @category Core
 * @example
 * ```js
 * import { assess } from 'nearfault';
 *
 * const site = { x: 45, y: 3, vs30: 400 };
 * const magnitudes = { type: 'characteristic', magnitude: 7, rate: 0.005 };
 * const faults = [{ name: 'Main', trace: [[0, 0], [40, 0]], magnitudes }];
 * const structures = [{ name: 'Shed', oscillator: { period: 1, yieldSa: 0.2 } }];
 * const study = { version: 1, site, faults, structures, records: { synthetic: false } };
 * const assessment = await assess({ study });
 * console.log(assessment.structures[0].targetDisplacements[0].nearSource); // m
 * ```
 */
export async function assess(options: AssessOptions): Promise<Assessment> {
  const { study: given, records, warnings, ...control } = validate(optionsSchema, options, 'invalid-study');
  const study = planChecks(given);
  if (study.structures.length === 0) throw missingSection('structures');
  if (!records && study.records.files.length > 0) {
    throw new NearfaultError(
      'invalid-input',
      'records: the study lists record files, but assess opens none. Read them with loadStudy or readRecords and pass them in.',
    );
  }
  checkProduct(
    {
      structures: study.structures.length,
      'return periods': study.hazard.returnPeriods.length,
      records: records?.length ?? 0,
    },
    LIMITS.responses,
    'Split the study, or give fewer records.',
  );
  const prepared = study.structures.map(prepareStructure);
  const needsNoHazard = !hasHazard(study) && (study.static || allChecks(study).length > 0);
  const findings = needsNoHazard
    ? {
        inputs: inputHashes(study, records ?? []),
        ...assessWithoutHazard(study, prepared, { records: records ?? [], warnings }),
      }
    : await withBackground(control, (start) =>
        assessAtSite(study, prepared, { records: records ?? [], warnings }, control, start),
      );
  return {
    version: FORMAT_VERSION,
    nearfault: PACKAGE_VERSION,
    study,
    ...findings,
    warnings: mergeWarnings(findings.warnings),
  };
}
