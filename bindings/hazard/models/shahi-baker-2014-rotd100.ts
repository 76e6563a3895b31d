import type { ModelInfo } from '../../common/model.js';
import { exp } from '../../kernel/math.js';
import { atPeriod } from '../directivity/model.js';
import { ranges } from './terms.js';

export const shahiBaker2014RotD100: ModelInfo = {
  id: 'shahi-baker-2014-rotd100',
  name: 'Shahi & Baker (2014)',
  purpose: 'ratio of RotD100 to RotD50',
  citation:
    'Shahi SK, Baker JW (2014). NGA-West2 models for ground motion directionality. Earthquake Spectra 30(3).',
  evidence: 'seen',
  evidenceNote: "As OpenSHA and Baker's Matlab both give it. The ratio's own scatter, 0.08, is left out.",
  ranges: ranges({ period: [0.01, 10] }),
};

const PERIODS = [
  0.01, 0.02, 0.03, 0.05, 0.075, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.75, 1, 1.5, 2, 3, 4, 5, 7.5, 10,
];
const LN_RATIO = [
  0.176, 0.175, 0.172, 0.171, 0.172, 0.172, 0.182, 0.187, 0.196, 0.198, 0.206, 0.206, 0.213, 0.216, 0.217,
  0.218, 0.221, 0.231, 0.235, 0.251, 0.258,
];

/** The median of RotD100 over RotD50. It must never multiply a pulse model's result, which is not RotD50. */
export const rotD100Ratio = (period: number): number => exp(atPeriod(PERIODS, LN_RATIO, period));
