// The analyses of the `ida` command, for every structure of a study that can collapse.
import { mapWithProgress, type RunControl } from '../batch/progress.js';
import { NearfaultError, within } from '../common/errors.js';
import { validate } from '../common/validate.js';
import { warning, warningsAt, type Warning } from '../common/warnings.js';
import { hazardAt } from '../hazard/period-hazard.js';
import { buildSiteModel } from '../hazard/site-model.js';
import { unreachable } from '../hazard/uniform-hazard.js';
import { usableRecords } from '../pulse/suite.js';
import type { Accelerogram } from '../record/record.js';
import { summariseIda, traceRecord, type Ida } from '../risk/ida.js';
import { pulseIda, type PulseIda } from '../risk/pulse-ida.js';
import { runStripe, stripeLevelsSchema, summariseStripes, type StripeAnalysis } from '../risk/stripes.js';
import type { DemandMeasure } from '../risk/subject.js';
import { dynamicModelOf, type DynamicModel } from './dynamic-model.js';
import { settingOf } from './hazard.js';
import { classifyRecords } from './motions.js';
import { missingSection, type ResolvedStudy } from './schema.js';
import { syntheticSuite } from './synthetic-suite.js';

export interface StudyRun extends RunControl {
  study: ResolvedStudy;
  records: readonly Accelerogram[];
}

export interface ByStructure<Result> {
  structures: (Result & { name: string })[];
  warnings: Warning[];
}

type NamedModel = DynamicModel & { name: string };

function modelsOf(study: ResolvedStudy, warnings: Warning[]): NamedModel[] {
  if (study.structures.length === 0) throw missingSection('structures');
  const reasons: string[] = [];
  const models = study.structures.flatMap((structure) => {
    const model = dynamicModelOf(study, structure);
    if (typeof model !== 'string') return [{ ...model, name: structure.name }];
    reasons.push(`${structure.name} has no collapse analysis, because ${model}`);
    return [];
  });
  if (models.length === 0) throw new NearfaultError('invalid-study', reasons[0]);
  warnings.push(
    ...reasons.map((reason) => warning('structure-skipped', reason)),
    ...models.flatMap((model) => warningsAt(model.name, model.warnings)),
  );
  return models;
}

/** The study's components as they are, or a synthetic suite if it has none but has a site. */
async function recordsOf(
  run: StudyRun,
  models: readonly NamedModel[],
  warnings: Warning[],
): Promise<Accelerogram[]> {
  const { study, records } = run;
  const { synthetic } = study.records;
  if (records.length > 0 || !synthetic || !study.site) {
    const usable = usableRecords(records, study.records);
    if (usable.records.length === 0) throw missingSection('records');
    warnings.push(...usable.warnings);
    return usable.records;
  }
  const site = buildSiteModel(settingOf(study));
  const returnPeriod = Math.max(...study.hazard.returnPeriods);
  const problem = unreachable(site, returnPeriod);
  if (problem)
    throw new NearfaultError(
      'out-of-range',
      `The study has no records, and none can be generated. ${problem.message}`,
    );
  const hazards = models.map(({ subject }) => hazardAt(site, subject.period));
  const suite = await syntheticSuite(
    hazards.map((hazard) => hazard.disaggregate(hazard.level('nearSource', returnPeriod), 'occurrence')),
    site.site.vs30,
    synthetic,
    run,
  );
  warnings.push(...suite.warnings);
  return suite.motions.map(({ record }) => record);
}

async function forEachModel<Result>(
  run: StudyRun,
  analyse: (model: NamedModel, records: readonly Accelerogram[]) => Promise<Result & { warnings: Warning[] }>,
): Promise<ByStructure<Omit<Result, 'warnings'>>> {
  const warnings: Warning[] = [];
  const models = modelsOf(run.study, warnings);
  const records = await recordsOf(run, models, warnings);
  const structures = [];
  for (const model of models) {
    const { warnings: own, ...result } = await analyse(model, records);
    warnings.push(...warningsAt(model.name, own));
    structures.push({ name: model.name, ...result });
  }
  return { structures, warnings };
}

export function studyIda(run: StudyRun): Promise<ByStructure<Ida & { demand: DemandMeasure }>> {
  return forEachModel(run, async ({ name, subject, settings }, records) => ({
    demand: subject.demand,
    ...summariseIda(
      subject.period,
      await mapWithProgress(
        `IDA of ${name}`,
        records,
        (record) => traceRecord(subject, record, settings),
        run,
      ),
      settings,
    ),
  }));
}

export function studyStripes(run: StudyRun, levels: readonly number[]): Promise<ByStructure<StripeAnalysis>> {
  within('stripes', () => validate(stripeLevelsSchema, levels));
  return forEachModel(run, async ({ name, subject, settings }, records) => {
    if (settings.rule === 'slope')
      throw new NearfaultError(
        'invalid-study',
        `${name}: stripes cannot use the slope rule, which needs whole curves`,
      );
    return summariseStripes(
      subject.period,
      await mapWithProgress(
        `Stripes of ${name}`,
        levels,
        (sa) => runStripe(subject, { sa, records }, settings.limit),
        run,
      ),
    );
  });
}

/** Each structure lends only its hysteresis, damping and P-Delta; periods come from the pulses. */
export async function studyPulseIda(run: StudyRun, periodRatio: number): Promise<ByStructure<PulseIda>> {
  const warnings: Warning[] = [];
  const models = modelsOf(run.study, warnings);
  const suite = await classifyRecords(
    await recordsOf(run, models, warnings),
    { overrides: run.study.records.overrides },
    run,
  );
  const motions = suite.motions.flatMap(({ record, verdict: { isPulse, pulsePeriod } }) =>
    isPulse && pulsePeriod ? [{ record, pulsePeriod }] : [],
  );
  if (motions.length === 0)
    throw new NearfaultError(
      'invalid-input',
      'An IDA at fixed T/Tp needs records with a pulse, and none has one.',
    );
  const analyse = ({
    name,
    shaken,
    settings: { rule, slope, tolerance, step },
  }: NamedModel): PulseIda & { name: string } => {
    if ('frame' in shaken)
      throw new NearfaultError(
        'invalid-study',
        `${name}: an IDA at fixed T/Tp varies the period, and so needs an oscillator or a pushover curve, not a frame`,
      );
    const { period, yieldSa, ...behaviour } = shaken.oscillator;
    if (rule === 'demand')
      throw new NearfaultError(
        'invalid-study',
        `${name}: an IDA at fixed T/Tp cannot use a demand limit, since its periods vary`,
      );
    const { warnings: own, ...result } = pulseIda({
      motions,
      periodRatio,
      ...behaviour,
      rule,
      slope,
      tolerance,
      step,
    });
    warnings.push(...warningsAt(name, own));
    return { name, ...result };
  };
  const structures = await mapWithProgress('IDA at fixed T/Tp', models, analyse, run);
  return {
    structures,
    warnings: [...warnings, ...suite.warnings.filter(({ code }) => code !== 'synthetic-record')],
  };
}
