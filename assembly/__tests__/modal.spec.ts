import { at, set } from '../math/array';
import { modalPeaks } from '../modal/superpose';
import { array, blank, expectNear } from './support';

/** Undamped modes of ω = 1 and 3, for a load that is constant over each step. */
function steps(length: f64): usize {
  const table = blank(16);
  for (let lane = 0; lane < 2; lane++) {
    const omega = 1 + 2 * f64(lane);
    const cosine = Math.cos(omega * length);
    const sine = Math.sin(omega * length);
    const values = [
      cosine,
      sine,
      (1 - cosine) / (omega * omega),
      0,
      -sine,
      cosine,
      sine / (omega * omega),
      0,
    ];
    for (let k = 0; k < 8; k++) set(table, 2 * k + lane, values[k]);
  }
  return table;
}

/** Under a unit load for `count` steps of π/300. */
function peaksUnderUnitLoad(weights: f64[], plain: i32, count: i32): usize {
  const samples = blank(count);
  for (let n = 0; n < count; n++) set(samples, n, 1);
  const peaks = blank(4);
  const sums = weights.length / 6;
  modalPeaks(
    samples,
    count,
    1,
    2000,
    steps(Math.PI / 300),
    2,
    array(weights),
    plain,
    sums,
    peaks,
    blank(1000),
  );
  return peaks;
}

describe('modal superposition', () => {
  it('finds the peak of a sum, not the sum of the peaks', () => {
    // (1 − cos t) ± (1 − cos 3t), for one whole period.
    const peaks = peaksUnderUnitLoad([1, 9, 0, 0, 0, 0, 1, -9, 0, 0, 0, 0], 2, 600);
    expectNear(at(peaks, 0), 4, 1e-9);
    expectNear(at(peaks, 1), 8 / Math.sqrt(27), 1e-4);
  });

  it('weighs velocities and the load', () => {
    expectNear(at(peaksUnderUnitLoad([0, 0, 1, 0, 2, 0], 0, 600), 0), 3, 1e-9);
  });

  it('goes on to a peak that comes in free vibration', () => {
    expectNear(at(peaksUnderUnitLoad([1, 0, 0, 0, 0, 0], 1, 30), 0), 2 * Math.sin(Math.PI / 20), 1e-4);
  });
});
