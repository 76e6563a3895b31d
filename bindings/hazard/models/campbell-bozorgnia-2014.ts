// Equations and tables are the article's, numbered as OpenQuake's hazardlib cites them.
import { cos, exp, hypot, log, pow, square } from '../../kernel/math.js';
import type { GroundMotionModel, Rupture } from '../ground-motion.js';
import { classifyRake } from '../sources/mechanism.js';
import { coefficientTable } from './coefficient-table.js';
import { blend, motion, positive, RADIANS, ramp, ranges } from './terms.js';

const table =
  coefficientTable<'c0 c1 c2 c3 c4 c5 c6 c7 c9 c10 c11 c14 c16 c17 c18 c19 c20 a2 h1 h2 h3 h5 h6 k1 k2 k3 phi1 phi2 tau1 tau2 rholny'>(`
  imt      c0    c1     c2     c3     c4     c5    c6    c7     c9   c10    c11     c14   c16     c17    c18     c19     c20    a2    h1    h2     h3     h5     h6   k1     k2    k3  phi1  phi2  tau1  tau2 rholny
  pgv  -2.895  1.51   0.27 -1.299 -0.453 -2.466 0.204 5.837 -0.168 0.305  1.713   0.106 0.585  0.0517 0.0327 0.00613 -0.0017 0.596 0.117 1.616 -0.733 -0.128 -0.756  400 -1.955 1.929 0.655 0.494 0.317 0.297  0.684
  pga  -4.416 0.984  0.537 -1.499 -0.496 -2.773 0.248 6.768 -0.212  0.72   1.09 -0.0064 0.393  0.0977 0.0333 0.00757 -0.0055 0.167 0.241 1.474 -0.715 -0.337  -0.27  865 -1.186 1.839 0.734 0.492 0.409 0.322      1
 0.01  -4.365 0.977  0.533 -1.485 -0.499 -2.773 0.248 6.753 -0.214  0.72  1.094  -0.007  0.39  0.0981 0.0334 0.00755 -0.0055 0.168 0.242 1.471 -0.714 -0.336  -0.27  865 -1.186 1.839 0.734 0.492 0.404 0.325      1
 0.02  -4.348 0.976  0.549 -1.488 -0.501 -2.772 0.247 6.502 -0.208  0.73  1.149 -0.0167 0.387  0.1009 0.0327 0.00759 -0.0055 0.166 0.244 1.467 -0.711 -0.339 -0.263  865 -1.219  1.84 0.738 0.496 0.417 0.326  0.998
 0.03  -4.024 0.931  0.628 -1.494 -0.517 -2.782 0.246 6.291 -0.213 0.759   1.29 -0.0422 0.378  0.1095 0.0331  0.0079 -0.0057 0.167 0.246 1.467 -0.713 -0.338 -0.259  908 -1.273 1.841 0.747 0.503 0.446 0.344  0.986
 0.05  -3.479 0.887  0.674 -1.388 -0.615 -2.791  0.24 6.317 -0.244 0.826  1.449 -0.0663 0.295  0.1226  0.027 0.00803 -0.0063 0.173 0.251 1.449 -0.701 -0.338 -0.263 1054 -1.346 1.843 0.777  0.52 0.508 0.377  0.938
0.075  -3.293 0.902  0.726 -1.469 -0.596 -2.745 0.227 6.861 -0.266 0.815  1.535 -0.0794 0.322  0.1165 0.0288 0.00811  -0.007 0.198  0.26 1.435 -0.695 -0.347 -0.219 1086 -1.471 1.845 0.782 0.535 0.504 0.418  0.887
  0.1  -3.666 0.993  0.698 -1.572 -0.536 -2.633  0.21 7.294 -0.229 0.831  1.615 -0.0294 0.384  0.0998 0.0325 0.00744 -0.0073 0.174 0.259 1.449 -0.708 -0.391 -0.201 1032 -1.624 1.847 0.769 0.543 0.445 0.426   0.87
 0.15  -4.866 1.267   0.51 -1.669  -0.49 -2.458 0.183 8.031 -0.211 0.749  1.877  0.0642 0.417   0.076 0.0388 0.00716 -0.0069 0.198 0.254 1.461 -0.715 -0.449 -0.099  878 -1.931 1.852 0.769 0.543 0.382 0.387  0.876
  0.2  -5.411 1.366  0.447  -1.75 -0.451 -2.421 0.182 8.385 -0.163 0.764  2.069  0.0968 0.404  0.0571 0.0437 0.00688  -0.006 0.204 0.237 1.484 -0.721 -0.393 -0.198  748 -2.188 1.856 0.761 0.552 0.339 0.338   0.87
 0.25  -5.962 1.458  0.274 -1.711 -0.404 -2.392 0.189 7.534  -0.15 0.716  2.205  0.1441 0.466  0.0437 0.0463 0.00556 -0.0055 0.185 0.206 1.581 -0.787 -0.339  -0.21  654 -2.381 1.861 0.744 0.545  0.34 0.316   0.85
  0.3  -6.403 1.528  0.193  -1.77 -0.321 -2.376 0.195  6.99 -0.131 0.737  2.306  0.1597 0.528  0.0323 0.0508 0.00458 -0.0049 0.164  0.21 1.586 -0.795 -0.447 -0.121  587 -2.518 1.865 0.727 0.568  0.34   0.3  0.819
  0.4  -7.566 1.739  -0.02 -1.594 -0.426 -2.303 0.185 7.012 -0.159 0.738  2.398   0.141  0.54  0.0209 0.0432 0.00401 -0.0037  0.16 0.226 1.544  -0.77 -0.525 -0.086  503 -2.657 1.874  0.69 0.593 0.356 0.264  0.743
  0.5  -8.379 1.872 -0.121 -1.577  -0.44 -2.296 0.186 6.902 -0.153 0.718  2.355  0.1474 0.638  0.0092 0.0405 0.00388 -0.0027 0.184 0.217 1.554  -0.77 -0.407 -0.281  457 -2.669 1.883 0.663 0.611 0.379 0.263  0.684
 0.75  -9.841 2.021 -0.042 -1.757 -0.443 -2.232 0.186 5.522  -0.09 0.795  1.995  0.1764 0.776 -0.0082  0.042  0.0042 -0.0016 0.216 0.154 1.626  -0.78 -0.371 -0.285  410 -2.401 1.906 0.606 0.633  0.43 0.326  0.562
    1 -11.011  2.18 -0.069 -1.707 -0.527 -2.158 0.169  5.65 -0.105 0.556  1.447  0.2593 0.771 -0.0131 0.0426 0.00409 -0.0006 0.596 0.117 1.616 -0.733 -0.128 -0.756  400 -1.955 1.929 0.579 0.628  0.47 0.353  0.467
  1.5 -12.469  2.27  0.047 -1.621  -0.63 -2.063 0.158 5.795 -0.058  0.48   0.33  0.2881 0.748 -0.0187  0.038 0.00424       0 0.596 0.117 1.616 -0.733 -0.128 -0.756  400 -1.025 1.974 0.541 0.603 0.497 0.399  0.364
    2 -12.969 2.271  0.149 -1.512 -0.768 -2.104 0.158 6.632 -0.028 0.401 -0.514  0.3112 0.763 -0.0258 0.0252 0.00448       0 0.596 0.117 1.616 -0.733 -0.128 -0.756  400 -0.299 2.019 0.529 0.588 0.499   0.4  0.298
    3 -13.306  2.15  0.368 -1.315  -0.89 -2.051 0.148 6.759      0 0.206 -0.848  0.3478 0.686 -0.0311 0.0236 0.00345       0 0.596 0.117 1.616 -0.733 -0.128 -0.756  400      0  2.11 0.527 0.578   0.5 0.417  0.234
    4  -14.02 2.132  0.726 -1.506 -0.885 -1.986 0.135 7.978      0 0.105 -0.793  0.3747 0.691 -0.0413 0.0102 0.00603       0 0.596 0.117 1.616 -0.733 -0.128 -0.756  400      0   2.2 0.521 0.559 0.543 0.393  0.202
    5 -14.558 2.116  1.027 -1.721 -0.878 -2.021 0.135 8.538      0     0 -0.748  0.3382  0.67 -0.0281 0.0034 0.00805       0 0.596 0.117 1.616 -0.733 -0.128 -0.756  400      0 2.291 0.502 0.551 0.534 0.421  0.184
  7.5 -15.509 2.223  0.169 -0.756 -1.077 -2.179 0.165 8.468      0     0 -0.664  0.3754 0.757 -0.0205  0.005  0.0028       0 0.596 0.117 1.616 -0.733 -0.128 -0.756  400      0 2.517 0.457 0.546 0.523 0.438  0.176
   10 -15.975 2.132  0.367   -0.8 -1.282 -2.244  0.18 6.564      0     0 -0.576  0.3506 0.621  0.0009 0.0099 0.00458       0 0.596 0.117 1.616 -0.733 -0.128 -0.756  400      0 2.744 0.441 0.543 0.466 0.438  0.154
`);

type Row = ReturnType<typeof table.row>;

/** Eqs 7 to 16. */
function hangingWall(c: Row, { magnitude: m, dip, rx, rjb, rrup, ztor, width }: Rupture): number {
  if (rx < 0 || dip === 90 || m <= 5.5 || ztor > 16.66) return 0;
  const [r1, r2] = [width * cos(dip * RADIANS), 62 * m - 350];
  const u = rx < r1 ? rx / r1 : rx === r1 ? 0 : (rx - r1) / (r2 - r1);
  // Eqs 9 and 10.
  const across = rx < r1 ? c.h1 + c.h2 * u + c.h3 * u * u : positive(1 + u * (c.h5 + c.h6 * u));
  // Eq. 14.
  const size = ramp(m - 5.5) * (1 + c.a2 * (m - 6.5));
  return (c.c10 * across * (rrup > 0 ? (rrup - rjb) / rrup : 1) * size * (1 - 0.06 * ztor) * (90 - dip)) / 45;
}

/** ln Y without its site terms. */
function sourceAndPath(c: Row, rupture: Rupture): number {
  const { magnitude: m, rake, dip, rrup, hypocentreDepth } = rupture;
  return (
    // Eq. 2.
    c.c0 +
    c.c1 * m +
    c.c2 * positive(m - 4.5) +
    c.c3 * positive(m - 5.5) +
    c.c4 * positive(m - 6.5) +
    // Eq. 3.
    (c.c5 + c.c6 * m) * log(hypot(rrup, c.c7)) +
    // Eqs 4 to 6.
    (classifyRake(rake) === 'normal' ? c.c9 * ramp(m - 4.5) : 0) +
    hangingWall(c, rupture) +
    // Eq. 24.
    c.c19 * dip * ramp(5.5 - m) +
    // Eq. 25.
    c.c20 * positive(rrup - 80) +
    // Eqs 21 to 23.
    Math.min(positive(hypocentreDepth - 7), 13) * blend(c.c17, c.c18, m - 5.5)
  );
}

/** The site and sediment terms, and α, the slope of the first against ln PGA on rock. */
function siteResponse(
  c: Row,
  vs30: number,
  // Eq. 33.
  z2p5 = exp(7.089 - 1.144 * log(vs30)),
): (pga: number) => { term: number; alpha: number } {
  // Eq. 20.
  const sediment =
    z2p5 < 1 ? c.c14 * (z2p5 - 1) : c.c16 * c.k3 * exp(-0.75) * (1 - exp(-0.25 * positive(z2p5 - 3)));
  // Eqs 17 and 18.
  const v = vs30 / c.k1;
  const linear = sediment + (v > 1 ? c.c11 + 1.18 * c.k2 : c.c11) * log(v);
  if (v > 1) return () => ({ term: linear, alpha: 0 });
  const soft = 1.88 * pow(v, 1.18);
  return (pga) => ({
    term: linear + c.k2 * log((pga + soft) / (pga + 1.88)),
    alpha: c.k2 * pga * (1 / (pga + soft) - 1 / (pga + 1.88)),
  });
}

/** The variance of the site's own amplification. */
const SITE_VARIANCE = 0.09;

const atBase = (row: Row, w: number): number =>
  Math.sqrt(square(blend(row.phi1, row.phi2, w)) - SITE_VARIANCE);

export const campbellBozorgnia2014: GroundMotionModel = {
  id: 'campbell-bozorgnia-2014',
  name: 'Campbell & Bozorgnia (2014)',
  purpose: 'ground motion',
  citation:
    'Campbell KW, Bozorgnia Y (2014). NGA-West2 ground motion model for the average horizontal components of PGA, PGV, and 5% damped linear acceleration response spectra. Earthquake Spectra 30(3).',
  evidence: 'checked',
  evidenceNote: "CB14 for California. Reproduces values from Hua's Matlab.",
  component: 'RotD50',
  ranges: ranges({ magnitude: [3.3, 8.5], rrup: [0, 300], vs30: [150, 1500], period: [0.01, 10] }),
  inputs: ['rake', 'dip', 'rjb', 'rrup', 'rx', 'ztor', 'width', 'hypocentreDepth'],
  measures: ['pga', 'pgv'],
  hingeMagnitudes: [],
  predictor: (measure, { vs30, z2p5 }) =>
    table.between(measure, (c, period) => {
      const p = table.row('pga');
      const rockSite = siteResponse(p, 1100)(0).term;
      const [site, pgaSite] = [siteResponse(c, vs30, z2p5), siteResponse(p, vs30, z2p5)];
      const atLeastPga = Number(period) <= 0.25;
      const combined = (own: number, pga: number, alpha: number): number =>
        own * own + square(alpha * pga) + 2 * alpha * c.rholny * own * pga;
      return (rupture) => {
        const lnPga = sourceAndPath(p, rupture);
        const rock = exp(lnPga + rockSite);
        const { term, alpha } = site(rock);
        const lnMedian = sourceAndPath(c, rupture) + term;
        const w = rupture.magnitude - 4.5;
        return motion(
          atLeastPga ? Math.max(lnMedian, lnPga + pgaSite(rock).term) : lnMedian,
          // Eq. 29.
          Math.sqrt(combined(blend(c.tau1, c.tau2, w), blend(p.tau1, p.tau2, w), alpha)),
          // Eq. 30.
          Math.sqrt(combined(atBase(c, w), atBase(p, w), alpha) + SITE_VARIANCE),
        );
      };
    }),
};
