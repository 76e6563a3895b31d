import { capitalised } from '../../common/format.js';
import type { Assessment } from '../../study/assessment.js';
import type { CheckBasis, CheckResult } from '../../study/checks/result.js';
import { BASIS_WORDS, namedChecks, PROCEDURE_WORDS, shareOfLimit } from '../checks.js';
import type { Content } from '../html.js';
import { demandBesideLimit } from '../limits.js';
import { htmlTable, tabulate, withoutEmptyColumns } from '../tables/table.js';
import { paragraph } from './layout.js';

function estimateWords({ demands, measure, limit }: CheckResult, basis: CheckBasis): string | null {
  const demand = demands.find((estimate) => estimate.basis === basis)?.demand;
  if (demand === undefined) return null;
  return demand === null
    ? 'none'
    : `${demandBesideLimit(measure, demand, limit)} (${shareOfLimit(demand / limit)})`;
}

/** Every estimate behind each check. */
export function checksContent(assessment: Assessment): Content {
  const checks = namedChecks(assessment);
  if (checks.length === 0) return undefined;
  const estimates = Object.entries(BASIS_WORDS).map(([basis, words]) => [
    capitalised(words.replace(/^the /, '')),
    (check: CheckResult) => estimateWords(check, basis as CheckBasis),
  ]);
  const table = tabulate(checks, {
    Structure: (check) => check.structure,
    Check: (check) => check.name,
    Procedure: ({ demands }) =>
      [...new Set(demands.flatMap(({ procedure }) => (procedure ? PROCEDURE_WORDS[procedure] : [])))].join(
        ', ',
      ) || null,
    ...Object.fromEntries(estimates),
  });
  return [
    paragraph(
      'Each is given with its share of the limit. The largest governs, and one that gives no demand counts as larger than any.',
    ),
    htmlTable(withoutEmptyColumns(table), undefined, { labels: 2 }),
  ];
}
