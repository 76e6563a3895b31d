// How far the rate of collapse at the example's site moves between recorded, synthetic M 6 and synthetic M 7.3 motions.
// Usage: node scripts/risk/three-suites.js RECORDS... [--frame STUDY]
// With --frame it shakes the first structure of that study, such as examples/kamaris.yaml, and takes minutes.
import { parseArgs } from 'node:util';
import { assess } from 'nearfault';
import { loadRecords, loadStudy } from 'nearfault/node';
import { exampleStudy, largestOverSmallest, OSCILLATORS, syntheticRecords } from './support.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { frame: { type: 'string' } },
});
const example = exampleStudy('study.yaml');
const study = {
  ...example,
  hazard: { ...example.hazard, returnPeriods: [2475] },
  collapse: values.frame ? { step: 0.1, tolerance: 0.02 } : {},
  structures: values.frame
    ? loadStudy({ file: values.frame })
        .study.structures.slice(0, 1)
        .map((structure) => ({ ...structure, checks: [] }))
    : [...example.structures, ...OSCILLATORS],
};
const count = values.frame ? 36 : 72;
const suites = [
  () => loadRecords({ files: positionals, unit: 'g' }).records,
  ...[6, 7.3].map(
    (magnitude, i) => () => syntheticRecords({ magnitude, distance: 10, count, seed: 101 + i }),
  ),
];

const results = [];
for (const records of suites) results.push(await assess({ study, records: records() }));
console.log(`Motions: ${results.map(({ records }) => records.length).join(', ')}`);
for (const [i, { name }] of study.structures.entries()) {
  const collapses = results.map(({ structures }) => structures[i].collapse);
  const own = collapses.map((collapse) => collapse?.hazardConsistent?.nearSource.annualRate ?? NaN);
  const ordinary = collapses.map((collapse) => collapse?.hazardConsistent?.ordinary.annualRate ?? NaN);
  const kamaris = collapses.map((collapse) => collapse?.nearSource?.annualRate ?? NaN);
  console.log(
    `${name}: ${own.map((rate) => rate.toExponential(2)).join(', ')} a year. Largest over smallest: near-source ${largestOverSmallest(own)}, ordinary ${largestOverSmallest(ordinary)}, Kamaris' ${largestOverSmallest(kamaris)}`,
  );
}
