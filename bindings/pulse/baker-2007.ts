import type { ModelInfo } from '../common/model.js';
import { warning } from '../common/warnings.js';
import { exp } from '../kernel/math.js';
import { strongestWavelet } from '../kernel/wavelet.js';
import { identify, isVertical, orientationWarnings } from '../record/identity.js';
import type { Accelerogram } from '../record/record.js';
import type { PulseClassification } from './classification.js';
import {
  arrival,
  coarseScales,
  extract,
  fineScales,
  isStill,
  extractionInSi,
  stillMotion,
  runningVelocity,
  searchLimitWarnings,
} from './wavelet.js';

export const baker2007: ModelInfo = {
  id: 'baker-2007',
  name: 'Baker (2007)',
  purpose: 'pulse classification of one component',
  citation:
    'Baker JW (2007). Quantitative classification of near-fault ground motions using wavelet analysis. Bulletin of the Seismological Society of America 97(5).',
  evidence: 'seen',
  evidenceNote: "Follows the author's published program.",
  ranges: { pulsePeriod: { label: 'Pulse period', min: 0.25, max: 15, unit: 's' } },
};

export function classifyByBaker2007(record: Accelerogram): PulseClassification {
  const { name, dt } = record;
  const coarse = coarseScales(record);
  const velocity = runningVelocity(record);
  const common = {
    name,
    method: 'baker-2007',
    azimuth: identify(record).azimuth ?? null,
    angle: null,
  } as const;
  if (isStill(velocity)) return { ...common, ...stillMotion(velocity, dt), warnings: [] };

  const extraction = extract(
    velocity,
    strongestWavelet(velocity, fineScales(coarse, strongestWavelet(velocity, coarse).scale)),
  );
  const { pulse, scale, pgv, pgvRatio, energyRatio } = extraction;
  const indicator = 1 / (1 + exp(-23.297 + 14.579 * pgvRatio + 20.477 * energyRatio));
  const late = arrival(velocity, 0.2) < arrival(pulse, 0.1);
  const isPulse = indicator > 0.85 && pgv > 30 && !late;
  const misplaced = isVertical(record)
    ? [
        warning(
          'outside-model-range',
          `${name} is a vertical component; the classification is for horizontal ones.`,
        ),
      ]
    : orientationWarnings([record]);
  return {
    ...common,
    isPulse,
    indicator,
    late,
    ...extractionInSi(extraction, dt),
    warnings: [...misplaced, ...searchLimitWarnings(name, dt, coarse, scale)],
  };
}
