// The one interface behind every closed-form displacement ratio.
import * as z from 'zod';
import type { ResolvedConventions } from '../common/conventions.js';
import type { ModelInfo } from '../common/model.js';
import { quantity } from '../common/quantity.js';

export const pulsePeriodSchema = quantity('s').min(0.01).max(100);
export const cornerPeriodSchema = quantity('s').min(0.01).max(20);
export const faultingSchema = z.enum(['strike-slip', 'dip-slip', 'oblique']);

/** The three groups of Esfahanian & Aghakouchak (2015). Dip-slip is reverse or normal. */
export type Faulting = z.output<typeof faultingSchema>;

/** What a model of the displacement ratio says about itself. */
export interface RatioModelInfo extends ModelInfo {
  /** What it gives of the ratios of many records. A median lies below the mean. */
  statistic: 'mean' | 'median';
  /** The oscillator that it was fitted for. */
  oscillator: string;
  motion: 'pulse' | 'ordinary';
  /** The period that divides T: the wavelet period Tp, or the duration Tv of the largest velocity pulse. */
  normalisedBy: 'Tp' | 'Tv' | null;
  /** Further inputs that it cannot do without. */
  needs: readonly ('vs30' | 'cornerPeriod')[];
}

/** What stays the same while the structure and the pulse vary. An input that the model does not need may be NaN. */
export interface RatioContext {
  vs30: number;
  cornerPeriod: number;
  conventions: ResolvedConventions;
}

export type RatioInput = 'strengthRatio' | 'period' | 'periodRatio';
export type RatioPoint = Record<RatioInput, number>;

/** Beyond a limit, a model is held there, is extrapolated with a warning, or gives no value. */
export interface RatioLimit {
  input: RatioInput;
  side: 'below' | 'above';
  value: number;
  action: 'hold' | 'flag' | 'refuse';
  /** What to add to a warning, for a structure of this period. */
  remark?(period: number): string | false;
  /** A T/Tp beyond which the formula also loses a term. */
  breakdown?: number;
}

export type RatioFormula = (point: RatioPoint, context: RatioContext) => number;

export interface RatioModel extends RatioModelInfo {
  limits(conventions: ResolvedConventions): readonly RatioLimit[];
  /** For R above 1, at a point that has been brought within the limits. */
  ratio: RatioFormula;
  /** The standard deviation of the ratio itself, not of its logarithm. */
  deviation?: RatioFormula;
  /** The factors on the ratio that bound its 95 % confidence interval. */
  confidence?(point: RatioPoint): [number, number];
  /** A span of T/Tp inside the range where the model is known to be unsafe. */
  gap?: { from: number; to: number; remark: string };
}

/** Linear between the results at tabulated strength ratios, and from `elastic` at R = 1 to the first of them. */
export function acrossStrengths(
  strengths: readonly number[],
  strengthRatio: number,
  at: (index: number) => number,
  elastic = 1,
): number {
  const upper = strengths.findIndex((strength) => strength >= strengthRatio);
  if (upper < 0) return at(strengths.length - 1);
  const [from, low] = upper === 0 ? [1, elastic] : [strengths[upper - 1], at(upper - 1)];
  return low + ((strengthRatio - from) / (strengths[upper] - from)) * (at(upper) - low);
}
