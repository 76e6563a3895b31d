// Kinematic hardening. An infinite strength gives a linear spring.
import { at } from '../math/array';
import { DISPLACEMENT, FORCE, HARDENING, onBranch, onElasticLine, STIFFNESS, STRENGTH } from './layout';

export function moveBilinear(spring: usize, state: usize, u: f64): void {
  const stiffness = at(spring, STIFFNESS);
  const hardening = at(spring, HARDENING);
  const centre = hardening * stiffness * u;
  const reach = (1 - hardening) * at(spring, STRENGTH);
  const trial = at(state, FORCE) + stiffness * (u - at(state, DISPLACEMENT));
  if (abs(trial - centre) > reach) {
    const sign = trial > centre ? 1.0 : -1.0;
    onBranch(state, centre + sign * reach, hardening * stiffness, sign, Infinity);
    return;
  }
  const closing = (1 - hardening) * stiffness;
  onElasticLine(
    state,
    trial,
    stiffness,
    u - (reach + trial - centre) / closing,
    u + (reach - trial + centre) / closing,
  );
}
