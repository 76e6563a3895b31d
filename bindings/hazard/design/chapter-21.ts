// The tables and rules of ASCE 7 chapter 21, as the USGS, OpenQuake and OpenSHA have them.
import { assumption, warning, type Warning } from '../../common/warnings.js';
import { interpolate } from '../../numerics/interpolate.js';
import { mappedFactors, MCE_OVER_DESIGN } from '../../spectrum/codes/asce-7.js';
import { twoPeriodShape } from '../../spectrum/codes/two-period.js';
import { spectrumCurve, type ResolvedDesignSpectrum } from '../../spectrum/design-spectrum.js';

export type Edition = 'asce-7-16' | 'asce-7-22';

/** Turns a geometric mean or RotD50 into the maximum direction. */
export const maximumDirectionFactor = (code: Edition, period: number): number =>
  code === 'asce-7-16'
    ? interpolate([0.2, 1, 5], [1.1, 1.3, 1.5], period)
    : interpolate([0.2, 1, 10], [1.2, 1.25, 1.3], period);

/** The period in s, then the lower limit of the deterministic spectrum in g for each class of 7-22. */
const LOWER_LIMITS = [
  [0, 0.5, 0.57, 0.66, 0.73, 0.74, 0.69, 0.61, 0.55],
  [0.01, 0.5, 0.57, 0.66, 0.73, 0.75, 0.7, 0.62, 0.55],
  [0.02, 0.52, 0.58, 0.68, 0.74, 0.75, 0.7, 0.62, 0.55],
  [0.03, 0.6, 0.66, 0.75, 0.79, 0.78, 0.7, 0.62, 0.55],
  [0.05, 0.81, 0.89, 0.95, 0.96, 0.89, 0.76, 0.62, 0.55],
  [0.075, 1.04, 1.14, 1.21, 1.19, 1.08, 0.9, 0.71, 0.62],
  [0.1, 1.12, 1.25, 1.37, 1.37, 1.24, 1.04, 0.82, 0.72],
  [0.15, 1.12, 1.29, 1.53, 1.61, 1.5, 1.27, 1, 0.87],
  [0.2, 1.01, 1.19, 1.5, 1.71, 1.66, 1.44, 1.15, 1.01],
  [0.25, 0.9, 1.07, 1.4, 1.71, 1.77, 1.58, 1.3, 1.15],
  [0.3, 0.81, 0.98, 1.3, 1.66, 1.83, 1.71, 1.44, 1.3],
  [0.4, 0.69, 0.83, 1.14, 1.53, 1.82, 1.8, 1.61, 1.48],
  [0.5, 0.6, 0.72, 1.01, 1.38, 1.73, 1.8, 1.68, 1.6],
  [0.75, 0.46, 0.54, 0.76, 1.07, 1.41, 1.57, 1.6, 1.59],
  [1, 0.37, 0.42, 0.6, 0.86, 1.17, 1.39, 1.51, 1.58],
  [1.5, 0.26, 0.29, 0.41, 0.6, 0.84, 1.09, 1.35, 1.54],
  [2, 0.21, 0.23, 0.31, 0.45, 0.64, 0.88, 1.19, 1.46],
  [3, 0.15, 0.17, 0.21, 0.31, 0.45, 0.63, 0.89, 1.11],
  [4, 0.12, 0.13, 0.16, 0.24, 0.34, 0.47, 0.66, 0.81],
  [5, 0.1, 0.11, 0.13, 0.19, 0.26, 0.36, 0.49, 0.61],
  [7.5, 0.063, 0.068, 0.08, 0.11, 0.15, 0.19, 0.26, 0.31],
  [10, 0.042, 0.045, 0.052, 0.069, 0.089, 0.11, 0.14, 0.17],
];

export const LISTED_PERIODS = LOWER_LIMITS.map(([period]) => period);

/** Each class, and the Vs30 that it lies above, m/s. */
const CLASSES = {
  'asce-7-16': { A: 1500, B: 760, C: 365.76, D: 182.88, E: 0 },
  'asce-7-22': { A: 1500, B: 914, BC: 640, C: 442, CD: 305, D: 213, DE: 152, E: 0 },
};

/** Fa and Fv of the lower limit, for each class of 7-16. */
const LIMIT_FACTORS = [
  [0.8, 0.8],
  [0.9, 0.8],
  [1.2, 1.4],
  [1, 2.5],
  [1, 4],
];

const classIndex = (code: Edition, vs30: number): number =>
  Object.values(CLASSES[code]).findIndex((least) => vs30 > least);

export const siteClass = (code: Edition, vs30: number): string =>
  Object.keys(CLASSES[code])[classIndex(code, vs30)];

/** The plateau of the lower limit of 7-16, 1.5·Fa, g. */
export const limitPlateau = (vs30: number): number => 1.5 * LIMIT_FACTORS[classIndex('asce-7-16', vs30)][0];

/** g. Without a `tl`, that of 7-16 falls as 1/T throughout. */
export function lowerLimit(code: Edition, vs30: number, period: number, tl = Infinity): number {
  const index = classIndex(code, vs30);
  if (code === 'asce-7-22')
    return interpolate(
      LISTED_PERIODS,
      LOWER_LIMITS.map((row) => row[index + 1]),
      period,
    );
  const [plateau, oneSecond] = [limitPlateau(vs30), 0.6 * LIMIT_FACTORS[index][1]];
  // On class E the shape's plateau lies below its ordinate at 1 s, and stays there.
  const ts = oneSecond / plateau;
  return plateau * Math.min(0.4 + (3 * period) / ts, 1, (ts / period) * Math.min(1, tl / period));
}

const FLOOR_SHARE = 0.8;

const unconfirmed = (what: string): Warning =>
  warning('unconfirmed-model', `${what} is unconfirmed: it was seen in no source.`);

/** 80 % of the mapped MCE_R, in g; null without one. A table is taken to be MCE_R. */
export function mappedFloor(
  code: Edition,
  mapped: ResolvedDesignSpectrum | undefined,
  periods: readonly number[],
): { floor: number[] | null; warnings: Warning[] } {
  if (!mapped) {
    const message =
      'No mapped spectrum is given, so the floor of 80 % of it is not applied, and MCE_R may be too low. Give mce.mapped.';
    return { floor: null, warnings: [assumption('no-floor', message, 'critical')] };
  }
  const warnings =
    code === 'asce-7-22'
      ? [unconfirmed('The floor of ASCE 7-22, 80 % of the USGS multi-period spectrum,')]
      : [];
  const floor = (sa: (period: number) => number): number[] =>
    periods.map((period) => FLOOR_SHARE * sa(period));
  if (mapped.type !== 'asce-7-16') {
    const curve = spectrumCurve(
      mapped.type === 'asce-7-22' || mapped.type === 'asce-7-two-period'
        ? { ...mapped, level: 'mce' }
        : mapped,
    );
    return {
      floor: floor(curve.sa),
      warnings: [...warnings, ...curve.check(periods[0], periods[periods.length - 1])],
    };
  }
  // §21.3 has factors of its own for the sites that §11.4.8 sends to a study.
  const { ss, s1, ground, tl } = mapped;
  let { fa, fv } = mappedFactors(mapped);
  if (ground.startsWith('D')) fv = s1 >= 0.2 ? 2.5 : 2.4;
  if (ground === 'E') [fa, fv] = [ss >= 1 ? 1 : fa, s1 > 0.1 ? 4 : fv];
  if (ground === 'E' || (ground.startsWith('D') && s1 < 0.2))
    warnings.push(unconfirmed(`The floor's site factors, Fa = ${fa} and Fv = ${fv}, follow a rule that`));
  const shape = twoPeriodShape(fa * ss, fv * s1, tl);
  return { floor: floor(shape.sa), warnings: [...warnings, ...shape.warnings] };
}

/** What sets MCE_R at one period. */
export type MceGovernor = 'probabilistic' | 'deterministic' | 'lower-limit' | 'floor';

/** The lesser of the probabilistic and the deterministic value, where the second has a lower limit and both have a floor. */
export function governing(
  riskTargeted: number,
  deterministic: number | undefined,
  limit: number,
  floor = 0,
): { sa: number; governs: MceGovernor } {
  const cap = deterministic === undefined ? Infinity : Math.max(deterministic, limit);
  const sa = Math.min(riskTargeted, cap);
  if (floor > sa) return { sa: floor, governs: 'floor' };
  return {
    sa,
    governs: riskTargeted <= cap ? 'probabilistic' : cap === deterministic ? 'deterministic' : 'lower-limit',
  };
}

/** The design parameters of §21.4, g. */
export interface DesignParameters {
  sds: number;
  sd1: number;
  sms: number;
  sm1: number;
}

/** Null unless the periods reach from 0.2 s to 2 s on a stiff site, and to 5 s on any other. */
export function designParameters(
  code: Edition,
  vs30: number,
  periods: readonly number[],
  mce: readonly number[],
): DesignParameters | null {
  const longest = vs30 > CLASSES[code].C ? 2 : 5;
  if (periods[0] > 0.2 || periods[periods.length - 1] < longest) return null;
  const largest = (from: number, to: number, value: (period: number, sa: number) => number): number =>
    Math.max(...periods.map((period, j) => (period >= from && period <= to ? value(period, mce[j]) : 0)));
  const sms = 0.9 * largest(0.2, 5, (_, sa) => sa);
  const velocity = largest(1, longest, (period, sa) => period * sa);
  const sm1 = code === 'asce-7-16' ? velocity : Math.max(0.9 * velocity, interpolate(periods, mce, 1));
  return { sds: sms / MCE_OVER_DESIGN, sd1: sm1 / MCE_OVER_DESIGN, sms, sm1 };
}
