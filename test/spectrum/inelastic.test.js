import { expect, it } from 'vitest';
import { inelasticSpectrum, oscillatorResponses } from '../../bindings/index.js';
import { noise, sampled } from '../support/motions.js';
import { newmark } from '../support/reference.js';

const record = noise(5, { count: 900 });

it('needs a strength ratio of √(2μ − 1) under an impulse', () => {
  const impulse = sampled(0.001, 3, (t) => Number(t === 0.001));
  expect(
    inelasticSpectrum({ record: impulse, periods: [1], damping: 0, ductility: 5 }).strengthRatio[0],
  ).toBeWithin(3, 1e-3);
});

it.each([undefined, { type: 'pinching', hardening: 0.05 }, { type: 'flag', dissipation: 0.5 }])(
  'finds the largest strength for ductility 4 with %j',
  (hysteresis) => {
    const { periods, yieldSa, yieldDisplacement, peakDisplacement } = inelasticSpectrum({
      record,
      periods: [0.3, 1],
      ductility: 4,
      hysteresis,
    });
    periods.forEach((period, i) => {
      expect(peakDisplacement[i] / yieldDisplacement[i]).toBeWithin(4, 2e-3);
      const oscillators = Array.from({ length: 60 }, (_, k) => ({
        period,
        hysteresis,
        yieldSa: yieldSa[i] * 1.03 ** (k + 1),
      }));
      expect(
        Math.max(...oscillatorResponses({ record, oscillators }).map(({ ductility }) => ductility)),
      ).toBeLessThan(4);
    });
  },
);

it('gives the elastic spectrum at ductility 1, and the plain response at constant strength', () => {
  expect(inelasticSpectrum({ record, periods: [0.8], ductility: 1 }).yieldDisplacement[0]).toBeWithin(
    newmark(record, { period: 0.8 }).peak,
    2e-3,
  );
  expect(inelasticSpectrum({ record, periods: [0.8], yieldSa: 0.05 }).peakDisplacement[0]).toBeWithin(
    newmark(record, { period: 0.8, yieldSa: 0.05 }).peak,
    2e-3,
  );
});

it('gives no peak where the oscillator collapses', () => {
  const spectrum = inelasticSpectrum({ record, periods: [0.3], strengthRatio: 10, pDelta: 0.3 });
  expect(spectrum).toMatchObject({
    status: ['collapsed'],
    peakDisplacement: [null],
    warnings: [{ code: 'softening-structure' }],
  });
});
