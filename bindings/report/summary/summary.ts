// What an engineer signs. It is summary.html, and the opening of report.html.
import { counted } from '../../common/format.js';
import type { Warning } from '../../common/warnings.js';
import type { Assessment } from '../../study/assessment.js';
import { hasHazard } from '../../study/schema/hazard-inputs.js';
import { namedChecks } from '../checks.js';
import { markup, type Content, type Markup } from '../html.js';
import { block, paragraph } from '../sections/layout.js';
import { warningList } from '../sections/warnings.js';
import { byRank } from '../warnings.js';
import { demandBlock, demandRows } from './demand.js';
import { directivityBlock } from './directivity.js';
import { inputsBlock } from './inputs.js';
import { abridged } from './names.js';
import { riskBlock, riskRows } from './risk.js';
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

/** Printed lines, as measured on Letter paper in a wide font: those that two structures leave free, and a row of a table. */
const [FREE_LINES, ROW_LINES] = [88, 1.9];
const LINE_LENGTH = 112;

const lines = ({ message }: Warning): number => Math.ceil((message.length + 20) / LINE_LENGTH) + 0.2;

/** The cautions that fit in four pages beside what is never cut, and those that the full report must carry. */
export function splitCautions(assessment: Assessment): Record<'shown' | 'others', Warning[]> {
  const { missing, critical, caution } = byRank(assessment.warnings);
  const rows =
    namedChecks(assessment).length + demandRows(assessment) + riskRows(assessment.structures).length;
  // More structures are allowed more pages.
  const room = FREE_LINES * Math.max(1, assessment.structures.length / 2) - ROW_LINES * rows;
  let left = [...missing, ...critical].reduce((free, item) => free - lines(item), room);
  const shown = caution.filter((item) => (left -= lines(item)) >= 0);
  return { shown, others: caution.slice(shown.length) };
}

function cautionsBlock(assessment: Assessment): Content {
  const { shown, others } = splitCautions(assessment);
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
  return markup`<section id="summary">${[
    titleBlock(assessment.study),
    resultBlocks(assessment),
    hasHazard(assessment.study) && siteBlock(assessment),
    inputsBlock(assessment),
    cautionsBlock(assessment),
    signatures(assessment),
  ]}</section>\n`;
}
