// Response history by direct integration.
import { NearfaultError } from '../../common/errors.js';
import { LIMITS } from '../../common/limits.js';
import { GRAVITY } from '../../common/units.js';
import { shakeFrame, type ShakeResult, type ShakeRun } from '../../kernel/frame/shake.js';
import { square } from '../../kernel/math.js';
import { absolutePeak } from '../../numerics/statistics.js';
import type { Accelerogram } from '../../record/record.js';
import type { EnergyBalance } from '../oscillator/history.js';
import { substepsFor } from '../oscillator/time-step.js';
import type { FrameModel } from './model.js';

export interface Integration extends Pick<ShakeRun, 'snapshots'> {
  scale: number;
  /** The longest step, s. */
  step?: number;
  /** Spends only the steps that peak drifts need, leaving the residual rough. */
  peakOnly?: boolean;
  history?: boolean;
}

/** Free vibration is watched in windows of this many fundamental periods. */
const WINDOW_PERIODS = 2;
const MOST_WINDOWS = 100;
/** In a window, once a frame with fibres only rings: where it comes to rest does not depend on the step. */
const QUIET_STEPS = 80;
/** Tolerances tighten with the square of a shorter step, or their noise would pass for reversals of the steel. */
const LEAST_FINENESS = 1e-3;

/** The trapezoidal rule lengthens a period by (ωh)²/12. Residual drifts feel that more than peaks do. */
function defaultStep({ modes, members }: FrameModel, peakOnly = false): number {
  // Concrete cracks further as it sways, so its periods in motion are well above these.
  const softens = members?.mesh.spans.every(
    ({ fibres, section }) => fibres && section?.type === 'concrete-rectangle',
  );
  const [first, second] = softens ? [75, 24] : [200, 70];
  const step = Math.min(modes[0].period / first, (modes[1]?.period ?? Infinity) / second, 0.01);
  return peakOnly ? step : step / 2;
}

/** Shaking below this share of the peak cannot be told from rest by a peak response. */
const QUIET = 1e-3;

/** The range of samples without the quiet ends, which in padded records are most of their length. */
function shakingRange({ acceleration, dt }: Accelerogram, period: number): [number, number] {
  let [velocity, peakVelocity] = [0, 0];
  for (let i = 0; i < acceleration.length; i++) {
    velocity += acceleration[i] * dt;
    if (Math.abs(velocity) > peakVelocity) peakVelocity = Math.abs(velocity);
  }
  // A long period feels the velocity, which may be small beside the acceleration.
  const floor = QUIET * Math.min(absolutePeak(acceleration), (2 * Math.PI * peakVelocity) / period);
  const shakes = (value: number): boolean => Math.abs(value) >= floor;
  return [Math.max(0, acceleration.findIndex(shakes) - 1), acceleration.findLastIndex(shakes) + 1];
}

export function integrate(model: FrameModel, record: Accelerogram, run: Integration): ShakeResult {
  if (!model.members)
    throw new NearfaultError(
      'unsupported',
      'a frame given by its matrices is analysed by modal superposition only',
    );
  const substeps = substepsFor(record, run.step ?? defaultStep(model, run.peakOnly));
  const window = Math.ceil((WINDOW_PERIODS * model.modes[0].period) / record.dt);
  const steps = substeps * Math.max(record.acceleration.length, MOST_WINDOWS * window);
  if (steps > LIMITS.frameSteps)
    throw new NearfaultError(
      'limit-exceeded',
      `${record.name}: this frame may need ${steps} steps; the limit is ${LIMITS.frameSteps}. Use a longer step or a shorter record.`,
    );
  const [first, end] = run.peakOnly ? shakingRange(record, model.modes[0].period) : [0, undefined];
  const result = shakeFrame(model.members.packed, record.acceleration.subarray(first, end), {
    dt: record.dt,
    substeps,
    scale: run.scale * GRAVITY,
    collapseDrift: model.yields ? model.frame.collapseDrift : Infinity,
    window,
    settled: run.peakOnly ? 0.2 : 1e-3,
    settledIfLinear: run.peakOnly ? 1 : 4e-3,
    keepsHistory: run.history ?? false,
    snapshots: run.snapshots,
    quietSteps: model.members.packed.fibreMembers > 0 && !run.history ? QUIET_STEPS : 0,
    fineness: Math.max(
      LEAST_FINENESS,
      square(Math.min(1, substepsFor(record, defaultStep(model)) / substeps)),
    ),
  });
  return { ...result, time: result.time + first * record.dt };
}

/** The motion at the record's own interval, from time 0 to the end of free vibration or to collapse. */
export interface FrameHistory {
  /** s. */
  dt: number;
  /** Of each floor, relative to the ground, m. */
  displacements: Float64Array[];
  /** Of each floor, absolute, g. */
  accelerations: Float64Array[];
  /** Running totals for the whole frame, J. */
  energy: EnergyBalance;
  /** The largest gap in the energy balance, over the largest input. */
  energyError: number;
}

export function frameHistory({ history }: ShakeResult, dt: number): FrameHistory {
  const { input, kinetic, damping, damper, spring, pDelta } = history.energy;
  const gap = absolutePeak(
    input.map((work, i) => work - kinetic[i] - damping[i] - damper[i] - spring[i] - pDelta[i]),
  );
  return {
    dt,
    displacements: history.displacements,
    accelerations: history.accelerations.map((floor) => floor.map((value) => value / GRAVITY)),
    energy: history.energy,
    energyError: gap === 0 ? 0 : gap / absolutePeak(input),
  };
}
