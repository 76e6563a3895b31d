// While an oscillator stays elastic, its motion over a span of steps is a free vibration plus the response of its
// linear system from rest. That response is shared by every strength, and spans need not wait for one another.
// So an oscillator leaps over any span in which the two together provably stay within its elastic range.
import { at, from, set } from '../math/array';
import { decay, restoring } from './recurrence';

/** Steps in a span, and spans that are run together. */
export const SPAN = 64;
export const SPANS = 4;

// A linear system, Δy ← decay·Δy + x − κ·y.
export const DECAY = 0;
export const KAPPA = 1;
// The square of the free vibration's envelope, as weights of y², y·Δy and Δy².
const ENVELOPE_Y = 2;
const ENVELOPE_CROSS = 3;
const ENVELOPE_DELTA = 4;
// (y, Δy) after a span of free vibration, from y = 1 and from Δy = 1.
const CARRY_Y = 6;
const CARRY_DELTA = 8;
// The response from rest to each span: its end, and its largest size.
const END = 10;
const END_DELTA = END + SPANS;
const LARGEST = END + 2 * SPANS;
export const SYSTEM_SIZE = END + 3 * SPANS;

/** The loads of those spans, step by step. */
const LOADS = memory.data(SPAN * SPANS * 8, 64);

export function startSystem(system: usize, theta: f64, damping: f64): void {
  const carried = decay(theta, damping);
  const kappa = restoring(theta, damping);
  set(system, DECAY, carried);
  set(system, KAPPA, kappa);
  const cross = 1 - carried - kappa;
  // sin² of the angle turned in a step, less an allowance for rounding. Near critical damping nothing leaps.
  const turning = max(0, 0.999999 * kappa - (cross * cross) / (4 * carried));
  set(system, ENVELOPE_Y, kappa / turning);
  set(system, ENVELOPE_CROSS, cross / turning);
  set(system, ENVELOPE_DELTA, carried / turning);
  let y = f64x2(1, 0);
  let delta = f64x2(0, 1);
  for (let i = 0; i < SPAN; i++) {
    delta = f64x2.sub(f64x2.mul(delta, f64x2.splat(carried)), f64x2.mul(y, f64x2.splat(kappa)));
    y = f64x2.add(y, delta);
  }
  v128.store(from(system, CARRY_Y), v128.shuffle<f64>(y, delta, 0, 2));
  v128.store(from(system, CARRY_DELTA), v128.shuffle<f64>(y, delta, 1, 3));
}

export function loadSpans(loads: usize): void {
  for (let span = 0; span < SPANS; span += 2) {
    for (let i = 0; i < SPAN; i += 2) {
      const first = v128.load(from(loads, span * SPAN + i));
      const second = v128.load(from(loads, span * SPAN + i), 8 * SPAN);
      v128.store(from(LOADS, i * SPANS + span), v128.shuffle<f64>(first, second, 0, 2));
      v128.store(from(LOADS, i * SPANS + span), v128.shuffle<f64>(first, second, 1, 3), 8 * SPANS);
    }
  }
}

/** Runs a system from rest through each of the spans last loaded. So short a run needs no Δy to keep its digits. */
export function respondToSpans(system: usize): void {
  const older = f64x2.splat(at(system, DECAY));
  const newer = f64x2.splat(1 + at(system, DECAY) - at(system, KAPPA));
  let y0 = f64x2.splat(0);
  let before0 = f64x2.splat(0);
  let peak0 = f64x2.splat(0);
  let y1 = f64x2.splat(0);
  let before1 = f64x2.splat(0);
  let peak1 = f64x2.splat(0);
  for (let loads = LOADS; loads < from(LOADS, SPAN * SPANS); loads += 8 * SPANS) {
    const next0 = f64x2.add(f64x2.sub(v128.load(loads, 0), f64x2.mul(older, before0)), f64x2.mul(newer, y0));
    before0 = y0;
    y0 = next0;
    peak0 = f64x2.pmax(f64x2.abs(next0), peak0);
    const next1 = f64x2.add(f64x2.sub(v128.load(loads, 16), f64x2.mul(older, before1)), f64x2.mul(newer, y1));
    before1 = y1;
    y1 = next1;
    peak1 = f64x2.pmax(f64x2.abs(next1), peak1);
  }
  v128.store(from(system, END), y0);
  v128.store(from(system, END_DELTA), f64x2.sub(y0, before0));
  v128.store(from(system, LARGEST), peak0);
  v128.store(from(system, END + 2), y1);
  v128.store(from(system, END_DELTA + 2), f64x2.sub(y1, before1));
  v128.store(from(system, LARGEST + 2), peak1);
}

/** Whether |y| provably stays below `limit` throughout a span. */
export function staysWithin(system: usize, span: i32, y: f64, delta: f64, limit: f64): bool {
  const room = limit - at(from(system, span), LARGEST);
  const envelope =
    y * (at(system, ENVELOPE_Y) * y + at(system, ENVELOPE_CROSS) * delta) +
    at(system, ENVELOPE_DELTA) * delta * delta;
  return envelope <= room * abs(room);
}

/** (y, Δy) at the end of a span. */
export function leap(system: usize, span: i32, y: f64, delta: f64): v128 {
  const free = f64x2.add(
    f64x2.mul(f64x2.splat(y), v128.load(from(system, CARRY_Y))),
    f64x2.mul(f64x2.splat(delta), v128.load(from(system, CARRY_DELTA))),
  );
  return f64x2.add(free, f64x2(at(from(system, span), END), at(from(system, span), END_DELTA)));
}
