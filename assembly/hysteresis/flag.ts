// Self-centering: the force lies between a plateau from Fy and one from (1 − β)·Fy, and returns through the origin.
import { at, set } from '../math/array';
import {
  facing,
  HARDENING,
  onBranch,
  onElasticLine,
  OWN_PARAMETERS,
  OWN_STATE,
  STIFFNESS,
  yieldDisplacement,
} from './layout';

export const DISSIPATION = OWN_PARAMETERS;
/** The force is K·(u − OPENING). */
const OPENING = OWN_STATE;

export function moveFlag(spring: usize, state: usize, u: f64): void {
  const stiffness = at(spring, STIFFNESS);
  const softness = 1 - at(spring, HARDENING);
  const upper = yieldDisplacement(facing(spring, u));
  const lower = (1 - at(spring, DISSIPATION)) * upper;
  const sign = u < 0 ? -1.0 : 1.0;
  const x = abs(u);
  const before = max(0, sign * at(state, OPENING));
  const opening = max(softness * (x - upper), min(before, softness * max(0, x - lower)));
  const force = sign * stiffness * (x - opening);
  set(state, OPENING, sign * opening);

  if (opening == 0) {
    onElasticLine(state, force, stiffness, -yieldDisplacement(facing(spring, -1)), yieldDisplacement(spring));
  } else if (opening != before) {
    const loading = opening > before;
    onBranch(state, force, (1 - softness) * stiffness, loading ? sign : -sign, loading ? Infinity : -lower);
  } else {
    const near = sign * (lower + opening / softness);
    const far = sign * (upper + opening / softness);
    onElasticLine(state, force, stiffness, min(near, far), max(near, far));
  }
}
