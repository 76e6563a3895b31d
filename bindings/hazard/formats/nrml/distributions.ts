// The magnitude distributions of NRML.
import { quoted } from '../../../common/format.js';
import { validate } from '../../../common/validate.js';
import { exp, log } from '../../../kernel/math.js';
import { sum } from '../../../numerics/statistics.js';
import {
  balancedRate,
  characteristicShare,
  magnitudesSchema,
  type Magnitudes,
} from '../../sources/magnitudes.js';
import { attribute, attributeNumber, child, childNames, childNumbers, invalid, type Element } from './xml.js';

/** log10 of the annual rate above M is a − b M. A logic tree changes these terms, so they are kept until it has. */
export interface Exponential {
  type: 'exponential';
  a: number;
  b: number;
  min: number;
  max: number;
  /** The magnitude at which the distribution is tapered, if it is. */
  corner?: number;
}

export type Distribution = Exponential | Extract<Magnitudes, { type: 'tabulated' | 'youngs-coppersmith' }>;

const tenTo = (power: number): number => exp(Math.LN10 * power);
const log10 = (value: number): number => log(value) / Math.LN10;

/** The least magnitude that the hazard takes. Smaller earthquakes harm no structure, and are dropped. */
const LEAST = 3;

/** The `a` that balances a slip in mm a year, for a rigidity in GPa and an area in km². */
export function activityFromSlip(
  { b, max }: Pick<Exponential, 'b' | 'max'>,
  data: Element,
  area: number,
): number {
  const momentRate =
    1e9 * attributeNumber(data, 'rigidity') * 1e6 * area * 1e-3 * attributeNumber(data, 'slipRate');
  if (!(momentRate >= 0 && b > 0 && b < 1.5))
    throw invalid(
      'slipRate: expected a slip rate and rigidity of at least 0, and a bValue between 0 and 1.5',
    );
  // OpenQuake's constant is 9.1 here, and 9.05 elsewhere.
  return log10((momentRate * (1.5 - b) * (1 - tenTo(-b * max))) / b) - 9.1 - (1.5 - b) * max;
}

/** The distribution with other terms, and the `a` that keeps its moment rate. */
export function keepingMoment(before: Exponential, changes: Partial<Exponential>): Exponential {
  const moment = ({ b, min, max }: Exponential): number =>
    Math.abs(1.5 - b) < 1e-9
      ? b * Math.LN10 * (max - min)
      : (b * (tenTo((1.5 - b) * max) - tenTo((1.5 - b) * min))) / (1.5 - b);
  const after = { ...before, ...changes };
  if (!(after.max > after.min && after.b > 0))
    throw invalid('expected the logic tree to leave a bValue above 0 and a maxMag above minMag');
  return { ...after, a: before.a + log10(moment(before) / moment(after)) };
}

const binned = (first: number, step: number, rates: number[]): Distribution => {
  if (!(step > 0)) throw invalid(`binWidth: expected a number above 0, found ${step}`);
  return { type: 'tabulated', magnitudes: rates.map((_, i) => Number((first + i * step).toFixed(9))), rates };
};

function youngsCoppersmith(
  [min, magnitude, b]: number[],
  activity: { momentRate: number } | { characteristicRate: number },
): Distribution {
  const shape = { type: 'youngs-coppersmith', min: Math.max(LEAST, min), magnitude, b } as const;
  validate(magnitudesSchema, { ...shape, rate: 0 });
  const rate =
    'momentRate' in activity
      ? balancedRate(shape, activity.momentRate)
      : activity.characteristicRate / characteristicShare(shape);
  return { ...shape, rate };
}

function exponential(mfd: Element, area: () => number): Exponential {
  const [b, min, max] = ['bValue', 'minMag', 'maxMag'].map((name) => attributeNumber(mfd, name));
  const a =
    attribute(mfd, 'slipRate') === undefined
      ? attributeNumber(mfd, 'aValue')
      : activityFromSlip({ b, max }, mfd, area());
  return { type: 'exponential', a, b, min, max };
}

export const readIncremental = (mfd: Element): Distribution =>
  binned(attributeNumber(mfd, 'minMag'), attributeNumber(mfd, 'binWidth'), childNumbers(mfd, 'occurRates'));

const READERS: Record<string, (mfd: Element, area: () => number) => Distribution> = {
  truncGutenbergRichterMFD: exponential,
  taperedGutenbergRichterMFD: (mfd, area) => ({
    ...exponential(mfd, area),
    corner: attributeNumber(mfd, 'cornerMag'),
  }),
  incrementalMFD: readIncremental,
  arbitraryMFD: (mfd) => ({
    type: 'tabulated',
    magnitudes: childNumbers(mfd, 'magnitudes'),
    rates: childNumbers(mfd, 'occurRates'),
  }),
  YoungsCoppersmithMFD: (mfd) =>
    youngsCoppersmith(
      ['minMag', 'characteristicMag', 'bValue'].map((name) => attributeNumber(mfd, name)),
      attribute(mfd, 'totalMomentRate') === undefined
        ? { characteristicRate: attributeNumber(mfd, 'characteristicRate') }
        : { momentRate: attributeNumber(mfd, 'totalMomentRate') },
    ),
};

/** `area`, km², is asked for only by a slip rate. */
export function readDistribution(source: Element, area: () => number): Distribution {
  const names = childNames(source).filter((name) => name.endsWith('MFD'));
  if (names.length !== 1 || !Object.hasOwn(READERS, names[0]))
    throw invalid(`expected one known magnitude distribution, found ${names.join(' and ') || 'none'}`);
  return READERS[names[0]](child(source, names[0]), area);
}

/** Gives the distribution of each point of a `multiMFD`, by its place among `size`. */
export function readMultiDistribution(mfd: Element, size: number): (index: number) => Distribution {
  const sized = (name: string, values: number[], count: number): number[] => {
    if (values.length !== count) throw invalid(`${name}: expected ${count} numbers, found ${values.length}`);
    return values;
  };
  const each = (name: string): number[] => {
    const values = childNumbers(mfd, name);
    return values.length === 1 ? new Array<number>(size).fill(values[0]) : sized(name, values, size);
  };
  const lists = (name: string): number[][] => {
    const lengths = each('lengths');
    if (lengths.some((length) => !Number.isInteger(length) || length < 0))
      throw invalid('lengths: expected counts');
    const values = sized(name, childNumbers(mfd, name), sum(lengths));
    let end = 0;
    return lengths.map((length) => values.slice(end, (end += length)));
  };
  const kind = attribute(mfd, 'kind') ?? '';
  if (kind === 'truncGutenbergRichterMFD') {
    const [a, b, min, max] = ['a_val', 'b_val', 'min_mag', 'max_mag'].map(each);
    return (i) => ({ type: 'exponential', a: a[i], b: b[i], min: min[i], max: max[i] });
  }
  if (kind === 'incrementalMFD') {
    const [first, step, rates] = [each('min_mag'), each('bin_width'), lists('occurRates')];
    return (i) => binned(first[i], step[i], rates[i]);
  }
  if (kind !== 'arbitraryMFD')
    throw invalid(`multiMFD: expected a known magnitude distribution, found ${quoted(kind)}`);
  const [magnitudes, rates] = [lists('magnitudes'), lists('occurRates')];
  return (i) => ({ type: 'tabulated', magnitudes: magnitudes[i], rates: rates[i] });
}

const TAPER_BIN = 0.1;
/** The corner that stands for no taper. */
const UNTAPERED = 9.05;

function taperedTable({ a, b, min, max }: Exponential, corner: number): Magnitudes {
  const moment = (magnitude: number): number => tenTo(1.5 * magnitude);
  const surviving = (magnitude: number, at: number): number =>
    tenTo(b * (4 - magnitude)) * exp((moment(4) - moment(magnitude)) / moment(at));
  const bins = Array.from({ length: Math.ceil((max - min) / TAPER_BIN - 1e-6) }, (_, i) => [
    min + i * TAPER_BIN,
    Math.min(max, min + (i + 1) * TAPER_BIN),
  ]);
  const rates = bins.map(([low, high]) => {
    const fall = (at: number): number => surviving(low, at) - surviving(high, at);
    return ((tenTo(a - b * low) - tenTo(a - b * high)) * fall(corner)) / fall(UNTAPERED);
  });
  return {
    type: 'tabulated',
    magnitudes: bins.map(([low, high]) => Number(((low + high) / 2).toFixed(9))),
    rates,
  };
}

/** As the hazard takes it, checked. Nothing, if it has no earthquakes. */
export function toMagnitudes(given: Distribution): Magnitudes | undefined {
  if (given.type === 'youngs-coppersmith')
    return given.rate === 0 ? undefined : validate(magnitudesSchema, given);
  if (given.type === 'exponential') {
    const { a, b, max, corner } = given;
    const min = Math.max(LEAST, given.min);
    const rate = tenTo(a - b * min) - tenTo(a - b * max);
    const plain = validate(magnitudesSchema, { type: 'gutenberg-richter', min, max, b, rate });
    if (rate === 0) return undefined;
    return corner === undefined ? plain : validate(magnitudesSchema, taperedTable({ ...given, min }, corner));
  }
  const { magnitudes, rates } = given;
  if (rates.length !== magnitudes.length)
    throw invalid(`occurRates: expected ${magnitudes.length} rates, found ${rates.length}`);
  const occurring = rates.flatMap((rate, i) => (rate === 0 ? [] : [i]));
  if (occurring.length === 0) return undefined;
  // With none large enough the file is in error, and the schema says so.
  const large = occurring.filter((i) => magnitudes[i] >= LEAST);
  const kept = large.length > 0 ? large : occurring;
  return validate(magnitudesSchema, {
    type: 'tabulated',
    magnitudes: kept.map((i) => magnitudes[i]),
    rates: kept.map((i) => rates[i]),
  });
}
