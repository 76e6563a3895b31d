// What the numbers themselves say of a table that has no headings.
import { square } from '../../../kernel/math.js';

/** One reading must be this much smoother than the other to be believed. */
const CLEARLY_SMOOTHER = 0.6;

/** Neighbouring samples of a record are alike, which tells whether they run along the rows or down the columns. */
export function sampleOrder(values: readonly number[], width: number): 'rows' | 'columns' | undefined {
  let [within, around, down] = [0, 0, 0];
  for (let i = width; i < values.length; i++) {
    if (i % width === 0) around += square(values[i] - values[i - 1]);
    else within += square(values[i] - values[i - 1]);
    down += square(values[i] - values[i - width]);
  }
  // Channels that resemble each other are smooth within a row, but not from its end to the next row.
  const along = Math.max(within / (width - 1), around);
  if (along < (CLEARLY_SMOOTHER * down) / width) return 'rows';
  return down / width < CLEARLY_SMOOTHER * along ? 'columns' : undefined;
}

/** Whether one column is the running integral of another, in any unit, as velocity is of acceleration. */
export function isIntegral(column: Float64Array, of: Float64Array): boolean {
  let [both, rises, means] = [0, 0, 0];
  for (let i = 1; i < column.length; i++) {
    const rise = column[i] - column[i - 1];
    const mean = of[i] + of[i - 1];
    both += rise * mean;
    rises += square(rise);
    means += square(mean);
  }
  return column.length >= 50 && both > 0.9 * Math.sqrt(rises * means) && !isSinusoid(of);
}

/** A cosine and a sine are two motions, although one is the integral of the other. */
function isSinusoid(values: Float64Array): boolean {
  let [both, sides, centres] = [0, 0, 0];
  for (let i = 1; i < values.length - 1; i++) {
    const bend = values[i - 1] + values[i + 1] - 2 * values[i];
    both += bend * values[i];
    sides += square(bend);
    centres += square(values[i]);
  }
  return square(both) > 0.95 * sides * centres;
}

/** Whether a column numbers the rows. */
export function counts(values: Float64Array): boolean {
  return (values[0] === 0 || values[0] === 1) && values.every((value, i) => value === values[0] + i);
}
