// Pieces that several models share.
import type { ValidityRange } from '../../common/model.js';
import { exp, hypot, pow, square } from '../../kernel/math.js';
import type { GroundMotion } from '../ground-motion.js';

export const RADIANS = Math.PI / 180;

export const positive = (x: number): number => Math.max(x, 0);
/** x limited to [0, 1]. */
export const ramp = (x: number): number => Math.min(Math.max(x, 0), 1);
export const blend = (from: number, to: number, x: number): number => from + (to - from) * ramp(x);

export function cosh(x: number): number {
  const growth = exp(x);
  return (growth + 1 / growth) / 2;
}

export function motion(lnMedian: number, tau: number, phi: number): GroundMotion {
  return { lnMedian, sigma: hypot(tau, phi), tau, phi };
}

/** The mean depth to 1 km/s in California, m. The default constants are those of Chiou & Youngs (2014). */
export function meanBasinDepth(vs30: number, corner = 570.94, power = 7.15): number {
  const fourth = (x: number): number => square(square(x));
  return pow((fourth(vs30) + fourth(corner)) / (fourth(1360) + fourth(corner)), -power / 4);
}

const LABELS = {
  magnitude: { label: 'Magnitude' },
  rjb: { label: 'Distance', unit: 'km' },
  rrup: { label: 'Rupture distance', unit: 'km' },
  vs30: { label: 'Vs30', unit: 'm/s' },
  period: { label: 'Period', unit: 's' },
};

export function ranges(
  limits: Partial<Record<keyof typeof LABELS, [number, number]>>,
): Record<string, ValidityRange> {
  return Object.fromEntries(
    Object.entries(limits).map(([key, [min, max]]) => [
      key,
      { ...LABELS[key as keyof typeof LABELS], min, max },
    ]),
  );
}
