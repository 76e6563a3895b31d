import * as z from 'zod';
import { rounded } from '../../common/format.js';
import type { ModelInfo } from '../../common/model.js';
import { quantity } from '../../common/quantity.js';
import { STANDARD_NOT_SEEN, type CodeCurve } from './curve.js';
import { SITE_FACTORS, siteFactors, twoPeriodShape } from './two-period.js';

export const tbdy2018: ModelInfo = {
  id: 'tbdy-2018',
  name: 'the elastic spectrum after TBDY 2018',
  purpose: 'horizontal elastic design spectrum',
  citation: 'AFAD (2018). Türkiye Bina Deprem Yönetmeliği. Ankara.',
  evidence: 'checked',
  evidenceNote: `Reproduces EzGM. ${STANDARD_NOT_SEEN}`,
  ranges: {},
};

const TL = 6;

const GROUNDS = {
  ZA: SITE_FACTORS.A,
  ZB: SITE_FACTORS.B,
  ZC: SITE_FACTORS.C,
  ZD: SITE_FACTORS.D,
  ZE: [
    [2.4, 1.7, 1.3, 1.1, 0.9, 0.8],
    [4.2, 3.3, 2.8, 2.4, 2.2, 2],
  ],
} as const;

export const tbdy2018Schema = z.strictObject({
  type: z.literal('tbdy-2018'),
  ss: quantity('g').positive().max(10).describe('The mapped ordinate at short periods, g.'),
  s1: quantity('g').positive().max(10).describe('The mapped ordinate at 1 s, g.'),
  ground: z.enum(['ZA', 'ZB', 'ZC', 'ZD', 'ZE']),
});

export function tbdy2018Spectrum({ ss, s1, ground }: z.output<typeof tbdy2018Schema>): CodeCurve {
  const { fa, fv } = siteFactors(GROUNDS[ground], ss, s1);
  return {
    ...twoPeriodShape(fa * ss, fv * s1, TL),
    model: tbdy2018,
    description: `${tbdy2018.name} (ground ${ground}, SDS = ${rounded(fa * ss, 4)} g, SD1 = ${rounded(fv * s1, 4)} g)`,
  };
}
