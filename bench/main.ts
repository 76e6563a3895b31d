// Usage: npm run bench -- [kernels] [PATTERN...]. Times whole jobs, or with `kernels` each kernel against its budget and its rivals.
import { cpus } from 'node:os';
import { compilerVersion } from './compiler.js';
import { whyAbsent } from './files.js';
import { JOBS } from './jobs/index.js';
import { SCALING } from './jobs/scaling.js';
import { benchMotion } from './motion.js';
import { measureYardstick } from './yardstick.js';

interface Section<Result> {
  rows: readonly { name: string; needs?: string[]; measure(): Result | Promise<Result> }[];
  /** `yardstick` is Y in ns. */
  table(results: readonly Result[], yardstick: number): string;
}

const words = process.argv.slice(2);
const isKernels = words[0] === 'kernels';
const sections: Section<unknown>[] = isKernels
  ? [(await import('./kernels/index.js')).KERNELS]
  : [JOBS, SCALING];
const names = sections.flatMap(({ rows }) => rows.map(({ name }) => name));

function refuse(problem: string): never {
  const others = isKernels ? '' : '\nFor the rows of single kernels, put `kernels` first.';
  console.error(`${problem} The rows are:\n${names.map((name) => `  ${name}`).join('\n')}${others}`);
  process.exit(2);
}

function parsePattern(text: string): RegExp {
  try {
    return new RegExp(text, 'i');
  } catch {
    return refuse(`"${text}" is not a regular expression.`);
  }
}

const pattern = parsePattern(words.slice(Number(isKernels)).join('|'));
if (!names.some((name) => pattern.test(name))) refuse(`No row matches ${pattern}.`);

const record = benchMotion(1);
const before = measureYardstick(record);
const skipped: string[] = [];
const results = sections.map((): unknown[] => []);
for (const [i, { rows }] of sections.entries()) {
  for (const { name, needs, measure } of rows.filter((row) => pattern.test(row.name))) {
    const reason = whyAbsent(needs);
    if (reason) skipped.push(`Skipped, because ${reason}: ${name}`);
    else {
      console.error(name);
      results[i].push(await measure());
    }
  }
}
const yardstick = Math.min(before, measureYardstick(record));

const machine = `${cpus()[0]?.model ?? process.arch} with Node ${process.versions.node} and ${compilerVersion()}`;
const tables = sections.flatMap(({ table }, i) =>
  results[i].length > 0 ? table(results[i], yardstick) : [],
);
console.log([`Measured on ${machine}. Y = ${yardstick.toFixed(2)} ns.`, ...tables, ...skipped].join('\n\n'));
