// Which numbers of a table are times and which are accelerations.
import { NearfaultError } from '../../../common/errors.js';
import { quoted } from '../../../common/format.js';
import { warning, type Warning } from '../../../common/warnings.js';
import type { Table } from '../../../table/number-table.js';
import { takeColumn } from '../block.js';
import { faultAt, notAcceleration } from '../format.js';
import type { Heading } from './headings.js';
import { counts, isIntegral, sampleOrder } from './layout.js';
import { rises } from './times.js';
import { ADVICE } from './units.js';

const MOST_CHANNELS = 1000;

export interface Column {
  /** Counted from 1, for messages. */
  number: number;
  values: Float64Array;
  heading?: Heading;
}

export interface Layout {
  motions: Column[];
  time?: Column;
  /** The line of each time. */
  rows: readonly number[];
  warnings: Warning[];
}

export const assumed = (message: string): Warning => warning('assumed-in-reading', message);
export const listed = (list: readonly Column[]): string =>
  list.map(({ number, heading }) => (heading?.text ? quoted(heading.text) : `column ${number}`)).join(', ');

/** Rows that each hold several pairs of time and acceleration. */
function wrappedPairs({ values, width, rows }: Table): Layout | undefined {
  if (width < 4 || width % 2 !== 0 || values.length % 2 !== 0 || !(values[2] > values[0])) return undefined;
  const time = { number: 1, values: takeColumn(values, 0, 2) };
  if (!rises(time.values) || rises(Float64Array.from(values))) return undefined;
  const lines = Array.from(time.values, (_, i) => rows[Math.floor((2 * i) / width)]);
  return { time, motions: [{ number: 2, values: takeColumn(values, 1, 2) }], rows: lines, warnings: [] };
}

/** One channel that runs along the rows, where the table has no times. Undefined where each column is a channel. */
function wrapped({ values, width, rows }: Table, count: number | undefined): Layout | undefined {
  const layout = { motions: [{ number: 1, values: Float64Array.from(values) }], rows, warnings: [] };
  if (width === 1 || rows.length === 1 || count === values.length) return layout;
  if (count === rows.length) return undefined;
  const run = sampleOrder(values, width);
  if (run === 'columns') return undefined;
  if (values.length % width !== 0) return layout;
  if (run === 'rows')
    return {
      ...layout,
      warnings: [assumed(`its rows of ${width} numbers are taken as one channel, read row by row.`)],
    };
  throw faultAt(
    rows[0],
    `its ${width} columns may be ${width} channels or one channel wrapped over rows. Name the columns, or put "# NPTS = ${values.length}" above them for one channel`,
  );
}

/** The columns that are acceleration, of those that are not time. */
function motionsAmong(all: readonly Column[], line: number): Pick<Layout, 'motions' | 'warnings'> {
  const named = all.filter(({ heading }) => heading?.role === 'acceleration');
  const unnamed = all.filter(({ heading }) => !heading?.role);
  // Beside a lone "a", the letters v and u are velocity and displacement.
  const directed = unnamed.filter(
    ({ heading }) =>
      heading?.direction.orientation && named.every((column) => column.heading?.direction.orientation),
  );
  if (named.length > 0) {
    const passed = unnamed.filter((column) => !directed.includes(column));
    return {
      motions: all.filter((column) => named.includes(column) || directed.includes(column)),
      warnings:
        passed.length > 0 ? [assumed(`passed over ${listed(passed)}, not named as acceleration.`)] : [],
    };
  }
  const other = all.find(({ heading }) => heading?.role)?.heading?.role;
  if (other && directed.length === 0) throw notAcceleration(other, ADVICE);
  if (unnamed.length === 0) throw faultAt(line, 'expected a column of accelerations, found only times');
  const integrals = unnamed.filter((column, i) => i > 0 && isIntegral(column.values, unnamed[i - 1].values));
  const motions = unnamed.filter((column) => !integrals.includes(column));
  const notes = [
    integrals.length > 0 &&
      `passed over ${listed(integrals)} as velocity or displacement, each being the integral of the column before.`,
    motions.length > 1 &&
      directed.length < motions.length &&
      `${listed(motions)} are each taken as a channel of acceleration.`,
  ];
  return { motions, warnings: notes.flatMap((note) => (note ? [assumed(note)] : [])) };
}

function checkEmptyColumns({ values, width, rows }: Table, headings: readonly Heading[]): void {
  const isEmpty = (i: number): boolean => i >= width || Number.isNaN(values[i]);
  const timed = headings.some(({ role }, i) => role === 'time' && !isEmpty(i));
  const empty = headings.find(
    ({ role }, i) => ((role === 'time' && !timed) || role === 'acceleration') && isEmpty(i),
  );
  if (empty)
    throw faultAt(
      rows[0],
      `expected numbers under ${quoted(empty.text)}, found none${empty.role === 'time' ? '. Give times in seconds' : ''}`,
    );
}

/** A few long rows, the first of which rises, are series that run across the page. Their columns are no channels. */
function acrossThePage({ values, width, rows }: Table): Layout | undefined {
  if (rows.length < 2 || width < Math.max(20, rows.length) || values.length !== width * rows.length)
    return undefined;
  const series = rows.map((_, i) =>
    Float64Array.from(values.slice(i * width, (i + 1) * width)).filter((value) => !Number.isNaN(value)),
  );
  const [time, ...motions] = series.map((numbers, i): Column => ({ number: i + 1, values: numbers }));
  if (!time.values.every((value, i) => i === 0 || value > time.values[i - 1])) return undefined;
  const note = 'its first row is taken as the times, and each other row as a channel.';
  return { time, motions, rows: Array.from(time.values, () => rows[0]), warnings: [assumed(note)] };
}

/** `count` is the number of samples that the file promises, and `clock` the column that held times of day. */
export function inferLayout(
  table: Table,
  headings: readonly Heading[],
  count?: number,
  clock?: number,
): Layout {
  const { values, width, rows } = table;
  if (headings.some(({ role }) => role === 'a spectrum')) throw notAcceleration('a spectrum', ADVICE);
  checkEmptyColumns(table, headings);
  const named = width > 1 && headings.some(({ role, direction }) => role ?? direction.orientation);
  const plain = !named && !values.slice(0, width).some(Number.isNaN);
  const pairs = wrappedPairs(table);
  if (pairs)
    return {
      ...pairs,
      motions: [{ ...pairs.motions[0], heading: headings[1] }],
      time: { ...(pairs.time as Column), heading: headings[0] },
    };
  const across = count === values.length ? undefined : acrossThePage(table);
  if (across) return across;
  if (width > MOST_CHANNELS && rows.length > 1)
    throw new NearfaultError(
      'limit-exceeded',
      `line ${rows[0] + 1}: expected at most ${MOST_CHANNELS} columns, found ${width}. Give each channel a column, not a row`,
    );

  const numeric = Array.from({ length: rows.length > 1 ? width : 0 }, (_, i): Column => ({
    number: i + 1,
    values: takeColumn(values, i, width),
    heading: headings[i],
  })).filter((column) => !Number.isNaN(column.values[0]));
  const free = (column: Column): boolean => width > 1 && !column.heading?.role;
  // Seconds beside a clock have more digits, once a spreadsheet has saved them.
  const timed = numeric.some(({ number, heading }) => number !== clock && heading?.role === 'time');
  const columns = numeric.filter((column, i) =>
    column.number === clock ? !timed : !(i === 0 && free(column) && counts(column.values)),
  );
  const time =
    columns.find(({ number }) => number === clock) ??
    columns.find(({ heading }) => heading?.role === 'time') ??
    [columns[0], width === 2 ? columns[1] : undefined].find(
      (column) => column && columns.length > 1 && free(column) && rises(column.values),
    );
  if (!time && plain && columns.length === numeric.length) {
    if (
      headings.length > 1 &&
      values.length === width * rows.length &&
      sampleOrder(values, width) === undefined &&
      rows.length > 1
    )
      throw new NearfaultError(
        'unknown-format',
        `line ${headings[0].line + 1}: expected columns of time or acceleration, found ${listed(columns)}`,
      );
    const layout = width === 1 && headings[0] ? undefined : wrapped(table, count);
    if (layout) return layout;
  }
  if (values.length !== width * rows.length)
    throw faultAt(
      rows[rows.length - 1],
      `expected ${width} numbers as in the other rows, found ${values.length % width}; the file may be cut short`,
    );
  if (rows.length < Math.min(20, columns.length - 1) && !named)
    throw new NearfaultError(
      'unknown-format',
      `expected a record, found a table of ${rows.length} rows and ${width} columns`,
    );
  // Records pasted side by side each bring their own times.
  const isTime = (column: Column): boolean =>
    column.heading?.role === 'time' ||
    (free(column) && column.values.every((value, i) => value === time?.values[i]));
  const second = columns.find(
    (column) => isTime(column) && column.values.some((value, i) => value !== time?.values[i]),
  );
  if (second)
    throw faultAt(
      rows[0],
      `expected one column of times, found others under ${listed([second])}. Save each record in a file of its own`,
    );
  return {
    ...motionsAmong(
      columns.filter((column) => column !== time && !isTime(column)),
      rows[0],
    ),
    time,
    rows,
  };
}
