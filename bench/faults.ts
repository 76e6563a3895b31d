import type { Fault } from '../bindings/index.js';

export const magnitudes = { type: 'gutenberg-richter', min: 4.5, max: 7.5, b: 1, rate: 0.2 } as const;
const line: Fault = {
  name: 'A',
  trace: [
    [0, 0],
    [200, 0],
  ],
  magnitudes,
};
export const siteA = { site: { x: -5, y: 0, vs30: 400 }, faults: [line], conventions: 'paper' as const };
export const site = { x: 0, y: 0, vs30: 400 };
export const periods = [0.5, 0.75, 1];

/** Bent thrusts, 60 km long, scattered from 5 to 90 km around the origin. */
export const thrusts = Array.from({ length: 30 }, (_, i): Fault => {
  const [cos, sin] = [Math.cos(2.4 * i), Math.sin(2.4 * i)];
  const trace = [
    [-30, 0],
    [-5, 6],
    [12, 4],
    [30, 10],
  ].map(([x, y]): [number, number] => [x * cos - (y + 3 * i) * sin, x * sin + (y + 3 * i) * cos]);
  return {
    name: `F${i}`,
    trace,
    dip: 45,
    rake: 90,
    lowerDepth: 15,
    magnitudes: { ...magnitudes, min: 5, max: 7.2 },
  };
});
