import { expect, it } from 'vitest';
import { bakerJayaram2008, periodCorrelation } from '../../../bindings/hazard/models/baker-jayaram-2008.js';

// Worked from C1, C2 and C4 of Baker & Jayaram (2008), on both sides of 0.109 s and 0.2 s.
it.each([
  [0.02, 0.05, 0.960723192],
  [0.03, 0.109, 0.9165253442],
  [0.05, 0.108, 0.9381078711],
  [0.05, 0.112, 0.9363681179],
  [0.02, 0.19, 0.8856208423],
  [0.09, 0.19, 0.804989542],
  [0.01, 0.199, 0.8818884212],
  [0.01, 0.2, 0.8808594475],
  [0.105, 0.5, 0.4716370255],
  [0.112, 0.5, 0.4793808436],
  [0.04, 3, 0.1955311308],
  [0.4, 2.5, 0.3784460499],
  [0.05, 0.05, 1],
])('correlates ε at %s and %s s', (a, b, rho) => {
  expect(periodCorrelation(a, b)).toBeCloseTo(rho, 9);
  expect(periodCorrelation(b, a)).toBeCloseTo(rho, 9);
});

it('holds from 0.01 to 10 s', () => {
  expect(bakerJayaram2008.ranges.period).toMatchObject({ min: 0.01, max: 10 });
});
