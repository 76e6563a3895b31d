// The parts of the search whose faults would cost it an answer only now and then.
import { at, set } from '../math/array';
import { beginScratch } from '../math/scratch';
import {
  measureTableError,
  smoothIntegral,
  TableError,
  tabulateWavelet,
  tapCount,
  writeTaps,
} from '../wavelet/daubechies';
import { clearQueue, dequeue, enqueue, topBound } from '../wavelet/queue';
import { blockSteps, fineScreenLevel, roughScreenLevel, screenTile, slopeNorm } from '../wavelet/screen';
import { bendEnergy, blockEnergy, blockLevel, loadSignal, slopeEnergy } from '../wavelet/signal';
import { array, blank, expectNear } from './support';

const wave = (n: i32): f64 => (n % 2 == 1 ? 0 : 1 - (n % 4));
const ones = (n: i32): f64 => f64(n >= 0);
const triangle = (n: i32): f64 => min(n + 1, 1799 - n);

/** The margin of a tile that starts at sample 0. */
function margin(scale: i32, level: i32, sample: (n: i32) => f64, length: i32 = 64): f64 {
  const signal = blank(length);
  for (let n = 0; n < length; n++) set(signal, n, sample(n));
  tabulateWavelet();
  beginScratch(blank(40000));
  loadSignal(signal, 0, length, roughScreenLevel(scale));
  return screenTile(scale, level, (7 * scale) / 2 + 1, blockSteps(scale, level));
}

describe('the wavelet search', () => {
  it('queues by falling bound and then by key, beyond its first allocation', () => {
    beginScratch(blank(60000));
    clearQueue();
    // 7919 is prime, so this visits every key once. Three keys share each bound.
    for (let i = 0; i < 9000; i++) {
      const key = (7919 * i) % 9000;
      enqueue(<f64>(3000 - key / 3), key);
    }
    let wrong = 0;
    for (let key = 0; key < 9000; key++) if (topBound() != <f64>(3000 - key / 3) || dequeue() != key) wrong++;
    expect(wrong).toBe(0);
    expect(topBound()).toBe(0);
  });

  it('sums the energies of two components, of their blocks and of their differences', () => {
    beginScratch(blank(1000));
    loadSignal(array([1, 3, -2, 4, 5]), array([2, 0, 1, 1, -1]), 5, 2);
    expect(blockEnergy(0, -3, 9)).toBe(55 + 7);
    expect(blockEnergy(0, 1, 3)).toBe(13 + 1);
    // Pairs sum to 4, 2, 5 and 2, 2, −1; fours to 6, 5 and 4, −1.
    expect(blockEnergy(1, 0, 8)).toBe((45 + 9) / 2);
    expect(blockEnergy(1, 2, 4)).toBe((4 + 4) / 2);
    expect(blockEnergy(2, 0, 8)).toBe(19.5);
    // The differences are 1, 2, −5, 6, 1, −5 and 2, −2, 1, 0, −2, 1.
    expect(slopeEnergy(-1, 20)).toBe(92 + 14);
    expect(slopeEnergy(2, 4)).toBe(61 + 1);
    // Theirs are 1, 1, −7, 11, −5, −6, 5 and 2, −4, 3, −1, −2, 3, −1.
    expect(bendEnergy(-1, 20)).toBe(258 + 44);
    expect(bendEnergy(2, 4)).toBe(170 + 10);
  });

  it('takes blocks of up to a quarter, a sixteenth and a 128th of a scale', () => {
    for (let scale = 1; scale < 3000; scale++) {
      const octave = <i32>Math.floor(Math.log2(<f64>scale + 0.5));
      if (
        roughScreenLevel(scale) != max(0, octave - 2) ||
        blockLevel(scale) != max(0, octave - 4) ||
        fineScreenLevel(scale) != max(0, octave - 7)
      )
        expect(scale).toBe(0);
    }
    expectNear(slopeNorm(512), 0.0109375, 1e-12);
    expectNear(slopeNorm(4096), 0.002734375, 1e-12);
  });

  it("measures the error of the table's look-up as plain sums of the taps do", () => {
    tabulateWavelet();
    const scale = 301;
    const taps = blank(tapCount(scale));
    const found = blank(TableError.Size);
    writeTaps(scale, taps);
    measureTableError(scale, found);
    let squares = 0.0;
    let sum = 0.0;
    let sumSquares = 0.0;
    for (let m = 0, integral = 0.0; m < tapCount(scale); m++) {
      integral += at(taps, m);
      const error = integral - Math.sqrt(scale) * smoothIntegral(<f64>m / scale);
      squares += error ** 2;
      sum += error;
      sumSquares += sum ** 2;
    }
    expectNear(at(found, TableError.Norm), sqrt(squares), 1e-8);
    expectNear(at(found, TableError.SumNorm), sqrt(sumSquares), 1e-8);
    expect(abs(at(found, TableError.LastSum) - abs(sum))).toBeLessThan(1e-9);
  });

  it('adds up a margin from the errors of the table, the blocks and the cells', () => {
    // The wave has an energy of 32, none of it in the means of four samples or more, and 64 in its differences.
    // At scale 64 the table's term is 1.05/2048 × 64 × 8 = 0.2625.
    // Blocks of 16: 1.7/4 × √32 = 2.404163, and the cells' 2.15/8 × √32 = 1.520280.
    expectNear(margin(64, 4, wave), 4.186943, 1e-6);
    // Blocks of 4: 1.7/16 × √32 = 0.601041, and the cells' 1.7/64 × √32 = 0.150260.
    expectNear(margin(64, 2, wave), 1.013801, 1e-6);
    // Ones have an energy of 64, all in the means, and 2 in their differences. At scale 32, with blocks of 2, the table's
    // term is 1.05/64 × √2 = 0.023202, and the curvature's 4/8 × 5.6/32 × √2 = 0.123744 is below the cells' 0.2125.
    expectNear(margin(32, 1, ones), 0.146946, 1e-5);

    // The fine screen, at scale 256 with blocks of 2, measures the table's error. The wave's second differences have an
    // energy of 130, and half its energy is in the means. Blocks: 1.7/128 × 4; cells: (1.7/128^1.5 + 0.003) × √32.
    const table = blank(TableError.Size);
    measureTableError(256, table);
    const bySlopes = 8 * at(table, TableError.Norm);
    const byBends = sqrt(130.0) * at(table, TableError.SumNorm) + 8 * at(table, TableError.LastSum);
    expectNear(margin(256, 1, wave), min(bySlopes, byBends) + 0.053125 + 0.0236112, 1e-5);

    // A triangle's differences have an energy of 1800 and its second differences 6, which then give the lower bound. At an
    // odd scale the table's error leaves a last sum. Blocks: 1.7 × 2/257 × √450; curvature: 4/8 × 5.6/257 × √1800.
    measureTableError(257, table);
    const lastSum = sqrt(1800.0) * at(table, TableError.LastSum);
    const tableTerm = sqrt(6.0) * at(table, TableError.SumNorm) + lastSum;
    expect(lastSum).toBeGreaterThan(0.1);
    expectNear(margin(257, 1, triangle, 1800), tableTerm + 0.280641 + 0.462233, 1e-3);
  });
});
