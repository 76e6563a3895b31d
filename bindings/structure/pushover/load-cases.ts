// One table may hold several pushes, which must never be spliced into one curve.
import { counted, quoted } from '../../common/format.js';
import type { Column } from '../../table/columns.js';
import { inputFault } from '../../table/faults.js';

interface LoadCase {
  /** Undefined where no column names it. */
  name?: string;
  rows: number[];
}

const CASE_HEADING = /case|caso|\bcas\b|lastfall|combo|pattern|direction|工况/i;
const STEP_HEADING = /^(?:load ?)?(?:step|passo|paso|schritt)/i;
const MOST_LISTED = 12;

/** A spreadsheet may give a name only on the first row that it applies to. */
function labelsIn({ texts, values }: Column): string[] {
  let last = '';
  return (texts ?? values.map(String)).map((text) => (last = text || last));
}

/** Parts rows where the push starts again: its steps are counted anew, or the roof jumps from its farthest back to its start. */
function splitAtRestarts(
  rows: readonly number[],
  roof: readonly number[],
  steps?: readonly number[],
): number[][] {
  const pushes: number[][] = [];
  let [origin, reach] = [0, 0];
  for (const [i, row] of rows.entries()) {
    const moved = (at: number): number => Math.abs(roof[at] - origin);
    const jumps =
      pushes.length > 0 &&
      pushes[pushes.length - 1].length >= 3 &&
      i + 2 < rows.length &&
      moved(rows[i - 1]) > 0.7 * reach &&
      moved(row) < 0.15 * reach &&
      // The row after one wild step goes on from the row before it.
      moved(row) < moved(rows[i - 2]);
    if (i === 0 || jumps || (steps && steps[row] < steps[rows[i - 1]])) {
      pushes.push([]);
      [origin, reach] = [roof[row], 0];
    }
    pushes[pushes.length - 1].push(row);
    reach = Math.max(reach, moved(row));
  }
  return pushes;
}

function findLoadCases(columns: readonly Column[], roof: Column, used: readonly Column[]): LoadCase[] {
  const others = columns.filter((column) => column !== roof && !used.includes(column));
  const steps = others.find(({ heading, texts }) => !texts && STEP_HEADING.test(heading))?.values;
  const named = others.find(({ heading }) => CASE_HEADING.test(heading) && !/type/i.test(heading));
  const labels = named && labelsIn(named);
  const groups = new Map<string | undefined, number[]>();
  for (const row of roof.values.keys())
    if (!groups.get(labels?.[row])?.push(row)) groups.set(labels?.[row], [row]);
  const text = others.find(({ texts }) => texts?.[0])?.texts;
  return [...groups].flatMap(([name, all]) =>
    splitAtRestarts(all, roof.values, steps).map((rows) => ({ name: name ?? text?.[rows[0]], rows })),
  );
}

/** The only push of a table, or the chosen one. */
export function chosenLoadCase(
  columns: readonly Column[],
  roof: Column,
  shears: readonly Column[],
  choice: string | number | undefined,
): LoadCase {
  const cases = findLoadCases(columns, roof, shears);
  if (choice === undefined && cases.length === 1) return { rows: cases[0].rows };
  const byName = cases.filter(({ name }) => name?.toLowerCase() === String(choice).trim().toLowerCase());
  const found = byName.length === 1 ? byName[0] : cases[Number(choice) - 1];
  if (found) return { name: found.name ?? String(choice), rows: found.rows };
  const list = cases
    .slice(0, MOST_LISTED)
    .map(({ name, rows }, i) => `${i + 1} ${name ? `${quoted(name)} ` : ''}(${counted(rows.length, 'row')})`)
    .join(', ');
  throw inputFault(
    choice === undefined
      ? `loadCase: the file holds more than one load case, so choose one by its name or number (--load-case): ${list}`
      : `loadCase: expected one of ${list}, found ${JSON.stringify(choice)}`,
  );
}
