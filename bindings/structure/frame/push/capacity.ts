// A push as the capacity curve that the static procedures take.
import { GRAVITY } from '../../../common/units.js';
import { times } from '../../../numerics/matrix.js';
import { sum } from '../../../numerics/statistics.js';
import type { ResolvedPushover } from '../../pushover/schema.js';
import { storeyDrifts } from '../flexibility.js';
import { cracks } from '../layout.js';
import type { FrameModel } from '../model.js';
import { pushedRoof, type Push } from './push-state.js';
import { floorLoads } from './push.js';

/** The curve without the points that lie on a straight line between their neighbours. */
function corners(curve: readonly [number, number][]): [number, number][] {
  const slope = (i: number): number => (curve[i + 1][1] - curve[i][1]) / (curve[i + 1][0] - curve[i][0]);
  return curve.filter(
    (_, i) => i === 0 || i === curve.length - 1 || Math.abs(slope(i) - slope(i - 1)) > 1e-7 * slope(0),
  );
}

/** Concrete that gravity has not loaded cracks at the first touch, so its period is that of the curve's first slope. */
function curvePeriod(pushed: Push): number {
  const { model, states, pattern } = pushed;
  const [{ period }] = model.modes;
  if (model.gravity || !model.members || !cracks(model.members.layout)) return period;
  const uncracked = times(model.flexibility, floorLoads(model, pattern))[model.heights.length - 1];
  return period * Math.sqrt(pushedRoof(pushed, states[1]) / (states[1].shear * uncracked));
}

/** The largest of the storeys' P·Δ/(V·h), under modal loads. */
function largestStabilityCoefficient(model: FrameModel): number {
  const loads = floorLoads(model, 'modal');
  const drifts = storeyDrifts(times(model.flexibility, loads), model.heights);
  const coefficients = (model.members?.mesh.storeys ?? []).map(
    ({ geometricStiffness, height }, i) => (geometricStiffness * height * drifts[i]) / sum(loads.slice(i)),
  );
  return Math.min(0.9, Math.max(0, ...coefficients));
}

export function capacityFrom(pushed: Push): ResolvedPushover {
  const { model, states } = pushed;
  const [{ participationFactor, effectiveMassRatio }] = model.modes;
  const { pattern, ...given } = model.frame.pushover;
  const weight = GRAVITY * sum(model.masses);
  return {
    period: curvePeriod(pushed),
    weight,
    c0: participationFactor,
    cm: Math.min(1, effectiveMassRatio),
    degrading: model.members?.mesh.traits.degrades ?? false,
    stabilityCoefficient: largestStabilityCoefficient(model),
    ...given,
    curve: corners(states.map((state) => [pushedRoof(pushed, state), state.shear])),
  };
}
