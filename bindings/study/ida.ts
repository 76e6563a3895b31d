// The analyses of the `ida` command, for every structure of a study that can collapse.
import { runPlan } from '../batch/plans.js';
import type { RunControl } from '../batch/progress.js';
import { runAllOrFail } from '../batch/schedule.js';
import { pulseIdaTask, stripesTask } from '../batch/tasks/ida.js';
import { NearfaultError, within } from '../common/errors.js';
import { validate } from '../common/validate.js';
import { assumption, warning, warningsAt, type Warning } from '../common/warnings.js';
import { buildSiteModel } from '../hazard/integrals/site-model.js';
import { classifyRecords, usableRecords } from '../pulse/suite.js';
import type { Accelerogram } from '../record/record.js';
import { summariseIda, type Ida } from '../risk/ida.js';
import type { PulseIda, PulseIdaOptions } from '../risk/pulse-ida.js';
import {
  stripeLevelsSchema,
  summariseStripe,
  summariseStripes,
  type Stripe,
  type StripeAnalysis,
} from '../risk/stripes.js';
import type { DemandMeasure } from '../risk/subject.js';
import { buildDynamicModel, type DynamicModel } from './structures/dynamic-model.js';
import { prepareStructure } from './structures/prepare.js';
import { hazardSetting } from './stages/hazard.js';
import { traceAll, underEachRecord } from './portfolio.js';
import { missingSection, type ResolvedStudy } from './schema/study.js';
import { syntheticSuite } from './stages/synthetic-suite.js';

export interface IdaRequest extends RunControl {
  study: ResolvedStudy;
  records: readonly Accelerogram[];
}

export interface ByStructure<Result> {
  structures: (Result & { name: string })[];
  warnings: Warning[];
}

type NamedModel = DynamicModel & { name: string };

function collapsibleModels(study: ResolvedStudy, warnings: Warning[]): NamedModel[] {
  if (study.structures.length === 0) throw missingSection('structures');
  const reasons: string[] = [];
  const models = study.structures.flatMap((structure) => {
    const model = buildDynamicModel(study, prepareStructure(structure));
    if (typeof model !== 'string') return [{ ...model, name: structure.name }];
    reasons.push(`${structure.name} has no collapse analysis, because ${model}`);
    return [];
  });
  if (models.length === 0) throw new NearfaultError('invalid-study', reasons[0]);
  warnings.push(
    ...reasons.map((reason) => warning('structure-skipped', reason)),
    ...models.flatMap((model) => warningsAt(model.name, [...model.frameWarnings, ...model.warnings])),
  );
  return models;
}

/** The study's components as they are, or a synthetic suite if it has none but has a site. */
async function idaRecords(request: IdaRequest, warnings: Warning[]): Promise<Accelerogram[]> {
  const { study, records } = request;
  const { synthetic } = study.records;
  if (records.length > 0 || !synthetic || !study.site) {
    const usable = usableRecords(records, study.records);
    if (usable.records.length === 0) throw missingSection('records');
    warnings.push(...usable.warnings);
    if (study.records.select)
      warnings.push(
        assumption(
          'selection-unused',
          'records.select serves only assess and select; every record is run here.',
        ),
      );
    return usable.records;
  }
  const suite = await syntheticSuite(buildSiteModel(hazardSetting(study)), synthetic, request);
  if (suite.motions.length === 0)
    throw new NearfaultError(
      'out-of-range',
      'The study has no records, and none can be generated, because its site has no sources of earthquakes.',
    );
  warnings.push(...suite.warnings);
  return suite.motions.map(({ record }) => record);
}

/** Gives each result its structure's name, and moves its warnings to the list. */
function named<Result extends { warnings: Warning[] }>(
  models: readonly NamedModel[],
  results: Result[],
  warnings: Warning[],
): (Omit<Result, 'warnings'> & { name: string })[] {
  return results.map(({ warnings: own, ...result }, i) => {
    warnings.push(...warningsAt(models[i].name, own));
    return { name: models[i].name, ...result };
  });
}

async function forEachModel<Result>(
  request: IdaRequest,
  analyse: (
    models: NamedModel[],
    records: readonly Accelerogram[],
  ) => Promise<(Result & { warnings: Warning[] })[]>,
): Promise<ByStructure<Omit<Result, 'warnings'>>> {
  const warnings: Warning[] = [];
  const models = collapsibleModels(request.study, warnings);
  const results = await analyse(models, await idaRecords(request, warnings));
  return { structures: named(models, results, warnings), warnings };
}

const asMotions = (records: readonly Accelerogram[]): { record: Accelerogram }[] =>
  records.map((record) => ({ record }));

export function studyIda(request: IdaRequest): Promise<ByStructure<Ida & { demand: DemandMeasure }>> {
  return forEachModel(request, async (models, records) => {
    const traces = await runPlan(traceAll(models, asMotions(records)), request);
    return models.map(({ subject, settings }, i) => ({
      demand: subject.demand,
      ...summariseIda(subject.period, traces[i], settings),
    }));
  });
}

export function studyStripes(
  request: IdaRequest,
  levels: readonly number[],
): Promise<ByStructure<StripeAnalysis>> {
  within('stripes', () => validate(stripeLevelsSchema, levels));
  return forEachModel(request, async (models, records) => {
    const bySlope = models.find(({ settings }) => settings.rule === 'slope');
    if (bySlope)
      throw new NearfaultError(
        'invalid-study',
        `${bySlope.name}: stripes cannot use the slope rule, which needs whole curves`,
      );
    const responses = await runPlan(
      underEachRecord(
        'Stripes',
        stripesTask,
        models.map(({ shaken }) => ({ shaken, levels })),
        asMotions(records),
      ),
      request,
    );
    return models.map(({ subject, settings }, i) => {
      const at = (level: number): Stripe['responses'] =>
        records.map(({ name }, j) => ({ name, ...responses[i][j][level] }));
      return summariseStripes(
        subject.period,
        levels.map((sa, level) => summariseStripe(sa, at(level), settings.limit)),
      );
    });
  });
}

/** Each structure lends only its hysteresis, damping and P-Delta; periods come from the pulses. */
export async function studyPulseIda(
  request: IdaRequest,
  periodRatio: number,
): Promise<ByStructure<PulseIda>> {
  const warnings: Warning[] = [];
  const models = collapsibleModels(request.study, warnings);
  const suite = await runPlan(
    classifyRecords(await idaRecords(request, warnings), { overrides: request.study.records.overrides }),
    request,
  );
  const motions = suite.motions.flatMap(({ record, verdict: { isPulse, pulsePeriod } }) =>
    isPulse && pulsePeriod ? [{ record, pulsePeriod }] : [],
  );
  if (motions.length === 0)
    throw new NearfaultError(
      'invalid-input',
      'An IDA at fixed T/Tp needs records with a pulse, and none has one.',
    );
  const pulseIdaOptions = ({
    name,
    shaken,
    settings: { rule, slope, tolerance, step },
  }: NamedModel): PulseIdaOptions => {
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
    return { motions, periodRatio, ...behaviour, rule, slope, tolerance, step };
  };
  const results = await runAllOrFail('IDA at fixed T/Tp', pulseIdaTask, models.map(pulseIdaOptions), request);
  const structures = named(models, results, warnings);
  return {
    structures,
    warnings: [...warnings, ...suite.warnings.filter(({ code }) => code !== 'synthetic-record')],
  };
}
