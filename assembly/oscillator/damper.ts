/** The t ≥ 0 with a·t + b·t^power = total, for power ≥ 1. The left side is convex, so Newton falls to it from above. */
function convexRoot(a: f64, b: f64, power: f64, total: f64): f64 {
  if (power == 2) return (2 * total) / (a + Math.sqrt(a * a + 4 * b * total));
  let t = min(total / a, Math.pow(total / b, 1 / power));
  for (let i = 0; i < 50; i++) {
    const curve = b * Math.pow(t, power - 1);
    const change = (a * t + curve * t - total) / (a + power * curve);
    t -= change;
    if (change <= 1e-12 * t) break;
  }
  return t;
}

/** The resistance c·sign(w)·|w|^exponent at the w for which w + that resistance = `free`. */
export function damperResistance(free: f64, coefficient: f64, exponent: f64): f64 {
  if (free == 0) return 0;
  const size = abs(free);
  const resistance =
    exponent <= 1
      ? coefficient * convexRoot(coefficient, 1, 1 / exponent, size)
      : size - convexRoot(1, coefficient, exponent, size);
  return copysign(resistance, free);
}
