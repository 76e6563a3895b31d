// Equations and tables are the article's, numbered as OpenQuake's hazardlib cites them.
import { hypot, log } from '../../kernel/math.js';
import type { GroundMotionModel } from '../ground-motion.js';
import { motion, ranges } from './terms.js';

/** The site term's constant and slope, and φ for weak and strong motion. */
const SITE_CLASSES = {
  B: { s1: 0, s2: 0, weak: 1.18, strong: 0.94 },
  C: { s1: 0.454, s2: 0.101, weak: 1.17, strong: 0.93 },
  D: { s1: 0.479, s2: 0.334, weak: 0.96, strong: 0.73 },
};

export const travasarou2003: GroundMotionModel = {
  id: 'travasarou-2003',
  name: 'Travasarou et al. (2003)',
  purpose: 'Arias intensity',
  citation:
    'Travasarou T, Bray JD, Abrahamson NA (2003). Empirical attenuation relationship for Arias intensity. Earthquake Engineering and Structural Dynamics 32.',
  evidence: 'checked',
  evidenceNote:
    'Reproduces values from OpenQuake. Vs30 stands in for the site classes: B from 760 m/s, D below 360.',
  component: 'arithmetic mean',
  ranges: ranges({ magnitude: [4.7, 7.6] }),
  inputs: ['rake', 'rrup'],
  measures: ['arias'],
  hingeMagnitudes: [],
  predictor(_, { vs30 }) {
    const { s1, s2, weak, strong } = SITE_CLASSES[vs30 >= 760 ? 'B' : vs30 < 360 ? 'D' : 'C'];
    return ({ magnitude: m, rake, rrup }) => {
      const style = rake >= -112.5 && rake <= -67.5 ? -0.166 : rake >= 22.5 && rake <= 157.5 ? 0.512 : 0;
      // Eq. 12 and Table 3.
      const lnMedian =
        2.8 + (s2 - 1.981) * (m - 6) + 20.72 * log(m / 6) - 1.703 * log(hypot(rrup, 8.78)) + s1 + style;
      // Eq. 13.
      const tau = m < 4.7 ? 0.611 : m > 7.6 ? 0.475 : 0.611 - 0.047 * (m - 4.7);
      // Eq. 14.
      const phi =
        lnMedian <= log(0.013)
          ? weak
          : lnMedian >= log(0.125)
            ? strong
            : weak - 0.106 * (lnMedian - log(0.0132));
      return motion(lnMedian, tau, phi);
    };
  },
};
