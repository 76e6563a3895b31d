import { at, set } from '../math/array';
import { coefficientAt, tabulateWavelet } from './daubechies';

/** The scale with the largest |C| at one sample; the first on a tie. `workspace` holds length + 1 values. */
export function strongestScale(
  velocity: usize,
  length: i32,
  smallest: i32,
  stride: i32,
  rows: i32,
  centre: i32,
  workspace: usize,
): i32 {
  tabulateWavelet();
  for (let n = 0, previous = 0.0; n <= length; n++) {
    const value = n < length ? at(velocity, n) : 0;
    set(workspace, n, previous - value);
    previous = value;
  }
  let best = smallest;
  for (let row = 0, largest = 0.0; row < rows; row++) {
    const size = abs(coefficientAt(workspace, length, smallest + row * stride, centre));
    if (size <= largest) continue;
    largest = size;
    best = smallest + row * stride;
  }
  return best;
}
