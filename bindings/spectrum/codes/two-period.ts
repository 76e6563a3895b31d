// The shape and the site factors that ASCE 7-16 and TBDY 2018 have in common.
import { rounded } from '../../common/format.js';
import { warning } from '../../common/warnings.js';
import { interpolate } from '../../numerics/interpolate.js';
import type { CodeCurve } from './curve.js';

/** The plateau and the ordinate at 1 s in g, and TL in s. */
export function twoPeriodShape(
  short: number,
  oneSecond: number,
  tl: number,
): Omit<CodeCurve, 'model' | 'description'> {
  const plateau = Math.max(short, oneSecond);
  const ts = oneSecond / plateau;
  const t0 = 0.2 * ts;
  const raised = `The spectrum's plateau of ${rounded(short)} g is below its ordinate at 1 s, and is raised to that, ${rounded(oneSecond)} g, as the USGS does.`;
  return {
    cornerPeriod: ts,
    corners: [t0, ts, tl],
    sa: (period) =>
      period < t0
        ? plateau * (0.4 + (0.6 * period) / t0)
        : plateau * Math.min(1, ts / period) * Math.min(1, tl / period),
    warnings:
      oneSecond > short ? [warning('held-at-limit', raised, { kind: 'plateau', severity: 'caution' })] : [],
  };
}

/** Fa or Fv at six mapped values. */
export type FactorRow = readonly number[];

const MAPPED_SS = [0.25, 0.5, 0.75, 1, 1.25, 1.5];
const MAPPED_S1 = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6];

export const constantFactor = (factor: number): FactorRow => MAPPED_SS.map(() => factor);

/** Fa, then Fv. The two codes differ only on the softest ground. */
export const SITE_FACTORS = {
  A: [constantFactor(0.8), constantFactor(0.8)],
  B: [constantFactor(0.9), constantFactor(0.8)],
  C: [
    [1.3, 1.3, 1.2, 1.2, 1.2, 1.2],
    [1.5, 1.5, 1.5, 1.5, 1.5, 1.4],
  ],
  D: [
    [1.6, 1.4, 1.2, 1.1, 1, 1],
    [2.4, 2.2, 2, 1.9, 1.8, 1.7],
  ],
} as const;

export function siteFactors(
  [fa, fv]: readonly [FactorRow, FactorRow],
  ss: number,
  s1: number,
): { fa: number; fv: number } {
  return { fa: interpolate(MAPPED_SS, fa, ss), fv: interpolate(MAPPED_S1, fv, s1) };
}
