// The row layouts are those of assembly/hazard/terms.ts.
import { withKernel } from './memory.js';

export const TERM_ROW = 5;

/** Rows of (annual rate, mean of ln Sa, σ, mean of ln Tp, σ of ln Tp). */
export type Terms = Float64Array;

/** Rows of (ln Tp, shift of the mean, factor on σ). */
export type PeriodRows = Float64Array;

/** The least and the most ε. */
export type Scatter = readonly [number, number];

export function exceedanceRates(terms: Terms, scatter: Scatter, levels: readonly number[]): number[] {
  return withKernel((core, heap) => {
    const rates = heap.zeros(levels.length);
    core.setScatter(...scatter);
    core.exceedanceRates(heap.put(terms), terms.length / TERM_ROW, heap.put(levels), levels.length, rates);
    return Array.from(heap.take(rates, levels.length));
  });
}

export function levelAtRate(terms: Terms, scatter: Scatter, rate: number): number {
  return withKernel((core, heap) => {
    core.setScatter(...scatter);
    return core.levelAtRate(heap.put(terms), terms.length / TERM_ROW, rate);
  });
}

/** Terms whose means share a cell become one, with the same rate, mean and variance. */
export function mergeTerms(terms: Terms, cellWidth: number): Terms {
  return withKernel((core, heap) => {
    const count = core.mergeTerms(heap.put(terms), terms.length / TERM_ROW, cellWidth, heap.free());
    return heap.take(core.cellRows(), TERM_ROW * count);
  });
}

/** Pulse-like terms spread over the pulse period. With `byPeriod`, the fourth column is the period's row. */
export function pulseTerms(terms: Terms, periods: PeriodRows, cellWidth: number, byPeriod: boolean): Terms {
  return withKernel((core, heap) => {
    const nodes = periods.length / 3;
    const inputs = [
      heap.put(terms),
      terms.length / TERM_ROW,
      heap.put(periods),
      nodes,
      heap.zeros(nodes),
    ] as const;
    const count = core.pulseTerms(...inputs, cellWidth, byPeriod, heap.free());
    return heap.take(core.cellRows(), TERM_ROW * count);
  });
}

export interface IntegrandSums {
  /** Rows of (weight, weight × ε). */
  byTerm: Float64Array;
  byPeriod: Float64Array;
  byEpsilon: Float64Array;
}

/** The classes of ε; one more at each end is open. */
export const EPSILON_CLASSES = { width: 0.5, perSide: 8 };

export function sumIntegrand(
  terms: Terms,
  periods: PeriodRows,
  scatter: Scatter,
  level: number,
  byExceedance: boolean,
): IntegrandSums {
  return withKernel((core, heap) => {
    const { width, perSide } = EPSILON_CLASSES;
    const [count, nodes] = [terms.length / TERM_ROW, periods.length / 3];
    const sizes = [2 * count, nodes, 2 * perSide + 2];
    const outputs = sizes.map((size) => heap.zeros(size)) as [number, number, number];
    const inputs = [heap.put(terms), count, heap.put(periods), nodes, heap.zeros(nodes)] as const;
    core.setScatter(...scatter);
    core.disaggregate(...inputs, level, byExceedance, width, perSide, ...outputs);
    const [byTerm, byPeriod, byEpsilon] = outputs.map((address, i) => heap.take(address, sizes[i]));
    return { byTerm, byPeriod, byEpsilon };
  });
}
