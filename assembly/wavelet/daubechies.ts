// The db4 wavelet on [0, 7], tabulated by the cascade algorithm, and the transform's kernel at a whole scale.
import { addTo, at, from, set } from '../math/array';

export const FILTER = memory.data<f64>([
  0.2303778133088965, 0.7148465705529157, 0.6308807679298589, -0.027983769416859854, -0.18703481171909309,
  0.030841381835560764, 0.0328830116668852, -0.010597401785069032,
]);

const SHAPE_END = 7 * 16;
const INTEGRAL_END = 7 * 1024;
const SHAPE = memory.data((SHAPE_END + 2) * 8, 8);
export const INTEGRAL = memory.data((INTEGRAL_END + 2) * 8, 8);
let tabulated = false;

/** Writes the wavelet at x = i/2^levels into a zeroed table. Each pass runs backwards, so it works in place. */
function cascade(table: usize, levels: i32): void {
  const y = from(table, 1);
  for (let k = 0; k < 8; k++) set(y, k, (k % 2 == 0 ? Math.SQRT2 : -Math.SQRT2) * at(FILTER, 7 - k));
  for (let level = 1, length = 8; level < levels; level++, length = 2 * length + 6) {
    for (let i = length - 1; i >= 0; i--) {
      const value = Math.SQRT2 * at(y, i);
      set(y, i, 0);
      for (let k = 0; k < 8; k++) addTo(y, 2 * i + k, value * at(FILTER, k));
    }
  }
}

export function tabulateWavelet(): void {
  if (tabulated) return;
  cascade(SHAPE, 4);
  cascade(INTEGRAL, 10);
  for (let j = 0, sum = 0.0; j <= INTEGRAL_END; j++) {
    sum += at(INTEGRAL, j);
    set(INTEGRAL, j, sum / 1024);
  }
  tabulated = true;
}

function interpolate(table: usize, end: i32, position: f64): f64 {
  if (position <= 0 || position >= <f64>end) return 0;
  const i = <i32>position;
  return at(table, i) + (position - <f64>i) * (at(table, i + 1) - at(table, i));
}

/** The wavelet as pulses are drawn with it: linear between 16 points a unit. */
export function waveletShape(x: f64): f64 {
  return interpolate(SHAPE, SHAPE_END, 16 * x);
}

/** The wavelet's integral without the steps that the transform's table look-up gives it. */
export function smoothIntegral(x: f64): f64 {
  return interpolate(INTEGRAL, INTEGRAL_END, 1024 * x - 0.5);
}

export function tapCount(scale: i32): i32 {
  return 7 * scale + 2;
}

/** The coefficient at sample n starts its sum at sample n − lead. */
export function lead(scale: i32): i32 {
  return (7 * scale) / 2 + 1;
}

/** floor(1024·k/s) is (k·stride) >> 40, exactly, for every scale below 390 000. */
export function tableStride(scale: i32): u64 {
  return ((<u64>1024) << 40) / <u64>scale + 1;
}

/** w[m] = √s·(f[m] − f[m − 1]), with f[k] = I[floor(1024·k/s)], as MATLAB's legacy cwt has it. */
export function writeTaps(scale: i32, taps: usize): void {
  const root = Math.sqrt(<f64>scale);
  const stride = tableStride(scale);
  let previous = 0.0;
  for (let k = 0, position: u64 = 0; k <= 7 * scale; k++, position += stride) {
    const value = at(INTEGRAL, i32(position >> 40));
    set(taps, k, root * (value - previous));
    previous = value;
  }
  set(taps, 7 * scale + 1, -root * previous);
}

function pairAt(position: u64, stride: u64): v128 {
  const first = v128.load64_zero(usize(position >> 40) << 3, INTEGRAL);
  return v128.load64_lane(INTEGRAL + (usize((position + stride) >> 40) << 3), first, 1);
}

/** One coefficient, summed by parts: `falls[n + 1]` is v[n] − v[n + 1], for n from −1 to length − 1. */
export function coefficientAt(falls: usize, length: i32, scale: i32, centre: i32): f64 {
  const stride = tableStride(scale);
  const offset = centre - lead(scale) + 1;
  const last = min(7 * scale, length - offset);
  let k = max(0, -offset);
  let position = <u64>k * stride;
  let early = f64x2.splat(0);
  let late = early;
  for (; k + 3 <= last; k += 4, position += 4 * stride) {
    const values = from(falls, offset + k);
    early = f64x2.add(early, f64x2.mul(pairAt(position, stride), v128.load(values)));
    late = f64x2.add(late, f64x2.mul(pairAt(position + 2 * stride, stride), v128.load(values, 16)));
  }
  const sums = f64x2.add(early, late);
  let sum = f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
  for (; k <= last; k++, position += stride) sum += at(INTEGRAL, i32(position >> 40)) * at(falls, offset + k);
  return Math.sqrt(<f64>scale) * sum;
}

/**
 * The error η = √s·(f − smooth integral) of the table look-up: its norm, the norm of its running sum, and that sum's
 * last value. A caller that keeps it notes the scale.
 */
export enum TableError {
  Norm,
  SumNorm,
  LastSum,
  Scale,
  Size,
}

export function measureTableError(scale: i32, result: usize): void {
  const stride = tableStride(scale);
  const share = 1 / <f64>scale;
  let squares = 0.0;
  let sum = 0.0;
  let sumSquares = 0.0;
  for (let k = 0, position: u64 = 0; k <= 7 * scale + 1; k++, position += stride) {
    const error = (k > 7 * scale ? 0 : at(INTEGRAL, i32(position >> 40))) - smoothIntegral(<f64>k * share);
    squares += error * error;
    sum += error;
    sumSquares += sum * sum;
  }
  set(result, TableError.Norm, Math.sqrt(<f64>scale * squares));
  set(result, TableError.SumNorm, Math.sqrt(<f64>scale * sumSquares));
  set(result, TableError.LastSum, Math.sqrt(<f64>scale) * abs(sum));
}
