// Compares the median spectrum of synthetic motions without a pulse with two ground-motion models.
// Usage: node examples/synthetic-spectra.js [MOTIONS_PER_SCENARIO]
import { groundMotion, rotatedSpectrum, syntheticMotion } from 'nearfault';

const count = Number(process.argv[2] ?? 300);
if (!Number.isInteger(count) || count < 1) {
  console.error(`error: expected a whole number of motions, found ${process.argv[2]}`);
  process.exit(2);
}

const periods = [0.1, 0.2, 0.5, 1, 2, 3, 5];
const scenarios = [
  { magnitude: 6, distance: 10, vs30: 400 },
  { magnitude: 6.5, distance: 10, vs30: 760 },
  { magnitude: 7, distance: 5, vs30: 400 },
  { magnitude: 7.5, distance: 20, vs30: 500 },
];

console.log(`Median RotD50 of ${count} motions over the model's median, at ${periods.join(', ')} s`);
for (const scenario of scenarios) {
  const { magnitude, distance, vs30 } = scenario;
  const spectra = Array.from({ length: count }, (_, index) => {
    const { pair } = syntheticMotion({ ...scenario, pulseLike: false, index });
    return rotatedSpectrum({ pair, periods }).rotD50;
  });
  const medians = periods.map((_, j) =>
    Math.exp(spectra.reduce((sum, row) => sum + Math.log(row[j]), 0) / count),
  );
  for (const groundMotionModel of ['boore-atkinson-2008', 'boore-2014']) {
    const { motions } = groundMotion({
      groundMotionModel,
      site: { vs30 },
      rupture: { magnitude, rjb: distance, rake: 0 },
      measures: periods,
    });
    const ratios = motions.map(({ median }, j) => (medians[j] / median).toFixed(2));
    console.log(`M ${magnitude}, ${distance} km, Vs30 ${vs30}, ${groundMotionModel}: ${ratios.join(' ')}`);
  }
}
