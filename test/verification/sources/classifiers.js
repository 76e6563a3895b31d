// The wavelet classifiers of Baker (2007) and Shahi & Baker (2014), with the whole transform and no short cut.
// Velocities are in cm/s, and scales and centres in samples.
import { pulseVelocity } from '../../support/motions.js';
import { extractedPulse, H, largestAt, transform } from '../../support/reference.js';
import { RADIAN, sum } from './numerics.js';

const { abs, atan, ceil, cos, exp, floor, max, min, sin } = Math;
const series = (count, item) => Array.from({ length: count }, (_, i) => item(i));
const peak = (values) => abs(values[largestAt(values)]);

/** The transform at every sample. Zeros at the ends add nothing to it. */
function wholeTransform(v, scale) {
  const first = max(0, v.findIndex(Boolean));
  return transform(v.slice(first, v.findLastIndex(Boolean) + 1), scale, -first, v.length - 1 - first);
}

function coarseScales(dt) {
  const first = floor(0.25 / 1.4 / dt);
  return series(51, (i) => first + i * ceil((15 / 1.4 / dt - first) / 50));
}

function fineScales(coarse, row) {
  const [first, last] = [coarse[max(row - 1, 0)], coarse[min(row + 1, 50)]];
  return series(last - first + 1, (i) => first + i);
}

/** The row and the sample of the largest size in a table. */
function largest(rows) {
  const row = largestAt(rows.map(peak));
  return [row, largestAt(rows[row])];
}

/** The energy of the one-level approximation, with mirrored ends. */
export function energy(x) {
  const N = x.length;
  const at = (n) => (n < 0 ? at(-1 - n) : n >= N ? at(2 * N - 1 - n) : x[n]);
  return sum(series(floor((N + 7) / 2), (k) => sum(H, (h, m) => h * at(2 * k + m - 6)) ** 2));
}

function cumulativeEnergy(x) {
  const total = sum(x, (value) => value * value);
  let sofar = 0;
  return x.map((value) => (sofar += value * value) / total);
}

function extract(v, dt, scale, start) {
  const pulse = extractedPulse(v, scale, start);
  const residual = v.map((value, n) => value - pulse[n]);
  const [first, last] = [max(0, start - ceil(0.4 * scale)), min(v.length - 1, start + ceil(0.4 * scale))];
  return {
    pulse,
    pulsePeriod: 1.4 * scale * dt,
    pulseTime: dt * (first + largestAt(transform(v, scale, first, last))),
    pgv: peak(v),
    pgvRatio: peak(residual) / peak(v),
    energyRatio: energy(residual) / energy(v),
  };
}

export function baker2007(v, dt) {
  const coarse = coarseScales(dt);
  const fine = fineScales(coarse, largest(coarse.map((scale) => wholeTransform(v, scale)))[0]);
  const [row, centre] = largest(fine.map((scale) => wholeTransform(v, scale)));
  const found = extract(v, dt, fine[row], centre);
  const indicator = 1 / (1 + exp(-23.297 + 14.579 * found.pgvRatio + 20.477 * found.energyRatio));
  const late =
    cumulativeEnergy(v).findIndex((share) => share > 0.2) <
    cumulativeEnergy(found.pulse).findIndex((share) => share > 0.1);
  return { ...found, indicator, late, isPulse: indicator > 0.85 && found.pgv > 30 && !late };
}

/** The first of five candidates that is a pulse, or else the first. `rank` counts from 1. */
export function shahiBaker2014([v1, v2], dt, count = 5) {
  const coarse = coarseScales(dt);
  const [c1, c2] = [v1, v2].map((v) => coarse.map((scale) => wholeTransform(v, scale)));
  const power = c1.map((row, i) => row.map((value, n) => value ** 2 + c2[i][n] ** 2));
  const candidates = [];
  while (candidates.length < count && !candidates.at(-1)?.isPulse) {
    const [row, centre] = largest(power);
    const theta = atan(c2[row][centre] / c1[row][centre]);
    const v = v1.map((value, n) => value * cos(theta) + v2[n] * sin(theta));
    const fine = fineScales(coarse, row);
    const found = extract(
      v,
      dt,
      fine[largestAt(fine.map((scale) => transform(v, scale, centre, centre)[0]))],
      centre,
    );
    const P = (0.63 * found.pgvRatio + 0.777 * found.energyRatio - 1.208421) / 0.2462717;
    const V = (found.pgv - 11.58861) / 18.88015;
    const indicator = -7.817 - 0.5679 * P ** 2 - 0.1516 * V ** 2 - 3.0253 * P - 1.7396 * V - 2.7156 * P * V;
    const late =
      cumulativeEnergy(v)[cumulativeEnergy(found.pulse).findLastIndex((share) => share <= 0.05)] >= 0.17;
    const rank = candidates.length + 1;
    candidates.push({
      ...found,
      rank,
      angle: theta / RADIAN,
      indicator,
      late,
      isPulse: indicator > 0 && !late,
    });
    for (const values of power)
      for (let n = 0; n < v.length; n++) if (5 * abs(n - centre) < 2 * coarse[row]) values[n] = 0;
  }
  return candidates.find(({ isPulse }) => isPulse) ?? candidates[0];
}

export function answers() {
  const v = series(3000, (n) => pulseVelocity(0.01 * n));
  const one = baker2007(v, 0.01);
  const two = shahiBaker2014(
    [cos(30 * RADIAN), sin(30 * RADIAN)].map((share) => v.map((value) => share * value)),
    0.01,
  );
  return {
    'classifyPulse, baker-2007': {
      'Pulse period, s': one.pulsePeriod,
      'Residual over original PGV': one.pgvRatio,
      'Residual over original energy': one.energyRatio,
      '1 − indicator': 1 - one.indicator,
    },
    'classifyPulse, shahi-baker-2014-classification': {
      'Pulse period, s': two.pulsePeriod,
      'Azimuth, degrees': two.angle,
      Indicator: two.indicator,
    },
  };
}
