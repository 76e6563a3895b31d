// Directivity on top of an official curve O. The part P of it that the listed sources stand for moves to higher levels,
// by the factor that directivity gives those sources at the same rate: N⁻¹(P)/C⁻¹(P). This rule is our own.
import { exp, log } from '../../kernel/math.js';
import { narrowBracket } from '../../numerics/roots.js';
import { officialLevel, officialRates, type LogCurve } from '../official.js';
import { rememberLast } from '../remembered.js';

/** A level of the sources that stands for one of the hazard, and the share of the hazard that they explain there. */
export interface SourceLevel {
  level: number;
  share: number;
}

export type HazardKind = 'classical' | 'nearSource';

/** The mean hazard at one measure. Rates are of exceedance, per year. */
export interface MeanHazard {
  rates(part: HazardKind | 'noPulse' | 'pulse', levels: readonly number[]): number[];
  level(kind: HazardKind, returnPeriod: number): number;
}

/** That of the listed sources alone. */
export interface SourceHazard extends Pick<MeanHazard, 'rates'> {
  /** Earthquakes a year. */
  totalRate: number;
  /** The levels exceeded at rates below that. */
  levels(kind: HazardKind, rates: readonly number[]): number[];
}

/** How well the listed sources explain an official level. */
export interface OfficialComparison {
  /** The classical Sa of the sources alone, g; null where their earthquakes are rarer than the return period. */
  fromSources: number | null;
  /** That over the official Sa. */
  ratio: number | null;
  /** Where the sources give under half of the official rate: Sa with only their own rates added by directivity, g, or the near-source Sa if that is less. */
  lowerEstimate?: number;
}

/** At the total rate itself the level tends to zero, and quadrature error would decide it. */
export const REACH = 1.0001;

/** g: every earthquake exceeds it. */
export const LEAST_LEVEL = 1e-9;

/** In ln of the rate. The factor follows the rate, so a table with wider steps than this is filled in. */
const WIDEST_STEP = 1.5;

function filledIn({ x, y }: LogCurve): [level: number, lnYears: number][] {
  return x.flatMap((from, i) => {
    if (i === x.length - 1) return [[from, y[i]]];
    const steps = Math.ceil((y[i + 1] - y[i]) / WIDEST_STEP);
    return Array.from({ length: steps }, (_, j): [number, number] => [
      from + (j / steps) * (x[i + 1] - from),
      y[i] + (j / steps) * (y[i + 1] - y[i]),
    ]);
  });
}

/** A point is dropped where a rarer one lies at or below its level, so that rates never rise. */
function neverRising(points: readonly [number, number][]): LogCurve {
  const curve: LogCurve = { x: [], y: [] };
  for (const [x, y] of points) {
    if (y <= (curve.y.at(-1) ?? -Infinity)) continue;
    while (x <= (curve.x.at(-1) ?? -Infinity)) [curve.x, curve.y].forEach((list) => list.pop());
    curve.x.push(x);
    curve.y.push(y);
  }
  return curve;
}

/** Where the sources' hazard has each rate; undefined if they never reach it. */
function reachedLevels(
  sources: SourceHazard,
  kind: HazardKind,
  rates: readonly number[],
): (number | undefined)[] {
  const isReached = (rate: number): boolean => sources.totalRate > REACH * rate;
  const levels = sources.levels(kind, rates.filter(isReached));
  let next = 0;
  return rates.map((rate) => (isReached(rate) ? levels[next++] : undefined));
}

function movedPart(part: LogCurve, sources: SourceHazard): LogCurve {
  const points = filledIn(part);
  const rates = points.map(([, y]) => exp(-y));
  const [classical, nearSource] = [
    reachedLevels(sources, 'classical', rates),
    reachedLevels(sources, 'nearSource', rates),
  ];
  return neverRising(points.map(([x, y], i) => [x + log((nearSource[i] ?? 1) / (classical[i] ?? 1)), y]));
}

/** The level at which falling rates pass one, searched outwards from a level nearby. */
function levelAt(rates: (levels: number[]) => number[], rate: number, near: number): number {
  const excess = (level: number): number => rates([level])[0] / rate - 1;
  let [low, high] = [near, near];
  for (let i = 0; i < 60 && excess(low) <= 0; i++) low /= 1.5;
  for (let i = 0; i < 60 && excess(high) > 0; i++) high *= 1.5;
  // Below its first level a curve is flat, and its first rate belongs to that level.
  if (excess(low) <= 0) return near;
  return narrowBracket(excess, { x: low, y: excess(low) }, { x: high, y: excess(high) }, 1e-12)[1].x;
}

/** The hazard of a site that has an official curve. `part` is that of its faults, where it is known. */
export function restOnOfficial(
  official: LogCurve,
  part: LogCurve | undefined,
  sources: SourceHazard,
): MeanHazard & {
  inSources(levels: readonly number[]): SourceLevel[];
  compare(returnPeriod: number): OfficialComparison;
} {
  let moved: LogCurve | undefined;
  const movedRates = (levels: readonly number[]): number[] =>
    officialRates((moved ??= movedPart(part ?? official, sources)), levels);
  const sourceRates = (levels: readonly number[]): number[] => {
    const pulse = sources.rates('pulse', levels);
    return sources.rates('noPulse', levels).map((rate, i) => rate + pulse[i]);
  };

  /** O − P + P*. */
  function nearSourceRates(levels: readonly number[]): number[] {
    if (!part) return movedRates(levels);
    const [whole, own] = [official, part].map((curve) => officialRates(curve, levels));
    return movedRates(levels).map((rate, i) => Math.max(0, whole[i] - own[i]) + rate);
  }

  // The two parts of a curve, and their split by pulse period, are asked for in turn.
  const sourceLevels = rememberLast((levels: readonly number[]) =>
    reachedLevels(sources, 'nearSource', movedRates(levels)),
  );

  /** Shaking that is more frequent than the sources' earthquakes holds all their pulses, and no more. */
  function pulseRates(levels: readonly number[]): number[] {
    if (sources.totalRate === 0) return levels.map(() => 0);
    return sources.rates(
      'pulse',
      sourceLevels(levels).map((level) => level ?? LEAST_LEVEL),
    );
  }

  return {
    rates(kind, levels) {
      if (kind === 'classical') return officialRates(official, levels);
      if (kind === 'nearSource') return nearSourceRates(levels);
      const pulse = pulseRates(levels);
      return kind === 'pulse'
        ? pulse
        : nearSourceRates(levels).map((rate, i) => Math.max(0, rate - pulse[i]));
    },
    level(kind, returnPeriod) {
      const level = officialLevel(official, returnPeriod);
      if (kind === 'classical' || sources.totalRate === 0) return level;
      return levelAt(nearSourceRates, 1 / returnPeriod, level);
    },
    inSources(levels) {
      const [own, whole] = [movedRates(levels), nearSourceRates(levels)];
      // Where they explain none of it, their median motion stands for what they would bring.
      let median: number | undefined;
      return sourceLevels(levels).map((level, i) => {
        if (level !== undefined) return { level, share: own[i] / whole[i] };
        median ??= reachedLevels(sources, 'nearSource', [sources.totalRate / 2])[0];
        return { level: median ?? LEAST_LEVEL, share: 0 };
      });
    },
    compare(returnPeriod) {
      const level = officialLevel(official, returnPeriod);
      const fromSources =
        sources.totalRate * returnPeriod > REACH ? sources.levels('classical', [1 / returnPeriod])[0] : null;
      const comparison = { fromSources, ratio: fromSources && fromSources / level };
      if (part || sources.rates('classical', [level])[0] * returnPeriod >= 0.5) return comparison;
      // O − C + N.
      const replaced = (levels: number[]): number[] => {
        const [classical, nearSource] = [sources.rates('classical', levels), sourceRates(levels)];
        return officialRates(official, levels).map((rate, i) => rate - classical[i] + nearSource[i]);
      };
      const estimates = [replaced, nearSourceRates].map((rates) => levelAt(rates, 1 / returnPeriod, level));
      return { ...comparison, lowerEstimate: Math.min(...estimates) };
    },
  };
}
