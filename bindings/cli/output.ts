import { FORMAT_VERSION } from '../common/version.js';
import { mergeWarnings, type Warning } from '../common/warnings.js';
import { printable } from '../report/html.js';
import { jsonText } from '../report/json.js';
import { textTable, type Table } from '../report/table.js';

export interface OutputFlags {
  json?: boolean;
  csv?: boolean;
}

/** A command's result in each of its forms. Only the one asked for is built. */
export interface Output {
  json: object;
  table: () => Table;
  /** For people; the table by default. */
  text?: () => string;
  warnings: readonly Warning[];
}

export async function print(flags: OutputFlags, output: Output): Promise<void> {
  const warnings = mergeWarnings(output.warnings);
  for (const { message, count } of warnings)
    process.stderr.write(`warning: ${printable(message)}${count > 1 ? ` (${count} times)` : ''}\n`);
  if (flags.json) process.stdout.write(jsonText({ version: FORMAT_VERSION, ...output.json, warnings }));
  else if (flags.csv) process.stdout.write((await import('../report/csv.js')).csvTable(output.table()));
  else process.stdout.write(output.text?.() ?? textTable(output.table()));
}

/** Splits results into their data and their warnings, which a JSON document lists once at its top. */
export function withoutWarnings<T extends { warnings: Warning[] }>(
  results: readonly T[],
): [Omit<T, 'warnings'>[], Warning[]] {
  const all: Warning[] = [];
  const data = results.map(({ warnings, ...rest }) => {
    all.push(...warnings);
    return rest;
  });
  return [data, all];
}
