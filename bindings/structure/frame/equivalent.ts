// The oscillator that stands for a frame: its pushover curve for a backbone, and its first mode for the rest.
import { GRAVITY, spectralDisplacement } from '../../common/units.js';
import { validate } from '../../common/validate.js';
import { warning, type Warning } from '../../common/warnings.js';
import { pow, square } from '../../kernel/math.js';
import { interpolate } from '../../numerics/interpolate.js';
import { absolutePeak, sum } from '../../numerics/statistics.js';
import type { Traits } from '../hysteresis/definition.js';
import { fitBilinear } from '../pushover/idealisation.js';
import { oscillatorSchema, type Oscillator, type ResolvedOscillator } from '../oscillator/schema.js';
import { initialStiffness, type ResolvedPushover } from '../pushover/schema.js';
import { trilinearOscillator } from '../pushover/trilinear.js';
import { storeyDrifts } from './flexibility.js';
import { hasYielded } from './members/damage.js';
import { circularFrequency, geometricLoss, type FrameModel } from './model.js';
import { capacityFrom } from './push/capacity.js';
import { pushedRoof, type Push } from './push/push-state.js';
import { participation } from './superposition.js';

type Loops = Traits['nearestLoops'];

/** The dampers' work in the first mode, for each unit of modal mass. They must share one exponent. */
function modalDamper({ members, modes: [mode] }: FrameModel, warnings: Warning[]): Oscillator['damper'] {
  const strokes = storeyDrifts(
    participation(mode),
    mode.shape.map(() => 1),
  );
  const dampers = (members?.mesh.storeys ?? [])
    .map(({ damper }, i) => ({ ...damper, stroke: Math.abs(strokes[i]) }))
    .filter(({ coefficient }) => coefficient > 0);
  if (dampers.length === 0) return undefined;
  const [{ exponent }] = dampers;
  if (dampers.some((damper) => damper.exponent !== exponent)) {
    warnings.push(
      warning(
        'outside-model-range',
        'its dampers differ in exponent, so the equivalent oscillator has none.',
      ),
    );
    return undefined;
  }
  const work = sum(dampers.map(({ coefficient, stroke }) => coefficient * pow(stroke, 1 + exponent)));
  return { coefficient: work / mode.effectiveMass, exponent };
}

/** The work that exhausts all the hinges that yield, J; undefined unless each of them deteriorates. */
function hingeWorkCapacity({ model, states }: Push): number | undefined {
  const yielded = (model.members?.mesh.places ?? []).filter((hinge) =>
    states.some(({ rotations }) => hasYielded(hinge, rotations)),
  );
  const total = sum(yielded.map(({ workCapacity = Infinity }) => workCapacity));
  return total > 0 && total < Infinity ? total : undefined;
}

/** For a curve that never descends. */
function hardeningOscillator({ curve, period, weight, cm }: ResolvedPushover, type: Loops): Oscillator {
  const { stiffness, yieldShear, hardening, elastic } = fitBilinear(curve, curve[curve.length - 1][0]);
  return {
    period: period * Math.sqrt(initialStiffness(curve) / stiffness),
    yieldSa: yieldShear / weight / cm,
    hysteresis: elastic ? { type: 'elastic' } : { type, hardening: Math.max(0, hardening) },
  };
}

/** The capacity as it would be without P-Delta, which takes `loss` from the first mode's ω². */
function withoutPDelta(capacity: ResolvedPushover, loss: number): ResolvedPushover {
  const gain = loss / square(circularFrequency(capacity));
  const slope = (loss * capacity.cm * capacity.weight) / (GRAVITY * capacity.c0);
  return {
    ...capacity,
    period: capacity.period / Math.sqrt(1 + gain),
    curve: capacity.curve.map(([roof, shear]) => [roof, shear + slope * roof]),
  };
}

/**
 * P-Delta is taken out of the backbone and applied on its own, because it also tilts the loops, and so makes the
 * oscillator ratchet one way as the frame does. The oscillator stands for the frame only as far as the curve goes.
 */
export function standInOscillator(pushed: Push): {
  oscillator: ResolvedOscillator;
  c0: number;
  warnings: Warning[];
} {
  const { model } = pushed;
  const [mode] = model.modes;
  const loss = geometricLoss(mode, model.massMatrix, model.members?.mesh);
  const capacity = withoutPDelta(capacityFrom(pushed), loss);
  const { type, deterioration: given } = capacity.hysteresis ?? {
    type: model.members?.mesh.traits.nearestLoops ?? 'bilinear',
  };
  const fitted =
    trilinearOscillator({ ...capacity, hysteresis: { type } })?.oscillator ??
    hardeningOscillator(capacity, type);
  const { period, yieldSa = 1 } = fitted;
  const work = hingeWorkCapacity(pushed);
  const unitWork = mode.effectiveMass * yieldSa * GRAVITY * spectralDisplacement(yieldSa, period);
  const deterioration = given ?? (work && { capacity: work / unitWork });
  const warnings = [
    warning(
      'higher-modes',
      "the equivalent oscillator knows nothing of higher modes or of other mechanisms than the pushover's, and may overstate the capacity.",
    ),
  ];
  const oscillator = validate(oscillatorSchema, {
    ...fitted,
    hysteresis: { ...fitted.hysteresis, ...(fitted.hysteresis?.type !== 'elastic' && { deterioration }) },
    damping: Math.min(0.99, (mode.damping * period) / mode.period),
    pDelta: loss / square(circularFrequency(fitted)),
    damper: modalDamper(model, warnings),
  });
  return { oscillator, c0: capacity.c0, warnings };
}

/** The roof displacement, m, at which the pushover first brings a storey to a drift; its last if it never does. */
export function roofAtDrift(pushed: Push, drift: number): number {
  const { model, states } = pushed;
  let largest = 0;
  const drifts = states.map(
    ({ displacements }) =>
      (largest = Math.max(largest, absolutePeak(storeyDrifts(displacements, model.heights)))),
  );
  return interpolate(
    drifts,
    states.map((state) => pushedRoof(pushed, state)),
    drift,
  );
}
