// Ruptures that lie alike about the site share a placement, whose hypocentres are integrated once. A link is the part
// of one scenario that has one placement.
import { addTo, set } from '../../math/array';
import { findOrAddCell, keyed, octaves } from '../cells';
import { ry0, siteU } from '../surface';

/** The keys are cut to the digits that an f64 holds. The last four are sums, weighted by probability. */
export enum Link {
  Probability,
  Scenario,
  Placement,
  Start,
  Length,
  Top,
  Width,
  Size,
}

/** `scale` is about the distance to the fault: directivity changes little over a small part of that. */
function placementKey(fineness: f64, scale: f64, u0: f64, length: f64, w0: f64, width: f64): u64 {
  const ahead = siteU - u0 - 0.5 * length;
  const isBeyond = ry0 > 0;
  const place = isBeyond
    ? 4 * (octaves(ry0 + scale) - octaves(scale))
    : abs(ahead) / max(length / 8, scale / 5);
  let key = keyed((<u64>((ahead < 0 ? 1 : 2) + (isBeyond ? 2 : 0))) << 40, fineness * place + 0.01);
  key = keyed(key, fineness * 2.5 * octaves(length + 0.01));
  key = keyed(key, fineness * 2 * octaves(width + 1.01));
  return keyed(key, (fineness * w0) / (2 + 0.15 * scale) + 0.01);
}

/** Call `strikeCoordinates` for the rupture first. */
export function addLink(
  scenario: u64,
  fineness: f64,
  scale: f64,
  weight: f64,
  u0: f64,
  length: f64,
  w0: f64,
  width: f64,
): void {
  const placement = placementKey(fineness, scale, u0, length, w0, width);
  const link = findOrAddCell(keyed(scenario, 0) ^ rotl<u64>(placement, 29));
  addTo(link, Link.Probability, weight);
  set(link, Link.Scenario, <f64>(scenario >> 11));
  set(link, Link.Placement, <f64>(placement >> 11));
  addTo(link, Link.Start, weight * u0);
  addTo(link, Link.Length, weight * length);
  addTo(link, Link.Top, weight * w0);
  addTo(link, Link.Width, weight * width);
}
