// Concrete on the Kent-Scott-Park envelope. Here compression is positive: x = −ε and f = −σ.
import { addFibres, both, clamp, minus, Pair, PAIR_ROW, plus, sums } from './pair';

class Concrete extends Pair {
  strength: v128;
  peakStrain: v128;
  residualStress: v128;
  ultimateStrain: v128;
  // Of Yassin's law alone.
  /** The strain at the focus of the reloading lines. */
  focus: v128;
  tensileStrength: v128;
  tensionSoftening: v128;
}

/** Below the farthest strain, the stress follows one line from zero at `closing`. */
export class Crushing {
  y: v128;
  farthest: v128;
  closing: v128;
  /** The slope of that line times the area. */
  stiffness: v128;
}

export class Cracking {
  farthest: v128;
  closing: v128;
  reloading: v128;
  widest: v128;
  heldStrain: v128;
  heldStress: v128;
}

function fallingSlope(law: Concrete): v128 {
  return f64x2.div(
    f64x2.sub(law.residualStress, law.strength),
    f64x2.sub(law.ultimateStrain, law.peakStrain),
  );
}

function envelope(law: Concrete, x: v128): v128 {
  const rising = f64x2.mul(
    f64x2.mul(law.modulus, x),
    minus(both(1), both(0.5), f64x2.div(x, law.peakStrain)),
  );
  const beyond = f64x2.sub(f64x2.pmin(x, law.ultimateStrain), law.peakStrain);
  return v128.bitselect(rising, plus(law.strength, fallingSlope(law), beyond), f64x2.le(x, law.peakStrain));
}

function envelopeSlope(law: Concrete, x: v128): v128 {
  const rising = minus(law.modulus, law.modulus, f64x2.div(x, law.peakStrain));
  const falling = v128.and(fallingSlope(law), f64x2.lt(x, law.ultimateStrain));
  return v128.bitselect(rising, falling, f64x2.le(x, law.peakStrain));
}

function compression(y: v128, strain: v128, curvature: v128): v128 {
  return f64x2.sub(f64x2.mul(y, curvature), strain);
}

export function startKarsanJirsa(rows: usize, states: usize, count: usize): void {
  for (let i: usize = 0; i < count; i++)
    changetype<Crushing>(states + i * offsetof<Crushing>()).y = changetype<Pair>(rows + i * PAIR_ROW).y;
}

/** Moves the fibres that have passed their farthest strain from their line to the envelope. */
function addCrushing(rows: usize, states: usize, count: usize, strain: v128, curvature: v128): void {
  for (let i: usize = 0; i < count; i++) {
    const state = changetype<Crushing>(states + i * offsetof<Crushing>());
    const x = compression(state.y, strain, curvature);
    const beyond = f64x2.ge(x, state.farthest);
    if (!v128.any_true(beyond)) continue;
    const law = changetype<Concrete>(rows + i * PAIR_ROW);
    const slope = f64x2.div(state.stiffness, law.area);
    const excess = minus(envelope(law, x), slope, f64x2.sub(x, state.closing));
    addFibres(
      law,
      v128.and(f64x2.neg(excess), beyond),
      v128.and(f64x2.sub(envelopeSlope(law, x), slope), beyond),
    );
  }
}

/** Nearly all the time goes here, so the sums stay in registers. It must come first, as it overwrites them. */
export function tryKarsanJirsa(
  rows: usize,
  states: usize,
  count: usize,
  strain: v128,
  curvature: v128,
): void {
  const zero = both(0);
  let force = zero;
  let forceY = zero;
  let stiffness = zero;
  let stiffnessY = zero;
  let stiffnessYY = zero;
  let slack = both(Infinity);
  for (let at = states, end = states + count * offsetof<Crushing>(); at < end; at += offsetof<Crushing>()) {
    const state = changetype<Crushing>(at);
    const y = state.y;
    const x = compression(y, strain, curvature);
    const closed = f64x2.sub(x, state.closing);
    const own = v128.and(state.stiffness, f64x2.ge(closed, zero));
    const ownY = f64x2.mul(own, y);
    slack = f64x2.pmin(slack, f64x2.sub(state.farthest, x));
    force = minus(force, own, closed);
    forceY = minus(forceY, ownY, closed);
    stiffness = f64x2.add(stiffness, own);
    stiffnessY = f64x2.add(stiffnessY, ownY);
    stiffnessYY = plus(stiffnessYY, ownY, y);
  }
  const sum = sums();
  sum.force = force;
  sum.forceY = forceY;
  sum.stiffness = stiffness;
  sum.stiffnessY = stiffnessY;
  sum.stiffnessYY = stiffnessYY;
  sum.slack = slack;
  if (v128.any_true(f64x2.le(slack, zero))) addCrushing(rows, states, count, strain, curvature);
}

export function commitKarsanJirsa(
  rows: usize,
  states: usize,
  count: usize,
  strain: v128,
  curvature: v128,
): void {
  for (let i: usize = 0; i < count; i++) {
    const state = changetype<Crushing>(states + i * offsetof<Crushing>());
    const reached = compression(state.y, strain, curvature);
    if (!v128.any_true(f64x2.gt(reached, state.farthest))) continue;
    const law = changetype<Concrete>(rows + i * PAIR_ROW);
    const x = f64x2.pmax(reached, state.farthest);
    const stress = envelope(law, x);
    const ratio = f64x2.div(f64x2.pmin(x, law.ultimateStrain), law.peakStrain);
    const permanent = v128.bitselect(
      f64x2.mul(ratio, plus(both(0.13), both(0.145), ratio)),
      plus(both(0.834), both(0.707), f64x2.sub(ratio, both(2))),
      f64x2.lt(ratio, both(2)),
    );
    const recovered = f64x2.pmax(minus(x, law.peakStrain, permanent), f64x2.div(stress, law.modulus));
    state.farthest = x;
    state.closing = f64x2.sub(x, recovered);
    state.stiffness = v128.and(f64x2.mul(law.area, f64x2.div(stress, recovered)), f64x2.gt(x, both(0)));
  }
}

export function startYassin(rows: usize, states: usize, count: usize): void {
  for (let i: usize = 0; i < count; i++) {
    const state = changetype<Cracking>(states + i * offsetof<Cracking>());
    state.reloading = changetype<Pair>(rows + i * PAIR_ROW).modulus;
    // Above zero, so that the secant to it is the initial modulus.
    state.widest = both(1e-30);
  }
}

/** Adds a pair to the sums, and returns its stress. */
function addYassin(law: Concrete, state: Cracking, x: v128): v128 {
  const zero = both(0);
  const closed = f64x2.sub(x, state.closing);
  const upper = f64x2.mul(state.reloading, closed);
  const lower = f64x2.mul(both(0.5), upper);
  const elastic = plus(state.heldStress, law.modulus, f64x2.sub(x, state.heldStrain));
  let stress = clamp(elastic, lower, upper);
  let tangent = v128.bitselect(state.reloading, law.modulus, f64x2.gt(elastic, upper));
  tangent = v128.bitselect(f64x2.mul(both(0.5), state.reloading), tangent, f64x2.lt(elastic, lower));

  const open = f64x2.lt(closed, zero);
  if (v128.any_true(open)) {
    const opening = f64x2.neg(closed);
    const widest = f64x2.pmax(opening, state.widest);
    const cracked = f64x2.sub(widest, f64x2.div(law.tensileStrength, law.modulus));
    const softened = f64x2.pmax(zero, minus(law.tensileStrength, law.tensionSoftening, cracked));
    const secant = f64x2.pmin(law.modulus, f64x2.div(softened, widest));
    const tearing = v128.and(f64x2.gt(opening, state.widest), f64x2.gt(cracked, zero));
    const falling = v128.and(f64x2.neg(law.tensionSoftening), f64x2.gt(softened, zero));
    stress = v128.bitselect(f64x2.mul(secant, closed), stress, open);
    tangent = v128.bitselect(v128.bitselect(falling, secant, tearing), tangent, open);
  }
  const beyond = f64x2.ge(x, state.farthest);
  if (v128.any_true(beyond)) {
    stress = v128.bitselect(envelope(law, x), stress, beyond);
    tangent = v128.bitselect(envelopeSlope(law, x), tangent, beyond);
  }
  addFibres(law, f64x2.neg(stress), tangent);
  return stress;
}

export function tryYassin(rows: usize, states: usize, count: usize, strain: v128, curvature: v128): void {
  for (let i: usize = 0; i < count; i++) {
    const law = changetype<Concrete>(rows + i * PAIR_ROW);
    addYassin(
      law,
      changetype<Cracking>(states + i * offsetof<Cracking>()),
      compression(law.y, strain, curvature),
    );
  }
}

export function commitYassin(rows: usize, states: usize, count: usize, strain: v128, curvature: v128): void {
  for (let i: usize = 0; i < count; i++) {
    const law = changetype<Concrete>(rows + i * PAIR_ROW);
    const state = changetype<Cracking>(states + i * offsetof<Cracking>());
    const x = compression(law.y, strain, curvature);
    const stress = addYassin(law, state, x);
    state.heldStrain = x;
    state.heldStress = stress;
    state.widest = f64x2.pmax(state.widest, f64x2.sub(state.closing, x));
    const beyond = f64x2.gt(x, state.farthest);
    if (!v128.any_true(beyond)) continue;
    const slope = f64x2.div(minus(stress, law.modulus, law.focus), f64x2.sub(x, law.focus));
    state.farthest = v128.bitselect(x, state.farthest, beyond);
    state.reloading = v128.bitselect(slope, state.reloading, beyond);
    state.closing = v128.bitselect(f64x2.sub(x, f64x2.div(stress, slope)), state.closing, beyond);
  }
}
