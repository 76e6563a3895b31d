// A member that ends on the face of a panel moves across by its joint's translation plus an arm times a rotation.
// Each face has a place in the solution, after the support's, so members treat it as any other unknown.
import { addTo, at, from, set } from '../math/array';
import { zeros } from '../math/scratch';
import { couple, entry } from './matrix/skyline';

// A row of input: the two unknowns, and the arm.
const ARM = 2;
export const FACE_ROW = 3;

/** target += weight × source. */
class Transfer {
  weight: f64;
  source: usize;
  target: usize;
}

const SIZE = offsetof<Transfer>();

let rows: usize = 0;
let faceCount = 0;
let support = 0;
/** Two for each face, from its unknowns in the solution to itself. */
let motions: usize = 0;
/** Entries that involve a face are gathered here, and then shared among those of the matrix. */
let staged: usize = 0;
let stagedCount = 0;
let shares: usize = 0;
let shareCount = 0;

function transferAt(list: usize, index: i32): Transfer {
  return changetype<Transfer>(list + <usize>index * SIZE);
}

function setTransfer(transfer: Transfer, source: usize, target: usize, weight: f64): void {
  transfer.source = source;
  transfer.target = target;
  transfer.weight = weight;
}

function partCount(place: i32): i32 {
  return place > support ? 2 : 1;
}

function partUnknown(place: i32, part: i32): i32 {
  return place > support ? <i32>at(rows, (place - support - 1) * FACE_ROW + part) : place;
}

function partWeight(place: i32, part: i32): f64 {
  return part == 0 ? 1 : at(rows, (place - support - 1) * FACE_ROW + ARM);
}

export function buildFaces(input: usize, count: i32, unknowns: i32, solution: usize): void {
  rows = input;
  faceCount = count;
  support = unknowns;
  stagedCount = shareCount = 0;
  motions = zeros(4 * count);
  for (let i = 0; i < 2 * count; i++) {
    const place = support + 1 + (i >> 1);
    const source = from(solution, partUnknown(place, i & 1));
    setTransfer(transferAt(motions, i), source, from(solution, place), partWeight(place, i & 1));
  }
}

/** Makes room for the entry between two places in the solution. */
export function couplePlaces(i: i32, j: i32): void {
  if (max(i, j) > support) stagedCount++;
  for (let a = 0; a < partCount(i); a++)
    for (let b = 0; b < partCount(j); b++) couple(partUnknown(i, a), partUnknown(j, b));
}

/** Follows every `couplePlaces`, and comes before any `placeEntry`. */
export function layOutFaces(): void {
  staged = zeros(stagedCount);
  shares = zeros(8 * stagedCount);
  stagedCount = 0;
}

/** The address at which to add the entry between two places. */
export function placeEntry(i: i32, j: i32): usize {
  if (max(i, j) <= support) return entry(i, j);
  const source = from(staged, stagedCount++);
  for (let a = 0; a < partCount(i); a++) {
    for (let b = 0; b < (i == j ? a + 1 : partCount(j)); b++) {
      const row = partUnknown(i, a);
      const column = partUnknown(j, b);
      if (max(row, column) == support) continue;
      // Only one triangle is kept, so an entry and its mirror image meet on the diagonal.
      const weight = partWeight(i, a) * partWeight(j, b) * (i != j && row == column ? 2 : 1);
      setTransfer(transferAt(shares, shareCount++), source, entry(row, column), weight);
    }
  }
  return source;
}

function transferAll(list: usize, count: i32): void {
  for (let i = 0; i < count; i++) {
    const transfer = transferAt(list, i);
    addTo(transfer.target, 0, transfer.weight * at(transfer.source, 0));
  }
}

export function assembleFaces(): void {
  transferAll(shares, shareCount);
  memory.fill(staged, 0, stagedCount << 3);
}

/** Hands the loads on the faces to their joints, and leaves the faces at zero. */
export function unloadFaces(): void {
  for (let i = 0; i < faceCount; i++) {
    const translation = transferAt(motions, 2 * i);
    const rotation = transferAt(motions, 2 * i + 1);
    const load = at(translation.target, 0);
    addTo(translation.source, 0, load);
    addTo(rotation.source, 0, rotation.weight * load);
    set(translation.target, 0, 0);
  }
}

export function moveFaces(): void {
  transferAll(motions, 2 * faceCount);
}
