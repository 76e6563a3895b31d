import { percent } from '../../common/format.js';
import { warning, type Warning } from '../../common/warnings.js';
import { curveUpTo } from './idealisation.js';
import type { CapacityCurve } from './schema.js';

/** Less is the noise of a curve. */
const NOTICEABLE = 0.01;
/** Codes commonly take the loss of a fifth of the strength as the ultimate state. */
const GRAVE = 0.2;

/** The share of the greatest base shear so far that is gone at a displacement on the curve; 0 below 1 %. */
export function strengthLost(curve: CapacityCurve, displacement: number): number {
  const { shear } = curveUpTo(curve, Math.min(displacement, curve[curve.length - 1][0]));
  const peak = curve.reduce((most, [at, own]) => (at < displacement ? Math.max(most, own) : most), shear);
  return shear < (1 - NOTICEABLE) * peak ? 1 - shear / peak : 0;
}

export function descentWarnings(lost: number): Warning[] {
  const message = `the target lies on the descending branch of the capacity curve, where ${percent(lost)} of the peak strength is gone. A static procedure is unreliable there.`;
  const severity = lost >= GRAVE ? 'critical' : 'caution';
  return lost > 0 ? [warning('softening-structure', message, { kind: 'descending-branch', severity })] : [];
}
