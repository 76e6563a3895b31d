// Linear oscillators, exact for ground acceleration that is linear between samples.
// The exact step is a two-pole filter; scaled so that the newest load has weight 1, it needs four products.
import { at, from, set } from '../math/array';
import { CHUNK, fillInstants, rewind } from './ground';
import { field, laneAt, setField } from './lanes';
import { decay, restoring, startingResponse } from './recurrence';

/** An oscillator as the caller gives it. */
enum Given {
  Period,
  Damping,
  Size,
}

/** The peak while the record lasts, and with the free vibration after it. */
enum Result {
  During,
  Overall,
  Size,
}

// Byte offsets in a block, for y[n] = x[n] + B1·x[n−1] + B2·x[n−2] + A1·y[n−1] + A2·y[n−2].
// NEXT and LATER are what the start from rest adds to the first two steps. The latest two y then take their place.
export const A1: usize = 0;
export const A2: usize = 64;
export const B1: usize = 128;
export const B2: usize = 192;
export const NEXT: usize = 256;
export const LATER: usize = 320;
const LAST = NEXT;
const BEFORE = LATER;
const PEAK: usize = 384;
export const UNIT: usize = 448;
const THETA: usize = 512;

export function startElastic(lane: usize, theta: f64, damping: f64, step: f64, firstSample: f64): void {
  const kappa = restoring(theta, damping);
  const product = decay(theta, damping);
  const newest = startingResponse(theta, damping, 1);
  // The step taken backwards in time is the step with negative damping.
  const oldest = product * startingResponse(theta, -damping, 1);
  setField(lane, A1, 1 + product - kappa);
  setField(lane, A2, -product);
  setField(lane, B1, (kappa / (theta * theta) - newest - oldest) / newest);
  setField(lane, B2, oldest / newest);
  setField(lane, NEXT, (startingResponse(theta, damping, 0) / newest - 1) * firstSample);
  setField(lane, LATER, (oldest / newest) * firstSample);
  setField(lane, UNIT, newest * step * step);
  setField(lane, THETA, theta);
}

/** Four lanes, two steps at a time: more would not stay in registers, and one step would wait on the stored peak. */
function advance(lanes: usize, steps: i32): void {
  let last0 = v128.load(lanes, LAST);
  let before0 = v128.load(lanes, BEFORE);
  let last1 = v128.load(lanes, LAST + 16);
  let before1 = v128.load(lanes, BEFORE + 16);
  for (let ground = CHUNK - 16, end = from(ground, steps - 1); ground < end; ground += 16) {
    const x0 = v128.load64_splat(ground, 0);
    const x1 = v128.load64_splat(ground, 8);
    const x2 = v128.load64_splat(ground, 16);
    const x3 = v128.load64_splat(ground, 24);

    let b1 = v128.load(lanes, B1);
    let b2 = v128.load(lanes, B2);
    let a1 = v128.load(lanes, A1);
    let a2 = v128.load(lanes, A2);
    before0 = f64x2.add(
      f64x2.add(f64x2.add(f64x2.mul(b2, x0), f64x2.mul(b1, x1)), x2),
      f64x2.mul(a2, before0),
    );
    before0 = f64x2.add(before0, f64x2.mul(a1, last0));
    last0 = f64x2.add(f64x2.add(f64x2.add(f64x2.mul(b2, x1), f64x2.mul(b1, x2)), x3), f64x2.mul(a2, last0));
    last0 = f64x2.add(last0, f64x2.mul(a1, before0));
    v128.store(
      lanes,
      f64x2.pmax(v128.load(lanes, PEAK), f64x2.pmax(f64x2.abs(before0), f64x2.abs(last0))),
      PEAK,
    );

    b1 = v128.load(lanes, B1 + 16);
    b2 = v128.load(lanes, B2 + 16);
    a1 = v128.load(lanes, A1 + 16);
    a2 = v128.load(lanes, A2 + 16);
    before1 = f64x2.add(
      f64x2.add(f64x2.add(f64x2.mul(b2, x0), f64x2.mul(b1, x1)), x2),
      f64x2.mul(a2, before1),
    );
    before1 = f64x2.add(before1, f64x2.mul(a1, last1));
    last1 = f64x2.add(f64x2.add(f64x2.add(f64x2.mul(b2, x1), f64x2.mul(b1, x2)), x3), f64x2.mul(a2, last1));
    last1 = f64x2.add(last1, f64x2.mul(a1, before1));
    v128.store(
      lanes,
      f64x2.pmax(v128.load(lanes, PEAK + 16), f64x2.pmax(f64x2.abs(before1), f64x2.abs(last1))),
      PEAK + 16,
    );
  }
  v128.store(lanes, last0, LAST);
  v128.store(lanes, before0, BEFORE);
  v128.store(lanes, last1, LAST + 16);
  v128.store(lanes, before1, BEFORE + 16);
}

/** A lane's next y, under the load that follows `loads[0]` and `loads[1]`. */
function stepLane(lane: usize, loads: usize, load: f64): f64 {
  const forced = field(lane, B2) * at(loads, 0) + field(lane, B1) * at(loads, 1) + load;
  return forced + field(lane, A2) * field(lane, BEFORE) + field(lane, A1) * field(lane, LAST);
}

function advanceTo(last: i32, workspace: usize, count: i32): void {
  for (let steps = fillInstants(last); steps > 0; steps = fillInstants(last)) {
    for (let i = 0; i < count; i += 4) advance(laneAt(workspace, i), steps);
    for (let i = 0; i < count && steps % 2 == 1; i++) {
      const lane = laneAt(workspace, i);
      const y = stepLane(lane, from(CHUNK, steps - 3), at(CHUNK, steps - 1));
      setField(lane, BEFORE, field(lane, LAST));
      setField(lane, LAST, y);
      setField(lane, PEAK, max(field(lane, PEAK), abs(y)));
    }
    v128.store(CHUNK - 16, v128.load(from(CHUNK, steps - 2)));
  }
}

/** The first extreme of free vibration, in closed form; damping makes every later one smaller. */
function freePeak(lane: usize, damping: f64): f64 {
  const theta = field(lane, THETA);
  const root = Math.sqrt(1 - damping * damping);
  const first = stepLane(lane, CHUNK - 16, 0);
  const second = field(lane, A1) * first + field(lane, A2) * field(lane, LAST);
  const sine = (second * Math.exp(damping * theta) - first * Math.cos(root * theta)) / Math.sin(root * theta);
  let phase = Math.atan2(root * sine - damping * first, root * first + damping * sine);
  if (phase < 0) phase += Math.PI;
  const extreme = Math.exp((-damping * phase) / root) * (first * Math.cos(phase) + sine * Math.sin(phase));
  return max(abs(first), abs(extreme));
}

/** Writes a Result, in the record's unit times s², for each of `count` Given oscillators. The step must be at most T/4. */
export function elasticPeaks(
  samples: usize,
  length: i32,
  dt: f64,
  substeps: i32,
  oscillators: usize,
  count: i32,
  workspace: usize,
  results: usize,
): void {
  const step = dt / <f64>substeps;
  for (let i = 0; i < count; i++) {
    const theta = (2 * Math.PI * step) / at(oscillators, Given.Size * i + Given.Period);
    const lane = laneAt(workspace, i);
    startElastic(lane, theta, at(oscillators, Given.Size * i + Given.Damping), step, at(samples, 0));
    // The y before the start is whatever makes the first step that from rest.
    setField(lane, BEFORE, (field(lane, NEXT) - field(lane, B1) * at(samples, 0)) / field(lane, A2));
    setField(lane, LAST, 0);
  }
  v128.store(CHUNK - 16, f64x2(0, at(samples, 0)));
  rewind(samples, length, substeps);
  advanceTo(length - 1, workspace, count);
  for (let i = 0; i < count; i++) {
    const lane = laneAt(workspace, i);
    set(results, Result.Size * i + Result.During, field(lane, PEAK) * field(lane, UNIT));
  }
  advanceTo(length, workspace, count);
  for (let i = 0; i < count; i++) {
    const lane = laneAt(workspace, i);
    const peak = max(field(lane, PEAK), freePeak(lane, at(oscillators, Given.Size * i + Given.Damping)));
    set(results, Result.Size * i + Result.Overall, peak * field(lane, UNIT));
  }
}
