// Equations and tables are the article's, numbered as OpenQuake's hazardlib cites them.
import { cos, exp, hypot, log, pow, square } from '../../kernel/math.js';
import type { GroundMotionModel, Rupture, SiteConditions } from '../ground-motion.js';
import { classifyRake } from '../sources/mechanism.js';
import { coefficientTable } from './coefficient-table.js';
import { blend, meanBasinDepth, motion, positive, RADIANS, ramp, ranges } from './terms.js';

const table =
  coefficientTable<'m1 vlin b c c4 a1 a2 a3 a4 a5 a6 a7 a8 a10 a11 a12 a13 a15 a17 a43 a44 a45 a46 s1e s2e s3 s4 s1m s2m'>(`
  imt   m1 vlin     b    c  c4     a1     a2    a3   a4    a5    a6 a7     a8   a10 a11  a12  a13   a15     a17  a43  a44  a45   a46   s1e   s2e   s3   s4   s1m   s2m
  pgv 6.75  330 -2.02 2400 4.5  5.975 -0.919 0.275 -0.1 -0.41 2.366  0 -0.094  2.36   0 -0.1 0.25   0.3 -0.0005 0.28 0.15 0.09  0.07 0.662  0.51 0.38 0.38  0.66  0.51
  pga 6.75  660 -1.47  2.4 4.5  0.587  -0.79 0.275 -0.1 -0.41 2.154  0 -0.015 1.735   0 -0.1  0.6   1.1 -0.0072  0.1 0.05    0 -0.05 0.754  0.52 0.47 0.36 0.741 0.501
 0.01 6.75  660 -1.47  2.4 4.5  0.587  -0.79 0.275 -0.1 -0.41 2.154  0 -0.015 1.735   0 -0.1  0.6   1.1 -0.0072  0.1 0.05    0 -0.05 0.754  0.52 0.47 0.36 0.741 0.501
 0.02 6.75  680 -1.46  2.4 4.5  0.598  -0.79 0.275 -0.1 -0.41 2.146  0 -0.015 1.718   0 -0.1  0.6   1.1 -0.0073  0.1 0.05    0 -0.05  0.76  0.52 0.47 0.36 0.747 0.501
 0.03 6.75  770 -1.39  2.4 4.5  0.602  -0.79 0.275 -0.1 -0.41 2.157  0 -0.015 1.615   0 -0.1  0.6   1.1 -0.0075  0.1 0.05    0 -0.05 0.781  0.52 0.47 0.36 0.769 0.501
 0.05 6.75  915 -1.22  2.4 4.5  0.707  -0.79 0.275 -0.1 -0.41 2.085  0 -0.015 1.358   0 -0.1  0.6   1.1  -0.008  0.1 0.05    0 -0.05  0.81  0.53 0.47 0.36 0.798 0.512
0.075 6.75  960 -1.15  2.4 4.5  0.973  -0.79 0.275 -0.1 -0.41 2.029  0 -0.015 1.258   0 -0.1  0.6   1.1 -0.0089  0.1 0.05    0 -0.05  0.81  0.54 0.47 0.36 0.798 0.522
  0.1 6.75  910 -1.23  2.4 4.5  1.169  -0.79 0.275 -0.1 -0.41 2.041  0 -0.015  1.31   0 -0.1  0.6   1.1 -0.0095  0.1 0.05    0 -0.05  0.81  0.55 0.47 0.36 0.795 0.527
 0.15 6.75  740 -1.59  2.4 4.5  1.442  -0.79 0.275 -0.1 -0.41 2.121  0 -0.022  1.66   0 -0.1  0.6   1.1 -0.0095  0.1 0.05    0 -0.05 0.801  0.56 0.47 0.36 0.773 0.519
  0.2 6.75  590 -2.01  2.4 4.5  1.637  -0.79 0.275 -0.1 -0.41 2.224  0  -0.03  2.22   0 -0.1  0.6   1.1 -0.0086  0.1 0.05    0 -0.03 0.789 0.565 0.47 0.36 0.753 0.514
 0.25 6.75  495 -2.41  2.4 4.5  1.701  -0.79 0.275 -0.1 -0.41 2.312  0 -0.038  2.77   0 -0.1  0.6   1.1 -0.0074  0.1 0.05    0     0  0.77  0.57 0.47 0.36 0.729 0.513
  0.3 6.75  430 -2.76  2.4 4.5  1.712  -0.79 0.275 -0.1 -0.41 2.338  0 -0.045  3.25   0 -0.1  0.6  1.03 -0.0064  0.1 0.05 0.03  0.03  0.74  0.58 0.47 0.36 0.693 0.519
  0.4 6.75  360 -3.28  2.4 4.5  1.662  -0.79 0.275 -0.1 -0.41 2.469  0 -0.055  3.99   0 -0.1 0.58  0.92 -0.0043  0.1 0.07 0.06  0.06 0.699  0.59 0.47 0.36 0.644 0.524
  0.5 6.75  340  -3.6  2.4 4.5  1.571  -0.79 0.275 -0.1 -0.41 2.559  0 -0.065  4.45   0 -0.1 0.56  0.84 -0.0032  0.1  0.1  0.1  0.09 0.676   0.6 0.47 0.36 0.616 0.532
 0.75 6.75  330  -3.8  2.4 4.5  1.299  -0.79 0.275 -0.1 -0.41 2.682  0 -0.095  4.75   0 -0.1 0.53  0.68 -0.0025 0.14 0.14 0.14  0.13 0.631 0.615 0.47 0.36 0.566 0.548
    1 6.75  330  -3.5  2.4 4.5  1.043  -0.79 0.275 -0.1 -0.41 2.763  0  -0.11   4.3   0 -0.1  0.5  0.57 -0.0025 0.17 0.17 0.17  0.14 0.609  0.63 0.47 0.36 0.541 0.565
  1.5 6.75  330  -2.4  2.4 4.5  0.665  -0.79 0.275 -0.1 -0.41 2.836  0 -0.124   2.6   0 -0.1 0.42  0.42 -0.0022 0.22 0.21  0.2  0.16 0.578  0.64 0.47 0.36 0.506 0.576
    2 6.75  330    -1  2.4 4.5  0.329  -0.79 0.275 -0.1 -0.41 2.897  0 -0.138  0.55   0 -0.1 0.35  0.31 -0.0019 0.26 0.25 0.22  0.16 0.555  0.65 0.47 0.36  0.48 0.587
    3 6.82  330     0  2.4 4.5  -0.06  -0.79 0.275 -0.1 -0.41 2.906  0 -0.172 -0.95   0 -0.1  0.2  0.16 -0.0015 0.34  0.3 0.23  0.16 0.548  0.64 0.47 0.36 0.472 0.576
    4 6.92  330     0  2.4 4.5 -0.299  -0.79 0.275 -0.1 -0.41 2.889  0 -0.197 -0.95   0 -0.1    0  0.05  -0.001 0.41 0.32 0.23  0.14 0.527  0.63 0.47 0.36 0.447 0.565
    5    7  330     0  2.4 4.5 -0.562 -0.765 0.275 -0.1 -0.41 2.898  0 -0.218 -0.93   0 -0.1    0 -0.04  -0.001 0.51 0.32 0.22  0.13 0.505  0.63 0.47 0.36 0.425 0.568
    6 7.06  330     0  2.4 4.5 -0.875 -0.711 0.275 -0.1 -0.41 2.896  0 -0.235 -0.91   0 -0.2    0 -0.11  -0.001 0.55 0.32  0.2   0.1 0.477  0.63 0.47 0.36 0.395 0.571
  7.5 7.15  330     0  2.4 4.5 -1.303 -0.634 0.275 -0.1 -0.41  2.87  0 -0.255 -0.87   0 -0.2    0 -0.19  -0.001 0.49 0.28 0.17  0.09 0.457  0.63 0.47 0.36 0.378 0.575
   10 7.25  330     0  2.4 4.5 -1.928 -0.529 0.275 -0.1 -0.41 2.843  0 -0.285  -0.8   0 -0.2    0  -0.3  -0.001 0.42 0.22 0.14  0.08 0.429  0.63 0.47 0.36 0.359 0.585
`);

type Row = ReturnType<typeof table.row>;

const TAN_20 = 0.36397023426620234;

function hangingWall({ magnitude: m, dip, rx, ry0, ztor, width }: Rupture): number {
  if (rx <= 0 || dip === 90 || m <= 5.5) return 0;
  const u = rx / (width * cos(dip * RADIANS));
  return (
    ((90 - Math.max(dip, 30)) / 45) *
    // Eq. 12.
    (1 + 0.2 * (m - 6.5) - 0.8 * square(positive(6.5 - m))) *
    // Eq. 13.
    (u < 1 ? 0.25 + 1.5 * u - 0.75 * u * u : positive(1 - (u - 1) / 2)) *
    // Eq. 14.
    positive(1 - (ztor * ztor) / 100) *
    // Eq. 15a.
    ramp(1 - (ry0 - rx * TAN_20) / 5)
  );
}

/** ln Y without its site terms. */
function sourceAndPath(c: Row, rupture: Rupture): number {
  const { magnitude, rake, rrup, ztor } = rupture;
  const m = Math.max(magnitude, 5);
  const style = classifyRake(rake);
  return (
    // Eq. 2.
    c.a1 +
    (magnitude >= c.m1 ? c.a5 : c.a4) * (m - c.m1) +
    c.a8 * square(8.5 - m) +
    (c.a2 + c.a3 * (m - c.m1)) * log(hypot(rrup, blend(1, c.c4, magnitude - 4))) +
    c.a17 * rrup +
    c.a6 * (magnitude - m) +
    c.a7 * square(magnitude - m) +
    // Eqs 5 and 6.
    ramp(magnitude - 4) * (style === 'reverse' ? c.a11 : style === 'normal' ? c.a12 : 0) +
    c.a15 * Math.min(ztor / 20, 1) +
    c.a13 * hangingWall(rupture)
  );
}

function basinTerm({ a43, a44, a45, a46 }: Row, { vs30, z1 }: SiteConditions): number {
  if (z1 === undefined) return 0;
  const slope = blend(
    blend(blend(a43, a44, (vs30 - 150) / 100), a45, (vs30 - 250) / 150),
    a46,
    (vs30 - 400) / 300,
  );
  // The reference depth is eq. 18.
  return slope * log((1000 * z1 + 10) / (meanBasinDepth(vs30, 610, 7.67) + 10));
}

export const abrahamson2014: GroundMotionModel = {
  id: 'abrahamson-2014',
  name: 'Abrahamson et al. (2014)',
  purpose: 'ground motion',
  citation:
    'Abrahamson NA, Silva WJ, Kamai R (2014). Summary of the ASK14 ground motion relation for active crustal regions. Earthquake Spectra 30(3).',
  evidence: 'checked',
  evidenceNote: "ASK14 for main shocks in California. Reproduces values from the authors' Matlab.",
  component: 'RotD50',
  ranges: ranges({ magnitude: [3, 8.5], rrup: [0, 300], vs30: [180, 1000], period: [0.01, 10] }),
  inputs: ['rake', 'dip', 'rrup', 'rx', 'ry0', 'ztor', 'width'],
  measures: ['pga', 'pgv'],
  hingeMagnitudes: [6.75],
  predictor: (measure, site) =>
    table.between(measure, (c, period) => {
      // Eq. 9.
      const v1 =
        typeof period !== 'number' || period <= 0.5
          ? 1500
          : period < 3
            ? 1500 * pow(period / 0.5, -0.35)
            : 800;
      // Eq. 8.
      const v = Math.min(site.vs30, v1) / c.vlin;
      const isLinear = site.vs30 >= c.vlin;
      const linear = (isLinear ? c.a10 + 1.5 * c.b : c.a10) * log(v) + basinTerm(c, site);
      const rockSite = (c.a10 + 1.5 * c.b) * log(Math.min(1180, v1) / c.vlin);
      const [soft, softUncapped] = [c.c * pow(v, 1.5), c.c * pow(site.vs30 / c.vlin, 1.5)];
      const [s1, s2] = site.vs30Measured ? [c.s1m, c.s2m] : [c.s1e, c.s2e];
      return (rupture) => {
        const base = sourceAndPath(c, rupture);
        const rock = exp(base + rockSite);
        // One plus eq. 30.
        const gain = isLinear ? 1 : 1 + c.b * rock * (1 / (rock + softUncapped) - 1 / (rock + c.c));
        return motion(
          base + linear + (isLinear ? 0 : c.b * log((rock + soft) / (rock + c.c))),
          blend(c.s3, c.s4, (rupture.magnitude - 5) / 2) * gain,
          // The bracket can be negative, so it has no root of its own.
          Math.sqrt((square(blend(s1, s2, (rupture.magnitude - 4) / 2)) - 0.16) * gain * gain + 0.16),
        );
      };
    }),
};
