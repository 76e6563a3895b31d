// Ruptures on a bent, dipping fault, slowly and from the definitions: plain vectors east, north and down from the site.
import { average, clamp, total } from '../worked.js';

const add = (a, b, k = 1) => [a[0] + k * b[0], a[1] + k * b[1], a[2] + k * b[2]];
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const size = (a) => Math.sqrt(dot(a, a));
const scaled = (a, k) => add([0, 0, 0], a, k);
const level = ([x, y]) => [x, y, 0];
const acute = (a, b) => (Math.acos(Math.min(1, Math.abs(dot(a, b)) / (size(a) * size(b)))) * 180) / Math.PI;

/** The point of corner + s·a + t·b nearest the site, by improving s and t in turn. */
function nearest(corner, a, b) {
  let [s, t] = [0, 0];
  for (let moved = 1; moved > 1e-13;) {
    const before = t;
    s = clamp(-dot(add(corner, b, t), a) / dot(a, a), 0, 1);
    t = dot(b, b) > 1e-20 ? clamp(-dot(add(corner, a, s), b) / dot(b, b), 0, 1) : 0;
    moved = Math.abs(t - before);
  }
  return { s, distance: size(add(add(corner, a, s), b, t)) };
}

/** GC2 (Spudich & Chiou 2015): each segment's own coordinates, weighted by the angle it subtends over its offset. */
function generalised(corners) {
  let [weight, across, along, before] = [0, 0, 0, 0];
  corners.slice(1).forEach((end, i) => {
    const [start, step] = [level(corners[i]), level(add(end, corners[i], -1))];
    const [t, u] = [(start[1] * step[0] - start[0] * step[1]) / size(step), -dot(start, step) / size(step)];
    const own = (Math.atan((size(step) - u) / t) + Math.atan(u / t)) / t;
    [weight, across, along, before] = [
      weight + own,
      across + own * t,
      along + own * (before + u),
      before + size(step),
    ];
  });
  return { rx: across / weight, ry0: Math.max(0, -along / weight, along / weight - before) };
}

export function plainFault({ trace, dip, upperDepth, lowerDepth }, site) {
  const top = trace.map(([x, y]) => [x - site.x, y - site.y, upperDepth]);
  const steps = top.slice(1).map((point, i) => add(point, top[i], -1));
  const marks = top.map((_, i) => total(steps.slice(0, i).map(size)));
  const chord = add(top.at(-1), top[0], -1);
  const [cos, sin] = [Math.cos((dip * Math.PI) / 180), Math.sin((dip * Math.PI) / 180)];
  const down = [(chord[1] * cos) / size(chord), (-chord[0] * cos) / size(chord), sin];
  const place = (u, w) => {
    const i = clamp(
      marks.findLastIndex((mark) => mark <= u),
      0,
      steps.length - 1,
    );
    return add(add(top[i], steps[i], (u - marks[i]) / size(steps[i])), down, w);
  };

  function rupture(u0, length, w0, width) {
    const stops = [u0, ...marks.filter((mark) => mark > u0 + 1e-9 && mark < u0 + length - 1e-9), u0 + length];
    const corners = stops.map((u) => place(u, w0));
    const closest = (view) =>
      corners
        .slice(1)
        .map((end, i) => {
          const { s, distance } = nearest(
            view(corners[i]),
            view(add(end, corners[i], -1)),
            view(scaled(down, width)),
          );
          return { distance, u: stops[i] + s * (stops[i + 1] - stops[i]) };
        })
        .reduce((best, item) => (item.distance < best.distance ? item : best));
    const { distance: rrup, u } = closest((point) => point);
    const { rx, ry0 } = generalised(corners);
    /** The mean over hypocentres of a function of s and θ, the angle from the line of rupture to the site. */
    const alongStrike = (f, count) => {
      const side = (end, w) =>
        Math.abs(end - u) < 1e-6
          ? 0
          : Math.abs(end - u) *
            average(u + 1e-7 * (end - u), end, count, (h) =>
              f(Math.abs(h - u), acute(level(place(h, w)), add(place(h, 0), place(u, 0), -1))),
            );
      return (
        average(w0, w0 + width, dip === 90 ? 1 : count / 4, (w) => side(u0, w) + side(u0 + length, w)) /
        length
      );
    };
    const [ztor, hypocentreDepth] = [corners[0][2], place(u0, w0 + width / 2)[2]];
    return {
      rjb: closest(level).distance,
      rrup,
      rx: dip === 90 ? -Math.abs(rx) : rx,
      ry0,
      ztor,
      width,
      hypocentreDepth,
      alongStrike,
    };
  }

  const [faultLength, faultWidth] = [marks.at(-1), (lowerDepth - upperDepth) / sin];
  const middles = (slack, count) => Array.from({ length: count }, (_, i) => (slack * (i + 0.5)) / count);
  return {
    whole: () => rupture(0, faultLength, 0, faultWidth),
    /** Evenly spread ruptures of one size. */
    floating: (length, width, along, deep) =>
      middles(faultLength - length, along).flatMap((u0) =>
        middles(faultWidth - width, deep).map((w0) => rupture(u0, length, w0, width)),
      ),
  };
}
