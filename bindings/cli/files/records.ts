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
import { saveFiles } from './write.js';

const EXTENSIONS = { at2: '.AT2', csv: '.csv', opensees: '.txt' };

export type SaveFlags = FlagValues<typeof recordOutput>;

export interface SavedRecord {
  name: string;
  file: string;
  dt: number;
  npts: number;
  unit: AccelerationUnit;
}

/** Distinct file names, safe on any system. Extensions that tell components apart, such as .EW and .NS, are kept. */
export function fileNames(records: readonly { name: string }[], extension: string): string[] {
  const taken = new Set<string>();
  return records.map(({ name }) => {
    const stem =
      name
        .replace(/\.(at2|csv|txt|asc|dat)\b/gi, '')
        .replace(/[^\p{L}\p{N}._-]+/gu, '_')
        .replace(/^[._-]+|[._]+$/g, '')
        .slice(0, 120) || 'record';
    let file = stem + extension;
    for (let copy = 2; taken.has(file.toLowerCase()); copy++) file = `${stem}-${copy}${extension}`;
    taken.add(file.toLowerCase());
    return file;
  });
}

/** Writes records to a folder, or one record to a file where `out` has an extension. */
export function saveRecords(
  records: readonly Accelerogram[],
  { out, to, outUnit, force }: SaveFlags,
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
  const existing = [...names, ...Object.keys(extras)].map((name) => join(directory, name)).find(existsSync);
  if (existing && !force)
    throw new NearfaultError(
      'invalid-input',
      `${existing} exists already. Choose another --out, or add --force to replace it.`,
    );
  const files = Object.fromEntries(
    records.map((record, i) => [names[i], writeRecord({ record, format, unit: outUnit })]),
  );
  saveFiles({ directory, files: { ...files, ...extras } });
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
