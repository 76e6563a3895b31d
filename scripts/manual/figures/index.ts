import { directivityGeometry, directivityModels } from './directivity.js';
import { hysteresis } from './hysteresis.js';
import { idealisation } from './idealisation.js';
import { pulse } from './pulse.js';
import { riskIntegral } from './risk.js';

/** What draws each file of docs/figures/. */
export const FIGURES: Record<string, () => string> = {
  'directivity-geometry.svg': directivityGeometry,
  'directivity-models.svg': directivityModels,
  'pulse.svg': pulse,
  'idealisation.svg': idealisation,
  'hysteresis.svg': hysteresis,
  'risk-integral.svg': riskIntegral,
};
