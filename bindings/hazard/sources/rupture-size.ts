import type { RuptureSize } from '../../kernel/hazard-geometry.js';
import { exp, log, normalCdf } from '../../kernel/math.js';
import { gaussNodes, type Node } from '../../numerics/quadrature.js';
import { sum } from '../../numerics/statistics.js';
import type { ResolvedFault } from './fault.js';
import type { FaultSize } from '../geometry/fault-surface.js';
import { classifyRake } from './mechanism.js';
import { wellsCoppersmith1994, type SizeRelation } from '../models/wells-coppersmith-1994.js';

const SPAN = 3;

const medianSize = ({ a, b }: SizeRelation, magnitude: number): number =>
  exp(Math.LN10 * (a + b * magnitude));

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
  const published = wellsCoppersmith1994[classifyRake(rake)];
  const relation = typeof scaling === 'object' ? scaling : published.length;
  const median = medianSize(relation, magnitude);
  const sigma = Math.LN10 * relation.sigma;
  if (typeof scaling === 'string') {
    const own = Math.min(width, medianSize(published.width, magnitude));
    return { median, sigma, full: length, shape: (value) => [limited(value), own] };
  }
  const { of, aspectRatio } = scaling;
  if (of === 'length') {
    const full = Math.max(length, width * aspectRatio);
    return { median, sigma, full, shape: (value) => [limited(value), Math.min(width, value / aspectRatio)] };
  }
  const shape = (area: number): [number, number] => {
    const own = Math.min(width, Math.max(Math.sqrt(area / aspectRatio), area / length));
    return [limited(area / own), own];
  };
  return { median, sigma, full: length * width, shape };
}

export function ruptureSize([length, width]: [number, number], probability: number): RuptureSize {
  return { length, width, probability };
}

/** Standard normal nodes from −SPAN to `end`, whose weights sum to 1. */
function deviateNodes(end: number, breaks: readonly number[], splits: number, isMinor: boolean): Node[] {
  const nodes = gaussNodes(
    -SPAN,
    end,
    breaks,
    (z) => exp((-z * z) / 2),
    splits,
    () => isMinor,
  );
  const total = sum(nodes.map(({ weight }) => weight));
  return nodes.map(({ value, weight }) => ({ value, weight: weight / total }));
}

/**
 * Gives the sizes of one magnitude: lognormal, cut at ±3σ and renormalised. Panels end at the deviates `breaks`
 * and the value `kink`. Most magnitudes reach neither that nor the whole fault, and share their nodes.
 */
export function sizeRule(
  breaks: readonly number[],
  kink: number,
  splits: number,
  isMinor = false,
): (scaling: Scaling) => RuptureSize[] {
  let usual: Node[] | undefined;
  return ({ median, sigma, full, shape }) => {
    if (sigma === 0) return [ruptureSize(shape(median), 1)];
    const deviate = (value: number): number => log(value / median) / sigma;
    const fills = Math.max(-SPAN, Math.min(SPAN, deviate(full)));
    const filling = (normalCdf(SPAN) - normalCdf(fills)) / (2 * normalCdf(SPAN) - 1);
    const nodes =
      fills === SPAN && Math.abs(deviate(kink)) >= SPAN
        ? (usual ??= deviateNodes(SPAN, breaks, splits, isMinor))
        : deviateNodes(fills, [...breaks, deviate(kink)], splits, isMinor);
    const sizes = nodes.map(({ value, weight }) =>
      ruptureSize(shape(median * exp(sigma * value)), (1 - filling) * weight),
    );
    if (fills < SPAN) sizes.push(ruptureSize(shape(full), filling));
    return sizes;
  };
}
