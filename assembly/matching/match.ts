// Spectral matching in time: a wavelet for each peak of each oscillator, with amplitudes by damped least squares.
import { at, from, set } from '../math/array';
import { beginScratch, scratch, zeros } from '../math/scratch';
import { laneAt, laneWorkspace } from '../oscillator/lanes';
import { dot, normalMatrix, solveDamped } from './linear';
import { DAMPING, findPeaks, MOST_PEAKS, Peak, peakAt, reversedImpulse, startOscillator } from './peaks';
import { end, first, makeWavelet } from './wavelet';

/** Short wavelets alone stall near 5 %, so long ones take over below this misfit. */
const LONG_BELOW = 0.15;
/** The most that one step asks of a peak, over its target. */
const LARGEST_STEP = 0.3;
const LEAST_RIDGE = 0.001;
const TRIES = 6;
/** After this many steps each gains little, and twice the tolerance will do. */
const PATIENCE = 15;

/** A motion and what its oscillators do. */
@unmanaged
class State {
  motion: usize;
  peaks: usize;
  peakCount: i32;
  /** The largest |Sa/target − 1|. */
  misfit: f64;
  /** Σ ln²(Sa/target). */
  error: f64;
}

let length = 0;
let dt: f64 = 0;
let count = 0;
let periods: usize = 0;
let targets: usize = 0;
let lanes: usize = 0;
/** Where the reversed impulse response of each period starts in `impulses`, and where the last ends. */
let impulseStarts: usize = 0;
let impulses: usize = 0;
let maxima: usize = 0;
let wavelet: usize = 0;

function startOscillators(): void {
  lanes = zeros(laneWorkspace(count));
  impulseStarts = zeros(count + 1);
  for (let i = 0; i < count; i++) {
    startOscillator(laneAt(lanes, i), at(periods, i), dt);
    const ringing = Math.ceil((Math.log(1000) * at(periods, i)) / (2 * Math.PI * DAMPING * dt));
    set(impulseStarts, i + 1, at(impulseStarts, i) + min(ringing, <f64>length));
  }
  impulses = scratch(<i32>at(impulseStarts, count));
  for (let i = 0; i < count; i++) {
    const start = <i32>at(impulseStarts, i);
    reversedImpulse(laneAt(lanes, i), <i32>at(impulseStarts, i + 1) - start, from(impulses, start));
  }
}

function newState(): State {
  const state = changetype<State>(scratch(offsetof<State>() / 8));
  state.motion = zeros(2 * length + 2);
  state.peaks = scratch(Peak.Size * MOST_PEAKS * count);
  return state;
}

function measure(state: State): void {
  state.peakCount = 0;
  state.misfit = 0;
  state.error = 0;
  for (let i = 0; i < count; i++) {
    const own = peakAt(state.peaks, state.peakCount);
    const gap = Math.ceil(at(periods, i) / 4 / dt);
    const found = findPeaks(laneAt(lanes, i), state.motion, length, at(targets, i), gap, maxima, own);
    for (let k = 0; k < found; k++) set(peakAt(own, k), Peak.Period, i);
    state.peakCount += found;
    const ratio = at(own, Peak.Value) / at(targets, i);
    state.misfit = max(state.misfit, abs(ratio - 1));
    state.error += Math.log(ratio) * Math.log(ratio);
  }
}

function peakTarget(peak: usize): f64 {
  return at(targets, <i32>at(peak, Peak.Period));
}

function makeWaveletFor(peak: usize, isLong: bool): void {
  const period = at(periods, <i32>at(peak, Peak.Period));
  makeWavelet(period, peakTarget(peak) / 4, at(peak, Peak.Sample), isLong, length, dt, wavelet);
}

/** What the latest wavelet, along the direction of `source`, adds to a peak, over that peak's target. */
function influence(source: usize, peak: usize): f64 {
  const period = <i32>at(peak, Peak.Period);
  const after = <i32>at(peak, Peak.Sample) + 1;
  const impulseEnd = <i32>at(impulseStarts, period + 1);
  const start = max(first, after - (impulseEnd - <i32>at(impulseStarts, period)));
  const overlap = min(end, after) - start;
  if (overlap <= 0) return 0;
  const alignment = at(source, Peak.X) * at(peak, Peak.X) + at(source, Peak.Y) * at(peak, Peak.Y);
  const response = dot(from(wavelet, start), from(impulses, impulseEnd - (after - start)), overlap);
  return (alignment * response) / (at(source, Peak.Value) * at(peak, Peak.Value) * peakTarget(peak));
}

function addWavelets(state: State, amplitudes: usize, isLong: bool, motion: usize): void {
  memory.copy(motion, state.motion, (<usize>length) << 4);
  for (let j = 0; j < state.peakCount; j++) {
    const peak = peakAt(state.peaks, j);
    makeWaveletFor(peak, isLong);
    const along = f64x2.mul(v128.load(peak), f64x2.splat(at(amplitudes, j) / at(peak, Peak.Value)));
    for (
      let source = from(wavelet, first), stop = from(wavelet, end), sample = from(motion, 2 * first);
      source < stop;
      source += 8, sample += 16
    )
      v128.store(sample, f64x2.add(v128.load(sample), f64x2.mul(along, v128.load64_splat(source))));
  }
}

/**
 * Changes `samples` pairs (x, y), in place, until the 5 %-damped peak of their response vector is within `tolerance` of the
 * target at each period. Wavelets are long from the iteration `longFrom` at the latest. Writes the spectrum reached, and
 * returns the steps taken. The motion must not be all zeros, and the step must be at most a tenth of each period.
 */
export function matchMotion(
  motion: usize,
  samples: i32,
  step: f64,
  periodList: usize,
  targetList: usize,
  periodCount: i32,
  tolerance: f64,
  iterations: i32,
  longFrom: i32,
  spectrum: usize,
  free: usize,
): i32 {
  length = samples;
  dt = step;
  count = periodCount;
  periods = periodList;
  targets = targetList;
  beginScratch(free);
  startOscillators();
  maxima = scratch(Peak.Size * length);
  wavelet = scratch(length);
  const most = MOST_PEAKS * count;
  const columns = scratch(most * most);
  const normal = scratch(most * most);
  const wanted = scratch(most);
  const right = scratch(most);
  const amplitudes = scratch(most);
  let state = newState();
  let trial = newState();
  memory.copy(state.motion, motion, (<usize>length) << 4);
  measure(state);

  let ridge: f64 = 1;
  let isLong = false;
  let done = 0;
  for (; done < iterations && state.misfit > (done < PATIENCE ? tolerance : 2 * tolerance); done++) {
    isLong = isLong || state.misfit < LONG_BELOW || done >= longFrom;
    const size = state.peakCount;
    for (let k = 0; k < size; k++) {
      const peak = peakAt(state.peaks, k);
      set(wanted, k, min(max(1 - at(peak, Peak.Value) / peakTarget(peak), -LARGEST_STEP), LARGEST_STEP));
    }
    for (let j = 0; j < size; j++) {
      const source = peakAt(state.peaks, j);
      const column = from(columns, j * size);
      makeWaveletFor(source, isLong);
      for (let k = 0; k < size; k++) set(column, k, influence(source, peakAt(state.peaks, k)));
      set(right, j, dot(column, wanted, size));
    }
    normalMatrix(columns, size, normal);

    let tries = 0;
    for (; tries < TRIES; tries++, ridge *= 4) {
      solveDamped(normal, size, ridge, right, columns, amplitudes);
      addWavelets(state, amplitudes, isLong, trial.motion);
      measure(trial);
      if (trial.error < state.error) break;
    }
    if (tries == TRIES) break;
    ridge = max(ridge / 3, LEAST_RIDGE);
    const former = state;
    state = trial;
    trial = former;
  }

  memory.copy(motion, state.motion, (<usize>length) << 4);
  // Backwards, since each period's largest peak comes first.
  for (let k = state.peakCount - 1; k >= 0; k--)
    set(spectrum, <i32>at(peakAt(state.peaks, k), Peak.Period), at(peakAt(state.peaks, k), Peak.Value));
  return done;
}
