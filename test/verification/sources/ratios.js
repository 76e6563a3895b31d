// Models of the inelastic displacement ratio. R is the strength ratio, and x is T/Tp.
import { interpolate, keyed, sum } from './numerics.js';

const { exp, floor, log, max, min } = Math;

export const fema440 = (T, R, a) => (T > 1 ? 1 : 1 + (R - 1) / (a * max(T, 0.2) ** 2));

const fema356Uncapped = (T, R, Ts) => (T >= Ts ? 1 : (1 + ((R - 1) * Ts) / T) / R);
export const fema356 = (T, R, Ts) =>
  min(
    fema356Uncapped(T, R, Ts),
    interpolate(
      [
        [0.1, 1.5],
        [Ts, 1],
      ],
      T,
    ),
  );

/** Baltzopoulos (2015), Tables 2.3 and 2.4: θ1 to θ5, from R = 2. */
const THETA = [
  [0.0151, -0.146, -2.878, 0.066, -47.931],
  [0.0209, -0.23, -2.36, 0.146, -40.966],
  [0.0211, -0.293, -2.375, 0.193, -32.697],
  [0.0198, -0.343, -2.437, 0.217, -27.173],
  [0.0184, -0.384, -2.444, 0.224, -20.973],
  [0.017, -0.417, -2.441, 0.232, -17.211],
  [0.0157, -0.445, -2.434, 0.242, -15.177],
];

/** Between whole R the coefficients are interpolated, as in the paper's conventions. */
function theta(R) {
  const row = min(floor(R), 7) - 2;
  return THETA[row].map((value, i) => value + (R - 2 - row) * (THETA[row + 1][i] - value));
}

/** Eq. 2.4. */
function ruizGarcia2011(x, R, [t1, t2, t3] = theta(R)) {
  return 1 + (t1 * (R - 1)) / x ** 2 + (x > 0.08 ? (t2 / x) * exp(t3 * log(x - 0.08) ** 2) : 0);
}

const bump = (x, R, t5) => exp(t5 * log(x + 0.5 + 0.02 * R) ** 2) / x;

/** Eq. 2.5. */
export const iervolino2012 = (x, R, t = theta(R)) => ruizGarcia2011(x, R, t) + t[3] * bump(x, R, t[4]);

/** Table 2.5: s1 and s2, from R = 2. */
// prettier-ignore
const SCATTER = [[0.017, 0.0635], [0.0278, 0.0837], [0.0306, 0.0657], [0.0294, 0.0516], [0.0262, 0.0516], [0.0232, 0.0485], [0.0208, 0.04]];

/** Eq. 2.7. */
function scatter(x, R) {
  const [s1, s2] = SCATTER[R - 2];
  return 0.1 + (s1 * (R - 1)) / x ** 2 + s2 * bump(x, R, theta(R)[4]);
}

/** Esfahanian & Aghakouchak (2015), Table 6, from R = 2, with the sign of θ4 corrected at R = 4 and 5. */
const ESFAHANIAN = [
  [56.906, -94.409, 52.397, -11.439, 2.0175, -0.6166, 4.5088, -13.159, 19.09, -13.515, 4.5492],
  [31.056, -50.151, 23.072, -3.7251, 1.7586, -2.0747, 14.017, -37.378, 49.282, -31.88, 8.8348],
  [56.038, -74.323, 25.042, -1.1121, 1.4801, -3.0002, 20.252, -53.608, 69.609, -44.089, 11.624],
  [65.453, -84.355, 26.468, -0.0929, 1.3118, -2.9062, 19.666, -52.28, 68.293, -43.582, 11.581],
  [61.594, -76.594, 20.604, 1.9105, 1.0482, -3.011, 20.26, -53.562, 69.622, -44.274, 11.726],
];

/** C_N of eq. 7, for a whole R and x up to 2. */
export function esfahanian2015(x, R) {
  const row = ESFAHANIAN[R - 2];
  return (x <= 0.6 ? row.slice(0, 5) : row.slice(5)).reduce((total, term) => total * x + term);
}

const yazgan = (R, a, b) => ((R ** a - 1) / b + 1) / R;

/** Yazgan (2003), eqs 3.23a, 3.23b and 3.26. In the last, T stands for T/Tv. */
const YAZGAN = {
  pulse: (T, R) => yazgan(R, 1 / (1 - 0.67 * exp(-0.83 * T)), 1 / (1 + 0.15 / T - 1.4 * exp(-1.3 * T))),
  'no-pulse': (T, R) =>
    yazgan(R, 1 / (1 - 0.7 * exp(-1.1 * T ** 0.9)), 1 / (1 + 0.009 / T ** 2 - 0.55 * exp(-0.8 * T))),
  normalised: (T, R) =>
    yazgan(R, 1 + (1.5 - 2.5 * T ** 3) * exp(-2.4 * T), exp((1.4 - 0.055 / T) * exp(-3.8 * T))),
};

const ROWS = [2, 3, 4, 5, 6, 7, 8];

export const answers = () => ({
  'predictRatios, fema-440': { 'C_R at 0.3 s and R = 4': fema440(0.3, 4, 90) },
  'predictRatios, fema-356': { 'C_R at 0.3 s and R = 4': fema356(0.3, 4, 0.5) },
  'predictRatios, fema-356-uncapped': { 'C_R at 0.3 s and R = 4': fema356Uncapped(0.3, 4, 0.5) },
  ...keyed(Object.entries(YAZGAN), ([id, ratio]) => [
    `predictRatios, yazgan-2003-${id}`,
    { 'C_R at 0.5 s and R = 4': ratio(0.5, 4) },
  ]),
  'predictRatios, ruiz-garcia-2011': { 'C_R at 1 s and R = 4': ruizGarcia2011(1, 4) },
  'predictRatios, iervolino-2012': {
    'σ of C_R at T/Tp = 0.4, summed over R = 2 to 8': sum(ROWS, (R) => scatter(0.4, R)),
  },
  'predictRatios, esfahanian-2015': keyed(ROWS.slice(0, 5), (R) => [
    `C_N at T/Tp = 0.3 plus that at 1, for R = ${R}`,
    esfahanian2015(0.3, R) + esfahanian2015(1, R),
  ]),
  'coefficientMethod, iervolino-2012': keyed(ROWS, (R) => [
    `Mean C_R at R = ${R}`,
    sum([1, 0.5, 0.25], (x) => iervolino2012(x, R)) / 3,
  ]),
});
