import { rounded } from '../../common/format.js';
import { relabel } from '../../common/shown-units.js';
import { markup, printable, type Markup } from '../html.js';

export type Cell = string | number | boolean | null;

/** Every heading names its unit. */
export interface Table {
  headings: string[];
  rows: Cell[][];
}

/** Builds a table from items and a function for each column, keyed by heading. */
export function tabulate<Item>(
  items: readonly Item[],
  columns: Record<string, (item: Item) => Cell | undefined>,
): Table {
  const cells = Object.values(columns);
  return {
    headings: Object.keys(columns),
    rows: items.map((item) => cells.map((cell) => cell(item) ?? null)),
  };
}

/** The table in the study's units, by the unit that ends each heading. A column of text stays as it is. */
export function inShownUnits(table: Table): Table {
  const columns = table.headings.map((heading, j) => {
    const column = relabel(heading);
    const isText = column.factor !== 1 && table.rows.some((row) => typeof row[j] === 'string');
    return isText ? { label: heading, factor: 1 } : column;
  });
  if (columns.every(({ factor }) => factor === 1)) return table;
  return {
    headings: columns.map(({ label }) => label),
    rows: table.rows.map((row) =>
      row.map((cell, j) => (typeof cell === 'number' ? cell * columns[j].factor : cell)),
    ),
  };
}

function shown(cell: Cell): string {
  if (cell === null) return '–';
  if (typeof cell === 'boolean') return cell ? 'yes' : 'no';
  if (typeof cell === 'string') return printable(cell);
  if (cell !== 0 && Math.abs(cell) < 1e-4) return cell.toExponential(3);
  return Math.abs(cell) >= 1e4 ? cell.toFixed(0) : rounded(cell, 4);
}

function numericColumns({ headings, rows }: Table): boolean[] {
  return headings.map((_, j) =>
    rows.every(
      (row) =>
        typeof row[j] !== 'string' || /^[-+−<>]? ?[\d.]+(e[-+]\d+| %|((–| \/ )[\d.]+)+)?$/.test(row[j]),
    ),
  );
}

/** Aligned columns for a terminal. */
export function textTable(given: Table): string {
  const table = inShownUnits(given);
  const lines = [table.headings.map(printable), ...table.rows.map((row) => row.map(shown))];
  const widths = table.headings.map((_, j) =>
    lines.reduce((widest, line) => Math.max(widest, line[j].length), 0),
  );
  const numeric = numericColumns(table);
  lines.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  );
  const align = (text: string, j: number): string =>
    numeric[j] ? text.padStart(widths[j]) : text.padEnd(widths[j]);
  return lines.map((line) => `${line.map(align).join('  ').trimEnd()}\n`).join('');
}

export function withoutEmptyColumns({ headings, rows }: Table): Table {
  const isUsed = (_: unknown, j: number): boolean => rows.some((row) => row[j] !== null);
  return { headings: headings.filter(isUsed), rows: rows.map((row) => row.filter(isUsed)) };
}

const MOST_ACROSS = 6;

/** Items that each take a column, in even groups that fit across a page. */
export function acrossPage<Item>(items: readonly Item[]): Item[][] {
  const size = Math.ceil(items.length / Math.ceil(items.length / MOST_ACROSS));
  return items.flatMap((_, i) => (i % size === 0 ? [items.slice(i, i + size)] : []));
}

export interface TableLook {
  /** So many columns name a row, and a name that repeats the row above is not shown again. Values may then have units. */
  labels?: number;
  /** A heading "Group: Name" stands under one for its group. */
  grouped?: boolean;
  /** The rows to draw the eye to. */
  marked?: readonly boolean[];
}

/** A longer cell is a phrase, and may wrap. */
const LONGEST_VALUE = 24;

/** No more rows than this stay on one page. */
const SHORT_TABLE = 10;

function valueColumns({ headings, rows }: Table, labels: number): boolean[] {
  return headings.map((_, j) => {
    const cells = rows.map((row) => shown(row[j]));
    const isShort = cells.every(({ length }) => length <= LONGEST_VALUE);
    return j >= labels && isShort && cells.some((cell) => /^[-+<]?\d/.test(cell));
  });
}

function groupRow(groups: readonly string[]): Markup {
  const starts = groups.flatMap((group, j) => (group === groups[j - 1] ? [] : j));
  const cells = starts.map(
    (j, i) =>
      markup`<th colspan="${(starts[i + 1] ?? groups.length) - j}" class="${groups[j] ? 'group' : 'blank'}">${groups[j]}</th>`,
  );
  return markup`<tr>${cells}</tr>`;
}

export function htmlTable(
  given: Table,
  caption?: string,
  { labels, grouped, marked }: TableLook = {},
): Markup {
  const table = inShownUnits(given);
  const numeric = labels === undefined ? numericColumns(table) : valueColumns(table, labels);
  const kind = (j: number): string => (numeric[j] ? 'number' : 'text');
  const headings = table.headings.map((heading) => {
    const cut = grouped ? heading.lastIndexOf(': ') : -1;
    return cut < 0 ? ['', heading] : [heading.slice(0, cut), heading.slice(cut + 2)];
  });
  const rows = table.rows.map((row, i) => {
    const repeats = (j: number): boolean =>
      j < (labels ?? 0) && row.slice(0, j + 1).every((cell, k) => cell === table.rows[i - 1]?.[k]);
    const cells = row.map((cell, j) =>
      repeats(j) ? markup`<td class="again"></td>` : markup`<td class="${kind(j)}">${shown(cell)}</td>`,
    );
    return markup`<tr${marked?.[i] && markup` class="marked"`}>${cells}</tr>\n`;
  });
  // Rows under one name stay on one page.
  const starts = table.rows.flatMap((row, i) =>
    i > 0 && (!labels || row[0] === table.rows[i - 1][0]) ? [] : i,
  );
  const bodies = starts.map(
    (start, k) =>
      markup`<tbody${labels ? markup` class="run"` : ''}>${rows.slice(start, starts[k + 1])}</tbody>`,
  );
  return markup`<div class="table${rows.length <= SHORT_TABLE && ' short'}"><table>${caption && markup`<caption>${caption}</caption>`}
<thead>${grouped && groupRow(headings.map(([group]) => group))}<tr>${headings.map(([, name], j) => markup`<th class="${kind(j)}">${name}</th>`)}</tr></thead>
${bodies}</table></div>`;
}
