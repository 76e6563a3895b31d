// Each reversal starts a smooth curve from the elastic line to the hardening asymptote, rounder after larger excursions.
import { at, set } from '../math/array';
import {
  DISPLACEMENT,
  facing,
  FORCE,
  HARDENING,
  onElasticLine,
  OWN_PARAMETERS,
  OWN_STATE,
  STIFFNESS,
  STRENGTH,
  yieldDisplacement,
} from './layout';

export const R0 = OWN_PARAMETERS;
export const CR1 = OWN_PARAMETERS + 1;
export const CR2 = OWN_PARAMETERS + 2;

const SIGN = OWN_STATE;
const START = OWN_STATE + 1;
const START_FORCE = OWN_STATE + 2;
/** From the start to where the two asymptotes meet. */
const SPAN = OWN_STATE + 3;
const SHARPNESS = OWN_STATE + 4;
/** The farthest reversals, positive then negative, as magnitudes. */
const FARTHEST = OWN_STATE + 5;

function startCurve(spring: usize, state: usize, sign: f64): void {
  const stiffness = at(spring, STIFFNESS);
  const softness = 1 - at(spring, HARDENING);
  const start = at(state, DISPLACEMENT);
  const side = facing(spring, sign);
  const limit = yieldDisplacement(side);
  const behind = FARTHEST + i32(sign > 0);
  set(state, behind, max(at(state, behind), -sign * start));

  const corner =
    (sign * softness * at(side, STRENGTH) - at(state, FORCE) + stiffness * start) / (softness * stiffness);
  const excursion = abs(sign * max(limit, at(state, FARTHEST + i32(sign < 0))) - corner) / limit;
  set(state, SIGN, sign);
  set(state, START, start);
  set(state, START_FORCE, at(state, FORCE));
  // A curve that starts on its asymptote has no span.
  set(state, SPAN, sign * max(abs(corner - start), 1e-12 * limit));
  set(state, SHARPNESS, at(spring, R0) * (1 - (at(spring, CR1) * excursion) / (at(spring, CR2) + excursion)));
}

export function moveMenegottoPinto(spring: usize, state: usize, u: f64): void {
  const sign = u < at(state, DISPLACEMENT) ? -1.0 : 1.0;
  if (sign != at(state, SIGN)) startCurve(spring, state, sign);
  const hardening = at(spring, HARDENING);
  const sharpness = at(state, SHARPNESS);
  const travel = u - at(state, START);
  const strain = abs(travel / at(state, SPAN));
  // (1 + ε^R)^(1/R), arranged so that a large ε cannot overflow.
  const small = Math.pow(strain > 1 ? 1 / strain : strain, sharpness);
  const secant = 1 / (max(1, strain) * Math.pow(1 + small, 1 / sharpness));
  const tangent = (secant * (strain > 1 ? small : 1)) / (1 + small);
  const stiffness = at(spring, STIFFNESS);
  const force = at(state, START_FORCE) + stiffness * travel * (hardening + (1 - hardening) * secant);
  onElasticLine(state, force, stiffness * (hardening + (1 - hardening) * tangent), u, u);
}
