// A close match of one component or pair, and what is said of its pulse.
import { NearfaultError } from '../../common/errors.js';
import { rounded } from '../../common/format.js';
import { warning, type Warning } from '../../common/warnings.js';
import type { PulseVerdict } from '../../pulse/classification.js';
import type { Recording } from '../../pulse/suite.js';
import {
  spectrumCurve,
  type ResolvedDesignSpectrum,
  type SpectrumCurve,
} from '../../spectrum/design-spectrum.js';
import { DEFAULT_DAMPING } from '../../structure/damping.js';
import { adjust, keepsPulse, partWay, peakSpectrum, SHARES, verdictOn, withFineStep } from './adjust.js';
import { checkingPeriods, matchingPeriods, rootMeanSquare, withStrays, type PeriodRange } from './grid.js';

/** What is matched to: `sa` in g at any period, and the periods in s at which it bends. */
export interface Target {
  sa(period: number): number;
  corners: number[];
}

export const CLOSE = { tolerance: 0.02, iterations: 30, longFrom: 8 };
/** A largest or rms misfit above these earns the periods that stray a place among those matched. */
const [WORST_BETWEEN, WORST_RMS] = [0.055, 0.01];
const MENDS = 3;

/** Matches on the grid, and then again with the periods between that stray most. */
export function matchClosely<Shape extends Recording>(
  seed: Shape,
  range: PeriodRange,
  target: Target,
): { recording: Shape; iterations: number } {
  let periods = matchingPeriods(range);
  const fine = checkingPeriods(range, target);
  let { recording, iterations } = adjust(
    withFineStep(seed, range[0]),
    periods,
    periods.map(target.sa),
    CLOSE,
  );
  let best = { recording, excess: Infinity };
  for (let mend = 0; ; mend++) {
    const misfits = peakSpectrum(recording, fine).map((sa, j) => Math.abs(sa / target.sa(fine[j]) - 1));
    const excess = Math.max(Math.max(...misfits) / WORST_BETWEEN, rootMeanSquare(misfits) / WORST_RMS);
    if (excess < best.excess) best = { recording, excess };
    if (best.excess <= 1 || mend === MENDS) return { recording: best.recording, iterations };
    periods = withStrays(periods, fine, misfits, CLOSE.tolerance);
    const next = adjust(recording, periods, periods.map(target.sa), {
      tolerance: CLOSE.tolerance / 2,
      iterations: 8,
      longFrom: mend % 2 === 0 ? 0 : 8,
    });
    [recording, iterations] = [next.recording, iterations + next.iterations];
  }
}

/** Whether a result keeps the pulse of a seed with this verdict. */
export const keeping =
  (seed: PulseVerdict) =>
  (result: Recording): boolean =>
    keepsPulse(seed, verdictOn(result));

/** The first of the whole change, a half and a quarter that is acceptable; or else the seed. */
export function largestChange<Shape extends Recording>(
  seed: Shape,
  accepts: (result: Shape) => boolean,
  attempt: (share: number) => Shape,
): { recording: Shape; share: number } {
  for (const share of SHARES) {
    const recording = attempt(share);
    if (accepts(recording)) return { recording, share };
  }
  return { recording: seed, share: 0 };
}

/** `share` of the way from a seed's spectrum to the target. */
export function matchPartly<Shape extends Recording>(
  seed: Shape,
  range: PeriodRange,
  target: Target,
  share: number,
): { recording: Shape; iterations: number } {
  if (share === 1) return matchClosely(seed, range, target);
  const periods = matchingPeriods(range);
  const targets = partWay(peakSpectrum(seed, periods), periods.map(target.sa), share);
  return adjust(withFineStep(seed, range[0]), periods, targets, CLOSE);
}

export const pulseWords = ({
  isPulse,
  pulsePeriod,
}: Pick<PulseVerdict, 'isPulse' | 'pulsePeriod'>): string =>
  isPulse ? `a pulse of ${rounded(pulsePeriod ?? 0)} s` : 'no pulse';

export function lostPulseWarning(name: string, seed: PulseVerdict, result: PulseVerdict): Warning {
  const turned = keepsPulse(seed, { ...result, angle: seed.angle }) ? ' in another direction' : '';
  const message = `${name}: matching did not keep its pulse. The seed has ${pulseWords(seed)}, and the result ${pulseWords(result)}${turned}.`;
  return warning('poor-match', message, { kind: 'pulse-lost', severity: 'critical' });
}

export const matchNote = ([from, to]: PeriodRange): string =>
  `matched to a spectrum from ${rounded(from)} to ${rounded(to)} s`;

/** Records are measured at 5 % damping, so a target at any other would be met in name only. */
export function fivePercentCurve(spectrum: ResolvedDesignSpectrum): SpectrumCurve {
  if ('damping' in spectrum && spectrum.damping !== DEFAULT_DAMPING)
    throw new NearfaultError(
      'invalid-input',
      `spectrum.damping: expected ${DEFAULT_DAMPING} for a target of records, found ${spectrum.damping}`,
    );
  return spectrumCurve(spectrum);
}
