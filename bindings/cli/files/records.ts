import { existsSync, statSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { NearfaultError } from '../../common/errors.js';
import { warning, type Warning } from '../../common/warnings.js';
import { EXTENSIONS, fileNames, recordContents, type SavedRecord } from '../../record/file-names.js';
import type { Accelerogram } from '../../record/record.js';
import { tabulate, type Table } from '../../report/tables/table.js';
import type { FlagValues } from '../definitions/flag.js';
import type { recordOutput } from '../definitions/options.js';
import { saveOutputs } from './outputs.js';

export type SaveFlags = FlagValues<typeof recordOutput>;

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
