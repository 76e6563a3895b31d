export interface Point {
  x: number;
  y: number;
}

/**
 * Narrows a bracket with a.y > 0 ≥ b.y to a relative width of `tolerance`, or onto a root, by the Illinois rule.
 * Both ends are returned, because a function with a step may change sign without a root.
 */
export function narrowBracket(
  f: (x: number) => number,
  a: Point,
  b: Point,
  tolerance: number,
): [Point, Point] {
  let [weightA, weightB, lastMoved] = [a.y, b.y, ''];
  for (let i = 0; i < 200 && b.y !== 0 && Math.abs(b.x - a.x) > tolerance * Math.abs(b.x); i++) {
    const x = i > 20 ? (a.x + b.x) / 2 : a.x + ((b.x - a.x) * weightA) / (weightA - weightB);
    const point = { x, y: f(x) };
    if (point.y > 0) {
      if (lastMoved === 'a') weightB /= 2;
      [a, weightA, lastMoved] = [point, point.y, 'a'];
    } else {
      if (lastMoved === 'b') weightA /= 2;
      [b, weightB, lastMoved] = [point, point.y, 'b'];
    }
  }
  return [a, b];
}
