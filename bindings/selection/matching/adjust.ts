// One motion changed towards a spectrum, and the test of whether its pulse survived.
import { NearfaultError } from '../../common/errors.js';
import { rounded } from '../../common/format.js';
import { assumption, type Warning } from '../../common/warnings.js';
import { addMatchingWavelets, resultantPeaks, type MatchEffort } from '../../kernel/signal.js';
import { log, pow } from '../../kernel/math.js';
import { classifyByBaker2007 } from '../../pulse/baker-2007.js';
import { briefVerdict, type PulseVerdict } from '../../pulse/classification.js';
import { classifyByShahiBaker2014 } from '../../pulse/shahi-baker-2014.js';
import type { Recording } from '../../pulse/suite.js';
import { alignPair, type RecordPair } from '../../record/pair.js';
import { recordAlong } from '../../record/rotate.js';
import type { Accelerogram } from '../../record/record.js';
import { responseSpectrum } from '../../spectrum/elastic.js';
import { substepsFor } from '../../structure/oscillator/time-step.js';

/** Samples times periods. The core's memory and time grow with this. */
const MOST_WORK = 100_000_000;

/** A recording of the same shape, with each component changed. */
export const eachComponent = <Shape extends Recording>(
  recording: Shape,
  change: (record: Accelerogram, index: number) => Accelerogram,
): Shape => recording.map(change) as unknown as Shape;

export const scaled = <Shape extends Recording>(recording: Shape, factor: number): Shape =>
  eachComponent(recording, (record) => ({
    ...record,
    acceleration: record.acceleration.map((value) => value * factor),
  }));

export const noted = <Shape extends Recording>(recording: Shape, ...notes: string[]): Shape =>
  eachComponent(recording, (record) => ({ ...record, processing: [...(record.processing ?? []), ...notes] }));

export const scaleNote = (factor: number): string => `scaled by ${rounded(factor, 6)}`;

/** Cut to one length, with the second component turned to a right angle if it is not at one. */
export function squared(pair: RecordPair): { recording: RecordPair; warnings: Warning[] } {
  const aligned = alignPair(pair);
  const [first, second] = aligned.components;
  if (Math.abs(aligned.separation - 90) < 1e-6)
    return { recording: aligned.components, warnings: aligned.warnings };
  const message = `${aligned.name}: their axes are ${rounded(aligned.separation)}° apart, so the second is turned to a right angle.`;
  return {
    recording: [first, recordAlong(aligned, 90, second.name)],
    warnings: [...aligned.warnings, assumption('skewed-pair', message)],
  };
}

/** Sa of one component, or RotD100 of two at right angles, g. It takes the steps of `rotatedSpectrum`, but needs no angles. */
export function peakSpectrum(recording: Recording, periods: readonly number[]): number[] {
  if (recording.length === 1) return responseSpectrum({ record: recording[0], periods }).psa;
  const parts = periods.map((period) => substepsFor(recording[0], period / 10));
  const spectra = new Map<number, number[]>();
  for (const count of new Set(parts)) {
    const own = periods.filter((_, j) => parts[j] === count);
    const fine = withFineStep(recording, own[0]);
    spectra.set(
      count,
      resultantPeaks(
        fine.map(({ acceleration }) => acceleration),
        fine[0].dt,
        own,
      ).reverse(),
    );
  }
  return parts.map((count) => spectra.get(count)?.pop() ?? 0);
}

export const verdictOn = (recording: Recording): PulseVerdict =>
  briefVerdict(
    recording.length === 1
      ? classifyByBaker2007(recording[0])
      : classifyByShahiBaker2014(alignPair(recording)),
  );

const [PERIOD_FACTOR, MOST_TURN] = [1.25, 30];

/** The verdict alone is not enough: a close match often leaves a pulse, but another one. Both share their axes. */
export function keepsPulse(seed: PulseVerdict, result: PulseVerdict): boolean {
  const turn = Math.abs((result.angle ?? 0) - (seed.angle ?? 0)) % 180;
  return (
    (result.isPulse || !seed.isPulse) &&
    Math.abs(log((result.pulsePeriod ?? 0) / (seed.pulsePeriod ?? 0))) <= log(PERIOD_FACTOR) &&
    Math.min(turn, 180 - turn) <= MOST_TURN
  );
}

/** Ten samples to the shortest period. Straight lines between the old samples leave the motion as it was. */
export function withFineStep<Shape extends Recording>(recording: Shape, shortest: number): Shape {
  const parts = substepsFor(recording[0], shortest / 10);
  if (parts === 1) return recording;
  return eachComponent(recording, (record) => {
    const { acceleration: old } = record;
    const acceleration = new Float64Array((old.length - 1) * parts + 1).map((_, n) => {
      const [i, part] = [Math.floor(n / parts), n % parts];
      return part === 0 ? old[i] : old[i] + ((old[i + 1] - old[i]) * part) / parts;
    });
    return { ...record, dt: record.dt / parts, acceleration };
  });
}

export interface Adjusted<Shape extends Recording> {
  recording: Shape;
  /** Sa or RotD100 at the periods matched, g. */
  spectrum: number[];
  iterations: number;
}

/** The components must be at right angles, of one length, and have a fine step. */
export function adjust<Shape extends Recording>(
  recording: Shape,
  periods: readonly number[],
  targets: readonly number[],
  effort: MatchEffort,
): Adjusted<Shape> {
  const [{ name, dt, acceleration }] = recording;
  if (acceleration.length * periods.length > MOST_WORK)
    throw new NearfaultError(
      'limit-exceeded',
      `${name}: matching takes at most ${MOST_WORK} samples times periods, found ${acceleration.length} × ${periods.length}. Trim the record, or raise the shortest period.`,
    );
  const samples = recording.map((record) => record.acceleration);
  const { components, ...rest } = addMatchingWavelets(samples, dt, periods, targets, effort);
  return {
    recording: eachComponent(recording, (record, k) => ({ ...record, acceleration: components[k] })),
    ...rest,
  };
}

/** From a spectrum towards a target: `share` of the way, in the logarithm. */
export const partWay = (spectrum: readonly number[], targets: readonly number[], share: number): number[] =>
  spectrum.map((value, j) => value * pow(targets[j] / value, share));

/** Smaller changes keep a pulse far more often than any constraint does. */
export const SHARES = [1, 0.5, 0.25];
