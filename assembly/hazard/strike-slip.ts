// Ruptures floating along a straight vertical fault from x = 0 to its length, reduced to a table over distance.
// Gauss-Legendre panels end at every kink and at the edges of the distance classes.
import { addTo, at, from } from '../math/array';

const NODES = memory.data<f64>([
  0.06943184420297371, 0.33000947820757187, 0.6699905217924281, 0.9305681557970262,
]);
const WEIGHTS = memory.data<f64>([
  0.17392742256872692, 0.3260725774312731, 0.3260725774312731, 0.17392742256872692,
]);

// The pulse model: logistic(CONSTANT + PER_DISTANCE·R + PER_LENGTH·s + PER_ROOT_LENGTH·√s + PER_ANGLE·θ).
const CONSTANT = 0;
const PER_DISTANCE = 1;
const PER_LENGTH = 2;
const PER_ROOT_LENGTH = 3;
const PER_ANGLE = 4;
const LARGEST_DISTANCE = 5;
const LARGEST_LENGTH = 6;
/** 1 holds s at its largest; 0 gives no pulse beyond it. */
const HOLD_LENGTH = 7;

/** Bins are this wide in asinh(R/3 km); each keeps the mean distance of what falls in it. */
const BIN_WIDTH = 0.03;

let model: usize = 0;
let edges: usize = 0;
let edgeCount = 0;
let table: usize = 0;
let offset = 0.0;

/** ∫ P ds over epicentres up to `reach` from the rupture's nearest point, which is `gap` along strike from the site. */
function pulseIntegral(distance: f64, gap: f64, reach: f64): f64 {
  const limit = at(model, LARGEST_LENGTH);
  const end = at(model, HOLD_LENGTH) == 1 ? reach : min(reach, limit);
  const base = at(model, CONSTANT) + at(model, PER_DISTANCE) * distance;
  let sum = 0.0;
  // θ turns fastest within the site's offset of the nearest point, so panels widen from there.
  for (let start = 0.0; start < end;) {
    let stop = min(end, offset == 0 ? start + 20 : 3 * start + gap + offset);
    if (start < limit) stop = min(stop, limit);
    for (let k = 0; k < 4; k++) {
      const along = start + (stop - start) * at(NODES, k);
      const s = min(along, limit);
      const angle = Math.atan2(offset, gap + along) * (180 / Math.PI);
      const logit =
        base +
        at(model, PER_LENGTH) * s +
        at(model, PER_ROOT_LENGTH) * sqrt(s) +
        at(model, PER_ANGLE) * angle;
      sum += ((stop - start) * at(WEIGHTS, k)) / (1 + Math.exp(-logit));
    }
    start = stop;
  }
  return sum;
}

function binOf(distance: f64): i32 {
  let distanceClass = 0;
  while (distanceClass < edgeCount && distance >= at(edges, distanceClass)) distanceClass++;
  return distanceClass + <i32>(Math.asinh(distance / 3) / BIN_WIDTH);
}

/** Adds a rupture that extends `behind` and `ahead` of its point nearest the site. */
function addRupture(weight: f64, gap: f64, behind: f64, ahead: f64): void {
  const distance = sqrt(gap * gap + offset * offset);
  const row = from(table, 3 * binOf(distance));
  addTo(row, 0, weight);
  addTo(row, 1, weight * distance);
  if (distance > at(model, LARGEST_DISTANCE)) return;
  const integral = pulseIntegral(distance, gap, behind) + pulseIntegral(distance, gap, ahead);
  addTo(row, 2, (weight * integral) / (behind + ahead));
}

/** The first gap beyond `gap` at which the distance reaches `distance`; infinite if there is none. */
function gapReaching(distance: f64, gap: f64): f64 {
  const reached = distance > offset ? sqrt(distance * distance - offset * offset) : 0;
  return reached > gap ? reached : Infinity;
}

/** Ruptures that stop short of the site by a gap between `nearest` and `farthest`. */
function addDetached(density: f64, length: f64, nearest: f64, farthest: f64): void {
  for (let start = max(0, nearest); start < farthest;) {
    let stop = min(farthest, gapReaching(at(model, LARGEST_DISTANCE), start));
    for (let i = 0; i < edgeCount; i++) stop = min(stop, gapReaching(at(edges, i), start));
    for (let k = 0; k < 4; k++) {
      addRupture(density * (stop - start) * at(WEIGHTS, k), start + (stop - start) * at(NODES, k), length, 0);
    }
    start = stop;
  }
}

/** Ruptures that pass the site, with between `least` and `most` of their length behind it. */
function addAbreast(density: f64, length: f64, least: f64, most: f64): void {
  const limit = at(model, LARGEST_LENGTH);
  const end = min(length, most);
  for (let start = max(0, least); start < end;) {
    let stop = min(end, start + 20);
    if (start < limit) stop = min(stop, limit);
    if (start < length - limit) stop = min(stop, length - limit);
    for (let k = 0; k < 4; k++) {
      const behind = start + (stop - start) * at(NODES, k);
      addRupture(density * (stop - start) * at(WEIGHTS, k), 0, behind, length - behind);
    }
    start = stop;
  }
}

/** The rows of the table that a site `farthest` km from the fault's far end can fill. */
export function distanceBinCount(farthest: f64, distanceEdgeCount: i32): i32 {
  return distanceEdgeCount + <i32>(Math.asinh(farthest / 3) / BIN_WIDTH) + 2;
}

/**
 * Adds ruptures of the given (length, probability) rows, uniform along the fault with uniform epicentres, to a
 * zeroed table of (probability, probability × distance, probability of a pulse) rows.
 */
export function floatRuptures(
  faultLength: f64,
  along: f64,
  across: f64,
  lengths: usize,
  count: i32,
  pulseModel: usize,
  distanceEdges: usize,
  distanceEdgeCount: i32,
  result: usize,
): void {
  model = pulseModel;
  edges = distanceEdges;
  edgeCount = distanceEdgeCount;
  table = result;
  offset = abs(across);
  for (let i = 0; i < count; i++) {
    const length = at(lengths, 2 * i);
    const probability = at(lengths, 2 * i + 1);
    const slack = faultLength - length;
    if (slack < 1e-6) {
      const nearest = max(0, min(faultLength, along));
      addRupture(probability, abs(along - nearest), nearest, faultLength - nearest);
      continue;
    }
    addDetached(probability / slack, length, -along, slack - along);
    addDetached(probability / slack, length, along - faultLength, along - length);
    addAbreast(probability / slack, length, along - slack, along);
  }
}
