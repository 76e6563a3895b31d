// Linear oscillators, exact for ground acceleration that is linear between samples.
// The exact step is a two-pole filter; scaled so that the newest load has weight 1, it needs four products.
import { at, from, set } from '../math/array';
import { CHUNK, fillInstants, rewind } from './ground';
import { blockAt, blockCount, field, laneAt, LANES, setField } from './lanes';
import { decay, restoring, startingResponse } from './recurrence';

// Byte offsets in a block, for y[n] = x[n] + B1·x[n−1] + B2·x[n−2] + A1·y[n−1] + A2·y[n−2].
// NEXT and LATER carry the terms already known of the coming two steps.
export const A1: usize = 0;
export const A2: usize = 64;
export const B1: usize = 128;
export const B2: usize = 192;
export const NEXT: usize = 256;
export const LATER: usize = 320;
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

/** Written out four times, because state must stay in registers. */
function advance(block: usize, steps: i32, isHalfFull: bool): void {
  let next0 = v128.load(block, NEXT);
  let later0 = v128.load(block, LATER);
  let peak0 = v128.load(block, PEAK);
  let next1 = v128.load(block, NEXT + 16);
  let later1 = v128.load(block, LATER + 16);
  let peak1 = v128.load(block, PEAK + 16);
  let next2 = v128.load(block, NEXT + 32);
  let later2 = v128.load(block, LATER + 32);
  let peak2 = v128.load(block, PEAK + 32);
  let next3 = v128.load(block, NEXT + 48);
  let later3 = v128.load(block, LATER + 48);
  let peak3 = v128.load(block, PEAK + 48);
  for (let ground = CHUNK, end = from(CHUNK, steps); ground < end; ground += 8) {
    const x = v128.load64_splat(ground);

    const y0 = f64x2.add(x, next0);
    next0 = f64x2.add(f64x2.mul(x, v128.load(block, B1)), later0);
    next0 = f64x2.add(next0, f64x2.mul(y0, v128.load(block, A1)));
    later0 = f64x2.add(f64x2.mul(x, v128.load(block, B2)), f64x2.mul(y0, v128.load(block, A2)));
    peak0 = f64x2.pmax(f64x2.abs(y0), peak0);

    const y1 = f64x2.add(x, next1);
    next1 = f64x2.add(f64x2.mul(x, v128.load(block, B1 + 16)), later1);
    next1 = f64x2.add(next1, f64x2.mul(y1, v128.load(block, A1 + 16)));
    later1 = f64x2.add(f64x2.mul(x, v128.load(block, B2 + 16)), f64x2.mul(y1, v128.load(block, A2 + 16)));
    peak1 = f64x2.pmax(f64x2.abs(y1), peak1);
if (isHalfFull) continue;

    const y2 = f64x2.add(x, next2);
    next2 = f64x2.add(f64x2.mul(x, v128.load(block, B1 + 32)), later2);
    next2 = f64x2.add(next2, f64x2.mul(y2, v128.load(block, A1 + 32)));
    later2 = f64x2.add(f64x2.mul(x, v128.load(block, B2 + 32)), f64x2.mul(y2, v128.load(block, A2 + 32)));
    peak2 = f64x2.pmax(f64x2.abs(y2), peak2);

    const y3 = f64x2.add(x, next3);
    next3 = f64x2.add(f64x2.mul(x, v128.load(block, B1 + 48)), later3);
    next3 = f64x2.add(next3, f64x2.mul(y3, v128.load(block, A1 + 48)));
    later3 = f64x2.add(f64x2.mul(x, v128.load(block, B2 + 48)), f64x2.mul(y3, v128.load(block, A2 + 48)));
    peak3 = f64x2.pmax(f64x2.abs(y3), peak3);
  }
  v128.store(block, next0, NEXT);
  v128.store(block, later0, LATER);
  v128.store(block, peak0, PEAK);
  v128.store(block, next1, NEXT + 16);
  v128.store(block, later1, LATER + 16);
  v128.store(block, peak1, PEAK + 16);
  v128.store(block, next2, NEXT + 32);
  v128.store(block, later2, LATER + 32);
  v128.store(block, peak2, PEAK + 32);
  v128.store(block, next3, NEXT + 48);
  v128.store(block, later3, LATER + 48);
  v128.store(block, peak3, PEAK + 48);
}

function advanceTo(last: i32, workspace: usize, count: i32): void {
  for (let steps = fillInstants(last); steps > 0; steps = fillInstants(last)) {
    for (let block = 0; block < blockCount(count); block++) advance(blockAt(workspace, block), steps, count - LANES * block <= LANES / 2);
  }
}

/** The first extreme of free vibration, in closed form; damping makes every later one smaller. */
function freePeak(lane: usize, damping: f64): f64 {
  const theta = field(lane, THETA);
  const root = Math.sqrt(1 - damping * damping);
  const first = field(lane, NEXT);
  const second = field(lane, A1) * first + field(lane, LATER);
  const sine = (second * Math.exp(damping * theta) - first * Math.cos(root * theta)) / Math.sin(root * theta);
  let phase = Math.atan2(root * sine - damping * first, root * first + damping * sine);
  if (phase < 0) phase += Math.PI;
  const extreme = Math.exp((-damping * phase) / root) * (first * Math.cos(phase) + sine * Math.sin(phase));
  return max(abs(first), abs(extreme));
}

/**
 * Peak displacements, in the record's unit times s², of `count` oscillators given as (period, damping) rows.
 * Writes (peak during the record, peak with free vibration) rows. The step must be at most T/4.
 */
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
    const theta = (2 * Math.PI * step) / at(oscillators, 2 * i);
    startElastic(laneAt(workspace, i), theta, at(oscillators, 2 * i + 1), step, at(samples, 0));
  }
  rewind(samples, length, substeps);
  advanceTo(length - 1, workspace, count);
  for (let i = 0; i < count; i++) {
    const lane = laneAt(workspace, i);
    set(results, 2 * i, field(lane, PEAK) * field(lane, UNIT));
  }
  advanceTo(length, workspace, count);
  for (let i = 0; i < count; i++) {
    const lane = laneAt(workspace, i);
    const peak = max(field(lane, PEAK), freePeak(lane, at(oscillators, 2 * i + 1)));
    set(results, 2 * i + 1, peak * field(lane, UNIT));
  }
}
