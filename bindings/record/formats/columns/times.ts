// The step of a column of times, which may be rounded in print but must have no gap.
import { rounded } from '../../../common/format.js';
import { warning, type Warning } from '../../../common/warnings.js';
import { faultAt } from '../format.js';

/** The share of a step by which a time may stray without being rounded. */
const JITTER = 0.02;
/** Samples a second. Times printed too coarsely to show each step are trusted only if one of these gives them. */
const USUAL_RATES = [
  40, 60, 64, 80, 120, 125, 128, 150, 160, 200, 250, 256, 300, 400, 500, 512, 1000, 1024, 2000,
];
const FEWEST_FOR_COARSE = 30;

/** Whether a column rises like time, even if it is rounded or damaged here and there. */
export function rises(values: Float64Array): boolean {
  let [up, down] = [0, 0];
  for (let i = 1; i < values.length; i++) {
    if (values[i] > values[i - 1]) up++;
    else if (values[i] < values[i - 1]) down++;
  }
  return up > 0 && up >= 0.08 * values.length && down <= 0.05 * up;
}

/** The width of the band around even steps that holds every time. */
function spread(times: Float64Array, dt: number): number {
  let [least, most] = [0, 0];
  for (let i = 1; i < times.length; i++) {
    const error = times[i] - times[0] - i * dt;
    if (error < least) least = error;
    else if (error > most) most = error;
  }
  return most - least;
}

/** The last printed digit. It is coarsest at the end, where significant digits are counted. */
function printedResolution(times: Float64Array): number {
  const tail = times.subarray(-50);
  for (let scale = 1; scale < 1e10; scale *= 10)
    if (tail.every((time) => Math.abs(time * scale - Math.round(time * scale)) < 1e-4)) return 1 / scale;
  return 0;
}

function unevenness(times: Float64Array, rows: readonly number[], slack: number): Error {
  const steps = times.subarray(1).map((time, i) => time - times[i]);
  const usual = steps.slice().sort()[(steps.length - 1) >> 1];
  const odd = steps.findIndex((step) => step <= 0 || Math.abs(step - usual) > JITTER * usual + slack);
  if (odd < 0)
    return faultAt(
      rows[0],
      `expected even time steps, found steps that drift from ${rounded(steps[0], 6)} s. Resample the record at one step`,
    );
  const step = steps[odd];
  const found = `${rounded(times[odd + 1], 10)} s after ${rounded(times[odd], 10)} s`;
  if (step <= 0)
    return faultAt(
      rows[odd + 1],
      `expected rising times, found ${found}: ${step === 0 ? 'a row is repeated, or the times need more digits' : 'time runs backwards'}`,
    );
  const gap = step > 1.5 * usual && Math.abs(step / usual - Math.round(step / usual)) < 0.1;
  const cause = gap
    ? 'there is a gap. Restore the missing rows'
    : 'the steps are uneven. Resample the record at one step';
  return faultAt(rows[odd + 1], `expected a time step of ${rounded(usual, 6)} s, found ${found}: ${cause}`);
}

/** The last printed digit of the times, where that is fine enough to show each step; else 0. */
function fineResolution(times: Float64Array): number {
  const resolution = printedResolution(times);
  return resolution < (0.45 * (times[times.length - 1] - times[0])) / (times.length - 1) ? resolution : 0;
}

/** The simplest step that gives these times, s; undefined where they are uneven. */
export function evenStep(times: Float64Array): number | undefined {
  const last = times.length - 1;
  const mean = (times[last] - times[0]) / last;
  if (!(mean > 0 && mean < Infinity)) return undefined;
  const digits = (count: number): number => Number(mean.toPrecision(count));
  const candidates = [
    digits(1),
    digits(2),
    1 / Math.round(1 / mean),
    ...[3, 4, 5, 6, 8, 10, 12].map(digits),
    mean,
  ];
  const noise = 1e-13 * Math.max(Math.abs(times[0]), Math.abs(times[last]));
  for (const tolerance of [noise, noise + fineResolution(times) + JITTER * mean]) {
    const dt = candidates.find(
      (step) => Math.abs(step - mean) * last <= tolerance && spread(times, step) <= tolerance,
    );
    if (dt !== undefined) return dt;
  }
  return undefined;
}

/** The step of a column of times, s. `rows` are their lines. */
export function inferStep(times: Float64Array, rows: readonly number[]): { dt: number; warnings: Warning[] } {
  const dt = evenStep(times);
  if (dt !== undefined) return { dt, warnings: [] };
  const last = times.length - 1;
  if (!(times[last] > times[0])) throw unevenness(times, rows, 0);
  const resolution = printedResolution(times);
  // A step that the digits show in full is not hidden by them: there, a longer step is a gap.
  const hidden = (rate: number): boolean =>
    Math.abs(1 / rate / resolution - Math.round(1 / rate / resolution)) > 1e-6;
  const rate =
    last >= FEWEST_FOR_COARSE &&
    USUAL_RATES.find((usual) => hidden(usual) && spread(times, 1 / usual) <= resolution * 1.0001);
  if (!rate) throw unevenness(times, rows, 1.0001 * fineResolution(times));
  const message = `its times are rounded to ${resolution} s, too coarsely to show a gap; they are taken as even steps of ${rounded(1 / rate, 6)} s.`;
  return { dt: 1 / rate, warnings: [warning('assumed-in-reading', message)] };
}
