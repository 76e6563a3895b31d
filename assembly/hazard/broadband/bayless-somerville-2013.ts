// Bayless & Somerville (2013). The predictors are the taper, and the taper times the geometry, first of the strike-slip
// form and then of the dip-slip one.
import { set } from '../../math/array';
import { strikeAngle } from '../directivity';
import { clamp, ry0 } from '../surface';
import {
  across,
  length,
  magnitude,
  nearest,
  obliquity,
  PREDICTORS,
  rrup,
  start,
  top,
  width,
} from './rupture';

let strikeTaper = 0.0;
let dipTaper = 0.0;
let dipPattern = 0.0;

/** Whether the site is within reach. */
export function beginBaylessSomerville2013(): bool {
  const dipShare = obliquity <= 30 ? 0 : obliquity >= 60 ? 1 : obliquity / 90;
  const size = clamp((magnitude - 5) / 1.5, 0, 1);
  const azimuth = ry0 == 0 ? 1 : (across * across) / (across * across + ry0 * ry0);
  strikeTaper = size * (1 - dipShare) * clamp(2 - (2 * rrup) / length, 0, 1);
  dipTaper = size * dipShare * clamp(4 - (2 * rrup) / width, 0, 1) * azimuth;
  dipPattern = Math.cos(clamp(across / width, -Math.PI / 2, (2 * Math.PI) / 3));
  return strikeTaper > 0 || dipTaper > 0;
}

export function predictBaylessSomerville2013(along: f64, down: f64): void {
  const cosine = strikeTaper > 0 ? Math.cos(strikeAngle(nearest, start + along, top + down)) : 0;
  set(PREDICTORS, 0, strikeTaper);
  set(PREDICTORS, 1, strikeTaper * Math.log(max(abs(start + along - nearest), Math.E)) * cosine * cosine);
  set(PREDICTORS, 2, dipTaper);
  set(PREDICTORS, 3, dipTaper * Math.log(max(down, 1)) * dipPattern);
}
