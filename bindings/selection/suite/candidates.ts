// The pairs of a library that may enter a suite: within its limits, classified at their scale, and turned.
import { counted, rounded } from '../../common/format.js';
import { warning, type Warning } from '../../common/warnings.js';
import { log } from '../../kernel/math.js';
import { names, type RecordJudgements } from '../../pulse/overrides.js';
import { judge, usableRecords, type MotionVerdict } from '../../pulse/suite.js';
import { alignPair, groupRecords, splitGroups, type RecordPair } from '../../record/pair.js';
import type { Accelerogram } from '../../record/record.js';
import { angleTo, recordAlong } from '../../record/rotate.js';
import { findOrigins, whyOutside, type Origin } from '../limits.js';
import { scaled, squared } from '../matching/adjust.js';
import { bestScale, rootMeanSquare } from '../matching/grid.js';
import type { RecordMetadata } from '../metadata.js';
import { measurePair, type Brief } from './brief.js';

/** Along what a pair's first component lies. The second is at right angles to it. */
export type PairOrientation = 'fault-normal' | 'pulse' | 'recorded';

export interface PairLibrary extends RecordJudgements {
  records: readonly Accelerogram[];
  metadata: readonly RecordMetadata[];
}

/** A recording of the library. */
export interface Source extends Origin {
  name: string;
  pair: RecordPair;
}

/** It holds no samples of its own, since a library can be larger than memory. */
export interface Candidate extends Source {
  /** On the scaled pair. */
  verdict: MotionVerdict;
  orientation: PairOrientation;
  /** Of the first component, in degrees from the first that was recorded towards the second. */
  angle: number;
  /** The factor that fits it best to the aim. */
  scale: number;
  /** Times that factor, over the aim, on the grid. */
  shape: number[];
  /** The standard deviation of the logarithm of `shape`. */
  misfit: number;
  warnings: Warning[];
}

/** Its two components as they are delivered, but for their scale. */
export function turnedPair({
  pair,
  orientation,
  angle,
}: Pick<Candidate, 'pair' | 'orientation' | 'angle'>): RecordPair {
  if (orientation === 'recorded') return squared(pair).recording;
  const aligned = alignPair(pair);
  // Fault-parallel is the strike itself: a right angle anticlockwise of fault-normal.
  const across = orientation === 'fault-normal' ? -90 * (aligned.bearing?.hand ?? 1) : 90;
  return [recordAlong(aligned, angle, pair[0].name), recordAlong(aligned, angle + across, pair[1].name)];
}

function chooseTurn(
  { pair, metadata }: Source,
  verdict: MotionVerdict,
  brief: Brief,
): Pick<Candidate, 'orientation' | 'angle'> {
  const aligned = alignPair(pair);
  if (brief.orientation === 'fault' && metadata?.strike !== undefined && aligned.bearing)
    return { orientation: 'fault-normal', angle: angleTo(aligned, metadata.strike + 90) };
  if (brief.orientation !== 'recorded' && verdict.isPulse)
    return { orientation: 'pulse', angle: verdict.angle ?? 0 };
  return { orientation: 'recorded', angle: 0 };
}

function fit(
  pair: RecordPair,
  { grid, measure, target, aim }: Brief,
): Pick<Candidate, 'scale' | 'shape' | 'misfit'> {
  const [spectrum, aims] = [measurePair(pair, grid, measure), grid.map((period) => aim * target.sa(period))];
  const scale = bestScale(spectrum, aims);
  const shape = spectrum.map((sa, j) => (scale * sa) / aims[j]);
  return { scale, shape, misfit: rootMeanSquare(shape.map(log)) };
}

/** The verdict depends on the scale, `at`, since the pulse indicator grows with PGV. */
export function prepare(
  source: Source,
  brief: Brief,
  library: PairLibrary,
  at?: number,
  asRecorded = fit(squared(source.pair).recording, brief),
): Candidate {
  const { verdict, warnings } = judge(scaled(source.pair, at ?? asRecorded.scale), library.overrides);
  const turn = chooseTurn(source, verdict, brief);
  const isAlike = brief.measure === 'rotd100' || turn.orientation === 'recorded';
  return {
    ...source,
    verdict,
    warnings,
    ...turn,
    ...(isAlike ? asRecorded : fit(turnedPair({ ...source, ...turn }), brief)),
  };
}

/** By either component, the pair's own name, or the start of a name up to an underscore, such as RSN1063. */
export const isNamed = (pattern: string, { name, pair }: Source): boolean =>
  pattern === name || pair.some((record) => names(pattern, record) || names(`${pattern}_*`, record));

export function librarySources(library: PairLibrary): {
  sources: Source[];
  unpaired: number;
  warnings: Warning[];
} {
  const { records, warnings } = usableRecords(library.records, library);
  const { pairs, unpaired } = splitGroups(groupRecords(records));
  const origins = findOrigins(pairs, library.metadata);
  const sources = pairs.map((pair, i) => ({
    name: `${pair[0].name} + ${pair[1].name}`,
    pair,
    ...origins[i],
  }));
  const repeats = warnings.filter(({ code }) => code === 'duplicate-record');
  const repeated = `The library holds ${counted(repeats.length, 'record')} more than once, and each is used once.`;
  return {
    sources,
    unpaired: unpaired.length,
    warnings: [
      ...warnings.filter((item) => !repeats.includes(item)),
      ...(repeats.length > 0 ? [warning('duplicate-record', repeated)] : []),
    ],
  };
}

/** A candidate, or why the recording is none. `seen` holds the PEER numbers of those before it. */
export function screen(
  source: Source,
  brief: Brief,
  library: PairLibrary,
  seen: Set<number>,
): Candidate | string {
  const { limits, range } = brief;
  const outside = whyOutside(source.metadata, limits);
  if (outside) return outside;
  if ((source.metadata?.lowestFrequency ?? 0) * range[1] > 1)
    return `filtered too high for ${rounded(range[1])} s`;
  if (source.rsn && seen.has(source.rsn)) return 'given already in other files';
  if (source.rsn) seen.add(source.rsn);
  const asRecorded = fit(squared(source.pair).recording, brief);
  if (!(asRecorded.scale >= limits.scale[0] && asRecorded.scale <= limits.scale[1]))
    return `needing a factor outside ${limits.scale[0]} to ${limits.scale[1]}`;
  const candidate = prepare(source, brief, library, undefined, asRecorded);
  const [shortest, longest] = limits.pulsePeriod ?? [0, Infinity];
  const period = candidate.verdict.isPulse ? (candidate.verdict.pulsePeriod ?? 0) : shortest;
  return period < shortest || period > longest
    ? `with a pulse outside ${shortest} to ${longest} s`
    : candidate;
}
