// A small made-up library: short pairs, some with a pulse along azimuth 30°.
import { noise, pulseVelocity, withVelocity } from '../../support/motions.js';

const [DT, COUNT] = [0.02, 500];

export function madePair(number, { pulse, event = `Quake ${number}`, size = 3 } = {}) {
  const velocity = (t) => (pulse ? pulseVelocity(t, { period: pulse, centre: 3.5, amplitude: 70 }) : 0);
  const { acceleration: added } = withVelocity(velocity, DT, COUNT);
  return [0, 90].map((azimuth, k) => {
    const { acceleration } = noise(2 * number + k, { dt: DT, count: COUNT });
    const share = Math.cos(((azimuth - 30) * Math.PI) / 180);
    return {
      name: `RSN${number}_Q${number}_S${String(azimuth).padStart(3, '0')}.AT2`,
      dt: DT,
      acceleration: acceleration.map((value, n) => size * value + share * added[n]),
      azimuth,
      event,
      station: `Station ${number}`,
    };
  });
}

/** RSN 1 to 10 have no pulse, and 11 to 15 have one. */
export const LIBRARY = [
  ...Array.from({ length: 10 }, (_, i) => madePair(i + 1)),
  ...[1, 1.3, 1.7, 2.2, 2.8].map((pulse, i) => madePair(i + 11, { pulse, size: 2 })),
].flat();

export const rsn = ({ name }) => Number(/RSN(\d+)/.exec(name)[1]);
export const kinds = ({ warnings }) => warnings.map(({ code, kind }) => kind ?? code);
