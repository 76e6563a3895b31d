// Applies gravity, which every analysis then holds.
import { at, from, set } from '../math/array';
import { commitStep, equilibrate, MOST_HALVINGS } from './equilibrium';
import { fibreMemberAt, fibreMemberCount, writeStrains } from './fibre/members';
import { hingeAt, hingeCount } from './hinges';
import { gravityShare, loadCount, setGravityShare } from './loads';
import { loadSpans, memberAt, memberCount } from './members';
import { storeyAt, storeyCount } from './storeys';
import { buildFrame, writeFlexibility } from './system';

const STEPS = 10;
/** A storey that leans this far under gravity alone has failed. */
const MOST_DRIFT = 0.05;

function bear(start: f64, end: f64, halvings: i32): bool {
  setGravityShare(end);
  loadSpans(start + end);
  if (equilibrate(0, 0, 0)) return commitStep(0, 0) < MOST_DRIFT;
  setGravityShare(start);
  const middle = (start + end) / 2;
  return halvings < MOST_HALVINGS && bear(start, middle, halvings + 1) && bear(middle, end, halvings + 1);
}

/** Returns whether the frame carries all of it. */
export function applyGravity(): bool {
  if (loadCount == 0) return true;
  for (let n = 0.0; n < STEPS; n++) if (!bear(n / STEPS, (n + 1) / STEPS, 0)) return false;
  loadSpans(2);
  return true;
}

/** Writes the floors' displacements, the hinges' rotations and the fibres' peak strains. Returns the address after them. */
export function writeState(row: usize): usize {
  for (let i = 0; i < storeyCount; i++) set(row, i, storeyAt(i + 1).displacement);
  for (let i = 0; i < hingeCount; i++) set(row, storeyCount + i, hingeAt(i).held);
  return writeStrains(from(row, storeyCount + hingeCount));
}

function writeForces(row: usize, axial: f64, moments: v128): usize {
  set(row, 0, axial);
  v128.store(from(row, 1), moments);
  return from(row, 3);
}

enum Result {
  Stands,
  Share,
  LeastPivot,
  Size,
}

/** Writes a Result, the state, each member's axial force and end moments, and the floors' tangent flexibility. */
export function frameGravity(model: usize, springs: usize, free: usize, result: usize): void {
  buildFrame(model, springs, free);
  set(result, Result.Stands, f64(applyGravity()));
  set(result, Result.Share, gravityShare);
  let row = writeState(from(result, Result.Size));
  for (let i = 0; i < memberCount; i++) row = writeForces(row, memberAt(i).heldForce, memberAt(i).heldMoment);
  for (let i = 0; i < fibreMemberCount; i++)
    row = writeForces(row, fibreMemberAt(i).heldAxial, fibreMemberAt(i).heldMoments);
  if (at(result, Result.Stands) != 0) set(result, Result.LeastPivot, writeFlexibility(row));
}
