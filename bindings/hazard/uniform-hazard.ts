import { NearfaultError } from '../common/errors.js';
import { rounded } from '../common/format.js';
import { validate } from '../common/validate.js';
import { warning, type Warning } from '../common/warnings.js';
import { levelAtRate } from '../kernel/hazard.js';
import { gridKeys, returnPeriodSchema, settingSchema, type SeismicSetting } from './options.js';
import { buildSiteModel, modelAtPeriod, type PeriodModel, type SiteModel } from './site-model.js';

/** Sa, in g, at one return period. */
export interface UniformHazardSpectrum {
  /** Years. */
  returnPeriod: number;
  /** s. */
  periods: number[];
  classical: number[];
  nearSource: number[];
}

export interface UniformHazardSpectrumOptions extends SeismicSetting {
  /** Years. */
  returnPeriod: number;
  /** s. Default 0.2, 0.5, 1 and 2. */
  periods?: readonly number[];
}

/** The warning for a return period shorter than the time between earthquakes, if it is one. */
export function unreachable({ totalRate }: SiteModel, returnPeriod: number): Warning | undefined {
  // At the total rate itself the level tends to zero, and quadrature error would decide it.
  if (totalRate * returnPeriod > 1.0001) return undefined;
  const cause =
    totalRate > 0
      ? `the sources produce one earthquake in ${rounded(1 / totalRate, 4)} years`
      : 'every source has a rate of zero';
  return warning(
    'return-period-unreachable',
    `No level of shaking has a return period of ${returnPeriod} years, because ${cause}.`,
  );
}

export function requireReachable(model: SiteModel, returnPeriod: number): void {
  const problem = unreachable(model, returnPeriod);
  if (problem) throw new NearfaultError('out-of-range', problem.message);
}

export function spectrumFrom(
  periodModels: readonly PeriodModel[],
  returnPeriod: number,
): UniformHazardSpectrum {
  return {
    returnPeriod,
    periods: periodModels.map(({ period }) => period),
    classical: periodModels.map((at) => levelAtRate(at.classical, 1 / returnPeriod)),
    nearSource: periodModels.map((at) => levelAtRate(at.nearSource, 1 / returnPeriod)),
  };
}

const optionsSchema = settingSchema.extend({ returnPeriod: returnPeriodSchema, periods: gridKeys.periods });

/** The classical and near-source spectra of one return period. Throws if the sources cannot reach it. */
export function uniformHazardSpectrum(
  options: UniformHazardSpectrumOptions,
): UniformHazardSpectrum & { warnings: Warning[] } {
  const { returnPeriod, periods, ...setting } = validate(optionsSchema, options);
  const model = buildSiteModel(setting);
  requireReachable(model, returnPeriod);
  return {
    ...spectrumFrom(
      periods.map((period) => modelAtPeriod(model, period)),
      returnPeriod,
    ),
    warnings: model.warnings,
  };
}
