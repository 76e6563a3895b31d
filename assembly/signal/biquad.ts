import { at, set } from '../math/array';

/** Runs one second-order section over a signal in place, from rest, forwards or backwards. */
export function biquad(
  signal: usize,
  length: i32,
  b0: f64,
  b1: f64,
  b2: f64,
  a1: f64,
  a2: f64,
  backwards: bool,
): void {
  let next = 0.0;
  let later = 0.0;
  for (let i = 0; i < length; i++) {
    const n = backwards ? length - 1 - i : i;
    const x = at(signal, n);
    const y = b0 * x + next;
    next = b1 * x + later - a1 * y;
    later = b2 * x - a2 * y;
    set(signal, n, y);
  }
}
