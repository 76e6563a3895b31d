// What a suite is asked to be, and how a pair is measured against that.
import type { Plan } from '../../common/jobs/plan.js';
import type { PulsePeriods } from '../../hazard/pulse-periods.js';
import { absolutePeak, mean } from '../../numerics/statistics.js';
import type { RecordPair } from '../../record/pair.js';
import type { SpectrumCurve } from '../../spectrum/design-spectrum.js';
import { allPeriods, matchingPeriods, times, type PeriodRange } from '../matching/grid.js';
import { measurePair, measurePairs } from '../matching/pair-spectrum.js';
import { SUITE_CODES, type SpectrumRule } from './codes.js';
import type { SuiteSettings } from './settings.js';

export interface SuiteRequest extends Omit<SuiteSettings, 'periods' | 'pulseCount'> {
  target: SpectrumCurve;
  range: PeriodRange;
  /** The range that the code asks for, if the structure's periods are known. */
  codeRange?: PeriodRange;
  count: number;
  /** Undefined leaves the share to the fit. */
  pulseCount?: number;
  /** The hazard's, given a pulse. */
  pulsePeriods?: PulsePeriods;
  nearFault: boolean;
}

export interface Brief extends SuiteRequest, SpectrumRule {
  /** Where pairs are chosen, s. */
  grid: number[];
  /** The target times the aim on that grid, g. */
  aims: number[];
  /** Where rules are checked: those, and more between them. */
  periods: number[];
  /** The target's own peak ground acceleration, g, where the code asks for it and the target gives it. */
  peak?: number;
}

/** A table that starts at or below this period, s, gives the peak ground acceleration. */
const RIGID = 0.03;

export function makeBrief(request: SuiteRequest): Brief {
  const { code, match, range, target } = request;
  const grid = matchingPeriods(range);
  const rule = SUITE_CODES[code][match === 'none' ? 'scaled' : 'matched'];
  return {
    ...request,
    ...rule,
    grid,
    aims: grid.map((period) => rule.aim * target.sa(period)),
    periods: allPeriods(range, target),
    peak: code === 'ec8' && (target.span?.[0] ?? 0) <= RIGID ? target.sa(0) : undefined,
  };
}

/** A pair over the target, in all that grows with its scale. A suite's is the mean of its pairs'. */
export interface Strength {
  /** At the brief's `periods`. */
  ratios: number[];
  /** Over its `grid`. */
  average: number;
  /** Of the components' mean PGA; 0 where the brief has no `peak`. */
  peak: number;
}

/** `spectrum` is the pair's at the brief's `periods`, if that is known. */
export function measureStrength(
  pair: RecordPair,
  { periods, grid, measure, target, peak }: Brief,
  spectrum = measurePair(pair, periods, measure),
): Strength {
  const ratios = spectrum.map((sa, j) => sa / target.sa(periods[j]));
  return {
    ratios,
    average: mean(grid.map((period) => ratios[periods.indexOf(period)])),
    peak: peak ? mean(pair.map(({ acceleration }) => absolutePeak(acceleration))) / peak : 0,
  };
}

export function* measureStrengths(pairs: readonly RecordPair[], brief: Brief): Plan<Strength[]> {
  const spectra = yield* measurePairs(pairs, brief.periods, brief.measure);
  return pairs.map((pair, i) => measureStrength(pair, brief, spectra[i]));
}

export const asksAverage = ({ code, match }: Brief): boolean => code.startsWith('asce') && match === 'none';

/** A check at other periods, or on a file's rounded digits, should pass too. */
const MARGIN = 1.001;

/** A pair's part in each inequality that scaling can meet: a suite meets them all where every mean is at least 1. */
export function supplies({ ratios, average, peak }: Strength, brief: Brief): number[] {
  const floor = brief.match === 'none' ? brief.least : brief.aim;
  return times(
    [...times(ratios, 1 / floor), ...(asksAverage(brief) ? [average] : []), ...(brief.peak ? [peak] : [])],
    1 / MARGIN,
  );
}
