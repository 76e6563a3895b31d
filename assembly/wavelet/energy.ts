import { at, from } from '../math/array';
import { FILTER } from './daubechies';

function mirrored(index: i32, length: i32): i32 {
  while (index < 0 || index >= length) index = index < 0 ? -1 - index : 2 * length - 1 - index;
  return index;
}

function product(values: usize, offset: usize): v128 {
  return f64x2.mul(v128.load(FILTER + offset), v128.load(values + offset));
}

/** The energy of the one-level wavelet approximation, with mirrored ends. */
export function approximationEnergy(signal: usize, length: i32): f64 {
  let energy = 0.0;
  for (let k = 0; k < (length + 7) / 2; k++) {
    let sum = 0.0;
    if (k >= 3 && 2 * k + 1 < length) {
      const values = from(signal, 2 * k - 6);
      const sums = f64x2.add(
        f64x2.add(product(values, 0), product(values, 16)),
        f64x2.add(product(values, 32), product(values, 48)),
      );
      sum = f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
    } else {
      for (let m = 0; m < 8; m++) sum += at(FILTER, m) * at(signal, mirrored(2 * k + m - 6, length));
    }
    energy += sum * sum;
  }
  return energy;
}
