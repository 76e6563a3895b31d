import { from } from '../math/array';

function valueAt(data: usize, index: i32): v128 {
  return v128.load(from(data, 2 * index));
}

function setValue(data: usize, index: i32, value: v128): void {
  v128.store(from(data, 2 * index), value);
}

function times(a: v128, b: v128): v128 {
  const straight = f64x2.mul(a, v128.shuffle<f64>(b, b, 0, 0));
  const crossed = f64x2.mul(v128.shuffle<f64>(a, a, 1, 0), v128.shuffle<f64>(b, b, 1, 1));
  return f64x2.add(straight, f64x2.mul(crossed, f64x2(-1, 1)));
}

/** e^(−2πik/size) for k below size/2. Products of a coarse and a fine turn save nearly all the sines. */
function writeTurns(turns: usize, size: i32): void {
  for (let k = 0; k < size / 2; k++) {
    const fine = k & 63;
    if (k == fine || fine == 0) {
      const angle = (-2 * Math.PI * <f64>k) / <f64>size;
      setValue(turns, k, f64x2(Math.cos(angle), Math.sin(angle)));
    } else {
      setValue(turns, k, times(valueAt(turns, k - fine), valueAt(turns, fine)));
    }
  }
}

/** The forward transform, in place, of `size` (real, imaginary) pairs. `size` is a power of two, as long as `workspace`. */
export function fft(data: usize, size: i32, workspace: usize): void {
  writeTurns(workspace, size);
  for (let i = 1, j = 0; i < size; i++) {
    let bit = size >> 1;
    for (; j & bit; bit >>= 1) j ^= bit;
    j |= bit;
    if (i >= j) continue;
    const value = valueAt(data, i);
    setValue(data, i, valueAt(data, j));
    setValue(data, j, value);
  }
  for (let half = 1; half < size; half <<= 1) {
    const stride = size / (2 * half);
    for (let start = 0; start < size; start += 2 * half) {
      for (let k = 0; k < half; k++) {
        const even = valueAt(data, start + k);
        const odd = times(valueAt(data, start + k + half), valueAt(workspace, k * stride));
        setValue(data, start + k, f64x2.add(even, odd));
        setValue(data, start + k + half, f64x2.sub(even, odd));
      }
    }
  }
}
