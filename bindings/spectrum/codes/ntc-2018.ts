import * as z from 'zod';
import type { ModelInfo } from '../../common/model.js';
import { quantity } from '../../common/quantity.js';
import { pow } from '../../kernel/math.js';
import { dampingCorrection, dampingSchema, DEFAULT_DAMPING } from '../../structure/damping.js';
import { STANDARD_NOT_SEEN, type CodeCurve } from './curve.js';
import { fourBranchShape } from './eurocode-8.js';

export const ntc2018: ModelInfo = {
  id: 'ntc-2018',
  name: 'the elastic spectrum after NTC 2018',
  purpose: 'horizontal elastic design spectrum',
  citation:
    'Ministero delle Infrastrutture e dei Trasporti (2018). Norme tecniche per le costruzioni, §3.2.3.2.1.',
  evidence: 'checked',
  evidenceNote: `Reproduces norma-ntc; the limit of 4 s is unconfirmed. ${STANDARD_NOT_SEEN}`,
  ranges: { period: { label: 'Period', min: 0, max: 4, unit: 's' } },
};

/** Ss = most − slope·F0·ag, held from `least` to `cap`; and Cc = factor·Tc*^−power. */
const GROUNDS = {
  A: { most: 1, slope: 0, least: 1, cap: 1, factor: 1, power: 0 },
  B: { most: 1.4, slope: 0.4, least: 1, cap: 1.2, factor: 1.1, power: 0.2 },
  C: { most: 1.7, slope: 0.6, least: 1, cap: 1.5, factor: 1.05, power: 0.33 },
  D: { most: 2.4, slope: 1.5, least: 0.9, cap: 1.8, factor: 1.25, power: 0.5 },
  E: { most: 2, slope: 1.1, least: 1, cap: 1.6, factor: 1.15, power: 0.4 },
};

const TOPOGRAPHY = { T1: 1, T2: 1.2, T3: 1.2, T4: 1.4 };

export const ntc2018Schema = z.strictObject({
  type: z.literal('ntc-2018'),
  ag: quantity('g').positive().max(1).describe('The peak acceleration on level rock, g.'),
  f0: z.number().min(1).max(5).describe('F0, the largest amplification.'),
  tcStar: quantity('s').min(0.05).max(1).describe('Tc*, s.'),
  ground: z.enum(['A', 'B', 'C', 'D', 'E']),
  topography: z.enum(['T1', 'T2', 'T3', 'T4']).default('T1'),
  damping: dampingSchema.default(DEFAULT_DAMPING),
});

export function ntc2018Spectrum(spectrum: z.output<typeof ntc2018Schema>): CodeCurve {
  const { ag, f0, tcStar, ground, topography, damping } = spectrum;
  const { most, slope, least, cap, factor, power } = GROUNDS[ground];
  const soil = Math.min(cap, Math.max(least, most - slope * f0 * ag)) * TOPOGRAPHY[topography];
  const tc = factor * pow(tcStar, 1 - power);
  return {
    ...fourBranchShape(ag * soil, f0 * dampingCorrection(damping), [tc / 3, tc, 4 * ag + 1.6]),
    model: ntc2018,
    description: `${ntc2018.name} (ag = ${ag} g, F0 = ${f0}, Tc* = ${tcStar} s, ground ${ground}, ${topography})`,
  };
}
