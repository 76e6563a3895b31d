// The mean of a suite matched to a target. Each record keeps its own peaks and troughs, and so the suite its scatter.
import { pow } from '../../kernel/math.js';
import { sum } from '../../numerics/statistics.js';
import type { RecordPair } from '../../record/pair.js';
import { adjust, eachComponent, peakSpectrum, withFineStep } from './adjust.js';
import { checkingPeriods, matchingPeriods, meanSpectrum, withStrays, type PeriodRange } from './grid.js';
import { largestChange, type Target } from './one-motion.js';

const GENTLE = { tolerance: 0.01, iterations: 8, longFrom: 8 };
/** The mean's highest ratio to the target over its lowest, at which to stop. */
const BAND = 1.024;
/** After the first few passes, the periods between those matched that stray most join them. */
const [PLAIN_PASSES, MOST_PASSES] = [2, 8];
/** The most that a pass may multiply or divide a spectrum by. */
const LARGEST_CHANGE = 2;

export interface Seed {
  pair: RecordPair;
  /** Whether a result is still of its kind: with the same pulse, or without any. */
  accepts: (result: RecordPair) => boolean;
}

/** RotD100, or else the mean of the two components' spectra. */
export const pairSpectrum = (pair: RecordPair, periods: readonly number[], together: boolean): number[] =>
  together
    ? peakSpectrum(pair, periods)
    : meanSpectrum(pair.map((record) => peakSpectrum([record], periods)));

function multiplySpectrum(
  pair: RecordPair,
  periods: readonly number[],
  factors: readonly number[],
  together: boolean,
): RecordPair {
  const targets = (spectrum: number[]): number[] => spectrum.map((sa, j) => sa * factors[j]);
  if (together) return adjust(pair, periods, targets(peakSpectrum(pair, periods)), GENTLE).recording;
  return eachComponent(
    pair,
    (record) => adjust([record], periods, targets(peakSpectrum([record], periods)), GENTLE).recording[0],
  );
}

/** A pair that would lose its pulse, or gain one, takes a part of the change or none, and is then frozen: the others make up for it. */
export function matchMean(
  seeds: readonly Seed[],
  range: PeriodRange,
  target: Target,
  together: boolean,
): RecordPair[] {
  const fine = checkingPeriods(range, target);
  let periods = matchingPeriods(range);
  let members = seeds.map((seed) => ({ ...seed, frozen: false }));
  let best = { members, band: Infinity };
  for (let pass = 0; ; pass++) {
    const ratios = meanSpectrum(members.map(({ pair }) => pairSpectrum(pair, fine, together))).map(
      (sa, j) => sa / target.sa(fine[j]),
    );
    const band = Math.max(...ratios) / Math.min(...ratios);
    if (band < best.band) best = { members, band };
    if (band <= BAND || pass === MOST_PASSES || members.every(({ frozen }) => frozen))
      return best.members.map(({ pair }) => pair);
    if (pass >= PLAIN_PASSES)
      periods = withStrays(
        periods,
        fine,
        ratios.map((ratio) => Math.abs(ratio - 1)),
        GENTLE.tolerance,
      );

    const spectra = members.map(({ pair }) => pairSpectrum(pair, periods, together));
    const factors = periods.map((period, j) => {
      const total = (frozen: boolean): number =>
        sum(spectra.map((sa, i) => (members[i].frozen === frozen ? sa[j] : 0)));
      const factor = (members.length * target.sa(period) - total(true)) / total(false);
      return Math.min(LARGEST_CHANGE, Math.max(1 / LARGEST_CHANGE, factor));
    });
    members = members.map((member) => {
      const { pair, accepts, frozen } = member;
      if (frozen) return member;
      const attempt = (share: number): RecordPair =>
        multiplySpectrum(
          withFineStep(pair, range[0]),
          periods,
          factors.map((factor) => pow(factor, share)),
          together,
        );
      const { recording, share } = largestChange(pair, accepts, attempt);
      return { pair: recording, accepts, frozen: share < 1 };
    });
  }
}
