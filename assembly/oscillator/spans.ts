// While an oscillator stays elastic, its motion over a span of steps is a free vibration plus the response of its
// linear system from rest. That response is shared by every strength, and spans need not wait for one another.
// So an oscillator leaps over any span in which the two together provably stay within its elastic range.
import { at, from, set } from '../math/array';
import { LANES } from './lanes';
import { decay, restoring } from './recurrence';

export const SPAN = 64;

// A linear system, Δy ← decay·Δy + x − κ·y. The first two values are kept twice, to be read as vectors.
export const DECAY = 0;
export const KAPPA = 2;
/** The square of the free vibration's envelope, as weights of y², y·Δy and Δy². */
const ENVELOPE = 4;
/** (y, Δy) after a span of free vibration, from y = 1 and then from Δy = 1. */
const CARRY = 8;
// The response from rest to each of eight spans: its end, and its largest size.
const END = 12;
const END_DELTA = END + LANES;
const LARGEST = END + 2 * LANES;
export const SYSTEM_SIZE = END + 3 * LANES;

/** Eight spans of loads, step by step. */
const LOADS = memory.data(SPAN * LANES * 8, 64);

export function startSystem(system: usize, theta: f64, damping: f64): void {
  const carried = decay(theta, damping);
  const kappa = restoring(theta, damping);
  v128.store(from(system, DECAY), f64x2.splat(carried));
  v128.store(from(system, KAPPA), f64x2.splat(kappa));
  const cross = 1 - carried - kappa;
  // sin² of the angle turned in a step, less an allowance for rounding. Near critical damping nothing leaps.
  const turning = max(0, 0.999999 * kappa - (cross * cross) / (4 * carried));
  set(system, ENVELOPE, kappa / turning);
  set(system, ENVELOPE + 1, cross / turning);
  set(system, ENVELOPE + 2, carried / turning);
  let y = f64x2(1, 0);
  let delta = f64x2(0, 1);
  for (let i = 0; i < SPAN; i++) {
    delta = f64x2.sub(f64x2.mul(delta, f64x2.splat(carried)), f64x2.mul(y, f64x2.splat(kappa)));
    y = f64x2.add(y, delta);
  }
  v128.store(from(system, CARRY), v128.shuffle<f64>(y, delta, 0, 2));
  v128.store(from(system, CARRY + 2), v128.shuffle<f64>(y, delta, 1, 3));
}

export function loadSpans(loads: usize): void {
  for (let span = 0; span < LANES; span += 2) {
    for (let i = 0; i < SPAN; i += 2) {
      const first = v128.load(from(loads, span * SPAN + i));
      const second = v128.load(from(loads, span * SPAN + i), 8 * SPAN);
      v128.store(from(LOADS, i * LANES + span), v128.shuffle<f64>(first, second, 0, 2));
      v128.store(from(LOADS, i * LANES + span), v128.shuffle<f64>(first, second, 1, 3), 8 * LANES);
    }
  }
}

/** Runs a system from rest through each of the spans last loaded. Written out, because state must stay in registers. */
export function respondToSpans(system: usize): void {
  let delta0 = f64x2.splat(0);
  let u0 = f64x2.splat(0);
  let peak0 = f64x2.splat(0);
  let delta1 = f64x2.splat(0);
  let u1 = f64x2.splat(0);
  let peak1 = f64x2.splat(0);
  let delta2 = f64x2.splat(0);
  let u2 = f64x2.splat(0);
  let peak2 = f64x2.splat(0);
  let delta3 = f64x2.splat(0);
  let u3 = f64x2.splat(0);
  let peak3 = f64x2.splat(0);
  for (let loads = LOADS; loads < from(LOADS, SPAN * LANES); loads += 8 * LANES) {
    delta0 = f64x2.add(f64x2.mul(delta0, v128.load(system, 8 * DECAY)), v128.load(loads, 0));
    delta0 = f64x2.sub(delta0, f64x2.mul(u0, v128.load(system, 8 * KAPPA)));
    u0 = f64x2.add(u0, delta0);
    peak0 = f64x2.pmax(f64x2.abs(u0), peak0);

    delta1 = f64x2.add(f64x2.mul(delta1, v128.load(system, 8 * DECAY)), v128.load(loads, 16));
    delta1 = f64x2.sub(delta1, f64x2.mul(u1, v128.load(system, 8 * KAPPA)));
    u1 = f64x2.add(u1, delta1);
    peak1 = f64x2.pmax(f64x2.abs(u1), peak1);

    delta2 = f64x2.add(f64x2.mul(delta2, v128.load(system, 8 * DECAY)), v128.load(loads, 32));
    delta2 = f64x2.sub(delta2, f64x2.mul(u2, v128.load(system, 8 * KAPPA)));
    u2 = f64x2.add(u2, delta2);
    peak2 = f64x2.pmax(f64x2.abs(u2), peak2);

    delta3 = f64x2.add(f64x2.mul(delta3, v128.load(system, 8 * DECAY)), v128.load(loads, 48));
    delta3 = f64x2.sub(delta3, f64x2.mul(u3, v128.load(system, 8 * KAPPA)));
    u3 = f64x2.add(u3, delta3);
    peak3 = f64x2.pmax(f64x2.abs(u3), peak3);
  }
  v128.store(from(system, END), u0);
  v128.store(from(system, END_DELTA), delta0);
  v128.store(from(system, LARGEST), peak0);
  v128.store(from(system, END + 2), u1);
  v128.store(from(system, END_DELTA + 2), delta1);
  v128.store(from(system, LARGEST + 2), peak1);
  v128.store(from(system, END + 4), u2);
  v128.store(from(system, END_DELTA + 4), delta2);
  v128.store(from(system, LARGEST + 4), peak2);
  v128.store(from(system, END + 6), u3);
  v128.store(from(system, END_DELTA + 6), delta3);
  v128.store(from(system, LARGEST + 6), peak3);
}

/** Whether |y| provably stays below `limit` throughout a span. */
export function staysWithin(system: usize, span: i32, y: f64, delta: f64, limit: f64): bool {
  const room = limit - at(from(system, span), LARGEST);
  const envelope = y * (at(system, ENVELOPE) * y + at(system, ENVELOPE + 1) * delta) + at(system, ENVELOPE + 2) * delta * delta;
  return envelope <= room * abs(room);
}

/** (y, Δy) at the end of a span. */
export function leap(system: usize, span: i32, y: f64, delta: f64): v128 {
  const free = f64x2.add(f64x2.mul(f64x2.splat(y), v128.load(from(system, CARRY))), f64x2.mul(f64x2.splat(delta), v128.load(from(system, CARRY + 2))));
  return f64x2.add(free, f64x2(at(from(system, span), END), at(from(system, span), END_DELTA)));
}
