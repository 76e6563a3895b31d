import type { ModelInfo } from '../../common/model.js';
import type { Lognormal } from '../ground-motion.js';

export interface RuptureScaling extends ModelInfo {
  /** The distribution of rupture length, km. */
  length(magnitude: number): Lognormal;
}

export const wellsCoppersmith1994: RuptureScaling = {
  id: 'wells-coppersmith-1994',
  name: 'Wells & Coppersmith (1994)',
  purpose: 'rupture size',
  citation:
    'Wells DL, Coppersmith KJ (1994). New empirical relationships among magnitude, rupture length, rupture width, rupture area, and surface displacement. Bulletin of the Seismological Society of America 84(4).',
  evidence: 'seen',
  evidenceNote: 'Table 2A as public implementations give it.',
  ranges: {},
  // Subsurface length of strike-slip ruptures.
  length: (magnitude) => ({ lnMedian: Math.LN10 * (-2.57 + 0.62 * magnitude), sigma: Math.LN10 * 0.15 }),
};
