// The probability of a pulse from one rupture, averaged over its hypocentres.
import { upperAngle } from '../math/arctangent';
import { at } from '../math/array';
import { gaussNode, gaussWeight } from './gauss';
import { clamp, cosDip, edgeX, edgeY, locate, segmentCount, sinDip, topDepth } from './surface';

// The model: FACTOR · logistic(CONSTANT + PER_DISTANCE·R + PER_LENGTH·s + PER_ROOT_LENGTH·√s + PER_ANGLE·θ).
const CONSTANT = 0;
const PER_DISTANCE = 1;
const PER_LENGTH = 2;
const PER_ROOT_LENGTH = 3;
const PER_ANGLE = 4;
export const LARGEST_DISTANCE = 5;
export const LARGEST_LENGTH = 6;
/** 1 holds s at its largest; 0 gives no pulse beyond it. */
const HOLD_LENGTH = 7;
const FACTOR = 8;
/** 1 takes s and θ along strike; 0 takes d and φ along dip in their place. */
export const ALONG_STRIKE = 9;

const DEGREES = 180 / Math.PI;

let model: usize = 0;
let base = 0.0;
// The site from the rupture's nearest point: `gap` further along the path of rupture, and `offset` to its side.
let gap = 0.0;
let offset = 0.0;
// Where the path bends, the nearest point itself and how far the line of epicentres lies from the top edge.
let bends = false;
let nearU = 0.0;
let nearX = 0.0;
let nearY = 0.0;
let lineY = 0.0;

function probability(length: f64, angle: f64): f64 {
  const logit =
    base +
    at(model, PER_LENGTH) * length +
    at(model, PER_ROOT_LENGTH) * sqrt(length) +
    at(model, PER_ANGLE) * angle;
  return 1 / (1 + Math.exp(-logit));
}

/** Between the line to the site and the chord to the nearest point, from a hypocentre `length` away on one `side`. */
function angleFrom(length: f64, side: f64): f64 {
  if (!bends) return offset == 0 ? 0 : upperAngle(offset, gap + length) * DEGREES;
  locate(nearU + side * length);
  const dx = nearX - edgeX;
  const dy = nearY - edgeY;
  const y = edgeY + lineY;
  return upperAngle(abs(dx * y - dy * edgeX), abs(dx * edgeX + dy * y)) * DEGREES;
}

/** ∫ logistic, which is ln(1 + eˣ). */
function softplus(logit: f64): f64 {
  return max(logit, 0) + Math.log1p(Math.exp(-abs(logit)));
}

/** ∫ P ds over hypocentres up to `last` km from the nearest point. */
function pathIntegral(last: f64, side: f64): f64 {
  if (!(last > 0)) return 0;
  const limit = at(model, LARGEST_LENGTH);
  const end = at(model, HOLD_LENGTH) == 1 ? last : min(last, limit);
  const slope = at(model, PER_LENGTH);
  if (at(model, PER_ANGLE) == 0 && at(model, PER_ROOT_LENGTH) == 0 && abs(slope) > 1e-4 && end <= limit)
    return (softplus(base + slope * end) - softplus(base)) / slope;
  let sum = 0.0;
  // The angle turns fastest within the site's offset of the nearest point, so panels widen from there.
  for (let start = 0.0; start < end;) {
    let stop = min(end, offset == 0 && !bends ? start + 20 : 3 * start + max(0.05, gap + offset));
    if (start < limit) stop = min(stop, limit);
    const order = stop - start < 0.4 * (gap + offset + start) && at(model, PER_ROOT_LENGTH) == 0 ? 2 : 4;
    for (let k = 0; k < order; k++) {
      const length = start + (stop - start) * gaussNode(order, k);
      sum +=
        (stop - start) * gaussWeight(order, k) * probability(min(length, limit), angleFrom(length, side));
    }
    start = stop;
  }
  return sum;
}

function alongStrike(u0: f64, u1: f64, hypocentreW: f64): f64 {
  lineY = hypocentreW * cosDip;
  gap = abs(nearX);
  offset = abs(nearY + lineY);
  return (pathIntegral(nearU - u0, -1) + pathIntegral(u1 - nearU, 1)) / (u1 - u0);
}

/** d and φ of the NGA flatfiles, in the section normal to the mean strike through the nearest point. */
function alongDip(w0: f64, w1: f64): f64 {
  const w = -nearY * cosDip - topDepth * sinDip;
  const nearW = clamp(w, w0, w1);
  gap = abs(nearW - w);
  offset = abs(topDepth * cosDip - nearY * sinDip);
  return (pathIntegral(nearW - w0, -1) + pathIntegral(w1 - nearW, 1)) / (w1 - w0);
}

/** For [u0, u1] × [w0, w1], nearest the site at `u`. */
export function pulseProbability(
  pulseModel: usize,
  distance: f64,
  u: f64,
  u0: f64,
  u1: f64,
  w0: f64,
  w1: f64,
): f64 {
  model = pulseModel;
  if (distance > at(model, LARGEST_DISTANCE) || at(model, FACTOR) == 0) return 0;
  base = at(model, CONSTANT) + at(model, PER_DISTANCE) * distance;
  // A model without a largest distance still ends, where P is below 1e-8 from every hypocentre.
  if (distance > 50) {
    const longest = min(at(model, LARGEST_LENGTH), at(model, ALONG_STRIKE) == 1 ? u1 - u0 : w1 - w0);
    if (max(probability(0, 0), probability(longest, 0)) < 1e-8) return 0;
  }
  locate(u);
  nearU = u;
  nearX = edgeX;
  nearY = edgeY;
  bends = at(model, ALONG_STRIKE) == 1 && segmentCount > 1;
  if (at(model, ALONG_STRIKE) == 0) return at(model, FACTOR) * alongDip(w0, w1);
  if (cosDip == 0 || at(model, PER_ANGLE) == 0) return at(model, FACTOR) * alongStrike(u0, u1, 0);
  const order = (w1 - w0) * cosDip < 0.5 * distance ? 2 : 4;
  let sum = 0.0;
  for (let k = 0; k < order; k++)
    sum += gaussWeight(order, k) * alongStrike(u0, u1, w0 + (w1 - w0) * gaussNode(order, k));
  return at(model, FACTOR) * sum;
}
