// What the wavelet methods share. They work in cm/s, as their authors' programs do.
import { NearfaultError } from '../common/errors.js';
import { rounded } from '../common/format.js';
import { warning, type Warning } from '../common/warnings.js';
import { approximationEnergy, extractPulse, type Scales, type Wavelet } from '../kernel/wavelet.js';
import { absolutePeak } from '../numerics/statistics.js';
import type { Accelerogram } from '../record/record.js';
import type { PulseClassification } from './classification.js';

/** The period of db4 at scale 1, in samples. */
const PERIOD_PER_SCALE = 1.4;
const SHORTEST_PERIOD = 0.25;
const LONGEST_PERIOD = 15;
const COARSE_INTERVALS = 50;
const SHORTEST_STEP = 0.0005;

/** A running sum with g = 981 cm/s². The trapezoidal rule would move a quarter of the published periods. */
export function runningVelocity({ acceleration, dt }: Accelerogram): Float64Array {
  const velocity = new Float64Array(acceleration.length);
  for (let i = 0, total = 0, count = velocity.length; i < count; i++)
    velocity[i] = 981 * dt * (total += acceleration[i]);
  return velocity;
}

function scaleToPeriod(scale: number, dt: number): number {
  return Number((PERIOD_PER_SCALE * scale * dt).toPrecision(12));
}

export function coarseScales({ name, dt }: Accelerogram): Scales {
  const first = Math.floor(SHORTEST_PERIOD / PERIOD_PER_SCALE / dt);
  if (first < 1 || dt < SHORTEST_STEP) {
    throw new NearfaultError(
      'out-of-range',
      `${name}: pulse classification needs a time step from ${SHORTEST_STEP} to 0.178 s, found ${dt}`,
    );
  }
  const step = Math.ceil((LONGEST_PERIOD / PERIOD_PER_SCALE / dt - first) / COARSE_INTERVALS);
  return { first, step, count: COARSE_INTERVALS + 1 };
}

function lastScale({ first, step, count }: Scales): number {
  return first + step * (count - 1);
}

/** Every whole scale between the coarse ones on either side of `scale`. */
export function fineScales(coarse: Scales, scale: number): Scales {
  const first = Math.max(coarse.first, scale - coarse.step);
  return { first, step: 1, count: Math.min(lastScale(coarse), scale + coarse.step) - first + 1 };
}

export function searchLimitWarnings(name: string, dt: number, coarse: Scales, scale: number): Warning[] {
  if (scale > coarse.first && scale < lastScale(coarse)) return [];
  const message = `${name}: the best wavelet, ${rounded(scaleToPeriod(scale, dt))} s, is at the end of the periods searched; the true period may lie beyond it.`;
  return [warning('pulse-period-at-limit', message)];
}

export interface Extraction extends Wavelet {
  velocity: Float64Array;
  pulse: Float64Array;
  pgv: number;
  /** The residual's peak over the original's. */
  pgvRatio: number;
  /** The residual's energy over the original's. */
  energyRatio: number;
}

/** `residual` is working space, as long as the velocity. */
export function extract(
  velocity: Float64Array,
  wavelet: Wavelet,
  residual: Float64Array = new Float64Array(velocity.length),
): Extraction {
  const { pulse, centre } = extractPulse(velocity, wavelet);
  const found = { velocity, pulse, scale: wavelet.scale, centre };
  if (isStill(velocity)) return { ...found, pgv: 0, pgvRatio: 1, energyRatio: 1 };
  for (let i = 0, count = velocity.length; i < count; i++) residual[i] = velocity[i] - pulse[i];
  const pgv = absolutePeak(velocity);
  return {
    ...found,
    pgv,
    pgvRatio: absolutePeak(residual) / pgv,
    energyRatio: approximationEnergy(residual) / approximationEnergy(velocity),
  };
}

export function isStill(velocity: Float64Array): boolean {
  return velocity.every((value) => Math.abs(value) < 1e-100);
}

type Measures = Pick<
  PulseClassification,
  'pulsePeriod' | 'pgv' | 'pgvRatio' | 'energyRatio' | 'pulseTime' | 'traces'
>;

function toMetres(trace: Float64Array): Float64Array {
  for (let i = 0, count = trace.length; i < count; i++) trace[i] *= 0.01;
  return trace;
}

/** An extraction in SI units. Its traces are converted in place. */
export function extractionInSi(
  { velocity, pulse, scale, centre, pgv, pgvRatio, energyRatio }: Extraction,
  dt: number,
): Measures {
  const traces = { dt, velocity: toMetres(velocity), pulse: toMetres(pulse) };
  return {
    pulsePeriod: scaleToPeriod(scale, dt),
    pgv: pgv / 100,
    pgvRatio,
    energyRatio,
    pulseTime: centre * dt,
    traces,
  };
}

export function stillMotion(
  velocity: Float64Array,
  dt: number,
): Omit<PulseClassification, 'name' | 'method' | 'azimuth' | 'warnings'> {
  const nothing = { pulsePeriod: null, indicator: null, pulseTime: null, angle: null };
  return {
    isPulse: false,
    late: false,
    ...nothing,
    pgv: 0,
    pgvRatio: 1,
    energyRatio: 1,
    traces: { dt, velocity, pulse: velocity.slice() },
  };
}

export function energyBefore(signal: Float64Array, end: number): number {
  let energy = 0;
  for (let i = 0; i < end; i++) energy += signal[i] * signal[i];
  return energy;
}

/** The first sample at which more than `fraction` of a signal's energy has arrived. */
export function arrival(signal: Float64Array, fraction: number): number {
  const total = energyBefore(signal, signal.length);
  let sample = 0;
  for (
    let energy = signal[0] * signal[0], last = signal.length - 1;
    sample < last && energy / total <= fraction;
  ) {
    sample++;
    energy += signal[sample] * signal[sample];
  }
  return sample;
}
