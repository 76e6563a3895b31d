import { from } from '../math/array';

/** Outputs are computed in runs of this many, so signals and outputs need that much slack. */
export const RUN = 16;

/** out[j] = Σ taps[m]·signal[j + m] for one run. Each sum is taken in the order of m, wherever its run starts. */
export function correlateRun(taps: usize, tapCount: i32, signal: usize, out: usize): void {
  let sum0 = f64x2.splat(0);
  let sum1 = f64x2.splat(0);
  let sum2 = f64x2.splat(0);
  let sum3 = f64x2.splat(0);
  let sum4 = f64x2.splat(0);
  let sum5 = f64x2.splat(0);
  let sum6 = f64x2.splat(0);
  let sum7 = f64x2.splat(0);
  for (let tap = taps, end = from(taps, tapCount); tap < end; tap += 8, signal += 8) {
    const weight = v128.load64_splat(tap);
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

export function correlate(taps: usize, tapCount: i32, signal: usize, count: i32, out: usize): void {
  for (let j = 0; j < count; j += RUN) correlateRun(taps, tapCount, from(signal, j), from(out, j));
}
