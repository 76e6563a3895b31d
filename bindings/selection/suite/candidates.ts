// The pairs of a library that may enter a suite: within its limits, classified at their scale, and turned.
import { counted, rounded } from '../../common/format.js';
import { asJobs, type Plan } from '../../common/jobs/plan.js';
import { warning, type Warning } from '../../common/warnings.js';
import { log } from '../../kernel/math.js';
import { names, type PulseOverride, type RecordJudgements } from '../../pulse/overrides.js';
import { judge, usableRecords, type MotionVerdict } from '../../pulse/suite.js';
import { alignPair, groupRecords, splitGroups, type RecordPair } from '../../record/pair.js';
import type { Accelerogram } from '../../record/record.js';
import { angleTo, recordAlong } from '../../record/rotate.js';
import { findOrigins, whyOutside, type Origin } from '../limits.js';
import { scaled, squared } from '../matching/adjust.js';
import { bestScale, rootMeanSquare } from '../matching/grid.js';
import { measurePair } from '../matching/pair-spectrum.js';
import type { RecordMetadata } from '../metadata.js';
import type { Brief } from './brief.js';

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

/** What of a brief bears on one pair alone. */
type Fitting = Pick<Brief, 'grid' | 'aims' | 'measure' | 'orientation'>;

interface PairJob {
  pair: RecordPair;
  /** Of its fault, in degrees. */
  strike?: number;
  fitting: Fitting;
  overrides?: readonly PulseOverride[];
}

const pairJob = (
  { pair, metadata }: Source,
  { grid, aims, measure, orientation }: Brief,
  { overrides }: PairLibrary,
): PairJob => ({ pair, strike: metadata?.strike, fitting: { grid, aims, measure, orientation }, overrides });

function chooseTurn(
  { pair, strike, fitting }: PairJob,
  verdict: MotionVerdict,
): Pick<Candidate, 'orientation' | 'angle'> {
  const aligned = alignPair(pair);
  if (fitting.orientation === 'fault' && strike !== undefined && aligned.bearing)
    return { orientation: 'fault-normal', angle: angleTo(aligned, strike + 90) };
  if (fitting.orientation !== 'recorded' && verdict.isPulse)
    return { orientation: 'pulse', angle: verdict.angle ?? 0 };
  return { orientation: 'recorded', angle: 0 };
}

type Fit = Pick<Candidate, 'scale' | 'shape' | 'misfit'>;
type Findings = Omit<Candidate, keyof Source>;

function fit(pair: RecordPair, { grid, aims, measure }: Fitting): Fit {
  const spectrum = measurePair(pair, grid, measure);
  const scale = bestScale(spectrum, aims);
  const shape = spectrum.map((sa, j) => (scale * sa) / aims[j]);
  return { scale, shape, misfit: rootMeanSquare(shape.map(log)) };
}

const fitAsRecorded = ({ pair, fitting }: PairJob): Fit => fit(squared(pair).recording, fitting);

function examine(job: PairJob, asRecorded: Fit, at = asRecorded.scale): Findings {
  const { pair, fitting, overrides } = job;
  const { verdict, warnings } = judge(scaled(pair, at), overrides);
  const turn = chooseTurn(job, verdict);
  const isAlike = fitting.measure === 'rotd100' || turn.orientation === 'recorded';
  return {
    verdict,
    warnings,
    ...turn,
    ...(isAlike ? asRecorded : fit(turnedPair({ pair, ...turn }), fitting)),
  };
}

/** The verdict depends on the scale, `at`, since the pulse indicator grows with PGV. */
export function prepare(source: Source, brief: Brief, library: PairLibrary, at?: number): Candidate {
  const job = pairJob(source, brief, library);
  return { ...source, ...examine(job, fitAsRecorded(job), at) };
}

/** Null for a pair whose best factor lies outside `scales`. */
export const SCREEN_PAIR = {
  kind: 'screenPair',
  run(job: PairJob & { scales: readonly [number, number] }): Findings | null {
    const asRecorded = fitAsRecorded(job);
    const [least, most] = job.scales;
    return asRecorded.scale >= least && asRecorded.scale <= most ? examine(job, asRecorded) : null;
  },
};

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

/** Why a recording is no candidate, as far as its metadata tell. `seen` holds the PEER numbers of those before it. */
function whyUnlisted(
  { metadata, rsn }: Source,
  { limits, range }: Brief,
  seen: Set<number>,
): string | undefined {
  const outside = whyOutside(metadata, limits);
  if (outside) return outside;
  if ((metadata?.lowestFrequency ?? 0) * range[1] > 1) return `filtered too high for ${rounded(range[1])} s`;
  if (rsn && seen.has(rsn)) return 'given already in other files';
  if (rsn) seen.add(rsn);
  return undefined;
}

function asCandidate(source: Source, findings: Findings | null, { limits }: Brief): Candidate | string {
  if (!findings) return `needing a factor outside ${limits.scale[0]} to ${limits.scale[1]}`;
  const [shortest, longest] = limits.pulsePeriod ?? [0, Infinity];
  const period = findings.verdict.isPulse ? (findings.verdict.pulsePeriod ?? 0) : shortest;
  return period < shortest || period > longest
    ? `with a pulse outside ${shortest} to ${longest} s`
    : { ...source, ...findings };
}

/** For each recording that is not `kept`, a candidate, or why it is none. */
export function* screen(
  sources: readonly Source[],
  kept: readonly Source[],
  brief: Brief,
  library: PairLibrary,
): Plan<(Candidate | string)[]> {
  const seen = new Set(kept.flatMap(({ rsn }) => rsn ?? []));
  const others = sources.filter(({ pair }) => !kept.some((own) => own.pair === pair));
  const reasons = others.map((source) => whyUnlisted(source, brief, seen));
  const found = yield* asJobs(
    'Measuring the library',
    SCREEN_PAIR,
    others.filter((_, i) => !reasons[i]),
    (source) => ({ ...pairJob(source, brief, library), scales: brief.limits.scale }),
  );
  let next = 0;
  return others.map((source, i) => reasons[i] ?? asCandidate(source, found[next++], brief));
}
