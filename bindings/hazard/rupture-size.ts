import { exp, log, normalCdf } from '../kernel/math.js';
import { gaussNodes } from '../numerics/quadrature.js';
import { sum } from '../numerics/statistics.js';
import type { ResolvedFault } from './fault.js';
import type { FaultSize } from './fault-surface.js';
import { mechanismOf } from './mechanism.js';
import { wellsCoppersmith1994, type SizeRelation } from './models/wells-coppersmith-1994.js';

const SPAN = 3;

const medianOf = ({ a, b }: SizeRelation, magnitude: number): number => exp(Math.LN10 * (a + b * magnitude));

/** The scattered quantity of one magnitude: a length or an area. */
interface Scaling {
  median: number;
  /** Of its natural logarithm. */
  sigma: number;
  /** The value from which ruptures grow no further. */
  full: number;
  /** The length and width of a rupture, limited to the fault. */
  shape(value: number): [number, number];
}

export function scalingAt(
  { scaling, rake }: ResolvedFault,
  { length, width }: FaultSize,
  magnitude: number,
): Scaling {
  // The kernel limits a length to the trace as it has it.
  const limited = (own: number): number => (own < length ? own : Infinity);
  if (scaling === 'whole-fault')
    return { median: length, sigma: 0, full: length, shape: () => [Infinity, width] };
  const published = wellsCoppersmith1994[mechanismOf(rake)];
  const relation = typeof scaling === 'object' ? scaling : published.length;
  const scatter = { median: medianOf(relation, magnitude), sigma: Math.LN10 * relation.sigma };
  if (typeof scaling === 'string') {
    const own = Math.min(width, medianOf(published.width, magnitude));
    return { ...scatter, full: length, shape: (value) => [limited(value), own] };
  }
  const { of, aspectRatio } = scaling;
  if (of === 'length') {
    const full = Math.max(length, width * aspectRatio);
    return { ...scatter, full, shape: (value) => [limited(value), Math.min(width, value / aspectRatio)] };
  }
  const shape = (area: number): [number, number] => {
    const own = Math.min(width, Math.max(Math.sqrt(area / aspectRatio), area / length));
    return [limited(area / own), own];
  };
  return { ...scatter, full: length * width, shape };
}

/** (length, width, probability) rows: lognormal, cut at ±3σ and renormalised. Panels end at the deviates `breaks` and the value `kink`. */
export function sizeRows(
  { median, sigma, full, shape }: Scaling,
  breaks: readonly number[],
  kink: number,
  splits: number,
): number[] {
  if (sigma === 0) return [...shape(median), 1];
  const deviate = (value: number): number => log(value / median) / sigma;
  const fills = Math.max(-SPAN, Math.min(SPAN, deviate(full)));
  const filling = (normalCdf(SPAN) - normalCdf(fills)) / (2 * normalCdf(SPAN) - 1);
  const nodes = gaussNodes(-SPAN, fills, [...breaks, deviate(kink)], (z) => exp((-z * z) / 2), splits);
  const scale = (1 - filling) / sum(nodes.map(({ weight }) => weight));
  const rows: number[] = [];
  for (const { value, weight } of nodes) rows.push(...shape(median * exp(sigma * value)), scale * weight);
  return fills < SPAN ? [...rows, ...shape(full), filling] : rows;
}
