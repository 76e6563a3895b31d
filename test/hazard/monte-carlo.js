// The hazard of one fault by drawing earthquakes, with plain vectors in east, north and down.
// It shares only the ground-motion model with the code under test.
import { normalTail } from '../support/reference.js';

const add = (a, b, k = 1) => [a[0] + k * b[0], a[1] + k * b[1], a[2] + k * b[2]];
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const size = (a) => Math.sqrt(dot(a, a));
const flat = (a) => [a[0], a[1], 0];
const angle = (a, b) => (Math.acos(Math.min(1, dot(a, b) / (size(a) * size(b)))) * 180) / Math.PI;
const clamp = (x, least, most) => Math.max(least, Math.min(most, x));

/** The nearest point to the origin of corner + s·a + t·b: inside if it can be, otherwise on one of four edges. */
function nearest(corner, a, b) {
  const aa = dot(a, a);
  const ab = dot(a, b);
  const bb = dot(b, b);
  const ca = dot(corner, a);
  const cb = dot(corner, b);
  const best = { s: NaN, distance: Infinity };
  const consider = (s, t) => {
    if (!(s >= 0 && s <= 1 && t >= 0 && t <= 1)) return;
    const distance = size(add(add(corner, a, s), b, t));
    if (!(distance < best.distance)) return;
    best.s = s;
    best.distance = distance;
  };
  consider((ab * cb - bb * ca) / (aa * bb - ab * ab), (ab * ca - aa * cb) / (aa * bb - ab * ab));
  consider(clamp(-ca / (aa || 1), 0, 1), 0);
  consider(clamp(-(ca + ab) / (aa || 1), 0, 1), 1);
  consider(0, clamp(-cb / (bb || 1), 0, 1));
  consider(1, clamp(-(cb + ab) / (bb || 1), 0, 1));
  return best;
}

/** GC2 from its definition: strike-normal and strike-parallel coordinates, averaged along the edge by 1/r². */
function generalised(corners) {
  let [weight, rx, u, before] = [0, 0, 0, 0];
  corners.slice(1).forEach((end, i) => {
    const start = flat(corners[i]);
    const step = flat(add(end, corners[i], -1));
    const length = size(step);
    let own = 0;
    for (let k = 0.5; k < 24; k++) {
      const x = start[0] + (k / 24) * step[0];
      const y = start[1] + (k / 24) * step[1];
      own += length / (x * x + y * y);
    }
    weight += own;
    rx += (own * (start[1] * step[0] - start[0] * step[1])) / length;
    u += own * (before - dot(start, step) / length);
    before += length;
  });
  return { rx: rx / weight, ry0: Math.max(0, -u / weight, u / weight - before) };
}

const SCALING = { strikeSlip: [-2.57, 0.62, 0.15, -0.76, 0.27], reverse: [-2.42, 0.58, 0.16, -1.61, 0.41] };

/** Rates and their standard errors for Sa(1 s), under the pulse models of Baltzopoulos et al. (2015). */
export function monteCarlo({ site, fault, predict, levels, draws }) {
  let seed = 20150601;
  const uniform = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  const { dip, rake, upperDepth, lowerDepth, magnitudes } = fault;
  const top = fault.trace.map(([x, y]) => [x - site.x, y - site.y, upperDepth]);
  const marks = top.reduce(
    (list, point, i) => [...list, i && list[i - 1] + size(add(point, top[i - 1], -1))],
    [],
  );
  const chord = add(top.at(-1), top[0], -1);
  const strike = add([0, 0, 0], chord, 1 / size(chord));
  const [cos, sin] = [Math.cos((dip * Math.PI) / 180), Math.sin((dip * Math.PI) / 180)];
  const down = [strike[1] * cos, -strike[0] * cos, sin];
  const [faultLength, faultWidth] = [marks.at(-1), (lowerDepth - upperDepth) / sin];
  const place = (u, w) => {
    const i = clamp(
      marks.findLastIndex((mark) => mark <= u),
      0,
      top.length - 2,
    );
    return add(add(top[i], add(top[i + 1], top[i], -1), (u - marks[i]) / (marks[i + 1] - marks[i])), down, w);
  };
  const [a, b, scatter, widthA, widthB] = SCALING[rake === 90 ? 'reverse' : 'strikeSlip'];
  const sums = Object.fromEntries(
    ['classical', 'nearSource', 'pulse'].map((key) => [key, levels.map(() => [0, 0])]),
  );

  const count = (sum, value) => {
    sum[0] += value / draws;
    sum[1] += (value * value) / draws;
  };

  for (let draw = 0; draw < draws; draw++) {
    // Magnitudes are drawn evenly and weighted, since the large ones matter.
    const [span, beta] = [magnitudes.max - magnitudes.min, magnitudes.b * Math.LN10];
    const magnitude = magnitudes.min + span * uniform();
    const rate =
      (magnitudes.rate * span * beta * Math.exp(-beta * (magnitude - magnitudes.min))) /
      (1 - Math.exp(-beta * span));
    let z = normal();
    while (Math.abs(z) > 3) z = normal();
    const length = Math.min(faultLength, 10 ** (a + b * magnitude + scatter * z));
    const width = Math.min(faultWidth, 10 ** (widthA + widthB * magnitude));
    const [u0, w0] = [(faultLength - length) * uniform(), (faultWidth - width) * uniform()];
    const [uh, wh] = [u0 + length * uniform(), w0 + width * uniform()];
    const stops = [u0, ...marks.filter((mark) => mark > u0 && mark < u0 + length - 1e-9), u0 + length];
    const corners = stops.map((u) => place(u, w0));
    const closest = (view) =>
      corners
        .slice(1)
        .map((end, i) => {
          const { s, distance } = nearest(
            view(corners[i]),
            view(add(end, corners[i], -1)),
            view(add([0, 0, 0], down, width)),
          );
          return { distance, u: stops[i] + s * (stops[i + 1] - stops[i]) };
        })
        .reduce((best, item) => (item.distance < best.distance ? item : best));
    const { distance: rrup, u } = closest((point) => point);

    let logit;
    if (rake === 90) {
      const inSection = add(place(u, wh), strike, -dot(place(u, wh), strike));
      const d = Math.abs(wh - clamp(-dot(place(u, 0), down), w0, w0 + width));
      const phi = angle(inSection, down);
      logit = 0.553 - 0.055 * rrup - 0.0267 * Math.min(d, 20) - 0.027 * Math.min(phi, 180 - phi);
    } else {
      const theta = angle(flat(place(uh, wh)), add(place(uh, 0), place(u, 0), -1));
      logit =
        0.859 - 0.111 * rrup + 0.0187 * Math.min(Math.abs(uh - u), 40) - 0.044 * Math.min(theta, 180 - theta);
    }
    const p = rrup > 30 ? 0 : 1 / (1 + Math.exp(-logit));
    const shift = Math.exp(-((-6.19 + 1.07 * magnitude + 0.59 * normal()) ** 2));
    const { rx, ry0 } = generalised(corners);
    const { lnMedian, sigma } = predict({
      magnitude,
      rake,
      dip,
      rrup,
      rjb: closest(flat).distance,
      width,
      ztor: corners[0][2],
      hypocentreDepth: place(uh, w0 + width / 2)[2],
      rx,
      ry0,
    });
    levels.forEach((level, i) => {
      const epsilon = (Math.log(level) - lnMedian) / sigma;
      const plain = rate * normalTail(epsilon);
      const pulse = p && p * rate * normalTail(epsilon - shift / sigma);
      count(sums.classical[i], plain);
      count(sums.pulse[i], pulse);
      count(sums.nearSource[i], (1 - p) * plain + pulse);
    });
  }
  return Object.entries(sums).flatMap(([key, rows]) =>
    rows.map(([mean, square], i) => ({ key, i, mean, error: Math.sqrt((square - mean * mean) / draws) })),
  );
}
