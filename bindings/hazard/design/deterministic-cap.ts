// The 84th-percentile spectrum of chapter 21: the largest over its earthquakes, before any factor for direction.
import { rounded } from '../../common/format.js';
import type { Warning } from '../../common/warnings.js';
import { exp } from '../../kernel/math.js';
import { hazardAt } from '../integrals/period-hazard.js';
import type { SiteModel } from '../integrals/site-model.js';
import type { ResolvedSetting } from '../options.js';
import {
  scenarioSpectra,
  type ScenarioSpectraOptions,
  type ScenarioSpectrum,
} from '../results/deterministic.js';
import { meanMotion } from '../results/prediction.js';
import { tooFewEarthquakes } from '../results/uniform-hazard.js';

/** One earthquake at one period, g. */
export interface Ordinate {
  name: string;
  ordinary: number;
  directivity: number;
}

export interface Earthquakes {
  /** At each period. */
  ordinates: Ordinate[][];
  warnings: Warning[];
}

/** A pulse model gives no spectrum where it gives no pulse. */
const withDirectivity = ({ directivity, pulse, ordinary }: ScenarioSpectrum, j: number): number =>
  directivity?.sa[j] ?? Math.max(pulse?.[j] ?? 0, ordinary[j]);

const named = (source: string, magnitude: number): string => `${source}, M ${rounded(magnitude, 3)}`;

/** These scenarios, or else the largest earthquake of every fault. */
export function faultEarthquakes(
  setting: ResolvedSetting,
  asked: ScenarioSpectraOptions['scenarios'],
  periods: readonly number[],
): Earthquakes {
  const { scenarios, warnings } = setting.faults?.length
    ? scenarioSpectra({
        ...setting,
        scenarios: asked?.map((scenario) => ({ ...scenario, epsilon: 1 })),
        periods,
      })
    : { scenarios: [], warnings: [] };
  const at = (j: number): Ordinate[] =>
    scenarios.map((scenario) => ({
      name: named(scenario.fault, scenario.rupture.magnitude),
      ordinary: scenario.ordinary[j],
      directivity: withDirectivity(scenario, j),
    }));
  return { ordinates: periods.map((_, j) => at(j)), warnings };
}

/** Sources that give less than this of the largest contribution are left out. */
const LEAST_SHARE = 0.1;

/**
 * Each source's mean earthquake in the disaggregation of `model`, the sources' own ordinary hazard, at these return periods. Directivity
 * changes it as it changes a scenario of that magnitude on that fault.
 */
export function disaggregatedEarthquakes(
  setting: ResolvedSetting,
  model: SiteModel,
  periods: readonly number[],
  returnPeriods: readonly number[],
): Earthquakes {
  const at = (period: number, j: number): Ordinate[] => {
    if (tooFewEarthquakes(model.totalRate, returnPeriods[j])) return [];
    const hazard = hazardAt(model, period);
    const level = hazard.level('classical', returnPeriods[j]);
    const whole = hazard.disaggregate(level, 'exceedance');
    const shares = whole.sources.map(({ pulse, noPulse }) => pulse + noPulse);
    return model.sources
      .filter((_, i) => shares[i] >= LEAST_SHARE * Math.max(...shares))
      .map((source) => {
        const groups = model.groups.filter((group) => group.source === source);
        const { distance: rjb, ...mean } = hazardAt({ ...model, groups }, period).disaggregate(
          level,
          'exceedance',
        ).mean.all;
        const { lnMedian, sigma } = meanMotion(model.groundMotions, period, model.site, { ...mean, rjb });
        const fault = setting.faults?.[model.sources.indexOf(source)];
        const scenarios = [{ fault: source.name, magnitude: mean.magnitude }];
        const [near] = faultEarthquakes({ ...setting, faults: fault && [fault], background: [] }, scenarios, [
          period,
        ]).ordinates[0];
        const ordinary = exp(lnMedian + sigma);
        return {
          name: named(source.name, mean.magnitude),
          ordinary,
          directivity: ordinary * (near ? near.directivity / near.ordinary : 1),
        };
      });
  };
  return { ordinates: periods.map(at), warnings: [] };
}
