/**
 * Standard gravity, m/s².
 *
 * @category Core
 * @example
 * ```js
 * import { GRAVITY } from 'nearfault';
 *
 * console.log(0.3 * GRAVITY); // 0.3 g in m/s²
 * ```
 */
export const GRAVITY = 9.80665;

/** The size of each acceleration unit, in g. */
export const ACCELERATION_UNITS = {
  g: 1,
  'm/s2': 1 / GRAVITY,
  'cm/s2': 0.01 / GRAVITY,
  'mm/s2': 0.001 / GRAVITY,
  'in/s2': 0.0254 / GRAVITY,
  'ft/s2': 0.3048 / GRAVITY,
} as const;

/** A unit in which a file may give accelerations. The library itself works in g. */
export type AccelerationUnit = keyof typeof ACCELERATION_UNITS;

/** The displacement, m, of an oscillator of this period, s, at a pseudo-acceleration, g. */
export function spectralDisplacement(sa: number, period: number): number {
  return (sa * GRAVITY * period * period) / (4 * Math.PI * Math.PI);
}
