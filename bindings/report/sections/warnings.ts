import type { Warning } from '../../common/warnings.js';
import { markup, type Content, type Markup } from '../html.js';
import { byRank, warningText, type Rank } from '../warnings.js';

const HEADINGS: Record<Rank, string> = {
  missing: 'Why some results are missing',
  critical: 'Critical: the answer may be unsafe',
  caution: 'Cautions: check these before relying on it',
  note: 'Notes, for the record',
};

/** Each with the key that it has in the result. */
export function warningList(warnings: readonly Warning[]): Markup {
  const items = warnings.map(
    (item) => markup`<li>${warningText(item)} <code class="key">${item.kind ?? item.code}</code></li>\n`,
  );
  return markup`<ul class="warning-list">${items}</ul>`;
}

/** A list for each rank that has any, gravest first. */
export function rankedLists(ranks: Partial<Record<Rank, readonly Warning[]>>): Content {
  return (Object.keys(HEADINGS) as Rank[]).map((rank) => {
    const own = ranks[rank] ?? [];
    return own.length > 0 && markup`<h3>${HEADINGS[rank]}</h3>${warningList(own)}`;
  });
}

export const allWarnings = (warnings: readonly Warning[]): Content =>
  warnings.length > 0 ? rankedLists(byRank(warnings)) : markup`<p>None.</p>`;
