import { counted } from '../../common/format.js';
import { unitName } from '../../common/shown-units.js';
import type { Assessment } from '../../study/assessment.js';
import { hasHazard } from '../../study/checks/plan.js';
import { answerTable, syntheticWords } from '../answer.js';
import { answerBlocks, leadingWarnings } from '../first-page.js';
import { markup, type Markup } from '../html.js';
import { htmlTable } from '../tables/table.js';
import { verdictBlock } from './checks.js';
import { bullets, paragraph, section } from './layout.js';

export function answerSection(assessment: Assessment): Markup {
  const { study, records, warnings } = assessment;
  const synthetic = syntheticWords(assessment);
  const { missing, critical } = leadingWarnings(assessment);
  const answers = answerBlocks(assessment).map(({ heading, lines, note }) => [
    markup`<h3>${heading}</h3>`,
    bullets(lines.map(({ name, words }) => markup`<strong>${name}</strong> ${words}`)),
    note && paragraph(note),
  ]);
  const atSite = hasHazard(study);
  return section(
    'answer',
    'The answer',
    missing.length > 0 &&
      markup`<div class="alert"><strong>Some results are missing.</strong>${bullets(missing)}</div>`,
    critical.length > 0 &&
      markup`<div class="alert"><strong>Read this before using any number here.</strong>${bullets(critical)}</div>`,
    verdictBlock(assessment),
    answers.length > 0 && markup`<div class="answer">${answers}</div>`,
    synthetic && markup`<div class="alert"><strong>Synthetic motions.</strong> ${synthetic}</div>`,
    atSite && htmlTable(answerTable(assessment), `Target roof displacements, ${unitName('displacement')}`),
    paragraph(
      atSite &&
        markup`<strong>Near-source</strong> mixes the targets with and without a velocity pulse, by the probability that the shaking brings one. <strong>Ordinary</strong> ignores directivity. `,
      records.length > 0 &&
        markup`<strong>Simulated</strong> checks the near-source value by response history. `,
      warnings.length > 0 &&
        markup`Read the <a href="#warnings">${counted(warnings.length, 'warning')}</a> before relying on these numbers.`,
    ),
  );
}
