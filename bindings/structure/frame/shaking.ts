// A record as a frame is stepped through it: whole, or with only the steps that a peak drift needs.
import type { Shaking } from '../../kernel/frame/shake.js';
import type { Accelerogram } from '../../record/record.js';
import { substepsFor } from '../oscillator/time-step.js';

/** Shaking below this share of the peak cannot be told from rest by a peak response. */
const QUIET = 1e-3;
/** Shaking is weak until this share of the Arias intensity has come, and from some periods after all but this share has. */
const [WEAK_BEFORE, WEAK_AFTER, PERIODS_AFTER] = [5e-4, 0.02, 1.5];
/** Steps through weak shaking are this many times as long. */
const WEAK_STEPS = 4;

export function wholeShaking(record: Accelerogram, step: number): Shaking {
  const { acceleration: samples, dt } = record;
  return {
    samples,
    start: 0,
    spans: [{ intervals: samples.length, dt, substeps: substepsFor(record, step) }],
  };
}

/** The range of samples without the quiet ends, which in padded records are most of their length. */
function shakingRange({ acceleration, dt }: Accelerogram, period: number): [number, number] {
  let [velocity, peakVelocity, peak] = [0, 0, 0];
  for (let i = 0; i < acceleration.length; i++) {
    velocity += acceleration[i] * dt;
    if (Math.abs(velocity) > peakVelocity) peakVelocity = Math.abs(velocity);
    if (Math.abs(acceleration[i]) > peak) peak = Math.abs(acceleration[i]);
  }
  // A long period feels the velocity, which may be small beside the acceleration.
  const floor = QUIET * Math.min(peak, (2 * Math.PI * peakVelocity) / period);
  const shakes = (value: number): boolean => Math.abs(value) >= floor;
  return [Math.max(0, acceleration.findIndex(shakes) - 1), acceleration.findLastIndex(shakes) + 1];
}

/** The samples by which two shares of the Arias intensity have come. */
function ariasRange(samples: Float64Array, low: number, high: number): [number, number] {
  let whole = 0;
  for (let i = 0; i < samples.length; i++) whole += samples[i] * samples[i];
  let [from, to] = [0, 0];
  for (let sum = 0; to < samples.length && sum < high * whole; to++) {
    sum += samples[to] * samples[to];
    if (sum < low * whole) from = to;
  }
  return [from, to];
}

/** The mean around one sample, with weights that fall to nothing at the samples kept on each side. It keeps the impulse. */
function meanAround(samples: Float64Array, at: number, before: number, after: number): number {
  let sum = samples[at];
  for (let k = 1; k < before; k++) sum += (1 - k / before) * samples[at - k];
  for (let k = 1; k < after && at + k < samples.length; k++) sum += (1 - k / after) * samples[at + k];
  return (2 * sum) / (before + after);
}

/** Without its quiet ends, in steps of at most `step` while it is strong, and in longer ones before and after. */
export function peakShaking(record: Accelerogram, step: number, period: number): Shaking {
  const [first, end] = shakingRange(record, period);
  const all = record.acceleration.subarray(first, end);
  const [strongFrom, strongTo] = ariasRange(all, WEAK_BEFORE, 1 - WEAK_AFTER);
  const weakFrom = Math.min(all.length, strongTo + Math.ceil((PERIODS_AFTER * period) / record.dt));
  const samples = new Float64Array(all.length);
  let [at, count, lastStride] = [0, 0, 1];
  const span = (to: number, longest: number, round: (intervals: number) => number): Shaking['spans'] => {
    const stride = Math.max(1, Math.floor(longest / record.dt + 1e-9));
    const intervals = round((to - at) / stride);
    for (let n = 0; n < intervals; n++, at += stride, lastStride = stride)
      samples[count++] = meanAround(all, at, lastStride, stride);
    return intervals > 0
      ? [{ intervals, dt: stride * record.dt, substeps: substepsFor(record, longest) }]
      : [];
  };
  const spans = [
    ...span(strongFrom, WEAK_STEPS * step, Math.floor),
    ...span(weakFrom, step, Math.ceil),
    ...span(all.length, WEAK_STEPS * step, Math.ceil),
  ];
  return { samples: samples.subarray(0, count), start: first * record.dt, spans };
}
