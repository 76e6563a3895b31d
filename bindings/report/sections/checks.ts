import type { Assessment } from '../../study/assessment.js';
import { basisWords, namedChecks, shareOfLimit } from '../checks.js';
import type { Content } from '../html.js';
import { demandText } from '../risk-words.js';
import { htmlTable, tabulate } from '../tables/table.js';
import { paragraph } from './layout.js';

/** Every estimate behind each check. */
export function checksContent(assessment: Assessment): Content {
  const rows = namedChecks(assessment).flatMap((check) =>
    check.demands.map((estimate) => ({ check, estimate })),
  );
  if (rows.length === 0) return undefined;
  const table = tabulate(rows, {
    Structure: ({ check }) => check.structure,
    Check: ({ check }) => check.name,
    From: ({ estimate }) => basisWords(estimate),
    Demand: ({ check, estimate: { demand } }) =>
      demand === null ? 'none' : demandText(check.measure, demand),
    'Of limit': ({ check, estimate: { demand } }) =>
      demand === null ? null : shareOfLimit(demand / check.limit),
    Governs: ({ check, estimate }) => (estimate.basis === check.governedBy ? 'yes' : ''),
  });
  return [
    paragraph('The largest estimate governs a check. One that gives no demand counts as larger than any.'),
    htmlTable(table, undefined, { labels: 2 }),
  ];
}
