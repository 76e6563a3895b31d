import { describe, expect, it } from 'vitest';
import { hardeningWarnings, softeningWarnings } from '../../bindings/demand/coefficient-loop.js';
import { solveFixedPoint } from '../../bindings/demand/fixed-point.js';
import { coefficientMethod } from '../../bindings/index.js';
import { messages, near } from '../support/worked.js';
import { codes, plastic, sd } from './support.js';

describe('the displacement that reproduces itself', () => {
  const CURVE = [
    [0, 0],
    [1, 1],
    [10, 2],
  ];
  const solve = (demand) => solveFixedPoint(CURVE, (trial) => ({ displacement: demand(trial) }));

  it.each([
    ['on the first segment', () => 0.4, 0.4],
    ['at its end', () => 1, 1],
    ['just past it', () => 1.5, 1.5],
    ['at the end of the curve', () => 10, 10],
    ['under a rising demand', (d) => 2 + Math.sqrt(d), 4],
    ['under a falling one', (d) => 18 / d ** 2 + 1, 3],
    ['nearest to the origin', (d) => d + 0.05 * (d - 2) * (d - 2.2) * (12 - d), 2],
  ])('is found %s', (_, demand, displacement) =>
    expect(solve(demand)).toEqual({ estimate: near({ displacement }), warnings: [] }),
  );

  it('is missing past the end of the curve', () => {
    const solved = solve((d) => 2 + d);
    expect(solved.estimate).toBeNull();
    expect(messages(solved)).toMatch(/about 12 m, .* curve at 10 m/);
  });

  it('is the larger demand at a step, unless that is off the curve', () => {
    const stepped = solve((d) => (d < 4 ? 5 : 3));
    expect(stepped.estimate).toEqual({ displacement: 5 });
    expect(messages(stepped)).toContain('steps down by 50 % at a displacement of 4 m');
    expect(solve((d) => (d < 4 ? 10 : 3)).estimate).toEqual({ displacement: 10 });
    const beyond = solve((d) => (d < 4 ? 11 : 3));
    expect([beyond.estimate, codes(beyond)]).toEqual([null, ['not-converged', 'target-beyond-curve']]);
  });

  it('takes a step of up to a ten-thousandth for convergence', () =>
    expect([0.95e-4, 1.05e-4].map((step) => codes(solve((d) => (d < 4 ? 5 : 4 * (1 - step)))))).toEqual([
      [],
      ['not-converged'],
    ]));
});

it('warns of softening, and of much hardening under a large ratio', () => {
  expect([-0.001, 0].map((hardening) => softeningWarnings({ hardening }).length)).toEqual([1, 0]);
  const warned = ([elastic, hardening, ratio]) => hardeningWarnings({ elastic, hardening }, ratio).length;
  expect(
    [
      [false, 0.51, 1.21],
      [true, 0.51, 1.21],
      [false, 0.5, 1.21],
      [false, 0.51, 1.2],
    ].map(warned),
  ).toEqual([1, 0, 0, 0]);
});

it('shows the working of the near-source method', () => {
  // Vy/W = 0.1 and Cm = 0.8 give 0.125 g, so R = 1.6 and C1 = 1 + 0.6/(90 · 0.25).
  const pushover = plastic(0.5, {
    weight: 2,
    c0: 1.25,
    cm: 0.8,
    c2: 1.1,
    c3: 1.2,
    curve: [
      [sd(0.1, 0.5), 0.2],
      [100, 0.2],
    ],
  });
  const c1 = 1 + 0.6 / 22.5;
  const result = coefficientMethod({ pushover, sa: 0.2, vs30: 400 });
  expect(result).toMatchObject(
    near({
      displacement: 1.65 * c1 * sd(0.2, 0.5),
      period: 0.5,
      sa: 0.2,
      yieldSa: 0.125,
      strengthRatio: 1.6,
      displacementRatio: c1,
      c0: 1.25,
      c2: 1.1,
      c3: 1.2,
    }),
  );
  expect(result).not.toHaveProperty('outsideRange');
  expect(coefficientMethod({ pushover, sa: 0.01, vs30: 400 })).toMatchObject({
    strengthRatio: 1,
    c2: 1,
    c3: 1,
  });
  expect(() => coefficientMethod({ pushover, sa: () => -1, vs30: 400 })).toFailWith(
    'invalid-input',
    'sa(0.5)',
  );
});
