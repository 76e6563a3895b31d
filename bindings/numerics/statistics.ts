import { exp, log, square } from '../kernel/math.js';

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

/** The sample standard deviation; needs two values. */
export function standardDeviation(values: readonly number[]): number {
  const centre = mean(values);
  return Math.sqrt(sum(values.map((value) => square(value - centre))) / (values.length - 1));
}

/** The sample quantile, linear between order statistics. */
export function quantile(values: readonly number[], fraction: number): number {
  const sorted = new Float64Array(values).sort();
  const position = fraction * (sorted.length - 1);
  const below = Math.floor(position);
  return position === below
    ? sorted[below]
    : sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
}

export function absolutePeak(values: ArrayLike<number>): number {
  let peak = 0;
  for (let i = 0, count = values.length; i < count; i++) {
    const size = Math.abs(values[i]);
    if (size > peak) peak = size;
  }
  return peak;
}

/** `count` values evenly spaced in the logarithm, rounded to four digits so that they print cleanly. */
export function logSpaced(first: number, last: number, count: number): number[] {
  const step = log(last / first) / (count - 1);
  return Array.from({ length: count }, (_, i) => Number((first * exp(i * step)).toPrecision(4)));
}
