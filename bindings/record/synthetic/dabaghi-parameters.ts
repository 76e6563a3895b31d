// Draws the parameters of one motion from its scenario.
import { exp, hypot, log, normalCdf } from '../../kernel/math.js';
import { betaQuantile } from '../../numerics/distributions.js';
import { cholesky, dot } from '../../numerics/matrix.js';
import type { Random } from '../../numerics/random.js';
import { ORDINARY, PULSE_LIKE } from './dabaghi-coefficients.js';
import type { PulseShape } from './mavroeidis-papageorgiou-2003.js';

/** The earthquake and site of a synthetic motion. */
export interface SyntheticScenario {
  magnitude: number;
  /** To the rupture, km. */
  distance: number;
  /** m/s. */
  vs30: number;
  /** `reverse` includes oblique. */
  mechanism: 'strike-slip' | 'reverse';
  /** The depth to the top of the rupture, km. */
  ztor: number;
  /** The length that ruptures towards the site, along strike or up dip, km. */
  directivityLength: number;
}

/** The broad-band part of one component. Times are in s, frequencies in Hz. */
export interface NoiseParameters {
  /** m/s. */
  arias: number;
  /** When 5, 30 and 95 % of the Arias intensity have arrived. */
  times: [number, number, number];
  frequency: number;
  frequencyDrift: number;
  damping: number;
}

export interface MotionParameters {
  pulse: PulseShape | undefined;
  components: [NoiseParameters, NoiseParameters];
}

function numberRows(text: string): number[][] {
  return text
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
}

function driftAt(u: number): number {
  const [a, b, c] = [14.29355, 6.40242, 4.4218];
  const atZero = (c / b) * (1 - exp(-3.5 * b));
  if (u <= atZero) return log((b * u) / c + exp(-3.5 * b)) / b;
  return Math.min(1.5, -log(Math.max(0, 1 - (a * (u - atZero)) / c)) / a);
}

function noiseParameters([
  arias,
  d595,
  d05,
  d030,
  frequency,
  drift,
  damping,
]: readonly number[]): NoiseParameters {
  return {
    arias: exp(arias) / 100,
    times: [exp(d05), exp(d030), exp(d05) + exp(d595)],
    frequency: exp(frequency),
    frequencyDrift: driftAt(normalCdf(drift)),
    damping: exp(-4.7 + 4.7 * betaQuantile(normalCdf(damping), 5.33552, 3.82955)),
  };
}

function pulseShape([amplitude, period, cycles, phase, centre]: readonly number[]): PulseShape {
  return {
    amplitude: exp(amplitude) / 100,
    period: exp(period),
    cycles: 2 + 1.2 * betaQuantile(normalCdf(cycles), 1.30326, 3.96858),
    phase: 2 * Math.PI * normalCdf(phase),
    centre: exp(centre),
  };
}

/** The median motion without `random`. With it, the residuals are redrawn until all lie within ±2 and the pulse starts after time 0. */
export function drawParameters(
  scenario: SyntheticScenario,
  pulseLike: boolean,
  random?: Random,
): MotionParameters {
  const { magnitude, distance, vs30, mechanism, ztor, directivityLength } = scenario;
  const table = pulseLike ? PULSE_LIKE : ORDINARY;
  const rows = numberRows(table.coefficients);
  const factor =
    cholesky([[], ...numberRows(table.correlations)].map((row) => [...row.map((value) => value / 100), 1])) ??
    [];
  const spread = log(hypot(distance, 6));
  const buried = mechanism === 'reverse' ? Math.min(ztor, 1) : 0;
  const predictors = [
    1,
    magnitude,
    Math.max(magnitude - 6.5, 0),
    spread,
    magnitude * spread,
    buried,
    log(Math.min(vs30, 1100)),
    directivityLength,
  ];

  for (let attempt = 0; ; attempt++) {
    const normals = rows.map(() => random?.normal() ?? 0);
    const residuals = factor.map((row) => dot(row, normals));
    if (residuals.some((residual) => Math.abs(residual) > 2)) continue;
    const values = rows.map((row, i) => dot(predictors, row) + row[8] * residuals[i]);
    const pulse = pulseLike ? pulseShape(values) : undefined;
    // A scenario far outside the model's range may never pass; the caller then delays the pulse.
    if (random && attempt < 200 && pulse && pulse.centre < (pulse.cycles * pulse.period) / 2) continue;
    return { pulse, components: [noiseParameters(values.slice(-14, -7)), noiseParameters(values.slice(-7))] };
  }
}
