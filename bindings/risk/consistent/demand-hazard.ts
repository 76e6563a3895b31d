// Any demand is a limit state, so a ladder of them gives the rate at which each is exceeded.
import type { AveragedHazard, HazardKind } from '../../hazard/averaged/averaged-hazard.js';
import { exp, log } from '../../kernel/math.js';
import { standingCurve } from '../fractiles.js';
import type { DemandMeasure } from '../subject.js';
import { idlePeriods, spectraAtDemand, type ShapedCurve } from './capacities.js';
import { fitWithResamples, type ResampledFit } from './fit.js';
import { atLeast, estimateRate, scaledFit, type RateEstimate } from './interval.js';
import { whyNoFit, type HazardConsistentRisk } from './limit-state.js';

/** The demand that is exceeded once in a return period: a roof displacement in m, or a storey drift. */
export interface DemandAtReturnPeriod {
  /** Years. */
  returnPeriod: number;
  /** Null beyond collapse, or where the sources or the IDA curves do not reach the return period. */
  nearSource: number | null;
  /** The same without directivity. */
  ordinary: number | null;
  /** 90 %, for the sampling of the motions. An end is null for the same reasons. */
  intervals: Record<'nearSource' | 'ordinary', [number | null, number | null]>;
  /** True where collapse itself comes more often than this. */
  beyondCollapse: Record<'nearSource' | 'ordinary', boolean>;
}

/** How often each demand is exceeded. A collapse exceeds them all. */
export interface DemandHazard {
  /** What the demands measure. */
  demand: DemandMeasure;
  /** Rising: m, or storey drifts. */
  demands: number[];
  /** Per year. They never rise, nor fall below the rate of collapse. */
  nearSource: number[];
  /** The same without directivity. */
  ordinary: number[];
  /** Of each rate, 90 %. */
  intervals: Record<'nearSource' | 'ordinary', [number, number][]>;
  /** Null where too few motions cause collapse to give it a rate. */
  collapseRates: Record<'nearSource' | 'ordinary', number> | null;
  /** Added to the scatter of the capacity at every demand. */
  modelDispersion: number;
  returnPeriods: DemandAtReturnPeriod[];
}

/** The preferred numbers that part a decade in ten. */
const RUNGS = [1, 1.25, 1.6, 2, 2.5, 3.15, 4, 5, 6.3, 8];
const MOST_RUNGS = 80;
const RESAMPLES = 200;
/** The ladder goes down until a demand is exceeded this often in a year, or by this share of all earthquakes. */
const [OFTEN, NEARLY_ALL] = [1, 0.995];

/** Demands from `top` down. Below it they are round numbers, which depend on nothing. */
function* descending(top: number): Generator<number> {
  yield top;
  for (let step = Math.ceil((10 * log(top)) / Math.LN10); ; step--) {
    const decade = Math.floor(step / 10);
    const demand = Number(`${RUNGS[step - 10 * decade]}e${decade}`);
    if (demand < 0.99 * top) yield demand;
  }
}

/** Read log-log. Null where the rate lies beyond either end of the curve. */
export function demandAtRate(
  demands: readonly number[],
  rates: readonly number[],
  rate: number,
): number | null {
  const next = rates.findIndex((own) => own < rate);
  if (next < 1) return null;
  const share = rates[next] > 0 ? log(rate / rates[next - 1]) / log(rates[next] / rates[next - 1]) : 1;
  return demands[next - 1] * exp(share * log(demands[next] / demands[next - 1]));
}

function byKind<Value>(make: (kind: HazardKind) => Value): Record<HazardKind, Value> {
  return { nearSource: make('nearSource'), ordinary: make('ordinary') };
}

export function demandAtReturnPeriod(
  curve: Omit<DemandHazard, 'returnPeriods'>,
  returnPeriod: number,
): DemandAtReturnPeriod {
  const { demands, intervals, collapseRates } = curve;
  const read = (rates: readonly number[]): number | null => demandAtRate(demands, rates, 1 / returnPeriod);
  const end = (kind: HazardKind, side: number): number | null =>
    read(intervals[kind].map((ends) => ends[side]));
  return {
    returnPeriod,
    ...byKind((kind) => read(curve[kind])),
    intervals: byKind((kind) => [end(kind, 0), end(kind, 1)]),
    beyondCollapse: byKind((kind) => (collapseRates?.[kind] ?? 0) >= 1 / returnPeriod),
  };
}

export interface LadderRequest {
  curves: readonly ShapedCurve[];
  /** The structure's own, s. */
  period: number;
  demand: DemandMeasure;
  /** The demand that counts as collapse, if one does. */
  limit: number;
  modelDispersion: number;
  collapse: HazardConsistentRisk | null;
  returnPeriods: readonly number[];
}

/** Null if too few motions reach any demand. */
export function demandLadder(hazard: AveragedHazard, request: LadderRequest): DemandHazard | null {
  const { curves, modelDispersion, collapse } = request;
  const standing = curves.map(({ trace }) => standingCurve(trace).demand).filter(({ length }) => length > 1);
  if (standing.length === 0) return null;
  const top = Math.min(
    request.limit,
    standing.reduce((most, own) => Math.max(most, ...own), 0),
  );
  // Up to its first run every curve is straight, so one fit serves all the demands below that.
  const straight = standing.reduce((least, own) => Math.min(least, own[1]), Infinity);
  let last: { demand: number; fitted: ResampledFit } | undefined;
  const fitAt = (demand: number): ResampledFit | undefined => {
    if (last && last.demand <= straight) return scaledFit(last.fitted, demand / last.demand);
    const motions = spectraAtDemand(curves, demand);
    if (whyNoFit(motions)) return undefined;
    const idle = idlePeriods(hazard.periods, request.period, demand);
    last = { demand, fitted: fitWithResamples(motions, RESAMPLES, idle) };
    return last.fitted;
  };

  const rungs: ({ demand: number } & Record<HazardKind, RateEstimate>)[] = [];
  const anything = {
    weights: hazard.periods.map(() => 1 / hazard.periods.length),
    lnMedian: -50,
    dispersion: modelDispersion,
  };
  const enough = Math.min(
    OFTEN,
    NEARLY_ALL * Math.min(hazard.nearSource(anything), hazard.ordinary(anything)),
  );
  let tried = 0;
  for (const demand of descending(top)) {
    if (++tried > MOST_RUNGS) break;
    const fitted = fitAt(demand);
    if (!fitted) continue;
    const floor = rungs[0] ?? collapse;
    const rates = byKind((kind) =>
      atLeast(estimateRate(hazard[kind], fitted, modelDispersion), floor?.[kind]),
    );
    rungs.unshift({ demand, ...rates });
    if (Math.min(rates.nearSource.interval[0], rates.ordinary.interval[0]) >= enough) break;
  }
  if (rungs.length === 0) return null;
  const curve = {
    demand: request.demand,
    demands: rungs.map(({ demand }) => demand),
    ...byKind((kind) => rungs.map((rung) => rung[kind].annualRate)),
    intervals: byKind((kind) => rungs.map((rung) => rung[kind].interval)),
    collapseRates: collapse && byKind((kind) => collapse[kind].annualRate),
    modelDispersion,
  };
  return {
    ...curve,
    returnPeriods: request.returnPeriods.map((years) => demandAtReturnPeriod(curve, years)),
  };
}
