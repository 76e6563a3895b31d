// The whole analysis, as `nearfault assess` runs it; or as `nearfault ida` does, for a study with no site.
import { strToU8, zipSync } from 'fflate/browser';
import type { Progress } from '../../batch/progress.js';
import { percent, rounded } from '../../common/format.js';
import { FORMAT_VERSION } from '../../common/version.js';
import { mergeWarnings, type Warning } from '../../common/warnings.js';
import type { RecordSet } from '../../record/reading/read.js';
import { chance, fixed } from '../../report/answer.js';
import { csvTable } from '../../report/csv.js';
import { withPlainFigures } from '../../report/figures/chart/live.js';
import { markup } from '../../report/html.js';
import { jsonText } from '../../report/json.js';
import { reportFiles } from '../../report/report.js';
import { chanceRange, leadingRisk } from '../../report/risk-words.js';
import { answerSection } from '../../report/sections/answer.js';
import { collapseBlock, comparisonSection } from '../../report/sections/collapse.js';
import { htmlTable } from '../../report/tables/table.js';
import { assess } from '../../study/assess.js';
import type { Assessment } from '../../study/assessment.js';
import type { CollapseAssessment } from '../../study/stages/limit-states.js';
import { allChecks } from '../../study/checks/plan.js';
import { studyIda } from '../../study/ida.js';
import type { ResolvedStudy } from '../../study/schema/study.js';
import { curvesView, type Curves } from './lab/ida.js';
import { cores, withPool } from './pool.js';
import type { Html } from './protocol.js';
import type { Reading } from './view.js';
import { idaTable } from '../../report/tables/ida.js';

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
