// Fibres go in pairs of one law, a lane each. A pair's constants are shared by every section of a shape.
// Tension is positive, and a fibre's strain is ε₀ − y·φ.

/** A row of input. Each law names the columns that follow these. */
export class Pair {
  y: v128;
  area: v128;
  /** The initial one. */
  modulus: v128;
}

/** In bytes. */
export const PAIR_ROW: usize = 10 * 16;

/** Sums over the fibres tried so far, lane by lane. */
class Sums {
  force: v128;
  forceY: v128;
  stiffness: v128;
  stiffnessY: v128;
  stiffnessYY: v128;
  /** The change of strain that surely alters no fibre's state. */
  slack: v128;
}

const SUMS = memory.data(offsetof<Sums>(), 16);

export function sums(): Sums {
  return changetype<Sums>(SUMS);
}

export function both(value: f64): v128 {
  return f64x2.splat(value);
}

export function total(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

/** a + b·c. */
export function plus(a: v128, b: v128, c: v128): v128 {
  return f64x2.add(a, f64x2.mul(b, c));
}

/** a − b·c. */
export function minus(a: v128, b: v128, c: v128): v128 {
  return f64x2.sub(a, f64x2.mul(b, c));
}

export function clamp(value: v128, low: v128, high: v128): v128 {
  return f64x2.pmin(f64x2.pmax(value, low), high);
}

export function addFibres(pair: Pair, stress: v128, tangent: v128): void {
  const sum = sums();
  const force = f64x2.mul(stress, pair.area);
  const stiffness = f64x2.mul(tangent, pair.area);
  const stiffnessY = f64x2.mul(stiffness, pair.y);
  sum.force = f64x2.add(sum.force, force);
  sum.forceY = plus(sum.forceY, force, pair.y);
  sum.stiffness = f64x2.add(sum.stiffness, stiffness);
  sum.stiffnessY = f64x2.add(sum.stiffnessY, stiffnessY);
  sum.stiffnessYY = plus(sum.stiffnessYY, stiffnessY, pair.y);
}
