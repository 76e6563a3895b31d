// The whole analysis, as `nearfault assess` runs it; or as `nearfault ida` does, for a study with no site.
import { strToU8, zipSync } from 'fflate/browser';
import type { Progress } from '../../batch/progress.js';
import { percent, rounded } from '../../common/format.js';
import { FORMAT_VERSION } from '../../common/version.js';
import { mergeWarnings, type Warning } from '../../common/warnings.js';
import type { RecordSet } from '../../record/reading/read.js';
import { chance, fixed } from '../../report/answer.js';
import { csvTable } from '../../report/csv.js';
import { chart, COLOURS, type Figure, type XY } from '../../report/figures/chart.js';
import { withPlainFigures } from '../../report/figures/chart/live.js';
import { idaFigure } from '../../report/figures/risk.js';
import { markup } from '../../report/html.js';
import { jsonText } from '../../report/json.js';
import { reportFiles } from '../../report/report.js';
import { chanceRange, leadingRisk } from '../../report/risk-words.js';
import { answerSection } from '../../report/sections/answer.js';
import { collapseBlock, comparisonSection } from '../../report/sections/collapse.js';
import { figures } from '../../report/sections/layout.js';
import { htmlTable } from '../../report/tables/table.js';
import { probabilityAt } from '../../risk/fragility.js';
import { assess } from '../../study/assess.js';
import type { Assessment } from '../../study/assessment.js';
import type { CollapseAssessment } from '../../study/stages/limit-states.js';
import { allChecks } from '../../study/checks/plan.js';
import { studyIda } from '../../study/ida.js';
import type { ResolvedStudy } from '../../study/schema/study.js';
import { cores, withPool } from './pool.js';
import type { Html } from './protocol.js';
import type { Reading } from './view.js';
import { idaTable } from '../../report/tables/ida.js';

type Curves = Awaited<ReturnType<typeof studyIda>>;
type StructureCurves = Curves['structures'][number];

export type Analysis = Assessment | Curves;

const isAssessment = (analysis: Analysis): analysis is Assessment => 'hazard' in analysis;

export function analyse(
  options: RecordSet & { study: ResolvedStudy },
  onProgress: (progress: Progress) => void,
): Promise<Analysis> {
  const { study, records, warnings } = options;
  return withPool(cores(), async (executor) => {
    if (study.site || allChecks(study).length > 0)
      return assess({ study, records, warnings, executor, onProgress });
    const curves = await studyIda({ study, records, executor, onProgress });
    return { ...curves, warnings: mergeWarnings(warnings, curves.warnings) };
  });
}

function riskReadings(collapse: CollapseAssessment, study: ResolvedStudy): Reading[] {
  const { nearSource, settings, period } = collapse;
  const leading = leadingRisk(collapse, study);
  const span = `Collapse in ${settings.years} years`;
  const beside: Reading[] =
    'weights' in leading
      ? [
          { label: 'Its 90 % interval', value: chanceRange(leading.nearSource) },
          { label: "By Kamaris' procedure", value: chance(nearSource?.probability) },
        ]
      : [{ label: 'Risk that comes with a pulse', value: nearSource && percent(nearSource.pulseShare) }];
  return [
    { label: `${span}, near-source`, value: chance(leading.nearSource?.probability) },
    ...beside,
    { label: `${span}, ordinary`, value: chance(leading.ordinary?.probability) },
    { label: `Median collapse Sa(${rounded(period)} s)`, value: fixed(nearSource?.medianSa, 2), unit: 'g' },
  ];
}

function fittedFigure({ fragility, records, period }: StructureCurves): Figure | undefined {
  if (!fragility) return undefined;
  const capacities = records.flatMap(({ collapseSa }) => collapseSa ?? []).sort((a, b) => a - b);
  const right = Math.max(2.5 * fragility.median, 1.1 * capacities[capacities.length - 1]);
  const levels = Array.from({ length: 100 }, (_, i) => (right * (i + 1)) / 100);
  const counted = capacities.map((sa, i): XY => [sa, (i + 0.5) / records.length]);
  return chart({
    title: 'Collapse fragility, record to record',
    x: { label: `Sa(${rounded(period)} s) (g)`, domain: [0, right] },
    y: { label: 'Probability of collapse', domain: [0, 1] },
    series: [
      {
        label: 'Fit',
        points: levels.map((sa) => [sa, probabilityAt(fragility, sa)]),
        colour: COLOURS.nearSource,
      },
      { label: 'Records', points: counted, colour: COLOURS.ink, style: 'dots', width: 1.2 },
    ],
  });
}

function curvesView(structure: StructureCurves): { readings: Reading[]; body: Html } {
  const { records, fractiles, fragility, period } = structure;
  const demand = structure.demand === 'displacement' ? 'Roof displacement (cm)' : 'Largest storey drift (%)';
  const axes = { measure: `Sa(${rounded(period)} s) (g)`, demand, factor: 100 };
  const caption = 'The study has no site, so there is no hazard to turn this fragility into a risk.';
  return {
    readings: [
      { label: `Median collapse Sa(${rounded(period)} s)`, value: fixed(fragility?.median, 2), unit: 'g' },
      { label: 'Dispersion', value: fixed(fragility?.dispersion, 2) },
      { label: 'Records', value: String(records.length) },
    ],
    body: markup`${figures([idaFigure('IDA', records, fractiles, axes), fittedFigure(structure)], caption)}`
      .text,
  };
}

/** Undefined for a structure that the analysis did not hold. */
export function collapseView({
  analysis,
  name,
}: {
  analysis: Analysis;
  name: string;
}): { readings: Reading[]; body: Html } | undefined {
  const index = analysis.structures.findIndex((structure) => structure.name === name);
  if (index < 0) return undefined;
  if (!isAssessment(analysis)) return curvesView(analysis.structures[index]);
  const structure = analysis.structures[index];
  return {
    readings: structure.collapse ? riskReadings(structure.collapse, analysis.study) : [],
    body: markup`${collapseBlock(structure, !analysis.study.structures[index].oscillator)}`.text,
  };
}

export function answerView({ analysis }: { analysis: Analysis }): { body: Html; warnings: Warning[] } {
  const body = isAssessment(analysis)
    ? [answerSection(analysis), comparisonSection(analysis)]
    : htmlTable(idaTable(analysis.structures), 'Collapse capacities. The full report needs a site.');
  return { body: markup`${body}`.text, warnings: analysis.warnings };
}

export function resultFiles({ analysis }: { analysis: Analysis }): Record<string, string> {
  if (isAssessment(analysis)) return withPlainFigures(() => reportFiles({ assessment: analysis }));
  return {
    'ida.json': jsonText({ version: FORMAT_VERSION, ...analysis }),
    'ida.csv': csvTable(idaTable(analysis.structures)),
  };
}

export function zipFiles({ files }: { files: Record<string, string> }): Uint8Array<ArrayBuffer> {
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
}
