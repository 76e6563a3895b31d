// Pulse hazard and risk 6 km from a 40 km fault that breaks whole in an M 7, 0.005 times a year.
import { booreAtkinson2008 } from './ground-motion-models.js';
import { density, integral, keyed, logistic, normal, RADIAN } from './numerics.js';

const { abs, atan2, exp, hypot, log, min, sqrt } = Math;
const [M, R, RATE] = [7, 6, 0.005];

/** [ln median, σ] of Sa without a pulse model. */
export const ordinaryMotion = (T) => booreAtkinson2008(T, { M, rake: 0, rjb: R, V: 400 });

/** Each amplification gives [ln median, σ] with a pulse, from u = ln(T/Tp), and without one. */
const BAKER_2008 = { pulse: ([mean, sigma], u) => [mean + exp(-u * u), sigma], noPulse: (motion) => motion };
const SHAHI_BAKER_2011 = {
  pulse: ([mean, sigma], u) => [
    mean +
      (u <= log(0.88)
        ? 1.131 * exp(-3.11 * (u + 0.127) ** 2) + 0.058
        : 0.924 * exp(-2.11 * (u + 0.127) ** 2) + 0.255),
    sigma * (1 - (u <= log(0.21) ? 0.2 * exp(-0.96 * (u + 1.56) ** 2) : 0.21 * exp(-0.24 * (u + 1.56) ** 2))),
  ],
  // Strike-slip, above M 6.5.
  noPulse: ([mean, sigma], T) => [mean - (T > 1 ? 0.0905 * log(min(T, 2)) * (10 - R) : 0), sigma],
};

/** By the ids of their parts. `period` is a, b and σ of ln Tp = a + b·M. */
const MODELS = {
  'iervolino-cornell-2008, chioccarelli-iervolino-2010, baker-2008': {
    strikeSlip: (s, theta) => logistic(0.859 - 0.111 * R + 0.0187 * s - 0.044 * theta),
    dipSlip: (d, phi) => logistic(0.553 - 0.055 * R - 0.0267 * d - 0.027 * phi),
    period: [-6.19, 1.07, 0.59],
    ...BAKER_2008,
  },
  // Normal to strike, the shares that show are at their ceilings of 0.67 and 0.53.
  'shahi-baker-2011': {
    strikeSlip: (s) => 0.67 / (1 + exp(0.642 + 0.167 * R - 0.075 * s)),
    dipSlip: (d, phi) => 0.53 / (1 + exp(0.128 + 0.055 * R - 0.061 * d + 0.036 * phi)),
    period: [-5.73, 0.99, 0.56],
    ...SHAHI_BAKER_2011,
  },
  'shahi-baker-2014, shahi-baker-2011': {
    strikeSlip: (s, theta) => 1 / (1 + exp(0.457 + 0.126 * R - 0.244 * sqrt(s) + 0.013 * theta)),
    dipSlip: (d, phi) => 1 / (1 + exp(0.304 + 0.072 * R - 0.208 * sqrt(d) + 0.021 * phi)),
    period: [-6.256, 1.084, 0.61],
    ...SHAHI_BAKER_2011,
  },
  'shahi-baker-2014-directivity, shahi-baker-2014, shahi-baker-2011': {
    strikeSlip: (s, theta) => 1 / (1 + exp(0.7897 + 0.1378 * R - 0.3533 * sqrt(s) + 0.02 * theta)),
    dipSlip: (d, phi) => 1 / (1 + exp(1.483 + 0.124 * R - 0.688 * sqrt(d) + 0.022 * phi)),
    period: [-6.256, 1.084, 0.61],
    ...SHAHI_BAKER_2011,
  },
};

/** The site is opposite km 30, and the epicentre anywhere. */
const besideStrikeSlip = ({ strikeSlip }) =>
  integral((x) => strikeSlip(abs(x - 30), atan2(R, abs(x - 30)) / RADIAN), [0, 29, 30, 31, 40], 60) / 40;

/** The fault dips at 45° to a depth of 12 km. The site is as far up dip of its top edge as it is off its plane. */
function onFootwall({ dipSlip }) {
  const [width, off] = [12 * Math.SQRT2, R / Math.SQRT2];
  return integral((d) => dipSlip(d, atan2(off, d + off) / RADIAN), [0, 1, width], 60) / width;
}

/** The annual rate at which Sa at T exceeds a lognormal capacity [median, dispersion]: one without a pulse, one with. */
function rate(model, T, capacity, pulseCapacity = capacity) {
  const exceeds = ([mean, sigma], [median, dispersion]) =>
    normal((mean - log(median)) / hypot(sigma, dispersion));
  const [motion, [a, b, sigma], p] = [ordinaryMotion(T), model.period, besideStrikeSlip(model)];
  const withPulse = integral(
    (u) =>
      (density((log(T) - u - a - b * M) / sigma) / sigma) * exceeds(model.pulse(motion, u), pulseCapacity),
    [-7, log(0.21), log(0.88), 5],
    20,
  );
  return RATE * (p * withPulse + (1 - p) * exceeds(model.noPulse(motion, T), capacity));
}

/** s, at M 6.5. */
const PERIODS = {
  'chioccarelli-iervolino-2010': exp(-6.19 + 1.07 * 6.5),
  // No second source of these two coefficients was at hand: they are nearfault's, so this only holds them still.
  'shahi-baker-2013': exp(-6.207 + 1.075 * 6.5),
  'esfahanian-strike-slip': exp(-4.756 + 0.894 * 6.5),
  'esfahanian-dip-slip': exp(-6.571 + 1.111 * 6.5),
  'esfahanian-oblique-refit': exp(-8.054 + 1.319 * 6.5),
  'somerville-1999': 10 ** (-3 + 0.5 * 6.5),
  'rodriguez-marek-2000-tv': exp(-5.81 + 0.97 * 6.5),
  'rodriguez-marek-2000-tpv': exp(-5.66 + 0.91 * 6.5),
  'alavi-krawinkler-2001': 10 ** (-1.76 + 0.31 * 6.5),
};

export function answers() {
  const [lnMedian, sigma] = ordinaryMotion(1);
  return {
    ...keyed(Object.entries(MODELS), ([ids, model]) => [
      `hazardCurves, ${ids}`,
      {
        'Pulse probability, strike-slip': besideStrikeSlip(model),
        'Pulse probability, reverse': onFootwall(model),
        'Near-source rate of 0.3 g at 2 s, per year': rate(model, 2, [0.3, 0]),
      },
    ]),
    ...keyed(Object.entries(PERIODS), ([id, period]) => [
      `PERIOD_RELATIONS, ${id}`,
      { 'Period at M 6.5, s': period },
    ]),
    scenarioSpectra: { '84th percentile of Sa at 1 s, g': exp(lnMedian + sigma) },
    nearSourceRisk: {
      'Near-source rate, per year': rate(Object.values(MODELS)[0], 1, [0.9, 0.4], [0.6, 0.5]),
    },
  };
}
