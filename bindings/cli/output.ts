import { FORMAT_VERSION } from '../common/version.js';
import { mergeWarnings, warningSeverity, type Warning } from '../common/warnings.js';
import { printable } from '../report/html.js';
import { jsonValue } from '../report/json.js';
import { textTable, type Table } from '../report/tables/table.js';
import type { FlagValues } from './definitions/flag.js';
import type { outputForm } from './definitions/options.js';
import { Spool } from './files/spool.js';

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
}

/** A line for the user on stderr, clear of the progress bar. */
export function note(message: string): void {
  process.stderr.write(`${process.stderr.isTTY ? '\r\x1b[K' : ''}${printable(message)}\n`);
}

function* jsonPieces(document: object): Generator<string> {
  let separator = '{';
  for (const [key, value] of Object.entries(document)) {
    if (value === undefined) continue;
    yield `${separator}\n  ${JSON.stringify(key)}: `;
    separator = ',';
    if (!(value instanceof Spool)) yield jsonValue(value, '  ', key);
    else {
      let count = 0;
      for (const item of value) yield `${count++ ? ',' : '['}\n    ${jsonValue(item, '    ', key)}`;
      yield count > 0 ? '\n  ]' : '[]';
    }
  }
  yield '\n}\n';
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

/** Output up to this many characters is written whole or not at all; more goes out in pieces of this size. */
const PIECE = 500_000;

const LABELS = { critical: 'critical warning', caution: 'warning', note: 'note' };

export async function print(flags: OutputFlags, output: Output): Promise<void> {
  const warnings = mergeWarnings(output.warnings);
  for (const item of warnings) {
    const label = item.code === 'record-failed' ? 'error' : LABELS[warningSeverity(item)];
    note(`${label}: ${item.message}${item.count > 1 ? ` (${item.count} times)` : ''}`);
  }
  if (warnings.some(({ code }) => code === 'record-failed')) process.exitCode = 1;
  let text = '';
  for (const piece of await formatOutput(flags, output, warnings)) {
    if ((text += piece).length < PIECE) continue;
    await new Promise((resolve) => process.stdout.write(text, resolve));
    text = '';
  }
  process.stdout.write(text);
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
