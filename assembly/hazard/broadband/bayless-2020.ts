// Bayless, Somerville & Skarlatoudis (2020). Its one predictor is (g − g0) times the taper with distance.
import { set } from '../../math/array';
import { clamp, cosDip, ry0, sinDip } from '../surface';
import {
  across,
  ahead,
  cosRake,
  distanceTaper,
  length,
  magnitude,
  obliquity,
  PREDICTORS,
  radiation,
  sinRake,
  width,
  ztor,
} from './rupture';

/** Across strike, from where the plane meets the ground. */
let y = 0.0;
let taper = 0.0;
let centre = 0.0;
/** For dip-slip, all of g but the logarithm of the path. */
let pattern = 0.0;

function dipSlipPattern(): f64 {
  const bottom = ztor + width * sinDip;
  const tilt = Math.atan2(cosDip, sinDip) + Math.atan2(y - (bottom * cosDip) / sinDip, bottom);
  const least = 10 * (1 + abs(cosRake));
  const spread = y > 0 ? least : max(-y, least);
  return (Math.cos(2 * min(abs(tilt), Math.PI / 4)) * spread) / sqrt(spread * spread + ry0 * ry0);
}

/** Whether the site is within reach. */
export function beginBayless2020(): bool {
  const isStrikeSlip = obliquity <= 30;
  y = across + (ztor * cosDip) / sinDip;
  const distance = sqrt(y * y + ry0 * ry0);
  const reach = clamp(20 * magnitude - 60, 40, 80) - (isStrikeSlip ? 0 : 20);
  if (distance > reach) return false;
  const held = clamp(magnitude, 5.5, 8);
  taper = distanceTaper(distance, reach);
  centre = isStrikeSlip ? 0.9928 * held - 4.83 : 0.3946 * held - 1.5415;
  if (!isStrikeSlip) pattern = dipSlipPattern();
  return true;
}

export function predictBayless2020(along: f64, down: f64): void {
  const isStrikeSlip = obliquity <= 30;
  const u = ahead - along;
  const slip = clamp(u, -along, length - along) * cosRake;
  const strike = isStrikeSlip ? slip : max(0, sinRake < 0 ? -slip : slip);
  const dip = max(down, 3);
  const path = min(sqrt(dip * dip + strike * strike), isStrikeSlip ? 465 : 188);
  set(PREDICTORS, 0, (Math.log(path) * (isStrikeSlip ? radiation(u, y) : pattern) - centre) * taper);
}
