// The hazard integrands of one intensity measure.
import { NearfaultError, within } from '../../common/errors.js';
import { totalRate, joinTerms, pulsePeriodRange, type Terms } from '../../kernel/hazard-terms.js';
import { levelAtRate, mergeTerms, pulseTerms, type PeriodNode } from '../../kernel/hazard.js';
import { log } from '../../kernel/math.js';
import type { DirectivityBranch } from '../directivity/choice.js';
import { cellTerms, hypocentreCells } from '../directivity/shifted-terms.js';
import {
  measureName,
  type GroundMotionModel,
  type IntensityMeasure,
  type Predictor,
  type SiteConditions,
} from '../ground-motion.js';
import { officialFaultPart, officialFor, type LogCurve } from '../official.js';
import { checkPrediction } from '../own-models.js';
import type { PulseModel } from '../pulse-model.js';
import { remembered } from '../remembered.js';
import { classicalTerms, partTerms } from './scenario-terms.js';
import { poolGroups, type Pool } from './pools.js';
import {
  restOnOfficial,
  type MeanHazard,
  type OfficialComparison,
  type SourceHazard,
  type SourceLevel,
} from './on-official.js';
import type { Group, SiteModel } from './site-model.js';
import { sourceHazard, type Part } from './source-hazard.js';

export type { Part };

/** The terms of one group, weighted by its branches. Each is built on first use. */
export interface GroupTerms {
  group: Group;
  /** A term for each scenario, before any pulse amplifies it. */
  byScenario(part: 'classical' | 'noPulse' | 'pulse'): Terms;
  /** The pulse terms merged, but not yet spread over the pulse period. */
  unspread(): Terms;
  /** Under the pulse model, even where a directivity model decides the near-source hazard. */
  merged(part: Part): Terms;
  /** A term for each cell of hypocentres, with the number of its scenario; without cells, one for each scenario. */
  byCell(branch: DirectivityBranch): { terms: Terms; scenario?: Int32Array };
  /** The same, merged. */
  shifted(branch: DirectivityBranch): Terms;
}

export interface PeriodModel<Measure extends IntensityMeasure = number> extends MeanHazard {
  measure: Measure;
  groups: GroupTerms[];
  /** The same terms in fewer lists, for what names no source. */
  pools: readonly Pool<Part>[];
  official: LogCurve | undefined;
  /** The terms of the mean hazard of the sources. */
  terms(part: Part): Terms;
  /**
   * Where the pulse model's own hazard has the rate of a near-source level. Under a directivity model, the `pulse` and
   * `noPulse` terms are the pulse model's, and must be read there.
   */
  pulseLevel(level: number): number;
  /** The sources' own hazard. `rates` and `level` rest on the official curve, where there is one. */
  fromSources: SourceHazard;
  /** Where to disaggregate the sources for a level of the near-source hazard. */
  inSources(level: number): SourceLevel;
  /** Only with an official curve. */
  compare?(returnPeriod: number): OfficialComparison;
}

/** A model's predictor, which refuses a measure that the model lacks and a prediction that is not a number. */
export function checkedPredictor(
  model: GroundMotionModel,
  measure: IntensityMeasure,
  site: SiteConditions,
): Predictor {
  const { period } = model.ranges;
  if (
    typeof measure === 'number'
      ? !period || measure < period.min || measure > period.max
      : !model.measures.includes(measure)
  ) {
    const known = [...(period ? [`a period from ${period.min} to ${period.max} s`] : []), ...model.measures];
    throw new NearfaultError(
      'out-of-range',
      `${model.name}: expected ${known.join(' or ')}, found ${measureName(measure)}`,
    );
  }
  const predict = within(model.name, () => model.predictor(measure, site));
  return (rupture) => {
    const motion = predict(rupture);
    checkPrediction(model.name, motion?.lnMedian, motion?.sigma);
    return motion;
  };
}

/** In ln Sa. Merging keeps a cell's variance, so its error is of third order, unless the scatter is cut. */
export function cellWidth({ scatter, medianOnly, refinement }: SiteModel, uncut = 0.04): number {
  return (medianOnly ? 0.001 : scatter.most < 5 ? 0.01 : uncut) / refinement;
}

/** In ln Tp. An even grid converges exponentially where the integrand is smooth. */
export function hazardSpacing(
  { scatter, refinement }: SiteModel,
  { period, amplification }: PulseModel,
): number {
  return Math.min(period.sigma / 2, amplification.smooth && scatter.most >= 5 ? 0.25 : 0.1) / refinement;
}

/** The first and last node of an even grid of ln Tp that spans ±6σ of every term. */
export function gridSpan(lists: readonly Terms[], spacing: number): [number, number] {
  const [lowest, highest] = pulsePeriodRange(lists, 6);
  return highest > lowest ? [Math.ceil(lowest / spacing), Math.floor(highest / spacing)] : [0, -1];
}

export function periodNodes(
  { amplification }: PulseModel,
  period: number,
  [first, last]: [number, number],
  spacing: number,
): PeriodNode[] {
  const nodes: PeriodNode[] = [];
  for (let node = first; node <= last; node++) {
    const { shift, sigmaFactor } = amplification.adjust(log(period) - node * spacing);
    checkPrediction(amplification.name, shift, sigmaFactor);
    nodes.push({ lnPeriod: node * spacing, shift, sigmaFactor });
  }
  return nodes;
}

function groupTerms(
  model: SiteModel,
  group: Group,
  measure: IntensityMeasure,
  predict: Predictor,
): GroupTerms {
  const { pulse } = group;
  const period = Number(measure);
  const classical = classicalTerms(group, predict);
  const byScenario: GroupTerms['byScenario'] = (part) =>
    part === 'classical' ? classical : partTerms(group, classical, part === 'pulse', period);
  const width = cellWidth(model);
  let pulseLike: Terms | undefined;
  const unspread = (): Terms => (pulseLike ??= mergeTerms(byScenario('pulse'), width));
  const merged: GroupTerms['merged'] = remembered((part: Part) => {
    if (part === 'nearSource') return joinTerms([merged('noPulse'), merged('pulse')]);
    if (part !== 'pulse') return mergeTerms(byScenario(part), width);
    if (!pulse) return joinTerms([]);
    const spacing = hazardSpacing(model, pulse);
    return pulseTerms(
      unspread(),
      periodNodes(pulse, period, gridSpan([unspread()], spacing), spacing),
      width,
    );
  });
  const byCell: GroupTerms['byCell'] = (branch) => {
    const cells = hypocentreCells(group, branch);
    return cells
      ? { terms: cellTerms(classical, cells, period), scenario: cells.scenario }
      : { terms: classical };
  };
  const shifted = remembered((branch: DirectivityBranch) => {
    const { terms, scenario: isShifted } = byCell(branch);
    return isShifted ? mergeTerms(terms, width) : merged('classical');
  });
  return { group, byScenario, unspread, merged, byCell, shifted };
}

/** For a measure other than Sa, only the classical part has a meaning.
 * `known` are the groups of the same site and measure under another directivity model. */
export function modelAt<Measure extends IntensityMeasure>(
  model: SiteModel,
  measure: Measure,
  known?: GroupTerms[],
): PeriodModel<Measure> {
  const official = officialFor(model.official, measure);
  const hasSources = model.sources.length > 0;
  if (!official && !hasSources)
    throw new NearfaultError(
      'out-of-range',
      `official curves: expected one of ${measureName(measure)}, found none`,
    );
  const predictor = remembered((groundMotion: GroundMotionModel) =>
    checkedPredictor(groundMotion, measure, model.site),
  );
  const faultPart =
    model.official && typeof measure === 'number' && model.groups.some(({ source }) => source.directive)
      ? officialFaultPart(model.official, measure)
      : undefined;
  // The official curve's other components already hold the background earthquakes.
  const counted = model.groups.map((group) =>
    faultPart && !group.source.directive ? { ...group, scenarios: group.scenarios.subarray(0, 0) } : group,
  );
  const groups =
    known ?? counted.map((group) => groupTerms(model, group, measure, predictor(group.groundMotion)));
  const pools = poolGroups(groups, cellWidth(model));
  const { terms, pulseLevel, rates: sourceRates } = sourceHazard(model, pools);
  const fromSources: SourceHazard = {
    totalRate: faultPart ? totalRate(terms('classical')) : model.totalRate,
    rates: sourceRates,
    level: (kind, returnPeriod) => levelAtRate(terms(kind), model.scatter, 1 / returnPeriod),
  };
  const mean = official
    ? restOnOfficial(official, faultPart, fromSources)
    : {
        rates: fromSources.rates,
        level: fromSources.level,
        inSources: (level: number) => ({ level, share: 1 }),
      };
  return { measure, groups, pools, official, terms, pulseLevel, fromSources, ...mean };
}
