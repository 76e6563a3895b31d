// Places along an axis, as shares of its length.
import { exp, log } from '../../../kernel/math.js';
import type { Axis, Series, XY } from './spec.js';

/** NaN for a value that has no place on a logarithmic axis. */
export function shareAlong(axis: Axis, [low, high]: XY): (value: number) => number {
  if (!axis.log) return (value) => (value - low) / (high - low);
  const span = log(high / low);
  return (value) => (value > 0 ? log(value / low) / span : NaN);
}

export const valueAlong = (axis: Axis, [low, high]: XY, share: number): number =>
  axis.log ? low * exp(share * log(high / low)) : low + share * (high - low);

/** A line with more points than this is thinned before it is drawn. */
const MOST_DRAWN = 2000;
const COLUMNS_PER_PIXEL = 2;

/** Of each run of points in one narrow column of the frame, or beyond one side of it, only the ends and extremes show. */
export function visiblePoints({ points, style }: Series, x: Axis, domain: XY, width: number): readonly XY[] {
  if (points.length <= MOST_DRAWN || style === 'dots') return points;
  const [share, count] = [shareAlong(x, domain), COLUMNS_PER_PIXEL * width];
  const columns = points.map(([value]) => Math.floor(Math.max(-1, Math.min(count, count * share(value)))));
  const kept: XY[] = [];
  for (let first = 0, end = 0; first < points.length; first = end) {
    let [low, high] = [first, first];
    for (end = first + 1; columns[end] === columns[first]; end++) {
      if (points[end][1] < points[low][1]) low = end;
      if (points[end][1] > points[high][1]) high = end;
    }
    for (const i of new Set([first, Math.min(low, high), Math.max(low, high), end - 1])) kept.push(points[i]);
  }
  return kept;
}
