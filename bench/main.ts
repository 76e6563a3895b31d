// Usage: npm run bench -- [PATTERN]. Prints the table of docs/validation.md, for the rows whose names match.
import { cpus } from 'node:os';
import { CASES, record, type Case } from './cases.js';
import { COMMAND_CASE } from './command.js';
import { compilerVersion } from './compiler.js';
import { FRAME_CASES } from './frames.js';
import { measureSize, SIZES } from './growth.js';
import { HAZARD_CASES } from './hazard.js';
import { packages, timeRivals } from './rivals/index.js';
import { SCALING } from './scaling.js';
import { markdownTable, type Measurement } from './table.js';
import { bestTime } from './timing.js';
import { measureYardstick } from './yardstick.js';

const ALL_CASES = [...CASES, COMMAND_CASE, ...HAZARD_CASES, ...FRAME_CASES];

function measureCase({ name, unit, units, budget, openSees, run, comparison }: Case): Measurement {
  return {
    name,
    unit,
    units,
    budget,
    openSees,
    time: bestTime(run),
    rivals: comparison && timeRivals(comparison()),
  };
}

const rows = [
  ...ALL_CASES.map((item) => ({ name: item.name, measure: () => measureCase(item) })),
  ...SIZES.map(({ name }) => ({
    name,
    measure: (): Measurement => ({ name, unit: 'step', ...measureSize(name) }),
  })),
];

function refuse(problem: string): never {
  console.error(
    `${problem} The rows are:\n${[...rows, ...SCALING].map(({ name }) => `  ${name}`).join('\n')}`,
  );
  process.exit(2);
}

function parsePattern(text: string): RegExp {
  try {
    return new RegExp(text, 'i');
  } catch {
    return refuse(`"${text}" is not a regular expression.`);
  }
}

const pattern = parsePattern(process.argv.slice(2).join('|'));
const chosen = rows.filter(({ name }) => pattern.test(name));
const wholeRuns = SCALING.filter(({ name }) => pattern.test(name));
if (chosen.length + wholeRuns.length === 0) refuse(`No row matches ${pattern}.`);

const before = measureYardstick(record);
const measurements = chosen.map(({ name, measure }, i) => {
  console.error(`${i + 1}/${chosen.length} ${name}`);
  return measure();
});
const yardstick = Math.min(before, measureYardstick(record));

const tools = [
  `Node ${process.versions.node}`,
  compilerVersion(),
  ...[...packages].map((entry) => entry.join(' ')),
];
console.log(
  `Measured on ${cpus()[0]?.model ?? process.arch}, on one thread, with ${tools.join(', ')}. Y = ${yardstick.toFixed(2)} ns.\n`,
);
if (chosen.length > 0) console.log(`${markdownTable(measurements, yardstick)}\n`);
if (wholeRuns.length > 0)
  console.log('| Whole commands | Measured | Ratio | Aim |\n| --- | ---: | ---: | --- |');
for (const { name, aim, measure } of wholeRuns) console.log(`| ${name} | ${await measure()} | ${aim} |`);
