// Equations and tables are the article's, numbered as OpenQuake's hazardlib cites them.
import { exp, log, pow } from '../../kernel/math.js';
import type { GroundMotionModel, IntensityMeasure, Predictor } from '../ground-motion.js';
import { coefficientTable } from './coefficient-table.js';
import { positive, ranges } from './terms.js';

/** Table 2. */
const rockUpToM65 = coefficientTable<'c1 c2 c3 c4 c5 c6 c7'>(`
 imt     c1 c2     c3     c4      c5   c6     c7
 pga -0.624  1      0   -2.1 1.29649 0.25      0
0.07   0.11  1  0.006 -2.128 1.29649 0.25 -0.082
 0.1  0.275  1  0.006 -2.148 1.29649 0.25 -0.041
 0.2  0.153  1 -0.004  -2.08 1.29649 0.25      0
 0.3 -0.057  1 -0.017 -2.028 1.29649 0.25      0
 0.4 -0.298  1 -0.028  -1.99 1.29649 0.25      0
 0.5 -0.588  1  -0.04 -1.945 1.29649 0.25      0
0.75 -1.208  1  -0.05 -1.865 1.29649 0.25      0
   1 -1.705  1 -0.055   -1.8 1.29649 0.25      0
 1.5 -2.407  1 -0.065 -1.725 1.29649 0.25      0
   2 -2.945  1  -0.07  -1.67 1.29649 0.25      0
   3   -3.7  1  -0.08  -1.61 1.29649 0.25      0
   4  -4.23  1   -0.1  -1.57 1.29649 0.25      0
`);

/** Table 2. */
const rockAboveM65 = coefficientTable<'c1 c2 c3 c4 c5 c6 c7'>(`
 imt     c1  c2     c3     c4       c5    c6     c7
 pga -1.274 1.1      0   -2.1 -0.48451 0.524      0
0.07  -0.54 1.1  0.006 -2.128 -0.48451 0.524 -0.082
 0.1 -0.375 1.1  0.006 -2.148 -0.48451 0.524 -0.041
 0.2 -0.497 1.1 -0.004  -2.08 -0.48451 0.524      0
 0.3 -0.707 1.1 -0.017 -2.028 -0.48451 0.524      0
 0.4 -0.948 1.1 -0.028  -1.99 -0.48451 0.524      0
 0.5 -1.238 1.1  -0.04 -1.945 -0.48451 0.524      0
0.75 -1.858 1.1  -0.05 -1.865 -0.48451 0.524      0
   1 -2.355 1.1 -0.055   -1.8 -0.48451 0.524      0
 1.5 -3.057 1.1 -0.065 -1.725 -0.48451 0.524      0
   2 -3.595 1.1  -0.07  -1.67 -0.48451 0.524      0
   3  -4.35 1.1  -0.08  -1.61 -0.48451 0.524      0
   4  -4.88 1.1   -0.1  -1.57 -0.48451 0.524      0
`);

/** Table 3. */
const rockSigma = coefficientTable<'sigma0 magfactor maxsigma maxmag'>(`
 imt sigma0 magfactor maxsigma maxmag
 pga   1.39     -0.14     0.38   7.21
0.07    1.4     -0.14     0.39   7.21
 0.1   1.41     -0.14      0.4   7.21
 0.2   1.43     -0.14     0.42   7.21
 0.3   1.45     -0.14     0.44   7.21
 0.4   1.48     -0.14     0.47   7.21
 0.5    1.5     -0.14     0.49   7.21
0.75   1.52     -0.14     0.51   7.21
   1   1.53     -0.14     0.52   7.21
 1.5   1.53     -0.14     0.52   7.21
   2   1.53     -0.14     0.52   7.21
   3   1.53     -0.14     0.52   7.21
   4   1.53     -0.14     0.52   7.21
`);

/** Table 4. */
const deepSoil = coefficientTable<'c6ss c6r c7 sigma0 magfactor maxmag'>(`
  imt    c6ss     c6r     c7 sigma0 magfactor maxmag
  pga       0       0      0   1.52     -0.16      7
0.075  0.4572  0.4572  0.005   1.54     -0.16      7
  0.1  0.6395  0.6395  0.005   1.54     -0.16      7
  0.2  0.9187  0.9187 -0.004  1.565     -0.16      7
  0.3  0.9547  0.9547 -0.014   1.58     -0.16      7
  0.4  0.9251  0.9005 -0.024  1.595     -0.16      7
  0.5  0.8494  0.8285 -0.033   1.61     -0.16      7
 0.75   0.701  0.6802 -0.051  1.635     -0.16      7
    1  0.5665  0.5075 -0.065   1.66     -0.16      7
  1.5  0.3235  0.2215  -0.09   1.69     -0.16      7
    2  0.1001 -0.0526 -0.108    1.7     -0.16      7
    3 -0.2801 -0.4905 -0.139   1.71     -0.16      7
    4 -0.6274 -0.8907  -0.16   1.71     -0.16      7
`);

const isReverse = (rake: number): boolean => rake >= 45 && rake <= 135;
/** The term has no real value above M 8.5, where it has fallen to zero. */
const saturation = (magnitude: number): number => pow(positive(8.5 - magnitude), 2.5);

/** The equation of Table 2, whose footnote gives the factor of 1.2 for reverse faults. */
function onRock(measure: IntensityMeasure): Predictor {
  return rockUpToM65.between(measure, (small, row) => {
    const [large, s] = [rockAboveM65.row(row), rockSigma.row(row)];
    return ({ magnitude: m, rake, rrup }) => {
      const c = m <= 6.5 ? small : large;
      const path = c.c4 * log(rrup + exp(c.c5 + c.c6 * m)) + c.c7 * log(rrup + 2);
      return {
        lnMedian: c.c1 + c.c2 * m + c.c3 * saturation(m) + path + (isReverse(rake) ? log(1.2) : 0),
        sigma: m > s.maxmag ? s.maxsigma : s.sigma0 + s.magfactor * m,
      };
    };
  });
}

/** The equation of Table 4, whose footnote holds σ from M 7. */
function onSoil(measure: IntensityMeasure): Predictor {
  return deepSoil.between(measure, (c) => ({ magnitude: m, rake, rrup }) => {
    const near = m <= 6.5 ? 2.1863 * exp(0.32 * m) : 0.3825 * exp(0.5882 * m);
    return {
      lnMedian:
        (isReverse(rake) ? c.c6r - 1.92 : c.c6ss - 2.17) + m - 1.7 * log(rrup + near) + c.c7 * saturation(m),
      sigma: c.sigma0 + c.magfactor * Math.min(m, c.maxmag),
    };
  });
}

export const sadigh1997: GroundMotionModel = {
  id: 'sadigh-1997',
  name: 'Sadigh et al. (1997)',
  purpose: 'ground motion',
  citation:
    'Sadigh K, Chang CY, Egan JA, Makdisi F, Youngs RR (1997). Attenuation relationships for shallow crustal earthquakes based on California strong motion data. Seismological Research Letters 68(1).',
  evidence: 'checked',
  evidenceNote: 'Rock above a Vs30 of 750 m/s, otherwise deep soil. Reproduces values from OpenSHA.',
  component: 'geometric mean',
  ranges: ranges({ magnitude: [4, 8], rrup: [0, 100], period: [0.075, 4] }),
  inputs: ['rake', 'rrup'],
  measures: ['pga'],
  hingeMagnitudes: [],
  predictor: (measure, { vs30 }) => (vs30 > 750 ? onRock(measure) : onSoil(measure)),
};
