import * as z from 'zod';
import { LIMITS } from '../../common/limits.js';
import { GRAVITY } from '../../common/units.js';
import { validate } from '../../common/validate.js';
import { nonlinearRuns, type NonlinearResult, type NonlinearRun } from '../../kernel/hysteresis.js';
import { square } from '../../kernel/math.js';
import { bilinearLanes, elasticLanes } from '../../kernel/oscillator.js';
import { recordSchema, scaleSchema, type Accelerogram } from '../../record/record.js';
import {
  displacementAtCollapse,
  oscillatorHysteresis,
  oscillatorSchema,
  displacementAtYield,
  type Oscillator,
  type ResolvedOscillator,
} from './schema.js';
import { buildSprings, hysteresisTraits } from '../hysteresis/behaviour.js';
import { convergedSubsteps } from './time-step.js';

/** `collapsed` is the structure's failure; `not-converged` is the solver's. */
export type ResponseStatus = 'completed' | 'collapsed' | 'not-converged';

/** The peak and residual response of one oscillator. */
export interface OscillatorResponse {
  status: ResponseStatus;
  /** The largest displacement relative to the ground, m. After a collapse, the displacement at which strength ran out. */
  peakDisplacement: number;
  /** The signed displacement at rest, m; null unless the run completed. */
  residualDisplacement: number | null;
  /** Peak over yield displacement; null for an elastic oscillator. */
  ductility: number | null;
}

/** The options of {@link oscillatorResponses}. */
export interface OscillatorResponsesOptions {
  record: Accelerogram;
  oscillators: readonly Oscillator[];
  /** The factor on the record. Default 1. */
  scale?: number;
}

/** One response history: an oscillator, and the factor on the record. */
export interface OscillatorRun {
  oscillator: ResolvedOscillator;
  scale: number;
  /** Ends free vibration once the peak is settled, leaving the residual rough. */
  peakOnly?: boolean;
}

/** Converged peak displacements, m, of linear oscillators, free vibration included. */
export function elasticPeaks(
  record: Accelerogram,
  oscillators: readonly { period: number; damping: number }[],
): number[] {
  const lanes = oscillators.map(({ period, damping }) => ({
    period,
    damping,
    substeps: convergedSubsteps(record, period),
  }));
  return elasticLanes(record.acceleration, record.dt, lanes).map(({ overall }) => overall * GRAVITY);
}

function elasticResponses(record: Accelerogram, runs: readonly OscillatorRun[]): OscillatorResponse[] {
  return elasticPeaks(
    record,
    runs.map((run) => run.oscillator),
  ).map((peak, i) => ({
    status: 'completed',
    peakDisplacement: peak * Math.abs(runs[i].scale),
    residualDisplacement: 0,
    ductility: null,
  }));
}

export function responseFrom(
  oscillator: ResolvedOscillator,
  { peak, residual, collapsed }: Pick<NonlinearResult, 'peak' | 'residual' | 'collapsed'>,
): OscillatorResponse {
  const yieldDisplacement = displacementAtYield(oscillator);
  return {
    status: collapsed ? 'collapsed' : 'completed',
    peakDisplacement: peak,
    residualDisplacement: collapsed ? null : residual + 0,
    ductility: yieldDisplacement === undefined ? null : peak / yieldDisplacement,
  };
}

/** The hardening of an oscillator that the batch kernel can run; undefined for any other. */
function plainHardening(oscillator: ResolvedOscillator): number | undefined {
  const hysteresis = oscillatorHysteresis(oscillator);
  return 'hardening' in hysteresis && hysteresisTraits(hysteresis).isPlainBilinear
    ? hysteresis.hardening
    : undefined;
}

function bilinearResponses(record: Accelerogram, runs: readonly OscillatorRun[]): OscillatorResponse[] {
  // Scaling the record is the same as scaling the strength the other way, so all runs share one record.
  const lanes = runs.map(({ oscillator, scale }) => ({
    period: oscillator.period,
    damping: oscillator.damping,
    substeps: convergedSubsteps(record, oscillator.period),
    yieldDisplacement: (displacementAtYield(oscillator) ?? Infinity) / Math.abs(scale * GRAVITY),
    hardening: plainHardening(oscillator) ?? 0,
  }));
  return bilinearLanes(record.acceleration, record.dt, lanes).map(({ peak, residual }, i) => {
    const { oscillator, scale } = runs[i];
    const capacity = lanes[i].hardening < 0 ? displacementAtCollapse(oscillator) : Infinity;
    const reached = peak * Math.abs(scale * GRAVITY);
    return responseFrom(oscillator, {
      peak: Math.min(reached, capacity),
      residual: residual * scale * GRAVITY,
      collapsed: reached >= capacity,
    });
  });
}

export function nonlinearRun(
  record: Accelerogram,
  { oscillator, scale, peakOnly }: OscillatorRun,
): NonlinearRun {
  const {
    period,
    damping,
    yieldSa = Infinity,
    pDelta = 0,
    damper = { coefficient: 0, exponent: 1 },
  } = oscillator;
  const stiffness = square((2 * Math.PI) / period);
  return {
    springs: buildSprings(oscillatorHysteresis(oscillator), stiffness, yieldSa * GRAVITY),
    period,
    damping,
    geometricStiffness: pDelta * stiffness,
    damper,
    scale: scale * GRAVITY,
    collapseDisplacement: displacementAtCollapse(oscillator),
    settled: peakOnly ? 0.05 : 1e-4,
    substeps: convergedSubsteps(record, period),
  };
}

function nonlinearResponses(record: Accelerogram, runs: readonly OscillatorRun[]): OscillatorResponse[] {
  const results = nonlinearRuns(
    record.acceleration,
    record.dt,
    runs.map((run) => nonlinearRun(record, run)),
  );
  return results.map((result, i) => responseFrom(runs[i].oscillator, result));
}

function chooseSolver({ oscillator }: OscillatorRun): typeof elasticResponses {
  if (oscillator.pDelta || oscillator.damper) return nonlinearResponses;
  if (displacementAtYield(oscillator) === undefined) return elasticResponses;
  return plainHardening(oscillator) === undefined ? nonlinearResponses : bilinearResponses;
}

/** Runs any mix of oscillators through one record, each kind in its own kernel. */
export function runOscillators(record: Accelerogram, runs: readonly OscillatorRun[]): OscillatorResponse[] {
  const solvers = runs.map(chooseSolver);
  const responses = new Array<OscillatorResponse>(runs.length);
  for (const solve of new Set(solvers)) {
    const members = [...runs.keys()].filter((i) => solvers[i] === solve);
    solve(
      record,
      members.map((i) => runs[i]),
    ).forEach((response, k) => (responses[members[k]] = response));
  }
  return responses;
}

const optionsSchema = z.strictObject({
  record: recordSchema,
  oscillators: z.array(oscillatorSchema).max(LIMITS.oscillators),
  scale: scaleSchema.default(1),
});

/**
 * The peak and residual response of each oscillator to one record. Many at once cost far less than one at a time.
 * Displacements are in m.
 *
 * @category Core
 * @example
 * ```js
 * import { oscillatorResponses, syntheticPulse } from 'nearfault';
 *
 * const record = syntheticPulse({ amplitude: 1, period: 2 });
 * const oscillators = [0.5, 1, 2].map((period) => ({ period, yieldSa: 0.2, hysteresis: { type: 'bilinear' } }));
 * console.log(oscillatorResponses({ record, oscillators }).map(({ peakDisplacement }) => peakDisplacement)); // m
 * ```
 */
export function oscillatorResponses(options: OscillatorResponsesOptions): OscillatorResponse[] {
  const { record, oscillators, scale } = validate(optionsSchema, options);
  return runOscillators(
    record,
    oscillators.map((oscillator) => ({ oscillator, scale })),
  );
}
