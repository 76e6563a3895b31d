// A curve and a weight can agree with their period and still both be in wrong units, so their sizes are checked too.
import { rounded } from '../../common/format.js';
import { warning, type Warning } from '../../common/warnings.js';

/** Strength over weight. Real structures lie between 0.02 and 2. */
const [LEAST_STRENGTH, MOST_STRENGTH] = [0.005, 5];
/** The farthest that a roof moves before it yields: this many m, or m for each second of a longer period. */
const FARTHEST = 1;

export const unitSlip = (kind: string, message: string): Warning =>
  warning('implausible-input', message, { kind });

function strengthWarnings(what: string, ratio: number, advice: string): Warning[] {
  return ratio < LEAST_STRENGTH || ratio > MOST_STRENGTH
    ? [unitSlip('strength', `${what} is ${rounded(ratio)} times the weight; 0.05 to 1 is usual. ${advice}`)]
    : [];
}

export function curveSlips(given: {
  period: number;
  weight: number;
  curve: readonly (readonly [number, number])[];
}): Warning[] {
  const { period, weight, curve } = given;
  const [end] = curve[curve.length - 1];
  const peak = curve.reduce((most, [, shear]) => Math.max(most, shear), 0);
  // The end alone proves nothing, since people extend a plateau so that no target can pass it.
  const atYield = (peak * curve[1][0]) / curve[1][1];
  const far = `the curve yields near a roof displacement of ${rounded(atYield)} m, and runs to ${rounded(end)} m. If it is in mm, cm or inches, give it in m or write its unit.`;
  return [
    ...(atYield > FARTHEST * Math.max(1, period) ? [unitSlip('displacement', far)] : []),
    ...strengthWarnings('the peak base shear', peak / weight, 'Check that both are in N.'),
  ];
}

export const oscillatorSlips = ({ yieldSa }: { yieldSa?: number }): Warning[] =>
  yieldSa === undefined ? [] : strengthWarnings('the yield strength', yieldSa, 'Check that yieldSa is in g.');
