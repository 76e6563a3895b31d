import * as z from 'zod';
import { within } from '../../common/errors.js';
import { counted, rounded } from '../../common/format.js';
import { validate } from '../../common/validate.js';
import { warning, warningsAt, type Warning } from '../../common/warnings.js';
import { sum } from '../../numerics/statistics.js';
import { contentSchema } from '../../record/reading/read.js';
import { cleanCurve } from './clean-curve.js';
import { readColumns, type Column, type ColumnTable } from '../../table/columns.js';
import { inputFault } from '../../table/faults.js';
import { chosenColumn, chosenColumns, curveColumns, forceFactor, lengthFactor } from './curve-columns.js';
import { curveLayoutKeys, type CurveLayout } from './curve-source.js';
import { pointsSchema } from './schema.js';

type Point = [displacement: number, shear: number];

/** The options of {@link readPushover}. */
export interface ReadPushoverOptions extends CurveLayout {
  /** The file's name, for messages. */
  name?: string;
  /** A table of displacement and base shear; or, with `reactions`, an OpenSees recorder of the roof. */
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

function curvePoints(
  across: Column,
  up: readonly Column[],
  layout: CurveLayout,
  rows: number,
  sign = 1,
): Point[] {
  const [length, force] = [lengthFactor(across, layout), sign * forceFactor(up, layout)];
  return across.values
    .slice(0, rows)
    .map((value, i) => [length * value, force * sum(up.map(({ values }) => values[i]))]);
}

/** The two recorders joined by row, from the last step of any gravity stage on. */
function recordedPoints(roof: ColumnTable, base: ColumnTable, layout: CurveLayout): Point[] {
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
  const points = curvePoints(across, up, layout, rows, -1);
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
  return restart > 0 ? [[points[restart - 1][0], 0], ...points.slice(restart)] : points;
}

/** How many rows come before a step that dwarfs all that went before. */
function soundRows(points: readonly Point[]): number {
  let [reach, strength] = [0, 0];
  const sizes = [0, 1].map((axis) => points.map((point) => Math.abs(point[axis])));
  for (const i of points.keys()) {
    const late = i >= 10 && i >= 0.8 * (points.length - 1);
    const jump = late ? 10 : i >= 3 && i >= (points.length - 1) / 2 ? 1e4 : Infinity;
    if (sizes[0][i] > jump * reach || sizes[1][i] > jump * strength) return i;
    [reach, strength] = [Math.max(reach, sizes[0][i]), Math.max(strength, sizes[1][i])];
  }
  return points.length;
}

/**
 * Reads a capacity curve as [roof displacement in m, base shear in N] pairs, from delimited text or from OpenSees
 * recorders. Whatever is mended, such as a diverged step or noise, is in the warnings.
 *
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
  const { name, data, reactions, ...layout } = validate(optionsSchema, options);
  const base = reactions && within(reactions.name, () => readColumns(reactions.data));
  return within(name, () => {
    const table = readColumns(data);
    const points = base
      ? recordedPoints(table, base, layout)
      : curvePoints(...curveColumns(table.columns, layout), layout, table.rows.length);
    const sound = soundRows(points);
    const lost = points.length - sound + Math.max(table.broken, base?.broken ?? 0);
    const cleaned = cleanCurve(validate(pointsSchema, points.slice(0, sound)), false);
    if (Array.isArray(cleaned)) throw inputFault(cleaned[1]);
    const { curve, warnings } = cleaned;
    if (lost > 0) {
      const message = `the analysis diverged, so ${counted(lost, 'row')} at the end went unused; the curve ends at ${rounded(curve[curve.length - 1][0])} m.`;
      warnings.unshift(warning('curve-cleaned', message));
    }
    return { curve, warnings: warningsAt(name, warnings) };
  });
}
