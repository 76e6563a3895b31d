import * as z from 'zod';
import { within } from '../../common/errors.js';
import { counted, quoted, rounded } from '../../common/format.js';
import { validate } from '../../common/validate.js';
import { warning, warningsAt, type Warning } from '../../common/warnings.js';
import { sum } from '../../numerics/statistics.js';
import { contentSchema } from '../../record/reading/read.js';
import { cleanCurve, type CleanCurve } from './clean-curve.js';
import { readColumns, type Column, type ColumnTable } from '../../table/columns.js';
import { inputFault } from '../../table/faults.js';
import { readTableFile } from '../../table/sheets.js';
import { chosenColumn } from '../../table/choose-column.js';
import {
  checkGuessedOrder,
  chosenColumns,
  curveColumns,
  forceScale,
  lengthScale,
  namesCurve,
} from './curve-columns.js';
import { chosenLoadCase } from './load-cases.js';
import { curveLayoutKeys, type CurveLayout } from './curve-source.js';
import { pointsSchema } from './schema.js';

type Point = [displacement: number, shear: number];

/** The options of {@link readPushover}. */
export interface ReadPushoverOptions extends CurveLayout {
  /** The file's name, for messages. */
  name?: string;
  /** A table or workbook of displacement and base shear; or, with `reactions`, an OpenSees recorder of the roof. */
  data: string | Uint8Array;
  /** An OpenSees recorder of the horizontal base reactions. */
  reactions?: { name?: string; data: string | Uint8Array };
}

const fileKeys = { name: z.string().default('file'), data: contentSchema };
const optionsSchema = z.strictObject({
  ...fileKeys,
  reactions: z.strictObject(fileKeys).optional(),
  ...curveLayoutKeys,
});

/** Where in its file a curve was found, in words. */
export interface CurveReading {
  sheet?: string;
  loadCase?: string;
  displacement: string;
  shear: string;
}

interface Push {
  points: Point[];
  reading: CurveReading;
  /** Whether only the order of the columns says which is which. */
  guessed?: boolean;
}

function curvePoints(
  [roof, across]: [ColumnTable, Column],
  [base, up]: [ColumnTable, Column[]],
  layout: CurveLayout,
  rows: readonly number[],
  sign = 1,
): Push {
  const [length, force] = [lengthScale(across, layout), forceScale(up, layout)];
  const place = ({ columns }: ColumnTable, column: Column): string =>
    `column ${columns.indexOf(column) + 1}${column.heading && ` ${quoted(column.heading)}`}`;
  return {
    points: rows.map((i) => [
      length.factor * across.values[i],
      sign * force.factor * sum(up.map(({ values }) => values[i])),
    ]),
    reading: {
      displacement: `${place(roof, across)}, in ${length.unit}`,
      shear: `${up.map((column) => place(base, column)).join(' + ')}, in ${force.unit}`,
    },
  };
}

function tabulatedPoints(table: ColumnTable, layout: CurveLayout): Push {
  const { across, up, guessed } = curveColumns(table.columns, layout);
  const { name, rows } = chosenLoadCase(table.columns, across, up, layout.loadCase);
  const { points, reading } = curvePoints([table, across], [table, up], layout, rows);
  return { points, reading: { loadCase: name, ...reading }, guessed };
}

/** The two recorders joined by row, from the last step of any gravity stage on. */
function recordedPoints(roof: ColumnTable, base: ColumnTable, layout: CurveLayout): Push {
  if (layout.loadCase !== undefined)
    throw inputFault('loadCase: expected none, since recorders hold one push');
  const [count, baseCount] = [roof, base].map(({ rows, broken }) => rows.length + broken);
  if (count !== baseCount)
    throw inputFault(`expected as many rows as its reactions have, ${baseCount}, found ${count}`);
  const rows = Math.min(roof.rows.length, base.rows.length);
  const { time = true, displacementColumn, shearColumn } = layout;
  const times = roof.columns[0].values.slice(0, rows);
  const differs = times.findIndex(
    (value, i) => Math.abs(value - base.columns[0].values[i]) > 1e-4 * Math.abs(value),
  );
  if (time && differs >= 0)
    throw inputFault(
      'expected the same pseudo-time in column 1 of both recorders. If they were written without -time, set time to false',
      roof.rows[differs],
    );
  if (!time && differs < 0)
    throw inputFault('time: both recorders start with the same column, which must be the pseudo-time');

  const skip = time ? 1 : 0;
  if (displacementColumn === undefined && roof.columns.length !== skip + 1)
    throw inputFault(
      `displacementColumn: expected the number of the roof's column, since the recorder has ${roof.columns.length - skip} of values`,
    );
  const across = chosenColumn(roof.columns, displacementColumn ?? skip + 1, 'displacementColumn');
  const up = shearColumn === undefined ? base.columns.slice(skip) : chosenColumns(base.columns, shearColumn);
  if (up.length === 0 || (time && (across === roof.columns[0] || up.includes(base.columns[0]))))
    throw inputFault('expected columns of values, found the pseudo-time, which is column 1');
  const { points, reading } = curvePoints([roof, across], [base, up], layout, [...times.keys()], -1);
  // Reactions to gravity balance sideways. A sum that starts far from zero has vertical ones in it.
  const peak = points.slice(0, -1).reduce((most, [, shear]) => Math.max(most, Math.abs(shear)), 0);
  if (rows >= 10 && Math.abs(points[0][1]) > 0.5 * peak)
    throw inputFault(
      'shearColumn: the reactions sum to over half their peak at the first step. List the horizontal ones alone',
    );
  const restart = time
    ? times.findIndex(
        (value, i) =>
          i > 0 &&
          Math.abs(times[i - 1] - 1) < 1e-6 &&
          Math.abs(points[i - 1][1]) < 1e-3 * peak &&
          value !== 1,
      )
    : -1;
  return { reading, points: restart > 0 ? [[points[restart - 1][0], 0], ...points.slice(restart)] : points };
}

/** How many rows come before a step that dwarfs all that went before. */
function soundRows(points: readonly Point[]): number {
  let [reach, strength] = [0, 0];
  const sizes = [0, 1].map((axis) => points.map((point) => Math.abs(point[axis])));
  for (const i of points.keys()) {
    const late = i >= 10 && i >= 0.8 * (points.length - 1);
    const jump = late ? 10 : i >= 3 && i >= (points.length - 1) / 2 ? 1e4 : Infinity;
    const [roof, shear] = sizes.map((size) => size.slice(i, i + 3));
    // After many rows of gravity, the push itself dwarfs them. It goes on steadily, and far beyond them.
    const startsPush =
      shear.length === 3 &&
      shear[0] > jump * strength &&
      [1, 2].every((j) => roof[j] > roof[j - 1] && shear[j] > shear[j - 1] && shear[j] < 10 * shear[j - 1]) &&
      sizes[0][points.length - 1] > 10 * reach;
    if ((roof[0] > jump * reach || shear[0] > jump * strength) && !startsPush) return i;
    [reach, strength] = [Math.max(reach, sizes[0][i]), Math.max(strength, sizes[1][i])];
  }
  return points.length;
}

/** The curve, and where it was found. */
export function readCurveFile(options: ReadPushoverOptions): CleanCurve & { reading: CurveReading } {
  const { name, data, reactions, ...layout } = validate(optionsSchema, options);
  const base = reactions && within(reactions.name, () => readColumns(reactions.data));
  const read = (table: ColumnTable, sheet?: string): ReturnType<typeof readCurveFile> => {
    const { points, reading, guessed } = base
      ? recordedPoints(table, base, layout)
      : tabulatedPoints(table, layout);
    const sound = points.slice(0, soundRows(points));
    if (guessed) checkGuessedOrder(sound);
    const lost = points.length - sound.length + Math.max(table.broken, base?.broken ?? 0);
    const cleaned = cleanCurve(validate(pointsSchema, sound), false);
    if (Array.isArray(cleaned)) throw inputFault(cleaned[1]);
    const { curve, warnings } = cleaned;
    const diverged = `the analysis diverged, so ${counted(lost, 'row')} at the end went unused; the curve ends at ${rounded(curve[curve.length - 1][0])} m.`;
    const notes = [...(lost > 0 ? [diverged] : []), ...table.doubts, ...(base?.doubts ?? [])];
    return {
      curve,
      reading: { sheet, ...reading },
      warnings: warningsAt(name, [...notes.map((note) => warning('curve-cleaned', note)), ...warnings]),
    };
  };
  return within(name, () => readTableFile(data, layout.sheet, namesCurve, read));
}

/**
 * Reads a capacity curve as [roof displacement in m, base shear in N] pairs, from delimited text, a workbook or
 * OpenSees recorders. Whatever is mended, such as a diverged step or noise, is in the warnings.
 *
 * @remarks
 * Units come from the headings or the options, and are never guessed; `(t)` needs `forceUnit: tf`, since it may be a
 * short ton. Load cases are never joined, and thousands separators are refused. Two recorders are joined by row, and
 * the base shear is minus the sum of the reactions, so record only the horizontal ones or list them in `shearColumn`.
 *
 * Negative values are reversed, a displacement at zero shear or a small shear left by gravity becomes the origin, and
 * unloading and a diverged end are left out. A sudden loss of strength is kept. A first point under 5 % of the peak
 * ends the gravity stage if the line to it is under half or over twice as steep as what follows. Where the first points
 * stray by over 2 %, the first slope is taken at 2 % of the peak.
 *
 * Noise is bends that alternate in sign over 12 points and exceed 0.02 % of the peak. It is replaced by straight
 * pieces, with a corner wherever that lowers the squared error by 14 variances. On a trilinear curve of 400 points, a
 * scatter of 1 % of the peak moves a pulse-like target by at most 2 % (60 seeds, R up to 3.5).
 *
 * @category Core
 * @example
 * ```js
 * import { readPushover } from 'nearfault';
 * const data = 'Roof displacement (mm),Base shear (kN)\n0,0\n25,1500\n90,2350\n';
 * console.log(readPushover({ name: 'push.csv', data }).curve);
 * ```
 */
export function readPushover(options: ReadPushoverOptions): {
  curve: [number, number][];
  warnings: Warning[];
} {
  const { curve, warnings } = readCurveFile(options);
  return { curve, warnings };
}
