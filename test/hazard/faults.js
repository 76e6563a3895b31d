import { expect } from 'vitest';
import { hazardCurves } from '../../bindings/index.js';
import { CHARACTERISTIC } from '../support/studies.js';

export const levels = [0.05, 0.2, 0.6];
export const curveOf = (setting) => hazardCurves({ periods: [1], levels, ...setting }).curves[0];
export const expectSame = (a, b, tolerance) =>
  ['classical', 'nearSource', 'pulse'].forEach((key) =>
    a[key].forEach((rate, i) => expect(rate, `${key} ${i}`).toBeWithin(b[key][i], tolerance)),
  );
export const at = (x, y) => ({ x, y, vs30: 400 });

export const BENT = {
  name: 'bent',
  trace: [
    [0, 0],
    [18, 7],
    [35, 5],
    [60, -8],
  ],
  dip: 45,
  rake: 90,
  upperDepth: 1,
  lowerDepth: 17,
  magnitudes: { type: 'gutenberg-richter', min: 5.5, max: 7.3, b: 1, rate: 0.05 },
};
export const STRAIGHT = {
  ...BENT,
  trace: [
    [0, 0],
    [60, 0],
  ],
  magnitudes: CHARACTERISTIC,
};
