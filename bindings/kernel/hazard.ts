// The layouts are those of assembly/hazard/terms.ts and disaggregate.ts.
import { splitByNode, TERM_SIZE, termsFromRows, type Terms } from './hazard-terms.js';
import { withKernel, type Heap } from './memory.js';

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

export function exceedanceRates(terms: Terms, scatter: Scatter, levels: readonly number[]): number[] {
  return withKernel((core, heap) => {
    const rates = heap.zeros(levels.length);
    core.setScatter(scatter.least, scatter.most);
    core.exceedanceRates(heap.put(terms.rows), terms.count, heap.put(levels), levels.length, rates);
    return Array.from(heap.take(rates, levels.length));
  });
}

export function levelAtRate(terms: Terms, scatter: Scatter, rate: number): number {
  return withKernel((core, heap) => {
    core.setScatter(scatter.least, scatter.most);
    return core.levelAtRate(heap.put(terms.rows), terms.count, rate);
  });
}

/** Terms whose means share a cell become one, with the same rate, mean and variance. */
export function mergeTerms(terms: Terms, cellWidth: number): Terms {
  return withKernel((core, heap) => {
    const count = core.mergeTerms(heap.put(terms.rows), terms.count, cellWidth, heap.free());
    return termsFromRows(heap.take(core.cellRows(), TERM_SIZE * count));
  });
}

function spread(terms: Terms, nodes: readonly PeriodNode[], cellWidth: number, byNode: boolean): Terms {
  return withKernel((core, heap) => {
    const inputs = [heap.put(terms.rows), terms.count, ...putNodes(heap, nodes)] as const;
    const count = core.pulseTerms(...inputs, cellWidth, byNode, heap.free());
    return termsFromRows(heap.take(core.cellRows(), TERM_SIZE * count));
  });
}

/** Pulse-like terms, spread over the pulse period and merged. */
export function pulseTerms(terms: Terms, nodes: readonly PeriodNode[], cellWidth: number): Terms {
  return spread(terms, nodes, cellWidth, false);
}

/** The same, with the terms of each node apart. */
export function pulseTermsByNode(terms: Terms, nodes: readonly PeriodNode[], cellWidth: number): Terms[] {
  return splitByNode(spread(terms, nodes, cellWidth, true), nodes.length);
}

export interface IntegrandSums {
  byTerm: Float64Array;
  byPeriod: Float64Array;
  byEpsilon: Float64Array;
  /** The sum of weight × ε. */
  moment: number;
}

const SHARE = { weight: 0, moment: 1, size: 2 };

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
    const sizes = [SHARE.size * terms.count, nodes.length, 2 * perSide + 2];
    const outputs = sizes.map((size) => heap.zeros(size)) as [number, number, number];
    const inputs = [heap.put(terms.rows), terms.count, ...putNodes(heap, nodes)] as const;
    core.setScatter(scatter.least, scatter.most);
    core.disaggregate(...inputs, level, byExceedance, width, perSide, ...outputs);
    const [shares, byPeriod, byEpsilon] = outputs.map((address, i) => heap.take(address, sizes[i]));
    const byTerm = new Float64Array(terms.count);
    let moment = 0;
    for (let i = 0; i < terms.count; i++) {
      byTerm[i] = shares[SHARE.size * i + SHARE.weight];
      moment += shares[SHARE.size * i + SHARE.moment];
    }
    return { byTerm, byPeriod, byEpsilon, moment };
  });
}
