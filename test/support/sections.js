// The sections of the OpenSees reference frames.
import { expect } from 'vitest';

/** Matches a number within a share of `value`. */
export const near = (value, share) =>
  expect.toSatisfy((found) => Math.abs(found / value - 1) <= share, `${value}`);

export const COVER = {
  type: 'karsan-jirsa',
  strength: 28e6,
  peakStrain: 0.002,
  residualStress: 5.6e6,
  ultimateStrain: 0.006,
};
export const YASSIN = {
  type: 'yassin',
  unloadingRatio: 0.1,
  tensileStrength: 2.2e6,
  tensionSoftening: 1.4e9,
};

export const steelI = ([depth, flangeWidth, flangeThickness, webThickness, rootRadius], yieldStress) => ({
  type: 'steel-i',
  depth,
  flangeWidth,
  flangeThickness,
  webThickness,
  rootRadius,
  steel: { type: 'bilinear', yieldStress, hardening: 0.003 },
});

export const HEB650 = steelI([0.65, 0.3, 0.031, 0.016, 0.027], 355e6);
export const IPE550 = steelI([0.55, 0.21, 0.0172, 0.0111, 0.024], 275e6);

export const BEAM = {
  type: 'concrete-rectangle',
  width: 0.3,
  depth: 0.55,
  cover: 0.03,
  concrete: COVER,
  core: { ...COVER, strength: 32e6, peakStrain: 0.0023, residualStress: 6.4e6, ultimateStrain: 0.025 },
  steel: { type: 'menegotto-pinto', yieldStress: 550e6, modulus: 2e11, hardening: 0.01 },
  bars: [
    { count: 4, diameter: 0.018, depth: 0.045 },
    { count: 3, diameter: 0.018, depth: 0.505 },
  ],
};

export const COLUMN = {
  ...BEAM,
  width: 0.45,
  depth: 0.45,
  core: { ...COVER, strength: 35e6, peakStrain: 0.0025, residualStress: 7e6, ultimateStrain: 0.04 },
  bars: [4, 2, 2, 4].map((count, i) => ({ count, diameter: 0.018, depth: 0.045 + 0.12 * i })),
};

/** One bay of 8 m and one storey of 4 m, under 100 t. */
export const portal = (storey, more) => ({
  bays: [8],
  elasticModulus: 2.1e11,
  pDelta: false,
  ...more,
  storeys: [{ height: 4, mass: 1e5, ...storey }],
});
