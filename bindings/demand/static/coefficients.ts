// C2, C3 and the limit on dynamic instability.
import { log, pow, square } from '../../kernel/math.js';
import { betweenPeriods } from '../models/fema-356.js';
import { isBeyond } from '../models/fema-440.js';
import type { Performance } from './settings.js';

/** For degrading framing: the values at 0.1 s and at Ts. */
const FEMA_356_C2: Record<Performance, [number, number]> = {
  'immediate-occupancy': [1, 1],
  'life-safety': [1.3, 1.1],
  'collapse-prevention': [1.5, 1.2],
};

export function fema356C2(performance: Performance, period: number, cornerPeriod: number): number {
  return betweenPeriods(...FEMA_356_C2[performance], period, cornerPeriod);
}

export function asce41C2(strengthRatio: number, period: number): number {
  return isBeyond(period, 0.7) ? 1 : 1 + square((strengthRatio - 1) / period) / 800;
}

export function fema440C2(strengthRatio: number, period: number): number {
  return asce41C2(strengthRatio, Math.max(period, 0.2));
}

/** Capped by the linear procedure's value, where the stability coefficient is known. */
export function fema356C3(
  strengthRatio: number,
  period: number,
  hardening: number,
  stabilityCoefficient = Infinity,
): number {
  if (hardening >= -1e-9) return 1;
  const cap = 1 + (5 * Math.max(0, stabilityCoefficient - 0.1)) / period;
  return Math.min(cap, 1 - (hardening * pow(strengthRatio - 1, 1.5)) / period);
}

/** μmax. Both slopes are negative ratios of Ke, and `pDeltaSlope` is part of `slope`. */
export function largestStrengthRatio(
  ductility: number,
  period: number,
  slope: number,
  pDeltaSlope: number,
  nearField: boolean,
): number {
  const effective = pDeltaSlope + (nearField ? 0.8 : 0.2) * (slope - pDeltaSlope);
  return ductility + pow(-effective, -(1 + 0.15 * log(period))) / 4;
}
