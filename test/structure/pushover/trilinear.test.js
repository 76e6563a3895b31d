import { describe, expect, it } from 'vitest';
import { descentEnd, trilinearOscillator } from '../../../bindings/structure/pushover/trilinear.js';
import { close, messages } from '../../support/close.js';
import { G } from '../../support/motions.js';

// prettier-ignore
const RISING = [[0, 0], [0.02, 200e3], [0.08, 260e3]];
// A mass of cm·W/g on a stiffness of C0·K.
const period = 2 * Math.PI * Math.sqrt(0.8e6 / G / 1.25e7);
const fit = (falling, more) =>
  trilinearOscillator({ period, weight: 1e6, c0: 1.25, cm: 0.8, curve: [...RISING, ...falling], ...more });

it('divides the yield shear by the weight of the first mode', () => {
  const backbone = { hardening: 0.1, cappingDuctility: 4, postCapSlope: -0.2 };
  const pinching = {
    type: 'pinching',
    pinchingForce: 0.5,
    pinchingDisplacement: 0.5,
    pinchesBeforeYield: true,
  };
  expect(fit([[0.18, 60e3]])).toEqual(
    close({
      oscillator: { period, damping: 0.05, yieldSa: 0.25, hysteresis: { ...pinching, ...backbone } },
      warnings: [],
    }),
  );
  const hysteresis = { type: 'peak-oriented', deterioration: { capacity: 80, exponent: 1 } };
  expect(fit([[0.18, 60e3]], { hysteresis }).oscillator.hysteresis).toEqual(
    close({ ...hysteresis, ...backbone }),
  );
});

it('lengthens the period to that of the secant stiffness', () => {
  // Up to 0.1 m this is the curve of the check values: Vy = 877.5194 and Ke = 32250.71, against 40000 at first.
  // prettier-ignore
  const curve = [[0, 0], [0.01, 400], [0.03, 800], [0.06, 1000], [0.1, 9400 / 9], [0.2, 400 / 9]];
  expect(fit([], { curve, period: 0.7, weight: 5000 }).oscillator).toMatchObject(
    close(
      {
        period: 0.779576,
        yieldSa: 0.2193798,
        hysteresis: { hardening: 0.07110602, cappingDuctility: 3.675213, postCapSlope: -0.3100707 },
      },
      2e-6,
    ),
  );
});

it('gives a brittle curve no hardening, and a drop a finite slope', () => {
  // prettier-ignore
  const curve = [[0, 0], [0.02, 200e3], [0.020001, 0]];
  expect(fit([], { curve }).oscillator.hysteresis).toMatchObject({
    hardening: 0,
    cappingDuctility: 1,
    postCapSlope: -1000,
  });
});

describe('the falling branch', () => {
  // prettier-ignore
  it.each([
    ['ends at 60 % of the yield shear', [[0.1, 220e3], [0.2, 20e3], [0.3, 0]], [0.15, 120e3, true]],
    ['ends on a point at 60 %', [[0.1, 120e3], [0.2, 120e3]], [0.1, 120e3, true]],
    ['else ends where it is first lowest', [[0.1, 200e3], [0.2, 150e3], [0.3, 150e3], [0.4, 170e3]], [0.2, 150e3, false]],
    ['starts from the last of equal peaks', [[0.1, 100e3], [0.2, 260e3], [0.3, 230e3]], [0.3, 230e3, false]],
    ['needs a loss of 5 %', [[0.1, 246.9e3]], [0.1, 246.9e3, false]],
  ])('%s', (_, falling, [displacement, shear, fallen]) =>
    expect(descentEnd([...RISING, ...falling], 200e3)).toEqual(close({ displacement, shear, fallen })),
  );

  it('is none with a smaller loss', () => expect(fit([[0.1, 247.1e3]])).toBeUndefined());

  it('draws a warning if it stops above 80 % of the peak', () => {
    expect(messages(fit([[0.1, 208e3]]))).toEqual([]);
    expect(messages(fit([[0.1, 210.6e3]]))).toEqual([expect.stringContaining('falls only to 81 %')]);
  });
});

it('warns where cm is over 10 % from what the period implies, and passes on what was mended', () => {
  const warned = (ratio) => messages(fit([[0.18, 60e3]], { period: period * Math.sqrt(ratio) }));
  expect([0.91, 1.09].flatMap(warned)).toEqual([]);
  expect([0.89, 1.11].flatMap(warned)).toEqual([
    expect.stringMatching(/cm = 0.71\. With 0.8, .* 89 %/),
    expect.stringMatching(/cm = 0.89\. With 0.8, .* 111 %/),
  ]);
  const curveWarnings = [{ code: 'curve-cleaned', message: 'mended', count: 1 }];
  expect(fit([[0.18, 60e3]], { curveWarnings }).warnings).toEqual(curveWarnings);
});
