import { counted } from '../common/format.js';
import { unitName } from '../common/shown-units.js';
import { explainsMissingResult } from '../common/warnings.js';
import type { Assessment } from '../study/assessment.js';
import { answerTable, returnPeriodWords, syntheticWords } from './answer.js';
import { staticTable } from './tables/demand.js';
import { printable } from './html.js';
import { collapseWords, demandWords } from './risk-words.js';
import { textTable } from './tables/table.js';

/** The assessment for a terminal. */
export function summaryText(assessment: Assessment): string {
  const { study, structures, records, warnings } = assessment;
  const missing = warnings.filter(explainsMissingResult).map(({ message }) => `NO RESULT: ${message}`);
  const answers = study.hazard.returnPeriods.map((returnPeriod, i) => [
    `At a return period of ${returnPeriodWords(returnPeriod)}:`,
    ...structures.map((structure) => `  ${structure.name} ${demandWords(structure, i, study)}`),
  ]);
  const collapses = [
    'Collapse:',
    ...structures.map((structure) => `  ${structure.name} ${collapseWords(structure, study)}`),
  ];
  const synthetic = syntheticWords(assessment);
  const pulses = records.filter(({ isPulse }) => isPulse).length;
  const motions =
    records.length > 0 ? `${counted(records.length, 'motion')}, ${pulses} with a pulse` : 'No records';
  const basis = `Conventions: ${study.conventions.preset}. ${motions}. ${counted(warnings.length, 'warning')}.`;
  const lines = (block: readonly string[]): string => block.map((line) => `${printable(line)}\n`).join('');
  const table = `Target roof displacements (${unitName('displacement')})\n${textTable(answerTable(assessment))}`;
  return [
    ...[[study.title], missing, ...answers, collapses].map(lines),
    table,
    study.static ? `Static procedures, on the given spectrum\n${textTable(staticTable(structures))}` : '',
    lines([basis, ...(synthetic ? [synthetic] : [])]),
  ]
    .filter(Boolean)
    .join('\n');
}
