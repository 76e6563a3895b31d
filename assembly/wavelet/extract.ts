// Pulse extraction: ten wavelets of one scale, each fitted to what the earlier ones leave.
// A drawn wavelet is piecewise linear, so summing by parts twice leaves only its corners to transform.
import { addTo, at, from, set } from '../math/array';
import { beginScratch, scratch, zeros } from '../math/scratch';
import { correlate } from './correlate';
import { lead, tabulateWavelet, tapCount, waveletShape, writeTaps } from './daubechies';

const WAVELETS = 10;

function largestAt(values: usize, count: i32): i32 {
  let best = 0;
  for (let j = 0, largest = 0.0; j < count; j++) {
    if (abs(at(values, j)) <= largest) continue;
    largest = abs(at(values, j));
    best = j;
  }
  return best;
}

/** values += weight·source. */
function addScaled(values: usize, count: i32, weight: f64, source: usize): void {
  const factor = f64x2.splat(weight);
  for (const end = from(values, count & ~3); values < end; values += 32, source += 32) {
    const low = f64x2.add(v128.load(values), f64x2.mul(factor, v128.load(source)));
    const high = f64x2.add(v128.load(values, 16), f64x2.mul(factor, v128.load(source, 16)));
    v128.store(values, low);
    v128.store(values, high, 16);
  }
  for (let j = 0; j < (count & 3); j++) addTo(values, j, weight * at(source, j));
}

/** The taps summed twice, as sums[−m] for m from −margin. Beyond the wavelet's end the second sum is constant. */
function summedTwice(taps: usize, scale: i32, margin: i32): usize {
  const count = tapCount(scale);
  const sums = from(zeros(count + 2 * margin), count + margin);
  for (let m = 0, once = 0.0, twice = 0.0; m < count + margin; m++) {
    once = m < count - 1 ? once + at(taps, m) : 0;
    twice += once;
    set(sums, -m, twice);
  }
  return sums;
}

/** Adds the transform of the corners from `first` to before `end`, of a shape that is cut to [cutStart, cutEnd). */
function addCorners(
  values: usize,
  count: i32,
  weight: f64,
  sums: usize,
  shape: usize,
  cutStart: i32,
  cutEnd: i32,
  first: i32,
  end: i32,
): void {
  for (let q = first - 2, last = 0.0, beforeLast = 0.0; q < end; q++) {
    const value = q >= cutStart && q < cutEnd ? at(shape, q) : 0;
    const corner = value - 2 * last + beforeLast;
    if (abs(corner) > 1e-13 && q >= first) addScaled(values, count, weight * corner, from(sums, 2 - q));
    beforeLast = last;
    last = value;
  }
}

/**
 * Adds the pulse of one scale to the zeroed array `pulse`, starting from the wavelet nearest `start`.
 * Returns the centre of the first wavelet. Memory from `free` upwards is overwritten.
 */
export function extractPulse(
  velocity: usize,
  length: i32,
  scale: i32,
  start: i32,
  pulse: usize,
  free: usize,
): i32 {
  tabulateWavelet();
  beginScratch(free);
  const reach = (2 * scale + 4) / 5;
  const half = lead(scale);
  const span = 2 * half + 1;
  const taps = scratch(tapCount(scale));
  writeTaps(scale, taps);
  const sums = summedTwice(taps, scale, 2 * reach + 8);
  const shape = scratch(span);
  for (let j = -half; j <= half; j++) set(shape, j + half, waveletShape(<f64>j / <f64>scale + 3.5));

  // transform[j] is the residual's coefficient at sample base + j. The window moves once, to the first wavelet.
  const base = max(0, start - 2 * reach);
  const outputs = min(length, start + 2 * reach + 1) - base;
  const transform = correlate(taps, tapCount(scale), velocity, length, base - half, outputs);
  const low = max(0, start - reach);
  const high = min(length, start + reach + 1);
  const centre = low + largestAt(from(transform, low - base), high - low);
  const first = max(0, centre - reach);
  const count = min(length, centre + reach + 1) - first;
  const window = from(transform, first - base);

  // Corners that stay inside the record wherever the wavelet lies are transformed once, for every lag.
  const sharedStart = max(0, half - first) + 2;
  const sharedEnd = max(sharedStart, min(span, length - (first + count - 1) + half));
  const shared = zeros(2 * count);
  addCorners(shared, 2 * count, 1, from(sums, -count), shape, 0, span, sharedStart, sharedEnd);

  for (let wavelet = 0; wavelet < WAVELETS; wavelet++) {
    const place = wavelet == 0 ? centre - first : largestAt(window, count);
    const amplitude = at(window, place) / Math.sqrt(<f64>scale);
    const origin = first + place - half;
    const cutStart = max(0, -origin);
    const cutEnd = min(span, length - origin);
    const lagged = from(sums, -place);
    addScaled(from(pulse, origin + cutStart), cutEnd - cutStart, amplitude, from(shape, cutStart));
    addScaled(window, count, -amplitude, from(shared, count - place));
    addCorners(window, count, -amplitude, lagged, shape, cutStart, cutEnd, cutStart, sharedStart);
    addCorners(window, count, -amplitude, lagged, shape, cutStart, cutEnd, sharedEnd, cutEnd + 2);
  }
  return centre;
}
