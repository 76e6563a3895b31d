// Gravity on the joints and faces, and how much of it has been applied.
import { addTo, at, from } from '../math/array';

// A row of input.
const PLACE = 0;
const FORCE = 1;
export const LOAD_ROW = 2;

let rows: usize = 0;
let solution: usize = 0;
export let loadCount = 0;
/** Of the whole, in the step being solved. */
export let gravityShare = 0.0;

export function buildLoads(input: usize, count: i32, places: usize): void {
  rows = input;
  loadCount = count;
  solution = places;
  gravityShare = 0;
}

export function setGravityShare(share: f64): void {
  gravityShare = share;
}

export function addGravity(): void {
  for (let i = 0; i < loadCount; i++) {
    const row = from(rows, i * LOAD_ROW);
    addTo(solution, <i32>at(row, PLACE), gravityShare * at(row, FORCE));
  }
}

/** The potential energy of these loads, in the latest solution. */
export function loadPotential(): f64 {
  let potential = 0.0;
  for (let i = 0; i < loadCount; i++) {
    const row = from(rows, i * LOAD_ROW);
    potential -= at(row, FORCE) * at(solution, <i32>at(row, PLACE));
  }
  return potential;
}
