import { at, from, set } from '../math/array';
import { zeros } from '../math/scratch';
import { convolve } from '../signal/convolve';

/** Outputs are computed in runs of this many, so a signal needs that many zeros on either side. */
export const RUN = 16;

/** The first of `correlateRun`'s terms that lies `offset` samples in or more. */
function termAt(offset: i32, spacing: i32): i32 {
  return offset > 0 ? i32(((<i64>(offset - 1)) << 10) / spacing) + 1 : 0;
}

/**
 * out[j] = Σ (steps[⌊i·stride/2⁴⁰⌋] less the step before)·signal[start + j + ⌈i·spacing/1024⌉] for one run, of a
 * signal that is zero outside its `length` values. Taking the taps from a table of their running sum lets every scale
 * share one. Each sum is taken in the order of i, wherever its run starts.
 */
export function correlateRun(
  steps: usize,
  stride: u64,
  terms: i32,
  spacing: i32,
  signal: usize,
  length: i32,
  start: i32,
  out: usize,
): void {
  const first = termAt(1 - RUN - start, spacing);
  const end = <u32>(min(terms, termAt(length - start, spacing)) * spacing);
  const origin = from(signal, start);
  let position = <u64>first * stride;
  let previous = f64x2.splat(first > 0 && first < terms ? at(steps, i32((position - stride) >> 40)) : 0);
  let sum0 = f64x2.splat(0);
  let sum1 = f64x2.splat(0);
  let sum2 = f64x2.splat(0);
  let sum3 = f64x2.splat(0);
  let sum4 = f64x2.splat(0);
  let sum5 = f64x2.splat(0);
  let sum6 = f64x2.splat(0);
  let sum7 = f64x2.splat(0);
  for (let place = <u32>(first * spacing + 1023); place < end + 1023; place += spacing, position += stride) {
    const step = v128.load64_splat(from(steps, i32(position >> 40)));
    const weight = f64x2.sub(step, previous);
    previous = step;
    signal = from(origin, place >> 10);
    sum0 = f64x2.add(sum0, f64x2.mul(weight, v128.load(signal, 0)));
    sum1 = f64x2.add(sum1, f64x2.mul(weight, v128.load(signal, 16)));
    sum2 = f64x2.add(sum2, f64x2.mul(weight, v128.load(signal, 32)));
    sum3 = f64x2.add(sum3, f64x2.mul(weight, v128.load(signal, 48)));
    sum4 = f64x2.add(sum4, f64x2.mul(weight, v128.load(signal, 64)));
    sum5 = f64x2.add(sum5, f64x2.mul(weight, v128.load(signal, 80)));
    sum6 = f64x2.add(sum6, f64x2.mul(weight, v128.load(signal, 96)));
    sum7 = f64x2.add(sum7, f64x2.mul(weight, v128.load(signal, 112)));
  }
  v128.store(out, sum0, 0);
  v128.store(out, sum1, 16);
  v128.store(out, sum2, 32);
  v128.store(out, sum3, 48);
  v128.store(out, sum4, 64);
  v128.store(out, sum5, 80);
  v128.store(out, sum6, 96);
  v128.store(out, sum7, 112);
}

/** Σ taps[m]·signal[start + j + m] for `count` outputs that all meet the signal. Returns them in scratch memory. */
export function correlate(
  taps: usize,
  tapCount: i32,
  signal: usize,
  length: i32,
  start: i32,
  count: i32,
): usize {
  const first = max(0, start);
  const samples = min(length, start + count + tapCount - 1) - first;
  const lastTap = min(tapCount, length - start) - 1;
  const used = lastTap + 1 - max(0, 1 - count - start);
  const wanted = start - first + lastTap;
  // Only what lies before the wanted outputs may be spoilt by wrapping round.
  const needed = max(max(samples, used), max(wanted + count, samples + used - 1 - wanted));
  const size = 1 << (32 - clz((needed - 1) | 7));
  const data = zeros(size);
  const reversed = zeros(size);
  memory.copy(data, from(signal, first), (<usize>samples) << 3);
  for (let k = 0; k < used; k++) set(reversed, k, at(taps, lastTap - k));
  convolve(data, reversed, size);
  return from(data, wanted);
}
