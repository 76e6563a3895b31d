// Warnings as people are shown them: by rank, with those that are alike joined.
import { counted } from '../common/format.js';
import { explainsMissingResult, warningSeverity, type Warning } from '../common/warnings.js';
import { joinAlike } from '../study/alike-warnings.js';

export type Rank = 'missing' | 'critical' | 'caution' | 'note';

export function byRank(warnings: readonly Warning[]): Record<Rank, Warning[]> {
  const ranks: Record<Rank, Warning[]> = { missing: [], critical: [], caution: [], note: [] };
  for (const item of joinAlike(warnings))
    ranks[explainsMissingResult(item) ? 'missing' : warningSeverity(item)].push(item);
  return ranks;
}

export const warningText = ({ message, count }: Warning): string =>
  `${message}${count > 1 ? ` (${count} times)` : ''}`;

/** Such as "1 critical warning, 2 cautions, 9 notes". */
export function warningCounts(warnings: readonly Warning[]): string {
  const severities = joinAlike(warnings).map(warningSeverity);
  const counts = Object.entries({ critical: 'critical warning', caution: 'caution', note: 'note' }).flatMap(
    ([severity, noun]) => {
      const count = severities.filter((own) => own === severity).length;
      return count > 0 ? counted(count, noun) : [];
    },
  );
  return counts.join(', ') || 'No warnings';
}

const LABELS = { critical: 'critical warning', caution: 'warning', note: 'note' };
/** More would push the warnings off a screen. */
const MOST_NOTES = 3;

/** For stderr. Where the notes are `kept` somewhere else, many of them give way to one line that says where. */
export function warningLines(warnings: readonly Warning[], kept?: string): string[] {
  const all = joinAlike(warnings);
  const notes = byRank(warnings).note;
  const line = (item: Warning): string =>
    `${item.code === 'record-failed' ? 'error' : LABELS[warningSeverity(item)]}: ${warningText(item)}`;
  if (kept === undefined || notes.length <= MOST_NOTES) return all.map(line);
  const subjects = [...new Set(notes.map(({ code, kind = code }) => kind))].join(', ');
  return [
    ...all.filter((item) => warningSeverity(item) !== 'note').map(line),
    `note: ${counted(notes.length, 'routine note')} (${subjects}) are ${kept}.`,
  ];
}
