// The cells of one sheet, and the delimited text that they make, so that a sheet is read as any other table is.
import { NearfaultError } from '../../common/errors.js';
import { quoted } from '../../common/format.js';
import { checkFileSize } from '../../common/limits.js';
import { withDecimalPoint } from '../cells.js';
import { faultAt } from '../faults.js';

export type Cell = string | number;

export interface SheetText {
  /** Parted by tabs, with a line for each row of the sheet. */
  text: string;
  /** Whether at least two rows hold two numbers each. */
  hasTable: boolean;
  /** What the user should know of how it was read, as sentences. */
  doubts: string[];
}

/** Counts the cells of a whole workbook. */
export interface CellCount {
  cells: number;
}

/** Each column's cells by row, both from 0. */
type Columns = Map<number, Map<number, Cell>>;

/** Of a whole workbook; and of one sheet, counting the empty cells among the others. */
const MOST_CELLS = 5_000_000;
const [MOST_ROWS, MOST_COLUMNS, LONGEST_CELL] = [1_048_576, 16_384, 1000];
/** A column with more cells than this is never a remark beside the table. */
const LONGEST_ASIDE = 50;

const isNumber = (cell: Cell | undefined): boolean =>
  typeof cell === 'number' || /^[-+−]?[\d.,]*\d\.?(?:e[-+]?\d+)?%?$/i.test(cell ?? '');

export function checkCells(count: number): void {
  if (count > MOST_CELLS)
    throw new NearfaultError(
      'limit-exceeded',
      `expected at most ${MOST_CELLS} cells in a workbook, found more`,
    );
}

const letters = (column: number): string =>
  (column >= 26 ? letters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));

/** Text that was pasted under the wrong locale stays text, but for 1.234, which becomes 1234. */
function checkImport(column: number, cells: ReadonlyMap<number, Cell>): void {
  const all = [...cells];
  const typed = all.filter(([, cell]) => typeof cell === 'number' && cell !== 0);
  const asText = all.find(([, cell]) => typeof cell === 'string' && /^-?0[.,]\d{3,}$/.test(cell));
  if (
    asText &&
    typed.length > 0 &&
    typed.every(([, cell]) => Number.isInteger(cell) && Math.abs(Number(cell)) >= 1000)
  )
    throw faultAt(
      typed[0][0],
      `column ${letters(column)} has decimals as text, such as ${asText[1]}, beside whole numbers, such as ${typed[0][1]}, which may have lost their decimal mark. Import the data again`,
    );
}

/** The rows of the longest column of numbers, and the short columns of remarks and sums that stand beside those rows. */
function findAsides(columns: Columns): { first: number; asides: number[] } {
  const places = [...columns.keys()].sort((a, b) => a - b);
  const numbered = places.map((place) =>
    [...(columns.get(place) ?? [])].flatMap(([row, cell]) => (isNumber(cell) ? [row] : [])),
  );
  const longest = numbered.reduce((most, rows) => (rows.length > most.length ? rows : most), []);
  const first = longest.reduce((least, row) => Math.min(least, row), MOST_ROWS);
  const isShort = (place: number): boolean => {
    const cells = columns.get(place) ?? new Map<number, Cell>();
    const beside = [...cells.keys()].filter((row) => row >= first).length;
    const startsAsData = [0, 1, 2].every((i) => isNumber(cells.get(first + i)));
    return beside < longest.length / 2 && beside <= LONGEST_ASIDE && !startsAsData;
  };
  const full = places.filter((place) => !isShort(place));
  // A label just left of the table belongs to its row, as in "dt, 0.01".
  let left = full[0];
  while (columns.has(left - 1)) left--;
  return { first, asides: places.filter((place) => place < left || place > full[full.length - 1]) };
}

export class Grid {
  readonly #columns: Columns = new Map();
  readonly #count: CellCount;
  #rows = 0;
  #characters = 0;

  constructor(count: CellCount) {
    this.#count = count;
  }

  set(row: number, column: number, given: Cell): void {
    const cell = typeof given === 'string' ? given.slice(0, LONGEST_CELL).replace(/\s/g, ' ').trim() : given;
    if (cell === '') return;
    if (!(row >= 0 && row < MOST_ROWS && column >= 0 && column < MOST_COLUMNS) || (row + column) % 1 !== 0)
      throw new NearfaultError('invalid-record', 'the workbook is damaged: a cell lies outside its sheet');
    checkCells(++this.#count.cells);
    if (typeof cell === 'string') checkFileSize((this.#characters += cell.length));
    this.#rows = Math.max(this.#rows, row + 1);
    if (!this.#columns.get(column)?.set(row, cell)) this.#columns.set(column, new Map([[row, cell]]));
  }

  toText(): SheetText {
    const columns = this.#columns;
    checkCells(this.#rows * columns.size);
    const { first, asides } = findAsides(columns);
    const ordered = [...columns].sort(([a], [b]) => a - b);
    const beside = new Set(asides);
    const kept = ordered.filter(([place]) => !beside.has(place));
    for (const [place, cells] of kept) checkImport(place, cells);
    const commas = kept.some(([, cells]) =>
      [...cells.values()].some(
        (cell) => typeof cell === 'string' && /^-?(?:0,\d+|\d+,(?:\d\d?|\d{4,}))(?:e[-+]?\d+)?$/i.test(cell),
      ),
    );
    const written = (cell: Cell = ''): string => {
      // One more zero shows that the point in 1.234 groups no thousands.
      if (typeof cell === 'number') return String(cell).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0');
      const text = commas ? withDecimalPoint(cell) : cell;
      // A lone column may hold whole lines of a pasted file, with their own separators.
      return kept.length > 1 ? text.replace(/[;|"]/g, ' ') : text;
    };
    let [tableRows, leftOut] = [0, ''];
    const lines = Array.from({ length: this.#rows }, (_, row) => {
      const cells = kept.map(([, column]) => column.get(row));
      // Titles keep all their cells. Names and units, in the two rows above the numbers, must keep their places.
      if (row < first - 2 || (row < first && cells.every((cell) => cell === undefined || isNumber(cell))))
        return ordered
          .map(([, column]) => written(column.get(row)))
          .join('\t')
          .trim();
      const aside = asides.find((place) => columns.get(place)?.has(row));
      if (aside !== undefined)
        leftOut ||= `${letters(aside)}${row + 1}, ${quoted(written(columns.get(aside)?.get(row)))}`;
      if (
        tableRows < 2 &&
        cells
          .join(' ')
          .split(/[\s,;]+/)
          .filter(isNumber).length >= 2
      )
        tableRows++;
      return cells.map(written).join('\t');
    });
    return {
      text: lines.map((line) => `${line}\n`).join(''),
      hasTable: tableRows >= 2,
      doubts: leftOut ? [`the cells beside the table were passed over, from ${leftOut} on.`] : [],
    };
  }
}
