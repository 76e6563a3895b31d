// What record files do not say of themselves: magnitude, mechanism, and perhaps a published pulse.
import * as z from 'zod';
import { NearfaultError, within } from '../common/errors.js';
import { quoted } from '../common/format.js';
import { LIMITS } from '../common/limits.js';
import { decodeText, tidyText } from '../common/text.js';
import { rule, validate } from '../common/validate.js';
import { vs30Schema } from '../hazard/site.js';
import { MISSING } from '../table/cells.js';
import { isContent, splitLines } from '../table/lines.js';
import { readRows } from '../table/rows.js';
import { parseNumber } from '../table/numbers.js';
import { contentSchema } from '../record/reading/read.js';
import { azimuthSchema } from '../record/rotate.js';
import { faultingSchema, pulsePeriodSchema, type Faulting } from '../demand/ratio-model.js';

export const metadataKeys = {
  pulseDuration: pulsePeriodSchema.optional(),
  magnitude: z.number().min(3).max(10).optional(),
  mechanism: faultingSchema.optional(),
  vs30: vs30Schema.optional(),
};

export const entrySchema = z
  .strictObject({
    file: z.string().min(1),
    partner: z.string().min(1).optional(),
    azimuth: azimuthSchema.optional(),
    pulsePeriod: pulsePeriodSchema.optional(),
    ...metadataKeys,
  })
  .check(
    rule(({ partner, azimuth, pulsePeriod }) =>
      partner !== undefined && pulsePeriod !== undefined && azimuth === undefined
        ? 'expected the azimuth of the pulse, since two components are named, found none'
        : undefined,
    ),
  );

/**
 * One record: its `file`, `magnitude`, `mechanism`, `vs30` in m/s and `pulseDuration` Tv in s. With a `pulsePeriod` in
 * s it is taken as pulse-like without being classified: as recorded, or turned with its `partner` to `azimuth`.
 */
export type RecordListing = z.output<typeof entrySchema>;

/** Matched against a heading in lower case, with only its letters and digits kept. */
const HEADINGS: Record<keyof RecordListing, RegExp> = {
  file: /^(file1?|filename|record)$/,
  partner: /^(file2|partner)$/,
  azimuth: /^azimuth(deg)?$/,
  pulsePeriod: /^(tp|pulseperiod)s?$/,
  pulseDuration: /^(tv|pulseduration)s?$/,
  magnitude: /^(magnitude|mw?)$/,
  mechanism: /^(mechanism|faulttype)$/,
  vs30: /^vs30(ms)?$/,
};

/** Undefined for words that name no mechanism. */
export function parseFaulting(words: string): Faulting | undefined {
  if (/obli|^os$/i.test(words)) return 'oblique';
  if (/strike|^ss$/i.test(words)) return 'strike-slip';
  return /reverse|thrust|normal|dip|^ds$/i.test(words) ? 'dip-slip' : undefined;
}

function parseCell(key: string, cell: string, separator: string): string | number {
  if (key === 'file' || key === 'partner') return cell;
  if (key === 'mechanism') return parseFaulting(cell) ?? cell;
  const value = parseNumber(separator === ',' ? cell : cell.replace(',', '.'));
  return Number.isNaN(value) ? cell : value;
}

/** The options of {@link readRecordList}. */
export interface ReadRecordListOptions {
  /** The file's name, for messages. */
  name?: string;
  data: string | Uint8Array;
}

const optionsSchema = z.strictObject({ name: z.string().default('file'), data: contentSchema });

/**
 * Reads a table of records' metadata. It needs a column `file`; it may have `magnitude`, `mechanism`, `vs30`, `tp`,
 * `tv`, `file_2` and `azimuth`. Other columns are ignored.
 *
 * @category Research
 * @example
 * ```js
 * import { readRecordList } from 'nearfault';
 * const { listings } = readRecordList({ name: 'list.csv', data: 'file,magnitude,mechanism\na.AT2,6.7,reverse\n' });
 * console.log(listings[0].mechanism);
 * ```
 */
export function readRecordList(options: ReadRecordListOptions): { listings: RecordListing[] } {
  const { name, data } = validate(optionsSchema, options);
  const lines = splitLines(tidyText(decodeText(data)));
  const content = [...lines.keys()].filter((line) => isContent(lines[line]));
  if (content.length > LIMITS.records)
    throw new NearfaultError('limit-exceeded', `${name}: expected at most ${LIMITS.records} rows`);
  const { headings: top, rows, separator } = readRows(lines, content);
  const headings = top.cells.map((cell) => cell.toLowerCase().replace(/[^a-z\d]/g, ''));
  const columns = Object.entries(HEADINGS)
    .map(([key, pattern]) => ({ key, index: headings.findIndex((heading) => pattern.test(heading)) }))
    .filter(({ index }) => index >= 0);
  if (columns[0]?.key !== 'file' || columns.length < 2) {
    throw new NearfaultError(
      'invalid-input',
      `${name}: expected the headings file and at least one of magnitude, mechanism, vs30, tp and tv, found ${quoted(top.text)}`,
    );
  }
  const listings = rows.map(({ line, cells }) =>
    within(`${name}: line ${line + 1}`, () => {
      if (cells.slice(headings.length).some(Boolean))
        throw new NearfaultError('invalid-input', `expected ${headings.length} cells, found ${cells.length}`);
      const filled = columns.filter(({ index }) => cells[index] && !MISSING.test(cells[index]));
      // A single component is used as recorded, and its direction may be a label such as L.
      const paired = filled.some(({ key }) => key === 'partner');
      const given = filled.filter(({ key }) => paired || key !== 'azimuth');
      return validate(
        entrySchema,
        Object.fromEntries(given.map(({ key, index }) => [key, parseCell(key, cells[index], separator)])),
      );
    }),
  );
  return { listings };
}
