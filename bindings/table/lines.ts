// The lines of a text file. Line numbers in code count from 0, and in messages from 1.
import { decodeText, tidyText } from '../common/text.js';
import { MISSING } from './cells.js';

const FULL_WIDTH_OFFSET = 0xfee0;
/** Patterns see no more of a line than this, so that none can be slow. */
const LONGEST_LINE = 300;

export function splitLines(text: string): string[] {
  return text.split(/\r\n?|\n/);
}

/** A file of numbers as tidy text, with the full-width characters of East Asian keyboards made plain. */
export function numericText(data: string | Uint8Array): string {
  return tidyText(decodeText(data)).replace(/[\uff01-\uff5e]/g, (char) =>
    String.fromCharCode(char.charCodeAt(0) - FULL_WIDTH_OFFSET),
  );
}

export function lineAt(lines: readonly string[], line: number): string {
  return (lines[line] ?? '').slice(0, LONGEST_LINE);
}

/** Empty, or only the separators that a spreadsheet writes for an empty row. */
export function isBlank(text: string): boolean {
  return !/[^\s,;|"]/.test(text);
}

function isComment(text: string): boolean {
  return /^\s*"?(?:[#%!]|\/\/)/.test(text) && !MISSING.test(text.trim().split(/[\s,;]/, 1)[0]);
}

export function isContent(text: string): boolean {
  return !isBlank(text) && !isComment(text);
}

/** Headings are often written as a comment. A mark before a separator is a heading itself. */
export function uncommented(text: string): string {
  return text.replace(/^\s*(?:[#%!]+|\/\/)(?![,;\t])/, '');
}
