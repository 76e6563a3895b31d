import { at } from '../math/array';
import { smoothIntegral, tabulateWavelet, tapCount, waveletShape, writeTaps } from '../wavelet/daubechies';
import { BLOCK_ERROR, CELL_ERROR, STEP_ERROR, fineScreenLevel, TABLE_ERROR } from '../wavelet/screen';
import { blockLevel } from '../wavelet/signal';
import { blank, expectNear, square } from './support';

function smooth(scale: i32, k: i32): f64 {
  return Math.sqrt(<f64>scale) * smoothIntegral(<f64>k / <f64>scale);
}

function smoothTap(scale: i32, m: i32): f64 {
  return smooth(scale, m) - smooth(scale, m - 1);
}

function checkBounds(scale: i32, taps: usize): void {
  checkLevel(scale, blockLevel(scale), taps);
  checkLevel(scale, fineScreenLevel(scale), taps);
}

function checkLevel(scale: i32, level: i32, taps: usize): void {
  const block = 1 << level;
  const ratio = <f64>block / <f64>scale;
  const half = block / 2;
  writeTaps(scale, taps);
  let table = 0.0;
  let blocks = 0.0;
  let cell = 0.0;
  for (let m = 0, summed = 0.0; m < tapCount(scale) + block; m++) {
    if (m < tapCount(scale)) summed += at(taps, m);
    const start = m - (m % block);
    const mean = (smooth(scale, start + block - 1) - smooth(scale, start - 1)) / <f64>block;
    table += square(summed - smooth(scale, m));
    blocks += square(smoothTap(scale, m) - mean);
    cell += square(smoothTap(scale, m - half) - 0.5 * (smoothTap(scale, m) + smoothTap(scale, m - 2 * half)));
  }
  expect(sqrt(table)).toBeLessThan(TABLE_ERROR * <f64>scale);
  expect(sqrt(blocks)).toBeLessThan(BLOCK_ERROR * ratio);
  expect(sqrt(cell)).toBeLessThan(
    CELL_ERROR * ratio * sqrt(ratio) + (level == blockLevel(scale) ? 0 : STEP_ERROR),
  );
}

describe('the db4 wavelet', () => {
  it('has the published values', () => {
    tabulateWavelet();
    expectNear(waveletShape(1), -0.0463565, 1e-5);
    expectNear(waveletShape(3), -0.887979, 1e-6);
    expectNear(waveletShape(3.5), 1.0465881, 1e-6);
    expectNear(smoothIntegral(3584.5 / 1024), -0.21667784, 1e-7);
    expectNear(smoothIntegral(4096.5 / 1024), 0.19861308, 1e-7);
  });

  it('keeps within the error bounds that the search relies on', () => {
    tabulateWavelet();
    const taps = blank(tapCount(25000));
    for (let scale = 1; scale < 25000; scale += 1 + scale / 40) checkBounds(scale, taps);
    for (let scale = 32; scale < 25000; scale *= 2) checkBounds(scale, taps);
  });
});
