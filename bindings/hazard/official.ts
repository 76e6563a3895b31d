// Hazard curves from elsewhere, which stand in for the classical hazard. All interpolation is in logarithms.
import * as z from 'zod';
import { NearfaultError, orRefusal } from '../common/errors.js';
import { rounded } from '../common/format.js';
import { LIMITS } from '../common/limits.js';
import { decidingUnits, quantity } from '../common/quantity.js';
import { rule, type Path } from '../common/validate.js';
import { assumption, warning, type Warning } from '../common/warnings.js';
import { exp, log } from '../kernel/math.js';
import { measureName, type IntensityMeasure } from './ground-motion.js';
import { HAZARD_LIMITS } from './limits.js';
import { isGeographic, norm, sitePlane } from './geometry/plane.js';
import { vs30Schema, type Site } from './site.js';

/** A hazard curve computed elsewhere. */
export interface OfficialCurve {
  measure: IntensityMeasure;
  /** Rising; g, or m/s for PGV and Arias intensity. */
  levels: number[];
  /** Of exceedance, per year. They may end in zeros. */
  rates: number[];
  /** The part of `rates` that comes from faults, per year, where the curve's components are known. */
  faultRates?: number[];
  /** Where and for what ground it holds, if known: degrees and m/s. These are checked against the site. */
  lon?: number;
  /** Degrees. */
  lat?: number;
  /** m/s. */
  vs30?: number;
}

function curveFault({ levels, rates, faultRates = rates }: OfficialCurve): [Path, string] | undefined {
  if (rates.length !== levels.length)
    return [['rates'], `expected ${levels.length} rates, found ${rates.length}`];
  if (levels.some((level, i) => i > 0 && level <= levels[i - 1]))
    return [['levels'], 'expected rising levels'];
  if (rates.some((rate, i) => i > 0 && rate > rates[i - 1]))
    return [['rates'], 'expected rates that never rise'];
  if (faultRates.length !== levels.length)
    return [['faultRates'], `expected ${levels.length} rates, found ${faultRates.length}`];
  if (faultRates.some((rate, i) => rate > rates[i] || (i > 0 && rate > faultRates[i - 1])))
    return [['faultRates'], 'expected rates that never rise, and never pass the total'];
  return new Set(rates.filter((rate) => rate > 0)).size < 2
    ? [['rates'], 'expected at least two different rates above zero']
    : undefined;
}

const curveKeysSchema = z
  .strictObject({
    measure: z
      .union([quantity('s').min(0.001).max(100), z.enum(['pga', 'pgv', 'arias'])])
      .describe('A period in s, pga, pgv or arias.'),
    levels: z
      .array(quantity('level').positive())
      .max(LIMITS.levels)
      .describe('Rising; g, or m/s for pgv and arias.'),
    rates: z.array(quantity('1/yr').min(0)).max(LIMITS.levels).describe('Of exceeding each level, a year.'),
    faultRates: z
      .array(quantity('1/yr').min(0))
      .max(LIMITS.levels)
      .optional()
      .describe('The part of `rates` that comes from faults.'),
    lon: quantity('deg').optional(),
    lat: quantity('deg').optional(),
    vs30: vs30Schema.optional(),
  })
  .check(rule<OfficialCurve>(curveFault));

export const officialCurveSchema = decidingUnits(curveKeysSchema, ({ measure }) => ({
  level: measure === 'pgv' || measure === 'arias' ? 'm/s' : 'g',
}));

export const officialCurvesSchema = z
  .array(officialCurveSchema)
  .min(1)
  .max(HAZARD_LIMITS.officialCurves)
  .check(
    rule((curves) => {
      const again = curves.find(
        ({ measure }, i) => curves.findIndex((other) => other.measure === measure) < i,
      );
      return again && `expected one curve for each measure, found ${measureName(again.measure)} twice`;
    }),
  )
  .describe('Curves that replace the classical hazard.');

/** The logarithms of the levels, and of the return periods. Both rise. */
export interface LogCurve {
  x: number[];
  y: number[];
}

function logCurve({ levels, rates }: OfficialCurve): LogCurve {
  // Of equal rates, the highest level is kept.
  const kept = rates.flatMap((rate, i) => (rate > 0 && rate !== rates[i + 1] ? [i] : []));
  return { x: kept.map((i) => log(levels[i])), y: kept.map((i) => -log(rates[i])) };
}

/** Linear in a rising table, continuing its end segments. */
function lookUp(from: readonly number[], to: readonly number[], value: number): number {
  const i = Math.max(
    0,
    Math.min(
      from.length - 2,
      from.findLastIndex((item) => item <= value),
    ),
  );
  return to[i] + ((to[i + 1] - to[i]) * (value - from[i])) / (from[i + 1] - from[i]);
}

const ends = (values: readonly number[]): [number, number] => [values[0], values[values.length - 1]];

export function spectralCurves(curves: readonly OfficialCurve[]): (OfficialCurve & { measure: number })[] {
  return curves
    .filter((curve): curve is OfficialCurve & { measure: number } => typeof curve.measure === 'number')
    .sort((a, b) => a.measure - b.measure);
}

/** The curve at a period. Between two curves, the level of each return period is interpolated, as in a spectrum. */
export function officialAt(curves: readonly OfficialCurve[], period: number): LogCurve {
  const spectral = spectralCurves(curves);
  const own = spectral.find(({ measure }) => Math.abs(measure / period - 1) <= 1e-6);
  if (own) return logCurve(own);
  const above = spectral.findIndex(({ measure }) => measure > period);
  if (above < 1) {
    const [first, last] = ends(spectral.map(({ measure }) => measure));
    const expected = spectral.length > 0 ? `a period from ${first} to ${last} s` : 'a curve of Sa among them';
    throw new NearfaultError(
      'out-of-range',
      `official curves: expected ${expected}, found ${spectral.length > 0 ? rounded(period, 6) : 'none'}`,
    );
  }
  const [shorter, longer] = [spectral[above - 1], spectral[above]];
  const share = log(period / shorter.measure) / log(longer.measure / shorter.measure);
  const [a, b] = [logCurve(shorter), logCurve(longer)];
  const covers = ({ y }: LogCurve, value: number): boolean => value >= y[0] && value <= y[y.length - 1];
  const y = [...new Set([...a.y, ...b.y])]
    .filter((value) => covers(a, value) && covers(b, value))
    .sort((p, q) => p - q);
  if (y.length < 2)
    throw new NearfaultError(
      'out-of-range',
      `official curves: those at ${shorter.measure} and ${longer.measure} s share no rates`,
    );
  return { x: y.map((value) => (1 - share) * lookUp(a.y, a.x, value) + share * lookUp(b.y, b.x, value)), y };
}

/** The curve that stands in for a measure: always for Sa, and for another measure if it has one. */
export function officialFor(
  curves: readonly OfficialCurve[] | undefined,
  measure: IntensityMeasure,
): LogCurve | undefined {
  if (!curves) return undefined;
  if (typeof measure === 'number') return officialAt(curves, measure);
  const own = curves.find((curve) => curve.measure === measure);
  return own && logCurve(own);
}

/** The part that comes from faults, at a period; undefined unless the curves about it all state one that can be read. */
export function officialFaultPart(curves: readonly OfficialCurve[], period: number): LogCurve | undefined {
  const parts = curves.map((curve) => ({ ...curve, rates: curve.faultRates ?? [] }));
  const part = orRefusal(() => officialAt(parts, period));
  return typeof part !== 'string' && part.x.length > 1 ? part : undefined;
}

export const levelRange = ({ x }: LogCurve): [number, number] => [exp(x[0]), exp(x[x.length - 1])];

/** Below the curve the first rate is kept; above it the last slope goes on, which overstates a concave curve. */
export function officialRates({ x, y }: LogCurve, levels: readonly number[]): number[] {
  return levels.map((level) => exp(-lookUp(x, y, Math.max(x[0], log(level)))));
}

/** Why a return period lies outside a curve, if it does. */
export function outsideCurve({ y }: LogCurve, returnPeriod: number): string | undefined {
  const [least, most] = ends(y);
  if (log(returnPeriod) >= least - 1e-9 && log(returnPeriod) <= most + 1e-9) return undefined;
  return `covers return periods from ${rounded(exp(least), 4)} to ${rounded(exp(most), 4)} years`;
}

export function officialLevel(curve: LogCurve, returnPeriod: number): number {
  const problem = outsideCurve(curve, returnPeriod);
  if (problem)
    throw new NearfaultError('out-of-range', `The official curve ${problem}, not ${returnPeriod}.`);
  return exp(lookUp(curve.y, curve.x, log(returnPeriod)));
}

/** Why the curves of Sa do not all reach a return period, if they do not. */
export function outsideCurves(curves: readonly OfficialCurve[], returnPeriod: number): string | undefined {
  for (const curve of spectralCurves(curves)) {
    const problem = outsideCurve(logCurve(curve), returnPeriod);
    if (problem) return `the official curve of ${measureName(curve.measure)} ${problem}`;
  }
  return undefined;
}

/** Km: about one cell of a national grid. */
export const SAME_PLACE = 10;

export function officialWarnings(
  curves: readonly OfficialCurve[],
  site: Site,
  hasSources: boolean,
): Warning[] {
  const ranges = curves.map((curve) => levelRange(logCurve(curve)));
  const [least, most] = [
    Math.max(...ranges.map(([low]) => low)),
    Math.min(...ranges.map(([, high]) => high)),
  ];
  const warnings = [
    assumption(
      'official-hazard',
      hasSources
        ? 'Near-source hazard is the official one, moved by the factor that directivity gives the listed faults at the same rate. It is not an official result, and does not replace a code spectrum. The official curves must be means that hold no directivity already.'
        : 'There are official curves but no sources, so directivity is not assessed: near-source values only repeat the classical ones.',
      hasSources ? 'note' : 'caution',
    ),
    warning(
      'outside-model-range',
      `The official curves cover only some levels: all of them from ${rounded(least)} to ${rounded(most)}, in g or m/s. A rate asked for below a curve keeps its first value, and above it continues its last slope. No return period is read outside a curve.`,
      { severity: 'note' },
    ),
  ];
  const periods = spectralCurves(curves).map(({ measure }) => measure);
  const gap = periods.findIndex((period, i) => period > 2.01 * periods[i - 1]);
  if (gap > 0) {
    const message = `There is no official curve between ${periods[gap - 1]} and ${periods[gap]} s. Values between distant curves are interpolated, and can miss the peak of the spectrum.`;
    warnings.push(assumption('official-period-gap', message, 'caution'));
  }
  const away = ({ lon, lat }: OfficialCurve): number =>
    isGeographic(site) && lon !== undefined && lat !== undefined ? norm(sitePlane(site)([lon, lat])) : 0;
  const farthest = Math.max(...curves.map(away));
  if (farthest > SAME_PLACE)
    warnings.push(
      warning('suspect-geometry', `An official curve is for a place ${rounded(farthest)} km from the site.`),
    );
  const other = curves.find(({ vs30 = site.vs30 }) => Math.abs(vs30 / site.vs30 - 1) > 0.05);
  if (other)
    warnings.push(
      assumption(
        'official-vs30',
        `An official curve is for a Vs30 of ${other.vs30} m/s, and is not adjusted to the site's ${site.vs30} m/s.`,
        'critical',
      ),
    );
  return warnings;
}
