import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { quoted } from '../../common/format.js';
import { LIMITS } from '../../common/limits.js';
import { evidenceWarnings, rangeWarnings } from '../../common/model.js';
import { validate } from '../../common/validate.js';
import { assumption, mergeWarnings, type Warning } from '../../common/warnings.js';
import { exp, log } from '../../kernel/math.js';
import { sum } from '../../numerics/statistics.js';
import { componentWarnings, convertedModels, predictedComponent } from '../components.js';
import { checkComponent } from '../directivity/choice.js';
import { scenarioDirectivity, type ScenarioDirectivity } from '../directivity/scenario.js';
import type { FaultSource } from '../sources/fault-source.js';
import type { Rupture } from '../ground-motion.js';
import { groundMotionBranches, pulseModelBranches } from '../logic-tree.js';
import {
  gridKeys,
  scenarioSchema,
  settingSchema,
  type ResolvedSetting,
  type SeismicSetting,
} from '../options.js';
import { checkPrediction } from '../own-models.js';
import { meanMotion, ruptureWarnings } from './prediction.js';
import { scenarioAt } from '../sources/scenarios.js';
import { sourceContext, pulseModelParts, buildSources } from '../integrals/site-model.js';

/** One earthquake on one fault: a rupture of median size, centred on the point nearest the site. */
export interface ScenarioSpectrum {
  fault: string;
  rupture: Rupture;
  epsilon: number;
  /** The horizontal component of `median` and `ordinary`. `pulse` is in the direction of the pulse. */
  classicalComponent?: string;
  /** Over all hypocentres, unless one is given. */
  pulseProbability: number;
  /** The median Tp, s; null where no pulse can occur. */
  pulsePeriod: number | null;
  /** s. */
  periods: number[];
  /** g, ignoring directivity. */
  median: number[];
  /** Of ln Sa. */
  sigma: number[];
  /** g, at `epsilon`, ignoring directivity. */
  ordinary: number[];
  /** g, at `epsilon`, given a pulse of the median period. Null without pulses, and for RotD100. */
  pulse: number[] | null;
  /** Under a `directivityModel`. */
  directivity?: ScenarioDirectivity;
}

/** The options of {@link scenarioSpectra}. */
export interface ScenarioSpectraOptions extends SeismicSetting {
  /** Default: every fault. A magnitude defaults to the fault's largest, and epsilon to 1, the 84th percentile.
   * A `hypocentre` is fractions of the rupture's length, in the direction of the trace, and of its width from the top. */
  scenarios?: readonly {
    fault: string;
    magnitude?: number;
    epsilon?: number;
    hypocentre?: { along: number; down: number };
  }[];
  /** s. Default 0.2, 0.5, 1 and 2. */
  periods?: readonly number[];
}

function scenarioOn(
  setting: ResolvedSetting,
  source: FaultSource,
  periods: number[],
  {
    magnitude = source.magnitudeRange[1],
    epsilon = 1,
    hypocentre,
  }: Partial<z.output<typeof scenarioSchema>> = {},
): ScenarioSpectrum & { warnings: Warning[] } {
  const models = convertedModels(setting);
  const cases = pulseModelBranches(setting).map(({ model, weight }) => {
    const context = sourceContext(setting, models, model);
    const { scenarios, ruptures, warnings } = source.nearest(magnitude, {
      ...context,
      hypocentres: hypocentre ?? context.hypocentres,
    });
    const { rate, pulseRate, ...rupture } = scenarioAt(scenarios, 0);
    return { model, rupture, ruptures, warnings, probability: (weight * pulseRate) / rate };
  });
  const { rupture, ruptures } = cases[0];
  const pulseProbability = sum(cases.map(({ probability }) => probability));
  const pulses = cases.flatMap(({ model, probability }) =>
    model && probability > 0
      ? {
          ...model,
          share: probability / pulseProbability,
          lnPeriod: model.period.intercept + model.period.slope * magnitude,
        }
      : [],
  );
  const motions = periods.map((period) => meanMotion(models, period, setting.site, rupture));
  const withPulse = (i: number): number => {
    const { lnMedian, sigma } = motions[i];
    const terms = pulses.map(({ amplification, share, lnPeriod }) => {
      const { shift, sigmaFactor } = amplification.adjust(log(periods[i]) - lnPeriod);
      checkPrediction(amplification.name, shift, sigmaFactor);
      return share * (shift + epsilon * sigma * sigmaFactor);
    });
    return exp(lnMedian + sum(terms));
  };
  const broadband = ruptures && scenarioDirectivity(setting, { source, ruptures }, periods, motions, epsilon);
  const [, largest] = source.magnitudeRange;
  return {
    fault: source.name,
    rupture,
    epsilon,
    classicalComponent: predictedComponent(setting),
    pulseProbability,
    pulsePeriod: pulses.length > 0 ? exp(sum(pulses.map(({ share, lnPeriod }) => share * lnPeriod))) : null,
    periods,
    median: motions.map(({ lnMedian }) => exp(lnMedian)),
    sigma: motions.map(({ sigma }) => sigma),
    ordinary: motions.map(({ lnMedian, sigma }) => exp(lnMedian + epsilon * sigma)),
    pulse: pulses.length > 0 && setting.component !== 'rotd100' ? periods.map((_, i) => withPulse(i)) : null,
    ...(broadband && { directivity: broadband.directivity }),
    warnings: [
      ...(broadband?.warnings ?? []),
      ...cases.flatMap(({ warnings }) => warnings),
      ...(magnitude > largest
        ? [
            assumption(
              'magnitude-above-source',
              `${source.name}: magnitude ${magnitude} is above its largest, ${largest}.`,
            ),
          ]
        : []),
      ...ruptureWarnings(models, rupture, setting.site),
      ...pulses.flatMap(({ period }) => rangeWarnings(period, 'magnitude', magnitude)),
    ],
  };
}

const optionsSchema = settingSchema.extend({
  scenarios: z.array(scenarioSchema).max(LIMITS.faults).optional(),
  periods: gridKeys.periods,
});

/**
 * Deterministic spectra, with and without a pulse. Periods are in s and Sa in g.
 *
 * @remarks
 * A scenario is a rupture of median size, centred on the point of its fault nearest the site. Its pulse has the median
 * period. `truncation` does not limit its ε.
 *
 * @category Core
 * @example
 * ```js
 * import { scenarioSpectra } from 'nearfault';
 *
 * const site = { x: 45, y: 3, vs30: 400 };
 * const magnitudes = { type: 'characteristic', magnitude: 7, rate: 0.005 };
 * const faults = [{ name: 'Main', trace: [[0, 0], [40, 0]], magnitudes }];
 * const [scenario] = scenarioSpectra({ site, faults, periods: [1, 2, 4] }).scenarios;
 * console.log(scenario.ordinary, scenario.pulse, scenario.pulseProbability);
 * ```
 */
export function scenarioSpectra(options: ScenarioSpectraOptions): {
  scenarios: ScenarioSpectrum[];
  warnings: Warning[];
} {
  const { scenarios: asked, periods, ...setting } = validate(optionsSchema, options);
  checkComponent(setting);
  const { faults, warnings } = buildSources(setting);
  if (faults.length === 0)
    throw new NearfaultError('invalid-input', 'faults: expected at least one for a scenario, found none');
  const results =
    asked?.flatMap((scenario, i) => {
      const { fault } = scenario;
      const named = faults.filter(({ name }) => name === fault);
      if (named.length === 0)
        throw new NearfaultError(
          'invalid-input',
          `scenarios[${i}].fault: expected the name of a fault, found ${quoted(fault)}`,
        );
      return named.map((source) => scenarioOn(setting, source, periods, scenario));
    }) ?? faults.map((source) => scenarioOn(setting, source, periods));
  const models = [
    ...groundMotionBranches(setting.groundMotionModel).map(({ model }) => model),
    ...pulseModelBranches(setting).flatMap(({ model }) => pulseModelParts(model)),
  ];
  const scenarios = results.map(({ warnings: own, ...scenario }) => (warnings.push(...own), scenario));
  return {
    scenarios,
    warnings: mergeWarnings(
      setting.sourceWarnings ?? [],
      warnings,
      componentWarnings(setting, []),
      evidenceWarnings(...new Set(models)),
    ),
  };
}
