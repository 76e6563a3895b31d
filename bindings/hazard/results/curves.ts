import { validate } from '../../common/validate.js';
import type { Warning } from '../../common/warnings.js';
import { exceedanceRates } from '../../kernel/hazard.js';
import type { HorizontalComponents } from '../components.js';
import { fractileRates, reportedFractions } from './fractiles.js';
import { levelRange } from '../official.js';
import { gridKeys, settingSchema, type SeismicSetting } from '../options.js';
import { modelAt, type PeriodModel } from '../integrals/period-model.js';
import { buildSiteModel, type SiteModel } from '../integrals/site-model.js';

/** Annual rates at which each level of Sa is exceeded: the mean, where there is a logic tree. */
export interface HazardCurve extends HorizontalComponents {
  /** s. */
  period: number;
  /** g. */
  levels: number[];
  /** Ignoring directivity. From the official curves, if there are any. */
  classical: number[];
  /** With directivity. */
  nearSource: number[];
  /** The part of `nearSource` that comes with a pulse. */
  pulse: number[];
  /** Over the branches of a logic tree. */
  fractiles?: { fraction: number; classical: number[]; nearSource: number[] }[];
  /** With official curves: the levels that they cover, g, and the classical rates of the sources listed. */
  official?: { range: [number, number]; fromSources: number[] };
}

/** The options of {@link hazardCurves}. */
export interface HazardCurvesOptions extends SeismicSetting {
  /** s. Default 0.2, 0.5, 1 and 2. */
  periods?: readonly number[];
  /** g. Default: 50 from 0.001 to 5, evenly spaced in the logarithm. */
  levels?: readonly number[];
  /** Of a logic tree. Default 0.16, 0.5 and 0.84. */
  fractiles?: readonly number[];
}

export function curveAt(
  model: SiteModel,
  at: PeriodModel,
  levels: readonly number[],
  fractions: readonly number[],
): HazardCurve {
  const pulse = at.rates('pulse', levels);
  const [classical, nearSource] = (['classical', 'nearSource'] as const).map((part) =>
    fractileRates(model, at, part, levels, fractions),
  );
  return {
    period: at.measure,
    ...model.components,
    levels: [...levels],
    classical: at.rates('classical', levels),
    nearSource: at.rates('noPulse', levels).map((rate, i) => rate + pulse[i]),
    pulse,
    ...(fractions.length > 0 && {
      fractiles: fractions.map((fraction, k) => ({
        fraction,
        classical: classical[k],
        nearSource: nearSource[k],
      })),
    }),
    ...(at.official && {
      official: {
        range: levelRange(at.official),
        fromSources: exceedanceRates(at.terms('classical'), model.scatter, levels),
      },
    }),
  };
}

const optionsSchema = settingSchema.extend({
  periods: gridKeys.periods,
  levels: gridKeys.levels,
  fractiles: gridKeys.fractiles,
});

/**
 * Classical and near-source hazard curves of 5 %-damped spectral acceleration. Periods are in s, Sa in g, and rates
 * per year.
 *
 * @category Core
 * @example
 * ```js
 * import { hazardCurves } from 'nearfault';
 *
 * const site = { x: 45, y: 3, vs30: 400 };
 * const magnitudes = { type: 'characteristic', magnitude: 7, rate: 0.005 };
 * const faults = [{ name: 'Main', trace: [[0, 0], [40, 0]], magnitudes }];
 * const [curve] = hazardCurves({ site, faults, periods: [1], levels: [0.1, 0.5, 1] }).curves;
 * console.log(curve.classical, curve.nearSource);
 * ```
 */
export function hazardCurves(options: HazardCurvesOptions): { curves: HazardCurve[]; warnings: Warning[] } {
  const { periods, levels, fractiles, ...setting } = validate(optionsSchema, options);
  const model = buildSiteModel(setting);
  return {
    curves: periods.map((period) =>
      curveAt(model, modelAt(model, period), levels, reportedFractions(model, fractiles)),
    ),
    warnings: model.warnings,
  };
}
