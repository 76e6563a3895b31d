import { NearfaultError, within } from '../../common/errors.js';
import { validate } from '../../common/validate.js';
import type { Warning } from '../../common/warnings.js';
import { openQuakeCsv } from '../../hazard/formats/openquake-curves.js';
import type { IntensityMeasure } from '../../hazard/ground-motion.js';
import { studyKeys } from '../../hazard/options.js';
import type { Site } from '../../hazard/site.js';
import { buildSiteModel } from '../../hazard/integrals/site-model.js';
import {
  causeTable,
  conditionalTable,
  fractileTable,
  measureCurveTable,
  measureTable,
  scenarioTable,
} from '../../report/tables/hazard.js';
import { textTable, type Table } from '../../report/tables/table.js';
import { disaggregationTable, hazardCurveTable, uniformHazardTable } from '../../report/tables/assessment.js';
import { askedHazard, hazardSetting, type RequestedHazard } from '../../study/stages/hazard.js';
import type { ResolvedStudy } from '../../study/schema/study.js';
import type { CommandFlags } from '../definitions/definition.js';
import type { HAZARD } from '../definitions/hazard.js';
import { besideResults, saveOutputs } from '../files/outputs.js';
import { readStudyFile } from '../files/study.js';
import { print } from '../output.js';
import { plot } from '../plot.js';

type Flags = CommandFlags<typeof HAZARD>;

function withFlags(study: ResolvedStudy, flags: Flags): ResolvedStudy {
  const { periods, returnPeriods, levels, measures, fractiles, conditional: conditionalPeriods } = flags;
  const given = Object.entries({
    periods,
    returnPeriods,
    levels,
    measures,
    fractiles,
    conditionalPeriods,
  }).filter(([, value]) => value);
  const hazard = validate(studyKeys.hazard, { ...study.hazard, ...Object.fromEntries(given) });
  if (!flags.scenarios || hazard.scenarios?.length) return { ...study, hazard };
  if (!study.faults?.length)
    throw new NearfaultError('invalid-study', '--scenarios: expected a study with faults, found none');
  const scenarios = [...new Set(study.faults.map(({ name }) => name))].map((fault) => ({ fault }));
  return { ...study, hazard: { ...hazard, scenarios } };
}

/** Every table of the result, with the one that the flags ask for first: `--csv` prints that alone. */
function hazardTables(hazard: RequestedHazard, flags: Flags): Table[] {
  const {
    curves,
    uniformHazard,
    disaggregation,
    measures = [],
    scenarios = [],
    conditionalSpectra = [],
  } = hazard;
  const main = flags.curves
    ? hazardCurveTable(curves)
    : disaggregation
      ? flags.by
        ? causeTable(disaggregation, flags.by)
        : disaggregationTable(disaggregation)
      : uniformHazardTable(uniformHazard);
  const extras: [unknown, Table][] = [
    [flags.scenarios, scenarioTable(scenarios)],
    [flags.conditional, conditionalTable(conditionalSpectra)],
    [flags.measures, flags.curves ? measureCurveTable(measures) : measureTable(measures)],
    [flags.fractiles, fractileTable(uniformHazard)],
  ];
  const chosen = (asked: boolean): Table[] =>
    extras.filter(([flag]) => Boolean(flag) === asked).map(([, table]) => table);
  const tables = [...chosen(true), main, ...chosen(false)].filter(({ rows }) => rows.length > 0);
  return tables.length > 0 ? tables : [main];
}

function writeOpenQuake(
  directory: string,
  site: Site,
  { curves, measures = [] }: RequestedHazard,
): Warning[] {
  const file = (
    name: string,
    measure: IntensityMeasure,
    levels: number[],
    rates: number[],
  ): { name: string; text: string; warnings: Warning[] } => ({
    name: `hazard-curve-${name}.csv`,
    ...openQuakeCsv({ site, measure, levels, rates }),
  });
  const files = [
    ...curves.flatMap(({ period, levels, classical, nearSource }) => [
      file(`classical-sa${period}`, period, levels, classical),
      file(`near-source-sa${period}`, period, levels, nearSource),
    ]),
    ...measures.map(({ measure, levels, classical }) =>
      file(`classical-${measure}`, measure, levels, classical),
    ),
  ];
  saveOutputs({ directory, files: Object.fromEntries(files.map(({ name, text }) => [name, text])) });
  return files[0]?.warnings ?? [];
}

export async function run(file: string, flags: Flags): Promise<void> {
  const study = withFlags(readStudyFile(file), flags);
  const model = within(file, () => buildSiteModel(hazardSetting(study)));
  const { warnings, ...hazard } = askedHazard(study, model, flags.disaggregate ?? (flags.by && 'occurrence'));
  const { openquake } = flags;
  if (openquake !== undefined)
    await besideResults(() => warnings.push(...writeOpenQuake(openquake, model.site, hazard)));
  await plot(flags, async () => (await import('../figures/hazard.js')).hazardFigures(study, model, hazard));
  await print(flags, {
    json: { hazard },
    table: () => hazardTables(hazard, flags)[0],
    text: () => hazardTables(hazard, flags).map(textTable).join('\n'),
    warnings,
  });
}
