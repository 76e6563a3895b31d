// Kinematic hardening. An infinite strength gives a linear spring.
import { at } from '../math/array';
import {
  DISPLACEMENT,
  facing,
  FORCE,
  HARDENING,
  onBranch,
  onElasticLine,
  STIFFNESS,
  STRENGTH,
} from './layout';

export function moveBilinear(spring: usize, state: usize, u: f64): void {
  const stiffness = at(spring, STIFFNESS);
  const hardening = at(spring, HARDENING);
  const centre = hardening * stiffness * u;
  const above = (1 - hardening) * at(spring, STRENGTH);
  const below = (1 - hardening) * at(facing(spring, -1), STRENGTH);
  const trial = at(state, FORCE) + stiffness * (u - at(state, DISPLACEMENT));
  if (trial - centre > above || centre - trial > below) {
    const sign = trial > centre ? 1.0 : -1.0;
    onBranch(state, centre + (sign > 0 ? above : -below), hardening * stiffness, sign, Infinity);
    return;
  }
  const closing = (1 - hardening) * stiffness;
  onElasticLine(
    state,
    trial,
    stiffness,
    u - (below + trial - centre) / closing,
    u + (above - trial + centre) / closing,
  );
}
