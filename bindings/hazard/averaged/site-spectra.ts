// Every scenario's spectrum at several periods together, with and without directivity.
import { exp, square } from '../../kernel/math.js';
import { sum } from '../../numerics/statistics.js';
import type { DirectivityBranch } from '../directivity/choice.js';
import { hypocentreCells, reducedSigma } from '../directivity/shifted-terms.js';
import { checkedPredictor, hazardSpacing, periodNodes } from '../integrals/period-model.js';
import type { Group, SiteModel } from '../integrals/site-model.js';
import type { Weighted } from '../logic-tree.js';
import { checkPrediction } from '../own-models.js';
import type { PulseModel } from '../pulse-model.js';
import { scenarioAt, scenarioCount, type Scenario } from '../sources/scenarios.js';
import { cellMerger, type CellMerger, type SpectrumCell } from './cells.js';

export type SpectraPart = 'classical' | 'noPulse' | 'pulse';

/** In ln Sa. A cut in the scatter is blurred by merging, so it needs narrower cells. */
const [WIDTH, CUT_WIDTH] = [0.3, 0.15];
/** The pulse period is integrated out to this many σ. */
const SPAN = 5;

const blankCell = (size: number): SpectrumCell => ({
  rate: 0,
  means: new Float64Array(size),
  sigmas: new Float64Array(size),
});

/** One cell serves for all the scenarios, and `visit` may change it. */
function forEachSpectrum(
  { site }: SiteModel,
  { groundMotion, scenarios, weight }: Group,
  periods: readonly number[],
  visit: (cell: SpectrumCell, scenario: Scenario, index: number) => void,
): void {
  const predictors = periods.map((period) => checkedPredictor(groundMotion, period, site));
  const cell = blankCell(periods.length);
  let scenario: Scenario | undefined;
  for (let index = 0; index < scenarioCount(scenarios); index++) {
    scenario = scenarioAt(scenarios, index, scenario);
    for (let i = 0; i < periods.length; i++) {
      const { lnMedian, sigma } = predictors[i](scenario);
      cell.means[i] = lnMedian;
      cell.sigmas[i] = sigma;
    }
    cell.rate = weight * scenario.rate;
    visit(cell, scenario, index);
  }
}

/** Amplifies the pulse-like spectra of each magnitude by a pulse of every period. */
function spreadOverPulsePeriods(
  model: SiteModel,
  pulse: PulseModel,
  periods: readonly number[],
  byMagnitude: ReadonlyMap<number, CellMerger>,
  into: CellMerger,
): void {
  const { intercept, slope, sigma } = pulse.period;
  const spacing = hazardSpacing(model, pulse);
  const amplified = blankCell(periods.length);
  for (const [magnitude, merger] of byMagnitude) {
    const centre = intercept + slope * magnitude;
    const span: [number, number] = [
      Math.ceil((centre - SPAN * sigma) / spacing),
      Math.floor((centre + SPAN * sigma) / spacing),
    ];
    const nodes = periods.map((period) => periodNodes(pulse, period, span, spacing));
    const densities = nodes[0].map(({ lnPeriod }) => exp(-square((lnPeriod - centre) / sigma) / 2));
    const total = sum(densities);
    for (const { rate, means, sigmas, spread } of merger.merged()) {
      amplified.spread = spread;
      densities.forEach((density, node) => {
        amplified.rate = (rate * density) / total;
        for (let i = 0; i < periods.length; i++) {
          amplified.means[i] = means[i] + nodes[i][node].shift;
          amplified.sigmas[i] = sigmas[i] * nodes[i][node].sigmaFactor;
        }
        into.add(amplified);
      });
    }
  }
}

function entry<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!map.has(key)) map.set(key, make());
  return map.get(key) as Value;
}

/** Adds the spectra of one group, each once as it is and once for every cell of hypocentres of every branch. */
function addShifted(
  model: SiteModel,
  group: Group,
  branches: readonly Weighted<DirectivityBranch>[],
  periods: readonly number[],
  [classical, shifted]: readonly CellMerger[],
): void {
  const size = periods.length;
  const count = scenarioCount(group.scenarios);
  const [means, sigmas, rates] = [size * count, size * count, count].map(
    (length) => new Float64Array(length),
  );
  forEachSpectrum(model, group, periods, (cell, _, index) => {
    classical.add(cell);
    means.set(cell.means, size * index);
    sigmas.set(cell.sigmas, size * index);
    rates[index] = cell.rate;
  });
  const cell = blankCell(size);
  for (const { model: branch, weight } of branches) {
    const cells = hypocentreCells(group, branch);
    const shifts = cells && periods.map((period) => cells.at(period));
    for (let k = 0; k < (cells?.count ?? count); k++) {
      const index = cells ? cells.scenario[k] : k;
      cell.rate = weight * rates[index] * (cells ? cells.share[k] : 1);
      for (let i = 0; i < size; i++) {
        cell.means[i] = means[size * index + i] + (shifts ? shifts[i].shift[k] : 0);
        cell.sigmas[i] = reducedSigma(sigmas[size * index + i], shifts ? shifts[i].explained[k] : 0);
      }
      shifted.add(cell);
    }
  }
}

/**
 * The mean of the logic tree. The near-source hazard is `noPulse` and `pulse` together. A directivity model does not
 * tell them apart, so under one all of it is in `noPulse`.
 */
export function siteSpectra(
  model: SiteModel,
  periods: readonly number[],
): Record<SpectraPart, SpectrumCell[]> {
  const width = (model.scatter.most < 5 ? CUT_WIDTH : WIDTH) / model.refinement;
  const merger = (): CellMerger => cellMerger(periods.length, width);
  const [classical, noPulse, withPulse] = [merger(), merger(), merger()];
  const unspread = new Map<PulseModel, Map<number, CellMerger>>();
  for (const group of model.groups) {
    if (model.directivity) {
      addShifted(model, group, model.directivity, periods, [classical, noPulse]);
      continue;
    }
    const { pulse, weight, source } = group;
    const byMagnitude = pulse && entry(unspread, pulse, () => new Map<number, CellMerger>());
    const amplification = source.directive ? pulse?.amplification : undefined;
    forEachSpectrum(model, group, periods, (cell, scenario) => {
      classical.add(cell);
      cell.rate = weight * scenario.pulseRate;
      if (byMagnitude && cell.rate > 0) entry(byMagnitude, scenario.magnitude, merger).add(cell);
      cell.rate = weight * (scenario.rate - scenario.pulseRate);
      for (let i = 0; amplification?.withoutPulse && i < periods.length; i++)
        checkPrediction(
          amplification.name,
          (cell.means[i] += amplification.withoutPulse(periods[i], scenario)),
          1,
        );
      noPulse.add(cell);
    });
  }
  for (const [pulse, byMagnitude] of unspread)
    spreadOverPulsePeriods(model, pulse, periods, byMagnitude, withPulse);
  return { classical: classical.merged(), noPulse: noPulse.merged(), pulse: withPulse.merged() };
}
