// Families of velocities, cm/s, each of which crosses one threshold of a classifier as its size grows.
import { pulseVelocity } from '../support/motions.js';

export const DT = 0.05;

const sample = (velocity) => Array.from({ length: 500 }, (_, n) => velocity(n * DT));
const pulse = (t, amplitude, period, centre) => pulseVelocity(t, { amplitude, period, centre });
const ripple = (t, from, to, period) =>
  t > from && t < to ? Math.sin((2 * Math.PI * (t - from)) / period) : 0;

/** The components of motions `along` a line at 25° from the first component, and `across` it. */
function turned(along, across = along.map(() => 0)) {
  const [cos, sin] = [Math.cos(Math.PI / 7.2), Math.sin(Math.PI / 7.2)];
  return [along.map((v, n) => cos * v - sin * across[n]), along.map((v, n) => sin * v + cos * across[n])];
}

export const plainPulse = (size) => sample((t) => pulse(t, size, 4, 10));
export const shakingAfter = (size) => sample((t) => pulse(t, 100, 4, 5) + size * ripple(t, 10, 22, 0.6));
export const shakingBefore = (size) => sample((t) => pulse(t, 100, 4, 19) + size * ripple(t, 0, 12, 0.6));

export const pairShakingBefore = (size) => turned(shakingBefore(size));
export const pairShakingAfter = (size) => turned(shakingAfter(size));

/** A weak pulse, across a longer and weaker one that is the first candidate. */
export const weakSecondPulse = (size) =>
  turned(
    sample((t) => pulse(t, size, 2, 4)),
    sample((t) => pulse(t, 19, 6, 18)),
  );

/** A pulse, across steady shaking that holds many candidates and no pulse. */
export const pulseAmongShaking = (size) =>
  turned(
    sample((t) => pulse(t, size, 2, 3)),
    sample((t) => (90 - 2 * t) * ripple(t, 10, 24, 2)),
  );
