import { expect, it } from 'vitest';
import { bilinearFit } from '../../../bindings/index.js';
import { close } from '../../support/close.js';

const fit = (...curve) => bilinearFit({ curve, displacement: curve.at(-1)[0] });

it('takes a curve within 0.1 % of its chord, by area, as straight', () => {
  // A curve that is flat over the last share s of its length has 1 + s times the area of its chord.
  expect(fit([4 * 0.99895, 300], [4, 300])).toMatchObject(
    close({ elastic: false, yieldShear: 300, hardening: 0 }),
  );
  expect(fit([4 * 0.99905, 300], [4, 300])).toMatchObject(
    close({ elastic: true, yieldDisplacement: 4, stiffness: 75 / 0.99905, hardening: 1 }),
  );
});

it('takes a second slope above 90 % of the first as no yielding', () => {
  expect(fit([2, 300], [6, 300 + 600 * 0.89])).toMatchObject(
    close({ elastic: false, yieldDisplacement: 2, hardening: 0.89 }),
  );
  expect(fit([2, 300], [6, 300 + 600 * 0.91])).toMatchObject(
    close({ elastic: true, yieldShear: 846, stiffness: 141 }),
  );
});

it('keeps the first slope of an elastic fit whose chord is within 0.2 % of it', () => {
  const stiffness = (chord) => fit([0.01, 1.5], [4, 600 * chord]).stiffness;
  expect([0.9979, 0.9981, 1.0019, 1.0021].map(stiffness)).toEqual(close([149.685, 150, 150, 150.315]));
});

it('finds 60 % of yield where the curve first passes it, beyond a dip', () => {
  // Past the dip d = V/50. The area is 1152.5, and 12·Vy + 110·(12 − Vy/50) = 2305 gives 9.8·Vy = 985.
  const curve = [
    [0.1, 20],
    [0.2, 20],
    [0.3, 15],
    [2, 100],
    [12, 110],
  ];
  expect(fit(...curve)).toMatchObject(close({ yieldShear: 985 / 9.8, stiffness: 50 }));
});
