// Static analysis under a fixed pattern of floor loads, controlled by the roof's displacement.
import { at, from, set } from '../math/array';
import { equilibrate, MOST_HALVINGS } from './equilibrium';
import { hingeAt, hingeCount, settleHinges } from './hinges';
import { commitMembers } from './members';
import { commitStoreys, storeyAt, storeyCount } from './storeys';
import { applyPattern, buildFrame, controlFloors, loadFactor } from './system';

// A row of results: the base shear, each floor's displacement, then each hinge's rotation.
const SHEAR = 0;
const FLOORS = 1;

const DRIFT_STEP = 1e-4;

let largestDrift = 0.0;

function push(start: f64, end: f64, halvings: i32): bool {
  if (equilibrate(0, end, 0)) {
    commitMembers();
    settleHinges(true);
    largestDrift = commitStoreys(0, 0);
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

/**
 * Pushes the roof to each of `targets`, writing rows of (load factor, floor displacements, hinge rotations). Stops after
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
  buildFrame(model, springs, free);
  applyPattern(pattern, restraint);
  controlFloors(storeyCount, 0);
  for (let n = 0; n < count; n++) {
    const target = at(targets, n);
    const roof = storeyAt(storeyCount).displacement;
    if (roof < target && !push(roof, target, 0) && !passSnapBack(target, collapseDrift)) return n;
    const row = from(rows, n * (FLOORS + storeyCount + hingeCount));
    set(row, SHEAR, loadFactor);
    for (let i = 1; i <= storeyCount; i++) set(row, FLOORS - 1 + i, storeyAt(i).displacement);
    for (let i = 0; i < hingeCount; i++) set(row, FLOORS + storeyCount + i, hingeAt(i).held);
    if (loadFactor <= 0 || largestDrift >= collapseDrift) return n + 1;
  }
  return count;
}
