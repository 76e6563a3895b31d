// Ruptures that look alike from the site share a row.
import { addTo, at } from '../math/array';
import { scratch } from '../math/scratch';
import { addLink, Link } from './broadband/placements';
import { beginCells, findOrAddCell, keyed, octaves } from './cells';
import { pulseProbability } from './directivity';
import { cosDip, distanceTo, nearestU, rx, ry0, sinDip, strikeCoordinates, topDepth } from './surface';

/** The sums of a row. Those of distances, depths and width are weighted by probability. The last three are left to the caller. */
enum Ruptures {
  Probability,
  PulseProbability,
  Rjb,
  Rrup,
  Rx,
  Ry0,
  Ztor,
  Width,
  HypocentreDepth,
  Magnitude,
  Rake,
  Dip,
  Size,
}

// The resolution: rows to an octave of each distance and of width, and to a km of depth. Zero ignores an input.
const RJB = 0;
const RRUP = 1;
const RX = 2;
const RY0 = 3;
const ZTOR = 4;
const WIDTH = 5;
const HYPOCENTRE = 6;

export let pulseModel: usize = 0;
/** The edges of the classes of Rjb. No row straddles one. */
export let edges: usize = 0;
export let edgeCount = 0;
let resolution: usize = 0;
/** That of the last rupture, which the next seldom leaves. */
let distanceClass = 0;
let linkFineness = 0.0;
let linkScale = 0.0;

export function beginTable(
  model: usize,
  distanceEdges: usize,
  count: i32,
  rowsPer: usize,
  free: usize,
): void {
  pulseModel = model;
  edges = distanceEdges;
  edgeCount = count;
  resolution = rowsPer;
  distanceClass = 0;
  linkFineness = 0;
  beginCells(free, Ruptures.Size);
}

/** Makes the table one of links, for a fault `distance` away. */
export function beginLinks(fineness: f64, distance: f64): void {
  linkFineness = fineness;
  linkScale = distance + 2;
  beginCells(scratch(0), Link.Size);
}

function ruptureKey(rjb: f64, rrup: f64, ztor: f64, width: f64, centre: f64): u64 {
  while (distanceClass > 0 && rjb + 1e-9 < at(edges, distanceClass - 1)) distanceClass--;
  while (distanceClass < edgeCount && rjb + 1e-9 >= at(edges, distanceClass)) distanceClass++;
  let key = keyed((<u64>distanceClass) << 40, at(resolution, RJB) * octaves(rjb + 3.01));
  if (at(resolution, RRUP) > 0) key = keyed(key, at(resolution, RRUP) * octaves(rrup + 3.01));
  if (at(resolution, ZTOR) > 0) key = keyed(key, at(resolution, ZTOR) * ztor + 0.01);
  if (at(resolution, HYPOCENTRE) > 0) key = keyed(key, at(resolution, HYPOCENTRE) * centre + 0.01);
  if (cosDip == 0) return key;
  // These act on the hanging wall alone.
  key = keyed(key, rx < 0 ? 0 : at(resolution, RX) * octaves(rx + 1.01));
  if (rx < 0) return key;
  key = keyed(key, at(resolution, RY0) * octaves(ry0 + 3.01));
  return keyed(key, at(resolution, WIDTH) * octaves(width + 1.01));
}

export function addRupture(weight: f64, u0: f64, length: f64, w0: f64, width: f64): void {
  if (!(weight > 0)) return;
  const u1 = u0 + length;
  const w1 = w0 + width;
  const ztor = topDepth + w0 * sinDip;
  const rjb = distanceTo(u0, u1, w0, w1, true);
  const rrup =
    cosDip != 0 ? distanceTo(u0, u1, w0, w1, false) : ztor == 0 ? rjb : sqrt(rjb * rjb + ztor * ztor);
  const u = nearestU;
  strikeCoordinates(u0, u1, w0);
  // Ground-motion models take the hypocentre at the rupture's centre, as the USGS and HAZ programs do.
  const centre = ztor + 0.5 * width * sinDip;
  const key = ruptureKey(rjb, rrup, ztor, width, centre);
  if (linkFineness > 0) return addLink(key, linkFineness, linkScale, weight, u0, length, w0, width);
  const row = findOrAddCell(key);
  addTo(row, Ruptures.Probability, weight);
  addTo(row, Ruptures.PulseProbability, weight * pulseProbability(pulseModel, rrup, u, u0, u1, w0, w1));
  addTo(row, Ruptures.Rjb, weight * rjb);
  addTo(row, Ruptures.Rrup, weight * rrup);
  // A vertical fault has no hanging wall, whichever way its trace runs.
  addTo(row, Ruptures.Rx, weight * (cosDip == 0 ? -abs(rx) : rx));
  addTo(row, Ruptures.Ry0, weight * ry0);
  addTo(row, Ruptures.Ztor, weight * ztor);
  addTo(row, Ruptures.Width, weight * width);
  addTo(row, Ruptures.HypocentreDepth, weight * centre);
}
