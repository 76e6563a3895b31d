// The list of rules. The core exports both enums, and the bindings look their members up by name.
/* eslint-disable @typescript-eslint/prefer-literal-enum-member -- each kernel places its own parameters */
import { at } from '../math/array';
import { moveBilinear } from './bilinear';
import { moveBilinearElastic } from './bilinear-elastic';
import { DISSIPATION, moveFlag } from './flag';
import * as imk from './imk-backbone';
import { moveImkBilinear } from './imk-bilinear';
import { movePeakOriented } from './imk-peak-oriented';
import { RULE } from './layout';
import { CR1, CR2, moveMenegottoPinto, R0 } from './menegotto-pinto';

export enum Rule {
  Bilinear,
  BilinearElastic,
  Flag,
  MenegottoPinto,
  ImkBilinear,
  PeakOriented,
  Pinching,
}

/** Where each of the rules' own parameters goes in a spring's block. */
export enum Parameter {
  dissipation = DISSIPATION,
  r0 = R0,
  cr1 = CR1,
  cr2 = CR2,
  capDisplacement = imk.FIRST_CAP,
  postCapStiffness = imk.FIRST_FALL,
  residualForce = imk.RESIDUAL,
  ultimateDisplacement = imk.ULTIMATE,
  strengthWork = imk.STRENGTH_WORK,
  capWork = imk.CAP_WORK,
  reloadingWork = imk.RELOADING_WORK,
  unloadingWork = imk.UNLOADING_WORK,
  workExponent = imk.EXPONENT,
  pinchForce = imk.PINCH_FORCE,
  pinchDisplacement = imk.PINCH_DISPLACEMENT,
  sparesUnyielded = imk.SPARES_UNYIELDED,
}

export function moveByRule(spring: usize, state: usize, u: f64): void {
  const rule = <i32>at(spring, RULE);
  if (rule == Rule.Bilinear) moveBilinear(spring, state, u);
  else if (rule == Rule.BilinearElastic) moveBilinearElastic(spring, state, u);
  else if (rule == Rule.Flag) moveFlag(spring, state, u);
  else if (rule == Rule.MenegottoPinto) moveMenegottoPinto(spring, state, u);
  else if (rule == Rule.ImkBilinear) moveImkBilinear(spring, state, u);
  else if (rule == Rule.PeakOriented || rule == Rule.Pinching)
    movePeakOriented(spring, state, u, rule == Rule.Pinching);
  // A rule that was left out must not pass for another.
  else unreachable();
}
