// The oscillator that stands for a frame: its pushover curve for a backbone, and its first mode for the rest.
import { warning, type Warning } from '../../common/warnings.js';
import { pow } from '../../kernel/math.js';
import { interpolate } from '../../numerics/interpolate.js';
import { peakOf, sum } from '../../numerics/statistics.js';
import { validate } from '../../common/validate.js';
import { fitBilinear } from '../idealisation.js';
import { oscillatorSchema, type Oscillator, type ResolvedOscillator } from '../oscillator.js';
import { initialStiffness, type ResolvedPushover } from '../pushover.js';
import { trilinearOscillator } from '../trilinear.js';
import { driftsOf } from './flexibility.js';
import type { FrameModel } from './model.js';
import { capacityFrom, roofOf, type Push } from './pushover.js';
import { participation } from './superposition.js';

type Loops = NonNullable<ResolvedPushover['hysteresis']>['type'];

/** The narrowest loops among the hinges. Those that self-centre come nearest to pinching. */
function loopsOf({ members }: FrameModel): Loops {
  const rules = new Set(members?.packed.springs.map(({ rule }) => rule));
  if (rules.has('pinching') || rules.has('flag') || rules.has('bilinear-elastic')) return 'pinching';
  return rules.has('peak-oriented') ? 'peak-oriented' : 'bilinear';
}

/** The dampers' work in the first mode, for each unit of modal mass. They must share one exponent. */
function modalDamper({ members, modes: [mode] }: FrameModel, warnings: Warning[]): Oscillator['damper'] {
  const strokes = driftsOf(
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

/** For a curve that never descends. */
function hardeningOscillator({ curve, period, weight, cm }: ResolvedPushover, type: Loops): Oscillator {
  const { stiffness, yieldShear, hardening, elastic } = fitBilinear(curve, curve[curve.length - 1][0]);
  return {
    period: period * Math.sqrt(initialStiffness(curve) / stiffness),
    yieldSa: yieldShear / weight / cm,
    hysteresis: elastic ? { type: 'elastic' } : { type, hardening: Math.max(0, hardening) },
  };
}

export function equivalentOscillator(pushed: Push): {
  oscillator: ResolvedOscillator;
  c0: number;
  warnings: Warning[];
} {
  const { model } = pushed;
  const capacity = capacityFrom(pushed);
  const { hysteresis = { type: loopsOf(model) } } = capacity;
  const fitted = trilinearOscillator({ ...capacity, hysteresis });
  const warnings = [
    warning(
      'higher-modes',
      "the equivalent oscillator knows nothing of higher modes, of other mechanisms than the pushover's, or of the hinges' cyclic deterioration, and may overstate the capacity.",
    ),
    // The frame's drift limit, not the extended backbone, ends a curve that is cut short.
    ...(fitted?.warnings ?? []).filter(
      ({ code }) => code !== 'extrapolated-backbone' || pushed.endedBy !== 'storey-drift',
    ),
  ];
  const oscillator = validate(oscillatorSchema, {
    ...(fitted?.oscillator ?? hardeningOscillator(capacity, hysteresis.type)),
    damping: Math.min(0.99, model.modes[0].damping),
    damper: modalDamper(model, warnings),
  });
  return { oscillator, c0: capacity.c0, warnings };
}

/** The roof displacement, m, at which the pushover first brings a storey to a drift; its last if it never does. */
export function roofAtDrift({ model, states }: Push, drift: number): number {
  let largest = 0;
  const drifts = states.map(
    ({ displacements }) => (largest = Math.max(largest, peakOf(driftsOf(displacements, model.heights)))),
  );
  return interpolate(drifts, states.map(roofOf), drift);
}
