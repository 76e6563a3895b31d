// Two lines with no memory, as a post-tensioned joint that opens and closes.
import { at } from '../math/array';
import { facing, HARDENING, onElasticLine, STIFFNESS, STRENGTH, yieldDisplacement } from './layout';

export function moveBilinearElastic(spring: usize, state: usize, u: f64): void {
  const stiffness = at(spring, STIFFNESS);
  const side = facing(spring, u);
  const limit = yieldDisplacement(side);
  if (abs(u) <= limit) {
    onElasticLine(
      state,
      stiffness * u,
      stiffness,
      -yieldDisplacement(facing(spring, -1)),
      yieldDisplacement(spring),
    );
    return;
  }
  const slope = at(spring, HARDENING) * stiffness;
  const force = at(side, STRENGTH) + slope * (abs(u) - limit);
  if (u > 0) onElasticLine(state, force, slope, limit, Infinity);
  else onElasticLine(state, -force, slope, -Infinity, -limit);
}
