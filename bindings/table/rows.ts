// Cells of text under a row of headings: what lists, catalogues and hazard curves are read from.
import { splitCells } from './cells.js';

export interface Row {
  /** From 0. */
  line: number;
  /** As written, for messages. */
  text: string;
  cells: string[];
}

export interface TextTable {
  headings: Row;
  rows: Row[];
  separator: string;
}

/** What a format fixes of its text. */
export interface RowRules {
  /** Default: what parts the headings. */
  separator?: string;
}

/** The table on the `chosen` lines, the first of which holds its headings. */
export function readRows(
  lines: readonly string[],
  chosen: readonly number[],
  rules: RowRules = {},
): TextTable {
  const [first = 0, ...rest] = chosen;
  const top = chosen.length > 0 ? (lines[first] ?? '') : '';
  // A spreadsheet in a decimal-comma locale saves semicolons.
  const separator = rules.separator ?? [';', '\t'].find((mark) => top.includes(mark)) ?? ',';
  const toRow = (line: number, text: string): Row => ({
    line,
    text,
    cells: splitCells(text, separator),
  });
  return { headings: toRow(first, top), rows: rest.map((line) => toRow(line, lines[line])), separator };
}
