// What leads an assessment, in the terminal and in the report alike.
import { explainsMissingResult, warningSeverity } from '../common/warnings.js';
import type { AssessedStructure, Assessment } from '../study/assessment.js';
import { hasHazard } from '../study/checks/plan.js';
import { returnPeriodWords } from './answer.js';
import { belowCodeWords, codeTargetWords } from './checks.js';
import { directivityAnswer } from './directivity.js';
import { collapseWords, demandWords, riskNote } from './risk-words.js';

/** A heading, and a sentence that follows each structure's name. */
export interface AnswerBlock {
  heading: string;
  lines: { name: string; words: string }[];
  /** How to read them. */
  note?: string;
}

export function answerBlocks(assessment: Assessment): AnswerBlock[] {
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

/** The messages that the first page must carry. */
export function leadingWarnings({ warnings }: Assessment): Record<'missing' | 'critical', string[]> {
  const critical = warnings.filter(
    (item) => warningSeverity(item) === 'critical' && !explainsMissingResult(item),
  );
  return {
    missing: warnings.filter(explainsMissingResult).map(({ message }) => message),
    critical: critical.map(({ message }) => message),
  };
}
