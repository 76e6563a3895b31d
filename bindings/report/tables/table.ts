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

export function htmlTable(given: Table, caption?: string): Markup {
  const table = inShownUnits(given);
  const numeric = numericColumns(table);
  const kind = (j: number): string => (numeric[j] ? 'number' : 'text');
  return markup`<div class="table"><table>${caption && markup`<caption>${caption}</caption>`}
<thead><tr>${table.headings.map((heading, j) => markup`<th class="${kind(j)}">${heading}</th>`)}</tr></thead>
<tbody>${table.rows.map((row) => markup`<tr>${row.map((cell, j) => markup`<td class="${kind(j)}">${shown(cell)}</td>`)}</tr>\n`)}</tbody></table></div>`;
}
