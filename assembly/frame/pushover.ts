// Static analysis under a fixed pattern of floor loads, controlled by the roof's displacement.
import { at, from, set } from '../math/array';
import { commitStep, equilibrate, MOST_HALVINGS } from './equilibrium';
import { applyGravity, writeState } from './gravity';
import { storeyAt, storeyCount } from './storeys';
import { applyPattern, buildFrame, controlFloors, loadFactor, writeSolution } from './system';

const DRIFT_STEP = 1e-4;

let largestDrift = 0.0;

function push(start: f64, end: f64, halvings: i32): bool {
  if (equilibrate(0, end, 0)) {
    largestDrift = commitStep(0, 0);
    return true;
  }
  const middle = (start + end) / 2;
  return halvings < MOST_HALVINGS && push(start, middle, halvings + 1) && push(middle, end, halvings + 1);
}

/**
 * Where one storey gives way faster than the others spring back, the roof must retreat. That storey is then pushed in
 * its place, until the roof is at `target` again or the frame has collapsed.
 */
function passSnapBack(target: f64, collapseDrift: f64): bool {
  let weakest = 1;
  for (let i = 2; i <= storeyCount; i++) if (storeyAt(i).peakDrift > storeyAt(weakest).peakDrift) weakest = i;
  const storey = storeyAt(weakest);
  controlFloors(weakest, weakest - 1);
  do {
    const sway = storey.displacement - storeyAt(weakest - 1).displacement;
    if (!push(sway, sway + DRIFT_STEP / storey.inverseHeight, 0)) return false;
  } while (storeyAt(storeyCount).displacement < target && loadFactor > 0 && largestDrift < collapseDrift);
  controlFloors(storeyCount, 0);
  return true;
}

function beginPush(model: usize, springs: usize, free: usize, pattern: usize, restraint: f64): bool {
  buildFrame(model, springs, free);
  if (!applyGravity()) return false;
  applyPattern(pattern, restraint);
  controlFloors(storeyCount, 0);
  return true;
}

/**
 * Pushes the roof to each of `targets`, writing rows of the load factor and the state. Stops after
 * a row with no strength or with a storey at `collapseDrift`, or before one that does not converge. Returns the rows.
 */
export function framePushover(
  model: usize,
  springs: usize,
  free: usize,
  pattern: usize,
  restraint: f64,
  targets: usize,
  count: i32,
  collapseDrift: f64,
  rows: usize,
): i32 {
  if (!beginPush(model, springs, free, pattern, restraint)) return 0;
  for (let n = 0; n < count; n++) {
    const target = at(targets, n);
    const roof = storeyAt(storeyCount).displacement;
    if (roof < target && !push(roof, target, 0) && !passSnapBack(target, collapseDrift)) return n;
    set(rows, 0, loadFactor);
    rows = writeState(from(rows, 1));
    if (loadFactor <= 0 || largestDrift >= collapseDrift) return n + 1;
  }
  return count;
}

/** Moves the roof to and fro, as in a laboratory, writing rows of the load factor and every unknown. Returns the rows. */
export function frameCycles(
  model: usize,
  springs: usize,
  free: usize,
  pattern: usize,
  restraint: f64,
  targets: usize,
  count: i32,
  rows: usize,
): i32 {
  if (!beginPush(model, springs, free, pattern, restraint)) return 0;
  for (let n = 0; n < count; n++) {
    if (!push(storeyAt(storeyCount).displacement, at(targets, n), 0)) return n;
    set(rows, 0, loadFactor);
    rows = writeSolution(from(rows, 1));
  }
  return count;
}
