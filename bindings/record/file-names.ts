// Records as files: their names and their contents.
import type { AccelerationUnit } from '../common/units.js';
import type { Accelerogram } from './record.js';
import { writeRecord } from './write.js';

export const EXTENSIONS = { at2: '.AT2', csv: '.csv', opensees: '.txt' };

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
  while (new TextEncoder().encode(letters.join('')).length > STEM_BYTES) letters.pop();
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
