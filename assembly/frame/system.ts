// The frame's linear equations while every hinge, section and damper keeps to its line. They are in total displacements, so no
// error carries from step to step, and their factors are kept until a slope changes.
import { addTo, at, from, set } from '../math/array';
import { beginScratch, zeros } from '../math/scratch';
import { assembleFaces, buildFaces, FACE_ROW, layOutFaces, moveFaces, unloadFaces } from './faces';
import {
  assembleFibreMembers,
  buildFibreMembers,
  coupleFibreMembers,
  deformFibreMembers,
  loadFibreMembers,
} from './fibre/members';
import { resetPoints, tangentChanges } from './fibre/points';
import { buildHinges, HINGE_ROW, slopeChanges } from './hinges';
import { assembleJoints, buildJoints, JOINT_ROW, loadJoints, turnJoints } from './joints';
import { addGravity, buildLoads, LOAD_ROW } from './loads';
import {
  assembleMembers,
  buildMembers,
  coupleMembers,
  deformMembers,
  loadMembers,
  MEMBER_ROW,
} from './members';
import { beginMatrix, clearMatrix, entry, factorise, layOutMatrix, solve } from './matrix/skyline';
import {
  assembleStoreys,
  buildStoreys,
  damperChanges,
  loadStoreys,
  STOREY_ROW,
  storeyAt,
  storeyCount,
} from './storeys';

// The head of a model. The rows of all that it counts follow it, in the same order.
const UNKNOWNS = 0;
const MEMBERS = 1;
const STOREYS = 2;
const HINGES = 3;
const MASS_DAMPING = 4;
const FACES = 5;
const JOINTS = 6;
const LOADS = 7;
const FIBRE_MEMBERS = 8;
const SHAPES = 9;
const HEAD = 10;

/** A held floor's spring over its own stiffness. A stiffer one would lose more digits of its force than it gained. */
const HOLDING = 1e7;

let unknowns = 0;
/** The last place in the solution: the unknowns come first, then the support, then the faces. */
let places = 0;
/** Whether there is more to the frame than elastic members and their hinges. */
let isDetailed = false;
let solution: usize = 0;
/** The rate and the count of slope changes for which the factors hold. */
let factoredRate = 0.0;
let factoredChanges = 0;
/** The least relative pivot of the latest factors; above 0 if the frame is stable on its present lines. */
export let leastPivot = 0.0;

// Displacement control: the floor loads, the displacements under them, and a spring between the two controlled floors.
let pattern: usize = 0;
let patternShape: usize = 0;
let restraint = 0.0;
let upper = 0;
let lower = 0;
/** The multiple of the pattern in the latest solution. */
export let loadFactor = 0.0;

/** Builds a frame at rest, in working memory from `free` up. Nothing of an earlier frame remains. */
export function buildFrame(model: usize, springs: usize, free: usize): void {
  const members = <i32>at(model, MEMBERS);
  const storeys = <i32>at(model, STOREYS);
  const hinges = <i32>at(model, HINGES);
  const faces = <i32>at(model, FACES);
  const joints = <i32>at(model, JOINTS);
  const loads = <i32>at(model, LOADS);
  const fibreMembers = <i32>at(model, FIBRE_MEMBERS);
  const memberRows = from(model, HEAD);
  const storeyRows = from(memberRows, members * MEMBER_ROW);
  const hingeRows = from(storeyRows, storeys * STOREY_ROW);
  const faceRows = from(hingeRows, hinges * HINGE_ROW);
  const jointRows = from(faceRows, faces * FACE_ROW);
  const loadRows = from(jointRows, joints * JOINT_ROW);
  const fibreRows = from(loadRows, loads * LOAD_ROW);
  beginScratch(free);
  unknowns = <i32>at(model, UNKNOWNS);
  places = unknowns + faces;
  isDetailed = faces + joints + loads + fibreMembers > 0;
  solution = zeros(places + 2);
  beginMatrix(unknowns);
  buildFaces(faceRows, faces, unknowns, solution);
  buildJoints(jointRows, joints, solution);
  coupleMembers(memberRows, members);
  coupleFibreMembers(fibreRows, fibreMembers);
  layOutMatrix();
  layOutFaces();
  buildLoads(loadRows, loads, solution);
  buildMembers(memberRows, members, solution);
  buildFibreMembers(fibreRows, fibreMembers, <i32>at(model, SHAPES), solution);
  resetPoints();
  buildStoreys(storeyRows, storeys, at(model, MASS_DAMPING), solution, unknowns);
  buildHinges(hingeRows, hinges, springs);
  factoredRate = -1;
  pattern = 0;
}

/** The spring carries no force in the end. It keeps the matrix regular on a plateau and beyond the peak. */
export function applyPattern(floorLoads: usize, stiffness: f64): void {
  pattern = floorLoads;
  restraint = stiffness;
  patternShape = zeros(places + 2);
}

/** Controls the displacement of one floor relative to a lower one, or to the ground, 0. */
export function controlFloors(top: i32, bottom: i32): void {
  upper = storeyAt(top).unknown;
  lower = storeyAt(bottom).unknown;
  factoredRate = -1;
}

function clear(vector: usize): void {
  for (let i = 0; i <= places; i += 2) v128.store(from(vector, i), f64x2.splat(0));
}

function changes(): i32 {
  return slopeChanges + damperChanges + tangentChanges;
}

/** All but the storeys. Returns whether each member is stable with its joints held. */
function assembleFrame(rate: f64): bool {
  clearMatrix();
  const membersStable = assembleMembers(rate);
  if (isDetailed) {
    assembleFibreMembers(rate);
    assembleJoints();
    assembleFaces();
  }
  return membersStable;
}

function loadFrame(rate: f64): void {
  clear(solution);
  loadMembers();
  if (!isDetailed) return;
  loadFibreMembers(rate);
  loadJoints();
  addGravity();
  unloadFaces();
}

function deformFrame(rate: f64): void {
  if (isDetailed) {
    moveFaces();
    turnJoints();
    deformFibreMembers(rate);
  }
  deformMembers();
}

function refactorise(rate: f64): void {
  const membersStable = assembleFrame(rate);
  assembleStoreys(rate);
  if (pattern != 0) {
    addTo(entry(upper, upper), 0, restraint);
    addTo(entry(upper, lower), 0, -restraint);
    addTo(entry(lower, lower), 0, restraint);
  }
  leastPivot = factorise();
  if (!membersStable) leastPivot = -1;
  factoredRate = rate;
  factoredChanges = changes();
  if (pattern == 0) return;
  clear(patternShape);
  for (let i = 1; i <= storeyCount; i++) set(patternShape, storeyAt(i).unknown, at(pattern, i - 1));
  solve(patternShape);
}

/** `drive` is the ground's acceleration or, under displacement control, the controlled displacement. */
export function solveLines(rate: f64, drive: f64): void {
  if (rate != factoredRate || changes() != factoredChanges) refactorise(rate);
  loadFrame(rate);
  if (pattern == 0) loadStoreys(rate, drive);
  else {
    addTo(solution, upper, restraint * drive);
    addTo(solution, lower, -restraint * drive);
  }
  solve(solution);
  if (pattern != 0) {
    loadFactor =
      (drive - at(solution, upper) + at(solution, lower)) /
      (at(patternShape, upper) - at(patternShape, lower));
    for (let i = 0; i < unknowns; i++) addTo(solution, i, loadFactor * at(patternShape, i));
  }
  deformFrame(rate);
}

/** Factorises the frame at rest, with a stiff spring on each floor in place of the storeys. Returns whether it is stable. */
export function holdFloors(): bool {
  const membersStable = assembleFrame(0);
  for (let i = 1; i <= storeyCount; i++) {
    const storey = storeyAt(i);
    const diagonal = entry(storey.unknown, storey.unknown);
    storey.holding = HOLDING * at(diagonal, 0);
    addTo(diagonal, 0, storey.holding);
  }
  factoredRate = -1;
  return factorise() > 0 && membersStable;
}

/** Follows `holdFloors`. The spring of one floor, from 1 at the lowest, is moved by a metre; or none is, for 0. */
export function solveHeld(moved: i32): void {
  loadFrame(0);
  addTo(storeyAt(moved).floor, 0, storeyAt(moved).holding);
  solve(solution);
  deformFrame(0);
}

/** Copies out every unknown of the latest solution. Returns the address after them. */
export function writeSolution(row: usize): usize {
  memory.copy(row, solution, unknowns << 3);
  return from(row, unknowns);
}

/** Writes the floors' displacements on the present lines, under a unit load on each in turn. Returns the least relative pivot. */
export function writeFlexibility(flexibility: usize): f64 {
  refactorise(0);
  for (let i = 0; i < storeyCount; i++) {
    clear(solution);
    set(storeyAt(i + 1).floor, 0, 1);
    solve(solution);
    for (let j = 0; j < storeyCount; j++) set(flexibility, i * storeyCount + j, at(storeyAt(j + 1).floor, 0));
  }
  return leastPivot;
}

/** The same for the unloaded frame. */
export function frameFlexibility(model: usize, springs: usize, free: usize, flexibility: usize): f64 {
  buildFrame(model, springs, free);
  return writeFlexibility(flexibility);
}
