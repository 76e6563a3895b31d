// Plain numerical tools for the second implementations.

export const G = 9.80665;
export const RADIAN = Math.PI / 180;

export const sum = (values, term = (value) => value) =>
  values.reduce((total, value, i) => total + term(value, i), 0);
export const positive = (x) => Math.max(x, 0);
export const clamp = (x) => Math.min(1, positive(x));
export const logistic = (x) => 1 / (1 + Math.exp(-x));
export const density = (x) => Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI);

/** Φ, by its power series, to 1e-15 absolute. */
export function normal(x) {
  if (Math.abs(x) > 8) return x > 0 ? 1 : 0;
  let total = 0;
  for (let term = x, n = 3; total + term !== total; term *= (x * x) / n, n += 2) total += term;
  return 0.5 + density(x) * total;
}

/** Straight between [x, y] points, and constant beyond them. */
export function interpolate(points, x) {
  const i = points.findIndex(([at]) => at >= x);
  if (i <= 0) return points.at(i)[1];
  const [[x0, y0], [x1, y1]] = [points[i - 1], points[i]];
  return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}

const GAUSS = [
  [-0.906179845938664, 0.236926885056189],
  [-0.538469310105683, 0.478628670499366],
  [0, 128 / 225],
  [0.538469310105683, 0.478628670499366],
  [0.906179845938664, 0.236926885056189],
];

/** Gauss-Legendre [x, weight] pairs, on `panels` equal panels between each edge and the next. */
export function nodes(edges, panels = 1) {
  return edges.slice(1).flatMap((end, i) => {
    const width = (end - edges[i]) / panels;
    return Array.from({ length: panels }, (_, k) =>
      GAUSS.map(([x, weight]) => [edges[i] + width * (k + (1 + x) / 2), (width * weight) / 2]),
    ).flat();
  });
}

export const integral = (f, edges, panels) => sum(nodes(edges, panels), ([x, weight]) => weight * f(x));

/** A root of a smooth function, by secants from two guesses. */
export function root(f, a, b) {
  let [fa, fb] = [f(a), f(b)];
  for (let i = 0; i < 50; i++) {
    if (fb === 0 || Math.abs(b - a) < 1e-11 * Math.abs(b)) return b;
    [a, fa, b] = [b, fb, b - (fb * (b - a)) / (fb - fa)];
    fb = f(b);
  }
  throw new Error('no root');
}

/** An object with one [key, value] entry for each item. */
export const keyed = (items, entry) => Object.fromEntries(items.map(entry));
