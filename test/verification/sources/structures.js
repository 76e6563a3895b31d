// Drifts, modal combination, a yielding oscillator and factors on collapse capacity.
import { integral, sum } from './numerics.js';
import { spectralDisplacement } from './static-procedures.js';

const { exp, max, min, PI, sin, sqrt } = Math;

/** Yazgan (2003), eqs 3.5, 3.12 and 3.16, for storeys of 3 m. */
function drifts(storeys, rho, sd) {
  const Tn = storeys / 10;
  const shearBeam = 1.27 * (sd / 3) * sin(PI / (2 * storeys));
  const ground = 1 / (1 + 0.35 / rho ** 0.65) + 1 / ((8 + 25 * rho ** 0.4) * Tn);
  const largest = max(1, exp(1 / (2 * rho + 0.9) - 0.07 / (rho ** 0.25 * Tn)));
  return { 'Ground storey, shear beam': shearBeam, 'Largest drift, Yazgan': shearBeam * ground * largest };
}

/**
 * Miranda's beam under a triangular load, by finite differences and not by its closed form. The slope θ solves
 * θ″ − α²θ = −(1 − z²)/2, with θ(0) = 0 and θ′(1) = 0.
 */
function mirandaShape(alpha, height, n = 20000) {
  const diagonal = 2 + (alpha / n) ** 2;
  // From the top down, θ[i] = factor[i]·θ[i − 1] + offset[i].
  const [factor, offset] = [new Float64Array(n + 1), new Float64Array(n + 1)];
  factor[n] = 2 / diagonal;
  for (let i = n - 1; i > 0; i--) {
    factor[i] = 1 / (diagonal - factor[i + 1]);
    offset[i] = factor[i] * (offset[i + 1] + (1 - (i / n) ** 2) / 2);
  }
  const u = [0];
  for (let i = 1, slope = 0; i <= n; i++) {
    const next = factor[i] * slope + offset[i];
    u.push(u[i - 1] + (slope + next) / 2);
    slope = next;
  }
  return u[height * n] / u[n];
}

/** Modes of 1 and 0.5 s. Their correlation is integrated from their response to white noise, at 5 % damping. */
function roofByCqc() {
  const covariance = (a, b) =>
    integral(
      (lnW) => {
        const w = exp(lnW);
        const [p, q] = [a, b].map((own) => [own * own - w * w, 0.1 * own * w]);
        return (w * (p[0] * q[0] + p[1] * q[1])) / (sum(p, (x) => x * x) * sum(q, (x) => x * x));
      },
      [-25, -1, 2, 10],
      100,
    );
  const correlation = covariance(1, 2) / sqrt(covariance(1, 1) * covariance(2, 2));
  const [first, second] = [(4 / 3) * spectralDisplacement(0.5, 1), -spectralDisplacement(0.5, 0.5) / 3];
  return sqrt(first ** 2 + second ** 2 + 2 * correlation * first * second);
}

/** The first peak under a unit step, of a unit mass with 5 % damping on a spring `force`, by central differences. */
function stepPeak(force, dt = 1e-4) {
  let [before, u] = [0, (dt * dt) / 2];
  while (u > before)
    [before, u] = [u, (dt * dt * (1 - force(u)) + 2 * u - (1 - 0.05 * dt) * before) / (1 + 0.05 * dt)];
  return before;
}

function stepDuctility(R, hardening) {
  const strength = stepPeak((u) => u) / R;
  return stepPeak((u) => min(u, strength + hardening * (u - strength))) / strength;
}

/** Each factor is exp(β1·(ε of the target − ε of the records)). */
const femaP695 = (epsilon, T, ductility) =>
  exp(0.14 * (min(ductility, 8) - 1) ** 0.42 * (epsilon - 0.6 * min(1, max(0, 1.5 - T))));
const haselton2011 = (gap, storeys, drift) =>
  exp(0.4 * (storeys + 5) ** 0.35 * min(drift, 0.04) ** 0.38 * gap);

export const answers = () => ({
  'driftEstimates, gulkan-akkar-2002, yazgan-2003-drift': drifts(10, 0.75, 0.03),
  'driftEstimates, miranda-1999': {
    'ψ at mid-height, for α = 2': mirandaShape(2, 0.5),
    'ψ at a quarter, for α = 40': mirandaShape(40, 0.25),
  },
  spectrumAnalysis: { 'Roof by CQC, m': roofByCqc() },
  pulseIdaTables: { 'Ductility at R = 2, with 20 % hardening': stepDuctility(2, 0.2) },
  adjustFragility: {
    'Factor, fema-p695': femaP695(1.5, 0.9, 4),
    'The same beyond its limits': femaP695(1.5, 0.3, 12),
    'Factor, haselton-2011': haselton2011(1, 5, 0.03),
    'The same beyond its limit': haselton2011(1, 5, 0.06),
  },
});
