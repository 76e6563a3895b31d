import { at, from, set } from '../math/array';
import { scratch, zeros } from '../math/scratch';
import { fft } from '../signal/fft';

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

/** The same sums for `count` outputs, through the Fourier transform, on scratch memory. */
export function correlate(taps: usize, tapCount: i32, signal: usize, count: i32, out: usize): void {
  const length = count + tapCount - 1;
  const size = 1 << (32 - clz(length));
  const data = zeros(2 * size);
  const workspace = scratch(size);
  // The signal is the real part and the taps the imaginary part; scaling them alike keeps the digits of both.
  let peak = 0.0;
  for (let i = 0; i < length; i++) if (abs(at(signal, i)) > peak) peak = abs(at(signal, i));
  const unit = peak > 1e-200 ? peak : 1;
  for (let i = 0; i < length; i++) set(data, 2 * i, at(signal, i) / unit);
  for (let m = 0; m < tapCount; m++) set(data, 2 * m + 1, at(taps, m));
  fft(data, size, workspace);
  for (let k = 0; k <= size / 2; k++) {
    const mirror = (size - k) & (size - 1);
    const signalReal = at(data, 2 * k) + at(data, 2 * mirror);
    const signalImaginary = at(data, 2 * k + 1) - at(data, 2 * mirror + 1);
    const tapsReal = at(data, 2 * k + 1) + at(data, 2 * mirror + 1);
    const tapsImaginary = at(data, 2 * mirror) - at(data, 2 * k);
    // The conjugate of signal × conjugate taps, so that a forward transform inverts it.
    const real = signalReal * tapsReal + signalImaginary * tapsImaginary;
    const imaginary = signalReal * tapsImaginary - signalImaginary * tapsReal;
    set(data, 2 * k, real);
    set(data, 2 * k + 1, imaginary);
    set(data, 2 * mirror, real);
    set(data, 2 * mirror + 1, -imaginary);
  }
  fft(data, size, workspace);
  for (let j = 0; j < count; j++) set(out, j, (at(data, 2 * j) * unit) / <f64>(4 * size));
}
