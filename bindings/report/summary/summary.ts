// What an engineer signs. It is summary.html, and the opening of report.html.
import { counted } from '../../common/format.js';
import type { Assessment } from '../../study/assessment.js';
import { hasHazard } from '../../study/schema/hazard-inputs.js';
import { markup, type Content, type Markup } from '../html.js';
import { block, paragraph } from '../sections/layout.js';
import { warningList } from '../sections/warnings.js';
import { demandBlock } from './demand.js';
import { directivityBlock } from './directivity.js';
import { inputsBlock } from './inputs.js';
import { abridged } from './names.js';
import { riskBlock } from './risk.js';
import { fitSummary, type Fit } from './room.js';
import { siteBlock } from './site.js';
import { verdictBlocks } from './verdict.js';

const LONGEST_FIELD = 120;

/** Left blank, to be filled in by hand, where the study gives none. */
const field = (text = ''): string => abridged(text, LONGEST_FIELD);

function titleBlock({ project, author, checker, date }: Assessment['study']): Markup {
  const fields = Object.entries({ Project: project, Author: author, Checker: checker, Date: date });
  return markup`<dl class="title-block">${fields.map(([name, text]) => markup`<div><dt>${name}</dt><dd>${field(text)}</dd></div>`)}</dl>`;
}

/** The verdict and the results, without the site and the inputs. */
export function resultBlocks(assessment: Assessment): Content {
  return [
    verdictBlocks(assessment),
    hasHazard(assessment.study)
      ? [demandBlock(assessment), riskBlock(assessment), directivityBlock(assessment)]
      : block(
          'Risk and directivity',
          paragraph('Neither is assessed. Give the study a site with faults or official curves to add them.'),
        ),
  ];
}

function cautionsBlock({ shown, others }: Fit): Content {
  const more = `${counted(others.length, shown.length > 0 ? 'more caution' : 'caution')} did not fit here, and must be read in the full report.`;
  return (
    shown.length + others.length > 0 && [
      markup`<h2>Cautions to check before signing</h2>`,
      shown.length > 0 && warningList(shown),
      others.length > 0 && paragraph(markup`<strong>${more}</strong>`),
    ]
  );
}

function signatures({ study, inputs, nearfault }: Assessment): Markup {
  const box = (role: string, name?: string): Markup =>
    markup`<div><p><strong>${role}</strong> ${field(name)}</p><p class="line">Signature and stamp</p><p class="line date">Date</p></div>`;
  return block(
    'Signatures',
    paragraph(
      `The calculation is by nearfault ${nearfault}. It gives the demand on plane models of the structures, and checks no member, connection or foundation. The full report, report.html, has the working, the routine notes and every input. The study's SHA-256 hash is `,
      markup`<code class="hash">${inputs.study}</code>.`,
    ),
    markup`<div class="signatures">${box('Prepared by', study.author)}${box('Checked by', study.checker)}</div>`,
  );
}

export function summarySection(assessment: Assessment): Markup {
  const fit = fitSummary(assessment);
  return markup`<section id="summary"${fit.isDense && markup` class="dense"`}>${[
    titleBlock(assessment.study),
    resultBlocks(assessment),
    siteBlock(assessment),
    inputsBlock(assessment),
    cautionsBlock(fit),
    signatures(assessment),
  ]}</section>\n`;
}
