// One section, taken through a history from rest.
import { at, from, set } from '../math/array';
import { beginScratch } from '../math/scratch';
import { commitSection, forces, newState, readShape, Shape, trySection } from './section';

enum Row {
  Strain,
  Axial,
  Moment,
  Stretching,
  Coupling,
  Bending,
  Size,
}

/** The longest move of the axial strain before a root is bracketed, and how far away one is sought. */
const STRIDE = 2e-4;
const FARTHEST = 5e-3;

function settle(shape: Shape, state: usize, strain: f64, curvature: f64, row: usize): void {
  trySection(shape, state, strain, curvature);
  set(row, Row.Strain, strain);
  memory.copy(from(row, Row.Axial), changetype<usize>(forces()), 8 * (Row.Size - Row.Axial));
  commitSection(shape, state, strain, curvature, false);
}

/** Writes a Row for each axial strain and curvature in turn. */
export function strainSection(
  input: usize,
  strains: usize,
  curvatures: usize,
  count: i32,
  rows: usize,
  free: usize,
): void {
  beginScratch(free);
  const shape = readShape(input);
  const state = newState(shape);
  for (let n = 0; n < count; n++)
    settle(shape, state, at(strains, n), at(curvatures, n), from(rows, n * Row.Size));
}

/** The axial strain nearest to `start` that carries the force, by Newton's method inside a bracket; NaN if none is near. */
function balance(shape: Shape, state: usize, axial: f64, curvature: f64, start: f64, reach: f64): f64 {
  let low = -Infinity;
  let high = Infinity;
  for (let i = 0, strain = start; i < 5000 && abs(strain - start) <= reach; i++) {
    trySection(shape, state, strain, curvature);
    const excess = forces().axial - axial;
    if (excess > 0) high = strain;
    else low = strain;
    const move = forces().stretching > 0 ? abs(excess) / forces().stretching : Infinity;
    if (move < 1e-15 || high - low < 1e-15) return strain;
    strain -= copysign(min(move, STRIDE), excess);
    if (!(strain > low && strain < high)) strain = (low + high) / 2;
  }
  return NaN;
}

/** Holds an axial force, and writes a Row for each curvature until the section is crushed. Returns the rows. */
export function bendSection(
  input: usize,
  axial: f64,
  curvatures: usize,
  count: i32,
  rows: usize,
  free: usize,
): i32 {
  beginScratch(free);
  const shape = readShape(input);
  const state = newState(shape);
  let strain = balance(shape, state, axial, 0, 0, 4 * FARTHEST);
  if (isNaN(strain)) return 0;
  commitSection(shape, state, strain, 0, false);
  for (let n = 0, before = 0.0; n < count; n++) {
    const curvature = at(curvatures, n);
    const reach = FARTHEST + abs(curvature - before) * shape.halfDepth;
    strain = balance(shape, state, axial, curvature, strain, reach);
    if (isNaN(strain)) return n;
    settle(shape, state, strain, curvature, from(rows, n * Row.Size));
    before = curvature;
  }
  return count;
}
