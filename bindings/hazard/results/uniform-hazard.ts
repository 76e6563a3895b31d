import { NearfaultError } from '../../common/errors.js';
import { rounded } from '../../common/format.js';
import { validate } from '../../common/validate.js';
import { warning, type Warning } from '../../common/warnings.js';
import type { HorizontalComponents } from '../components.js';
import { outsideCurves, spectralCurves } from '../official.js';
import { gridKeys, returnPeriodSchema, settingSchema, type SeismicSetting } from '../options.js';
import { REACH } from '../integrals/on-official.js';
import { modelAt } from '../integrals/period-model.js';
import { buildSiteModel, type SiteModel } from '../integrals/site-model.js';

/** Sa, in g, at one return period. */
export interface UniformHazardSpectrum extends HorizontalComponents {
  /** Years. */
  returnPeriod: number;
  /** s. */
  periods: number[];
  /** Ignoring directivity, g. */
  classical: number[];
  /** With it, g. */
  nearSource: number[];
}

/** The options of {@link uniformHazardSpectrum}. */
export interface UniformHazardSpectrumOptions extends SeismicSetting {
  /** Years. */
  returnPeriod: number;
  /** s. Default 0.2, 0.5, 1 and 2. */
  periods?: readonly number[];
}

/** Why sources of this total rate cannot reach a return period, if they cannot. */
export function tooFewEarthquakes(totalRate: number, returnPeriod: number): string | undefined {
  if (totalRate * returnPeriod > REACH) return undefined;
  return totalRate > 0
    ? `the sources produce one earthquake in ${rounded(1 / totalRate, 4)} years`
    : 'every source has a rate of zero';
}

export const unreachableWarning = (returnPeriod: number, cause: string): Warning =>
  warning(
    'return-period-unreachable',
    `No level of shaking has a return period of ${returnPeriod} years, because ${cause}.`,
  );

/** The warning for a return period outside an official curve or, with none, shorter than the time between earthquakes, if it is one. */
export function unreachable({ totalRate, official }: SiteModel, returnPeriod: number): Warning | undefined {
  const cause = official ? outsideCurves(official, returnPeriod) : tooFewEarthquakes(totalRate, returnPeriod);
  return cause ? unreachableWarning(returnPeriod, cause) : undefined;
}

export function requireReachable(model: SiteModel, returnPeriod: number): void {
  const problem = unreachable(model, returnPeriod);
  if (problem) throw new NearfaultError('out-of-range', problem.message);
}

const SPECTRUM_PERIODS = [
  0.05, 0.075, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5,
];

/** Enough periods to draw a spectrum, with some of the caller's, as far as the models reach. */
export function spectrumPeriods({ groundMotions }: SiteModel, own: readonly number[]): number[] {
  const covered = (period: number): boolean =>
    groundMotions.every(
      ({ model: { ranges } }) => ranges.period && period >= ranges.period.min && period <= ranges.period.max,
    );
  return [...new Set([...SPECTRUM_PERIODS, ...own])].filter(covered).sort((a, b) => a - b);
}

/** Those of them at which there is a classical hazard. */
export function hazardPeriods(model: SiteModel, own: readonly number[]): number[] {
  const periods = spectrumPeriods(model, own);
  if (!model.official) return periods;
  const official = spectralCurves(model.official).map(({ measure }) => measure);
  return periods.filter((period) => period >= official[0] && period <= official[official.length - 1]);
}

/** The spectra of return periods that can be reached. Only one period's terms are held at a time. */
export function reachableSpectra(
  model: SiteModel,
  periods: readonly number[],
  returnPeriods: readonly number[],
): UniformHazardSpectrum[] {
  const spectra = returnPeriods.map((returnPeriod): UniformHazardSpectrum => ({
    returnPeriod,
    ...model.components,
    periods: [...periods],
    classical: [],
    nearSource: [],
  }));
  for (const period of periods) {
    const at = modelAt(model, period);
    for (const { returnPeriod, classical, nearSource } of spectra) {
      classical.push(at.level('classical', returnPeriod));
      nearSource.push(at.level('nearSource', returnPeriod));
    }
  }
  return spectra;
}

const optionsSchema = settingSchema.extend({ returnPeriod: returnPeriodSchema, periods: gridKeys.periods });

/**
 * The classical and near-source spectra of one return period. Throws if the sources cannot reach it. Periods are in s,
 * return periods in years, and Sa in g.
 *
 * @category Core
 * @example
 * ```js
 * import { uniformHazardSpectrum } from 'nearfault';
 *
 * const site = { x: 45, y: 3, vs30: 400 };
 * const magnitudes = { type: 'characteristic', magnitude: 7, rate: 0.005 };
 * const faults = [{ name: 'Main', trace: [[0, 0], [40, 0]], magnitudes }];
 * const { classical, nearSource } = uniformHazardSpectrum({ site, faults, periods: [0.5, 1, 2], returnPeriod: 2475 });
 * console.log(classical, nearSource);
 * ```
 */
export function uniformHazardSpectrum(
  options: UniformHazardSpectrumOptions,
): UniformHazardSpectrum & { warnings: Warning[] } {
  const { returnPeriod, periods, ...setting } = validate(optionsSchema, options);
  const model = buildSiteModel(setting);
  requireReachable(model, returnPeriod);
  return { ...reachableSpectra(model, periods, [returnPeriod])[0], warnings: model.warnings };
}
