// A frame's response to one record, by Newmark's average acceleration, and then its free vibration.
import { at, from, set } from '../math/array';
import { scratch, zeros } from '../math/scratch';
import { total } from '../section/pair';
import { addWork, beginWork, ENERGY_COUNT } from './energy';
import { commitStep, equilibrate, MOST_HALVINGS } from './equilibrium';
import { writeStrains } from './fibre/members';
import { setFineness, yieldings } from './fibre/points';
import { applyGravity } from './gravity';
import { hingeAt, hingeCount, slopeChanges } from './hinges';
import { buildLeaps, leapStep } from './leap/leap';
import { commitStoreys, storeyAt, storeyCount } from './storeys';
import { buildFrame } from './system';

// The settings of a run.
/** From the record's unit to m/s². */
const SCALE = 0;
const COLLAPSE_DRIFT = 1;
/** Free vibration is watched in windows of this many intervals. */
const WINDOW = 2;
/** It ends once the swing is this share of the peak, or the second share if no hinge has turned a corner. */
const SETTLED = 3;
const SETTLED_IF_LINEAR = 4;
const KEEPS_HISTORY = 5;
/** The steps in a window that follows one with no yielding and no new peak; 0 to go on as before. */
const QUIET_STEPS = 6;
/** The factor on the tolerances of fibre sections. */
const FINENESS = 7;
/** How many snapshots of the damage so far to keep with a history, and the rows from one to the next. */
const SNAPSHOTS = 8;
const SNAPSHOT_ROWS = 9;
/** Whether elastic spans may be crossed by the floors alone, and whether the hinges' peaks are then still followed. */
const LEAPS = 10;
const KEEPS_ROTATIONS = 11;
/** The spans of the record follow. */
const SPANS = 12;

/** A run of equal intervals. */
enum Span {
  Intervals,
  Dt,
  Substeps,
  Size,
}

const MOST_WINDOWS = 100;
/** The acceleration by which dampers may be out of balance, over the ground's peak. */
const DAMPER_TOLERANCE = 1e-4;

enum Status {
  Completed,
  Collapsed,
  NotConverged,
}

enum Result {
  Status,
  Time,
  Steps,
  HistoryRows,
  Size,
}

enum StoreyResult {
  PeakDrift,
  DriftAtRest,
  PeakDisplacement,
  PeakAcceleration,
  Size,
}

let settings: usize = 0;
let span: usize = 0;
let status = Status.Completed;
let time = 0.0;
let steps = 0.0;
let tolerance = 0.0;
/** The energy totals, followed by the rows of the history; 0 if none is kept. */
let energy: usize = 0;
let rowCount = 0;
let nextSnapshot: usize = 0;

function endStep(length: f64, drift: f64): void {
  if (drift >= at(settings, COLLAPSE_DRIFT)) status = Status.Collapsed;
  time += length;
  steps++;
}

function step(before: f64, after: f64, length: f64, halvings: i32): void {
  const rate = 2 / length;
  if (at(settings, LEAPS) != 0 && leapStep(rate, after, tolerance))
    endStep(length, commitStoreys(rate, after));
  else if (equilibrate(rate, after, tolerance)) {
    if (energy != 0) addWork(energy, rate, (before + after) / 2);
    endStep(length, commitStep(rate, after));
  } else if (halvings == MOST_HALVINGS) status = Status.NotConverged;
  else {
    const middle = (before + after) / 2;
    step(before, middle, length / 2, halvings + 1);
    if (status == Status.Completed) step(middle, after, length / 2, halvings + 1);
  }
}

/** Writes each hinge's peak rotation and the fibres' peak strains. Returns the address after them. */
function writeDamage(out: usize): usize {
  for (let i = 0; i < hingeCount; i++) set(out, i, hingeAt(i).peak);
  return writeStrains(from(out, hingeCount));
}

/** Appends the floors' displacements, their absolute accelerations, and the energies. Rows are even, so they abut. */
function keepRow(ground: f64): void {
  const row = scratch(2 * storeyCount + ENERGY_COUNT);
  for (let i = 0; i < storeyCount; i++) {
    set(row, i, storeyAt(i + 1).displacement);
    set(row, storeyCount + i, storeyAt(i + 1).acceleration + ground);
  }
  memory.copy(from(row, 2 * storeyCount), energy, 8 * ENERGY_COUNT);
  const snapshot = f64(rowCount) / at(settings, SNAPSHOT_ROWS);
  if (snapshot == floor(snapshot) && snapshot < at(settings, SNAPSHOTS))
    nextSnapshot = writeDamage(nextSnapshot);
  rowCount++;
}

function crossInterval(start: f64, end: f64): void {
  const parts = at(span, Span.Substeps);
  const rise = (end - start) / parts;
  for (let k = 0.0; k < parts && status == Status.Completed; k++)
    step(start + k * rise, start + (k + 1) * rise, at(span, Span.Dt) / parts, 0);
  if (energy != 0 && status == Status.Completed) keepRow(end);
}

/** Starts a window at the present drifts. Returns the sum of the peak drifts, which rises if any one does. */
function openWindow(): f64 {
  let peaks = 0.0;
  for (let i = 1; i <= storeyCount; i++) {
    const storey = storeyAt(i);
    const drift = (storey.displacement - storeyAt(i - 1).displacement) * storey.inverseHeight;
    storey.swing = f64x2(drift, -drift);
    peaks += storey.peakDrift;
  }
  return peaks;
}

function crossWindow(quietSteps: f64): void {
  const intervals = at(settings, WINDOW);
  if (quietSteps == 0) for (let n = 0.0; n < intervals; n++) crossInterval(0, 0);
  for (let n = 0.0; n < quietSteps && status == Status.Completed; n++)
    step(0, 0, (intervals * at(span, Span.Dt)) / quietSteps, 0);
}

function settle(): void {
  let quiet = false;
  for (let window = 0, lastSwing = Infinity; window < MOST_WINDOWS && status == Status.Completed; window++) {
    const before = openWindow();
    const corners = slopeChanges + yieldings;
    crossWindow(quiet ? at(settings, QUIET_STEPS) : 0);
    let swing = 0.0;
    let peaks = 0.0;
    for (let i = 1; i <= storeyCount; i++) {
      swing += total(storeyAt(i).swing);
      peaks += storeyAt(i).peakDrift;
    }
    const linear = slopeChanges + yieldings == corners;
    const share = at(settings, linear ? SETTLED_IF_LINEAR : SETTLED);
    if (peaks <= before * (1 + 1e-5) && swing <= share * peaks && swing <= lastSwing) return;
    lastSwing = swing;
    quiet = linear && peaks == before;
  }
}

/**
 * Runs a frame from rest. Writes a Result, a StoreyResult for each storey, the damage at the end, and then any
 * snapshots of it. Returns the address of the history.
 */
export function frameResponse(
  model: usize,
  springs: usize,
  free: usize,
  samples: usize,
  length: i32,
  runSettings: usize,
  result: usize,
): usize {
  buildFrame(model, springs, free);
  settings = runSettings;
  setFineness(at(settings, FINENESS));
  status = applyGravity() ? Status.Completed : Status.NotConverged;
  beginWork();
  if (at(settings, LEAPS) != 0) buildLeaps(at(settings, KEEPS_ROTATIONS) != 0);
  time = steps = 0;
  rowCount = 0;
  const damage = from(result, Result.Size + StoreyResult.Size * storeyCount);
  const scale = at(settings, SCALE);
  let peak = 1e-100;
  for (let n = 0; n < length; n++) if (abs(at(samples, n)) > peak) peak = abs(at(samples, n));
  tolerance = DAMPER_TOLERANCE * abs(scale) * peak;
  for (let i = 1; i <= storeyCount; i++) storeyAt(i).acceleration = -scale * at(samples, 0);
  energy = at(settings, KEEPS_HISTORY) != 0 ? zeros(ENERGY_COUNT) : 0;
  if (energy != 0) {
    nextSnapshot = writeDamage(damage);
    keepRow(scale * at(samples, 0));
  }

  for (let n = 1, next = from(settings, SPANS); n <= length; next = from(next, Span.Size)) {
    span = next;
    for (const last = n + <i32>at(span, Span.Intervals); n < last; n++)
      crossInterval(scale * at(samples, n - 1), n < length ? scale * at(samples, n) : 0);
  }
  settle();

  set(result, Result.Status, f64(status));
  set(result, Result.Time, time);
  set(result, Result.Steps, steps);
  set(result, Result.HistoryRows, f64(rowCount));
  for (let i = 1; i <= storeyCount; i++) {
    const storey = storeyAt(i);
    const row = from(result, Result.Size + StoreyResult.Size * (i - 1));
    set(row, StoreyResult.PeakDrift, storey.peakDrift);
    set(row, StoreyResult.DriftAtRest, f64x2.extract_lane(storey.swing, 0) - total(storey.swing) / 2);
    set(row, StoreyResult.PeakDisplacement, f64x2.extract_lane(storey.peaks, 0));
    set(row, StoreyResult.PeakAcceleration, f64x2.extract_lane(storey.peaks, 1));
  }
  writeDamage(damage);
  return from(energy, ENERGY_COUNT);
}
