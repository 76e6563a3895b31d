import { expect, it } from 'vitest';
import { timeMeasures } from '../../bindings/record/time-measures.js';
import { G } from '../support/motions.js';

const measure = (values, dt = 0.5) =>
  timeMeasures({ name: 'a', dt, acceleration: Float64Array.from(values) });

it('measures five samples as they are worked by hand', () => {
  // In g and steps, the velocity is 0, 0.5, −0.5, −1.5, −1, the displacement ends at −2, and ∫a² is 0, 0.5, 5.5, 10.5, 11.
  const expected = {
    pga: 3,
    pgv: 0.75 * G,
    pgd: 0.5 * G,
    pgaOverPgv: 4 / G,
    arias: 2.75 * Math.PI * G,
    cav: 2.5 * G,
    significantDuration: (2.99 - 1.01) / 2,
    significantDuration75: (2.55 - 1.01) / 2,
    velocityPulseDuration: 2,
  };
  const found = measure([0, 1, -3, 1, 0]);
  for (const [key, value] of Object.entries(expected)) expect(found[key], key).toBeWithin(value, 1e-14);
});

it('has no ratio, duration or cycle without motion', () => {
  expect(measure([0, 0, 0])).toMatchObject({
    pgaOverPgv: null,
    significantDuration: null,
    velocityPulseDuration: null,
  });
});

it.each([
  ['the later neighbour if it is larger', [0, 1, -3, -9, -3, 3, 3, -1, 0], 6.75 - 1.25],
  ['the earlier neighbour if it is larger', [0, 1, -3, 9, 3, -1, 1, 0], 4.75 - 1.25],
  ['the peak of either sign', [0, 3, -1, 1, -9, 3, 0], 6 - 3.1],
  ['the earlier neighbour on a tie', [0, 1, 1, -3, 1, 0], 3.75],
  ['the first of two equal peaks', [0, 3, -1, 1, 1, 1, -3, 0], 2.5],
  ['no rest before or after', [0, 0, 0, -0.4, 0.2, 0, 0, 0], 3],
  ['a small lobe before the last', [0, 0.2, -0.4, -0.4], 3],
  ['a touch of zero as no crossing', [0, 2, 0, 3, -1, 1], 4.5],
  ['a rest between lobes with the earlier', [0, 1, 0, 0, -2, -4, 2, 0], 4],
])('takes for the largest velocity cycle %s', (_, velocity, steps) => {
  // At this step the trapezoidal rule adds (a[i − 1] + a[i])/256, so zeros stay exact.
  const acceleration = [0];
  for (let i = 1; i < velocity.length; i++)
    acceleration.push(Math.round(10 * (velocity[i] - velocity[i - 1])) - acceleration[i - 1]);
  const dt = 1 / 128 / G;
  expect(measure(acceleration, dt).velocityPulseDuration / dt).toBeWithin(steps, 1e-12);
});
