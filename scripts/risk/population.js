// Counts the collapses under a population of unscaled synthetic motions, and compares the count with what fits to about
// 50 motions of other earthquakes predict from the population's spectra.
// Usage: node scripts/risk/population.js [PAIRS]
import { assess, oscillatorResponses, responseSpectrum, syntheticMotion } from 'nearfault';
import { exampleStudy, OSCILLATORS, syntheticRecords } from './support.js';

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
const fits = [];
for (const [i, magnitude] of MAGNITUDES.entries()) {
  const records = syntheticRecords({ magnitude, distance: 15, count: 34, seed: 201 + i });
  fits.push((await assess({ study, records })).structures.map(({ collapse }) => collapse));
}

const tallies = structures.map(() => ({
  counted: 0,
  predicted: MAGNITUDES.map(() => 0),
  bySa: MAGNITUDES.map(() => 0),
}));
const oscillators = structures.map(({ oscillator }) => oscillator);
const pairs = Number(process.argv[2] ?? 600);
for (let index = 0; index < pairs; index++) {
  const scenario = { magnitude: 6.8, distance: 6, vs30: 400, pulseLike: index % 2 === 0, seed: 300, index };
  for (const record of syntheticMotion(scenario).pair) {
    for (const [i, { status }] of oscillatorResponses({ record, oscillators }).entries()) {
      tallies[i].counted += Number(status === 'collapsed');
      for (const [j, fit] of fits.entries()) {
        const { period, hazardConsistent, recordFragility } = fit[i] ?? {};
        if (!hazardConsistent || !recordFragility) throw new Error(`${structures[i].name} has no fit.`);
        const { periods, weights, fragility } = hazardConsistent;
        const { psa } = responseSpectrum({ record, periods });
        const lnIntensity = weights.reduce((total, weight, k) => total + weight * Math.log(psa[k]), 0);
        tallies[i].predicted[j] += normalCdf(
          (lnIntensity - Math.log(fragility.median)) / fragility.dispersion,
        );
        tallies[i].bySa[j] += normalCdf(
          Math.log(psa[periods.indexOf(period)] / recordFragility.median) / recordFragility.dispersion,
        );
      }
    }
  }
}
for (const [i, { counted, predicted, bySa }] of tallies.entries()) {
  /** @param {number[]} counts */
  const errors = (counts) =>
    counts
      .map((count, j) => `${(100 * (count / counted - 1)).toFixed(0)} % from M ${MAGNITUDES[j]}`)
      .join(', ');
  console.log(
    `${structures[i].name}: ${counted} of ${2 * pairs} collapse. Error: ${errors(predicted)}; by Sa alone ${errors(bySa)}`,
  );
}
