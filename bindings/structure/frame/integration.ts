// Response history by direct integration.
import { NearfaultError } from '../../common/errors.js';
import { LIMITS } from '../../common/limits.js';
import { GRAVITY } from '../../common/units.js';
import type { PackedFrame } from '../../kernel/frame/mesh.js';
import { shakeFrame, type ShakeResult, type ShakeRun } from '../../kernel/frame/shake.js';
import { square } from '../../kernel/math.js';
import { absolutePeak } from '../../numerics/statistics.js';
import type { Accelerogram } from '../../record/record.js';
import type { EnergyBalance } from '../oscillator/history.js';
import { substepsFor } from '../oscillator/time-step.js';
import { circularFrequency, type FrameModel } from './model.js';
import { peakShaking, wholeShaking } from './shaking.js';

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
/** In a window, once a frame only rings: where it comes to rest does not depend on the step. */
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

/**
 * A leap keeps the lag β of the joints to first order, which shifts a period by about (βω)²/25. It serves while that is
 * below the shift that the default step gives the first mode. Its memory grows with the storeys times the members.
 */
const [MOST_LAG, MOST_LEAPING_SIZE] = [0.025, 50_000];

export function canLeap({ fibreMembers, storeys, members, damping }: PackedFrame, period: number): boolean {
  const lag = damping.stiffness * circularFrequency({ period });
  return fibreMembers === 0 && lag <= MOST_LAG && storeys * members <= MOST_LEAPING_SIZE;
}

/** Makes a frame and a record ready once, to be run at any scale. */
export function integrator(
  model: FrameModel,
  record: Accelerogram,
  run: Omit<Integration, 'scale'>,
): (scale: number) => ShakeResult {
  if (!model.members)
    throw new NearfaultError(
      'unsupported',
      'a frame given by its matrices is analysed by modal superposition only',
    );
  const { packed } = model.members;
  const [{ period }] = model.modes;
  const step = run.step ?? defaultStep(model, run.peakOnly);
  const substeps = substepsFor(record, step);
  const windowAt = (dt: number): number => Math.ceil((WINDOW_PERIODS * period) / dt);
  const steps = substeps * Math.max(record.acceleration.length, MOST_WINDOWS * windowAt(record.dt));
  if (steps > LIMITS.frameSteps)
    throw new NearfaultError(
      'limit-exceeded',
      `${record.name}: this frame may need ${steps} steps; the limit is ${LIMITS.frameSteps}. Use a longer step or a shorter record.`,
    );
  const shaking = run.peakOnly ? peakShaking(record, step, period) : wholeShaking(record, step);
  const last = shaking.spans[shaking.spans.length - 1];
  const settings = {
    collapseDrift: model.yields ? model.frame.collapseDrift : Infinity,
    window: windowAt(last.dt),
    settled: run.peakOnly ? 0.2 : 1e-3,
    settledIfLinear: run.peakOnly ? 1 : 4e-3,
    keepsHistory: run.history ?? false,
    snapshots: run.snapshots,
    quietSteps: run.history ? 0 : Math.min(QUIET_STEPS, windowAt(last.dt) * last.substeps),
    leaps: !run.history && canLeap(packed, period),
    keepsRotations: !run.peakOnly,
    fineness: Math.max(
      LEAST_FINENESS,
      square(Math.min(1, substepsFor(record, defaultStep(model)) / substeps)),
    ),
  };
  return (scale) => shakeFrame(packed, shaking, { ...settings, scale: scale * GRAVITY });
}

export function integrate(model: FrameModel, record: Accelerogram, run: Integration): ShakeResult {
  return integrator(model, record, run)(run.scale);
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
