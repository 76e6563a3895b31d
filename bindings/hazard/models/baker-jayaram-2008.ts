import type { ModelInfo } from '../../common/model.js';
import { cos, exp, log, sin } from '../../kernel/math.js';
import { ranges } from './terms.js';

export const bakerJayaram2008: ModelInfo = {
  id: 'baker-jayaram-2008',
  name: 'Baker & Jayaram (2008)',
  purpose: 'correlation between periods',
  citation:
    'Baker JW, Jayaram N (2008). Correlation of spectral acceleration values from NGA ground motion models. Earthquake Spectra 24(1).',
  evidence: 'checked',
  evidenceNote: "Reproduces the article's figure 4 and conditional spectra from pygmm.",
  ranges: ranges({ period: [0.01, 10] }),
};

/** The correlation of ε at two periods, s. */
export function periodCorrelation(first: number, second: number): number {
  const [a, b] = [Math.min(first, second), Math.max(first, second)];
  if (a === b) return 1;
  const c1 = 1 - sin(0.366 * log(b / Math.max(a, 0.109)));
  if (a > 0.109) return c1;
  const c2 = b < 0.2 ? 1 - (0.105 * (1 - 1 / (1 + exp(100 * b - 5))) * (b - a)) / (b - 0.0099) : 1;
  if (b <= 0.109) return c2;
  return Math.min(c2, c1 + 0.5 * (Math.sqrt(c1) - c1) * (1 + cos((Math.PI * a) / 0.109)));
}
