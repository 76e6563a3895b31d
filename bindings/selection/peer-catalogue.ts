// The report that the PEER NGA-West2 database delivers with a search: _SearchResults.csv.
import * as z from 'zod';
import { NearfaultError, within } from '../common/errors.js';
import { quoted } from '../common/format.js';
import { checkFileSize, LIMITS } from '../common/limits.js';
import { decodeText } from '../common/text.js';
import { rule, validate } from '../common/validate.js';
import { contentSchema } from '../record/reading/read.js';
import { withDecimalPoint } from '../table/cells.js';
import { inputFault } from '../table/faults.js';
import { splitLines } from '../table/lines.js';
import { parseNumber } from '../table/numbers.js';
import { readRows, type Row, type TextTable } from '../table/rows.js';

const entrySchema = z.object({
  /** PEER's record sequence number. */
  rsn: z.number(),
  event: z.string(),
  station: z.string(),
  magnitude: z.number().nullable(),
  mechanism: z.string(),
  /** km. */
  rjb: z.number().nullable(),
  /** km. */
  rrup: z.number().nullable(),
  /** m/s. */
  vs30: z.number().nullable(),
  /** s; null where PEER lists no pulse. */
  pulsePeriod: z.number().positive().nullable(),
  /** Hz. */
  lowestFrequency: z.number().nullable(),
  /** The horizontal components: the name of each file, and its 5 %-damped spectrum as recorded, in g. */
  components: z
    .array(z.object({ file: z.string(), psa: z.array(z.number().positive()) }))
    .min(1)
    .max(2),
});

export const catalogueSchema = z
  .object({
    periods: z.array(z.number().positive()).min(2).max(LIMITS.periods),
    entries: z.array(entrySchema).max(LIMITS.records),
  })
  .check(
    rule(({ periods, entries }) => {
      if (periods.some((period, i) => i > 0 && period <= periods[i - 1])) return 'expected rising periods';
      const short = entries.find(({ components }) =>
        components.some(({ psa }) => psa.length !== periods.length),
      );
      return short && `expected ${periods.length} spectral values for RSN ${short.rsn}`;
    }),
  );

/** One recording of a catalogue. Distances are in km, `vs30` in m/s, `pulsePeriod` in s, `lowestFrequency` in Hz and `psa` in g. */
export type CatalogueEntry = z.output<typeof entrySchema>;

/** The metadata and spectra of a library of records, at common `periods` in s. */
export interface Catalogue {
  /** s. */
  periods: number[];
  entries: CatalogueEntry[];
}

/** The options of {@link readPeerCatalogue}. */
export interface ReadPeerCatalogueOptions {
  /** The file's name, for messages. */
  name?: string;
  data: string | Uint8Array;
}

const withDecimalPoints = (row: Row): Row => ({
  ...row,
  cells: row.cells.map(withDecimalPoint),
});

/** The table under a title. */
function findSection(lines: readonly string[], title: string): TextTable {
  const start = lines.findIndex(
    (text) => text.includes('--') && text.toLowerCase().includes(title.toLowerCase()),
  );
  if (start < 0)
    throw new NearfaultError(
      'unknown-format',
      `expected a PEER search report with the section "${title}", found none`,
    );
  const line = lines.findIndex((text, i) => i > start && /\w/.test(text));
  if (line < 0) throw inputFault('expected a table after this title, found the end of the file', start);
  const chosen = [line];
  for (let i = line + 1; i < lines.length && /^\W*\d/.test(lines[i]); i++) chosen.push(i);
  const { headings, rows, separator } = readRows(lines, chosen);
  const width = ({ cells }: Row): number => cells.findLastIndex(Boolean) + 1;
  const shifted = rows.find((row) => width(row) > width(headings));
  if (shifted)
    throw inputFault(
      `expected ${width(headings)} cells as in the headings, found ${width(shifted)}. Put quotes around a name that holds a comma`,
      shifted.line,
    );
  return { headings: withDecimalPoints(headings), rows: rows.map(withDecimalPoints), separator };
}

function parseCatalogue(lines: readonly string[]): Catalogue {
  const metadata = findSection(lines, 'Metadata of Selected Records');
  const spectra = findSection(lines, 'Unscaled Horizontal');
  const findColumn = ({ headings }: TextTable, heading: string): number => {
    const column = headings.cells.findIndex((text) => text.toLowerCase().startsWith(heading.toLowerCase()));
    if (column < 0) throw inputFault(`expected a column "${heading}", found none`, headings.line);
    return column;
  };
  const positives = (column: number): number[] =>
    spectra.rows.map(({ line, cells }) => {
      const value = parseNumber(cells[column] ?? '');
      if (value > 0) return value;
      throw inputFault(
        `expected a number above 0 under "${spectra.headings.cells[column]}", found ${quoted(cells[column] ?? '')}`,
        line,
      );
    });

  const entries = metadata.rows.map(({ line, cells }): CatalogueEntry => {
    const text = (heading: string): string => cells[findColumn(metadata, heading)] ?? '';
    // PEER marks what is unknown with - or -999.
    const known = (heading: string): number | null => {
      const value = parseNumber(text(heading));
      if (Number.isNaN(value) && !/^-*$/.test(text(heading)))
        throw inputFault(`expected a number under "${heading}", found ${quoted(text(heading))}`, line);
      return value >= 0 ? value : null;
    };
    const rsn = known('Record Sequence Number') ?? 0;
    const components = [1, 2]
      .filter((part) => /\w/.test(text(`Horizontal-${part} Acc`)))
      .map((part) => ({
        file: text(`Horizontal-${part} Acc`).replace(/^.*[/\\]/, ''),
        psa: positives(findColumn(spectra, `RSN-${rsn} Horizontal-${part}`)),
      }));
    return {
      rsn,
      event: `${text('Earthquake Name').replaceAll('_', ',')} ${text('Year')}`,
      station: text('Station Name').replaceAll('_', ','),
      magnitude: known('Magnitude'),
      mechanism: text('Mechanism'),
      rjb: known('Rjb'),
      rrup: known('Rrup'),
      vs30: known('Vs30'),
      pulsePeriod: known('Tp-Pulse Period') || null,
      lowestFrequency: known('Lowest Useable Frequency'),
      components,
    };
  });
  return validate(catalogueSchema, { periods: positives(0), entries });
}

/**
 * Reads PEER's `_SearchResults.csv`, so that records can be selected before they are downloaded. Periods are in s,
 * spectra in g, distances in km and Vs30 in m/s.
 *
 * @category Core
 * @example
 * ```js
 * import { readPeerCatalogue } from 'nearfault';
 *
 * const data = `-- Summary of Metadata of Selected Records --
 * Record Sequence Number,Earthquake Name,Year,Station Name,Magnitude,Mechanism,Rjb,Rrup,Vs30,\
 * Tp-Pulse Period,Lowest Useable Frequency,Horizontal-1 Acc,Horizontal-2 Acc
 * 1,Example,2000,Hill,6.5,strike slip,8,9,450,-,0.1,A000.AT2,A090.AT2
 *
 * -- Unscaled Horizontal & Vertical Spectra --
 * Period (sec),RSN-1 Horizontal-1 pSa (g),RSN-1 Horizontal-2 pSa (g)
 * 0.5,0.61,0.55
 * 1,0.32,0.28`;
 * const { periods, entries } = readPeerCatalogue({ name: '_SearchResults.csv', data });
 * console.log(periods, entries[0].components);
 * ```
 */
export function readPeerCatalogue(options: ReadPeerCatalogueOptions): Catalogue {
  const { name, data } = validate(
    z.strictObject({ name: z.string().min(1).default('file'), data: contentSchema }),
    options,
  );
  return within(name, () => {
    checkFileSize(data.length);
    return parseCatalogue(splitLines(decodeText(data)));
  });
}
