import type { AssessedStructure, Assessment } from '../../study/assessment.js';
import { checkDemandTable, checksHeadline, checkWords, namedChecks } from '../checks.js';
import { markup, type Content } from '../html.js';
import { htmlTable } from '../tables/table.js';
import { bullets, paragraph } from './layout.js';

export function verdictBlock(assessment: Assessment): Content {
  const checks = namedChecks(assessment);
  if (checks.length === 0) return undefined;
  const lines = checks.map(
    (check) =>
      markup`<strong>${check.passes ? 'PASS' : 'FAIL'} · ${check.structure}, ${check.name}:</strong> ${checkWords(check)}`,
  );
  return markup`<div class="${checks.every(({ passes }) => passes) ? 'answer' : 'alert'}"><h3>${checksHeadline(checks)}</h3>${bullets(lines)}</div>`;
}

export function checksBlock({ checks = [] }: AssessedStructure): Content {
  if (checks.length === 0) return undefined;
  return [
    markup`<h3>Checks</h3>`,
    paragraph(
      'The demand of a check is the largest of these estimates. The procedures are after their codes, and a pass claims no compliance with one.',
    ),
    htmlTable(checkDemandTable(checks)),
  ];
}
