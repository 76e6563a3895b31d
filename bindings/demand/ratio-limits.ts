// A model's value at any input, and what must be said where that input is outside its range.
import type { ResolvedConventions } from '../common/conventions.js';
import { NearfaultError } from '../common/errors.js';
import { rounded } from '../common/format.js';
import { warning, type Warning } from '../common/warnings.js';
import type { RatioContext, RatioLimit, RatioModel, RatioPoint } from './ratio-model.js';

export function ratioPoint(strengthRatio: number, period: number, pulsePeriod: number): RatioPoint {
  return { strengthRatio, period, periodRatio: period / pulsePeriod };
}

/** The allowance is for the rounding of a quotient such as 0.3/3. */
export function breaches({ input, side, value }: RatioLimit, point: RatioPoint): boolean {
  return side === 'below' ? point[input] < value * (1 - 1e-9) : point[input] > value * (1 + 1e-9);
}

/** The point moved onto each limit that the model may not be extrapolated past. */
export function withinLimits(
  model: RatioModel,
  point: RatioPoint,
  conventions: ResolvedConventions,
): RatioPoint {
  let held = point;
  for (const limit of model.limits(conventions))
    if (limit.action !== 'flag' && breaches(limit, point)) held = { ...held, [limit.input]: limit.value };
  return held;
}

/** The ratio, held even at a limit that refuses, so that an iteration can pass through. The caller checks the limits. */
export function ratioAt(model: RatioModel, point: RatioPoint, context: RatioContext): number {
  if (point.strengthRatio <= 1) return 1;
  const ratio = model.ratio(withinLimits(model, point, context.conventions), context);
  if (ratio > 0 && ratio < Infinity) return ratio;
  throw new NearfaultError(
    'out-of-range',
    `${model.name} gives no positive ratio at R = ${rounded(point.strengthRatio)} and T = ${rounded(point.period)} s`,
  );
}

/** The limit that leaves a model with no value at this point, if one does. */
export function refusalAt(
  model: RatioModel,
  point: RatioPoint,
  conventions: ResolvedConventions,
): RatioLimit | undefined {
  return point.strengthRatio > 1
    ? model.limits(conventions).find((limit) => limit.action === 'refuse' && breaches(limit, point))
    : undefined;
}

export function breachWords(model: RatioModel, { input, side, value }: RatioLimit, found: number): string {
  const unit = input === 'period' ? ' s' : '';
  const label = {
    strengthRatio: 'the strength ratio',
    period: 'the period',
    periodRatio: `T/${model.normalisedBy}`,
  };
  return `${label[input]} of ${rounded(found)}${unit} is ${side} the limit of ${value}${unit} of ${model.name}`;
}

export function refusalWords(model: RatioModel, limit: RatioLimit, point: RatioPoint): string {
  const other = model.motion === 'pulse' ? 'iervolino-2012' : 'fema-440';
  return `${breachWords(model, limit, point[limit.input])}, which gives no value there. Use ${other}, or response histories.`;
}

/** A warning that opens with `breach` and goes on to say what was done about it. */
export function limitWarning(breach: string, limit: RatioLimit, period: number): Warning {
  const held = limit.action !== 'flag';
  const words = [held ? 'C_R is held at that limit' : 'C_R is extrapolated there', limit.remark?.(period)];
  return warning(
    held ? 'held-at-limit' : 'outside-model-range',
    `${breach}; ${words.filter(Boolean).join(' ')}.`,
  );
}

/** One warning for each limit that any of these points passes, naming the furthest. Throws where the model refuses. */
export function pointWarnings(
  model: RatioModel,
  points: readonly RatioPoint[],
  conventions: ResolvedConventions,
): Warning[] {
  const yielding = points.filter(({ strengthRatio }) => strengthRatio > 1);
  const warnings = model.limits(conventions).flatMap((limit) => {
    const outside = yielding.filter((point) => breaches(limit, point));
    if (outside.length === 0) return [];
    const furthest = outside.reduce((a, b) => (breaches({ ...limit, value: a[limit.input] }, b) ? b : a));
    if (limit.action === 'refuse')
      throw new NearfaultError('out-of-range', refusalWords(model, limit, furthest));
    return [limitWarning(breachWords(model, limit, furthest[limit.input]), limit, furthest.period)];
  });
  const { gap } = model;
  if (gap && yielding.some(({ periodRatio }) => periodRatio > gap.from && periodRatio < gap.to)) {
    const message = `${model.name} is too low for T/Tp from ${gap.from} to ${gap.to}: ${gap.remark}.`;
    warnings.push(warning('outside-model-range', message));
  }
  return warnings;
}

export function standInWarnings({ name, normalisedBy }: RatioModel): Warning[] {
  const message = `${name} wants Tv, the duration of the largest velocity pulse, and was given the wavelet period Tp, which tends to be 1.2 to 1.4 times as long.`;
  return normalisedBy === 'Tv' ? [warning('different-measure', message)] : [];
}

export function ownFitWarnings({ name, evidence, citation }: RatioModel): Warning[] {
  return evidence === 'unconfirmed'
    ? [warning('own-fit', `${name} is not a published model. ${citation}`)]
    : [];
}

/** What a target displacement must say of the model that it rests on. */
export function choiceWarnings(model: RatioModel): Warning[] {
  const median = `${model.name} gives a median ratio, which is used where a mean belongs. The mean is larger, so the target is too low as a mean.`;
  return [
    ...(model.statistic === 'median' ? [warning('different-measure', median)] : []),
    ...standInWarnings(model),
    ...ownFitWarnings(model),
  ];
}

const NEEDS = { vs30: "the site's Vs30 in m/s", cornerPeriod: "the spectrum's corner period Ts in s" };

/** Throws if the model needs an input that is not given. */
export function contextFor(
  model: RatioModel,
  given: { vs30?: number; cornerPeriod?: number; conventions: ResolvedConventions },
): RatioContext {
  const missing = model.needs.find((key) => given[key] === undefined);
  if (missing)
    throw new NearfaultError(
      'invalid-input',
      `${missing}: expected ${NEEDS[missing]} for ${model.id}, found nothing`,
    );
  return { vs30: given.vs30 ?? NaN, cornerPeriod: given.cornerPeriod ?? NaN, conventions: given.conventions };
}
