import { FORMAT_VERSION } from '../common/version.js';
import { mergeWarnings, type Warning } from '../common/warnings.js';
import { printable } from '../report/html.js';
import { inBlocks, jsonPieces } from '../report/json.js';
import { textTable, type Table } from '../report/tables/table.js';
import { warningLines } from '../report/warnings.js';
import type { FlagValues } from './definitions/flag.js';
import type { outputForm } from './definitions/options.js';
import { takeWriteFailures } from './files/outputs.js';
import { writeError, writeOut } from './streams.js';

export type OutputFlags = FlagValues<typeof outputForm>;

/** A command's result in each of its forms. Only the one asked for is built. */
export interface Output {
  /** A spool among its values is written as a list. */
  json: object;
  /** One table, or the pages of a long one. */
  table: () => Table | Iterable<Table>;
  /** For people; the table by default. */
  text?: () => string;
  warnings: readonly Warning[];
  /** Where the routine notes can be read, if many of them need not be printed. */
  notesAre?: string;
}

/** A line for the user on stderr, clear of the progress bar. */
export function note(message: string): void {
  writeError(`${process.stderr.isTTY ? '\r\x1b[K' : ''}${printable(message)}\n`);
}

function* tablePieces(
  tables: Table | Iterable<Table>,
  draw: (table: Table, first: boolean) => string,
): Generator<string> {
  let count = 0;
  for (const table of 'rows' in tables ? [tables] : tables) yield draw(table, count++ === 0);
}

async function formatOutput(
  flags: OutputFlags,
  output: Output,
  warnings: Warning[],
): Promise<Iterable<string>> {
  if (flags.json) return jsonPieces({ version: FORMAT_VERSION, ...output.json, warnings });
  if (!flags.csv)
    return output.text
      ? [output.text()]
      : tablePieces(output.table(), (table, first) => (first ? '' : '\n') + textTable(table));
  const { csvTable } = await import('../report/csv.js');
  return tablePieces(output.table(), csvTable);
}

/** Prints the result, and then fails if a file beside it could not be written. */
export async function print(flags: OutputFlags, output: Output): Promise<void> {
  const warnings = mergeWarnings(output.warnings);
  for (const line of warningLines(warnings, output.notesAre)) note(line);
  if (warnings.some(({ code }) => code === 'record-failed')) process.exitCode = 1;
  for (const block of inBlocks(await formatOutput(flags, output, warnings)))
    if (!(await writeOut(block))) break;
  const failures = takeWriteFailures();
  if (failures.length > 0) throw new AggregateError(failures);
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
