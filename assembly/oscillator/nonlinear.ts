// An oscillator of unit mass on any springs, with P-Delta and a nonlinear damper. The step is that of bilinear.ts.
// Springs are straight between their corners, so the loop follows the current line and calls the rule only on leaving it.
import { FAILED, FORCE, HEADING, HIGH, LOW, TANGENT } from '../hysteresis/layout';
import { advanceSprings, resetSprings, RESPONSE, slideSprings } from '../hysteresis/spring';
import { at, from, set } from '../math/array';
import { damperResistance } from './damper';
import { CHUNK, CHUNK_STEPS, fillAverages, rewind } from './ground';
import { decay, restoring } from './recurrence';

// The settings of a run.
const PERIOD = 0;
const DAMPING = 1;
const GEOMETRIC_STIFFNESS = 2;
const DAMPER_COEFFICIENT = 3;
const DAMPER_EXPONENT = 4;
/** From the record's unit to m/s². */
const SCALE = 5;
const COLLAPSE_DISPLACEMENT = 6;
/** Free vibration ends once the swing is this share of the peak. */
const SETTLED = 7;

enum Result {
  Peak,
  Residual,
  Collapsed,
  Steps,
}

/** One step of a history. */
enum Trace {
  Displacement,
  SpringForce,
  DamperForce,
  Size,
}

/** Free vibration is watched in windows of this many periods, and given up after the most. */
const WINDOW_PERIODS = 2.0;
const MOST_WINDOWS = 100;

let settings: usize = 0;
let springs: usize = 0;
let springCount = 0;
let trace: usize = 0;
let steps = 0.0;
let memoryOfStep = 0.0;
let unit = 0.0;
let damperGain = 0.0;

let position = 0.0;
let change = 0.0;
/** The position one step earlier. It is kept, not subtracted, so that no bit depends on where a chunk ends. */
let previous = 0.0;
/** The largest of u and of −u in the current window. */
let highest = 0.0;
let lowest = 0.0;
let corners = 0;
let collapsed = false;

// The current line: unit × (spring force − P-Delta) = intercept + slope·u.
let intercept = 0.0;
let slope = 0.0;

function takeLine(u: f64): void {
  intercept = unit * (at(RESPONSE, FORCE) - at(RESPONSE, TANGENT) * u);
  slope = unit * (at(RESPONSE, TANGENT) - at(settings, GEOMETRIC_STIFFNESS));
}

function turnCorner(before: f64, after: f64): void {
  slideSprings(springs, springCount, before);
  advanceSprings(springs, springCount, after);
  takeLine(after);
  corners++;
  collapsed = at(RESPONSE, FAILED) != 0 || !(abs(after) < at(settings, COLLAPSE_DISPLACEMENT));
}

function notePeak(): void {
  if (position > highest) highest = position;
  if (-position > lowest) lowest = -position;
}

/** Appends a Trace at the start of a step. */
function record(u: f64, resistance: f64): void {
  set(trace, Trace.Displacement, u);
  set(trace, Trace.SpringForce, (intercept + slope * u) / unit + at(settings, GEOMETRIC_STIFFNESS) * u);
  set(trace, Trace.DamperForce, resistance / unit);
  trace = from(trace, Trace.Size);
}

/**
 * Follows the current line in one direction, mirrored to be forwards. Returns the load at which the motion turns or
 * leaves the line, or `end`. Moving one way, only the last displacement can be a peak.
 */
function followLine(load: usize, end: usize, gain: f64): usize {
  if (position < at(RESPONSE, LOW) || position > at(RESPONSE, HIGH)) return load;
  const sign = at(RESPONSE, HEADING) != 0 ? at(RESPONSE, HEADING) : copysign(1, change);
  const corner = sign * at(RESPONSE, sign > 0 ? HIGH : LOW);
  const limit = at(settings, COLLAPSE_DISPLACEMENT);
  const farthest = corner < limit ? corner : limit;
  const push = sign * gain;
  const constant = sign * intercept;
  const stiffness = slope;
  // Taking the spring's force from the step before leaves one product and one sum between steps.
  const carried = memoryOfStep - stiffness;
  let u = sign * position;
  let delta = sign * change;
  let before = sign * previous;
  for (; load < end; load += 8) {
    const step = carried * delta + (push * at(load, 0) - constant - stiffness * before);
    const next = u + step;
    if (step < 0) break;
    if (next > farthest) break;
    before = u;
    u = next;
    delta = step;
  }
  position = sign * u;
  change = sign * delta;
  previous = sign * before;
  notePeak();
  return load;
}

/** One step with everything: the damper, the trace, and a possible corner. */
function fullStep(load: f64): void {
  const u = position;
  const free = memoryOfStep * change + (load - intercept) - slope * u;
  const resistance =
    damperGain > 0 ? damperResistance(free + change, damperGain, at(settings, DAMPER_EXPONENT)) : 0;
  if (trace != 0) record(u, resistance);
  change = free - resistance;
  previous = u;
  position = u + change;
  const left =
    position < at(RESPONSE, LOW) || position > at(RESPONSE, HIGH) || change * at(RESPONSE, HEADING) < 0;
  if (left || !(abs(position) < at(settings, COLLAPSE_DISPLACEMENT))) turnCorner(u, position);
  notePeak();
}

function advance(loads: usize, count: i32, gain: f64): void {
  const plain = damperGain == 0 && trace == 0;
  const end = from(loads, count);
  let load = loads;
  while (load < end && !collapsed) {
    if (plain) load = followLine(load, end, gain);
    if (load == end) break;
    fullStep(gain * at(load, 0));
    load += 8;
  }
  steps += <f64>((load - loads) >> 3);
}

/** Free vibration, until the swing has died down or stays on one straight line. Returns the displacement at rest. */
function settle(windowSteps: i32): f64 {
  let peak = max(highest, lowest);
  let rest = position;
  memory.fill(CHUNK, 0, CHUNK_STEPS * 8);
  for (let window = 0, lastSwing = Infinity; window < MOST_WINDOWS && !collapsed; window++) {
    highest = position;
    lowest = -position;
    corners = 0;
    for (let left = windowSteps; left > 0; left -= CHUNK_STEPS) advance(CHUNK, min(left, CHUNK_STEPS), 0);
    const swing = highest + lowest;
    const growing = max(highest, lowest) > peak * (1 + 1e-9);
    peak = max(peak, max(highest, lowest));
    rest = (highest - lowest) / 2;
    const cycled = slope * <f64>windowSteps * <f64>windowSteps > 4 * Math.PI * Math.PI;
    const balance = -intercept / slope;
    const staysOnLine =
      corners == 0 &&
      cycled &&
      at(RESPONSE, HEADING) == 0 &&
      balance >= at(RESPONSE, LOW) &&
      balance <= at(RESPONSE, HIGH);
    if (staysOnLine) rest = balance;
    if (!growing && (staysOnLine || (swing <= at(settings, SETTLED) * peak && swing <= lastSwing))) break;
    lastSwing = swing;
  }
  highest = peak;
  return rest;
}

function windowLength(period: f64, step: f64): i32 {
  return <i32>ceil((WINDOW_PERIODS * period) / step);
}

/** The most steps that a run can take, free vibration included. */
export function mostSteps(length: i32, dt: f64, substeps: i32, period: f64): f64 {
  return (
    <f64>(length + 1) * <f64>substeps + <f64>MOST_WINDOWS * <f64>windowLength(period, dt / <f64>substeps)
  );
}

/**
 * Runs one oscillator from rest. Writes a Result, and every step if `history` is not 0.
 * `averages` is 0, or what `writeAverages` gave for this record and step.
 */
export function nonlinearResponse(
  samples: usize,
  length: i32,
  dt: f64,
  substeps: i32,
  averages: usize,
  runSettings: usize,
  runSprings: usize,
  count: i32,
  history: usize,
  result: usize,
): void {
  settings = runSettings;
  springs = runSprings;
  springCount = count;
  trace = history;
  const step = dt / <f64>substeps;
  const omega = (2 * Math.PI) / at(settings, PERIOD);
  memoryOfStep = decay(omega * step, at(settings, DAMPING));
  unit = restoring(omega * step, at(settings, DAMPING)) / (omega * omega);
  // The damper sees the central velocity, (Δu before + Δu after)/2h.
  damperGain = (unit * at(settings, DAMPER_COEFFICIENT)) / Math.pow(2 * step, at(settings, DAMPER_EXPONENT));
  position = previous = change = highest = lowest = steps = 0;
  collapsed = false;
  resetSprings(springs, springCount);
  takeLine(0);

  rewind(samples, length, substeps);
  const gain = -unit * at(settings, SCALE);
  if (averages != 0) advance(averages, (length + 1) * substeps, gain);
  else
    for (let filled = fillAverages(); filled > 0 && !collapsed; filled = fillAverages())
      advance(CHUNK, filled, gain);
  set(result, Result.Residual, settle(windowLength(at(settings, PERIOD), step)));
  set(result, Result.Peak, min(highest, at(settings, COLLAPSE_DISPLACEMENT)));
  set(result, Result.Collapsed, f64(collapsed));
  set(result, Result.Steps, steps);
}
