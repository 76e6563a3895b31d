// Pulse extraction: ten wavelets of one scale, each fitted to what the earlier ones leave.
import { addTo, at, from, set } from '../math/array';
import { beginScratch, scratch, zeros } from '../math/scratch';
import { correlate } from './correlate';
import { lead, tabulateWavelet, tapCount, waveletShape, writeTaps } from './daubechies';

const WAVELETS = 10;

function largestAt(values: usize, count: i32): i32 {
  let best = 0;
  for (let j = 1; j < count; j++) if (abs(at(values, j)) > abs(at(values, best))) best = j;
  return best;
}

/** The taps summed twice and led by `margin` zeros; beyond the wavelet's end the second sum is constant. */
function summedTwice(taps: usize, scale: i32, margin: i32): usize {
  const sums = zeros(tapCount(scale) + 2 * margin);
  for (let m = 0, once = 0.0, twice = 0.0; m < tapCount(scale) + margin; m++) {
    once = m < tapCount(scale) - 1 ? once + at(taps, m) : 0;
    twice += once;
    set(sums, margin + m, twice);
  }
  return sums;
}

/** values[j] −= weight·sums[−j]. */
function subtractReversed(values: usize, count: i32, weight: f64, sums: usize): void {
  const factor = f64x2.splat(weight);
  for (let j = 0; j < count; j += 2) {
    const pair = v128.load(sums - ((<usize>(j + 1)) << 3));
    const term = f64x2.mul(factor, v128.shuffle<f64>(pair, pair, 1, 0));
    v128.store(from(values, j), f64x2.sub(v128.load(from(values, j)), term));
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
  const padded = zeros(length + tapCount(scale));
  memory.copy(from(padded, half), velocity, (<usize>length) << 3);
  const taps = scratch(tapCount(scale));
  writeTaps(scale, taps);
  const margin = 2 * reach + 8;
  const sums = from(summedTwice(taps, scale, margin), margin);
  const shape = scratch(2 * half + 1);
  for (let j = -half; j <= half; j++) set(shape, j + half, waveletShape(<f64>j / <f64>scale + 3.5));

  // transform[j] is the residual's coefficient at sample base + j. The window moves once, to the first wavelet.
  const base = max(0, start - 2 * reach);
  const transform = zeros(4 * reach + 2);
  const low = max(0, start - reach);
  const high = min(length, start + reach + 1);
  correlate(taps, tapCount(scale), from(padded, base), min(length, start + 2 * reach + 1) - base, transform);
  const centre = low + largestAt(from(transform, low - base), high - low);
  const first = max(0, centre - reach);
  const count = min(length, centre + reach + 1) - first;
  const window = from(transform, first - base);

  for (let wavelet = 0; wavelet < WAVELETS; wavelet++) {
    const position = wavelet == 0 ? centre : first + largestAt(window, count);
    const amplitude = at(window, position - first) / Math.sqrt(<f64>scale);
    const end = min(length, position + half + 1);
    // A drawn wavelet is piecewise linear, so summing by parts twice leaves only its corners to transform.
    for (let n = max(0, position - half), last = 0.0, beforeLast = 0.0; n < end + 2; n++) {
      const value = n < end ? at(shape, n - position + half) : 0;
      if (n < end) addTo(pulse, n, amplitude * value);
      const corner = value - 2 * last + beforeLast;
      if (abs(corner) > 1e-13) {
        subtractReversed(window, count, amplitude * corner, from(sums, n - first + half - 2));
      }
      beforeLast = last;
      last = value;
    }
  }
  return centre;
}
