import { validate } from '../common/validate.js';
import type { Warning } from '../common/warnings.js';
import { exceedanceRates } from '../kernel/hazard.js';
import { gridKeys, settingSchema, type SeismicSetting } from './options.js';
import { buildSiteModel, modelAtPeriod, type PeriodModel } from './site-model.js';

/** Annual rates at which each level of Sa is exceeded. */
export interface HazardCurve {
  /** s. */
  period: number;
  /** g. */
  levels: number[];
  /** Ignoring directivity. */
  classical: number[];
  nearSource: number[];
  /** The part of `nearSource` that comes with a pulse. */
  pulse: number[];
}

export interface HazardCurvesOptions extends SeismicSetting {
  /** s. Default 0.2, 0.5, 1 and 2. */
  periods?: readonly number[];
  /** g. Default: 50 from 0.001 to 5, evenly spaced in the logarithm. */
  levels?: readonly number[];
}

export function curveAt(at: PeriodModel, levels: readonly number[]): HazardCurve {
  const pulse = exceedanceRates(at.pulse, levels);
  const nearSource = exceedanceRates(at.noPulse, levels).map((rate, i) => rate + pulse[i]);
  return {
    period: at.period,
    levels: [...levels],
    classical: exceedanceRates(at.classical, levels),
    nearSource,
    pulse,
  };
}

const optionsSchema = settingSchema.extend({ periods: gridKeys.periods, levels: gridKeys.levels });

/** Classical and near-source hazard curves of 5 %-damped spectral acceleration. */
export function hazardCurves(options: HazardCurvesOptions): { curves: HazardCurve[]; warnings: Warning[] } {
  const { periods, levels, ...setting } = validate(optionsSchema, options);
  const model = buildSiteModel(setting);
  return {
    curves: periods.map((period) => curveAt(modelAtPeriod(model, period), levels)),
    warnings: model.warnings,
  };
}
