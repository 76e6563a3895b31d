// The mean of a suite matched to a target. Each record keeps its own peaks and troughs, and so the suite its scatter.
import { asJobs, type Plan } from '../../common/jobs/plan.js';
import { pow } from '../../kernel/math.js';
import { sum } from '../../numerics/statistics.js';
import type { RecordPair } from '../../record/pair.js';
import type { PairMeasure } from '../suite/codes.js';
import { adjust, eachComponent, peakSpectrum, withFineStep } from './adjust.js';
import {
  allPeriods,
  checkingPeriods,
  matchingPeriods,
  meanSpectrum,
  withStrays,
  type PeriodRange,
} from './grid.js';
import { largestChange, type Target } from './one-motion.js';
import { measurePair, measurePairs, pairLength } from './pair-spectrum.js';
import { keepingKind, type Seed } from './seed.js';

const GENTLE = { tolerance: 0.01, iterations: 8, longFrom: 8 };
/** The mean's highest ratio to the target over its lowest, at which to stop. */
const BAND = 1.024;
/** After the first few passes, the periods between those matched that stray most join them. */
const [PLAIN_PASSES, MOST_PASSES] = [2, 8];
/** The most that a pass may multiply or divide a spectrum by. */
const LARGEST_CHANGE = 2;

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

const matchedMeasure = (together: boolean): PairMeasure => (together ? 'rotd100' : 'mean-of-components');

/** One pair's part in a pass. */
interface MeanStep {
  seed: Seed;
  /** Of the range, s. */
  shortest: number;
  periods: readonly number[];
  /** On its spectrum at those periods. */
  factors: readonly number[];
  together: boolean;
  /** Where the result's spectrum is wanted, s. */
  measured: readonly number[];
}

function takeStep({ seed, shortest, periods, factors, together, measured }: MeanStep): {
  pair: RecordPair;
  spectrum: number[];
  frozen: boolean;
} {
  const attempt = (share: number): RecordPair =>
    multiplySpectrum(
      withFineStep(seed.pair, shortest),
      periods,
      factors.map((factor) => pow(factor, share)),
      together,
    );
  const { recording: pair, share } = largestChange(seed.pair, keepingKind(seed), attempt);
  return { pair, spectrum: measurePair(pair, measured, matchedMeasure(together)), frozen: share < 1 };
}

export const MEAN_STEP = { kind: 'matchMeanStep', run: takeStep };

/** A pair that would lose its pulse, or gain one, takes a part of the change or none, and is then frozen: the others make up for it. */
export function* matchMean(
  seeds: readonly Seed[],
  range: PeriodRange,
  target: Target,
  together: boolean,
): Plan<RecordPair[]> {
  const [fine, measured] = [checkingPeriods(range, target), allPeriods(range, target)];
  let periods = matchingPeriods(range);
  const pairs = seeds.map(({ pair }) => pair);
  const unmatched = yield* measurePairs(pairs, measured, matchedMeasure(together));
  let members = pairs.map((pair, i) => ({ pair, spectrum: unmatched[i], frozen: false }));
  const spectraAt = (wanted: readonly number[]): number[][] => {
    const places = wanted.map((period) => measured.indexOf(period));
    return members.map(({ spectrum }) => places.map((j) => spectrum[j]));
  };
  let best = { members, band: Infinity };
  for (let pass = 0; ; pass++) {
    const ratios = meanSpectrum(spectraAt(fine)).map((sa, j) => sa / target.sa(fine[j]));
    const band = Math.max(...ratios) / Math.min(...ratios);
    if (band < best.band) best = { members, band };
    const free = members.flatMap(({ frozen }, i) => (frozen ? [] : i));
    if (band <= BAND || pass === MOST_PASSES || free.length === 0)
      return best.members.map(({ pair }) => pair);
    if (pass >= PLAIN_PASSES)
      periods = withStrays(
        periods,
        fine,
        ratios.map((ratio) => Math.abs(ratio - 1)),
        GENTLE.tolerance,
      );

    const spectra = spectraAt(periods);
    const factors = periods.map((period, j) => {
      const total = (frozen: boolean): number =>
        sum(spectra.map((sa, i) => (members[i].frozen === frozen ? sa[j] : 0)));
      const factor = (members.length * target.sa(period) - total(true)) / total(false);
      return Math.min(LARGEST_CHANGE, Math.max(1 / LARGEST_CHANGE, factor));
    });
    const step = { shortest: range[0], periods, factors, together, measured };
    const moved = yield* asJobs(
      `Matching, pass ${pass + 1}`,
      MEAN_STEP,
      free,
      (i) => ({ seed: { ...seeds[i], pair: members[i].pair }, ...step }),
      (i) => pairLength(members[i].pair),
    );
    members = members.map((member, i) => moved[free.indexOf(i)] ?? member);
  }
}
