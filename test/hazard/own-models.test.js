import { expect, it } from 'vitest';
import { hazardCurves } from '../../bindings/index.js';
import { normalTail } from '../support/reference.js';

const fault = (magnitudes) => ({
  name: 'F',
  trace: [
    [0, 0],
    [60, 0],
  ],
  magnitudes,
});
const site = { x: 10, y: 5, vs30: 400 };

it("gives a user's functions ruptures that they may keep", () => {
  const [predicted, reduced] = [[], []];
  hazardCurves({
    site,
    faults: [fault({ type: 'gutenberg-richter', min: 5, max: 7, b: 1, rate: 0.1 })],
    periods: [1],
    groundMotionModel: {
      name: 'Own',
      predictor: () => (rupture) => (predicted.push(rupture), { lnMedian: -2, sigma: 0.6 }),
    },
    pulseModel: {
      amplification: {
        name: 'Own',
        adjust: () => ({ shift: 0, sigmaFactor: 1 }),
        withoutPulse: (_, rupture) => (reduced.push(rupture), 0),
      },
    },
  });
  for (const kept of [predicted, reduced])
    expect(new Set(kept.map(({ magnitude }) => magnitude)).size).toBeGreaterThan(10);
});

it('keeps the digits of rates far into the tail, beyond the table too', () => {
  const epsilons = [-9, 0, 3, 11.99, 12.01, 15];
  const { classical } = hazardCurves({
    site,
    faults: [fault({ type: 'characteristic', magnitude: 6.5, rate: 0.01 })],
    periods: [1],
    levels: epsilons.map((epsilon) => Math.exp(-2 + 0.2 * epsilon)),
    groundMotionModel: { name: 'Own', predictor: () => () => ({ lnMedian: -2, sigma: 0.2 }) },
  }).curves[0];
  epsilons.forEach((epsilon, i) => expect(classical[i]).toBeWithin(0.01 * normalTail(epsilon), 1e-3));
});
