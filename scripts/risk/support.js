// What the measurements of the hazard-consistent risk share. docs/risk.md gives their results.
import { fileURLToPath } from 'node:url';
import { syntheticMotion } from 'nearfault';
import { loadStudy } from 'nearfault/node';

/** @param {string} name */
export const exampleStudy = (name) =>
  loadStudy({ file: fileURLToPath(new URL(`../../examples/${name}`, import.meta.url)) }).study;

/** @type {(period: number, yieldSa: number, cappingDuctility: number, postCapSlope: number) => import('nearfault').Oscillator} */
const pinching = (period, yieldSa, cappingDuctility, postCapSlope) => ({
  period,
  yieldSa,
  hysteresis: { type: 'pinching', hardening: 0.03, cappingDuctility, postCapSlope },
});

/** @type {{ name: string, oscillator: import('nearfault').Oscillator }[]} */
export const OSCILLATORS = [
  { name: 'Pinching, 0.3 s', oscillator: pinching(0.3, 0.4, 3, -0.3) },
  { name: 'Pinching, 0.6 s', oscillator: pinching(0.6, 0.3, 5.5, -0.11) },
  { name: 'Pinching, 1.5 s', oscillator: pinching(1.5, 0.12, 4, -0.15) },
  {
    name: 'Bilinear with P-Delta, 2 s',
    oscillator: {
      period: 2,
      yieldSa: 0.1,
      hysteresis: { type: 'bilinear', hardening: 0.03, cappingDuctility: 3, postCapSlope: -0.15 },
      pDelta: 0.05,
    },
  },
];

/**
 * Both components of `count` motions of one earthquake. Every second motion is generated with a pulse.
 * @param {{ magnitude: number, distance: number, count: number, seed: number }} scenario
 */
export function syntheticRecords({ count, ...scenario }) {
  return Array.from(
    { length: count },
    (_, index) => syntheticMotion({ ...scenario, vs30: 400, pulseLike: index % 2 === 0, index }).pair,
  ).flat();
}

/** @param {readonly number[]} values */
export const largestOverSmallest = (values) => (Math.max(...values) / Math.min(...values)).toFixed(2);
