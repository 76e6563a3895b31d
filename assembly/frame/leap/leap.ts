// While every hinge is elastic, a step needs only the floors' equations. A leap is a run of such steps.
import { addTo, at, from, set } from '../../math/array';
import { zeros } from '../../math/scratch';
import { hingeAt, hingeCount, slopeChanges } from '../hinges';
import { BLOCK, inBlocks, invert, multiplyBlock } from '../matrix/dense';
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
} from '../storeys';
import {
  atZero,
  buildCondensed,
  columnAt,
  condense,
  expand,
  hasSameSlopes,
  nothing,
  rowCount,
} from './condensed';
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
/** The floors, in whole blocks. */
let stride = 0;
/** With no displacement at the end of the step: the floors' velocities, the members' forces, and the loads. */
let returning: usize = 0;
let forces: usize = 0;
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
  stride = inBlocks(storeyCount);
  motion = zeros(3 * stride);
  trial = zeros(3 * stride);
  returning = zeros(stride);
  forces = zeros(stride);
  loads = zeros(stride);
  inverse = zeros(storeyCount * stride);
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
    set(motion, storeyCount + i, storeyAt(i + 1).velocity);
  }
  invertedRate = -1;
  return true;
}

function endLeap(): void {
  for (let i = 0; i < storeyCount; i++) set(motion, 2 * storeyCount + i, storeyAt(i + 1).acceleration);
  expand(motion);
}

function invertFloors(rate: f64): bool {
  for (let j = 0; j < storeyCount; j++) {
    const column = from(inverse, j * stride);
    for (let i = 0; i < storeyCount; i++)
      set(column, i, at(columnAt(j), i) + rate * at(columnAt(storeyCount + j), i));
    const stiffness = storeyStiffness(storeyAt(j + 1), rate);
    addTo(column, j, stiffness + floorStiffness(storeyAt(j + 1), rate));
    if (j == 0) continue;
    addTo(column, j - 1, -stiffness);
    addTo(column, j - stride, -stiffness);
    addTo(column, j - 1 - stride, stiffness);
  }
  invertedRate = rate;
  invertedChanges = damperChanges;
  return invert(inverse, stride, storeyCount);
}

/** Finds the trial displacements, with the dampers on their present lines, and leaves them in the frame's solution too. */
function solveFloors(rate: f64, ground: f64): bool {
  if ((rate != invertedRate || damperChanges != invertedChanges) && !invertFloors(rate)) return false;
  const count = storeyCount;
  for (let i = 0; i < count; i++) set(storeyAt(i + 1).floor, 0, -at(forces, i));
  loadStoreys(rate, ground);
  set(storeyAt(0).floor, 0, 0);
  for (let i = 0; i < count; i++) set(loads, i, at(storeyAt(i + 1).floor, 0));
  for (let i = 0; i < count; i += BLOCK)
    multiplyBlock(from(trial, i), nothing, from(inverse, i), stride, loads, count);
  for (let i = 0; i < count; i++) {
    set(storeyAt(i + 1).floor, 0, at(trial, i));
    set(trial, count + i, rate * (at(trial, i) - at(motion, i)) - at(motion, count + i));
  }
  return true;
}

function balanceFloors(rate: f64, ground: f64, tolerance: f64): bool {
  const count = storeyCount;
  for (let i = 0; i < count; i++) set(returning, i, -rate * at(motion, i) - at(motion, count + i));
  for (let i = 0; i < count; i += BLOCK)
    multiplyBlock(from(forces, i), from(atZero(), i), from(columnAt(count), i), rowCount, returning, count);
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
  isLeaping = balanceFloors(rate, ground, tolerance) && followHinges(motion, trial);
  if (!isLeaping) {
    endLeap();
    return false;
  }
  const spare = motion;
  motion = trial;
  trial = spare;
  return true;
}
