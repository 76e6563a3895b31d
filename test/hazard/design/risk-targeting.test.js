import fc from 'fast-check';
import { expect, it } from 'vitest';
import { riskTargetedMotion } from '../../../bindings/index.js';
import { describeWithShared, sharedJson } from '../../support/shared.js';

const powerLaw = (levels, slope = 3) => ({ levels, rates: levels.map((level) => 1e-4 / level ** slope) });

// For H = k0·x^−k the risk is H(x)·exp(−1.28155·k·β + k²β²/2), which gives x in closed form.
it.each([
  [3, undefined, 0.6302406, 0.6278465],
  [2, 0.4, 0.4957395, 0.4974853],
])(
  'solves a power law of slope %s, also where it is only extended',
  (slope, dispersion, riskTargeted, uniformHazard) => {
    const [wide, narrow] = [
      [0.001, 0.3, 30],
      [0.45, 0.7],
    ].map((levels) => riskTargetedMotion({ hazard: powerLaw(levels, slope), dispersion }));
    for (const result of [wide, narrow]) {
      expect(result.riskTargeted).toBeWithin(riskTargeted, 1e-5);
      expect(result.uniformHazard).toBeWithin(uniformHazard, 1e-5);
      expect(result.riskCoefficient).toBeWithin(riskTargeted / uniformHazard, 1e-5);
    }
    expect([wide, narrow].map(({ warnings }) => warnings.map(({ code }) => code))).toEqual([
      [],
      ['truncated-hazard'],
    ]);
  },
);

it('cuts a curve at its first zero, and scales with its levels', () => {
  const rates = [0.004, 0.004, 0.001, 0.00002];
  const levels = [0.01, 0.1, 0.5, 2];
  const { riskTargeted } = riskTargetedMotion({ hazard: { levels, rates } });
  fc.assert(
    fc.property(fc.double({ min: 0.1, max: 10, noNaN: true }), (factor) => {
      const hazard = { levels: [...levels, 3].map((level) => factor * level), rates: [...rates, 0] };
      expect(riskTargetedMotion({ hazard }).riskTargeted).toBeWithin(factor * riskTargeted, 1e-6);
    }),
    { seed: 1, numRuns: 5 },
  );
});

it.each([
  [[0.1, 1], [0.0004, 0.00001], /spans 0.000404 a year/],
  [[0.1, 1], [0.1, 0.00041], /spans/],
  [[0.1, 1], [0, 0], /only zeros/],
  [[0.1, 1], [0.0001, 0.1], /rates\[1\]: expected at most/],
  [[1, 0.1], [0.1, 0.0001], /rising levels/],
  [[0.1, 1], [0.1], /expected 2 values/],
  [[0.1, 1], [0.00041, 0.0004], /too flat/],
])('refuses levels %j with rates %j', (levels, rates, cause) =>
  expect(() => riskTargetedMotion({ hazard: { levels, rates } })).toThrow(cause),
);

describeWithShared('risk targeting', () => {
  it('agrees with the USGS calculator', () => {
    for (const { levels, rates, beta, usgs, converged } of sharedJson(
      'reference/design-motions/risk-targeting.json',
    ).cases) {
      const result = riskTargetedMotion({ hazard: { levels, rates }, dispersion: beta });
      expect(result.uniformHazard).toBeWithin(usgs.uhgm, 1e-4);
      expect(result.riskTargeted).toBeWithin(usgs.rtgm, 0.005);
      expect(result.riskTargeted).toBeWithin(converged.rtgm, 0.0005);
    }
  });
});
