// The direct point parameter DPP of Chiou & Spudich (2013). The predictors are it and its mean over the sites of the
// same Rrup, each times the tapers of Chiou & Youngs (2014). A bent rupture is taken as straight in GC2 coordinates.
import { at, from, set } from '../../math/array';
import { gaussNode } from '../gauss';
import { panelNode, Spread, spread } from '../hypocentres';
import { clamp, cosDip, ry0, sinDip } from '../surface';
import {
  across,
  ahead,
  cosRake,
  fineness,
  length,
  magnitude,
  PREDICTORS,
  sinRake,
  width,
  ztor,
} from './rupture';

/** A point of the ground at the site's Rrup, and the length of the contour that it stands for. */
enum Point {
  Ahead,
  Across,
  Arc,
  Size,
}

const MOST_FINENESS = 16;
const POINTS_PER_SIDE = 16;
const CONTOUR = memory.data(8 * 4 * 4 * POINTS_PER_SIDE * MOST_FINENESS, 8);
/** The mean DPP at hypocentres on Gauss nodes, four down dip for each along strike. It is smooth between them. */
const MEANS = memory.data(8 * 16 * MOST_FINENESS, 8);
const DOWN_WEIGHTS = memory.data(8 * 4, 8);

let pointCount = 0;
let panels = 1;
let taper = 0.0;

/** For a site `x` along strike from the rupture's start and `y` across it. */
function directPoint(x: f64, y: f64, along: f64, down: f64): f64 {
  const n = abs(y * sinDip + ztor * cosDip);
  const forward = x - along;
  const up = down - y * cosDip + ztor * sinDip;
  const l = sqrt(forward * forward + up * up);
  let inside = 1.0;
  if (x < 0 || x > length) inside = (clamp(x, 0, length) - along) / forward;
  if (up > down || up < down - width) inside = min(inside, clamp(up, down - width, down) / up);
  const path = l * inside;
  const floor = 0.1 * length;
  if (path < 1e-9) return Math.log(0.8 * floor * 0.2);
  const cosine = (forward * cosRake + up * sinRake) / l;
  const rh = sqrt(l * l + n * n);
  const rd = sqrt((l - path) * (l - path) + n * n);
  let pattern = abs(cosine);
  if (n > 1e-9) {
    const p = n * Math.log((l + rh) / (l - path + rd));
    const first = 2 * n * (l / rh - (l - path) / rd) - p;
    const second = 2 * n * n * (1 / rd - 1 / rh) - (rh - rd);
    pattern = sqrt((first * first + second * second - p * p) * cosine * cosine + p * p) / path;
  }
  return Math.log((max(path, floor) * max(pattern, 0.2)) / (1.25 - (rh - rd) / path));
}

/** The squared distance, in section, from the ground `y` across strike. */
function inSection(y: f64): f64 {
  const w = clamp(y * cosDip - ztor * sinDip, 0, width);
  return (y - w * cosDip) * (y - w * cosDip) + (ztor + w * sinDip) * (ztor + w * sinDip);
}

/** Where the ground over the hanging wall is `distance` from the top edge, the plane or the bottom edge. */
function farSide(distance: f64, nearSide: f64): f64 {
  if (-nearSide * cosDip <= ztor * sinDip) return -nearSide;
  const y = (distance - ztor * cosDip) / sinDip;
  if (y * cosDip - ztor * sinDip <= width) return y;
  const bottom = ztor + width * sinDip;
  return width * cosDip + sqrt(max(0, distance * distance - bottom * bottom));
}

function addPoint(x: f64, y: f64, arc: f64): void {
  // The two sides of a vertical rupture have the same mean.
  if (cosDip == 0 && y > 0) return;
  const point = from(CONTOUR, Point.Size * pointCount++);
  set(point, Point.Ahead, x);
  set(point, Point.Across, y);
  set(point, Point.Arc, arc);
}

/** Two straight sides, and an arc round each end. */
function traceContour(distance: f64, density: i32): void {
  const nearSide = -sqrt(max(0, distance * distance - ztor * ztor));
  const halfSpan = 0.5 * (farSide(distance, nearSide) - nearSide);
  pointCount = 0;
  const straight = density * <i32>clamp(ceil((4 * length) / (distance + 1)), 4, POINTS_PER_SIDE);
  for (let i = 0; i < straight; i++) {
    addPoint((length * (i + 0.5)) / straight, nearSide, length / straight);
    addPoint((length * (i + 0.5)) / straight, nearSide + 2 * halfSpan, length / straight);
  }
  const halves = 2 * density * POINTS_PER_SIDE;
  let lastX = 0.0;
  let lastY = nearSide;
  let arc = 0.0;
  for (let i = 1; i <= halves; i++) {
    const y = nearSide + halfSpan * (1 - Math.cos((Math.PI * i) / halves));
    const x = sqrt(max(0, distance * distance - inSection(y)));
    arc += sqrt((x - lastX) * (x - lastX) + (y - lastY) * (y - lastY));
    if (i % 2 == 0) {
      addPoint(-lastX, lastY, arc);
      addPoint(length + lastX, lastY, arc);
      arc = 0;
    }
    lastX = x;
    lastY = y;
  }
}

function meanDirectPoint(along: f64, down: f64): f64 {
  let sum = 0.0;
  let total = 0.0;
  for (let i = 0; i < pointCount; i++) {
    const point = from(CONTOUR, Point.Size * i);
    sum += at(point, Point.Arc) * directPoint(at(point, Point.Ahead), at(point, Point.Across), along, down);
    total += at(point, Point.Arc);
  }
  return sum / total;
}

/** The cubic that is 1 at Gauss node `k` and 0 at the others. */
function cardinal(k: i32, fraction: f64): f64 {
  let value = 1.0;
  for (let j = 0; j < 4; j++)
    if (j != k) value *= (fraction - gaussNode(4, j)) / (gaussNode(4, k) - gaussNode(4, j));
  return value;
}

function interpolatedMean(along: f64, down: f64): f64 {
  const panel = min(panels - 1, <i32>((panels * along) / length));
  for (let j = 0; j < 4; j++) set(DOWN_WEIGHTS, j, cardinal(j, down / width));
  let sum = 0.0;
  for (let i = 0; i < 4; i++) {
    let atDepth = 0.0;
    for (let j = 0; j < 4; j++) atDepth += at(DOWN_WEIGHTS, j) * at(MEANS, 16 * panel + 4 * i + j);
    sum += cardinal(i, (panels * along) / length - panel) * atDepth;
  }
  return sum;
}

/** Whether the site is within reach. */
export function beginChiouSpudich2013(): bool {
  const distance = sqrt(inSection(across) + ry0 * ry0);
  taper = clamp((70 - distance) / 30, 0, 1) * clamp((magnitude - 5.5) / 0.8, 0, 1);
  if (taper == 0) return false;
  panels = min(fineness, MOST_FINENESS);
  traceContour(distance, spread == Spread.Fixed ? MOST_FINENESS : panels);
  if (spread == Spread.Fixed) return true;
  // Unless the slip is oblique, the two ends mirror each other.
  const isMirrored = abs(cosRake * sinRake) < 1e-12;
  for (let i = 0; i < 16 * panels; i++) {
    const mirror = 4 * (4 * panels - 1 - (i >> 2)) + (i & 3);
    if (isMirrored && mirror < i) set(MEANS, i, at(MEANS, mirror));
    else set(MEANS, i, meanDirectPoint(length * panelNode(panels, i >> 2), width * gaussNode(4, i & 3)));
  }
  return true;
}

export function predictChiouSpudich2013(along: f64, down: f64): void {
  set(PREDICTORS, 0, taper * directPoint(ahead, across, along, down));
  set(
    PREDICTORS,
    1,
    taper * (spread == Spread.Fixed ? meanDirectPoint(along, down) : interpolatedMean(along, down)),
  );
}
