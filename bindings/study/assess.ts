import * as z from 'zod';
import { controlKeys, mapWithProgress, type RunControl } from '../batch/progress.js';
import { NearfaultError, within } from '../common/errors.js';
import { modelInfo } from '../common/model.js';
import { validate } from '../common/validate.js';
import { FORMAT_VERSION } from '../common/version.js';
import { mergeWarnings, warningsAt, type Warning } from '../common/warnings.js';
import { nearSourceMethod } from '../demand/coefficient-method.js';
import { choiceWarnings } from '../demand/ratio-limits.js';
import { simulateMotion, summariseSimulation } from '../demand/simulation.js';
import { modelSpread } from '../demand/spread.js';
import { missingTarget, targetAt } from '../demand/target-displacement.js';
import { buildSiteModel } from '../hazard/integrals/site-model.js';
import { unreachable } from '../hazard/results/uniform-hazard.js';
import type { Motion } from '../pulse/suite.js';
import { checkedRecordsSchema, type Accelerogram } from '../record/record.js';
import type { AssessedStructure, AssessedTarget, Assessment } from './assessment.js';
import { structureCapacity } from './structures/capacity.js';
import { addCollapse, riskModels } from './stages/collapse.js';
import { addFrame } from './stages/frame.js';
import { studyRatios } from './demand-models.js';
import { predictStructureIda, predictionModels } from './stages/predicted-ida.js';
import { staticBasis, staticResults } from './stages/static.js';
import type { Run } from './stages/run.js';
import { hazardSetting, studyHazard } from './stages/hazard.js';
import { inputHashes } from './stages/inputs.js';
import { motionModels, motionsFor } from './stages/motions.js';
import { missingSection, studySchema, type Study } from './schema/study.js';

/** The options of {@link assess}. */
export interface AssessOptions extends RunControl {
  study: Study;
  /** The study's records, already read: `assess` opens no files. */
  records?: readonly Accelerogram[];
  /** Warnings from reading the records, to be carried into the result. */
  warnings?: readonly Warning[];
}

const targetLabel = (name: string, returnPeriod: number): string => `${name}, ${returnPeriod} years`;

function assessStructure({ study, model, warnings }: Run, index: number): AssessedStructure {
  const { name } = study.structures[index];
  const { pushover, warnings: own } = structureCapacity(study.structures[index]);
  warnings.push(...warningsAt(name, own));
  const method = { pushover, ratios: studyRatios(study, model.site.vs30) };
  const targetDisplacements = study.hazard.returnPeriods.map((returnPeriod): AssessedTarget => {
    if (unreachable(model, returnPeriod))
      return { ...missingTarget(returnPeriod), spread: [], simulated: null };
    const solved = within(name, () => targetAt(model, method, returnPeriod));
    warnings.push(...warningsAt(targetLabel(name, returnPeriod), solved.warnings));
    return { ...solved.target, spread: modelSpread(solved.target, method.ratios), simulated: null };
  });
  const procedures = staticResults(study, name, pushover);
  warnings.push(...procedures.warnings);
  return {
    name,
    capacity: pushover,
    targetDisplacements,
    staticTargets: procedures.results,
    ...predictStructureIda(model, study.structures[index], pushover),
    collapse: null,
    collapseNote: null,
  };
}

/** Fills in `simulated` for every target that has an idealisation to run. */
async function simulate(
  run: Run,
  structures: readonly AssessedStructure[],
  motions: readonly Motion[],
): Promise<void> {
  const cases = structures
    .flatMap(({ name, targetDisplacements }) => targetDisplacements.map((target) => ({ name, target })))
    .filter(({ target }) => target.estimates.pulse ?? target.estimates.noPulse);
  const targets = cases.map(({ target }) => target);
  const byMotion = await mapWithProgress(
    'Running records',
    motions,
    (motion) => simulateMotion(motion, targets),
    run,
  );
  cases.forEach(({ name, target }, i) => {
    const { simulated, warnings } = summariseSimulation(
      target,
      byMotion.flatMap((responses) => responses[i] ?? []),
    );
    target.simulated = simulated;
    run.warnings.push(...warningsAt(targetLabel(name, target.returnPeriod), warnings));
  });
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
 * The main job: hazard, target displacements, their check by response history, and collapse risk. A result that is
 * impossible is null with a warning, and loses no other. Displacements are in m, Sa in g, and rates per year.
 *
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
  const { study, records, warnings, ...control } = validate(optionsSchema, options, 'invalid-study');
  const setting = hazardSetting(study);
  if (study.structures.length === 0) throw missingSection('structures');
  if (!records && study.records.files.length > 0) {
    throw new NearfaultError(
      'invalid-input',
      'records: the study lists record files, but assess opens none. Read them with loadStudy or readRecords and pass them in.',
    );
  }
  const run: Run = { ...control, study, model: buildSiteModel(setting), warnings };

  const [{ warnings: hazardWarnings, ...hazard }] = await mapWithProgress(
    'Hazard',
    [study],
    () => studyHazard(study, run.model),
    run,
  );
  warnings.push(...hazardWarnings);
  const structures = await mapWithProgress(
    'Target displacements',
    study.structures,
    (_, i) => assessStructure(run, i),
    run,
  );
  const { motions, warnings: motionWarnings } = await motionsFor(run, records ?? [], structures);
  warnings.push(...motionWarnings);
  if (motions.length > 0) await simulate(run, structures, motions);
  for (const [index, structure] of structures.entries()) await addFrame(run, structure, index, motions);
  await addCollapse(run, structures, motions);

  const { pulse, ordinary } = studyRatios(study, run.model.site.vs30);
  const procedures = staticBasis(study);
  warnings.push(...[pulse, ordinary].flatMap(choiceWarnings), ...procedures.warnings);
  const models = [
    ...run.model.models,
    nearSourceMethod,
    ...new Set([pulse, ordinary, ...procedures.models]),
    ...predictionModels(structures),
    ...motionModels(motions),
    ...riskModels(structures),
  ];
  return {
    version: FORMAT_VERSION,
    nearfault: PACKAGE_VERSION,
    study,
    inputs: inputHashes(study, records ?? []),
    hazard,
    structures,
    records: motions.map(({ verdict }) => verdict),
    models: models.map(modelInfo),
    warnings: mergeWarnings(run.warnings),
  };
}
