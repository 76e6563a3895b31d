import type { AccelerationUnit } from '../../common/units.js';
import { EXTENSIONS, fileNames, recordContents, type SavedRecord } from '../../record/file-names.js';
import type { DesignedSuite } from '../../study/suite/design-suite.js';
import { csvTable } from '../csv.js';
import { jsonText } from '../json.js';
import { fileTable, suiteSpectraTable } from './tables.js';

/** How to write each file of a suite but its report, and what its record files hold. */
export function suiteFiles(
  { records: pairs, seeds, ...document }: DesignedSuite,
  format: keyof typeof EXTENSIONS,
  unit: AccelerationUnit,
): { files: Record<string, () => string>; saved: SavedRecord[] } {
  const records = pairs.flat();
  const names = fileNames(records, EXTENSIONS[format]).map((name) => `records/${name}`);
  const saved = records.map(({ name, dt, acceleration }, i) => ({
    name,
    file: names[i],
    dt,
    npts: acceleration.length,
    unit,
  }));
  const files = {
    ...recordContents(records, names, format, unit),
    'suite.json': () => jsonText({ ...document, records: saved }),
    'suite.csv': () => csvTable(fileTable(document.suite, names, unit)),
    'spectra.csv': () => csvTable(suiteSpectraTable(document.suite)),
  };
  return { files, saved };
}
