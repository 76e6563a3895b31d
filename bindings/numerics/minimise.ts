export interface Minimum {
  x: number[];
  value: number;
}

/** Nelder and Mead's simplex, from steps of `size` along each axis. Where `f` is not a number it counts as infinite. */
export function minimise(
  f: (x: readonly number[]) => number,
  start: readonly number[],
  size: number,
  tolerance = 1e-8,
): Minimum {
  const at = (x: number[]): Minimum => {
    const value = f(x);
    return { x, value: Number.isNaN(value) ? Infinity : value };
  };
  let simplex = [
    at([...start]),
    ...start.map((_, axis) => at(start.map((value, i) => value + (i === axis ? size : 0)))),
  ];
  for (let iteration = 0; iteration < 200 * start.length; iteration++) {
    simplex.sort((a, b) => (a.value < b.value ? -1 : a.value > b.value ? 1 : 0));
    const [best, worst, rest] = [simplex[0], simplex[start.length], simplex.slice(0, -1)];
    if (simplex.every(({ x }) => x.every((value, i) => Math.abs(value - best.x[i]) < tolerance))) break;
    const centre = start.map((_, i) => rest.reduce((total, { x }) => total + x[i], 0) / rest.length);
    const along = (factor: number): Minimum =>
      at(centre.map((value, i) => value + factor * (value - worst.x[i])));
    const reflected = along(1);
    let next = reflected;
    if (reflected.value < best.value) {
      const expanded = along(2);
      if (expanded.value < reflected.value) next = expanded;
    } else if (reflected.value >= rest[rest.length - 1].value) {
      next = along(reflected.value < worst.value ? 0.5 : -0.5);
    }
    const shrink = next !== reflected && next.value >= Math.min(worst.value, reflected.value);
    simplex = shrink
      ? simplex.map(({ x }) => at(x.map((value, i) => (value + best.x[i]) / 2)))
      : [...rest, next];
  }
  return simplex.reduce((best, point) => (point.value < best.value ? point : best));
}
