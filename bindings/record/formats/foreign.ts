// Files that arrive with records but cannot be read as one. Each is named, with what to do about it.
import { NearfaultError } from '../../common/errors.js';
import { quoted } from '../../common/format.js';
import type { RecordFile } from './format.js';
import { find, firstLines, lineAt } from './header.js';

export const WORKBOOK = 'this is a spreadsheet or document, not text. Save the sheet as CSV';

/** What the first bytes of a binary file look like, read as Latin-1. */
const SIGNATURES: readonly [
  test: (start: string) => boolean,
  code: 'not-acceleration' | 'unknown-format',
  message: string,
][] = [
  [
    (start) =>
      (/^[\d \0]{6}[DRQMV][ \0]/.test(start) && (start.includes('\0') || /^\d{6}V 0/.test(start))) ||
      start.startsWith('MS\x03'),
    'not-acceleration',
    "this is a miniSEED file, which holds a recorder's counts and not the response that turns them into acceleration. Remove the response with its StationXML (ObsPy does this) and save as SAC or text, or download the agency's processed record",
  ],
  [(start) => start.startsWith('\xd0\xcf\x11\xe0'), 'unknown-format', WORKBOOK],
  [
    (start) => start.startsWith('\x89HDF'),
    'unknown-format',
    'this is an HDF5 or ASDF file. Download the record as ASCII',
  ],
  [(start) => start.startsWith('%PDF'), 'unknown-format', 'this is a PDF document, not a record'],
  [
    (start) =>
      ['\x1f\x8b', 'Rar!', '7z\xbc\xaf'].some((magic) => start.startsWith(magic)) ||
      start.startsWith('ustar', 257),
    'unknown-format',
    'this is a gzip, tar, rar or 7z archive, and only zip is read. Unpack it first',
  ],
];

/** The refusal of a binary file that we know but do not read. */
export function foreignBinary({ bytes }: RecordFile): NearfaultError | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 264));
  const [, code, message] = SIGNATURES.find(([test]) => test(start)) ?? [];
  return code && new NearfaultError(code, message as string);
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
