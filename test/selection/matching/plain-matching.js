// One step of spectral matching, slow and plain: every sum in full, and oscillators by the closed form of a linear load.
const ZETA = 0.05;
const ROOT = Math.sqrt(1 - ZETA ** 2);

function response(load, dt, period) {
  const w = (2 * Math.PI) / period;
  const [fade, cos, sin] = [Math.exp(-ZETA * w * dt), Math.cos(w * ROOT * dt), Math.sin(w * ROOT * dt)];
  let [u, v] = [0, 0];
  return Array.from(load, (value, n) => {
    if (n === 0) return 0;
    const slope = (value - load[n - 1]) / dt / w ** 2;
    const offset = load[n - 1] / w ** 2 - (2 * ZETA * slope) / w;
    const a = u - offset;
    const b = (v - slope + ZETA * w * a) / (w * ROOT);
    u = fade * (a * cos + b * sin) + offset + slope * dt;
    v = fade * w * ((ROOT * b - ZETA * a) * cos - (ROOT * a + ZETA * b) * sin) + slope;
    return w ** 2 * u;
  });
}

function peaks(motion, dt, period, target) {
  const [x, y] = motion.map((load) => response(load, dt, period));
  const sizes = x.map((value, n) => Math.hypot(value, y[n]));
  const maxima = sizes.flatMap((size, n) => (size >= sizes[n - 1] && size > (sizes[n + 1] ?? 0) ? [n] : []));
  const taken = [];
  for (const n of maxima.sort((a, b) => sizes[b] - sizes[a])) {
    const isApart = taken.every((other) => Math.abs(other - n) >= Math.ceil(period / 4 / dt));
    if (taken.length === 0 || (taken.length < 4 && sizes[n] > target && isApart)) taken.push(n);
  }
  return taken.map((n) => ({ period, target, n, size: sizes[n], e: [x[n] / sizes[n], y[n] / sizes[n]] }));
}

function wavelet({ period, target, n: sample }, dt, length, isLong) {
  const w = ((2 * Math.PI) / period) * ROOT;
  const t0 = sample * dt - Math.atan(ROOT / ZETA) / w;
  const gamma = (isLong ? 3 : 1) * 1.178 * period ** 0.93;
  const c = isLong ? t0 - 0.7 * gamma : t0;
  const [lo, hi] = [
    Math.max(0, Math.ceil((c - 3 * gamma) / dt)),
    Math.min(length - 1, Math.floor((c + 3 * gamma) / dt)),
  ];
  const shape = (n) => {
    const u = Math.min(1, Math.max(0, ((Math.min(n - lo, hi - n) - 1) * dt) / period));
    return (
      Math.sin((Math.PI * u) / 2) ** 3 *
      Math.exp(-(((n * dt - c) / gamma) ** 2)) *
      Math.cos(w * (n * dt - t0))
    );
  };
  return Array.from(
    { length },
    (_, n) => ((target / 4) * (2 * shape(n) - shape(n - 1) - shape(n + 1))) / (w * dt) ** 2,
  );
}

const dot = (a, b) => a.reduce((total, value, i) => total + value * b[i], 0);

function solve(rows) {
  for (const [i, pivot] of rows.entries()) {
    for (const row of rows.filter((other) => other !== pivot)) {
      const factor = row[i] / pivot[i];
      pivot.forEach((value, j) => (row[j] -= factor * value));
    }
  }
  return rows.map((row, i) => row[rows.length] / row[i]);
}

export function plainStep(motion, dt, periods, targets, ridge, isLong) {
  const all = periods.flatMap((period, i) => peaks(motion, dt, period, targets[i]));
  const wavelets = all.map((peak) => wavelet(peak, dt, motion[0].length, isLong));
  const remembered = (samples, { n, period }) =>
    samples.map((value, m) =>
      n - m < Math.ceil((Math.log(1000) * period) / (2 * Math.PI * ZETA * dt)) ? value : 0,
    );
  const columns = all.map((source, j) =>
    all.map(
      (peak) =>
        (dot(peak.e, source.e) * response(remembered(wavelets[j], peak), dt, peak.period)[peak.n]) /
        peak.target,
    ),
  );
  const wanted = all.map(({ size, target }) => Math.min(0.3, Math.max(-0.3, 1 - size / target)));
  const amplitudes = solve(
    columns.map((a, i) => [...columns.map((b, j) => dot(a, b) + (i === j ? ridge : 0)), dot(a, wanted)]),
  );
  return motion.map((samples, k) =>
    samples.map(
      (value, n) =>
        value +
        dot(
          amplitudes,
          all.map(({ e }, j) => e[k] * wavelets[j][n]),
        ),
    ),
  );
}
