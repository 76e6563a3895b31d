import * as z from 'zod';
import { LIMITS } from '../common/limits.js';
import { GRAVITY, spectralDisplacement } from '../common/units.js';
import { validate } from '../common/validate.js';
import { bilinearLanes, elasticLanes } from '../kernel/oscillator.js';
import { recordSchema, scaleSchema, type Accelerogram } from '../record/record.js';
import {
  hardeningOf,
  oscillatorSchema,
  yieldStrength,
  type Oscillator,
  type ResolvedOscillator,
} from './oscillator.js';
import { convergedSubsteps } from './time-step.js';

/** `collapsed` is the structure's failure; `not-converged` is the solver's. */
export type ResponseStatus = 'completed' | 'collapsed' | 'not-converged';

export interface OscillatorResponse {
  status: ResponseStatus;
  /** The largest displacement relative to the ground, m. After a collapse, the displacement at which strength ran out. */
  peakDisplacement: number;
  /** The signed displacement at rest, m; null unless the run completed. */
  residualDisplacement: number | null;
  /** Peak over yield displacement; null for an elastic oscillator. */
  ductility: number | null;
}

export interface OscillatorResponsesOptions {
  record: Accelerogram;
  oscillators: readonly Oscillator[];
  /** The factor on the record. Default 1. */
  scale?: number;
}

/** One response history: an oscillator, and the factor on the record. */
export interface Run {
  oscillator: ResolvedOscillator;
  scale: number;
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
  return elasticLanes(record.acceleration, record.dt, lanes).map(([, overall]) => overall * GRAVITY);
}

function elasticResponses(record: Accelerogram, runs: readonly Run[]): OscillatorResponse[] {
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

function bilinearResponses(record: Accelerogram, runs: readonly Run[]): OscillatorResponse[] {
  // Scaling the record is the same as scaling the strength the other way, so all runs share one record.
  const lanes = runs.map(({ oscillator, scale }) => ({
    period: oscillator.period,
    damping: oscillator.damping,
    substeps: convergedSubsteps(record, oscillator.period),
    yieldDisplacement:
      spectralDisplacement(oscillator.yieldSa ?? Infinity, oscillator.period) / Math.abs(scale * GRAVITY),
    hardening: hardeningOf(oscillator),
  }));
  return bilinearLanes(record.acceleration, record.dt, lanes).map(([peak, residual], i) => {
    const { yieldDisplacement, hardening } = lanes[i];
    const metres = runs[i].scale * GRAVITY;
    const capacity = hardening < 0 ? yieldDisplacement * (1 - 1 / hardening) : Infinity;
    const collapsed = peak >= capacity;
    const reached = collapsed ? capacity : peak;
    return {
      status: collapsed ? 'collapsed' : 'completed',
      peakDisplacement: reached * Math.abs(metres),
      residualDisplacement: collapsed ? null : residual * metres + 0,
      ductility: reached / yieldDisplacement,
    };
  });
}

/** Runs any mix of oscillators through one record, each kind in its own kernel. */
export function runOscillators(record: Accelerogram, runs: readonly Run[]): OscillatorResponse[] {
  const solverOf = (run: Run): typeof elasticResponses =>
    yieldStrength(run.oscillator) === undefined ? elasticResponses : bilinearResponses;
  const solvers = runs.map(solverOf);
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

/** The peak and residual response of each oscillator to one record. Many at once cost far less than one at a time. */
export function oscillatorResponses(options: OscillatorResponsesOptions): OscillatorResponse[] {
  const { record, oscillators, scale } = validate(optionsSchema, options);
  return runOscillators(
    record,
    oscillators.map((oscillator) => ({ oscillator, scale })),
  );
}
