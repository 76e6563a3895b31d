// Slow, plain versions of the kernels, written from the published equations by other methods.
import { G } from './motions.js';

/** Newmark's average acceleration with Newton iteration, at a very small step, with 30 periods of free vibration. */
export function newmark({ dt, acceleration }, { period, damping = 0.05, yieldSa = Infinity, hardening = 0 }) {
  const k = ((2 * Math.PI) / period) ** 2;
  const c = 2 * damping * Math.sqrt(k);
  const parts = Math.max(8, Math.ceil((600 * dt) / period));
  const h = dt / parts;
  const ground = (n) => (acceleration[n] ?? 0) * G;
  let [u, v, a, force, peak] = [0, 0, -ground(0), 0, 0];
  for (let n = 0; n < acceleration.length + (30 * period) / dt; n++) {
    for (let j = 1; j <= parts; j++) {
      const load = -(ground(n) + ((ground(n + 1) - ground(n)) * j) / parts);
      let [du, trial] = [0, force];
      for (let iteration = 0; iteration < 4; iteration++) {
        du +=
          (load - ((4 * du) / h / h - (4 * v) / h - a) - c * ((2 * du) / h - v) - trial) /
          (4 / h / h + (2 * c) / h + k);
        const [centre, reach] = [hardening * k * (u + du), (1 - hardening) * yieldSa * G];
        trial = Math.max(centre - reach, Math.min(centre + reach, force + k * du));
      }
      [u, a, v, force] = [u + du, (4 * du) / h / h - (4 * v) / h - a, (2 * du) / h - v, trial];
      peak = Math.max(peak, Math.abs(u));
    }
  }
  return { peak, residual: u };
}

export const H = [
  0.2303778133088965, 0.7148465705529157, 0.6308807679298589, -0.027983769416859854, -0.18703481171909309,
  0.030841381835560764, 0.0328830116668852, -0.010597401785069032,
];

function waveletTable(levels) {
  let y = H.map((_, k) => Math.SQRT2 * (-1) ** k * H[7 - k]);
  for (let level = 1; level < levels; level++) {
    const next = new Array(2 * y.length + 6).fill(0);
    y.forEach((value, i) => H.forEach((h, k) => (next[2 * i + k] += Math.SQRT2 * h * value)));
    y = next;
  }
  return Array.from({ length: 7 * 2 ** levels + 1 }, (_, i) => y[i - 1] ?? 0);
}

let running = 0;
const INTEGRAL = waveletTable(10).map((value) => (running += value) / 1024);
const SHAPE = waveletTable(4);

/** The wavelet transform at one scale, from `first` to `last`. */
export function transform(v, s, first = 0, last = v.length - 1) {
  const f = (k) => (k < 0 || k > 7 * s ? 0 : INTEGRAL[Math.floor((1024 * k) / s)]);
  const w = Float64Array.from({ length: 7 * s + 2 }, (_, m) => Math.sqrt(s) * (f(m) - f(m - 1)));
  return Array.from({ length: last - first + 1 }, (_, i) => {
    const start = first + i - Math.floor((7 * s) / 2) - 1;
    let sum = 0;
    for (let m = Math.max(0, -start); m < w.length && start + m < v.length; m++) sum += w[m] * v[start + m];
    return sum;
  });
}

export const largestAt = (values) =>
  values.reduce((best, value, i) => (Math.abs(value) > Math.abs(values[best]) ? i : best), 0);

export function extractedPulse(v, s, start) {
  const pulse = new Float64Array(v.length);
  const reach = Math.ceil((2 * s) / 5);
  for (let wavelet = 0, centre = start; wavelet < 10; wavelet++) {
    const first = Math.max(0, centre - reach);
    const values = transform(
      v.map((value, i) => value - pulse[i]),
      s,
      first,
      Math.min(v.length - 1, centre + reach),
    );
    const best = largestAt(values);
    if (wavelet === 0) centre = first + best;
    for (let j = 0; j < v.length; j++) {
      const x = 16 * ((j - first - best) / s + 3.5);
      const i = Math.floor(x);
      if (x > 0 && x < 112)
        pulse[j] += (values[best] / Math.sqrt(s)) * (SHAPE[i] + (x - i) * (SHAPE[i + 1] - SHAPE[i]));
    }
  }
  return pulse;
}

/** 1 − Φ, by Simpson's rule. */
export function normalTail(x) {
  if (x < 0) return 1 - normalTail(-x);
  let sum = 0;
  // The ratio of neighbouring ordinates falls by a constant factor, which spares an exponential at each.
  const fall = Math.exp(-0.03 * 0.03);
  let ordinate = Math.exp((-x * x) / 2);
  let ratio = Math.exp(-0.03 * (x + 0.015));
  for (let i = 0; i <= 200; i++) {
    sum += (i === 0 || i === 200 ? 1 : i % 2 ? 4 : 2) * ordinate;
    ordinate *= ratio;
    ratio *= fall;
  }
  return (0.01 * sum) / Math.sqrt(2 * Math.PI);
}
