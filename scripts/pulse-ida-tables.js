// Makes the pulse-like R-μ-T/Tp tables from a folder of records in g: as JSON for `predict-ida --tables`, or, where
// --out ends in .ts, as the module that is shipped. See docs/validation.md.
import { writeFileSync } from 'node:fs';
import { pulseIdaTables } from 'nearfault';
import { seal } from './seal.js';
import { printWarnings, suiteFromArguments } from './suite-arguments.js';

const { motions, suite, out } = suiteFromArguments();
console.error(`Running IDA under ${motions.length} motions.`);
const { tables, warnings } = pulseIdaTables({ motions, suite });
printWarnings(warnings);

const { hardening, softening, ...axes } = tables;
const lines = [
  ...Object.entries(axes).map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`),
  ...Object.entries({ hardening, softening }).map(
    ([key, rows]) => `  "${key}": [\n${rows.map((row) => `    [${row}]`).join(',\n')}\n  ]`,
  ),
];
const json = `{\n${lines.join(',\n')}\n}`;
const source = `// Written by scripts/pulse-ida-tables.js. These are this project's analyses, not published values.
${seal(tables)}
import type { PulseIdaTables } from './tables.js';

// prettier-ignore
export const SHIPPED_TABLES: PulseIdaTables = ${json};`;
writeFileSync(out, `${out.endsWith('.ts') ? source : json}\n`);
