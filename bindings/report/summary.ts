import { counted } from '../common/format.js';
import { unitName } from '../common/shown-units.js';
import type { Assessment } from '../study/assessment.js';
import { hasHazard } from '../study/checks/plan.js';
import { answerTable, syntheticWords } from './answer.js';
import { checksHeadline, checkWords, namedChecks } from './checks.js';
import { staticTable } from './tables/demand.js';
import { printable } from './html.js';
import { answerBlocks, leadingWarnings } from './first-page.js';
import { textTable } from './tables/table.js';

/** The assessment for a terminal. */
export function summaryText(assessment: Assessment): string {
  const { study, structures, records, warnings } = assessment;
  const { missing, critical } = leadingWarnings(assessment);
  const alerts = [
    ...missing.map((message) => `NO RESULT: ${message}`),
    ...critical.map((message) => `CRITICAL: ${message}`),
  ];
  const checks = namedChecks(assessment);
  const verdicts = checks.map(
    (check) => `  ${check.passes ? 'PASS' : 'FAIL'} ${check.structure}, ${check.name}: ${checkWords(check)}`,
  );
  const answers = [
    checks.length > 0 ? [`${checksHeadline(checks)}:`, ...verdicts] : [],
    ...answerBlocks(assessment).map(({ heading, lines, note }) => [
      `${heading}:`,
      ...lines.map(({ name, words }) => `  ${name} ${words}`),
      ...(note ? [`  ${note}`] : []),
    ]),
  ];
  const synthetic = syntheticWords(assessment);
  const pulses = records.filter(({ isPulse }) => isPulse).length;
  const motions =
    records.length > 0 ? `${counted(records.length, 'motion')}, ${pulses} with a pulse` : 'No records';
  const basis = `Conventions: ${study.conventions.preset}. ${motions}. ${counted(warnings.length, 'warning')}.`;
  const lines = (block: readonly string[]): string => block.map((line) => `${printable(line)}\n`).join('');
  const table = `Target roof displacements (${unitName('displacement')})\n${textTable(answerTable(assessment))}`;
  return [
    ...[[study.title], alerts, ...answers].map(lines),
    hasHazard(study) ? table : '',
    study.static ? `Static procedures, on the given spectrum\n${textTable(staticTable(structures))}` : '',
    lines([basis, ...(synthetic ? [synthetic] : [])]),
  ]
    .filter(Boolean)
    .join('\n');
}
