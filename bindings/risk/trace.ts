// Traces one IDA curve. It knows nothing of what is shaken: only a function from Sa to a demand.
import { log, pow } from '../kernel/math.js';
import type { ResponseStatus } from '../structure/oscillator/response.js';
import type { ResolvedIdaSettings } from './ida-settings.js';
import { sparingPace, steadyPace, type Found, type Sample } from './pace.js';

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

/** What it may also know of our own structures. */
export interface SubjectHints extends TraceHints {
  /** Whether a run takes long enough to be worth sparing. */
  isCostly?: boolean;
  /** Where dampers lock under weak motion: this record's elastic demand at 1 g without them. */
  undampedDemand?: number;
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
const MOST_FAILURES_IN_A_ROW = 3;

/**
 * Locked dampers make the first slope so steep that their mere sliding would pass for collapse. So the demand must also
 * rise this many times as fast as it would without them while elastic, or as the rule's own share asks if that is less.
 */
const LEAST_SOFTENING = 2.5;

/** Kamaris et al.'s rule. Written as a bound on the rise in demand, so that a curve that turns back is no collapse. */
export function isFlat(
  first: IdaPoint,
  from: IdaPoint,
  to: IdaPoint,
  slope: number,
  undampedDemand = 0,
): boolean {
  const [rise, step] = [to.demand - from.demand, to.sa - from.sa];
  return (
    rise * slope * first.sa > step * first.demand &&
    rise > step * undampedDemand * Math.min(LEAST_SOFTENING, 1 / slope)
  );
}

const sample = ({ sa, status, demand }: IdaPoint): Sample =>
  status === 'completed' ? { sa, demand } : { sa };

export function traceCurve(
  respond: (sa: number) => IdaResponse,
  hints: SubjectHints,
  settings: ResolvedIdaSettings,
): IdaTrace {
  const { rule, limit = Infinity, slope, tolerance, maxSa } = settings;
  // The slope rule is stated in steps of the climb.
  const pace =
    hints.isCostly && rule !== 'slope' ? sparingPace(settings) : steadyPace(settings, hints.collapseDemand);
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
        (rule === 'slope' &&
          completed &&
          first &&
          previous &&
          isFlat(first, previous, point, slope, hints.undampedDemand))
      )
        return previous;
      if (sa === maxSa) break;
      failures = completed ? 0 : failures + 1;
      if (completed) [first, previous] = [first ?? point, point];
      sa = Math.min(maxSa, sa * (1 + pace.stepFrom(sample(point))));
    }
    return undefined;
  };

  /** Narrows the bracket of the lowest run that reaches a demand. */
  const narrow = (demand: number): IdaCapacity => {
    const widths: number[] = [];
    for (let misses = 0; ;) {
      const high = curve.find(reaching(demand));
      const below = ({ sa, status }: IdaPoint): boolean =>
        sa < (high?.sa ?? Infinity) && status === 'completed';
      const low = curve.findLast(below) ?? { sa: 0, demand: 0 };
      const lowerBound = low.sa;
      if (!high) return { sa: null, status: low.sa === maxSa ? 'not-reached' : 'not-converged', lowerBound };
      if (high.sa <= low.sa * (1 + tolerance)) return { sa: high.sa, status: 'reached', lowerBound };
      if (misses === MOST_FAILURES_IN_A_ROW || widths.length > 100)
        return { sa: null, status: 'not-converged', lowerBound };
      const width = high.sa - low.sa;
      const isSlow = width > (widths.at(-2) ?? Infinity) / 2;
      // After a solver failure, try elsewhere in the bracket.
      const share = [isSlow ? 0.5 : pace.shareWithin(low, sample(high), demand), 0.25, 0.75][misses];
      widths.push(width);
      misses = run(low.sa + width * share).status === 'not-converged' ? misses + 1 : 0;
    }
  };

  /** The next run to make in the highest gap below a capacity that is too wide, if any is. */
  const gapBelow = (found: Found): number | undefined => {
    for (let i = curve.findLastIndex(({ sa }) => sa < found.sa); i > 0; i--) {
      const [lower, upper] = [sample(curve[i - 1]), sample(curve[i])];
      const widest = 1 + pace.widestGap(lower, upper, found) + 1e-9;
      const ratio = upper.sa / lower.sa;
      if (ratio > widest) return upper.sa / pow(ratio, 1 / Math.ceil(log(ratio) / log(widest)));
    }
    return undefined;
  };

  const capacityAt = (demand: number, isCollapse = false): IdaCapacity => {
    const known = Math.min(demand, hints.collapseDemand ?? Infinity);
    for (;;) {
      const capacity = narrow(demand);
      if (capacity.status === 'not-converged') return capacity;
      const gap = gapBelow({ sa: capacity.sa ?? Infinity, demand: known, isCollapse });
      if (gap === undefined) return capacity;
      run(gap);
    }
  };

  const flatFrom = climb();
  const bySlope = rule === 'slope' && flatFrom;
  let collapse: IdaCapacity = bySlope
    ? { sa: flatFrom.sa, status: 'reached', lowerBound: flatFrom.sa }
    : capacityAt(limit, true);
  const owns = settings.limitStates.map(({ demand }) => capacityAt(Math.min(demand, limit)));
  // The runs for those may have met a lower band of collapse.
  if (!bySlope && (curve.find(collapses)?.sa ?? Infinity) < collapse.lowerBound)
    collapse = capacityAt(limit, true);
  const collapseSa = collapse.sa;
  const limitStates = settings.limitStates.map(({ name }, i) => {
    const own = owns[i];
    // Collapse passes every limit state.
    return {
      name,
      ...(collapseSa !== null && (own.sa ?? (own.lowerBound >= collapseSa ? Infinity : 0)) > collapseSa
        ? collapse
        : own),
    };
  });
  const stands = (point: IdaPoint): boolean => point.status === 'completed' && !collapses(point);
  const runNear = (sa: number): IdaPoint =>
    curve.find((point) => Math.abs(point.sa / sa - 1) < pace.reach && point.sa > (collapseSa ?? 0)) ??
    run(sa);
  const survivesAbove =
    collapseSa !== null && !bySlope && ABOVE.some((factor) => stands(runNear(factor * collapseSa)));
  return { curve, collapseSa, collapse, survivesAbove, limitStates };
}
