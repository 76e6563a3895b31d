// Convolution as a product of polynomials modulo x^size + 1. The two halves of a real array are the real and imaginary
// parts of its remainder modulo x^(size/2) − i, and each pass splits a modulus x^2n − w² into x^n − w and x^n + w.
// A block has one turn w, so there is no reordering and neighbours share a vector.
import { at, from, set } from '../math/array';
import { scratch } from '../math/scratch';

enum Turn {
  Cos,
  Sin,
}

/** Rows in which turn 2k is a square root of turn k, and turn 2k + 1 of its negative. */
function writeTurns(turns: usize, count: i32): void {
  v128.store(turns, f64x2(1, 0));
  for (let first = 1; first < count; first <<= 1) {
    const cos = Math.cos(Math.PI / <f64>(2 * first));
    const sin = Math.sin(Math.PI / <f64>(2 * first));
    for (let k = 0; k < 2 * min(first, count - first); k += 2) {
      set(turns, 2 * first + k + Turn.Cos, cos * at(turns, k + Turn.Cos) - sin * at(turns, k + Turn.Sin));
      set(turns, 2 * first + k + Turn.Sin, sin * at(turns, k + Turn.Cos) + cos * at(turns, k + Turn.Sin));
    }
  }
}

function split(data: usize, half: i32, blocks: i32, turns: usize): void {
  const imaginary = <usize>half * 8;
  const gap = imaginary / <usize>(2 * blocks);
  for (let turn = from(turns, 4 * blocks), end = data + imaginary; data < end; turn += 16, data += gap) {
    const cos = v128.load64_splat(turn);
    const sin = v128.load64_splat(turn, 8 * Turn.Sin);
    for (const stop = data + gap; data < stop; data += 16) {
      const lowReal = v128.load(data);
      const lowImaginary = v128.load(data + imaginary);
      const highReal = v128.load(data + gap);
      const highImaginary = v128.load(data + gap + imaginary);
      const real = f64x2.sub(f64x2.mul(cos, highReal), f64x2.mul(sin, highImaginary));
      const other = f64x2.add(f64x2.mul(sin, highReal), f64x2.mul(cos, highImaginary));
      v128.store(data, f64x2.add(lowReal, real));
      v128.store(data + gap, f64x2.sub(lowReal, real));
      v128.store(data + imaginary, f64x2.add(lowImaginary, other));
      v128.store(data + gap + imaginary, f64x2.sub(lowImaginary, other));
    }
  }
}

/** Undoes `split`, but for a factor of two. */
function join(data: usize, half: i32, blocks: i32, turns: usize): void {
  const imaginary = <usize>half * 8;
  const gap = imaginary / <usize>(2 * blocks);
  for (let turn = from(turns, 4 * blocks), end = data + imaginary; data < end; turn += 16, data += gap) {
    const cos = v128.load64_splat(turn);
    const sin = v128.load64_splat(turn, 8 * Turn.Sin);
    for (const stop = data + gap; data < stop; data += 16) {
      const lowReal = v128.load(data);
      const lowImaginary = v128.load(data + imaginary);
      const highReal = v128.load(data + gap);
      const highImaginary = v128.load(data + gap + imaginary);
      const real = f64x2.sub(lowReal, highReal);
      const other = f64x2.sub(lowImaginary, highImaginary);
      v128.store(data, f64x2.add(lowReal, highReal));
      v128.store(data + imaginary, f64x2.add(lowImaginary, highImaginary));
      v128.store(data + gap, f64x2.add(f64x2.mul(cos, real), f64x2.mul(sin, other)));
      v128.store(data + gap + imaginary, f64x2.sub(f64x2.mul(cos, other), f64x2.mul(sin, real)));
    }
  }
}

/** Multiplies the remainders of two terms each, modulo x² ∓ w, and takes out the factor that joining will add. */
function multiply(a: usize, b: usize, half: i32, turns: usize): void {
  const share = 2 / <f64>half;
  for (let k = 0; k < half; k += 2) {
    const turn = from(turns, half + 2 * (k >> 2));
    const sign = <f64>(1 - (k & 2));
    const a0 = at(a, k) * share;
    const a0i = at(a, half + k) * share;
    const a1 = at(a, k + 1) * share;
    const a1i = at(a, half + k + 1) * share;
    const b0 = at(b, k);
    const b0i = at(b, half + k);
    const b1 = at(b, k + 1);
    const b1i = at(b, half + k + 1);
    const top = sign * (a1 * b1 - a1i * b1i);
    const topi = sign * (a1 * b1i + a1i * b1);
    set(a, k, a0 * b0 - a0i * b0i + (top * at(turn, Turn.Cos) - topi * at(turn, Turn.Sin)));
    set(a, half + k, a0 * b0i + a0i * b0 + (top * at(turn, Turn.Sin) + topi * at(turn, Turn.Cos)));
    set(a, k + 1, a0 * b1 - a0i * b1i + (a1 * b0 - a1i * b0i));
    set(a, half + k + 1, a0 * b1i + a0i * b1 + (a1 * b0i + a1i * b0));
  }
}

/**
 * Replaces `a` by its convolution with `b`, which is overwritten. `size` is a power of two from 8; terms beyond it
 * wrap round with their sign changed. Takes scratch memory.
 */
export function convolve(a: usize, b: usize, size: i32): void {
  const half = size / 2;
  const turns = scratch(size);
  writeTurns(turns, (3 * half) / 4);
  for (let blocks = 1; blocks <= half / 4; blocks <<= 1) {
    split(a, half, blocks, turns);
    split(b, half, blocks, turns);
  }
  multiply(a, b, half, turns);
  for (let blocks = half / 4; blocks > 0; blocks >>= 1) join(a, half, blocks, turns);
}
