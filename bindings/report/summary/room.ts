// What fits on four pages. Lines are printed ones, as measured on Letter paper in a wide font.
import type { Warning } from '../../common/warnings.js';
import { sum } from '../../numerics/statistics.js';
import type { Assessment } from '../../study/assessment.js';
import { namedChecks } from '../checks.js';
import { byRank } from '../warnings.js';
import { demandRows } from './demand.js';
import { riskRows } from './risk.js';

/** Those that the text and the map leave for tables and warnings, and those that smaller type adds. */
const [FREE_LINES, DENSE_LINES] = [88, 70];
const LINE_LENGTH = 112;
/** A row of a table, and the length of a name that wraps in its cell. */
const [ROW_LINES, CELL_LENGTH] = [1.5, 22];

const warningLines = ({ message }: Warning): number => Math.ceil((message.length + 10) / LINE_LENGTH) + 0.2;

function tableLines(assessment: Assessment): number {
  const { study, structures } = assessment;
  const names = [
    ...namedChecks(assessment).map(({ name }) => name),
    ...riskRows(structures).map(({ state }) => state),
  ];
  // A long name squeezes the other columns until they wrap too.
  const isSqueezed = [...names, ...structures.map(({ name }) => name)].some(
    ({ length }) => length > CELL_LENGTH,
  );
  const head = [study.title, study.project, study.author, study.checker].join('').length / (2 * CELL_LENGTH);
  return head + (isSqueezed ? 2 : 1) * ROW_LINES * (names.length + demandRows(assessment));
}

export interface Fit {
  /** Whether the type must be smaller. */
  isDense: boolean;
  /** The cautions that fit beside what is never cut. */
  shown: Warning[];
  /** Those that the full report must carry. */
  others: Warning[];
}

export function fitSummary(assessment: Assessment): Fit {
  const { missing, critical, caution } = byRank(assessment.warnings);
  const total = (warnings: readonly Warning[]): number => sum(warnings.map(warningLines));
  // More structures are allowed more pages.
  const free = FREE_LINES * Math.max(1, assessment.structures.length / 2);
  const room = free - tableLines(assessment) - total([...missing, ...critical]);
  if (total(caution) <= room) return { isDense: false, shown: caution, others: [] };
  let left = room + DENSE_LINES;
  const shown = caution.filter((item) => (left -= warningLines(item)) >= 0);
  return { isDense: true, shown, others: caution.slice(shown.length) };
}
