import { counted } from '../common/format.js';
import { unitName } from '../common/shown-units.js';
import type { AssessedStructure, Assessment } from '../study/assessment.js';
import { hasHazard } from '../study/schema/hazard-inputs.js';
import { answerTable, returnPeriodWords, syntheticWords } from './answer.js';
import { belowCodeWords, checksHeadline, checkWords, codeTargetWords, namedChecks } from './checks.js';
import { staticTable } from './tables/demand.js';
import { printable } from './html.js';
import { directivityAnswer } from './directivity.js';
import { collapseWords, demandWords, riskNote } from './risk-words.js';
import { textTable } from './tables/table.js';
import { byRank, warningCounts } from './warnings.js';

/** A heading, and a sentence that follows each structure's name. */
interface AnswerBlock {
  heading: string;
  lines: { name: string; words: string }[];
  /** How to read them. */
  note?: string;
}

function answerBlocks(assessment: Assessment): AnswerBlock[] {
  const { study, structures } = assessment;
  const block = (
    heading: string,
    words: (structure: AssessedStructure, index: number) => string,
  ): AnswerBlock => ({
    heading,
    lines: structures.map((structure, index) => ({ name: structure.name, words: words(structure, index) })),
  });
  const code = study.static
    ? [block('Under the code spectrum', (_, index) => codeTargetWords(assessment, index))]
    : [];
  if (!hasHazard(study)) return code;
  return [
    ...code,
    ...study.hazard.returnPeriods.map((returnPeriod, i) =>
      block(`At a return period of ${returnPeriodWords(returnPeriod)}`, (structure) => {
        const target = structure.targetDisplacements[i];
        return `${demandWords(structure, i, study)}${belowCodeWords(structure, target)}`;
      }),
    ),
    { ...block('Collapse', (structure) => collapseWords(structure, study)), note: riskNote(assessment) },
    ...directivityAnswer(assessment),
  ];
}

/** The assessment for a terminal. */
export function summaryText(assessment: Assessment): string {
  const { study, structures, records, warnings } = assessment;
  const { missing, critical } = byRank(warnings);
  const alerts = [
    ...missing.map(({ message }) => `NO RESULT: ${message}`),
    ...critical.map(({ message }) => `CRITICAL: ${message}`),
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
  const basis = `Conventions: ${study.conventions.preset}. ${motions}. ${warningCounts(warnings)}.`;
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
