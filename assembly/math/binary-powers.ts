// Logarithms and powers of 2 in both lanes, to about 1e-10. The terms are grouped so that few wait on one another.

function line(x: v128, constant: f64, slope: f64): v128 {
  return f64x2.add(f64x2.splat(constant), f64x2.mul(x, f64x2.splat(slope)));
}

function join(low: v128, high: v128, power: v128): v128 {
  return f64x2.add(low, f64x2.mul(high, power));
}

/** 1.5·2^52. In a sum with it, a whole number lies in the lowest bits. */
const SHIFTER: f64 = 6755399441055744.0;
const LN2: f64 = 0.6931471805599453;

/** For x ≥ 0. Zero gives −1023. */
export function log2Lanes(x: v128): v128 {
  // x = m·2^n, with m from √½ to √2.
  const biased = i64x2.shr_u(i64x2.add(x, i64x2.splat(0x00095f619980c433)), 52);
  const m = i64x2.add(i64x2.sub(x, i64x2.shl(biased, 52)), f64x2.splat(1));
  const n = f64x2.sub(i64x2.add(biased, f64x2.splat(SHIFTER)), f64x2.splat(SHIFTER + 1023));
  const t = f64x2.div(f64x2.sub(m, f64x2.splat(1)), f64x2.add(m, f64x2.splat(1)));
  const t2 = f64x2.mul(t, t);
  const t4 = f64x2.mul(t2, t2);
  const c = 2 / LN2;
  const tail = join(line(t2, c / 5, c / 7), line(t2, c / 9, c / 11), t4);
  return join(n, join(line(t2, c, c / 3), tail, t4), t);
}

/** For x below 1000. It is held at 2^−200 from below. */
export function exp2Lanes(x: v128): v128 {
  const held = f64x2.pmax(x, f64x2.splat(-200));
  const shifted = f64x2.add(held, f64x2.splat(SHIFTER));
  const r = f64x2.mul(f64x2.sub(held, f64x2.sub(shifted, f64x2.splat(SHIFTER))), f64x2.splat(LN2));
  const r2 = f64x2.mul(r, r);
  const low = join(f64x2.add(f64x2.splat(1), r), line(r, 1.0 / 2, 1.0 / 6), r2);
  const top = join(line(r, 1.0 / 720, 1.0 / 5040), f64x2.splat(1.0 / 40320), r2);
  const high = join(line(r, 1.0 / 24, 1.0 / 120), top, r2);
  return i64x2.add(join(low, high, f64x2.mul(r2, r2)), i64x2.shl(shifted, 52));
}
