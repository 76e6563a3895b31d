import { NearfaultError, within } from '../../common/errors.js';
import { quoted } from '../../common/format.js';
import { tidyText } from '../../common/text.js';
import { validate } from '../../common/validate.js';
import { assumption, warningsAt, type Warning } from '../../common/warnings.js';
import { officialCurveSchema, type OfficialCurve } from '../official.js';
import { siteSchema, type Site } from '../site.js';
import { fileSchema, decodeFile, type FileContent } from './file.js';
import { fileUnitsPerOurs, measureOfImt, type RawCurve } from './imt.js';
import { isOpenQuake, readOpenQuake } from './openquake-curves.js';
import { readUsgs } from './usgs-curves.js';

/** The options of {@link readHazardCurves}. */
export interface ReadHazardCurvesOptions extends FileContent {
  /** Of a file with several sites, the nearest to this one is read. */
  site?: Site;
}

const optionsSchema = fileSchema.extend({ site: siteSchema.optional() });

function rawCurves(text: string, site: Site | undefined, warnings: Warning[]): RawCurve[] {
  if (isOpenQuake(text)) return readOpenQuake(text, site, warnings);
  if (text.startsWith('{')) return readUsgs(text, warnings);
  throw new NearfaultError(
    'unknown-format',
    `expected an OpenQuake hazard-curve CSV or USGS JSON, found ${quoted(text)}`,
  );
}

/**
 * The curves of an OpenQuake CSV or USGS JSON file as annual rates, ready for `officialCurves`. PGV is in m/s.
 * Accelerations are in g.
 *
 * @remarks
 * Of an OpenQuake file the row nearest the site is taken, and of a USGS file the total, with its faults' part as
 * `faultRates`. A quantile or a single branch draws a critical warning.
 *
 * In use, curves are linear in the logarithms, and each return period's level is interpolated in ln T. Below the first
 * level the first rate holds, and beyond the last the slope goes on, which overstates a concave curve. Both draw a
 * warning, as do periods over a factor of 2 apart, a place over 10 km away and another Vs30.
 *
 * @category Core
 * @example
 * ```js
 * import { openQuakeCsv, readHazardCurves } from 'nearfault';
 *
 * const site = { lon: 13.4, lat: 42.3, vs30: 400 };
 * const { text } = openQuakeCsv({ site, measure: 1, levels: [0.1, 0.5], rates: [0.004, 0.0005] });
 * console.log(readHazardCurves({ data: text }).curves);
 * ```
 */
export function readHazardCurves(options: ReadHazardCurvesOptions): {
  curves: OfficialCurve[];
  warnings: Warning[];
} {
  const { site, ...file } = validate(optionsSchema, options);
  const text = tidyText(decodeFile(file)).trimStart();
  const warnings: Warning[] = [];
  const curves = within(file.name, () => {
    const raw = rawCurves(text, site, warnings);
    const known = raw.flatMap(({ imt, levels, ...rest }) => {
      const measure = measureOfImt(imt);
      const curve = { measure, levels: levels.map((level) => level / fileUnitsPerOurs(measure)), ...rest };
      if (measure) return [within(imt, () => validate(officialCurveSchema, curve))];
      warnings.push(
        assumption(
          'unsupported-measure',
          `its curve of ${quoted(imt)} is left out, as that measure is not supported.`,
        ),
      );
      return [];
    });
    if (known.length > 0) return known;
    throw new NearfaultError(
      'unsupported',
      `expected a curve of Sa, PGA, PGV or Arias intensity, found ${raw.map(({ imt }) => imt).join(', ') || 'none'}`,
    );
  });
  return { curves, warnings: warningsAt(file.name, warnings) };
}
