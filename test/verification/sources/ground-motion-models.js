// The ground-motion models, term by term. The tables are the authors' coefficients, as GEM's hazardlib transcribes them.
// Campbell & Bozorgnia's row for 0.075 s is labelled 0.08 in some transcriptions.
// Each model takes a measure and an earthquake, and gives [ln median, σ]. M is the magnitude, V is Vs30, lengths are in km.
import { readFileSync } from 'node:fs';
import { clamp, interpolate, keyed, positive, RADIAN } from './numerics.js';

const { abs, cos, cosh, exp, hypot, log, max, min, sqrt, tan, tanh } = Math;

function table(name) {
  const text = readFileSync(new URL(`tables/${name}.csv`, import.meta.url), 'utf8');
  const [keys, ...rows] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return keyed(rows, (row) => [row[0], keyed(keys, (key, i) => [key, Number(row[i])])]);
}

/** Between tabulated periods, ln median and σ are straight in ln T. */
function tabulated(name, atRow) {
  const rows = table(name);
  const periods = Object.keys(rows)
    .map(Number)
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  const at = (measure, quake) => atRow(rows[measure], quake, rows.pga, measure);
  return (measure, quake) => {
    if (measure in rows) return at(measure, quake);
    const above = periods.findIndex((period) => period > measure);
    const ends = [periods[above - 1], periods[above]].map((period) => [log(period), at(period, quake)]);
    return [0, 1].map((i) =>
      interpolate(
        ends.map(([x, values]) => [x, values[i]]),
        log(measure),
      ),
    );
  };
}

const isReverse = ({ rake }) => rake > 30 && rake < 150;
const isNormal = ({ rake }) => rake > -150 && rake < -30;
const between = (from, to, share) => from + (to - from) * clamp(share);
/** The mean z1 of California, m. */
const meanZ1 = (V, corner, power) => ((V ** 4 + corner ** 4) / (1360 ** 4 + corner ** 4)) ** (-power / 4);

export const booreAtkinson2008 = tabulated('ba08', (c, quake, pga) => {
  const { M, rjb, V } = quake;
  const rock = (k) => {
    const [r, m] = [hypot(rjb, k.h), M - k.Mh];
    const e = isReverse(quake) ? k.e4 : isNormal(quake) ? k.e3 : k.e2;
    return (
      e + (m <= 0 ? k.e5 * m + k.e6 * m * m : k.e7 * m) + (k.c1 + k.c2 * (M - 4.5)) * log(r) + k.c3 * (r - 1)
    );
  };
  const p = exp(rock(pga));
  const bnl = interpolate(
    [
      [log(180), c.b1],
      [log(300), c.b2],
      [log(760), 0],
    ],
    log(V),
  );
  const [u, dx, dy] = [positive(log(p / 0.03)) / log(3), log(3), log(1.5)];
  const g = p > 0.09 ? log(p / 0.1) : log(0.6) + (3 * dy - dx) * u ** 2 - (2 * dy - dx) * u ** 3;
  return [rock(c) + c.blin * log(V / 760) + bnl * g, c.sigma];
});

const boore2014 = tabulated('bssa14', (c, quake, pga, T) => {
  const { M, rjb, V, z1 } = quake;
  const rock = (k) => {
    const [r, m] = [hypot(rjb, k.h), M - k.Mh];
    const e = isReverse(quake) ? k.e3 : isNormal(quake) ? k.e2 : k.e1;
    return (
      e + (m <= 0 ? k.e4 * m + k.e5 * m * m : k.e6 * m) + (k.c1 + k.c2 * (M - 4.5)) * log(r) + k.c3 * (r - 1)
    );
  };
  const f2 = c.f4 * (exp(c.f5 * (min(V, 760) - 360)) - exp(400 * c.f5));
  const site = c.c * log(min(V, c.Vc) / 760) + f2 * log((exp(rock(pga)) + 0.1) / 0.1);
  const basin = T >= 0.65 ? min(c.f6 * (z1 - meanZ1(V, 570.94, 7.15) / 1000), c.f7) : 0;
  const phi =
    between(c.phi1, c.phi2, M - 4.5) +
    c.dphiR * clamp(log(rjb / c.R1) / log(c.R2 / c.R1)) -
    c.dphiV * clamp(log(300 / V) / log(300 / 225));
  return [rock(c) + site + basin, hypot(between(c.tau1, c.tau2, M - 4.5), phi)];
});

const chiouYoungs2014 = tabulated('cy14', (c, { M, rake, dip, rjb, rrup: R, rx, ztor, V, z1, measured }) => {
  const [reverse, normal] = [rake >= 30 && rake <= 150, rake >= -120 && rake <= -60];
  const [k, cosDip] = [cosh(2 * positive(M - 4.5)), cos(dip * RADIAN)];
  const meanTop =
    positive(reverse ? 2.704 - 1.226 * positive(M - 5.849) : 2.673 - 1.136 * positive(M - 4.97)) ** 2;
  const source =
    c.c1 +
    (reverse ? c.c1a + c.c1c / k : 0) +
    (normal ? c.c1b + c.c1d / k : 0) +
    (c.c7 + c.c7b / k) * (ztor - meanTop) +
    (c.c11 + c.c11b / k) * cosDip ** 2;
  const size = c.c2 * (M - 6) + ((c.c2 - c.c3) / c.cn) * log(1 + exp(c.cn * (c.cm - M)));
  const path =
    c.c4 * log(R + c.c5 * cosh(c.c6 * positive(M - c.chm))) +
    (c.c4a - c.c4) * log(hypot(R, c.crb)) +
    (c.cg1 + c.cg2 / cosh(positive(M - c.cg3))) * R;
  const wall = c.c9 * cosDip * (c.c9a + (1 - c.c9a) * tanh(rx / c.c9b)) * (1 - hypot(rjb, ztor) / (R + 1));
  const y = exp(source + size + path + (rx >= 0 ? wall : 0));
  const b = c.phi2 * (exp(c.phi3 * (min(V, 1130) - 360)) - exp(770 * c.phi3));
  const site = c.phi1 * min(log(V / 1130), 0) + b * log((y + c.phi4) / c.phi4);
  const basin = c.phi5 * (1 - exp(-(1000 * z1 - meanZ1(V, 570.94, 7.15)) / c.phi6));
  const [N, w] = [1 + (b * y) / (y + c.phi4), (M - 5) / 1.5];
  const phi = between(c.sig1, c.sig2, w) * sqrt((measured ? 0.7 : c.sig3) + N * N);
  return [log(y) + site + basin, hypot(abs(N) * between(c.tau1, c.tau2, w), phi)];
});

function campbellMedian(c, quake, V, Z, A) {
  const { M, dip, rjb, rrup: R, rx, ztor, width, depth } = quake;
  const size =
    c.c0 + c.c1 * M + c.c2 * positive(M - 4.5) + c.c3 * positive(M - 5.5) + c.c4 * positive(M - 6.5);
  const path = (c.c5 + c.c6 * M) * log(hypot(R, c.c7)) + c.c20 * positive(R - 80);
  const source =
    (isNormal(quake) ? c.c9 * clamp(M - 4.5) : 0) +
    c.c19 * dip * clamp(5.5 - M) +
    min(positive(depth - 7), 13) * between(c.c17, c.c18, M - 5.5);
  const R1 = width * cos(dip * RADIAN);
  const [over, past] = [rx / R1, (rx - R1) / (62 * M - 350 - R1)];
  const H = rx < R1 ? c.h1 + c.h2 * over + c.h3 * over ** 2 : positive(1 + c.h5 * past + c.h6 * past ** 2);
  const tapers = clamp(M - 5.5) * (1 + c.a2 * (M - 6.5)) * (1 - 0.06 * ztor) * ((90 - dip) / 45);
  const wall = rx < 0 || ztor > 16.66 ? 0 : c.c10 * H * (R > 0 ? (R - rjb) / R : 1) * tapers;
  const v = V / c.k1;
  const site =
    v > 1 ? (c.c11 + 1.18 * c.k2) * log(v) : c.c11 * log(v) + c.k2 * log((A + 1.88 * v ** 1.18) / (A + 1.88));
  const basin = c.c14 * min(Z - 1, 0) + c.c16 * c.k3 * exp(-0.75) * (1 - exp(-0.25 * positive(Z - 3)));
  return size + path + source + wall + site + basin;
}

const campbellBozorgnia2014 = tabulated('cb14', (c, quake, pga, T) => {
  const { M, V, z2p5 } = quake;
  const A = exp(campbellMedian(pga, quake, 1100, exp(7.089 - 1.144 * log(1100))));
  const [own, floor] = [c, pga].map((row) => campbellMedian(row, quake, V, z2p5, A));
  const v = V / c.k1;
  const alpha = v < 1 ? c.k2 * A * (1 / (A + 1.88 * v ** 1.18) - 1 / (A + 1.88)) : 0;
  const [t, tp] = [c, pga].map((row) => between(row.tau1, row.tau2, M - 4.5));
  const [f, fp] = [c, pga].map((row) => sqrt(between(row.phi1, row.phi2, M - 4.5) ** 2 - 0.09));
  const variance = (a, b) => a * a + (alpha * b) ** 2 + 2 * alpha * c.rholny * a * b;
  return [T <= 0.25 ? max(own, floor) : own, sqrt(variance(t, tp) + variance(f, fp) + 0.09)];
});

const abrahamson2014 = tabulated('ask14', (c, quake, _, T) => {
  const { M, dip, rrup: R, rx, ry0, ztor, width, V, z1, measured } = quake;
  const m = max(M, 5);
  const size =
    c.a1 +
    (M >= c.m1 ? c.a5 : c.a4) * (m - c.m1) +
    c.a8 * (8.5 - m) ** 2 +
    c.a6 * (M - m) +
    c.a7 * (M - m) ** 2;
  const path = (c.a2 + c.a3 * (m - c.m1)) * log(hypot(R, between(1, c.c4, M - 4))) + c.a17 * R;
  const source =
    clamp(M - 4) * (isReverse(quake) ? c.a11 : isNormal(quake) ? c.a12 : 0) + c.a15 * min(ztor / 20, 1);
  const u = rx / (width * cos(dip * RADIAN));
  const wall =
    c.a13 *
    ((90 - max(dip, 30)) / 45) *
    (1 + 0.2 * (M - 6.5) - 0.8 * positive(6.5 - M) ** 2) *
    (u < 1 ? 0.25 + 1.5 * u - 0.75 * u * u : positive(1 - (u - 1) / 2)) *
    positive(1 - ztor ** 2 / 100) *
    clamp(1 - (ry0 - rx * tan(20 * RADIAN)) / 5);
  const B = size + path + source + (rx > 0 && dip < 90 && M > 5.5 ? wall : 0);
  const V1 = T >= 3 ? 800 : T > 0.5 ? 1500 * (T / 0.5) ** -0.35 : 1500;
  const v = min(V, V1) / c.vlin;
  const S = exp(B + (c.a10 + 1.5 * c.b) * log(min(1180, V1) / c.vlin));
  const site =
    V >= c.vlin ? (c.a10 + 1.5 * c.b) * log(v) : c.a10 * log(v) + c.b * log((S + c.c * v ** 1.5) / (S + c.c));
  const slope = interpolate(
    [
      [150, c.a43],
      [250, c.a44],
      [400, c.a45],
      [700, c.a46],
    ],
    V,
  );
  const basin = slope * log((1000 * z1 + 10) / (meanZ1(V, 610, 7.67) + 10));
  const D = 1 + (V < c.vlin ? c.b * S * (1 / (S + c.c * (V / c.vlin) ** 1.5) - 1 / (S + c.c)) : 0);
  const phi = measured ? between(c.s1m, c.s2m, (M - 4) / 2) : between(c.s1e, c.s2e, (M - 4) / 2);
  const tau = between(c.s3, c.s4, (M - 5) / 2);
  return [B + site + basin, sqrt((tau * tau + phi * phi - 0.16) * D * D + 0.16)];
});

const booreJoynerFumal1997 = tabulated('bjf97', (c, quake) => {
  const { M, rjb, V } = quake;
  const b1 = isReverse(quake) ? c.b1rv : isNormal(quake) ? c.b1all : c.b1ss;
  const size = c.b2 * (M - 6) + c.b3 * (M - 6) ** 2;
  return [b1 + size + c.b5 * log(hypot(rjb, c.h)) + c.bv * log(V / c.Va), hypot(c.sigma_e, c.sigma1)];
});

const [SMALL, LARGE] = ['le', 'gt'].map((side) => table(`sadigh97-rock-m-${side}-6.5`));
const sadighRock = tabulated('sadigh97-rock-sigma', (s, { M, rake, rrup: R }, _, T) => {
  const c = (M <= 6.5 ? SMALL : LARGE)[T];
  const size = c.c1 + c.c2 * M + c.c3 * (8.5 - M) ** 2.5 + (rake >= 45 && rake <= 135 ? log(1.2) : 0);
  const path = c.c4 * log(R + exp(c.c5 + c.c6 * M)) + c.c7 * log(R + 2);
  return [size + path, M > s.maxmag ? s.maxsigma : s.sigma0 + s.magfactor * M];
});
const sadighSoil = tabulated('sadigh97-deep-soil', (c, { M, rake, rrup: R }) => {
  const near = M <= 6.5 ? 2.1863 * exp(0.32 * M) : 0.3825 * exp(0.5882 * M);
  const source = rake >= 45 && rake <= 135 ? -1.92 + c.c6r : -2.17 + c.c6ss;
  return [source + M - 1.7 * log(R + near) + c.c7 * (8.5 - M) ** 2.5, c.sigma0 + c.magfactor * min(M, 7)];
});

const travasarou2003 = tabulated('travasarou03', (c, { M, rake, rrup, V }) => {
  const [site, weak, strong] =
    V >= 760
      ? [0, 1.18, 0.94]
      : V >= 360
        ? [c.s11 + c.s12 * (M - 6), 1.17, 0.93]
        : [c.s21 + c.s22 * (M - 6), 0.96, 0.73];
  const source = rake >= -112.5 && rake <= -67.5 ? c.f1 : rake >= 22.5 && rake <= 157.5 ? c.f2 : 0;
  const Ia = exp(c.c1 + c.c2 * (M - 6) + c.c3 * log(M / 6) + c.c4 * log(hypot(rrup, c.h)) + site + source);
  const tau = M > 7.6 ? 0.475 : 0.611 - 0.047 * positive(M - 4.7);
  return [log(Ia), hypot(tau, Ia <= 0.013 ? weak : Ia >= 0.125 ? strong : weak - 0.106 * log(Ia / 0.0132))];
});

/** Each model, its measures other than Sa, and its range of periods. */
export const MODELS = {
  'boore-atkinson-2008': [booreAtkinson2008, ['pga', 'pgv'], [0.01, 10]],
  'abrahamson-2014': [abrahamson2014, ['pga', 'pgv'], [0.01, 10]],
  'boore-2014': [boore2014, ['pga', 'pgv'], [0.01, 10]],
  'campbell-bozorgnia-2014': [campbellBozorgnia2014, ['pga', 'pgv'], [0.01, 10]],
  'chiou-youngs-2014': [chiouYoungs2014, ['pga', 'pgv'], [0.01, 10]],
  'boore-joyner-fumal-1997': [booreJoynerFumal1997, ['pga'], [0.1, 2]],
  'sadigh-1997': [(T, quake) => (quake.V > 750 ? sadighRock : sadighSoil)(T, quake), ['pga'], [0.075, 4]],
  'travasarou-2003': [travasarou2003, ['ia']],
};
