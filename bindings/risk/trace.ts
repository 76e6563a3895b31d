// Traces one IDA curve. It knows nothing of what is shaken: only a function from Sa to a demand.
import type { ResponseStatus } from '../structure/oscillator/response.js';
import type { ResolvedIdaSettings } from './ida-settings.js';

/** What one scaled record did to a structure. */
export interface IdaResponse {
  status: ResponseStatus;
  /** The peak demand, or the demand reached when the run stopped. */
  demand: number;
  /** When a run that did not converge stopped, s. */
  time?: number;
}

/** One run of an IDA curve. */
export interface IdaPoint extends IdaResponse {
  /** g. */
  sa: number;
}

/** What the tracer may know in advance. */
export interface TraceHints {
  /** An Sa at which the response is still elastic, g. */
  elasticSa: number;
  /** Roughly the demand at collapse. Steps are longer while far from it. */
  collapseDemand?: number;
}

/** The Sa at which one record brings a structure to a limit state. */
export interface IdaCapacity {
  /** The lowest Sa that reaches the state, g; null if none was found. */
  sa: number | null;
  /** Why not: tracing reached `maxSa`, or the solver failed. */
  status: 'reached' | 'not-reached' | 'not-converged';
  /** The highest Sa that was run and lies below the capacity, g. */
  lowerBound: number;
}

/** One IDA curve, and the capacities read from it. */
export interface IdaTrace {
  /** Every run, by rising Sa. */
  curve: IdaPoint[];
  /** The lowest Sa that causes collapse, g; null if none was found. */
  collapseSa: number | null;
  collapse: IdaCapacity;
  /** Whether the structure stood again at some higher Sa. The capacity is the first collapse all the same. */
  survivesAbove: boolean;
  limitStates: (IdaCapacity & { name: string })[];
}

/** Survival is looked for at these multiples of the first collapse. */
const ABOVE = [1.05, 1.1, 1.2, 1.3, 1.45];
/** Below this share of the collapse demand, steps are three times as long. */
const FAR_FROM_COLLAPSE = 0.25;
const MOST_FAILURES_IN_A_ROW = 3;

/** Kamaris et al.'s rule. Written as a bound on the rise in demand, so that a curve that turns back is no collapse. */
export function isFlat(first: IdaPoint, from: IdaPoint, to: IdaPoint, slope: number): boolean {
  return (to.demand - from.demand) * slope * first.sa > (to.sa - from.sa) * first.demand;
}

export function traceCurve(
  respond: (sa: number) => IdaResponse,
  hints: TraceHints,
  settings: ResolvedIdaSettings,
): IdaTrace {
  const { rule, limit = Infinity, slope, tolerance, step, maxSa } = settings;
  const curve: IdaPoint[] = [];
  const run = (sa: number): IdaPoint => {
    const point = { sa, ...respond(sa) };
    curve.splice(curve.findLastIndex((other) => other.sa < sa) + 1, 0, point);
    return point;
  };
  const reaching =
    (demand: number) =>
    (point: IdaPoint): boolean =>
      point.status === 'collapsed' || (point.status === 'completed' && point.demand >= demand);
  const collapses = reaching(limit);

  /** Climbs until a run collapses. Under the slope rule, returns the point from which the curve is flat. */
  const climb = (): IdaPoint | undefined => {
    let [first, previous]: (IdaPoint | undefined)[] = [];
    for (let sa = Math.min(hints.elasticSa, maxSa), failures = 0; failures < MOST_FAILURES_IN_A_ROW;) {
      const point = run(sa);
      const completed = point.status === 'completed';
      if (
        collapses(point) ||
        (rule === 'slope' && completed && first && previous && isFlat(first, previous, point, slope))
      )
        return previous;
      if (sa === maxSa) break;
      failures = completed ? 0 : failures + 1;
      if (completed) [first, previous] = [first ?? point, point];
      const far =
        rule !== 'slope' &&
        completed &&
        point.demand < FAR_FROM_COLLAPSE * Math.min(limit, hints.collapseDemand ?? 0);
      sa = Math.min(maxSa, sa * (1 + (far ? 3 : 1) * step));
    }
    return undefined;
  };

  const capacityAt = (fails: (point: IdaPoint) => boolean): IdaCapacity => {
    for (let misses = 0, runs = 0; ; runs++) {
      const high = curve.find(fails)?.sa;
      const low =
        curve.findLast(({ sa, status }) => sa < (high ?? Infinity) && status === 'completed')?.sa ?? 0;
      if (high === undefined)
        return { sa: null, status: low === maxSa ? 'not-reached' : 'not-converged', lowerBound: low };
      if (high <= low * (1 + tolerance)) return { sa: high, status: 'reached', lowerBound: low };
      if (misses === MOST_FAILURES_IN_A_ROW || runs > 100)
        return { sa: null, status: 'not-converged', lowerBound: low };
      // After a solver failure, try elsewhere in the bracket.
      misses =
        run(low + (high - low) * [0.5, 0.25, 0.75][misses]).status === 'not-converged' ? misses + 1 : 0;
    }
  };

  const flatFrom = climb();
  const bySlope = rule === 'slope' && flatFrom;
  const collapse: IdaCapacity = bySlope
    ? { sa: flatFrom.sa, status: 'reached', lowerBound: flatFrom.sa }
    : capacityAt(collapses);
  const collapseSa = collapse.sa;
  const limitStates = settings.limitStates.map(({ name, demand }) => {
    const own = capacityAt(reaching(Math.min(demand, limit)));
    // Collapse passes every limit state.
    return {
      name,
      ...(collapseSa !== null && (own.sa ?? (own.lowerBound >= collapseSa ? Infinity : 0)) > collapseSa
        ? collapse
        : own),
    };
  });
  const stands = (point: IdaPoint): boolean => point.status === 'completed' && !collapses(point);
  const survivesAbove =
    collapseSa !== null && !bySlope && ABOVE.some((factor) => stands(run(factor * collapseSa)));
  return { curve, collapseSa, collapse, survivesAbove, limitStates };
}
