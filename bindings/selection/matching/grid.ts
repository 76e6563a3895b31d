// The periods at which a target is matched, and those at which the result is judged.
import * as z from 'zod';
import { quantity } from '../../common/quantity.js';
import { rule } from '../../common/validate.js';
import { exp, log, square } from '../../kernel/math.js';
import { mean } from '../../numerics/statistics.js';
import type { SpectrumCurve } from '../../spectrum/design-spectrum.js';

/** The shortest and the longest period, s. */
export type PeriodRange = readonly [number, number];

const endSchema = quantity('s').min(0.01).max(20);

export const periodRangeSchema = z
  .tuple([endSchema, endSchema])
  .check(
    rule(([from, to]) =>
      to > from ? undefined : `expected the shortest period and then the longest, found ${from} and ${to}`,
    ),
  );

export function evenPeriods([from, to]: PeriodRange, count: number): number[] {
  const step = log(to / from) / (count - 1);
  return Array.from({ length: count }, (_, i) => (i === count - 1 ? to : from * exp(i * step)));
}

/** 80 to a decade. */
export const matchingPeriods = (range: PeriodRange): number[] =>
  evenPeriods(range, Math.max(2, Math.ceil((80 * log(range[1] / range[0])) / Math.LN10 - 1e-9) + 1));

export const cornersWithin = (
  { corners }: Pick<SpectrumCurve, 'corners'>,
  [from, to]: PeriodRange,
): number[] => corners.filter((period) => period >= from && period <= to);

/** 301, and the target's corners. */
export const checkingPeriods = (range: PeriodRange, target: Pick<SpectrumCurve, 'corners'>): number[] =>
  [...new Set([...evenPeriods(range, 301), ...cornersWithin(target, range)])].sort((a, b) => a - b);

/** Those, and the ones that are matched. */
export const allPeriods = (range: PeriodRange, target: Pick<SpectrumCurve, 'corners'>): number[] =>
  [...new Set([...matchingPeriods(range), ...checkingPeriods(range, target)])].sort((a, b) => a - b);

/** The periods that are checked, and some up to twice the longest, where matching still has an effect. */
export const shownPeriods = (range: PeriodRange, target: Pick<SpectrumCurve, 'corners'>): number[] => [
  ...evenPeriods([range[0] / 2, range[0]], 13).slice(0, -1),
  ...checkingPeriods(range, target),
  ...evenPeriods([range[1], 2 * range[1]], 25).slice(1),
];

/** The factor that brings a spectrum to its target, on average in the logarithm. */
export const bestScale = (spectrum: readonly number[], target: readonly number[]): number =>
  exp(mean(target.map((value, j) => log(value / spectrum[j]))));

export const times = (values: readonly number[], factor: number): number[] =>
  values.map((value) => value * factor);

export const meanSpectrum = (spectra: readonly (readonly number[])[]): number[] =>
  spectra[0].map((_, j) => mean(spectra.map((spectrum) => spectrum[j])));

export const rootMeanSquare = (values: readonly number[]): number => Math.sqrt(mean(values.map(square)));

/** The periods, and those of the `fine` ones at which a misfit peaks above the tolerance. */
export function withStrays(
  periods: readonly number[],
  fine: readonly number[],
  misfits: readonly number[],
  tolerance: number,
): number[] {
  const strays = fine.filter(
    (_, j) => misfits[j] > tolerance && misfits[j] >= Math.max(misfits[j - 1] ?? 0, misfits[j + 1] ?? 0),
  );
  return [...new Set([...periods, ...strays])];
}
