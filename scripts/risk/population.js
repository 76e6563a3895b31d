// Counts the collapses under a population of unscaled synthetic motions, and compares the count with what fits to about
// 50 motions of other earthquakes predict from the population's spectra. So few motions scatter, so there are several draws of each.
// Usage: node scripts/risk/population.js [PAIRS]
import { assess, oscillatorResponses, responseSpectrum, syntheticMotion } from 'nearfault';
import { exampleStudy, OSCILLATORS, syntheticRecords } from './support.js';

/** @typedef {import('nearfault').HazardConsistentRisk & { magnitude: number, predicted: number }} Fit */

/** Abramowitz & Stegun 26.2.17. @param {number} z @returns {number} */
function normalCdf(z) {
  if (z < 0) return 1 - normalCdf(-z);
  const t = 1 / (1 + 0.2316419 * z);
  const series = [1.330274429, -1.821255978, 1.781477937, -0.356563782, 0.31938153].reduce(
    (a, b) => a * t + b,
  );
  return 1 - (t * series * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI);
}

/** Weak enough for the population to collapse them often. */
const structures = OSCILLATORS.map(({ name, oscillator }) => ({
  name,
  oscillator: { ...oscillator, yieldSa: 0.7 * (oscillator.yieldSa ?? NaN) },
}));
const study = { ...exampleStudy('study.yaml'), collapse: { modelDispersion: 0 }, structures };
const MAGNITUDES = [6, 7.4];
const DRAWS = 5;
/** For each structure, a fit to each draw of each magnitude, with the collapses that it has predicted so far. */
const tallies = structures.map(() => ({ counted: 0, fits: /** @type {Fit[]} */ ([]) }));
for (let draw = 0; draw < DRAWS * MAGNITUDES.length; draw++) {
  const magnitude = MAGNITUDES[draw % MAGNITUDES.length];
  const records = syntheticRecords({ magnitude, distance: 15, count: 34, seed: 201 + draw });
  for (const [i, { name, collapse }] of (await assess({ study, records })).structures.entries()) {
    if (!collapse?.hazardConsistent) throw new Error(`${name} has no fit.`);
    tallies[i].fits.push({ ...collapse.hazardConsistent, magnitude, predicted: 0 });
  }
}

const oscillators = structures.map(({ oscillator }) => oscillator);
const pairs = Number(process.argv[2] ?? 1500);
for (let index = 0; index < pairs; index++) {
  const scenario = { magnitude: 6.8, distance: 6, vs30: 400, pulseLike: index % 2 === 0, seed: 300, index };
  for (const record of syntheticMotion(scenario).pair) {
    for (const [i, { status }] of oscillatorResponses({ record, oscillators }).entries()) {
      tallies[i].counted += Number(status === 'collapsed');
      const { psa } = responseSpectrum({ record, periods: tallies[i].fits[0].periods });
      for (const fit of tallies[i].fits) {
        const { median, dispersion } = fit.fragility;
        const lnIntensity = fit.weights.reduce((total, weight, k) => total + weight * Math.log(psa[k]), 0);
        fit.predicted += normalCdf((lnIntensity - Math.log(median)) / dispersion);
      }
    }
  }
}
for (const [i, { counted, fits }] of tallies.entries()) {
  const errors = MAGNITUDES.map((magnitude) => {
    const own = fits.filter((fit) => fit.magnitude === magnitude);
    return `${own.map(({ predicted }) => (100 * (predicted / counted - 1)).toFixed(0)).join(', ')} % from M ${magnitude}`;
  });
  console.log(`${structures[i].name}: ${counted} of ${2 * pairs} collapse. Errors: ${errors.join('; ')}`);
}
