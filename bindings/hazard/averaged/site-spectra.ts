// Every scenario's spectrum at several periods together, with and without directivity.
import { exp, square } from '../../kernel/math.js';
import { sum } from '../../numerics/statistics.js';
import type { DirectivityBranch } from '../directivity/choice.js';
import type { HypocentreCells } from '../directivity/cells.js';
import { hypocentreCells, reducedSigma } from '../directivity/shifted-terms.js';
import { checkedPredictor } from '../integrals/period-model.js';
import type { Group, SiteModel } from '../integrals/site-model.js';
import { hazardSpacing, periodNodes } from '../integrals/spacing.js';
import type { Weighted } from '../logic-tree.js';
import { checkPrediction } from '../own-models.js';
import type { PulseModel } from '../pulse-model.js';
import { rememberLast } from '../remembered.js';
import { COLUMN, SCENARIO_ROW, scenarioAt, scenarioCount, type Scenario } from '../sources/scenarios.js';
import { cellMerger, mergeMinorCells, type CellMerger, type SpectrumCell } from './cells.js';

export type SpectraPart = 'classical' | 'noPulse' | 'pulse';

/** The near-source hazard is `noPulse` and `pulse` together. A directivity model does not tell them apart, and puts all in `noPulse`. */
export type SiteSpectra = Record<SpectraPart, SpectrumCell[]>;

/** In ln Sa. A cut in the scatter is blurred by merging, so it needs narrower cells. */
const [WIDTH, CUT_WIDTH] = [0.3, 0.15];
/** The pulse period is integrated out to this many σ. */
const SPAN = 5;

const blankCell = (size: number): SpectrumCell => ({
  rate: 0,
  means: new Float64Array(size),
  sigmas: new Float64Array(size),
});

/** Gives the classical spectrum of a group's scenario. One cell serves for them all, and the caller may change it. */
type SpectrumAt = (index: number) => SpectrumCell;

function predictSpectra(
  { site }: SiteModel,
  { groundMotion, scenarios, weight }: Group,
  periods: readonly number[],
): SpectrumAt {
  const [size, count] = [periods.length, scenarioCount(scenarios)];
  const [means, sigmas] = [new Float64Array(size * count), new Float64Array(size * count)];
  const predictors = periods.map((period) => checkedPredictor(groundMotion, period, site));
  let scenario: Scenario | undefined;
  for (let index = 0; index < count; index++) {
    scenario = scenarioAt(scenarios, index, scenario);
    for (let i = 0; i < size; i++) {
      const { lnMedian, sigma } = predictors[i](scenario);
      means[size * index + i] = lnMedian;
      sigmas[size * index + i] = sigma;
    }
  }
  const cell = blankCell(size);
  return (index) => {
    cell.rate = weight * scenarios[SCENARIO_ROW * index + COLUMN.rate];
    for (let i = 0; i < size; i++) {
      cell.means[i] = means[size * index + i];
      cell.sigmas[i] = sigmas[size * index + i];
    }
    return cell;
  };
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

/** Takes the groups one by one, and then gives their near-source spectra. */
interface Gatherer {
  add(group: Group, spectrumAt: SpectrumAt): void;
  finish(): Omit<SiteSpectra, 'classical'>;
}

function gatherPulses(model: SiteModel, periods: readonly number[], merger: () => CellMerger): Gatherer {
  const noPulse = merger();
  const unspread = new Map<PulseModel, Map<number, CellMerger>>();
  return {
    add({ pulse, weight, source, scenarios }, spectrumAt) {
      const byMagnitude = pulse && entry(unspread, pulse, () => new Map<number, CellMerger>());
      const amplification = source.directive ? pulse?.amplification : undefined;
      let scenario: Scenario | undefined;
      for (let index = 0; index < scenarioCount(scenarios); index++) {
        scenario = scenarioAt(scenarios, index, scenario);
        const cell = spectrumAt(index);
        cell.rate = weight * scenario.pulseRate;
        if (byMagnitude && cell.rate > 0) entry(byMagnitude, scenario.magnitude, merger).add(cell);
        cell.rate = weight * (scenario.rate - scenario.pulseRate);
        for (let i = 0; amplification?.withoutPulse && i < periods.length; i++) {
          cell.means[i] += amplification.withoutPulse(periods[i], scenario);
          checkPrediction(amplification.name, cell.means[i], 1);
        }
        noPulse.add(cell);
      }
    },
    finish() {
      const withPulse = merger();
      for (const [pulse, byMagnitude] of unspread)
        spreadOverPulsePeriods(model, pulse, periods, byMagnitude, withPulse);
      return { noPulse: noPulse.merged(), pulse: withPulse.merged() };
    },
  };
}

/** Each spectrum goes in once for every cell of hypocentres of every branch. */
function gatherShifts(
  branches: readonly Weighted<DirectivityBranch>[],
  periods: readonly number[],
  shifted: CellMerger,
): Gatherer {
  // The groups of one source come in turn, and share their cells.
  const shiftsByBranch = branches.map(() =>
    rememberLast((cells: HypocentreCells) => periods.map((period) => cells.at(period))),
  );
  return {
    add(group, spectrumAt) {
      for (const [b, { model: branch, weight }] of branches.entries()) {
        const cells = hypocentreCells(group, branch);
        const shifts = cells ? shiftsByBranch[b](cells) : [];
        const count = cells?.count ?? scenarioCount(group.scenarios);
        for (let k = 0; k < count; k++) {
          const cell = spectrumAt(cells ? cells.scenario[k] : k);
          cell.rate *= weight * (cells ? cells.share[k] : 1);
          for (let i = 0; i < shifts.length; i++) {
            cell.means[i] += shifts[i].shift[k];
            cell.sigmas[i] = reducedSigma(cell.sigmas[i], shifts[i].explained[k]);
          }
          shifted.add(cell);
        }
      }
    },
    finish: () => ({ noPulse: shifted.merged(), pulse: [] }),
  };
}

/** The mean of the logic tree, for each of several models that differ only in their directivity, and so share their groups. */
export function siteSpectra(models: readonly SiteModel[], periods: readonly number[]): SiteSpectra[] {
  const [first] = models;
  const width = (first.scatter.most < 5 ? CUT_WIDTH : WIDTH) / first.refinement;
  const merger = (): CellMerger => cellMerger(periods.length, width);
  const unshifted = merger();
  const gatherers = models.map((model) =>
    model.directivity
      ? gatherShifts(model.directivity, periods, merger())
      : gatherPulses(model, periods, merger),
  );
  for (const group of first.groups) {
    const spectrumAt = predictSpectra(first, group, periods);
    for (let index = 0; index < scenarioCount(group.scenarios); index++) unshifted.add(spectrumAt(index));
    for (const gatherer of gatherers) gatherer.add(group, spectrumAt);
  }
  const thinned = (cells: SpectrumCell[]): SpectrumCell[] => mergeMinorCells(cells, width);
  const classical = thinned(unshifted.merged());
  return gatherers.map((gatherer) => {
    const { noPulse, pulse } = gatherer.finish();
    return { classical, noPulse: thinned(noPulse), pulse: thinned(pulse) };
  });
}
