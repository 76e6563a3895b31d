// The chance of collapse of Kamaris et al.'s (2015) four steel frames at their six sites, beside their Table 3.
// Usage: node examples/kamaris.js [RECORDS...]    Files or folders, with and without pulses. Without any, synthetic motions.
import { fileURLToPath } from 'node:url';
import { assess, NearfaultError, nearSourceRisk } from 'nearfault';
import { loadStudy } from 'nearfault/node';

/** The fault runs from x = 0 to 42 km. The sites lie abreast of its middle and of its end. */
const SITES = [
  ...[5, 10, 15].map((distance) => ({ name: `midfault ${distance}`, x: 21, y: distance })),
  ...[5, 10, 15].map((distance) => ({ name: `end ${distance}`, x: 42, y: distance })),
];

/** Per cent in 50 years, in the order of SITES. */
const PUBLISHED = {
  'CP3D MRF': [7.36, 3.3, 1.83, 7.55, 3.42, 1.92],
  'HP20D MRF': [3.49, 1.4, 0.73, 3.59, 1.46, 0.77],
  'CP3D SC-MRF': [4.98, 2.14, 1.16, 5.21, 2.28, 1.25],
  'HP20D SC-MRF': [2.4, 0.93, 0.47, 2.52, 0.99, 0.51],
};

/** A frame's fragilities do not depend on the site, so one IDA serves all six. */
function chancesOf({ faults, site, conventions, hazard }, { period, ordinary, pulseFragility }) {
  const { groundMotionModel, pulseModel } = hazard;
  const setting = { faults, conventions, groundMotionModel, pulseModel };
  return SITES.map(({ x, y }) => {
    const fragilities = { period, fragility: ordinary.fragility, pulseFragility };
    const { nearSource } = nearSourceRisk({ ...setting, site: { x, y, vs30: site.vs30 }, ...fragilities });
    return 100 * nearSource.probabilityIn50Years;
  });
}

function printTable(title, ours, published) {
  const line = (label, cells) =>
    console.log(label.padEnd(14) + cells.map((cell) => cell.padStart(15)).join(''));
  console.log(`\n${title}; those of Kamaris et al. in brackets`);
  line(
    'Site (km)',
    SITES.map(({ name }) => name),
  );
  for (const [name, values] of Object.entries(ours))
    line(
      name,
      values.map((value, i) => `${value.toFixed(2)} (${published[name][i].toFixed(2)})`),
    );
}

function overConventional({ 'CP3D MRF': base, ...others }) {
  return Object.fromEntries(
    Object.entries(others).map(([name, values]) => [name, values.map((value, i) => value / base[i])]),
  );
}

async function main(files) {
  const file = fileURLToPath(new URL('kamaris.yaml', import.meta.url));
  let shown;
  const onProgress = ({ stage }) => stage !== shown && console.error((shown = stage));
  const { study, structures, records } = await assess({
    ...loadStudy({ file, records: files.length > 0 ? files : undefined }),
    onProgress,
  });
  if (structures.some(({ collapse }) => !collapse?.nearSource))
    throw new NearfaultError('invalid-input', 'expected at least 3 records with a pulse and 3 without');
  const chances = Object.fromEntries(
    structures.map(({ name, collapse }) => [name, chancesOf(study, collapse)]),
  );
  printTable('Chance of collapse in 50 years (%)', chances, PUBLISHED);
  printTable('Over that of CP3D MRF', overConventional(chances), overConventional(PUBLISHED));

  const runs = structures.flatMap(({ collapse }) => collapse.records.flatMap(({ curve }) => curve));
  const failed = runs.filter(({ status }) => status === 'not-converged').length;
  const pulses = records.filter(({ isPulse }) => isPulse).length;
  console.log(`
${records.length} ${files.length > 0 ? 'recorded' : 'synthetic'} motions, ${pulses} with a pulse. ${failed} of ${runs.length} runs did not converge.

Kamaris et al. adjust their fragilities for spectral shape, with numbers that they do not give; this does not. They leave
out the masses, the gravity loads and the site. docs/validation.md measures what these do.`);
}

main(process.argv.slice(2)).catch((error) => {
  if (!(error instanceof NearfaultError)) throw error;
  console.error(`error: ${error.message}`);
  process.exitCode = 2;
});
