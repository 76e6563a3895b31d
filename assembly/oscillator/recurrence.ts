// Coefficients of the exact step of ü + 2ζωu̇ + ω²u = p, written in θ = ωh.

/** The product of the two characteristic roots, e^(−2ζθ). */
export function decay(theta: f64, damping: f64): f64 {
  return Math.exp(-2 * damping * theta);
}

/** |1 − root|², about θ². This form keeps its digits at long periods. */
export function restoring(theta: f64, damping: f64): f64 {
  const loss = Math.expm1(-damping * theta);
  const half = Math.sin(0.5 * theta * Math.sqrt(1 - damping * damping));
  return loss * loss + 4 * (1 + loss) * half * half;
}

/**
 * Displacement over h² after one step from rest, under a load that rises as (t/h)^power / power!.
 * The power series avoids the cancellation of the closed form; it needs θ below about 2.
 */
export function startingResponse(theta: f64, damping: f64, power: i32): f64 {
  let previous: f64 = 0;
  let term: f64 = power == 0 ? 0.5 : 1.0 / 6;
  let sum = term;
  for (let k = power + 3; k < 28; k++) {
    const next = -(2 * damping * theta * term + (theta * theta * previous) / <f64>(k - 1)) / <f64>k;
    previous = term;
    term = next;
    sum += term;
  }
  return sum;
}
