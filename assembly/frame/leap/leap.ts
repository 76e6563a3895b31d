// While every hinge is elastic, a step needs only the floors' equations. A leap is a run of such steps.
import { addTo, at, from, set } from '../../math/array';
import { zeros } from '../../math/scratch';
import { hingeAt, hingeCount, slopeChanges } from '../hinges';
import { dot, invert } from '../matrix/dense';
import { memberAt, memberCount } from '../members';
import {
  damperChanges,
  floorStiffness,
  hasDampers,
  loadStoreys,
  predictDampers,
  reviseDampers,
  storeyAt,
  storeyCount,
  storeyStiffness,
  trialVelocity,
} from '../storeys';
import { buildCondensed, condense, expand, floorRow, hasSameSlopes, valueAtZero, width } from './condensed';
import { beginWatch, buildWatch, followHinges } from './watch';

/** After a corner, the joints catch up with the floors within this many steps, or this many times their lag. */
const CATCHING_UP = 4.0;
const DAMPER_ITERATIONS = 16;

let isLeaping = false;
/** The largest of the members' coefficients of damping, s. */
let lag = 0.0;
/** The steps since a slope changed, and the count of changes then. */
let calm = 0.0;
let corners = 0;
/** Of the floors: at the last committed step, and at the end of the one being solved. */
let motion: usize = 0;
let trial: usize = 0;
/** What the floors carry into a step, and their loads. */
let carried: usize = 0;
let loads: usize = 0;
/** The inverse of the floors' matrix, and the rate and the count of the dampers' changes for which it holds. */
let inverse: usize = 0;
let invertedRate = 0.0;
let invertedChanges = 0;

/** Follows `buildFrame`. Without `keepsPeaks`, the hinges' peaks miss what happens during leaps. */
export function buildLeaps(keepsPeaks: bool): void {
  isLeaping = false;
  calm = lag = 0;
  corners = slopeChanges;
  for (let i = 0; i < memberCount; i++) lag = max(lag, memberAt(i).damping);
  buildCondensed();
  buildWatch(lag, keepsPeaks);
  motion = zeros(3 * width);
  trial = zeros(3 * width);
  carried = zeros(width);
  loads = zeros(width);
  inverse = zeros(storeyCount * width);
}

/** Condensing takes about two steps' work for each storey, so it waits for a calm that is likely to repay it. */
function isWorthLeaping(rate: f64): bool {
  calm = slopeChanges == corners ? calm + 1 : 0;
  corners = slopeChanges;
  const wait = CATCHING_UP * max(1, (lag * rate) / 2);
  if (calm < wait) return false;
  for (let i = 0; i < hingeCount; i++) {
    if (hingeAt(i).heading == 0 && hingeAt(i).low < hingeAt(i).high) continue;
    calm = 0;
    return false;
  }
  return calm >= wait + storeyCount || hasSameSlopes();
}

function beginLeap(): bool {
  calm = 0;
  if (!condense()) return false;
  beginWatch();
  for (let i = 0; i < storeyCount; i++) {
    set(motion, i, storeyAt(i + 1).displacement);
    set(motion, width + i, storeyAt(i + 1).velocity);
  }
  invertedRate = -1;
  return true;
}

function endLeap(): void {
  for (let i = 0; i < storeyCount; i++) set(motion, 2 * width + i, storeyAt(i + 1).acceleration);
  expand(motion);
}

function invertFloors(rate: f64): bool {
  for (let i = 0; i < storeyCount; i++) {
    const row = from(inverse, i * width);
    for (let j = 0; j < width; j++) set(row, j, at(floorRow(i), j) + rate * at(floorRow(i), width + j));
    const stiffness = storeyStiffness(storeyAt(i + 1), rate);
    addTo(row, i, stiffness + floorStiffness(storeyAt(i + 1), rate));
    if (i == 0) continue;
    addTo(row, i - 1, -stiffness);
    addTo(row, i - width, -stiffness);
    addTo(row, i - 1 - width, stiffness);
  }
  invertedRate = rate;
  invertedChanges = damperChanges;
  return invert(inverse, storeyCount, width);
}

/** Leaves the floors' displacements in the frame's solution, with the dampers on their present lines. */
function solveFloors(rate: f64, ground: f64): bool {
  if ((rate != invertedRate || damperChanges != invertedChanges) && !invertFloors(rate)) return false;
  for (let i = 0; i < storeyCount; i++) {
    const row = floorRow(i);
    set(storeyAt(i + 1).floor, 0, dot(from(row, width), carried, width) - valueAtZero(row));
  }
  loadStoreys(rate, ground);
  set(storeyAt(0).floor, 0, 0);
  for (let i = 0; i < storeyCount; i++) set(loads, i, at(storeyAt(i + 1).floor, 0));
  for (let i = 0; i < storeyCount; i++)
    set(storeyAt(i + 1).floor, 0, dot(from(inverse, i * width), loads, width));
  return true;
}

function balanceFloors(rate: f64, ground: f64, tolerance: f64): bool {
  for (let i = 0; i < storeyCount; i++) set(carried, i, rate * at(motion, i) + at(motion, width + i));
  if (hasDampers) predictDampers(rate);
  for (let iteration = 0; iteration < DAMPER_ITERATIONS && solveFloors(rate, ground); iteration++)
    if (!hasDampers || reviseDampers(rate, tolerance)) return true;
  return false;
}

/**
 * Solves a step and takes the hinges through it, for the caller to commit the storeys. Otherwise it returns false, and
 * leaves the whole frame ready to take that step.
 */
export function leapStep(rate: f64, ground: f64, tolerance: f64): bool {
  if (!isLeaping && !(isWorthLeaping(rate) && beginLeap())) return false;
  isLeaping = balanceFloors(rate, ground, tolerance);
  if (isLeaping) {
    for (let i = 0; i < storeyCount; i++) {
      set(trial, i, at(storeyAt(i + 1).floor, 0));
      set(trial, width + i, trialVelocity(storeyAt(i + 1), rate));
    }
    isLeaping = followHinges(motion, trial);
  }
  if (!isLeaping) {
    endLeap();
    return false;
  }
  const spare = motion;
  motion = trial;
  trial = spare;
  return true;
}
