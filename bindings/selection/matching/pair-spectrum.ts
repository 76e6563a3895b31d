// The one spectrum that stands for both components of a pair.
import { asJobs, type Plan } from '../../common/jobs/plan.js';
import { hypot } from '../../kernel/math.js';
import type { RecordPair } from '../../record/pair.js';
import type { PairMeasure } from '../suite/codes.js';
import { peakSpectrum } from './adjust.js';
import { meanSpectrum } from './grid.js';

export const componentSpectra = (pair: RecordPair, periods: readonly number[]): number[][] =>
  pair.map((record) => peakSpectrum([record], periods));

export function measurePair(pair: RecordPair, periods: readonly number[], measure: PairMeasure): number[] {
  if (measure === 'rotd100') return peakSpectrum(pair, periods);
  const [first, second] = componentSpectra(pair, periods);
  return measure === 'srss' ? first.map((sa, j) => hypot(sa, second[j])) : meanSpectrum([first, second]);
}

/** What the work on a pair grows with. */
export const pairLength = ([{ acceleration }]: RecordPair): number => acceleration.length;

export const PAIR_SPECTRUM = {
  kind: 'pairSpectrum',
  run: ({ pair, periods, measure }: { pair: RecordPair; periods: readonly number[]; measure: PairMeasure }) =>
    measurePair(pair, periods, measure),
};

export const measurePairs = (
  pairs: readonly RecordPair[],
  periods: readonly number[],
  measure: PairMeasure,
): Plan<number[][]> =>
  asJobs('Spectra of the suite', PAIR_SPECTRUM, pairs, (pair) => ({ pair, periods, measure }), pairLength);
