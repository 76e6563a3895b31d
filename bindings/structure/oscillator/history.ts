import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { LIMITS } from '../../common/limits.js';
import { GRAVITY } from '../../common/units.js';
import { validate } from '../../common/validate.js';
import { nonlinearRuns } from '../../kernel/hysteresis.js';
import { recordSchema, scaleSchema, type Accelerogram } from '../../record/record.js';
import { oscillatorSchema, type Oscillator } from './schema.js';
import { nonlinearRun, responseFrom, type OscillatorResponse } from './response.js';

/** The options of {@link responseHistory}. */
export interface ResponseHistoryOptions {
  record: Accelerogram;
  oscillator: Oscillator;
  /** The factor on the record. Default 1. */
  scale?: number;
}

/** Running totals for each unit of mass, J/kg, in motion relative to the ground. The other five sum to `input`. */
export type EnergyBalance = Record<
  'input' | 'kinetic' | 'damping' | 'damper' | 'spring' | 'pDelta',
  Float64Array
>;

/** Every step of the analysis, from time 0 to the end of free vibration or to collapse. */
export interface ResponseHistory extends OscillatorResponse {
  /** s. */
  dt: number;
  /** Relative to the ground, m. */
  displacement: Float64Array;
  /** Relative to the ground, m/s. */
  velocity: Float64Array;
  /** Absolute, g. */
  acceleration: Float64Array;
  /** The spring's force over the weight, without P-Delta. */
  force: Float64Array;
  /** The damper's force over the weight. */
  damperForce: Float64Array;
  energy: EnergyBalance;
  /** The largest gap in the energy balance, over the largest input. */
  energyError: number;
}

const optionsSchema = z.strictObject({
  record: recordSchema,
  oscillator: oscillatorSchema,
  scale: scaleSchema.default(1),
});

/**
 * The full response of one oscillator, with its energy balance. Motion is in m and s, acceleration in g, and energy in
 * J/kg.
 *
 * @category Core
 * @example
 * ```js
 * import { responseHistory, syntheticPulse } from 'nearfault';
 *
 * const record = syntheticPulse({ amplitude: 1, period: 2 });
 * const oscillator = { period: 1, yieldSa: 0.2, hysteresis: { type: 'peak-oriented' } };
 * const { dt, displacement, force } = responseHistory({ record, oscillator });
 * console.log(dt, displacement, force); // s, m, over the weight
 * ```
 */
export function responseHistory(options: ResponseHistoryOptions): ResponseHistory {
  const { record, oscillator, scale } = validate(optionsSchema, options);
  const run = nonlinearRun(record, { oscillator, scale });
  const dt = record.dt / run.substeps;
  if (record.acceleration.length * run.substeps > LIMITS.samples) {
    throw new NearfaultError(
      'limit-exceeded',
      `${record.name}: expected a history of at most ${LIMITS.samples} steps, but this period needs ${record.acceleration.length * run.substeps}`,
    );
  }
  const [result] = nonlinearRuns(record.acceleration, record.dt, [run], true);
  const { history } = result;
  const series = (at: (i: number) => number): Float64Array =>
    new Float64Array(Math.max(1, result.steps - 1)).map((_, i) => at(i));
  const displacement = series((i) => history.displacement[i]);
  const velocity = series((i) =>
    i === 0 ? 0 : (history.displacement[i + 1] - history.displacement[i - 1]) / (2 * dt),
  );
  const ground = (i: number): number => {
    const [n, share] = [Math.floor(i / run.substeps), (i % run.substeps) / run.substeps];
    return (
      run.scale * ((1 - share) * (record.acceleration[n] ?? 0) + share * (record.acceleration[n + 1] ?? 0))
    );
  };
  const viscous = (4 * Math.PI * run.damping) / run.period;
  const forces = {
    damping: (i: number): number => viscous * velocity[i],
    damper: (i: number): number => history.damperForce[i],
    spring: (i: number): number => history.springForce[i],
    pDelta: (i: number): number => -run.geometricStiffness * displacement[i],
  };
  const work = (force: (i: number) => number): Float64Array => {
    let total = 0;
    return series(
      (i) =>
        (total += i === 0 ? 0 : 0.5 * (force(i - 1) + force(i)) * (displacement[i] - displacement[i - 1])),
    );
  };
  const energy = {
    input: work((i) => -ground(i)),
    kinetic: velocity.map((v) => 0.5 * v * v),
    damping: work(forces.damping),
    damper: work(forces.damper),
    spring: work(forces.spring),
    pDelta: work(forces.pDelta),
  };
  const largest = (values: Float64Array): number =>
    values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const gap = largest(
    energy.input.map(
      (input, i) =>
        input -
        energy.kinetic[i] -
        energy.damping[i] -
        energy.damper[i] -
        energy.spring[i] -
        energy.pDelta[i],
    ),
  );
  return {
    ...responseFrom(oscillator, result),
    dt,
    displacement,
    velocity,
    acceleration: series(
      (i) => -(forces.damping(i) + forces.damper(i) + forces.spring(i) + forces.pDelta(i)) / GRAVITY,
    ),
    force: series((i) => forces.spring(i) / GRAVITY),
    damperForce: series((i) => forces.damper(i) / GRAVITY),
    energy,
    energyError: gap === 0 ? 0 : gap / largest(energy.input),
  };
}
