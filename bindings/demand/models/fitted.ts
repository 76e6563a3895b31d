// A refit as it is stored, and as a model like any other.
import * as z from 'zod';
import { counted } from '../../common/format.js';
import { labelSchema, rule, type Path } from '../../common/validate.js';
import { FORMAT_VERSION } from '../../common/version.js';
import { interpolate } from '../../numerics/interpolate.js';
import { acrossStrengths, type RatioLimit, type RatioModel, type RatioPoint } from '../ratio-model.js';
import { fema440C1 } from './fema-440.js';
import { FORMS, formSchema, type RatioFormId } from './forms.js';

/** A published equation with coefficients fitted to other records. It is plain data, to be saved as JSON. */
export interface RatioFit {
  version: typeof FORMAT_VERSION;
  name: string;
  form: RatioFormId;
  /** A fit that did not converge is refused as a model. */
  converged: boolean;
  /** What was shaken, in words. */
  oscillator: string;
  /** How many motions it rests on. */
  records: number;
  /** What T was divided by; null for a fit against T itself. */
  normalisedBy: 'Tp' | 'Tv' | null;
  /** The rising values of T in s, or of T over the period of the pulse, that it was fitted at. */
  grid: number[];
  strengthRatios: number[];
  /** One set for each strength ratio, or a single set for all of them. */
  coefficients: number[][];
  /** The 95 % bootstrap interval of each coefficient; null without a bootstrap. */
  intervals: [number, number][][] | null;
  /** The same for the curve, as factors on it: band[grid][strength ratio]. */
  band: [number, number][][] | null;
  /** The root mean square of fitted over measured, less 1. */
  rmsError: number;
}

const pairsSchema = z.array(z.array(z.tuple([z.number(), z.number()]))).nullable();
const rising = (least: number): z.ZodArray<z.ZodNumber> =>
  z
    .array(z.number().gt(least))
    .min(1)
    .max(1000)
    .check(
      rule<number[]>((values) =>
        values.some((value, i) => i > 0 && value <= values[i - 1]) ? 'expected rising values' : undefined,
      ),
    );

function fitFault(fit: RatioFit): [Path, string] | undefined {
  const { perStrength, start, published, fault } = FORMS[fit.form];
  const [sets, size] = [perStrength ? fit.strengthRatios.length : 1, start(2).length];
  const fits = (table: unknown[][], rows: number, columns: number): boolean =>
    table.length === rows && table.every(({ length }) => length === columns);
  if (!fit.converged) return [['converged'], 'expected a fit that converged, found one that did not'];
  if (!fits(fit.coefficients, sets, size))
    return [['coefficients'], `expected ${counted(sets, 'set')} of ${size} for ${fit.form}`];
  const unsound = fit.coefficients.map((set) => fault?.(set)).find(Boolean);
  if (unsound) return [['coefficients'], `expected a sound curve, but ${unsound}`];
  if (fit.band && !fits(fit.band, fit.grid.length, fit.strengthRatios.length))
    return [['band'], 'expected a pair for each value of grid and of strengthRatios'];
  return (fit.normalisedBy === null) === (published.normalisedBy === null)
    ? undefined
    : [['normalisedBy'], `expected ${published.normalisedBy} for ${fit.form}, found ${fit.normalisedBy}`];
}

export const fitSchema = z
  .object({
    version: z.literal(FORMAT_VERSION),
    name: labelSchema,
    form: formSchema,
    converged: z.boolean(),
    oscillator: z.string(),
    records: z.int().min(1),
    normalisedBy: z.enum(['Tp', 'Tv']).nullable(),
    grid: rising(0),
    strengthRatios: rising(1),
    coefficients: z.array(z.array(z.number())),
    intervals: pairsSchema,
    band: pairsSchema,
    rmsError: z.number().min(0),
  })
  .check(rule<RatioFit>(fitFault));

/** Whether a choice of model is the name of a saved refit. */
export const isFitFile = (choice: unknown): choice is `${string}.json` =>
  typeof choice === 'string' && /\.json$/i.test(choice);

export function fittedModel(fit: RatioFit): RatioModel {
  const { published, perStrength, timesC1, value } = FORMS[fit.form];
  const { grid, strengthRatios: strengths, coefficients, band, normalisedBy } = fit;
  const input = normalisedBy ? 'periodRatio' : 'period';
  const [least, most, strongest] = [grid[0], grid[grid.length - 1], strengths[strengths.length - 1]];
  // A fit says nothing beyond its data, so it is held at their edge; but past T/Tp = 2, C_N is 1 by definition.
  const open = timesC1 && most >= 2;
  const limits: RatioLimit[] = [
    { input: 'strengthRatio', side: 'above', value: strongest, action: 'refuse' },
    {
      input,
      side: 'below',
      value: least,
      action: normalisedBy ? 'hold' : 'refuse',
      remark: () => 'and may be too low',
    },
    ...(open ? [] : [{ input, side: 'above', value: most, action: 'hold' } as const]),
  ];
  const shape = ({ strengthRatio, [input]: x }: RatioPoint): number =>
    perStrength
      ? acrossStrengths(strengths, strengthRatio, (j) => value(coefficients[j], strengths[j], x))
      : value(coefficients[0], strengthRatio, x);
  const bound = (side: 0 | 1, point: RatioPoint, table: [number, number][][]): number =>
    acrossStrengths(strengths, point.strengthRatio, (j) =>
      interpolate(
        grid,
        table.map((row) => row[j][side]),
        point[input],
      ),
    );
  return {
    id: fit.name,
    name: `the refit ${fit.name}`,
    purpose: published.purpose,
    citation: `The form of ${published.name}, refitted with nearfault to ${counted(fit.records, 'motion')}.`,
    evidence: 'unconfirmed',
    evidenceNote: 'Its coefficients are a refit, not published ones.',
    ranges: {
      strengthRatio: { label: 'Strength ratio', min: strengths[0], max: strongest },
      [input]: {
        ...(normalisedBy ? { label: `T/${normalisedBy}` } : { label: 'Period', unit: 's' }),
        min: least,
        max: most,
      },
    },
    statistic: published.statistic,
    oscillator: fit.oscillator,
    motion: published.motion,
    normalisedBy,
    needs: published.needs,
    limits: () => limits,
    ratio: (point, { vs30 }) =>
      shape(point) * (timesC1 ? fema440C1(point.strengthRatio, point.period, vs30) : 1),
    confidence: band ? (point) => [bound(0, point, band), bound(1, point, band)] : undefined,
  };
}
