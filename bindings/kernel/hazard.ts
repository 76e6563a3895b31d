// The layouts are those of assembly/hazard/terms.ts and disaggregate.ts.
import { splitByNode, TERM_SIZE, termsFromRows, type Terms } from './hazard-terms.js';
import { takeColumns, withKernel, type Heap } from './memory.js';

/** What a pulse of one period does to the mean and σ of ln Sa. Nodes are evenly spaced, and cover every term. */
export interface PeriodNode {
  lnPeriod: number;
  shift: number;
  sigmaFactor: number;
}

/** The nodes, their number, and room for their weights. */
function putNodes(heap: Heap, nodes: readonly PeriodNode[]): [number, number, number] {
  const rows: number[] = [];
  for (const { lnPeriod, shift, sigmaFactor } of nodes) rows.push(lnPeriod, shift, sigmaFactor);
  return [heap.put(rows), nodes.length, heap.zeros(nodes.length)];
}

/** The least and the most ε. */
export interface Scatter {
  least: number;
  most: number;
}

export const UNCUT: Scatter = { least: -Infinity, most: Infinity };

export function exceedanceRates(terms: Terms, scatter: Scatter, levels: readonly number[]): number[] {
  return withKernel((core, heap) => {
    const rates = heap.zeros(levels.length);
    core.setScatter(scatter.least, scatter.most);
    core.exceedanceRates(heap.put(terms.rows), terms.count, heap.put(levels), levels.length, rates);
    return Array.from(heap.take(rates, levels.length));
  });
}

/** Each search starts where the last ended, so rates in order are found soonest. */
export function levelsAtRates(terms: Terms, scatter: Scatter, rates: readonly number[]): number[] {
  return withKernel((core, heap) => {
    core.setScatter(scatter.least, scatter.most);
    const address = heap.put(terms.rows);
    let level = 0.2;
    return rates.map((rate) => (level = core.levelAtRate(address, terms.count, rate, level)));
  });
}

export const levelAtRate = (terms: Terms, scatter: Scatter, rate: number): number =>
  levelsAtRates(terms, scatter, [rate])[0];

/** How alike terms must be for them to merge. */
export interface Likeness {
  /** In the mean of ln Sa. */
  width: number;
  /** In σ. */
  cellsPerOctave: number;
  /** In the mean of ln Tp, as a part of its σ. Zero keeps every distribution apart. */
  periodWidth: number;
  /** Widens the cells of terms below the mean of all. */
  weakFactor: number;
}

const putLikeness = (heap: Heap, { width, cellsPerOctave, periodWidth, weakFactor }: Likeness): number =>
  heap.put([width, cellsPerOctave, periodWidth, weakFactor]);

/** Terms that share a cell become one, with the same rate, means and variances. */
export function mergeTerms(terms: Terms, likeness: Likeness): Terms {
  return withKernel((core, heap) => {
    const count = core.mergeTerms(
      heap.put(terms.rows),
      terms.count,
      putLikeness(heap, likeness),
      heap.free(),
    );
    return termsFromRows(heap.take(core.cellRows(), TERM_SIZE * count));
  });
}

function spread(terms: Terms, nodes: readonly PeriodNode[], likeness: Likeness, byNode: boolean): Terms {
  return withKernel((core, heap) => {
    const inputs = [heap.put(terms.rows), terms.count, ...putNodes(heap, nodes)] as const;
    const count = core.pulseTerms(...inputs, putLikeness(heap, likeness), byNode, heap.free());
    return termsFromRows(heap.take(core.cellRows(), TERM_SIZE * count));
  });
}

/** Pulse-like terms, spread over the pulse period and merged. */
export function pulseTerms(terms: Terms, nodes: readonly PeriodNode[], likeness: Likeness): Terms {
  return spread(terms, nodes, likeness, false);
}

/** The same, with the terms of each node apart. */
export function pulseTermsByNode(terms: Terms, nodes: readonly PeriodNode[], likeness: Likeness): Terms[] {
  return splitByNode(spread(terms, nodes, likeness, true), nodes.length);
}

export interface IntegrandSums {
  byTerm: Float64Array;
  byPeriod: Float64Array;
  byEpsilon: Float64Array;
  /** Of each term: its weight × ε. */
  moments: Float64Array;
}

const SHARE_SIZE = 2;

/** The classes of ε; one more at each end is open. */
export const EPSILON_CLASSES = { width: 0.5, perSide: 8 };

export function sumIntegrand(
  terms: Terms,
  nodes: readonly PeriodNode[],
  scatter: Scatter,
  level: number,
  byExceedance: boolean,
): IntegrandSums {
  return withKernel((core, heap) => {
    const { width, perSide } = EPSILON_CLASSES;
    const sizes = [SHARE_SIZE * terms.count, nodes.length, 2 * perSide + 2];
    const outputs = sizes.map((size) => heap.zeros(size)) as [number, number, number];
    const inputs = [heap.put(terms.rows), terms.count, ...putNodes(heap, nodes)] as const;
    core.setScatter(scatter.least, scatter.most);
    core.disaggregate(...inputs, level, byExceedance, width, perSide, ...outputs);
    const [byTerm, moments] = takeColumns(heap, outputs[0], terms.count, SHARE_SIZE);
    return {
      byTerm,
      moments,
      byPeriod: heap.take(outputs[1], sizes[1]),
      byEpsilon: heap.take(outputs[2], sizes[2]),
    };
  });
}
