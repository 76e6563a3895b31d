// Eurocode 8's spectra, the coefficient method and N2. A curve is [roof displacement, base shear] points from the origin.
import { G, integral, interpolate, keyed, root, sum } from './numerics.js';
import { esfahanian2015, fema356, fema440 } from './ratios.js';

const { max, PI, sqrt } = Math;

export const spectralDisplacement = (sa, T) => sa * G * (T / (2 * PI)) ** 2;

/** S, TB, TC and TD, by type and ground. */
// prettier-ignore
const EC8 = {
  1: { A: [1, 0.15, 0.4, 2], B: [1.2, 0.15, 0.5, 2], C: [1.15, 0.2, 0.6, 2], D: [1.35, 0.2, 0.8, 2], E: [1.4, 0.15, 0.5, 2] },
  2: { A: [1, 0.05, 0.25, 1.2], B: [1.35, 0.05, 0.25, 1.2], C: [1.5, 0.1, 0.25, 1.2], D: [1.8, 0.1, 0.3, 1.2], E: [1.6, 0.05, 0.25, 1.2] },
};

/** Sa in g, for an ag of 0.35 g. */
function ec8([S, TB, TC, TD], T, percent = 5) {
  const plateau = 2.5 * max(0.55, sqrt(10 / (5 + percent)));
  if (T <= TB) return 0.35 * S * (1 + (T / TB) * (plateau - 1));
  return 0.35 * S * plateau * (T <= TC ? 1 : T <= TD ? TC / T : (TC * TD) / T ** 2);
}

const area = (curve, end) =>
  integral((d) => interpolate(curve, d), [...curve.map(([d]) => d).filter((d) => d < end), end]);

/** Two lines of the same area as a rising curve: the secant at 0.6 Vy, then on to the curve at `end`. */
export function idealise(curve, end) {
  const yieldPoint = (shear) =>
    interpolate(
      curve.map(([d, v]) => [v, d]),
      0.6 * shear,
    ) / 0.6;
  const last = interpolate(curve, end);
  const shear = root(
    (vy) => vy * end + last * (end - yieldPoint(vy)) - 2 * area(curve, end),
    0.7 * last,
    0.8 * last,
  );
  return { shear, stiffness: shear / yieldPoint(shear) };
}

// prettier-ignore
const CURVE = [[0, 0], [0.01, 400e3], [0.03, 800e3], [0.06, 1000e3], [0.15, 1100e3], [0.25, 1150e3]];

/** That building has a period of 0.35 s, a weight of 3 MN, a C0 of 1.3 and a Cm of 0.9. It stands on ground B. */
function coefficientTarget(ratio) {
  const demand = (roof) => {
    const { shear, stiffness } = idealise(CURVE, roof);
    const Te = 0.35 * sqrt(400e3 / 0.01 / stiffness);
    const sa = ec8(EC8[1].B, Te);
    return 1.3 * ratio(Te, (0.9 * sa * 3e6) / shear) * spectralDisplacement(sa, Te);
  };
  return root((roof) => demand(roof) - roof, 0.05, 0.055);
}

/** C1·C2, which FEMA 440 and ASCE 41 share for a degrading building with Te from 0.2 to 0.7 s. */
const degrading = (Te, R) => fema440(Te, R, 90) * (1 + ((R - 1) / Te) ** 2 / 800);

/** Annex B, on ground D, with floors of 100 t and a mechanism at 0.15 m. */
function n2Target() {
  const shape = [0.4, 0.75, 1];
  const mass = 1e5 * sum(shape);
  const gamma = sum(shape) / sum(shape, (phi) => phi * phi);
  const force = interpolate(CURVE, 0.15) / gamma;
  const dy = 2 * (0.15 / gamma - area(CURVE, 0.15) / gamma ** 2 / force);
  const T = 2 * PI * sqrt((mass * dy) / force);
  const [sa, TC] = [ec8(EC8[1].D, T), EC8[1].D[2]];
  const qu = (sa * G * mass) / force;
  return gamma * spectralDisplacement(sa, T) * max(1, (1 + ((qu - 1) * TC) / T) / qu);
}

/** An elastoplastic building of 0.5 s at R = 4 is its own idealisation. */
const elastoplasticTarget = (a) => 1.3 * fema440(0.5, 4, a) * spectralDisplacement(0.6, 0.5);

export const answers = () => ({
  'designSpectrum, ec8': {
    ...keyed([1, 2], (type) => [
      `Sa summed over five grounds and four periods, type ${type}, g`,
      sum(Object.values(EC8[type]), (ground) => sum([0.03, 0.22, 1, 3], (T) => ec8(ground, T))),
    ]),
    'Sa at 1 s and 10 % damping, g': ec8(EC8[1].C, 1, 10),
  },
  'staticTarget, fema-356-procedure': { 'Target, m': coefficientTarget((Te, R) => fema356(Te, R, 0.5)) },
  'staticTarget, fema-440-procedure': { 'Target, m': coefficientTarget(degrading) },
  'staticTarget, asce-41-procedure': { 'Target, m': coefficientTarget(degrading) },
  'staticTarget, n2-procedure': { 'Target, m': n2Target() },
  'staticTarget, esfahanian-2015-procedure': { 'Target, m': esfahanian2015(1, 4) * elastoplasticTarget(90) },
  'coefficientMethod, fema-440': {
    'Target at a Vs30 of 800, m': elastoplasticTarget(130),
    'Target at a Vs30 of 400, m': elastoplasticTarget(90),
    'Target at a Vs30 of 200, m': elastoplasticTarget(60),
  },
});
