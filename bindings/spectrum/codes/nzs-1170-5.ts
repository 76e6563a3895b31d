import * as z from 'zod';
import { rounded } from '../../common/format.js';
import type { ModelInfo } from '../../common/model.js';
import { quantity } from '../../common/quantity.js';
import { rule } from '../../common/validate.js';
import { warning } from '../../common/warnings.js';
import { pow } from '../../kernel/math.js';
import { interpolate } from '../../numerics/interpolate.js';
import { STANDARD_NOT_SEEN, type CodeCurve } from './curve.js';

export const nzs1170: ModelInfo = {
  id: 'nzs-1170.5',
  name: 'the elastic site spectrum after NZS 1170.5',
  purpose: 'horizontal elastic design spectrum, with its near-fault factor',
  citation:
    'Standards New Zealand (2004). Structural design actions, Part 5: Earthquake actions. NZS 1170.5:2004.',
  evidence: 'checked',
  evidenceNote: `Reproduces gmhazard and eqsig. ${STANDARD_NOT_SEEN}`,
  ranges: {},
};

/** Ch for modal and history analysis: `start` at T = 0, `plateau` up to `end`, `falling`·(`pivot`/T)^0.75, then `velocity`/T. */
const ROCK = { start: 1, plateau: 2.35, end: 0.3, falling: 1.6, pivot: 0.5, velocity: 1.05 };
const GROUNDS = {
  A: ROCK,
  B: ROCK,
  C: { start: 1.33, plateau: 2.93, end: 0.3, falling: 2, pivot: 0.5, velocity: 1.32 },
  D: { start: 1.12, plateau: 3, end: 0.56, falling: 2.4, pivot: 0.75, velocity: 2.14 },
  E: { start: 1.12, plateau: 3, end: 1, falling: 3, pivot: 1, velocity: 3.32 },
};

const RETURN_PERIODS = [20, 25, 50, 100, 250, 500, 1000, 2000, 2500];
const RETURN_FACTORS = [0.2, 0.25, 0.35, 0.5, 0.75, 1, 1.3, 1.7, 1.8];
const NEAR_FAULT = { periods: [1.5, 2, 3, 4, 5], most: [1, 1.12, 1.36, 1.6, 1.72] };
const LARGEST_ZR = 0.7;

export const nzs1170Schema = z.strictObject({
  type: z.literal('nzs-1170.5'),
  z: z.number().positive().max(1).describe('The hazard factor Z.'),
  returnPeriod: quantity('yr')
    .check(
      rule((years) =>
        RETURN_PERIODS.includes(years)
          ? undefined
          : `expected one of ${RETURN_PERIODS.join(', ')}, found ${years}`,
      ),
    )
    .describe('Years: 20, 25, 50, 100, 250, 500, 1000, 2000 or 2500.'),
  distance: quantity('km').min(0).describe('To the nearest major fault that the standard lists, km.'),
  ground: z.enum(['A', 'B', 'C', 'D', 'E']),
});

export function nzs1170Spectrum(spectrum: z.output<typeof nzs1170Schema>): CodeCurve {
  const { z: zone, returnPeriod, distance, ground } = spectrum;
  const { start, plateau, end, falling, pivot, velocity } = GROUNDS[ground];
  const shape = (period: number): number => {
    if (period < end) return interpolate([0, 0.1], [start, plateau], period);
    return period <= 1.5
      ? falling * pow(pivot / period, 0.75)
      : (velocity / period) * Math.min(1, 3 / period);
  };
  const nearness = returnPeriod > 250 ? interpolate([2, 20], [1, 0], distance) : 0;
  const nearFault = (period: number): number =>
    1 + nearness * (interpolate(NEAR_FAULT.periods, NEAR_FAULT.most, period) - 1);
  const zr = zone * RETURN_FACTORS[RETURN_PERIODS.indexOf(returnPeriod)];
  const held = `Z·R = ${rounded(zr)} is held at ${LARGEST_ZR}, after NZS 1170.5.`;
  return {
    model: nzs1170,
    description: `${nzs1170.name} (Z = ${zone}, ${returnPeriod} years, ground ${ground}, ${distance} km from a major fault)`,
    cornerPeriod: end,
    corners: [0.1, end, ...NEAR_FAULT.periods],
    sa: (period) => shape(period) * Math.min(zr, LARGEST_ZR) * nearFault(period),
    warnings: zr > LARGEST_ZR ? [warning('held-at-limit', held, { kind: 'hazard-factor' })] : [],
  };
}
