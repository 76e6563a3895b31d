import { interpolate } from '../numerics/interpolate.js';
import { quantile } from '../numerics/statistics.js';
import type { IdaTrace } from './trace.js';

/** The 16, 50 and 84 % fractiles of something. */
export interface Fractiles<Value> {
  p16: Value;
  p50: Value;
  p84: Value;
}

/** The demand that 16, 50 and 84 % of the records stay within at each Sa. Null where that many no longer stand. */
export interface IdaFractiles extends Fractiles<(number | null)[]> {
  /** g. */
  sa: number[];
  /** The Sa by which 16, 50 and 84 % of the records have caused collapse, g; null if they never do. */
  collapseSa: Fractiles<number | null>;
}

const LEVELS = 120;

export function mapFractiles<Value>(at: (fraction: number) => Value): Fractiles<Value> {
  return { p16: at(0.16), p50: at(0.5), p84: at(0.84) };
}

/** A quantile among values of which some are infinite; null if it depends on one of those. */
function finiteQuantile(values: readonly number[], fraction: number): number | null {
  const value = values.length > 0 ? quantile(values, fraction) : NaN;
  return Number.isFinite(value) ? value : null;
}

/** The part of a curve below its collapse, from the origin. */
export function standingCurve({ curve, collapseSa }: Pick<IdaTrace, 'curve' | 'collapseSa'>): {
  sa: number[];
  demand: number[];
} {
  const points = curve.filter(({ sa, status }) => status === 'completed' && sa <= (collapseSa ?? Infinity));
  return { sa: [0, ...points.map(({ sa }) => sa)], demand: [0, ...points.map(({ demand }) => demand)] };
}

/** A collapsed record counts as infinite demand. Records on which the solver failed are left out. */
export function idaFractiles(allTraces: readonly IdaTrace[], levels?: readonly number[]): IdaFractiles {
  const traces = allTraces.filter(({ collapse }) => collapse.status !== 'not-converged');
  const capacities = traces.map(({ collapseSa }) => collapseSa ?? Infinity);
  const collapseSa = mapFractiles((fraction) => finiteQuantile(capacities, fraction));
  const curves = traces.map(standingCurve);
  const top = collapseSa.p84 ?? traces.reduce((most, { collapse }) => Math.max(most, collapse.lowerBound), 0);
  const sa = levels ? [...levels] : Array.from({ length: LEVELS + 1 }, (_, i) => (top * i) / LEVELS);
  const demands = sa.map((level) =>
    curves.map((curve, i) =>
      level >= capacities[i] ? Infinity : interpolate(curve.sa, curve.demand, level),
    ),
  );
  return {
    sa,
    ...mapFractiles((fraction) => demands.map((values) => finiteQuantile(values, fraction))),
    collapseSa,
  };
}
