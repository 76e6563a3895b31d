import * as z from 'zod';
import type { ModelInfo } from '../../common/model.js';
import { quantity } from '../../common/quantity.js';
import { dampingCorrection } from '../../structure/damping.js';
import type { CodeCurve } from './curve.js';

export const eurocode8: ModelInfo = {
  id: 'ec8',
  name: 'the elastic spectrum after Eurocode 8',
  purpose: 'horizontal elastic design spectrum',
  citation:
    'CEN (2004). Eurocode 8: Design of structures for earthquake resistance, Part 1. EN 1998-1, Brussels.',
  evidence: 'seen',
  evidenceNote:
    'The recommended values, as a public implementation has them; the standard itself was not consulted.',
  ranges: { period: { label: 'Period', min: 0, max: 4, unit: 's' } },
};

/** S, TB, TC and TD, for spectra of type 1 (Table 3.2) and type 2 (Table 3.3). */
const PARAMETERS = {
  A: [
    [1, 0.15, 0.4, 2],
    [1, 0.05, 0.25, 1.2],
  ],
  B: [
    [1.2, 0.15, 0.5, 2],
    [1.35, 0.05, 0.25, 1.2],
  ],
  C: [
    [1.15, 0.2, 0.6, 2],
    [1.5, 0.1, 0.25, 1.2],
  ],
  D: [
    [1.35, 0.2, 0.8, 2],
    [1.8, 0.1, 0.3, 1.2],
  ],
  E: [
    [1.4, 0.15, 0.5, 2],
    [1.6, 0.05, 0.25, 1.2],
  ],
};

export const eurocode8Schema = z.strictObject({
  type: z.enum(['ec8-type-1', 'ec8-type-2']),
  ground: z.enum(['A', 'B', 'C', 'D', 'E']),
  ag: quantity('g').positive().max(2).describe('The design ground acceleration on rock, g.'),
  damping: quantity('ratio').min(0).max(0.99).default(0.05),
});

/** From the ground's peak in g, up to `amplification` times it at TB, level to TC, then as 1/T to TD and 1/T² beyond. */
export function fourBranchShape(
  peak: number,
  amplification: number,
  [tb, tc, td]: readonly number[],
): Omit<CodeCurve, 'model' | 'description'> {
  const shape = (period: number): number =>
    period <= tb
      ? 1 + (period / tb) * (amplification - 1)
      : amplification * Math.min(1, tc / period) * Math.min(1, td / period);
  return { cornerPeriod: tc, corners: [tb, tc, td], sa: (period) => peak * shape(period), warnings: [] };
}

export function eurocode8Spectrum({
  type,
  ground,
  ag,
  damping,
}: z.output<typeof eurocode8Schema>): CodeCurve {
  const kind = type === 'ec8-type-1' ? 1 : 2;
  const [soil, ...corners] = PARAMETERS[ground][kind - 1];
  return {
    ...fourBranchShape(ag * soil, 2.5 * dampingCorrection(damping), corners),
    model: eurocode8,
    description: `${eurocode8.name} (type ${kind}, ground ${ground}, ag = ${ag} g)`,
  };
}
