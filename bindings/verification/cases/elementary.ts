import { atan2, cos, exp, log, normalCdf, pow, sin } from '../../kernel/math.js';
import { closedForm, relative, type Trial } from '../trial.js';

/** The closed forms of the other cases rest on these. */
export const ELEMENTARY: Trial[] = [
  closedForm('elementary functions', 'Mathematical constants', (keep) => {
    const xs = Array.from({ length: 200 }, (_, i) => (i + 0.3) / 7);
    keep(xs.map((x) => [exp(-x), log(x), pow(x, 0.37), sin(x), cos(x), atan2(x, 9 - x), normalCdf(9 - x)]));
    return [
      relative('exp 1', exp(1), Math.E, 1e-15),
      relative('ln 10', log(10), Math.LN10, 1e-15),
      relative('2 to the power 1.5', pow(2, 1.5), 2 * Math.SQRT2, 1e-15),
      relative('sin π/6', sin(Math.PI / 6), 0.5, 1e-15),
      relative('cos π/4', cos(Math.PI / 4), Math.SQRT1_2, 1e-15),
      relative('atan2(√3, −1)', atan2(Math.sqrt(3), -1), (2 * Math.PI) / 3, 1e-15),
      relative('Φ(1)', normalCdf(1), 0.8413447460685429, 1e-12),
      relative('Φ(−3)', normalCdf(-3), 0.001349898031630093, 1e-12),
    ];
  }),
];
