// What is known of a library's recordings beyond their samples: from PEER's search report, or a plain table.
import * as z from 'zod';
import { within } from '../common/errors.js';
import { quoted } from '../common/format.js';
import { checkFileSize, LIMITS } from '../common/limits.js';
import { quantity } from '../common/quantity.js';
import { decodeText, tidyText } from '../common/text.js';
import { validate } from '../common/validate.js';
import { contentSchema } from '../record/reading/read.js';
import { MISSING } from '../table/cells.js';
import { inputFault } from '../table/faults.js';
import { isBlank, splitLines } from '../table/lines.js';
import { parseNumber } from '../table/numbers.js';
import { readRows } from '../table/rows.js';
import { readPeerCatalogue, type Catalogue, type ReadPeerCatalogueOptions } from './peer-catalogue.js';

const rowSchema = z.strictObject({
  file: z.string().min(1).describe("Either component's file. Its folder and extension are ignored."),
  rsn: z.number().min(0).optional().describe("PEER's record sequence number."),
  event: z.string().optional(),
  station: z.string().optional(),
  mechanism: z.string().optional(),
  magnitude: z.number().min(0).max(10).optional(),
  rrup: quantity('km').min(0).max(2000).optional().describe('km.'),
  rjb: quantity('km').min(0).max(2000).optional().describe('km.'),
  vs30: quantity('m/s').min(10).max(5000).optional().describe('m/s.'),
  strike: quantity('deg')
    .min(-360)
    .max(360)
    .optional()
    .describe("Of the recording's own fault, in degrees from north."),
  lowestFrequency: z.number().min(0).optional().describe('The lowest that is usable, Hz.'),
});

export const metadataSchema = z.array(rowSchema).max(2 * LIMITS.records);

/** What is known of one recording. Distances are in km, `vs30` in m/s, `strike` in degrees and `lowestFrequency` in Hz. */
export type RecordMetadata = z.output<typeof rowSchema>;

export const catalogueMetadata = (catalogue?: Catalogue): RecordMetadata[] =>
  (catalogue?.entries ?? []).flatMap(({ components, pulsePeriod, ...known }) =>
    components.map(({ file }) => ({
      file,
      ...Object.fromEntries(Object.entries(known).filter(([, value]) => value !== null)),
    })),
  );

/** Each key's headings, in lower case and with only their letters and digits. A unit other than ours does not fit. */
const HEADINGS: Record<keyof RecordMetadata, RegExp> = {
  file: /^(file|filename|record|name)$/,
  rsn: /^(rsn|recordsequencenumber)$/,
  event: /^(event|earthquake)(name|id)?$/,
  station: /^station(name)?$/,
  mechanism: /^mechanism$/,
  magnitude: /^((earthquake)?magnitude(mw)?|mag|mw|m)$/,
  rrup: /^(rrup|distance|clstd)(km)?$/,
  rjb: /^rjb(km)?$/,
  vs30: /^vs30(ms|msec|mps)?$/,
  strike: /^strike(deg|degrees)?$/,
  lowestFrequency: /^lowest(use?able)?frequency(hz)?$/,
};
const TEXT_KEYS = ['file', 'event', 'station', 'mechanism'];

/** Lines that may stand above the headings. */
const MOST_TITLES = 10;

const bareHeading = (cell: string): string => cell.toLowerCase().replace(/[^a-z\d]/g, '');

function parseTable(lines: readonly string[]): RecordMetadata[] {
  const chosen = lines.flatMap((text, i) => (isBlank(text) || /^\s*(#|"?sep=.\s*$)/.test(text) ? [] : [i]));
  const top = chosen
    .slice(0, MOST_TITLES)
    .findIndex((line) =>
      readRows(lines, [line]).headings.cells.some((cell) => HEADINGS.file.test(bareHeading(cell))),
    );
  const { headings, rows, separator } = readRows(lines, chosen.slice(Math.max(0, top)));
  const plain = headings.cells.map(bareHeading);
  const columns = Object.entries(HEADINGS)
    .map(([key, pattern]) => ({ key, column: plain.findIndex((heading) => pattern.test(heading)) }))
    .filter(({ column }) => column >= 0);
  if (columns[0]?.key !== 'file' || columns.length < 2)
    throw inputFault(
      `expected PEER's search report, or a column "file" and some of ${Object.keys(HEADINGS).slice(1).join(', ')}; found ${quoted(headings.text)}`,
      headings.line,
    );
  return rows
    .filter(({ cells }) => cells.some((cell) => cell !== ''))
    .map(({ line, cells, text }) => {
      if (/(^|[,;\t])\s*"[^"]*$/.test(text) && text.split('"').length % 2 === 0)
        throw inputFault('expected a closing quote on this line; a cell may not hold a line break', line);
      // A stray separator would move every later value under another heading.
      if (cells.slice(plain.length).some((cell) => cell !== ''))
        throw inputFault(
          `expected ${plain.length} cells, found ${cells.length}. Put quotes around a name that holds a separator`,
          line,
        );
      const known = columns.flatMap(({ key, column }): [string, string | number][] => {
        const cell = cells[column] ?? '';
        if (cell === '' || MISSING.test(cell) || /^-999([.,]0*)?$/.test(cell)) return [];
        if (TEXT_KEYS.includes(key)) return [[key, cell]];
        const value = parseNumber(separator === ',' ? cell : cell.replace(',', '.'));
        if (Number.isNaN(value))
          throw inputFault(
            `expected a number under ${quoted(headings.cells[column])}, found ${quoted(cell)}`,
            line,
          );
        return [[key, value]];
      });
      return within(`line ${line + 1}`, () => validate(rowSchema, Object.fromEntries(known)));
    });
}

export const isPeerReport = (data: string | Uint8Array): boolean =>
  decodeText(data).includes('Metadata of Selected Records');

/**
 * Reads the metadata of a library from PEER's `_SearchResults.csv`, or from a table with a column `file` and any of
 * `event`, `station`, `magnitude`, `rrup` and `rjb` in km, `vs30` in m/s, and `strike` in degrees.
 *
 * @category Core
 * @example
 * ```js
 * import { readRecordMetadata } from 'nearfault';
 *
 * console.log(readRecordMetadata({ data: 'file,event,magnitude,rrup (km),strike\nA000.AT2,Example,6.9,4.5,128' }));
 * ```
 */
export function readRecordMetadata(options: ReadPeerCatalogueOptions): RecordMetadata[] {
  const { name, data } = validate(
    z.strictObject({ name: z.string().min(1).default('file'), data: contentSchema }),
    options,
  );
  within(name, () => checkFileSize(data.length));
  if (isPeerReport(data)) return catalogueMetadata(readPeerCatalogue({ name, data }));
  return within(name, () => parseTable(splitLines(tidyText(decodeText(data)))));
}
