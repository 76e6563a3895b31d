import { existsSync, statSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { NearfaultError } from '../../common/errors.js';
import type { AccelerationUnit } from '../../common/units.js';
import { warning, type Warning } from '../../common/warnings.js';
import type { Accelerogram } from '../../record/record.js';
import { writeRecord } from '../../record/write.js';
import { tabulate, type Table } from '../../report/tables/table.js';
import type { FlagValues } from '../definitions/flag.js';
import type { recordOutput } from '../definitions/options.js';
import { saveOutputs } from './outputs.js';

export const EXTENSIONS = { at2: '.AT2', csv: '.csv', opensees: '.txt' };

export type SaveFlags = FlagValues<typeof recordOutput>;

export interface SavedRecord {
  name: string;
  file: string;
  dt: number;
  npts: number;
  unit: AccelerationUnit;
}

/** Windows takes these for devices, whatever follows a dot. */
const DEVICE = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])(?=\.|$)/i;
/** File systems count a name's bytes, and allow 255. The rest is for a number and the extension. */
const [STEM_BYTES, STEM_LETTERS] = [230, 120];

function safeStem(name: string): string {
  const letters = Array.from(
    name
      .normalize('NFC')
      .replace(/\.(at2|csv|txt|asc|dat)\b/gi, '')
      .replace(/[^\p{L}\p{M}\p{N}._-]+/gu, '_')
      .replace(/^[._-]+|[._]+$/g, ''),
  ).slice(0, STEM_LETTERS);
  while (Buffer.byteLength(letters.join('')) > STEM_BYTES) letters.pop();
  return letters.join('').replace(DEVICE, '$1_') || 'record';
}

/** Distinct file names, safe on any system. Extensions that tell components apart, such as .EW and .NS, are kept. */
export function fileNames(records: readonly { name: string }[], extension: string): string[] {
  const taken = new Set<string>();
  return records.map(({ name }) => {
    const stem = safeStem(name);
    let file = stem + extension;
    for (let copy = 2; taken.has(file.toLowerCase()); copy++) file = `${stem}-${copy}${extension}`;
    taken.add(file.toLowerCase());
    return file;
  });
}

/** How to write each record, under these names. */
export const recordContents = (
  records: readonly Accelerogram[],
  names: readonly string[],
  format: keyof typeof EXTENSIONS,
  unit?: AccelerationUnit,
): Record<string, () => string> =>
  Object.fromEntries(records.map((record, i) => [names[i], () => writeRecord({ record, format, unit })]));

/** Writes records to a folder, or one record to a file where `out` has an extension. */
export function saveRecords(
  records: readonly Accelerogram[],
  { out, to, outUnit }: SaveFlags,
  extras: Record<string, string> = {},
): SavedRecord[] {
  const ending = extname(out).toLowerCase();
  const toFile = /^\.[a-z][a-z\d]*$/.test(ending) && !(existsSync(out) && statSync(out).isDirectory());
  if (toFile && records.length + Object.keys(extras).length > 1) {
    throw new NearfaultError(
      'invalid-input',
      `--out: expected a folder for ${records.length} records, found the file name ${out}`,
    );
  }
  const format = to ?? (!toFile || ending === '.at2' ? 'at2' : ending === '.csv' ? 'csv' : 'opensees');
  const [directory, names] = toFile
    ? [dirname(out), [basename(out)]]
    : [out, fileNames(records, EXTENSIONS[format])];
  const files = recordContents(records, names, format, outUnit);
  saveOutputs({ directory, files: { ...files, ...extras }, replace: 'none' });
  return records.map(({ name, dt, acceleration }, i) => ({
    name,
    file: join(directory, names[i]),
    dt,
    npts: acceleration.length,
    unit: outUnit ?? 'g',
  }));
}

export function savedTable(saved: readonly SavedRecord[]): Table {
  return tabulate(saved, {
    file: (row) => row.file,
    'dt (s)': (row) => row.dt,
    samples: (row) => row.npts,
    unit: (row) => row.unit,
  });
}

export function unitWarnings(
  { out, to, outUnit = 'g' }: SaveFlags,
  saved: readonly SavedRecord[],
): Warning[] {
  const isAt2 = to === 'at2' || (!to && /\.at2$/i.test(saved[0]?.file ?? out));
  return isAt2 && outUnit !== 'g'
    ? [warning('suspect-record', `The AT2 header states ${outUnit}, but most other programs assume g.`)]
    : [];
}
