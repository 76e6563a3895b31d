import type { ModelInfo } from '../../common/model.js';
import type { Mechanism } from '../sources/mechanism.js';

/** log10 size = a + b · magnitude, with a scatter `sigma` in log10. */
export interface SizeRelation {
  a: number;
  b: number;
  sigma: number;
}

/** Subsurface length and width in km, and area in km². */
export const wellsCoppersmith1994: ModelInfo &
  Record<Mechanism, Record<'length' | 'width' | 'area', SizeRelation>> = {
  id: 'wells-coppersmith-1994',
  name: 'Wells & Coppersmith (1994)',
  purpose: 'rupture size',
  citation:
    'Wells DL, Coppersmith KJ (1994). New empirical relationships among magnitude, rupture length, rupture width, rupture area, and surface displacement. Bulletin of the Seismological Society of America 84(4).',
  evidence: 'seen',
  evidenceNote: 'Table 2A as public implementations give it.',
  ranges: {},
  // Table 2A.
  'strike-slip': {
    length: { a: -2.57, b: 0.62, sigma: 0.15 },
    width: { a: -0.76, b: 0.27, sigma: 0.14 },
    area: { a: -3.42, b: 0.9, sigma: 0.22 },
  },
  reverse: {
    length: { a: -2.42, b: 0.58, sigma: 0.16 },
    width: { a: -1.61, b: 0.41, sigma: 0.15 },
    area: { a: -3.99, b: 0.98, sigma: 0.26 },
  },
  normal: {
    length: { a: -1.88, b: 0.5, sigma: 0.17 },
    width: { a: -1.14, b: 0.35, sigma: 0.12 },
    area: { a: -2.87, b: 0.82, sigma: 0.22 },
  },
};

/** Source models class rakes at 45°, where the ground-motion models do so at 30°. */
export const isAlongStrike = (rake: number): boolean => Math.abs(rake) <= 45 || Math.abs(rake) >= 135;

export function medianAreaRelation(rake: number): Pick<SizeRelation, 'a' | 'b'> {
  const { a, b } =
    wellsCoppersmith1994[isAlongStrike(rake) ? 'strike-slip' : rake > 0 ? 'reverse' : 'normal'].area;
  return { a, b };
}
