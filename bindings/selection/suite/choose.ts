// Which pairs fill the places of a suite, so that their mean has the target's shape.
import { NearfaultError } from '../../common/errors.js';
import { counted } from '../../common/format.js';
import { log, square } from '../../kernel/math.js';
import { mean, sum } from '../../numerics/statistics.js';
import { pulseBins } from '../pulse-bins.js';
import type { Brief } from './brief.js';
import type { Candidate } from './candidates.js';
import { PER_EARTHQUAKE } from './codes.js';

/** What a place takes: pairs with a pulse or without, or any; and from which pulse periods, in s. */
export interface Place {
  isPulse?: boolean;
  from: number;
  to: number;
}

export interface Member {
  place: Place;
  candidate: Candidate;
  /** Whether the user named it. */
  kept: boolean;
}

const ANY = { from: 0, to: Infinity };
/** Of the pairs' own misfit, beside that of their mean. */
const OWN_WEIGHT = 0.05;
const MOST_PASSES = 10;
/** A bin of pulse periods that runs dry grows by this factor at each end, as often as it must. */
const WIDENING = 1.1;
const MOST_WIDENINGS = 60;

/** Those with a pulse first. */
export function places({ count, pulseCount, pulsePeriods }: Brief): Place[] {
  const repeated = (place: Place, length: number): Place[] => Array.from({ length }, () => place);
  if (pulseCount === undefined) return repeated(ANY, count);
  const pulses = pulsePeriods
    ? pulseBins(pulsePeriods, pulseCount).flatMap(({ from, to, wanted }) =>
        repeated({ isPulse: true, from, to: to ?? Infinity }, wanted),
      )
    : repeated({ ...ANY, isPulse: true }, pulseCount);
  return [...pulses, ...repeated({ ...ANY, isPulse: false }, count - pulseCount)];
}

export const suits = ({ isPulse, from, to }: Place, { verdict }: Pick<Candidate, 'verdict'>): boolean =>
  isPulse === undefined ||
  (isPulse === verdict.isPulse && (verdict.pulsePeriod ?? 0) >= from && (verdict.pulsePeriod ?? 0) < to);

/** The pairs that can take a place beside these others, from the least widening of it that has any. */
export function vacancy(
  wanted: Place,
  pool: readonly Candidate[],
  others: readonly Candidate[],
  brief: Brief,
): { place: Place; free: Candidate[] } {
  const { perEarthquake = PER_EARTHQUAKE } = brief.limits;
  const unused = pool.filter(
    ({ pair, earthquake }) =>
      !others.some((other) => other.pair === pair) &&
      (!earthquake || others.filter((other) => other.earthquake === earthquake).length < perEarthquake),
  );
  for (let [place, step] = [wanted, 0]; step < MOST_WIDENINGS; step++) {
    const free = unused.filter((candidate) => suits(place, candidate));
    if (free.length > 0) return { place, free };
    place = { ...place, from: place.from / WIDENING, to: place.to * WIDENING };
  }
  const { isPulse } = wanted;
  const kind = isPulse === undefined ? '' : ` ${isPulse ? 'with' : 'without'} a pulse`;
  const needed = places(brief).filter((place) => place.isPulse === isPulse).length;
  const usable = pool.filter((candidate) => suits({ ...ANY, isPulse }, candidate)).length;
  const crowded = usable >= needed ? `, but at most ${perEarthquake} may come from one earthquake` : '';
  throw new NearfaultError(
    'out-of-range',
    `The library is too small: the suite needs ${counted(needed, 'pair')}${kind}, and it has ${usable} within the limits${crowded}.`,
  );
}

/** The first on a tie. */
export function least<Item>(items: readonly Item[], cost: (item: Item) => number): Item {
  const costs = items.map(cost);
  return items[costs.reduce((best, value, i) => (value < costs[best] ? i : best), 0)];
}

/** The variance over the grid of the logarithm of the mean, and a little of the pairs' own, with one more beside these. */
export function costBeside(others: readonly Candidate[], { grid }: Brief): (candidate: Candidate) => number {
  const totals = grid.map((_, j) => sum(others.map(({ shape }) => shape[j])));
  return ({ shape, misfit }) => {
    const logs = totals.map((total, j) => log(total + shape[j]));
    return mean(logs.map(square)) - square(mean(logs)) + (OWN_WEIGHT * square(misfit)) / (others.length + 1);
  };
}

export const candidatesBut = (members: readonly (Member | undefined)[], index: number): Candidate[] =>
  members.flatMap((member, i) => (member && i !== index ? [member.candidate] : []));

/** A pair that the user names takes a place of its own kind, or failing that any other. */
function seatKept(all: readonly Place[], kept: readonly Candidate[]): (Member | undefined)[] {
  const members = all.map((): Member | undefined => undefined);
  for (const candidate of kept) {
    const open = all.flatMap((_, i) => (members[i] ? [] : [i]));
    const index = least(open, (i) =>
      suits(all[i], candidate) ? 0 : all[i].isPulse === candidate.verdict.isPulse ? 1 : 2,
    );
    members[index] = { place: all[index], candidate, kept: true };
  }
  return members;
}

/** Fills the scarcest places first, by the pairs' own fit, and then exchanges one pair at a time while that helps. */
export function choosePairs(pool: readonly Candidate[], kept: readonly Candidate[], brief: Brief): Member[] {
  const all = places(brief);
  const seated = seatKept(all, kept);
  const choices = all.map((place) => pool.filter((candidate) => suits(place, candidate)).length);
  const open = all.flatMap((_, i) => (seated[i] ? [] : [i])).sort((a, b) => choices[a] - choices[b]);
  for (const i of open) {
    const { place, free } = vacancy(all[i], pool, candidatesBut(seated, i), brief);
    seated[i] = { place, candidate: least(free, ({ misfit }) => misfit), kept: false };
  }
  const members = seated as Member[];
  for (let [pass, changed] = [0, true]; changed && pass < MOST_PASSES; pass++) {
    changed = false;
    for (const i of open) {
      const others = candidatesBut(members, i);
      const { place, free } = vacancy(all[i], pool, others, brief);
      const candidate = least(free, costBeside(others, brief));
      changed ||= candidate !== members[i].candidate;
      members[i] = { place, candidate, kept: false };
    }
  }
  return members;
}
