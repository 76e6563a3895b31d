// Static analysis under a fixed pattern of floor loads, controlled by the roof's displacement.
import { at, from, set } from '../math/array';
import { equilibrate, MOST_HALVINGS } from './equilibrium';
import { hingeAt, hingeCount, settleHinges } from './hinges';
import { commitMembers } from './members';
import { commitStoreys, storeyAt, storeyCount } from './storeys';
import { buildFrame, controlRoof, loadFactor } from './system';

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
  controlRoof(pattern, restraint);
  for (let n = 0; n < count; n++) {
    if (!push(n > 0 ? at(targets, n - 1) : 0, at(targets, n), 0)) return n;
    const row = from(rows, n * (1 + storeyCount + hingeCount));
    set(row, 0, loadFactor);
    for (let i = 1; i <= storeyCount; i++) set(row, i, storeyAt(i).displacement);
    for (let i = 0; i < hingeCount; i++) set(row, 1 + storeyCount + i, hingeAt(i).held);
    if (loadFactor <= 0 || largestDrift >= collapseDrift) return n + 1;
  }
  return count;
}
