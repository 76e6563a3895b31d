import { expect, it } from 'vitest';
import { frameResponse } from '../../../bindings/index.js';
import { close, messages } from '../../support/close.js';
import { bilinear, portal } from '../../support/frames.js';
import { G, sampled } from '../../support/motions.js';

const record = sampled(0.1, 14, (t) => (t < 1 ? 0.3 * Math.cos(11 * t * t) + 0.1 : 0));

/** Displacement and absolute acceleration at each sample, by fourth-order Runge-Kutta in 400 parts. */
function rungeKutta(omega, damping) {
  const force = (u, v) => -omega * omega * u - 2 * damping * omega * v;
  const h = record.dt / 400;
  let [u, v] = [0, 0];
  return Array.from({ length: 30 }, (_, n) => {
    const [from, to] = [n, n + 1].map((i) => G * (record.acceleration[i] ?? 0));
    for (let k = 0; k < 400; k++) {
      const rates = (part, [du, dv]) => [
        v + part * h * dv,
        force(u + part * h * du, v + part * h * dv) - from - ((to - from) * (k + part)) / 400,
      ];
      const a = rates(0, [0, 0]);
      const b = rates(0.5, a);
      const c = rates(0.5, b);
      const d = rates(1, c);
      [u, v] = [u, v].map((value, i) => value + (h * (a[i] + 2 * b[i] + 2 * c[i] + d[i])) / 6);
    }
    return { u, acceleration: force(u, v) / G, ground: to / G };
  });
}

const peak = (rows, at) => Math.max(...rows.map((row, n) => Math.abs(at(row, n))));
const shear = (squared, count, damping) => ({
  type: 'shear',
  damping,
  storeys: Array(count).fill({ height: 2.5, mass: 3e4, stiffness: 3e4 * squared }),
});

it.each([
  [1.8, 0.15],
  [9, 0.07],
  [45, 0.6],
])('is exact at any step, for ω = %s and ζ = %s', (omega, damping) => {
  const rows = rungeKutta(omega, damping);
  const reached = 1.5 * peak(rows, ({ u }) => u);
  expect(frameResponse({ frame: shear(omega ** 2, 1, damping), record, step: 1, scale: -1.5 })).toMatchObject(
    close(
      {
        method: 'modal',
        peakDisplacement: reached,
        maxDrift: reached / 2.5,
        peakAccelerations: [1.5 * peak(rows, ({ acceleration }) => acceleration)],
        residualDisplacement: 0,
      },
      1e-8,
    ),
  );
});

it('lets the modes that are left out move with the ground', () => {
  // Two equal storeys have ω = 0.618034·√(k/m), and Γφ = (0.7236068, 1.1708204).
  const rows = rungeKutta(6.18034, 0.1);
  const expected = [0.7236068, 1.1708204].map((part) =>
    peak(rows, ({ acceleration, ground }) => part * acceleration + (1 - part) * ground),
  );
  const found = frameResponse({ frame: shear(100, 2, 0.1), record, step: 1, modes: 1 });
  expect(found.peakAccelerations).toEqual(close(expected, 1e-6));
});

it.each([
  ['a 100th of the first period', shear(((2 * Math.PI) / 0.1001) ** 2, 1), 0.001],
  ['5 ms', shear(30, 1), 0.005],
  [
    'a 20th of the second period',
    {
      type: 'matrices',
      heights: [3, 3],
      massMatrix: [
        [1, 0],
        [0, 1],
      ],
      stiffnessMatrix: [
        [((2 * Math.PI) / 0.02001) ** 2, 0],
        [0, 100],
      ],
    },
    0.001,
  ],
])('looks for the peak at least every %s', (_, frame, step) => {
  const run = (more) => frameResponse({ frame, record, ...more }).peakAccelerations;
  expect(run()).toEqual(run({ step }));
  expect(run()).not.toEqual(run({ step: 1.06 * step }));
});

it('warns below 90 % of the mass', () => {
  // The first of three equal storeys' modes carries 91.4 %, and that of four 89.3 %.
  const warned = (count) => messages(frameResponse({ frame: shear(900, count), record, modes: 1 }));
  expect([warned(3), warned(4)]).toEqual([[], [expect.stringContaining('carry 89 % of the mass')]]);
});

it('is chosen by a count of modes, and names all that it ignores', () => {
  const frame = portal({ column: { hinge: bilinear(1e5) }, damper: { coefficient: 1e4, exponent: 1 } });
  const found = frameResponse({ frame, record, modes: 1 });
  expect([found.method, ...messages(found)]).toEqual([
    'modal',
    expect.stringContaining('its hinges and its dampers'),
  ]);
});
