// The check on the coefficient method: each branch's equivalent oscillator, run through records scaled to its Sa.
import * as z from 'zod';
import { NearfaultError } from '../common/errors.js';
import { counted, rounded } from '../common/format.js';
import { spectralDisplacement } from '../common/units.js';
import { validate } from '../common/validate.js';
import { mergeWarnings, warning, type Warning } from '../common/warnings.js';
import { pulsePeriodQuantile, type PulsePeriods } from '../hazard/pulse-periods.js';
import { mean } from '../numerics/statistics.js';
import { judgementKeys, type RecordJudgements } from '../pulse/overrides.js';
import { buildSuite, type Motion } from '../pulse/suite.js';
import { recordsSchema, type Accelerogram } from '../record/record.js';
import { DEFAULT_DAMPING } from '../structure/damping.js';
import type { ResolvedOscillator } from '../structure/oscillator/schema.js';
import { elasticPeaks, runOscillators, type ResponseStatus } from '../structure/oscillator/response.js';
import type { DisplacementEstimate } from './coefficient-method.js';
import { mixByPulse, type TargetDisplacement } from './target-displacement.js';

/** The response to one scaled record. */
export interface SimulatedResponse {
  name: string;
  /** s; null for a record without a pulse. */
  pulsePeriod: number | null;
  /** The factor that brings the record to the design Sa. */
  scale: number;
  status: ResponseStatus;
  /** At the roof, m. */
  displacement: number;
}

/** A fifth of the probability of the pulse period. */
export interface PulseBin {
  /** s. */
  from: number;
  /** s; null for the last bin. */
  to: number | null;
  records: number;
  /** The mean roof displacement, m; null for an empty bin. */
  mean: number | null;
}

/** Mean roof displacements, m, from response histories. A null comes with a warning, unless no pulse can occur. */
export interface SimulatedDisplacement {
  /** Given a pulse, m. */
  pulse: number | null;
  /** Given none, m. */
  noPulse: number | null;
  /** The two, mixed by the probability of a pulse, m. */
  nearSource: number | null;
  bins: PulseBin[];
  responses: SimulatedResponse[];
}

export const PULSE_BIN_COUNT = 5;
/** Baltzopoulos (2015) takes four records from each bin. */
const THIN_BIN = 4;
const FEW_RECORDS = 7;
const LARGE_SCALE = 5;

function idealisedOscillator({ period, yieldSa, fit }: DisplacementEstimate): ResolvedOscillator {
  const elastic = { period, damping: DEFAULT_DAMPING };
  return fit.elastic
    ? elastic
    : { ...elastic, yieldSa, hysteresis: { type: 'bilinear', hardening: fit.hardening } };
}

/** One motion's response for every target, in one batch. Undefined where a target lacks the motion's branch. */
export function simulateMotion(
  { record, verdict }: Motion,
  targets: readonly TargetDisplacement[],
): (SimulatedResponse | undefined)[] {
  const branches = targets.map(({ estimates }) => (verdict.isPulse ? estimates.pulse : estimates.noPulse));
  const estimates = branches.filter((estimate) => estimate !== null);
  const oscillators = estimates.map(idealisedOscillator);
  const runs = elasticPeaks(record, oscillators).map((peak, i) => ({
    oscillator: oscillators[i],
    scale: spectralDisplacement(estimates[i].sa, estimates[i].period) / peak,
  }));
  const responses = runOscillators(record, runs).map(({ status, peakDisplacement }, i) => ({
    name: record.name,
    pulsePeriod: verdict.isPulse ? verdict.pulsePeriod : null,
    scale: runs[i].scale,
    status,
    displacement: estimates[i].c0 * peakDisplacement,
  }));
  return branches.map((estimate) => (estimate ? responses.shift() : undefined));
}

function binByPulsePeriod(pulses: PulsePeriods, responses: readonly SimulatedResponse[]): PulseBin[] {
  const edges = Array.from({ length: PULSE_BIN_COUNT }, (_, i) =>
    i === 0 ? 0 : pulsePeriodQuantile(pulses, i / PULSE_BIN_COUNT),
  );
  return edges.map((from, i) => {
    const to = edges[i + 1] ?? null;
    const inside = responses.filter(
      ({ pulsePeriod }) => pulsePeriod !== null && pulsePeriod >= from && pulsePeriod < (to ?? Infinity),
    );
    const usable = inside.length > 0 && inside.every(({ status }) => status === 'completed');
    return {
      from,
      to,
      records: inside.length,
      mean: usable ? mean(inside.map(({ displacement }) => displacement)) : null,
    };
  });
}

function binWarnings(bins: readonly PulseBin[]): Warning[] {
  const span = ({ from, to }: PulseBin): string =>
    to === null
      ? `above ${rounded(from)} s`
      : from === 0
        ? `below ${rounded(to)} s`
        : `${rounded(from)} to ${rounded(to)} s`;
  const empty = bins.filter(({ records }) => records === 0);
  const thin = bins.filter(({ records }) => records > 0 && records < THIN_BIN);
  const warnings: Warning[] = [];
  if (empty.length > 0) {
    const message = `no record has a pulse period ${empty.map(span).join(', or ')}. The simulated mean leaves out that ${(100 * empty.length) / PULSE_BIN_COUNT} % of pulses and may be biased.`;
    warnings.push(warning('empty-bin', message));
  }
  if (thin.length > 0) {
    const counts = thin.map((bin) => `${counted(bin.records, 'record')} for Tp ${span(bin)}`).join(', ');
    warnings.push(warning('thin-bin', `only ${counts}; ${THIN_BIN} a bin are advised.`));
  }
  return warnings;
}

/** Why a branch has no mean, if it has none. */
function gapIn(responses: readonly SimulatedResponse[], kind: string): Warning | undefined {
  const failed = responses.filter(({ status }) => status !== 'completed').length;
  if (responses.length > 0 && failed === 0) return undefined;
  const cause =
    failed > 0
      ? `the softening oscillator collapses under ${failed} of ${counted(responses.length, 'record')} ${kind}`
      : `there is no record ${kind}`;
  return warning('simulation-unavailable', `${cause}, so that branch has no simulated mean.`);
}

/** Averages the responses of one target: pulses bin by bin, then both kinds by the probability of a pulse. */
export function summariseSimulation(
  target: TargetDisplacement,
  responses: SimulatedResponse[],
): { simulated: SimulatedDisplacement; warnings: Warning[] } {
  const withPulse = responses.filter(({ pulsePeriod }) => pulsePeriod !== null);
  const without = responses.filter(({ pulsePeriod }) => pulsePeriod === null);
  const pulsePeriods = target.estimates.pulse && target.disaggregation?.pulsePeriods;
  const bins = pulsePeriods ? binByPulsePeriod(pulsePeriods, withPulse) : [];
  const warnings: Warning[] = [];
  let [pulse, noPulse]: (number | null)[] = [null, null];

  if (pulsePeriods) {
    const gap = gapIn(withPulse, 'with a pulse');
    warnings.push(...(gap ? [gap] : binWarnings(bins)));
    if (!gap) pulse = mean(bins.flatMap((bin) => bin.mean ?? []));
  }
  if (target.estimates.noPulse) {
    const gap = gapIn(without, 'without a pulse');
    if (gap) warnings.push(gap);
    else noPulse = mean(without.map(({ displacement }) => displacement));
    if (!gap && without.length < FEW_RECORDS) {
      warnings.push(
        warning(
          'few-records',
          `only ${counted(without.length, 'record')} without a pulse; a mean needs at least ${FEW_RECORDS}.`,
        ),
      );
    }
  }
  const stretched = responses.filter(({ scale }) => scale > LARGE_SCALE).length;
  if (stretched > 0) {
    warnings.push(
      warning(
        'large-scale-factor',
        `${stretched} of ${counted(responses.length, 'record')} had to be scaled up more than ${LARGE_SCALE} times.`,
      ),
    );
  }
  const nearSource = mixByPulse(target.pulseProbability ?? 0, pulse, noPulse);
  return { simulated: { pulse, noPulse, nearSource, bins, responses }, warnings };
}

/** The options of {@link simulatedDisplacement}. */
export interface SimulatedDisplacementOptions extends RecordJudgements {
  /** As `targetDisplacement` returns it. */
  target: TargetDisplacement;
  records: readonly Accelerogram[];
}

const optionsSchema = z.strictObject({
  target: z.custom<TargetDisplacement>(
    (target) =>
      typeof target === 'object' && target !== null && 'estimates' in target && 'disaggregation' in target,
    'expected the result of targetDisplacement',
  ),
  records: recordsSchema.min(1),
  ...judgementKeys,
});

/**
 * Checks a target displacement by response history: classifies the records, scales each to the design Sa, and runs
 * the equivalent bilinear oscillator. Throws if the records cannot give a mean for a branch that matters.
 *
 * @category Research
 * @example
 * ```js
 * import { simulatedDisplacement, syntheticPulse, targetDisplacement } from 'nearfault';
 * const magnitudes = { type: 'characteristic', magnitude: 6.5, rate: 0.005 };
 * const target = targetDisplacement({
 *   site: { x: 4, y: 5, vs30: 400 },
 *   faults: [{ name: 'fault', trace: [[0, 0], [60, 0]], magnitudes }],
 *   pushover: { period: 0.6, weight: 8e6, c0: 1.3, curve: [[0.025, 1.5e6], [0.09, 2.35e6], [0.9, 2.6e6]] },
 *   returnPeriod: 975,
 * });
 * // The weak one falls below the classifier's 30 cm/s, and so stands for the motions without a pulse.
 * const records = [[1, 1], [2, 1], [0.5, 0.2]].map(([period, amplitude]) => syntheticPulse({ period, amplitude }));
 * console.log(simulatedDisplacement({ target, records }).nearSource); // m
 * ```
 */
export function simulatedDisplacement(
  options: SimulatedDisplacementOptions,
): SimulatedDisplacement & { warnings: Warning[] } {
  const { target, records, ...judgements } = validate(optionsSchema, options);
  const suite = buildSuite(records, judgements);
  const responses = suite.motions.flatMap((motion) => simulateMotion(motion, [target])[0] ?? []);
  const { simulated, warnings } = summariseSimulation(target, responses);
  const gap = warnings.find(({ code }) => code === 'simulation-unavailable');
  if (gap) throw new NearfaultError('invalid-input', `records: ${gap.message}`);
  return {
    ...simulated,
    warnings: mergeWarnings(suite.warnings, warnings),
  };
}
