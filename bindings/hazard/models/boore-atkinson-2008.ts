// Equations and tables are the article's, numbered as OpenQuake's hazardlib cites them.
import { hypot, log } from '../../kernel/math.js';
import type { GroundMotionModel, Rupture } from '../ground-motion.js';
import { classifyRake } from '../sources/mechanism.js';
import { coefficientTable } from './coefficient-table.js';
import { ranges } from './terms.js';

/** Tables 6 to 8, and Table 3 for the site. */
const table = coefficientTable<'c1 c2 c3 h e1 e2 e3 e4 e5 e6 e7 Mh phi tau sigma blin b1 b2'>(`
  imt       c1       c2       c3    h       e1       e2       e3       e4      e5       e6      e7   Mh   phi   tau sigma   blin     b1    b2
  pgv  -0.8737   0.1006 -0.00334 2.54  5.00121  5.04727  4.63188   5.0821 0.18322 -0.12736       0  8.5   0.5 0.256  0.56   -0.6   -0.5 -0.06
  pga  -0.6605   0.1197 -0.01151 1.35 -0.53804  -0.5035 -0.75472  -0.5097 0.28805 -0.10164       0 6.75 0.502  0.26 0.564  -0.36  -0.64 -0.14
 0.01  -0.6622     0.12 -0.01151 1.35 -0.52883 -0.49429 -0.74551 -0.49966 0.28897 -0.10019       0 6.75 0.502 0.262 0.566  -0.36  -0.64 -0.14
 0.02   -0.666   0.1228 -0.01151 1.35 -0.52192 -0.48508 -0.73906 -0.48895 0.25144 -0.11006       0 6.75 0.502 0.262 0.566  -0.34  -0.63 -0.12
 0.03  -0.6901   0.1283 -0.01151 1.35 -0.45285 -0.41831 -0.66722 -0.42229 0.17976 -0.12858       0 6.75 0.507 0.274 0.576  -0.33  -0.62 -0.11
 0.05   -0.717   0.1317 -0.01151 1.35 -0.28476 -0.25022 -0.48462 -0.26092 0.06369 -0.15752       0 6.75 0.516 0.286 0.589  -0.29  -0.64 -0.11
0.075  -0.7205   0.1237 -0.01151 1.55  0.00767  0.04912 -0.20578  0.02706  0.0117 -0.17051       0 6.75 0.513  0.32 0.606  -0.23  -0.64 -0.11
  0.1  -0.7081   0.1117 -0.01151 1.68  0.20109  0.23102  0.03058  0.22193 0.04697 -0.15948       0 6.75  0.52 0.318 0.608  -0.25   -0.6 -0.13
 0.15  -0.6961  0.09884 -0.01113 1.86  0.46128  0.48661  0.30185  0.49328  0.1799 -0.14539       0 6.75 0.518  0.29 0.594  -0.28  -0.53 -0.18
  0.2   -0.583  0.04273 -0.00952 1.98   0.5718  0.59253   0.4086  0.61472 0.52729 -0.12964 0.00102 6.75 0.523 0.288 0.596  -0.31  -0.52 -0.19
 0.25  -0.5726  0.02977 -0.00837 2.07  0.51884  0.53496   0.3388  0.57747  0.6088 -0.13843 0.08607 6.75 0.527 0.267 0.592  -0.39  -0.52 -0.16
  0.3  -0.5543  0.01955  -0.0075 2.14  0.43825  0.44516  0.25356   0.5199 0.64472 -0.15694 0.10601 6.75 0.546 0.269 0.608  -0.44  -0.52 -0.14
  0.4  -0.6443  0.04394 -0.00626 2.24   0.3922  0.40602  0.21398   0.4608  0.7861 -0.07843 0.02262 6.75 0.541 0.267 0.603   -0.5  -0.51  -0.1
  0.5  -0.6914   0.0608  -0.0054 2.32  0.18957  0.19878  0.00967  0.26337 0.76837 -0.09054       0 6.75 0.555 0.265 0.615   -0.6   -0.5 -0.06
 0.75  -0.7408  0.07518 -0.00409 2.46 -0.21338 -0.19496 -0.49176 -0.10813 0.75179 -0.14053 0.10302 6.75 0.571 0.299 0.645  -0.69  -0.47     0
    1  -0.8183   0.1027 -0.00334 2.54 -0.46896 -0.43443 -0.78465  -0.3933  0.6788 -0.18257 0.05393 6.75 0.573 0.302 0.647   -0.7  -0.44     0
  1.5  -0.8303  0.09793 -0.00255 2.66 -0.86271 -0.79593 -1.20902 -0.88085 0.70689  -0.2595 0.19082 6.75 0.566 0.373 0.679  -0.72   -0.4     0
    2  -0.8285  0.09432 -0.00217 2.73 -1.22652 -1.15514 -1.57697 -1.27669 0.77989 -0.29657 0.29888 6.75  0.58 0.389   0.7  -0.73  -0.38     0
    3  -0.7844  0.07282 -0.00191 2.83 -1.82979  -1.7469 -2.22584 -1.91814 0.77966 -0.45384 0.67466 6.75 0.566 0.401 0.695  -0.74  -0.34     0
    4  -0.6854  0.03758 -0.00191 2.89 -2.24656 -2.15906 -2.58228 -2.38168 1.24961 -0.35874 0.79508 6.75 0.583 0.385 0.698  -0.75  -0.31     0
    5  -0.5096 -0.02391 -0.00191 2.93 -1.28408  -1.2127 -1.50904 -1.41093 0.14271 -0.39006       0  8.5 0.601 0.437 0.744  -0.75 -0.291     0
  7.5  -0.3724 -0.06568 -0.00191    3 -1.43145 -1.31632 -1.81022 -1.59217 0.52407 -0.37578       0  8.5 0.626 0.477 0.787 -0.692 -0.247     0
   10 -0.09824   -0.138 -0.00191 3.04 -2.15446 -2.16137 -2.53323 -2.14635 0.40387 -0.48492       0  8.5 0.645 0.477 0.801  -0.65 -0.215     0
`);

type Row = ReturnType<typeof table.row>;

/** ln Y at Vs30 = 760 m/s: eq. 1 without its site term. */
function onRock(c: Row, { magnitude, rake, rjb }: Rupture): number {
  const mechanism = classifyRake(rake);
  const constant = mechanism === 'strike-slip' ? c.e2 : mechanism === 'normal' ? c.e3 : c.e4;
  const m = magnitude - c.Mh;
  const r = hypot(rjb, c.h);
  return (
    constant +
    // Eqs 5a and 5b, with the constant.
    (m <= 0 ? c.e5 * m + c.e6 * m * m : c.e7 * m) +
    // Eqs 3 and 4.
    (c.c1 + c.c2 * (magnitude - 4.5)) * log(r) +
    c.c3 * (r - 1)
  );
}

/** Eqs 13a to 13d. */
function nonlinearSlope(c: Row, vs30: number): number {
  if (vs30 <= 180) return c.b1;
  if (vs30 <= 300) return c.b2 + ((c.b1 - c.b2) * log(vs30 / 300)) / log(180 / 300);
  return vs30 < 760 ? (c.b2 * log(vs30 / 760)) / log(300 / 760) : 0;
}

// ln 0.6, ln 0.1, ln 0.03, ln 3 and ln 1.5.
const [WEAK, LN_TENTH, LN_START, DX, DY] = [
  -0.5108256237659907,
  -Math.LN10,
  -3.506557897319982,
  1.0986122886681098,
  0.4054651081081644,
];

/** ln(PGA/0.1 g), joined by a cubic to a constant for weak motion: eqs 8a to 8c over their slope. */
function shakingLevel(lnPga: number): number {
  const u = (lnPga - LN_START) / DX;
  if (u <= 0) return WEAK;
  return u > 1 ? lnPga - LN_TENTH : WEAK + (3 * DY - DX) * u * u - (2 * DY - DX) * u * u * u;
}

export const booreAtkinson2008: GroundMotionModel = {
  id: 'boore-atkinson-2008',
  name: 'Boore & Atkinson (2008)',
  purpose: 'ground motion',
  citation:
    'Boore DM, Atkinson GM (2008). Ground-motion prediction equations for the average horizontal component of PGA, PGV, and 5%-damped PSA at spectral periods between 0.01 s and 10.0 s. Earthquake Spectra 24(1), 99-138.',
  evidence: 'checked',
  evidenceNote: 'Reproduces values from OpenSHA.',
  component: 'GMRotI50',
  ranges: ranges({ magnitude: [5, 8], rjb: [0, 200], vs30: [180, 1300], period: [0.01, 10] }),
  inputs: ['rake', 'rjb'],
  measures: ['pga', 'pgv'],
  hingeMagnitudes: [6.75],
  predictor: (measure, { vs30 }) =>
    table.between(measure, (c) => {
      const pga = table.row('pga');
      // Eq. 7.
      const linear = c.blin * log(vs30 / 760);
      const slope = nonlinearSlope(c, vs30);
      return (rupture) => ({
        // Eqs 1 and 6.
        lnMedian: onRock(c, rupture) + linear + (slope && slope * shakingLevel(onRock(pga, rupture))),
        sigma: c.sigma,
        tau: c.tau,
        phi: c.phi,
      });
    }),
};
