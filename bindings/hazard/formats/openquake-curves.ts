// OpenQuake's hazard-curve CSV: a comment of settings, a header of levels, then probabilities for each site.
import * as z from 'zod';
import { quoted } from '../../common/format.js';
import { LIMITS } from '../../common/limits.js';
import { rule, validate } from '../../common/validate.js';
import { assumption, type Warning } from '../../common/warnings.js';
import { exp, log } from '../../kernel/math.js';
import { withDecimalPoint } from '../../table/cells.js';
import { inputFault } from '../../table/faults.js';
import { isContent, splitLines } from '../../table/lines.js';
import { readRows } from '../../table/rows.js';
import type { IntensityMeasure } from '../ground-motion.js';
import { groundMeasureSchema, hazardPeriodSchema, levelSchema } from '../options.js';
import { isGeographic, norm, sitePlane, sitePosition } from '../geometry/plane.js';
import { siteSchema, type Site } from '../site.js';
import { fileUnitsPerOurs, imtName, type RawCurve } from './imt.js';

// Series where the plain forms would lose their digits.
const probabilityToCount = (p: number): number => (p < 1e-5 ? p + (p * p) / 2 : -log(1 - p));
const countToProbability = (count: number): number =>
  count < 1e-5 ? count - (count * count) / 2 : 1 - exp(-count);

/** A spreadsheet may put the comment in quotes, and a line that names its separator before it. */
export const isOpenQuake = (text: string): boolean => /^(sep=.\n)?"?#.*investigation_time/.test(text);

const setting = (comment: string, key: string): string | undefined =>
  new RegExp(`\\b${key}=['"]*([^'",;\\t]+)`).exec(comment)?.[1].trim();

/** Engines 2.9 to 3.4 name the statistic in the first word alone, and older ones name a branch by its path. */
function curveKind(comment: string): string {
  const firstWord = /^"?#\s*([\w.-]+)\s*"?[,;\t]/.exec(comment)?.[1];
  const quantile = /\bquantile_value=['"]*([\d.]+)/.exec(comment)?.[1];
  const older = quantile
    ? `quantile-${quantile}`
    : /tree_path=\W*(?!None)\w/.test(comment)
      ? 'one branch'
      : 'mean';
  return setting(comment, 'kind') ?? firstWord ?? older;
}

/** The measure and level of each column of probabilities: `poe-0.1`, or in the oldest files `SA(0.2)-0.1`. */
function levelColumns(
  names: readonly string[],
  imt: string | undefined,
): { column: number; imt: string; level: number }[] {
  return names
    .flatMap((name, column) => {
      const [, prefix, level] = /^([a-z]+|sa\([\d.]+\))-(.*)$/.exec(name) ?? [];
      if (prefix === 'poe' && !imt) throw inputFault('expected an investigation_time above 0 and an imt', 0);
      return prefix
        ? [{ column, imt: prefix === 'poe' ? String(imt) : prefix.toUpperCase(), level: Number(level) }]
        : [];
    })
    .sort((a, b) => a.level - b.level);
}

/** The curves of the file's one site, or of that nearest to `site`. */
export function readOpenQuake(text: string, site: Site | undefined, warnings: Warning[]): RawCurve[] {
  const lines = splitLines(text);
  const top = lines.findIndex((line) => line.includes('#'));
  const [years, kind] = [Number(setting(lines[top], 'investigation_time')), curveKind(lines[top])];
  if (!(years > 0)) throw inputFault('expected an investigation_time above 0 and an imt', 0);
  if (kind !== 'mean')
    warnings.push(
      assumption(
        'curve-not-mean',
        `its curve is ${quoted(kind)}, and is used as the mean hazard.`,
        'critical',
      ),
    );
  const [heading = 1, ...sites] = [...lines.keys()].filter((line) => line > top && isContent(lines[line]));
  const table = readRows(lines, [heading, ...sites]);
  const names = table.headings.cells.map((name) => name.toLowerCase());
  const columns = levelColumns(names, setting(lines[top], 'imt'));
  const wanted = [names.indexOf('lon'), names.indexOf('lat'), ...columns.map(({ column }) => column)];
  if (wanted.includes(-1) || columns.length === 0)
    throw inputFault(`expected lon, lat and poe- columns, found ${quoted(table.headings.text)}`, heading);
  const rows = table.rows.map((row) => {
    const { cells } = row;
    const [lon, lat, ...probabilities] = wanted.map((column) =>
      cells[column] ? Number(withDecimalPoint(cells[column])) : NaN,
    );
    if (
      cells.length !== names.length ||
      !Number.isFinite(lon + lat) ||
      !probabilities.every((p) => p >= 0 && p <= 1)
    )
      throw inputFault(
        `expected a place and ${columns.length} probabilities from 0 to 1, found ${quoted(row.text)}`,
        row.line,
      );
    return { lon, lat, probabilities };
  });
  if (rows.length === 0) throw inputFault('expected a site, found none', 2);
  const plane = site && isGeographic(site) && sitePlane(site);
  if (rows.length > 1 && !plane)
    throw inputFault(`it has ${rows.length} sites, so choosing one needs a site with lon and lat`);
  const away = ({ lon, lat }: (typeof rows)[number]): number => (plane ? norm(plane([lon, lat])) : 0);
  const { lon, lat, probabilities } = rows.reduce((best, row) => (away(row) < away(best) ? row : best));
  return [...new Set(columns.map(({ imt }) => imt))].map((imt) => {
    // A probability of 1 has no finite rate, so the curve starts after it.
    const kept = probabilities.flatMap((p, i) => (p < 1 && columns[i].imt === imt ? [i] : []));
    return {
      imt,
      levels: kept.map((i) => columns[i].level),
      rates: kept.map((i) => probabilityToCount(probabilities[i]) / years),
      lon,
      lat,
    };
  });
}

/** The options of {@link openQuakeCsv}. */
export interface OpenQuakeCsvOptions {
  site: Site;
  /** A period in s, `pga`, `pgv` or `arias`. */
  measure: IntensityMeasure;
  /** g, or m/s for PGV and Arias intensity. */
  levels: readonly number[];
  /** Of exceedance, per year. */
  rates: readonly number[];
  /** The years to which the probabilities refer. Default 1. */
  investigationTime?: number;
}

const optionsSchema = z
  .strictObject({
    site: siteSchema,
    measure: z.union([hazardPeriodSchema, groundMeasureSchema]),
    levels: z.array(levelSchema).min(1).max(LIMITS.levels),
    rates: z.array(z.number().min(0)).max(LIMITS.levels),
    investigationTime: z.number().min(0.001).max(1e6).default(1),
  })
  .check(
    rule(({ levels, rates }) =>
      rates.length === levels.length
        ? undefined
        : [['rates'], `expected ${levels.length} rates, found ${rates.length}`],
    ),
  );

/**
 * One hazard curve as the text of an OpenQuake CSV file. Levels are in g or m/s, and rates per year.
 *
 * @category Core
 * @example
 * ```js
 * import { openQuakeCsv } from 'nearfault';
 *
 * const site = { lon: 13.4, lat: 42.3, vs30: 400 };
 * console.log(openQuakeCsv({ site, measure: 1, levels: [0.1, 0.5], rates: [0.004, 0.0005] }).text);
 * ```
 */
export function openQuakeCsv(options: OpenQuakeCsvOptions): { text: string; warnings: Warning[] } {
  const { site, measure, levels, rates, investigationTime: years } = validate(optionsSchema, options);
  const points = [...new Map(levels.map((level, i) => [level * fileUnitsPerOurs(measure), rates[i]]))].sort(
    (a, b) => a[0] - b[0],
  );
  const levelText = (level: number): string => (level < 1e-3 ? level.toFixed(13) : level.toFixed(7));
  const time = Number.isInteger(years) ? years.toFixed(1) : years;
  const place = [...(isGeographic(site) ? sitePosition(site) : [0, 0]), 0].map((value) => value.toFixed(5));
  const probabilities = points.map(([, rate]) =>
    countToProbability(rate * years)
      .toExponential(6)
      .toUpperCase()
      .replace(/E([+-])(\d)$/, 'E$10$2'),
  );
  const lines = [
    `#${','.repeat(points.length + 2)}"generated_by='nearfault ${PACKAGE_VERSION}', kind='mean', investigation_time=${time}, imt='${imtName(measure)}'"`,
    ['lon', 'lat', 'depth', ...points.map(([level]) => `poe-${levelText(level)}`)].join(),
    [...place, ...probabilities].join(),
  ];
  const unplaced = assumption(
    'site-without-place',
    'The site has no longitude and latitude, so the OpenQuake file puts it at 0, 0.',
  );
  return { text: `${lines.join('\n')}\n`, warnings: isGeographic(site) ? [] : [unplaced] };
}
