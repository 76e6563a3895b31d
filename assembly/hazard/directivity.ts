// The probability of a pulse from one rupture, averaged over its hypocentres.
import { upperAngle } from '../math/arctangent';
import { at } from '../math/array';
import { gaussNode, gaussWeight } from './gauss';
import {
  alongDensity,
  downDensity,
  fixedAlong,
  fixedDown,
  panelNode,
  panelWeight,
  Spread,
  spread,
} from './hypocentres';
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
// The path's length over the whole rupture, and the place of the nearest point on it.
let span = 0.0;
let nearPlace = 0.0;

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

function densityAt(fraction: f64): f64 {
  return at(model, ALONG_STRIKE) == 1 ? alongDensity(fraction) : downDensity(fraction);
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
  const isTapered = spread != Spread.Uniform;
  const slope = at(model, PER_LENGTH);
  if (
    at(model, PER_ANGLE) == 0 &&
    at(model, PER_ROOT_LENGTH) == 0 &&
    abs(slope) > 1e-4 &&
    end <= limit &&
    !isTapered
  )
    return (softplus(base + slope * end) - softplus(base)) / slope;
  let sum = 0.0;
  // The angle turns fastest within the site's offset of the nearest point, so panels widen from there.
  for (let start = 0.0; start < end;) {
    let stop = min(end, offset == 0 && !bends ? start + 20 : 3 * start + max(0.05, gap + offset));
    if (start < limit) stop = min(stop, limit);
    if (isTapered) stop = min(stop, start + span / 3);
    const isSmooth = stop - start < 0.4 * (gap + offset + start) && at(model, PER_ROOT_LENGTH) == 0;
    const order = isSmooth && !isTapered ? 2 : 4;
    for (let k = 0; k < order; k++) {
      const length = start + (stop - start) * gaussNode(order, k);
      let weight = (stop - start) * gaussWeight(order, k);
      if (isTapered) weight *= densityAt((nearPlace + side * length) / span);
      sum += weight * probability(min(length, limit), angleFrom(length, side));
    }
    start = stop;
  }
  return sum;
}

/** The mean over the hypocentres of a path from `first` to `last`, whose point `near` is nearest the site. */
function meanOnPath(first: f64, near: f64, last: f64, fixed: f64): f64 {
  span = last - first;
  nearPlace = near - first;
  if (spread != Spread.Fixed) return (pathIntegral(nearPlace, -1) + pathIntegral(last - near, 1)) / span;
  const length = abs(fixed * span - nearPlace);
  if (length > at(model, LARGEST_LENGTH) && at(model, HOLD_LENGTH) == 0) return 0;
  return probability(
    min(length, at(model, LARGEST_LENGTH)),
    angleFrom(length, fixed * span < nearPlace ? -1 : 1),
  );
}

function setNearest(u: f64): void {
  locate(u);
  nearU = u;
  nearX = edgeX;
  nearY = edgeY;
}

function setStrikePath(hypocentreW: f64): void {
  bends = segmentCount > 1;
  lineY = hypocentreW * cosDip;
  gap = abs(nearX);
  offset = abs(nearY + lineY);
}

/** θ, in radians, from one hypocentre of a rupture that is nearest the site at `u`. */
export function strikeAngle(u: f64, hypocentreU: f64, hypocentreW: f64): f64 {
  setNearest(u);
  setStrikePath(hypocentreW);
  return angleFrom(abs(hypocentreU - u), hypocentreU < u ? -1 : 1) / DEGREES;
}

function alongStrike(u0: f64, u1: f64, hypocentreW: f64): f64 {
  setStrikePath(hypocentreW);
  return meanOnPath(u0, nearU, u1, fixedAlong);
}

/** d and φ of the NGA flatfiles, in the section normal to the mean strike through the nearest point. */
function alongDip(w0: f64, w1: f64): f64 {
  const w = -nearY * cosDip - topDepth * sinDip;
  const nearW = clamp(w, w0, w1);
  bends = false;
  gap = abs(nearW - w);
  offset = abs(topDepth * cosDip - nearY * sinDip);
  return meanOnPath(w0, nearW, w1, fixedDown);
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
  setNearest(u);
  if (at(model, ALONG_STRIKE) == 0) return at(model, FACTOR) * alongDip(w0, w1);
  if (cosDip == 0 || at(model, PER_ANGLE) == 0) return at(model, FACTOR) * alongStrike(u0, u1, 0);
  if (spread == Spread.Fixed) return at(model, FACTOR) * alongStrike(u0, u1, w0 + (w1 - w0) * fixedDown);
  let sum = 0.0;
  if (spread == Spread.Uniform) {
    const order = (w1 - w0) * cosDip < 0.5 * distance ? 2 : 4;
    for (let k = 0; k < order; k++)
      sum += gaussWeight(order, k) * alongStrike(u0, u1, w0 + (w1 - w0) * gaussNode(order, k));
  } else {
    for (let k = 0; k < 8; k++)
      sum +=
        panelWeight(2, k) *
        downDensity(panelNode(2, k)) *
        alongStrike(u0, u1, w0 + (w1 - w0) * panelNode(2, k));
  }
  return at(model, FACTOR) * sum;
}
