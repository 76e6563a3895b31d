// Peaks of weighted sums of modal responses. Modes advance two to a vector, a chunk of steps at a time. A sum is formed
// only in chunks where the modes' own peaks could add up to a new peak, which is seldom and loses nothing.
// One step's signals are: every mode's displacement, every mode's velocity over ω, the load, and a zero.
import { at, from, set } from '../math/array';
import { beginScratch, zeros } from '../math/scratch';

const CHUNK = 32;

// Byte offsets in the coefficients of a pair of modes: the weights of u, v and the two loads in the next u and v.
const U_FROM_U: usize = 0;
const U_FROM_V: usize = 16;
const U_FROM_BEFORE: usize = 32;
const U_FROM_AFTER: usize = 48;
const V_FROM_U: usize = 64;
const V_FROM_V: usize = 80;
const V_FROM_BEFORE: usize = 96;
const V_FROM_AFTER: usize = 112;
const PAIR_BYTES: usize = 128;

/** Even: an odd count is padded with a mode that stays at rest. */
let modes = 0;
let width = 0;
let signals: usize = 0;
/** The largest size of each signal in the chunk. */
let envelope: usize = 0;

function advance(coefficients: usize): void {
  const stride = (<usize>width) << 3;
  const toVelocity = (<usize>modes) << 3;
  for (let i = 0; i < width; i += 2) v128.store(from(envelope, i), f64x2.splat(0));
  for (let n = 0, row = signals; n < CHUNK; n++, row += stride) {
    const before = v128.load64_splat(row + 2 * toVelocity);
    const after = v128.load64_splat(row + stride + 2 * toVelocity);
    for (let lane: usize = 0, c = coefficients; lane < toVelocity; lane += 16, c += PAIR_BYTES) {
      const u = v128.load(row + lane);
      const v = v128.load(row + lane + toVelocity);
      const nextU = f64x2.add(
        f64x2.add(f64x2.mul(u, v128.load(c, U_FROM_U)), f64x2.mul(v, v128.load(c, U_FROM_V))),
        f64x2.add(
          f64x2.mul(before, v128.load(c, U_FROM_BEFORE)),
          f64x2.mul(after, v128.load(c, U_FROM_AFTER)),
        ),
      );
      const nextV = f64x2.add(
        f64x2.add(f64x2.mul(u, v128.load(c, V_FROM_U)), f64x2.mul(v, v128.load(c, V_FROM_V))),
        f64x2.add(
          f64x2.mul(before, v128.load(c, V_FROM_BEFORE)),
          f64x2.mul(after, v128.load(c, V_FROM_AFTER)),
        ),
      );
      v128.store(row + stride + lane, nextU);
      v128.store(row + stride + lane + toVelocity, nextV);
      v128.store(envelope + lane, f64x2.pmax(v128.load(envelope + lane), f64x2.abs(nextU)));
    }
  }
}

/** Completes the envelope for sums that use velocities and the load. */
function envelopRest(): void {
  for (let i = modes; i < width; i += 2) {
    let largest = f64x2.splat(0);
    for (let n = 1; n <= CHUNK; n++)
      largest = f64x2.pmax(largest, f64x2.abs(v128.load(from(signals, n * width + i))));
    v128.store(from(envelope, i), largest);
  }
}

function bound(weights: usize, used: i32): f64 {
  let total = f64x2.splat(0);
  for (let i = 0; i < used; i += 2)
    total = f64x2.add(total, f64x2.mul(f64x2.abs(v128.load(from(weights, i))), v128.load(from(envelope, i))));
  return f64x2.extract_lane(total, 0) + f64x2.extract_lane(total, 1);
}

function peakInChunk(weights: usize, used: i32): f64 {
  let largest = f64x2.splat(0);
  for (let n = 1; n <= CHUNK; n += 2) {
    const row = from(signals, n * width);
    let first = f64x2.splat(0);
    let second = first;
    for (let i = 0; i < used; i += 2) {
      const weight = v128.load(from(weights, i));
      first = f64x2.add(first, f64x2.mul(weight, v128.load(from(row, i))));
      second = f64x2.add(second, f64x2.mul(weight, v128.load(from(row, width + i))));
    }
    const sums = f64x2.add(f64x2.shuffle(first, second, 0, 2), f64x2.shuffle(first, second, 1, 3));
    largest = f64x2.pmax(largest, f64x2.abs(sums));
  }
  return max(f64x2.extract_lane(largest, 0), f64x2.extract_lane(largest, 1));
}

/** In free vibration, no signal ever exceeds its mode's present amplitude. */
function envelopFuture(): void {
  for (let i = 0; i < modes; i++) {
    const u = at(signals, i);
    const v = at(signals, modes + i);
    set(envelope, i, Math.sqrt(u * u + v * v));
    set(envelope, modes + i, at(envelope, i));
  }
}

/**
 * Writes the peak of each of `count` sums, whose `weights` are rows as wide as the signals. The first `plain` of them
 * use displacements alone. Free vibration goes on until no peak can rise, or for `tail` steps.
 */
export function modalPeaks(
  samples: usize,
  length: i32,
  substeps: i32,
  tail: f64,
  coefficients: usize,
  modeCount: i32,
  weights: usize,
  plain: i32,
  count: i32,
  peaks: usize,
  free: usize,
): void {
  modes = modeCount;
  width = 2 * modes + 2;
  beginScratch(free);
  signals = zeros((CHUNK + 1) * width);
  envelope = zeros(width);
  set(signals, 2 * modes, at(samples, 0));
  const share = 1 / f64(substeps);
  for (let sample = 0, part = 0, rising = true; rising && tail > 0;) {
    for (let n = 1; n <= CHUNK; n++) {
      const start = sample < length ? at(samples, sample) : 0;
      const end = sample + 1 < length ? at(samples, sample + 1) : 0;
      set(signals, n * width + 2 * modes, start + (end - start) * share * f64(++part));
      if (part < substeps) continue;
      part = 0;
      sample++;
    }
    advance(coefficients);
    if (count > plain) envelopRest();
    for (let i = 0; i < count; i++) {
      const row = from(weights, i * width);
      const used = i < plain ? modes : width;
      if (bound(row, used) > at(peaks, i)) set(peaks, i, max(at(peaks, i), peakInChunk(row, used)));
    }
    for (let i = 0; i < width; i += 2)
      v128.store(from(signals, i), v128.load(from(signals, CHUNK * width + i)));
    if (sample < length) continue;

    tail -= CHUNK;
    envelopFuture();
    rising = false;
    for (let i = 0; i < count; i++)
      if (bound(from(weights, i * width), 2 * modes) > at(peaks, i)) rising = true;
  }
}
