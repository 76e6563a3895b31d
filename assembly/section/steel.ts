// Steel fibres: the bilinear and Menegotto-Pinto rules of the springs, two at a time.
import { exp2Lanes, log2Lanes } from '../math/binary-powers';
import { addFibres, both, clamp, minus, Pair, PAIR_ROW, plus, sums } from './pair';

class Steel extends Pair {
  yieldStrain: v128;
  hardening: v128;
  // Of Menegotto and Pinto's rule alone.
  r0: v128;
  cr1: v128;
  cr2: v128;
}

export class Kinematic {
  /** The middle of the elastic range of strain. */
  centre: v128;
}

/** The curve since the last reversal. Stresses are over the modulus. */
export class Curve {
  heldStrain: v128;
  start: v128;
  startStress: v128;
  /** Of the strain from the start to where the asymptotes meet. Its sign is that of the motion. */
  inverseSpan: v128;
  /** Up to this share of the span, the curve is its elastic line to within 1e-8. */
  straight: v128;
  sharpness: v128;
  /** The farthest reversals, ahead and behind, as magnitudes of at least the yield strain. */
  ahead: v128;
  behind: v128;
}

const TRIAL_CURVE = memory.data(offsetof<Curve>(), 16);

export function tryBilinear(rows: usize, states: usize, count: usize, strain: v128, curvature: v128): void {
  for (let i: usize = 0; i < count; i++) {
    const law = changetype<Steel>(rows + i * PAIR_ROW);
    const own = minus(strain, law.y, curvature);
    const moved = f64x2.sub(own, changetype<Kinematic>(states + i * offsetof<Kinematic>()).centre);
    const elastic = clamp(moved, f64x2.neg(law.yieldStrain), law.yieldStrain);
    const slack = f64x2.sub(law.yieldStrain, f64x2.abs(moved));
    const soft = f64x2.mul(law.hardening, law.modulus);
    sums().slack = f64x2.pmin(sums().slack, slack);
    addFibres(
      law,
      plus(f64x2.mul(law.modulus, elastic), soft, f64x2.sub(own, elastic)),
      v128.bitselect(law.modulus, soft, f64x2.ge(slack, both(0))),
    );
  }
}

export function commitBilinear(
  rows: usize,
  states: usize,
  count: usize,
  strain: v128,
  curvature: v128,
): void {
  for (let i: usize = 0; i < count; i++) {
    const law = changetype<Steel>(rows + i * PAIR_ROW);
    const state = changetype<Kinematic>(states + i * offsetof<Kinematic>());
    const own = minus(strain, law.y, curvature);
    state.centre = clamp(state.centre, f64x2.sub(own, law.yieldStrain), f64x2.add(own, law.yieldStrain));
  }
}

function sharpen(curve: Curve, sharpness: v128): void {
  curve.sharpness = sharpness;
  curve.straight = exp2Lanes(f64x2.div(both(-26), sharpness));
}

export function startMenegottoPinto(rows: usize, states: usize, count: usize): void {
  for (let i: usize = 0; i < count; i++) {
    const law = changetype<Steel>(rows + i * PAIR_ROW);
    const curve = changetype<Curve>(states + i * offsetof<Curve>());
    curve.inverseSpan = f64x2.div(both(1), law.yieldStrain);
    curve.ahead = curve.behind = law.yieldStrain;
    sharpen(curve, law.r0);
  }
}

/** The tangent over the modulus, at the strain last given to `roundedStress`. */
const SLOPE = memory.data(16, 16);

function roundedStress(law: Steel, curve: Curve, travel: v128, share: v128): v128 {
  const one = both(1);
  const sharpness = curve.sharpness;
  // (1 + ε^R)^(−1/R), arranged so that a large ε cannot overflow.
  const logShare = inline.always(log2Lanes(f64x2.abs(share)));
  const small = inline.always(exp2Lanes(f64x2.neg(f64x2.mul(sharpness, f64x2.abs(logShare)))));
  const rounding = f64x2.div(inline.always(log2Lanes(f64x2.add(one, small))), sharpness);
  const secant = inline.always(exp2Lanes(f64x2.neg(f64x2.add(rounding, f64x2.pmax(logShare, both(0))))));
  const bend = f64x2.div(v128.bitselect(small, one, f64x2.gt(share, one)), f64x2.add(one, small));
  const fading = f64x2.mul(f64x2.sub(one, law.hardening), secant);
  v128.store(SLOPE, plus(law.hardening, fading, bend));
  return plus(curve.startStress, travel, f64x2.add(law.hardening, fading));
}

/** Starts a new curve at the committed strain, in the lanes that have turned back. */
function reverse(law: Steel, old: Curve, curve: Curve, turned: v128): void {
  const start = old.heldStrain;
  const travel = f64x2.sub(start, old.start);
  const share = f64x2.mul(travel, old.inverseSpan);
  const stress = v128.any_true(f64x2.gt(share, old.straight))
    ? roundedStress(law, old, travel, share)
    : f64x2.add(old.startStress, travel);
  const sign = v128.bitselect(both(-1), both(1), f64x2.gt(old.inverseSpan, both(0)));
  const offset = f64x2.div(f64x2.sub(start, stress), f64x2.sub(both(1), law.hardening));
  const corner = plus(offset, sign, law.yieldStrain);
  const ahead = old.behind;
  const behind = f64x2.pmax(old.ahead, f64x2.neg(f64x2.mul(sign, start)));
  const excursion = f64x2.abs(minus(corner, sign, ahead));
  const loss = f64x2.div(f64x2.mul(law.cr1, excursion), plus(excursion, law.cr2, law.yieldStrain));
  // A curve that starts on its asymptote has no span.
  const span = f64x2.pmax(f64x2.abs(f64x2.sub(corner, start)), f64x2.mul(both(1e-12), law.yieldStrain));
  curve.start = v128.bitselect(start, old.start, turned);
  curve.startStress = v128.bitselect(stress, old.startStress, turned);
  curve.inverseSpan = v128.bitselect(f64x2.div(sign, span), old.inverseSpan, turned);
  curve.ahead = v128.bitselect(ahead, old.ahead, turned);
  curve.behind = v128.bitselect(behind, old.behind, turned);
  sharpen(curve, v128.bitselect(minus(law.r0, law.r0, loss), old.sharpness, turned));
}

function turnsBack(curve: Curve, strain: v128): v128 {
  return f64x2.lt(f64x2.mul(f64x2.sub(strain, curve.heldStrain), curve.inverseSpan), both(0));
}

export function tryMenegottoPinto(
  rows: usize,
  states: usize,
  count: usize,
  strain: v128,
  curvature: v128,
): void {
  for (let i: usize = 0; i < count; i++) {
    const law = changetype<Steel>(rows + i * PAIR_ROW);
    let curve = changetype<Curve>(states + i * offsetof<Curve>());
    const own = minus(strain, law.y, curvature);
    const turned = turnsBack(curve, own);
    if (v128.any_true(turned)) {
      reverse(law, curve, changetype<Curve>(TRIAL_CURVE), turned);
      curve = changetype<Curve>(TRIAL_CURVE);
    }
    const travel = f64x2.sub(own, curve.start);
    const share = f64x2.mul(travel, curve.inverseSpan);
    let stress = f64x2.add(curve.startStress, travel);
    let tangent = law.modulus;
    if (v128.any_true(f64x2.gt(share, curve.straight))) {
      stress = roundedStress(law, curve, travel, share);
      tangent = f64x2.mul(tangent, v128.load(SLOPE));
    }
    addFibres(law, f64x2.mul(law.modulus, stress), tangent);
  }
}

export function commitMenegottoPinto(
  rows: usize,
  states: usize,
  count: usize,
  strain: v128,
  curvature: v128,
): void {
  for (let i: usize = 0; i < count; i++) {
    const law = changetype<Steel>(rows + i * PAIR_ROW);
    const curve = changetype<Curve>(states + i * offsetof<Curve>());
    const own = minus(strain, law.y, curvature);
    const turned = turnsBack(curve, own);
    if (v128.any_true(turned)) reverse(law, curve, curve, turned);
    curve.heldStrain = own;
  }
}
