// A site's sources reduced to scenarios once, and the integrands built from them for any period.
import { within } from '../common/errors.js';
import { evidenceWarnings, rangeWarnings, type ModelInfo } from '../common/model.js';
import { mergeWarnings, type Warning } from '../common/warnings.js';
import { pulseMixture, type Mixture, type PulseScenarios } from '../kernel/hazard.js';
import { log } from '../kernel/math.js';
import { sum } from '../numerics/statistics.js';
import { faultSource } from './fault.js';
import type { GroundMotionModel, Lognormal } from './ground-motion.js';
import { GROUND_MOTION_MODELS, PULSE_MODELS } from './models/index.js';
import type { ResolvedSetting } from './options.js';
import type { PulseModel } from './pulse-model.js';
import type { Site } from './site.js';
import type { Scenario } from './source.js';

export interface SiteModel {
  site: Site;
  groundMotion: GroundMotionModel;
  pulse: PulseModel;
  scenarios: Scenario[];
  /** Earthquakes a year from all sources: no level is exceeded more often. */
  totalRate: number;
  models: ModelInfo[];
  warnings: Warning[];
}

export function buildSiteModel(setting: ResolvedSetting): SiteModel {
  const { site } = setting;
  const groundMotion = GROUND_MOTION_MODELS[setting.groundMotionModel];
  const pulse = PULSE_MODELS[setting.pulseModel];
  const { hingeMagnitudes } = groundMotion;
  const context = {
    site,
    hingeMagnitudes,
    occurrence: pulse.occurrence,
    longRuptures: setting.conventions.longRuptures,
  };
  const sources = setting.faults.map(faultSource);
  const warnings = rangeWarnings(groundMotion, 'vs30', site.vs30);
  const scenarios = sources.flatMap((source) => {
    const own = source.scenarios(context);
    if (own.length > 0) {
      const farthest = Math.round(own.reduce((most, { rjb }) => Math.max(most, rjb), 0));
      warnings.push(
        ...rangeWarnings(groundMotion, 'magnitude', ...source.magnitudeRange),
        ...rangeWarnings(groundMotion, 'rjb', farthest),
      );
    }
    return own;
  });
  const models = [
    ...new Set([
      groundMotion,
      pulse.occurrence,
      pulse.period,
      pulse.amplification,
      ...sources.flatMap((source) => source.models),
    ]),
  ];
  const totalRate = sum(scenarios.map(({ rate }) => rate));
  return {
    site,
    groundMotion,
    pulse,
    scenarios,
    totalRate,
    models,
    warnings: mergeWarnings(warnings, evidenceWarnings(...models)),
  };
}

/** The hazard integrands at one period. */
export interface PeriodModel {
  period: number;
  /** The ordinary ground motion of each scenario. */
  motions: Lognormal[];
  classical: Mixture;
  noPulse: Mixture;
  pulse: Mixture;
  nearSource: Mixture;
}

/** In ln Tp. The integrand is smooth, so an even grid converges exponentially. */
const HAZARD_SPACING = 0.25;

/** The scenarios that can bring a pulse, over an even grid of ln Tp that spans ±6σ of them all. */
export function pulseScenarios(
  model: SiteModel,
  period: number,
  motions: readonly Lognormal[],
  spacing: number,
): PulseScenarios {
  const rows: number[] = [];
  let [lowest, highest] = [Infinity, -Infinity];
  model.scenarios.forEach(({ magnitude, pulseRate }, i) => {
    if (pulseRate === 0) return;
    const { lnMedian, sigma } = model.pulse.period.predict(magnitude);
    rows.push(pulseRate, motions[i].lnMedian, motions[i].sigma, lnMedian, sigma);
    lowest = Math.min(lowest, lnMedian - 6 * sigma);
    highest = Math.max(highest, lnMedian + 6 * sigma);
  });
  const periods: number[] = [];
  for (let node = Math.ceil(lowest / spacing); node * spacing <= highest; node++) {
    const { shift, sigmaFactor } = model.pulse.amplification.adjust(log(period) - node * spacing);
    periods.push(node * spacing, shift, sigmaFactor);
  }
  return { scenarios: Float64Array.from(rows), periods: Float64Array.from(periods) };
}

export function modelAtPeriod(model: SiteModel, period: number): PeriodModel {
  const motions = model.scenarios.map(
    within(model.groundMotion.name, () => model.groundMotion.predictor(period, model.site)),
  );
  const mixtureOf = (rateOf: (scenario: Scenario) => number): Mixture => {
    const terms = new Float64Array(3 * motions.length);
    motions.forEach(({ lnMedian, sigma }, i) => {
      terms[3 * i] = rateOf(model.scenarios[i]);
      terms[3 * i + 1] = lnMedian;
      terms[3 * i + 2] = sigma;
    });
    return terms;
  };
  const noPulse = mixtureOf(({ rate, pulseRate }) => rate - pulseRate);
  const pulse = pulseMixture(pulseScenarios(model, period, motions, HAZARD_SPACING));
  const nearSource = new Float64Array(noPulse.length + pulse.length);
  nearSource.set(noPulse);
  nearSource.set(pulse, noPulse.length);
  return { period, motions, classical: mixtureOf(({ rate }) => rate), noPulse, pulse, nearSource };
}
