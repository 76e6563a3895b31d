// The rupture that a directivity model is asked about, and the model's answer for one hypocentre. A model gives
// predictors that do not depend on the period; the shift of ln Sa is their sum, weighted by its coefficients.
import { at } from '../../math/array';
import { cosDip, distanceTo, nearestU, rx, sinDip, siteU, strikeCoordinates, topDepth } from '../surface';

/** What is the same for every rupture of a call. */
export enum Earthquake {
  Model,
  Magnitude,
  CosRake,
  SinRake,
  /** The rake's distance from pure strike-slip, degrees. */
  Obliquity,
  /** For a fault that is only a line. */
  LeastWidth,
  /** Multiplies the nodes in every direction. */
  Fineness,
  PredictorCount,
  /** For each predictor: how many classes of hypocentre one unit of it spans. */
  ClassesPerUnit,
}

export const PREDICTORS = memory.data(8 * 4, 8);

export let magnitude = 0.0;
export let cosRake = 0.0;
export let sinRake = 0.0;
export let obliquity = 0.0;
export let fineness = 1;
let leastWidth = 0.0;

/** On the fault: where the rupture starts along strike and down dip, and its point nearest the site. */
export let start = 0.0;
export let top = 0.0;
export let nearest = 0.0;
export let length = 0.0;
export let width = 0.0;
export let ztor = 0.0;
export let rrup = 0.0;
/** The site in GC2 coordinates: along strike from the rupture's start, and across it from the top edge. */
export let ahead = 0.0;
export let across = 0.0;

export function setEarthquake(row: usize): void {
  magnitude = at(row, Earthquake.Magnitude);
  cosRake = at(row, Earthquake.CosRake);
  sinRake = at(row, Earthquake.SinRake);
  obliquity = at(row, Earthquake.Obliquity);
  leastWidth = at(row, Earthquake.LeastWidth);
  fineness = <i32>at(row, Earthquake.Fineness);
}

export function setRupture(u0: f64, along: f64, w0: f64, down: f64): void {
  start = u0;
  top = w0;
  length = along;
  width = max(down, leastWidth);
  ztor = topDepth + w0 * sinDip;
  rrup = distanceTo(u0, u0 + along, w0, w0 + down, false);
  nearest = nearestU;
  strikeCoordinates(u0, u0 + along, w0);
  ahead = siteU - u0;
  // A vertical fault has no hanging wall, whichever way its trace runs.
  across = cosDip == 0 ? -abs(rx) : rx;
}

/** |cos 2θ| for the direction (a, b). */
export function radiation(a: f64, b: f64): f64 {
  const size = a * a + b * b;
  return size == 0 ? 1 : abs(a * a - b * b) / size;
}

/** Bayless' taper, from 1 on the rupture to 0 at `reach`. */
export function distanceTaper(distance: f64, reach: f64): f64 {
  return distance == 0 ? 1 : 1 - Math.exp(4 - (4 * reach) / distance);
}
