import type { ModelInfo } from '../common/model.js';
import { exp } from '../kernel/math.js';
import { strongestWavelet } from '../kernel/wavelet.js';
import { peakOf } from '../numerics/statistics.js';
import type { Accelerogram } from '../record/record.js';
import type { PulseClassification } from './classification.js';
import {
  arrival,
  coarseScales,
  extract,
  fineScales,
  periodOf,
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
  const inMetres = (trace: Float64Array): Float64Array => trace.map((value) => value / 100);
  const common = { name, method: 'baker-2007', azimuth: record.azimuth ?? null } as const;
  if (peakOf(velocity) < 1e-100) {
    const nothing = {
      isPulse: false,
      pulsePeriod: null,
      indicator: null,
      pgv: 0,
      late: false,
      pulseTime: null,
    };
    return {
      ...common,
      ...nothing,
      pgvRatio: 1,
      energyRatio: 1,
      traces: { dt, velocity, pulse: velocity.slice() },
      warnings: [],
    };
  }

  const wavelet = strongestWavelet(velocity, fineScales(coarse, strongestWavelet(velocity, coarse).scale));
  const { pulse, centre, pgv, pgvRatio, energyRatio } = extract(velocity, wavelet);
  const indicator = 1 / (1 + exp(-23.297 + 14.579 * pgvRatio + 20.477 * energyRatio));
  const late = arrival(velocity, 0.2) < arrival(pulse, 0.1);
  return {
    ...common,
    isPulse: indicator > 0.85 && pgv > 30 && !late,
    pulsePeriod: periodOf(wavelet.scale, dt),
    indicator,
    pgv: pgv / 100,
    late,
    pgvRatio,
    energyRatio,
    pulseTime: centre * dt,
    traces: { dt, velocity: inMetres(velocity), pulse: inMetres(pulse) },
    warnings: searchLimitWarnings(name, dt, coarse, wavelet.scale),
  };
}
