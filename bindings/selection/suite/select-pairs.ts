// From a library to the pairs of a suite and their factors, before any matching.
import { NearfaultError } from '../../common/errors.js';
import { counted, quoted, rounded } from '../../common/format.js';
import type { Plan } from '../../common/jobs/plan.js';
import { warning, type Warning } from '../../common/warnings.js';
import { reasonWords, whyOutside } from '../limits.js';
import type { Brief } from './brief.js';
import {
  isNamed,
  librarySources,
  prepare,
  screen,
  type Candidate,
  type PairLibrary,
  type Source,
} from './candidates.js';
import { candidatesBut, choosePairs, places, suits, vacancy, type Member } from './choose.js';
import { replacement, suiteFactors } from './scaling.js';

export interface Choice {
  members: Member[];
  factors: number[];
}

export interface SelectedPairs extends Choice {
  library: { pairs: number; usable: number };
  replaced: { rejected: string; replacement: string }[];
  warnings: Warning[];
}

const MOST_ROUNDS = 6;

function findNamed(key: string, pattern: string, sources: readonly Source[]): Source[] {
  const found = sources.filter((source) => isNamed(pattern, source));
  if (found.length === 1 || (found.length > 1 && key === 'replace')) return found;
  throw new NearfaultError(
    'invalid-input',
    `${key}: expected ${quoted(pattern)} to name one pair of the library, found ${found.length}`,
  );
}

/** The candidate as it is at its final factor, if that changes its verdict or the direction of its pulse. */
function changedAt(
  candidate: Candidate,
  factor: number,
  brief: Brief,
  library: PairLibrary,
): Candidate | undefined {
  const again = prepare(candidate, brief, library, factor);
  const [before, after] = [candidate.verdict, again.verdict];
  const isSame =
    before.isPulse === after.isPulse && (!after.isPulse || before.pulsePeriod === after.pulsePeriod);
  return isSame ? undefined : again;
}

/** Chooses again while the final factors change a verdict. A pair whose verdict changes twice is left out. */
function settledChoice(
  first: readonly Candidate[],
  named: readonly Candidate[],
  brief: Brief,
  library: PairLibrary,
): Choice {
  let [pool, kept] = [first, named];
  for (let round = 1; ; round++) {
    const members = choosePairs(pool, kept, brief);
    const factors = suiteFactors(
      members.map(({ candidate }) => candidate),
      brief,
    );
    const changed = members.flatMap(
      ({ candidate }, i) => changedAt(candidate, factors[i], brief, library) ?? [],
    );
    if (changed.length === 0 || round === MOST_ROUNDS) return { members, factors };
    const update = (candidate: Candidate): Candidate =>
      changed.find(({ pair }) => pair === candidate.pair) ?? candidate;
    pool = pool
      .filter((candidate) => first.includes(candidate) || update(candidate) === candidate)
      .map(update);
    kept = kept.map(update);
  }
}

function replaceAt(
  index: number,
  { members, factors }: Choice,
  pool: readonly Candidate[],
  brief: Brief,
  library: PairLibrary,
): Choice {
  const { place, free } = vacancy(places(brief)[index], pool, candidatesBut(members, index), brief);
  const offer = replacement(
    free,
    members.map(({ candidate }) => candidate),
    factors,
    index,
    brief,
  );
  if (changedAt(offer.candidate, offer.factors[index], brief, library))
    return replaceAt(
      index,
      { members, factors },
      pool.filter((other) => other !== offer.candidate),
      brief,
      library,
    );
  return {
    members: members.with(index, { place, candidate: offer.candidate, kept: false }),
    factors: offer.factors,
  };
}

/** Repeats the rejections in their order, so that each leaves the rest of the suite as it then was. */
function withReplacements(
  start: Choice,
  all: readonly Candidate[],
  sources: readonly Source[],
  brief: Brief,
  library: PairLibrary,
): Omit<SelectedPairs, 'library'> {
  let [choice, pool] = [start, all];
  const replaced: SelectedPairs['replaced'] = [];
  const warnings: Warning[] = [];
  for (const pattern of brief.replace) {
    const rejected = new Set(findNamed('replace', pattern, sources).map(({ pair }) => pair));
    pool = pool.filter(({ pair }) => !rejected.has(pair));
    const indices = choice.members.flatMap(({ candidate }, i) => (rejected.has(candidate.pair) ? [i] : []));
    if (indices.length === 0)
      warnings.push(
        warning('unused-override', `${quoted(pattern)} was not in the suite, so nothing replaces it.`),
      );
    for (const index of indices) {
      const before = choice;
      choice = replaceAt(index, before, pool, brief, library);
      const [old, fresh] = [before, choice].map(({ members }) => members[index].candidate.name);
      replaced.push({ rejected: old, replacement: fresh });
      if (
        brief.match !== 'none' ||
        choice.factors.some((factor, i) => i !== index && factor !== before.factors[i])
      )
        warnings.push(
          warning(
            'poor-match',
            `Replacing ${old} keeps the other pairs, but changes their ${brief.match === 'mean' ? 'matching' : 'factors'}. Repeat any analyses made with them.`,
            { kind: 'others-changed' },
          ),
        );
    }
  }
  return { ...choice, replaced, warnings };
}

function placeWarnings(members: readonly Member[], brief: Brief): Warning[] {
  return places(brief).flatMap((place, i) => {
    const { candidate, kept } = members[i];
    if (kept || suits(place, candidate)) return [];
    const span =
      place.to === Infinity
        ? `above ${rounded(place.from)}`
        : `from ${rounded(place.from)} to ${rounded(place.to)}`;
    const message = `The hazard asks for a pulse ${span} s, and the library has no more. ${candidate.name}, with one of ${rounded(candidate.verdict.pulsePeriod ?? 0)} s, stands in.`;
    return [warning('small-library', message, { kind: 'pulse-periods' })];
  });
}

export function* selectPairs(library: PairLibrary, brief: Brief): Plan<SelectedPairs> {
  const { sources, unpaired, warnings } = librarySources(library);
  if (unpaired > 0)
    warnings.push(
      warning('unpaired-record', `${counted(unpaired, 'component')} without a partner cannot enter a suite.`),
    );
  const named = brief.keep.map((item) => {
    const { record, scale } = typeof item === 'string' ? { record: item, scale: undefined } : item;
    const candidate = prepare(findNamed('keep', record, sources)[0], brief, library, scale);
    const outside = whyOutside(candidate.metadata, brief.limits);
    if (outside)
      warnings.push(
        warning('overridden-record', `${candidate.name} is kept, though it is a pair ${outside}.`, {
          severity: 'caution',
        }),
      );
    return { candidate, scale };
  });
  const kept = named.map(({ candidate }) => candidate);
  const twice = kept.find(({ pair }, i) => kept.findIndex((other) => other.pair === pair) < i);
  if (twice)
    throw new NearfaultError('invalid-input', `keep: expected each pair once, found ${twice.name} again`);
  const factors = named.flatMap(({ scale }) => scale ?? []);
  if (factors.length > 0) {
    const members = kept.map((candidate) => ({ place: { from: 0, to: Infinity }, candidate, kept: true }));
    return {
      members,
      factors,
      library: { pairs: sources.length, usable: kept.length },
      replaced: [],
      warnings,
    };
  }

  const screened = yield* screen(sources, kept, brief, library);
  const pool = screened.filter((item) => typeof item !== 'string');
  const reasons = screened.filter((item) => typeof item === 'string');
  const leftOut =
    reasons.length > 0
      ? `Of the library's ${counted(sources.length, 'pair')}, these are left out: ${reasonWords(reasons, 'pair')}.`
      : '';
  if (leftOut) warnings.push(warning('record-skipped', leftOut, { kind: 'outside-limits' }));
  try {
    const choice = withReplacements(settledChoice(pool, kept, brief, library), pool, sources, brief, library);
    return {
      ...choice,
      library: { pairs: sources.length, usable: pool.length + kept.length },
      warnings: [...warnings, ...choice.warnings, ...placeWarnings(choice.members, brief)],
    };
  } catch (error) {
    if (!(error instanceof NearfaultError) || error.code !== 'out-of-range') throw error;
    const single = unpaired > 0 ? `It also has ${counted(unpaired, 'component')} without a partner.` : '';
    throw new NearfaultError(error.code, [error.message, leftOut, single].filter(Boolean).join(' '));
  }
}
