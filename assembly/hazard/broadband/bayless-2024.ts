// Bayless et al. (2024). Its one predictor is tanh(0.79 (g − ḡ) · tapers). The hypocentre's depth plays no part.
import { set } from '../../math/array';
import { gaussNode, gaussWeight } from '../gauss';
import { clamp, ry0 } from '../surface';
import {
  across,
  ahead,
  cosRake,
  distanceTaper,
  length,
  magnitude,
  PREDICTORS,
  radiation,
  ztor,
} from './rupture';

let radius = 0.0;
let taper = 0.0;

/** Whether the site is within reach. */
export function beginBayless2024(): bool {
  const distance = sqrt(across * across + ry0 * ry0 + ztor * ztor);
  const reach = min(20 * magnitude - 60, 80);
  if (distance > reach) return false;
  radius = max(distance, 0.1);
  taper = distanceTaper(distance, reach) * max(0, 1 - ztor / 20);
  return true;
}

function lnPath(km: f64): f64 {
  return 0.5 * Math.log(9 + km * km * cosRake * cosRake);
}

/** ∫ |cos 2θ| over part of the arc round an end of the rupture, `end` km from the hypocentre. */
function roundEnd(end: f64, from: f64, to: f64): f64 {
  let sum = 0.0;
  for (let k = 0; k < 4; k++) {
    const beyond = from + (to - from) * gaussNode(4, k);
    sum += gaussWeight(4, k) * radiation(end + beyond, sqrt(radius * radius - beyond * beyond));
  }
  return sum * (to - from);
}

/** ∫ g over the sites at the same distance, from the hypocentre to beyond one end. Panels end at the kinks. */
function sideIntegral(end: f64): f64 {
  let sum = 0.0;
  for (let from = 0.0; from < end;) {
    let to = min(end, 3 * from + min(4, radius));
    if (from < radius) to = min(to, radius);
    for (let k = 0; k < 4; k++) {
      const km = from + (to - from) * gaussNode(4, k);
      sum += (to - from) * gaussWeight(4, k) * lnPath(km) * radiation(km, radius);
    }
    from = to;
  }
  const kink = end < radius ? 0.5 * (sqrt(2 * radius * radius - end * end) - end) : 0;
  return sum + lnPath(end) * (roundEnd(end, 0, kink) + roundEnd(end, kink, radius));
}

export function predictBayless2024(along: f64): void {
  const u = ahead - along;
  const g = min(lnPath(clamp(u, -along, length - along)), Math.log(465)) * radiation(u, across);
  const mean = (sideIntegral(along) + sideIntegral(length - along)) / (length + 2 * radius);
  set(PREDICTORS, 0, Math.tanh(0.79 * (g - mean) * taper));
}
