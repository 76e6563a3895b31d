// What IDA and stripes shake. They see only this interface.
import { NearfaultError } from '../common/errors.js';
import { spectralDisplacement } from '../common/units.js';
import type { Accelerogram } from '../record/record.js';
import {
  collapseDisplacementOf,
  DEFAULT_DAMPING,
  yieldDisplacementOf,
  type ResolvedOscillator,
} from '../structure/oscillator.js';
import { elasticPeaks, runOscillators } from '../structure/response.js';
import type { IdaResponse, TraceHints } from './trace.js';

export interface Subject extends TraceHints {
  /** The period at which Sa measures intensity, s. */
  period: number;
  respond(record: Accelerogram, scale: number): IdaResponse;
}

/** The demand is `c0` times the peak displacement, m. */
export function oscillatorSubject(oscillator: ResolvedOscillator, c0 = 1): Subject {
  const yields = yieldDisplacementOf(oscillator) !== undefined;
  const collapseDemand = c0 * collapseDisplacementOf(oscillator);
  return {
    period: oscillator.period,
    elasticSa: yields ? (oscillator.yieldSa ?? 0) / 2 : 0.05,
    collapseDemand: Number.isFinite(collapseDemand) ? collapseDemand : undefined,
    respond(record, scale) {
      const [{ status, peakDisplacement }] = runOscillators(record, [{ oscillator, scale, peakOnly: true }]);
      return { status, demand: c0 * peakDisplacement };
    },
  };
}

/** The response to a record scaled to any Sa, at 5 % damping. */
export function scaledResponse(subject: Subject, record: Accelerogram): (sa: number) => IdaResponse {
  const [peak] = elasticPeaks(record, [{ period: subject.period, damping: DEFAULT_DAMPING }]);
  if (peak < 1e-100)
    throw new NearfaultError('invalid-record', `${record.name}: expected some motion, found only zeros`);
  return (sa) => subject.respond(record, spectralDisplacement(sa, subject.period) / peak);
}
