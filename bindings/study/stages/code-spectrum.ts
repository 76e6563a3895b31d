// A study's code spectrum beside its hazard: raised by directivity, and as the floor of its targets.
import { orRefusal } from '../../common/errors.js';
import { assumption, type Warning } from '../../common/warnings.js';
import type { TargetDisplacement } from '../../demand/target-displacement.js';
import type { UniformHazardSpectrum } from '../../hazard/results/uniform-hazard.js';
import { log } from '../../kernel/math.js';
import { interpolate } from '../../numerics/interpolate.js';
import type { ResolvedStudy } from '../schema/study.js';
import { studySpectrum, type StaticResult } from './static.js';

/** The study's code spectrum, times the factor that directivity gives the site's hazard at one return period. */
export interface CodeSpectrumWithDirectivity {
  /** Years. It is the factor's; the code's spectrum is the same in each. */
  returnPeriod: number;
  /** s: those of the hazard, and the code's corners among them. */
  periods: number[];
  /** As the study gives it, g. */
  code: number[];
  /** The near-source Sa over the classical one. */
  ratios: number[];
  /** g. */
  nearSource: number[];
}

/** Linear in ln T, and held beyond the first and last period. */
export function directivityRatio({
  periods,
  classical,
  nearSource,
}: UniformHazardSpectrum): (period: number) => number {
  const [logPeriods, ratios] = [periods.map(log), nearSource.map((sa, i) => sa / classical[i])];
  return (period) => interpolate(logPeriods, ratios, log(period));
}

export function codeSpectraWithDirectivity(
  study: ResolvedStudy,
  spectra: readonly UniformHazardSpectrum[],
): CodeSpectrumWithDirectivity[] {
  const curve = studySpectrum(study);
  return spectra.map((spectrum) => {
    const [first, last] = [Math.min(...spectrum.periods), Math.max(...spectrum.periods)];
    const corners = curve.corners.filter((period) => period > first && period < last);
    const periods = [...new Set([...spectrum.periods, ...corners])]
      .sort((a, b) => a - b)
      .filter((period) => typeof orRefusal(() => curve.check(period)) !== 'string');
    const [code, ratios] = [curve.sa, directivityRatio(spectrum)].map((at) =>
      periods.map((period) => at(period)),
    );
    return {
      returnPeriod: spectrum.returnPeriod,
      periods,
      code,
      ratios,
      nearSource: code.map((sa, i) => sa * ratios[i]),
    };
  });
}

/** The largest target under the code spectrum, m: infinite where the curve ends first, and undefined without any. */
export function codeTarget(results: readonly StaticResult[]): number | undefined {
  return results.length > 0
    ? Math.max(...results.map(({ displacement }) => displacement ?? Infinity))
    : undefined;
}

/** Codes give their spectra for 475 years or more, so a lower target at a shorter return period says nothing. */
export const CODE_RETURN_PERIOD = 475;

export function belowCodeWarnings(
  name: string,
  targets: readonly TargetDisplacement[],
  results: readonly StaticResult[],
): Warning[] {
  const floor = codeTarget(results) ?? 0;
  const years = targets
    .filter(
      ({ returnPeriod, nearSource }) =>
        returnPeriod >= CODE_RETURN_PERIOD && (nearSource ?? Infinity) < floor,
    )
    .map(({ returnPeriod }) => returnPeriod);
  const message = `${name}: the near-source target at ${years.join(' and ')} years is below that of the study's code spectrum. Do not design for less than the code asks.`;
  return years.length > 0 ? [assumption('below-code-spectrum', message, 'critical')] : [];
}
