export const G = 9.80665;

export const sampled = (dt, count, at, name = 'test') => ({
  name,
  dt,
  acceleration: Float64Array.from({ length: count }, (_, n) => at(n * dt)),
});

export function uniform(seed) {
  let state = (seed * 7919 + 13) % 2147483647;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** Enveloped broad-band shaking of about 0.3 g with no long pulse. */
export function noise(seed, { dt = 0.01, count = 2000, name = `noise-${seed}` } = {}) {
  const random = uniform(seed);
  const waves = Array.from({ length: 60 }, (_, i) => [
    2 * Math.PI * 0.4 * 30 ** (i / 59),
    2 * Math.PI * random(),
  ]);
  const envelope = (t) => Math.sin((Math.PI * t) / (count * dt)) ** 2;
  return sampled(
    dt,
    count,
    (t) =>
      0.02 * envelope(t) * waves.reduce((sum, [w, p]) => sum + Math.min(1, w / 15) * Math.sin(w * t + p), 0),
    name,
  );
}

/** The velocity of Mavroeidis and Papageorgiou, in cm/s, with γ = 2 and ν = π/2. */
export function pulseVelocity(t, { amplitude = 100, period = 2, centre = 10 } = {}) {
  const x = (2 * Math.PI * (t - centre)) / period;
  return Math.abs(x) <= 2 * Math.PI ? (amplitude / 2) * (1 + Math.cos(x / 2)) * Math.cos(x + Math.PI / 2) : 0;
}

/** The record whose running sum is a velocity in cm/s. */
export const withVelocity = (velocity, dt = 0.01, count = 3000, name = 'pulse') =>
  sampled(dt, count, (t) => (velocity(t) - (t > 0 ? velocity(t - dt) : 0)) / 981 / dt, name);

export const pulseRecord = (period) =>
  withVelocity((t) => pulseVelocity(t, { period }), 0.01, 3000, `pulse-${period}`);

export function at2Text({ dt, acceleration }, header = 'Test event, 1/2/2000, Test station, 90') {
  const fields = Array.from(
    acceleration,
    (value, i) => value.toExponential(6).toUpperCase().padStart(15) + (i % 5 === 4 ? '\n' : ''),
  );
  return `PEER NGA STRONG MOTION DATABASE RECORD\n${header}\nACCELERATION TIME SERIES IN UNITS OF G\nNPTS= ${acceleration.length}, DT= ${dt} SEC\n${fields.join('')}\n`;
}
