import { at, set } from '../math/array';
import { beginScratch } from '../math/scratch';
import { lead, smoothIntegral, tabulateWavelet, tapCount, writeTaps } from '../wavelet/daubechies';
import {
  BLOCK_ERROR,
  blockSteps,
  ROUGH_CELL_ERROR,
  CELLS,
  fineScreenLevel,
  roughScreenLevel,
  screenTile,
  slopeNorm,
} from '../wavelet/screen';
import { blockLevel, loadSignal, SIZES } from '../wavelet/signal';
import { blank, square } from './support';

function smooth(scale: i32, k: i32): f64 {
  return Math.sqrt(<f64>scale) * smoothIntegral(<f64>k / <f64>scale);
}

function tap(scale: i32, m: i32): f64 {
  return smooth(scale, m) - smooth(scale, m - 1);
}

function checkRoughScreen(scale: i32): void {
  const block = 1 << roughScreenLevel(scale);
  const ratio = <f64>block / <f64>scale;
  let blocks = 0.0;
  let slopes = 0.0;
  for (let m = 0; m < tapCount(scale) + block; m++) {
    const start = m - (m % block);
    blocks += square(
      tap(scale, m) - (smooth(scale, start + block - 1) - smooth(scale, start - 1)) / <f64>block,
    );
    slopes += square(tap(scale, m) - tap(scale, m - 1));
  }
  expect(sqrt(blocks)).toBeLessThan(BLOCK_ERROR * ratio);
  expect(sqrt(slopes)).toBeLessThan(slopeNorm(scale));
  for (let shift = max(1, block / 4); shift < block; shift += max(1, block / 4)) {
    const share = <f64>shift / <f64>block;
    let cell = 0.0;
    for (let m = 0; m < tapCount(scale) + block; m++)
      cell += square(tap(scale, m - shift) - (1 - share) * tap(scale, m) - share * tap(scale, m - block));
    expect(sqrt(cell)).toBeLessThan(ROUGH_CELL_ERROR * ratio * sqrt(ratio));
  }
}

const LENGTH = 3000;

/** Compares each cell's bound, over the middle of the signal, with plain sums. */
function checkTile(signal: usize, scale: i32, level: i32, taps: usize): void {
  const first = lead(scale) + (((LENGTH / 2 - lead(scale)) >> level) << level) - (7 << level);
  const margin = screenTile(scale, level, first, blockSteps(scale, level));
  for (let j = 0; j < CELLS << level; j += 1 + (1 << level) / 4) {
    const start = first + j - lead(scale);
    let sum = 0.0;
    for (let m = max(0, -start); m < min(tapCount(scale), LENGTH - start); m++)
      sum += at(taps, m) * at(signal, start + m);
    expect(abs(sum)).toBeLessThanOrEqual(max(at(SIZES, j >> level), at(SIZES, (j >> level) + 1)) + margin);
  }
}

describe('the wavelet screens', () => {
  it('have kernels within the norms that their margins assume', () => {
    tabulateWavelet();
    for (let scale = 8; scale < 25000; scale += 1 + scale / 20) checkRoughScreen(scale);
    for (let scale = 8; scale < 25000; scale *= 2) checkRoughScreen(scale);
  });

  it('bound the transform of a spike, a step, a chirp and the wavelet itself', () => {
    tabulateWavelet();
    const signal = blank(LENGTH);
    const taps = blank(tapCount(2500));
    const free = blank(100000);
    for (let scale = 9; scale < 2500; scale += scale / 2) {
      writeTaps(scale, taps);
      for (let kind = 0; kind < 4; kind++) {
        for (let n = 0; n < LENGTH; n++) {
          const x = n - LENGTH / 2;
          const wave = kind == 2 ? Math.sin(<f64>(n * n) / 3000) : tap(scale, x + lead(scale));
          set(signal, n, kind == 0 ? f64(x == 1) : kind == 1 ? f64(x > 0) : wave);
        }
        beginScratch(free);
        loadSignal(signal, 0, LENGTH, roughScreenLevel(scale));
        checkTile(signal, scale, roughScreenLevel(scale), taps);
        if (blockLevel(scale) > 0) checkTile(signal, scale, blockLevel(scale), taps);
        if (fineScreenLevel(scale) > 0) checkTile(signal, scale, fineScreenLevel(scale), taps);
      }
    }
  });
});
