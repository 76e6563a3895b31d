// The ground-motion models written plainly from their published equations, apart from the code under test.
// Each takes a lookup of coefficients, a measure and an earthquake, and gives [ln Y, τ, φ], then σ where it is tabulated.
// PGV is in cm/s. A model without τ and φ gives zeros for them.
const { abs, cos, cosh, exp, hypot, log: ln, max, min, sqrt, tan, tanh } = Math;
const plus = (x) => max(x, 0);
const clamp = (x) => min(plus(x), 1);
const radians = (degrees) => (degrees * Math.PI) / 180;
const isReverse = (rake) => rake > 30 && rake < 150;
const isNormal = (rake) => rake > -150 && rake < -30;
const meanZ1 = (V, corner = 570.94, power = 7.15) =>
  ((V ** 4 + corner ** 4) / (1360 ** 4 + corner ** 4)) ** (-power / 4);

function ba08(row, T, { magnitude: M, rake, rjb, vs30: V }) {
  const rock = (c) => {
    const [r, m] = [hypot(rjb, c.h), M - c.Mh];
    const e = isReverse(rake) ? c.e4 : isNormal(rake) ? c.e3 : c.e2;
    return (
      e + (m <= 0 ? c.e5 * m + c.e6 * m ** 2 : c.e7 * m) + (c.c1 + c.c2 * (M - 4.5)) * ln(r) + c.c3 * (r - 1)
    );
  };
  const [c, p] = [row('ba08', T), exp(rock(row('ba08', 'pga')))];
  let bnl = 0;
  if (V < 760) bnl = (c.b2 * ln(V / 760)) / ln(300 / 760);
  if (V <= 300) bnl = c.b2 + ((c.b1 - c.b2) * ln(V / 300)) / ln(180 / 300);
  if (V <= 180) bnl = c.b1;
  const [u, dx, dy] = [ln(p / 0.03), ln(3), ln(1.5)];
  const cubic = ln(0.6) + ((3 * dy - dx) * u ** 2) / dx ** 2 - ((2 * dy - dx) * u ** 3) / dx ** 3;
  const g = p <= 0.03 ? ln(0.6) : p <= 0.09 ? cubic : ln(p / 0.1);
  return [rock(c) + c.blin * ln(V / 760) + bnl * g, c.tau, c.phi, c.sigma];
}

function bssa14(row, T, { magnitude: M, rake, rjb, vs30: V, z1 }) {
  const rock = (c) => {
    const [r, m] = [hypot(rjb, c.h), M - c.Mh];
    const e = isReverse(rake) ? c.e3 : isNormal(rake) ? c.e2 : c.e1;
    return (
      e + (m <= 0 ? c.e4 * m + c.e5 * m ** 2 : c.e6 * m) + (c.c1 + c.c2 * (M - 4.5)) * ln(r) + c.c3 * (r - 1)
    );
  };
  const [c, p, w] = [row('bssa14', T), exp(rock(row('bssa14', 'pga'))), clamp(M - 4.5)];
  const nonlinear = c.f4 * (exp(c.f5 * (min(V, 760) - 360)) - exp(400 * c.f5)) * ln((p + 0.1) / 0.1);
  const basin = T >= 0.65 && z1 !== undefined ? min((c.f6 * (1000 * z1 - meanZ1(V))) / 1000, c.f7) : 0;
  const far = c.dphiR * clamp(ln(rjb / c.R1) / ln(c.R2 / c.R1));
  return [
    rock(c) + c.c * ln(min(V, c.Vc) / 760) + nonlinear + basin,
    c.tau1 + (c.tau2 - c.tau1) * w,
    c.phi1 + (c.phi2 - c.phi1) * w + far - c.dphiV * clamp(ln(300 / V) / ln(300 / 225)),
  ];
}

function cy14(row, T, { magnitude: M, rake, dip, rjb, rrup: R, rx, ztor, vs30: V, vs30Measured, z1 }) {
  const c = row('cy14', T);
  const [RV, NM] = [rake >= 30 && rake <= 150, rake >= -120 && rake <= -60].map(Number);
  const [k, cosDip] = [cosh(2 * plus(M - 4.5)), cos(radians(dip))];
  const Z = RV ? plus(2.704 - 1.226 * plus(M - 5.849)) ** 2 : plus(2.673 - 1.136 * plus(M - 4.97)) ** 2;
  let lnY = c.c1 + (c.c1a + c.c1c / k) * RV + (c.c1b + c.c1d / k) * NM + (c.c7 + c.c7b / k) * (ztor - Z);
  lnY +=
    (c.c11 + c.c11b / k) * cosDip ** 2 +
    c.c2 * (M - 6) +
    ((c.c2 - c.c3) / c.cn) * ln(1 + exp(c.cn * (c.cm - M)));
  lnY += c.c4 * ln(R + c.c5 * cosh(c.c6 * plus(M - c.chm))) + (c.c4a - c.c4) * ln(hypot(R, c.crb));
  lnY += (c.cg1 + c.cg2 / cosh(plus(M - c.cg3))) * R;
  if (rx >= 0)
    lnY += c.c9 * cosDip * (c.c9a + (1 - c.c9a) * tanh(rx / c.c9b)) * (1 - hypot(rjb, ztor) / (R + 1));
  const [y, w] = [exp(lnY), clamp((M - 5) / 1.5)];
  const b = c.phi2 * (exp(c.phi3 * (min(V, 1130) - 360)) - exp(770 * c.phi3));
  const basin = z1 === undefined ? 0 : c.phi5 * (1 - exp(-(1000 * z1 - meanZ1(V)) / c.phi6));
  const N = 1 + (b * y) / (y + c.phi4);
  return [
    lnY + c.phi1 * min(ln(V / 1130), 0) + b * ln((y + c.phi4) / c.phi4) + basin,
    abs(N) * (c.tau1 + (c.tau2 - c.tau1) * w),
    (c.sig1 + (c.sig2 - c.sig1) * w) * sqrt((vs30Measured ? 0.7 : c.sig3) + N ** 2),
  ];
}

function cb14(
  row,
  T,
  { magnitude: M, rake, dip, rjb, rrup: R, rx, ztor, width, hypocentreDepth, vs30, z2p5 },
) {
  const lnY = (c, V, A, Z = exp(7.089 - 1.144 * ln(V))) => {
    const [R1, R2, v] = [width * cos(radians(dip)), 62 * M - 350, V / c.k1];
    const [over, past] = [rx / R1, (rx - R1) / (R2 - R1)];
    const H =
      rx < 0 ? 0 : rx < R1 ? c.h1 + c.h2 * over + c.h3 * over ** 2 : plus(1 + c.h5 * past + c.h6 * past ** 2);
    let y = c.c0 + c.c1 * M + c.c2 * plus(M - 4.5) + c.c3 * plus(M - 5.5) + c.c4 * plus(M - 6.5);
    y += (c.c5 + c.c6 * M) * ln(hypot(R, c.c7)) + (isNormal(rake) ? c.c9 * clamp(M - 4.5) : 0);
    y += c.c19 * dip * clamp(5.5 - M) + c.c20 * plus(R - 80);
    y += min(plus(hypocentreDepth - 7), 13) * (c.c17 + (c.c18 - c.c17) * clamp(M - 5.5));
    const size = clamp(M - 5.5) * (1 + c.a2 * (M - 6.5));
    if (ztor <= 16.66)
      y += (c.c10 * H * (R > 0 ? (R - rjb) / R : 1) * size * (1 - 0.06 * ztor) * (90 - dip)) / 45;
    y +=
      v > 1
        ? (c.c11 + 1.18 * c.k2) * ln(v)
        : c.c11 * ln(v) + c.k2 * (ln(A + 1.88 * v ** 1.18) - ln(A + 1.88));
    if (Z < 1) y += c.c14 * (Z - 1);
    if (Z > 3) y += c.c16 * c.k3 * exp(-0.75) * (1 - exp(-0.25 * (Z - 3)));
    return y;
  };
  const [c, p, w] = [row('cb14', T), row('cb14', 'pga'), clamp(M - 4.5)];
  const [A, v] = [exp(lnY(p, 1100)), vs30 / c.k1];
  const alpha = v < 1 ? c.k2 * A * (1 / (A + 1.88 * v ** 1.18) - 1 / (A + 1.88)) : 0;
  const [t, tp] = [c, p].map(({ tau1, tau2 }) => tau1 + (tau2 - tau1) * w);
  const [f, fp] = [c, p].map(({ phi1, phi2 }) => sqrt((phi1 + (phi2 - phi1) * w) ** 2 - 0.09));
  return [
    max(lnY(c, vs30, A, z2p5), T <= 0.25 ? lnY(p, vs30, A, z2p5) : -Infinity),
    sqrt(t ** 2 + alpha ** 2 * tp ** 2 + 2 * alpha * c.rholny * t * tp),
    sqrt(f ** 2 + 0.09 + alpha ** 2 * fp ** 2 + 2 * alpha * c.rholny * f * fp),
  ];
}

function ask14(
  row,
  T,
  { magnitude: M, rake, dip, rrup: R, rx, ry0, ztor, width, vs30: V, vs30Measured, z1 },
) {
  const c = row('ask14', T);
  const [m, h, u] = [max(M, 5), 1 + (c.c4 - 1) * clamp(M - 4), rx / (width * cos(radians(dip)))];
  let B = c.a1 + (M >= c.m1 ? c.a5 : c.a4) * (m - c.m1) + c.a8 * (8.5 - m) ** 2;
  B += (c.a2 + c.a3 * (m - c.m1)) * ln(hypot(R, h)) + c.a17 * R + c.a6 * (M - m) + c.a7 * (M - m) ** 2;
  B += clamp(M - 4) * (c.a11 * isReverse(rake) + c.a12 * isNormal(rake)) + c.a15 * min(ztor / 20, 1);
  if (rx > 0 && dip < 90 && M > 5.5) {
    const size = 1 + 0.2 * (M - 6.5) - 0.8 * plus(6.5 - M) ** 2;
    const across = u < 1 ? 0.25 + 1.5 * u - 0.75 * u ** 2 : plus(1 - (u - 1) / 2);
    const along = clamp(1 - (ry0 - rx * tan(radians(20))) / 5);
    B += ((c.a13 * (90 - max(dip, 30))) / 45) * size * across * plus(1 - ztor ** 2 / 100) * along;
  }
  const V1 = T >= 3 ? 800 : T > 0.5 ? 1500 * (T / 0.5) ** -0.35 : 1500;
  const [v, S] = [min(V, V1) / c.vlin, exp(B + (c.a10 + 1.5 * c.b) * ln(min(1180, V1) / c.vlin))];
  let lnY =
    B +
    (V >= c.vlin
      ? (c.a10 + 1.5 * c.b) * ln(v)
      : c.a10 * ln(v) - c.b * ln(S + c.c) + c.b * ln(S + c.c * v ** 1.5));
  let a = c.a43 + (c.a44 - c.a43) * clamp((V - 150) / 100);
  a += (c.a45 - c.a44) * clamp((V - 250) / 150) + (c.a46 - c.a45) * clamp((V - 400) / 300);
  if (z1 !== undefined) lnY += a * ln((1000 * z1 + 10) / (meanZ1(V, 610, 7.67) + 10));
  const D = V < c.vlin ? 1 + c.b * S * (1 / (S + c.c * (V / c.vlin) ** 1.5) - 1 / (S + c.c)) : 1;
  const [s1, s2] = vs30Measured ? [c.s1m, c.s2m] : [c.s1e, c.s2e];
  return [
    lnY,
    (c.s3 + (c.s4 - c.s3) * clamp((M - 5) / 2)) * D,
    sqrt(((s1 + (s2 - s1) * clamp((M - 4) / 2)) ** 2 - 0.16) * D ** 2 + 0.16),
  ];
}

function bjf97(row, T, { magnitude: M, rake, rjb, vs30 }) {
  const c = row('bjf97', T);
  const b1 = isReverse(rake) ? c.b1rv : isNormal(rake) ? c.b1all : c.b1ss;
  return [
    b1 + c.b2 * (M - 6) + c.b3 * (M - 6) ** 2 + c.b5 * ln(hypot(rjb, c.h)) + c.bv * ln(vs30 / c.Va),
    c.sigma_e,
    c.sigma1,
  ];
}

function sadigh97(row, T, { magnitude: M, rake, rrup: R, vs30 }) {
  const reverse = rake >= 45 && rake <= 135;
  if (vs30 > 750) {
    const [c, s] = [row(`sadigh97-rock-m-${M > 6.5 ? 'gt' : 'le'}-6.5`, T), row('sadigh97-rock-sigma', T)];
    const lnY =
      c.c1 + c.c2 * M + c.c3 * (8.5 - M) ** 2.5 + c.c4 * ln(R + exp(c.c5 + c.c6 * M)) + c.c7 * ln(R + 2);
    return [lnY + reverse * ln(1.2), 0, 0, M > s.maxmag ? s.maxsigma : s.sigma0 + s.magfactor * M];
  }
  const [c, [a, b]] = [row('sadigh97-deep-soil', T), M <= 6.5 ? [2.1863, 0.32] : [0.3825, 0.5882]];
  const lnY =
    (reverse ? -1.92 + c.c6r : -2.17 + c.c6ss) + M - 1.7 * ln(R + a * exp(b * M)) + c.c7 * (8.5 - M) ** 2.5;
  return [lnY, 0, 0, c.sigma0 + c.magfactor * min(M, 7)];
}

function travasarou03(row, _, { magnitude: M, rake, rrup, vs30 }) {
  const [c, D, C] = [row('travasarou03', 'ia'), vs30 < 360, vs30 >= 360 && vs30 < 760];
  let lnY = c.c1 + c.c2 * (M - 6) + c.c3 * ln(M / 6) + c.c4 * ln(hypot(rrup, c.h));
  lnY += (c.s11 + c.s12 * (M - 6)) * C + (c.s21 + c.s22 * (M - 6)) * D;
  lnY += c.f1 * (rake >= -112.5 && rake <= -67.5) + c.f2 * (rake >= 22.5 && rake <= 157.5);
  const [Ia, [s1, s2]] = [exp(lnY), D ? [0.96, 0.73] : C ? [1.17, 0.93] : [1.18, 0.94]];
  return [
    lnY,
    M < 4.7 ? 0.611 : M > 7.6 ? 0.475 : 0.611 - 0.047 * (M - 4.7),
    Ia <= 0.013 ? s1 : Ia >= 0.125 ? s2 : s1 - 0.106 * ln(Ia / 0.0132),
  ];
}

/** By id: the equations, and the table that lists the model's measures. */
export const EQUATIONS = {
  'boore-atkinson-2008': [ba08, 'ba08'],
  'boore-2014': [bssa14, 'bssa14'],
  'chiou-youngs-2014': [cy14, 'cy14'],
  'campbell-bozorgnia-2014': [cb14, 'cb14'],
  'abrahamson-2014': [ask14, 'ask14'],
  'boore-joyner-fumal-1997': [bjf97, 'bjf97'],
  'sadigh-1997': [sadigh97, 'sadigh97-deep-soil'],
  'travasarou-2003': [travasarou03, 'travasarou03'],
};
