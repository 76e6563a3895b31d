// How far the example's rates move with the seed of its synthetic suite, and how often an interval holds the pooled rate.
// Usage: node scripts/risk/seeds.js [SEEDS]
import { assess } from 'nearfault';
import { exampleStudy, OSCILLATORS } from './support.js';

const example = exampleStudy('study.yaml');
const structures = [
  ...example.structures,
  ...OSCILLATORS.slice(-1).map((structure) => ({ ...structure, collapse: {} })),
];
const runs = [];
for (let seed = 1; seed <= Number(process.argv[2] ?? 10); seed++) {
  const assessment = await assess({ study: { ...example, structures, records: { synthetic: { seed } } } });
  runs.push(
    assessment.structures.map(({ collapse }) => (collapse ? [collapse, ...collapse.limitStates] : [])),
  );
}

let [held, all] = [0, 0];
for (const [i, { name }] of structures.entries()) {
  for (const [j, state] of runs[0][i].entries()) {
    for (const kind of /** @type {const} */ (['nearSource', 'ordinary'])) {
      const risks = runs.flatMap((run) => run[i][j].hazardConsistent?.[kind] ?? []);
      const pooled = Math.exp(
        risks.reduce((total, { annualRate }) => total + Math.log(annualRate), 0) / risks.length,
      );
      const changes = risks.map(({ annualRate }) => 100 * (annualRate / pooled - 1));
      const holding = risks.filter(({ interval: [low, high] }) => low <= pooled && pooled <= high).length;
      [held, all] = [held + holding, all + risks.length];
      console.log(
        `${name}, ${'name' in state ? state.name : 'collapse'}, ${kind}: ${pooled.toExponential(2)} a year, from ${Math.min(...changes).toFixed(1)} to +${Math.max(...changes).toFixed(1)} %; ${holding} of ${risks.length} intervals hold it`,
      );
    }
  }
}
console.log(`In all, ${held} of ${all} intervals hold their pooled rate.`);
