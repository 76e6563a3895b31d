// From IDA curves to the spectrum of each motion when it brings the structure to any demand.
import { rounded } from '../../common/format.js';
import { spectralDisplacement } from '../../common/units.js';
import { warning, type Warning } from '../../common/warnings.js';
import type { SiteModel } from '../../hazard/integrals/site-model.js';
import { pow } from '../../kernel/math.js';
import type { Accelerogram } from '../../record/record.js';
import { DEFAULT_DAMPING } from '../../structure/damping.js';
import { elasticPeaks } from '../../structure/oscillator/response.js';
import { standingCurve } from '../fractiles.js';
import type { Subject } from '../subject.js';
import type { IdaTrace } from '../trace.js';
import type { SpectrumAtCapacity } from './fit.js';

/** A motion's IDA curve, and its spectrum over its Sa at the structure's period. */
export interface ShapedCurve {
  trace: Pick<IdaTrace, 'curve' | 'collapseSa'>;
  shape: readonly number[];
  recording?: string;
}

/** Seven periods run from the structure's own to this many times it, evenly in the logarithm. */
const LONGEST = 5;
/** A structure near collapse responds at this many times its period, at least. */
const NEEDED = 2;
/** Without one period below the structure's own, the weight of T stands in for it, and carries the records' shape into the risk. */
const SHORTER = 0.6;

/** The periods that the intensity averages, as far as every ground-motion model reaches. */
export function intensityPeriods(
  { period, higherPeriods = [] }: Pick<Subject, 'period' | 'higherPeriods'>,
  { groundMotions }: SiteModel,
): { periods: number[]; warnings: Warning[] } {
  const longer = Array.from(
    { length: 6 },
    (_, i) => (i === 5 ? LONGEST : pow(LONGEST, (i + 1) / 6)) * period,
  );
  const shorter = [SHORTER * period, ...higherPeriods.slice(0, 2)];
  const covered = (own: number): boolean =>
    groundMotions.every(
      ({ model: { ranges } }) => ranges.period && own >= ranges.period.min && own <= ranges.period.max,
    );
  const periods = [...new Set([period, ...[...shorter, ...longer].filter(covered)])].sort((a, b) => a - b);
  const last = periods[periods.length - 1];
  const message = `the ground-motion models stop short of ${rounded(NEEDED * period)} s, so the averaged intensity ends at ${rounded(last)} s. The hazard-consistent risk then depends on the spectral shape of the records at longer periods.`;
  return {
    periods,
    warnings:
      last < NEEDED * period ? [warning('outside-model-range', message, { kind: 'intensity-periods' })] : [],
  };
}

/**
 * Beyond this storey drift a frame sways in one mechanism. A weight on its higher modes then only mirrors the short periods of the
 * records at hand, and with synthetic ones it cut the rate of collapse to a third.
 */
const SWAY_DRIFT = 0.03;

/** How many of the shortest periods get no weight at a demand. Only a frame has any below 0.6 of its own. */
export function idlePeriods(periods: readonly number[], period: number, demand: number): number {
  return demand > SWAY_DRIFT ? periods.filter((own) => own < SHORTER * period).length : 0;
}

export function spectralShape(record: Accelerogram, periods: readonly number[], period: number): number[] {
  const oscillators = periods.map((own) => ({ period: own, damping: DEFAULT_DAMPING }));
  const sa = elasticPeaks(record, oscillators).map((peak, i) => peak / spectralDisplacement(1, periods[i]));
  return sa.map((own) => own / sa[periods.indexOf(period)]);
}

/** The lowest Sa that brings the demand or a collapse, read between the runs. Failing that, the highest that was withstood. */
export function capacityAtDemand(
  trace: ShapedCurve['trace'],
  demand: number,
): { sa: number; censored: boolean } {
  const { sa, demand: demands } = standingCurve(trace);
  const next = demands.findIndex((own) => own >= demand);
  if (next < 0) return { sa: trace.collapseSa ?? sa[sa.length - 1], censored: trace.collapseSa === null };
  const share = (demand - demands[next - 1]) / (demands[next] - demands[next - 1]);
  return { sa: sa[next - 1] + share * (sa[next] - sa[next - 1]), censored: false };
}

/** A motion of which not one run converged says nothing, and is left out. */
export function spectraAtDemand(curves: readonly ShapedCurve[], demand: number): SpectrumAtCapacity[] {
  return curves.flatMap(({ trace, shape, recording }) => {
    const { sa, censored } = capacityAtDemand(trace, demand);
    return sa > 0 ? [{ sa: shape.map((ratio) => ratio * sa), censored, recording }] : [];
  });
}
