// The tapered cosine of Al Atik & Abrahamson (2010), differenced twice so that it adds nothing to the final velocity or displacement.
import { at, set } from '../math/array';
import { DAMPING } from './peaks';

/** The samples that the latest wavelet covers, from `first` up to but without `end`. */
export let first = 0;
export let end = 0;

/** exp(−x²)·cos(phase) at even steps of both, by recurrence. */
function fillShape(shape: usize, low: i32, high: i32, x: f64, dx: f64, phase: f64, turn: f64): void {
  let bell = Math.exp(-x * x);
  let ratio = Math.exp(-dx * (2 * x + dx));
  const shrink = Math.exp(-2 * dx * dx);
  const turnCos = Math.cos(turn);
  const turnSin = Math.sin(turn);
  let cosine = Math.cos(phase);
  let sine = Math.sin(phase);
  for (let n = low; n <= high; n++) {
    set(shape, n, bell * cosine);
    bell *= ratio;
    ratio *= shrink;
    const turned = cosine * turnCos - sine * turnSin;
    sine = sine * turnCos + cosine * turnSin;
    cosine = turned;
  }
}

/** sin³ over one period at each end, after two samples of zero. `share` is the step over the period. */
function taperEnds(shape: usize, low: i32, high: i32, share: f64): void {
  const twice = 2 * Math.cos(0.5 * Math.PI * share);
  let before = -Math.sin(0.5 * Math.PI * share);
  let sine: f64 = 0;
  set(shape, low, 0);
  set(shape, high, 0);
  for (let i = 1; low + i <= high - i && <f64>(i - 1) * share < 1; i++) {
    const taper = sine * sine * sine;
    set(shape, low + i, taper * at(shape, low + i));
    if (low + i < high - i) set(shape, high - i, taper * at(shape, high - i));
    const next = twice * sine - before;
    before = sine;
    sine = next;
  }
}

/** Writes the wavelet that drives an oscillator to a peak at `sample`, into its own samples of `wavelet`. */
export function makeWavelet(
  period: f64,
  amplitude: f64,
  sample: f64,
  isLong: bool,
  length: i32,
  dt: f64,
  wavelet: usize,
): void {
  const root = Math.sqrt(1 - DAMPING * DAMPING);
  const omega = ((2 * Math.PI) / period) * root;
  const crest = sample * dt - Math.atan(root / DAMPING) / omega;
  const width = (isLong ? 3.0 : 1.0) * 1.178 * Math.pow(period, 0.93);
  const centre = isLong ? crest - 0.7 * width : crest;
  const low = <i32>max(0, Math.ceil((centre - 3 * width) / dt));
  const high = <i32>min(<f64>(length - 1), Math.floor((centre + 3 * width) / dt));
  const start = <f64>low * dt;
  fillShape(wavelet, low, high, (start - centre) / width, dt / width, omega * (start - crest), omega * dt);
  taperEnds(wavelet, low, high, dt / period);
  const factor = amplitude / (omega * dt * omega * dt);
  first = low + 1;
  end = high;
  let before: f64 = 0;
  for (let n = low + 1; n < high; n++) {
    const own = at(wavelet, n);
    set(wavelet, n, factor * (2 * own - before - at(wavelet, n + 1)));
    before = own;
  }
}
