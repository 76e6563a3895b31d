// Ruptures floating along strike and down dip. Gauss-Legendre panels end at the kinks, at the pulse model's
// largest distance and at the edges of the distance classes.
import { at, from, set } from '../math/array';
import { cellCount } from './cells';
import { ALONG_STRIKE, LARGEST_DISTANCE, LARGEST_LENGTH } from './directivity';
import { gaussNode, gaussWeight } from './gauss';
import { setHypocentres } from './hypocentres';
import { addRupture, beginLinks, beginTable, edgeCount, edges, pulseModel } from './rupture-table';
import {
  clamp,
  cosDip,
  crossing,
  distanceTo,
  edgeY,
  locate,
  nearestOnSegment,
  nearestU,
  nearestW,
  segmentCount,
  segmentStart,
  setSection,
  Shape,
  sinDip,
  topDepth,
} from './surface';

enum RuptureSize {
  Length,
  Width,
  Probability,
  Size,
}

/** How many ruptures stand for all. */
enum Sampling {
  /** The parts of each panel; 0 centres ruptures on the point nearest the site instead. */
  Splits,
  /** Above 1, panels take fewer nodes, and above 2 they are wider. */
  Coarseness,
  /**
   * Negative for Gauss's nodes. They gain nothing on a step, so otherwise each part has one node, whose place moves on
   * with this number. The ruptures of all sizes and magnitudes then interleave.
   */
  Turn,
}

/** Irrational steps, which spread their multiples evenly over [0, 1) and independently of one another. */
const GOLDEN = 0.6180339887498949;
const ROOT_2 = 0.41421356237309515;
const ROOT_3 = 0.7320508075688772;

const DIP_BREAKS = memory.data(8 * 10, 8);

let strikeBreaks: usize = 0;
let splits = 1;
let coarseness = 1.0;
let isStaggered = false;
/** Staggered nodes lie at the fractional parts of these. */
let alongPhase = 0.0;
let downPhase = 0.0;
/** Rrup to the whole fault, and the place on it of that nearest point. */
let closest = 0.0;
let closestU = 0.0;
let closestW = 0.0;

/** Inserts a value into a rising list that starts with 0 and ends with the slack, if it lies between. Returns the count. */
function withBreak(list: usize, count: i32, value: f64): i32 {
  if (!(value > 1e-7 && value < at(list, count - 1) - 1e-7)) return count;
  let place = count - 1;
  while (at(list, place - 1) > value) place--;
  if (value - at(list, place - 1) < 1e-7 || at(list, place) - value < 1e-7) return count;
  memory.copy(from(list, place + 1), from(list, place), 8 * (count - place));
  set(list, place, value);
  return count + 1;
}

/** Adds the starts of ruptures whose nearer end lies on a class edge (`flat`), or at the largest distance of a pulse. */
function withCrossings(count: i32, segment: i32, length: f64, w0: f64, w1: f64, flat: bool): i32 {
  const first = segmentStart(segment);
  const last = segmentStart(segment + 1);
  const atFirst = nearestOnSegment(segment, first, first, w0, w1, flat);
  const atLast = nearestOnSegment(segment, last, last, w0, w1, flat);
  const least = nearestOnSegment(segment, first, last, w0, w1, flat);
  const u = nearestU;
  if (u > first && u < last && coarseness <= 2)
    count = withBreak(strikeBreaks, withBreak(strikeBreaks, count, u), u - length);
  const radii = flat ? edgeCount : 1;
  for (let i = 0; i < radii; i++) {
    const radius = flat ? at(edges, i) : at(pulseModel, LARGEST_DISTANCE);
    const squared = radius * radius;
    if (squared <= least) continue;
    if (squared <= atLast)
      count = withBreak(strikeBreaks, count, crossing(segment, u, 1, radius, w0, w1, flat));
    if (squared <= atFirst)
      count = withBreak(strikeBreaks, count, crossing(segment, u, -1, radius, w0, w1, flat) - length);
  }
  return count;
}

function findStrikeBreaks(slack: f64, length: f64, w0: f64, w1: f64): i32 {
  set(strikeBreaks, 0, 0);
  set(strikeBreaks, 1, slack);
  let count = withBreak(strikeBreaks, withBreak(strikeBreaks, 2, closestU), closestU - length);
  if (isStaggered) count = withBreak(strikeBreaks, count, closestU - length / 2);
  const limit = at(pulseModel, LARGEST_LENGTH);
  if (at(pulseModel, ALONG_STRIKE) == 1 && limit < length)
    count = withBreak(
      strikeBreaks,
      withBreak(strikeBreaks, count, closestU - limit),
      closestU + limit - length,
    );
  for (let i = 0; i < segmentCount; i++)
    count = withCrossings(withCrossings(count, i, length, w0, w1, true), i, length, w0, w1, false);
  return count;
}

function nodeOrder(isSmooth: bool): i32 {
  return isStaggered ? 1 : isSmooth || coarseness > 1 ? 2 : 4;
}

function nodePlace(order: i32, k: i32, phase: f64): f64 {
  return order > 1 ? gaussNode(order, k) : phase - floor(phase);
}

function nodeWeight(order: i32, k: i32): f64 {
  return order > 1 ? gaussWeight(order, k) : 1;
}

function panelParts(span: f64, widest: f64): i32 {
  return <i32>max(1, ceil(span / (widest * max(1, coarseness / 2)) - 1e-6));
}

function floatAlongStrike(weight: f64, length: f64, w0: f64, width: f64, cuts: i32): void {
  const slack = segmentStart(segmentCount) - length;
  if (slack < 1e-6) {
    addRupture(weight, 0, length, w0, width);
    return;
  }
  const count = findStrikeBreaks(slack, length, w0, w0 + width);
  for (let i = 1; i < count; i++) {
    const start = at(strikeBreaks, i - 1);
    const span = at(strikeBreaks, i) - start;
    const gap = max(start - closestU, closestU - length - start - span);
    const widest = segmentCount > 1 ? 10 + 0.25 * (closest + max(0, gap)) : gap < -1e-6 ? 20 : Infinity;
    const parts = cuts * panelParts(span, widest);
    // Distance changes slowly over a short panel, and remote ones add little.
    const order = nodeOrder(span < 0.25 * (closest + max(0, gap)) || gap > 30 + 2 * closest);
    // Counted from the site, so that it does not matter which way the trace runs.
    const phase = start + span / 2 < closestU - length / 2 ? -alongPhase : alongPhase;
    const step = span / parts;
    for (let part = 0; part < parts; part++) {
      for (let k = 0; k < order; k++) {
        const u0 = start + step * (part + nodePlace(order, k, phase));
        addRupture((weight * step * nodeWeight(order, k)) / slack, u0, length, w0, width);
      }
    }
  }
}

function findDipBreaks(slack: f64, width: f64): i32 {
  set(DIP_BREAKS, 0, 0);
  set(DIP_BREAKS, 1, slack);
  locate(closestU);
  const w = -edgeY * cosDip - topDepth * sinDip;
  let count = withBreak(DIP_BREAKS, withBreak(DIP_BREAKS, 2, w), w - width);
  if (cosDip != 0)
    count = withBreak(DIP_BREAKS, withBreak(DIP_BREAKS, count, -edgeY / cosDip), -edgeY / cosDip - width);
  const largest = at(pulseModel, LARGEST_DISTANCE);
  if (largest <= closest) return count;
  const reach = sqrt(largest * largest - closest * closest + (w - closestW) * (w - closestW));
  return withBreak(DIP_BREAKS, withBreak(DIP_BREAKS, count, w + reach), w - reach - width);
}

function floatDownDip(weight: f64, length: f64, width: f64, slack: f64): void {
  if (slack < 1e-6) {
    floatAlongStrike(weight, length, 0, width, splits);
    return;
  }
  const count = findDipBreaks(slack, width);
  for (let i = 1; i < count; i++) {
    const start = at(DIP_BREAKS, i - 1);
    const span = at(DIP_BREAKS, i) - start;
    const parts = splits * panelParts(span, 15 + 0.25 * closest);
    const order = nodeOrder(span < min(5, 2 + 0.25 * closest));
    const step = span / parts;
    for (let part = 0; part < parts; part++) {
      for (let k = 0; k < order; k++) {
        const w0 = start + step * (part + nodePlace(order, k, downPhase));
        floatAlongStrike(
          (weight * step * nodeWeight(order, k)) / slack,
          length,
          w0,
          width,
          isStaggered ? 1 : splits,
        );
        alongPhase += GOLDEN;
      }
    }
  }
}

/**
 * Tabulates ruptures of the given sizes, and returns the number of rows at `cellRows`. Ruptures are uniform over the
 * fault. With a `linkFineness`, the rows are the links of broadband/placements.ts, for the scenarios that it gives without one.
 */
export function floatRuptures(
  segments: usize,
  count: i32,
  shape: usize,
  hypocentres: usize,
  sizes: usize,
  sizeCount: i32,
  model: usize,
  distanceEdges: usize,
  distanceEdgeCount: i32,
  resolution: usize,
  sampling: usize,
  linkFineness: f64,
  free: usize,
): i32 {
  setSection(segments, count, shape);
  setHypocentres(hypocentres);
  strikeBreaks = free;
  const mostBreaks = 7 + count * (2 * distanceEdgeCount + 6);
  beginTable(model, distanceEdges, distanceEdgeCount, resolution, from(free, mostBreaks));
  splits = <i32>at(sampling, Sampling.Splits);
  coarseness = at(sampling, Sampling.Coarseness);
  const turn = at(sampling, Sampling.Turn);
  isStaggered = turn >= 0;
  const faultLength = segmentStart(count);
  const faultWidth = at(shape, Shape.Width);
  closest = distanceTo(0, faultLength, 0, faultWidth, false);
  closestU = nearestU;
  closestW = nearestW;
  if (linkFineness > 0) beginLinks(linkFineness, closest);
  for (let i = 0; i < sizeCount; i++) {
    const length = min(faultLength, at(sizes, RuptureSize.Size * i + RuptureSize.Length));
    const width = at(sizes, RuptureSize.Size * i + RuptureSize.Width);
    const weight = at(sizes, RuptureSize.Size * i + RuptureSize.Probability);
    alongPhase = 0.5 + GOLDEN * turn + ROOT_3 * i;
    downPhase = 0.5 + ROOT_2 * turn + GOLDEN * i;
    if (splits > 0) floatDownDip(weight, length, width, faultWidth - width);
    else {
      const u0 = clamp(closestU - length / 2, 0, faultLength - length);
      addRupture(weight, u0, length, clamp(closestW - width / 2, 0, faultWidth - width), width);
    }
  }
  return cellCount();
}
