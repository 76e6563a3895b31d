// Files that arrive with records but cannot be read as one. Each is named, with what to do about it.
import { NearfaultError } from '../../common/errors.js';
import { quoted } from '../../common/format.js';
import type { RecordFile } from './format.js';
import { find, firstLines, lineAt } from './header.js';

/** What the first bytes of a binary file look like, read as Latin-1. */
const SIGNATURES: readonly [start: RegExp, message: string][] = [
  [
    /^\d{6}V 0/,
    'this is a full or dataless SEED volume. Download the record as miniSEED, with its StationXML',
  ],
  [/^\x89HDF/, 'this is an HDF5 or ASDF file. Download the record as ASCII'],
  [/^%PDF/, 'this is a PDF document, not a record'],
  [
    /^(?:Rar!|7z\xbc\xaf|BZh\d1AY|\xfd7zXZ|\W\x8b)/,
    'this is an archive of a kind that is not read, as zip, tar and gzip are. Unpack it first',
  ],
];

/** The refusal of a binary file that we know but do not read. */
export function foreignBinary({ bytes }: RecordFile): NearfaultError | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  const message = SIGNATURES.find(([pattern]) => pattern.test(start))?.[1];
  return message === undefined ? undefined : new NearfaultError('unknown-format', message);
}

/** The refusal of a text file that has enough numbers to pass for columns. */
export function foreignText({ lines }: RecordFile): NearfaultError | undefined {
  if (find(firstLines(lines, 3), /PEER Ground Motion Database.*Report/i))
    return new NearfaultError(
      'unknown-format',
      'this is the report of a PEER search, not a record. Use the .AT2 files that came with it',
    );
  if (find(firstLines(lines, 22), /-12345\s+-12345\s+-12345/))
    return new NearfaultError(
      'unknown-format',
      'this is SAC in its alphanumeric form. Save it as binary SAC',
    );
  if (find(firstLines(lines, 1), /^\s*(<[?!a-z]|\{\s*("|$)|\[\s*[{[]?\s*$)/i))
    return new NearfaultError('unknown-format', 'this is XML, HTML or JSON, not a record');
  return undefined;
}

export function unknownFormat({ lines }: RecordFile, known: readonly string[]): NearfaultError {
  const head = firstLines(lines, 200);
  const first = lineAt(lines, head.start);
  if (first.trim() === '') return new NearfaultError('unknown-format', 'the file is empty');
  // A line that starts like a row of numbers is the likeliest to show what went wrong.
  const line = find(head, /^\s*["(]?[-+]?\.?\d/)?.line ?? head.start;
  const found = find(head, /[\0\ufffd]/)
    ? 'binary data'
    : `no rows of plain numbers; line ${line + 1} is ${quoted(lineAt(lines, line).trim())}`;
  return new NearfaultError(
    'unknown-format',
    `expected a record, found ${found}. The formats read are ${known.join(', ')}`,
  );
}
