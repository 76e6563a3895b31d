import { counted } from '../../common/format.js';
import { unitName } from '../../common/shown-units.js';
import { explainsMissingResult } from '../../common/warnings.js';
import type { Assessment } from '../../study/assessment.js';
import { answerTable, returnPeriodWords, syntheticWords } from '../answer.js';
import { markup, type Markup } from '../html.js';
import { collapseWords, demandWords } from '../risk-words.js';
import { htmlTable } from '../tables/table.js';
import { bullets, paragraph, section } from './layout.js';

export function answerSection(assessment: Assessment): Markup {
  const { study, structures, records, warnings } = assessment;
  const synthetic = syntheticWords(assessment);
  const missing = warnings.filter(explainsMissingResult);
  const answers = study.hazard.returnPeriods.map((returnPeriod, i) => [
    markup`<h3>At a return period of ${returnPeriodWords(returnPeriod)}</h3>`,
    bullets(
      structures.map(
        (structure) => markup`<strong>${structure.name}</strong> ${demandWords(structure, i, study)}`,
      ),
    ),
  ]);
  const collapses = bullets(
    structures.map(
      (structure) => markup`<strong>${structure.name}</strong> ${collapseWords(structure, study)}`,
    ),
  );
  return section(
    'answer',
    'The answer',
    missing.length > 0 &&
      markup`<div class="alert"><strong>Some results are missing.</strong>${bullets(missing.map(({ message }) => message))}</div>`,
    markup`<div class="answer">${answers}<h3>Collapse</h3>${collapses}</div>`,
    synthetic && markup`<div class="alert"><strong>Synthetic motions.</strong> ${synthetic}</div>`,
    htmlTable(answerTable(assessment), `Target roof displacements, ${unitName('displacement')}`),
    paragraph(
      markup`<strong>Near-source</strong> is the design value: the targets with and without a velocity pulse, mixed by the probability that the design shaking brings one. <strong>Ordinary</strong> ignores directivity. `,
      records.length > 0 &&
        markup`<strong>Simulated</strong> checks the near-source value by response history. `,
      warnings.length > 0 &&
        markup`Read the <a href="#warnings">${counted(warnings.length, 'warning')}</a> before relying on these numbers.`,
    ),
  );
}
