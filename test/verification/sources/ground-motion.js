// Each ground-motion model over its whole table; rupture sizes; the correlation between periods.
import { MODELS } from './ground-motion-models.js';
import { keyed, sum } from './numerics.js';

// prettier-ignore
const EARTHQUAKES = [
  { M: 4.8, rake: 0, dip: 80, rjb: 10, rrup: 12, rx: -10, ry0: 0, ztor: 6, width: 3, depth: 8, V: 200, z1: 0.5, z2p5: 0.6 },
  { M: 5.8, rake: -90, dip: 55, rjb: 8, rrup: 11, rx: 12, ry0: 0, ztor: 3, width: 8, depth: 9, V: 800, z1: 0.05, z2p5: 1.5, measured: true },
  { M: 6.8, rake: 90, dip: 45, rjb: 2, rrup: 7, rx: 6, ry0: 2, ztor: 1, width: 16, depth: 11, V: 450, z1: 0.9, z2p5: 5 },
  { M: 7.6, rake: 90, dip: 60, rjb: 150, rrup: 151, rx: -150, ry0: 0, ztor: 0, width: 18, depth: 12, V: 270, z1: 0.3, z2p5: 2, measured: true },
  { M: 7.3, rake: 0, dip: 90, rjb: 3, rrup: 3, rx: 3, ry0: 0, ztor: 0, width: 15, depth: 10, V: 1000, z1: 0.02, z2p5: 0.4 },
];

function tableSum([model, measures, [low, high] = []]) {
  const periods = Array.from({ length: low ? 400 : 0 }, (_, i) => low * (high / low) ** ((i + 0.5) / 400));
  return sum([...measures, ...periods], (measure) =>
    sum(EARTHQUAKES, (quake) => {
      const [lnMedian, sigma] = model(measure, quake);
      // The models give PGV in cm/s, and nearfault in m/s.
      return lnMedian - (measure === 'pgv' ? Math.log(100) : 0) + sigma;
    }),
  );
}

/** Wells & Coppersmith (1994), Table 2A: a, b and σ of the subsurface length, then a and b of the width. */
const SIZES = [
  ['strike-slip', -2.57, 0.62, 0.15, -0.76, 0.27],
  ['reverse', -2.42, 0.58, 0.16, -1.61, 0.41],
  ['normal', -1.88, 0.5, 0.17, -1.14, 0.35],
];

/** Baker & Jayaram (2008), for periods a ≤ b. */
function correlation(a, b) {
  const c1 = 1 - Math.sin(0.366 * Math.log(b / Math.max(a, 0.109)));
  const c2 = 1 - (0.105 * (1 - 1 / (1 + Math.exp(100 * b - 5))) * (b - a)) / (b - 0.0099);
  const c4 = c1 + 0.5 * (Math.sqrt(c1) - c1) * (1 + Math.cos((Math.PI * a) / 0.109));
  if (b <= 0.109) return c2;
  if (a > 0.109) return c1;
  return b < 0.2 ? Math.min(c2, c4) : c4;
}

export const answers = () => ({
  ...keyed(Object.entries(MODELS), ([id, model]) => [
    `groundMotion, ${id}`,
    { 'Sum of ln median + σ over the table': tableSum(model) },
  ]),
  'scenarioSpectra, wells-coppersmith-1994': keyed(SIZES, ([kind, a, b, sigma, aWidth, bWidth]) => [
    `log10 length + σ + log10 width, ${kind}`,
    a + 7 * b + sigma + aWidth + 7 * bWidth,
  ]),
  'conditionalSpectrum, baker-jayaram-2008': keyed([0.02, 0.15, 0.19, 1], (period) => [
    `Correlation of 0.05 s with ${period} s`,
    correlation(Math.min(0.05, period), Math.max(0.05, period)),
  ]),
});
