// The published equations, opened up so that their coefficients can be fitted again.
import * as z from 'zod';
import type { RatioModel } from '../ratio-model.js';
import * as esfahanian from './esfahanian-2015.js';
import * as iervolino from './iervolino-2012.js';
import * as yazgan from './yazgan-2003.js';

export const formSchema = z.enum([
  'iervolino-2012',
  'esfahanian-2015',
  'yazgan-2003-pulse',
  'yazgan-2003-no-pulse',
  'yazgan-2003-normalised',
]);

/** The published model whose equation a refit keeps. */
export type RatioFormId = z.output<typeof formSchema>;

export interface RatioForm {
  published: RatioModel;
  /** What its coefficients are called, less their numbers. */
  symbol: string;
  /** Whether each strength ratio has coefficients of its own. */
  perStrength: boolean;
  /** Whether the equation gives a factor on C1 and not the ratio itself. */
  timesC1: boolean;
  /** The published coefficients nearest to a strength ratio. */
  start(strengthRatio: number): readonly number[];
  /** `x` is T in s, or T over the period of the pulse. */
  value(coefficients: readonly number[], strengthRatio: number, x: number): number;
  /** What a grid lacks for this form, if anything. */
  gridFault?(grid: readonly number[]): string | undefined;
  /** Why coefficients make no sense, if they do not. */
  fault?(coefficients: readonly number[]): string | undefined;
}

const nearest = (table: readonly number[][], strengthRatio: number): number[] =>
  table[Math.max(0, Math.min(table.length - 1, Math.round(strengthRatio) - 2))];

const yazganForm = (published: RatioModel, equation: yazgan.YazganEquation): RatioForm => ({
  published,
  symbol: 'c',
  perStrength: false,
  timesC1: false,
  start: () => equation.coefficients,
  value: equation.ratio,
});

export const FORMS: Record<RatioFormId, RatioForm> = {
  'iervolino-2012': {
    published: iervolino.iervolino2012,
    symbol: 'θ',
    perStrength: true,
    timesC1: false,
    start: (strengthRatio) => nearest(iervolino.THETA, strengthRatio),
    value: iervolino.twoBumps,
    fault: ([, , t3, , t5]) => (t3 < 0 && t5 < 0 ? undefined : 'a bump turned into a term without bound'),
  },
  'esfahanian-2015': {
    published: esfahanian.esfahanian2015,
    symbol: 'θ',
    perStrength: true,
    timesC1: true,
    start: (strengthRatio) => nearest(esfahanian.THETA, strengthRatio),
    value: (theta, _, x) => esfahanian.nearFaultFactor(theta, x),
    gridFault(grid) {
      const first = grid.filter((x) => x <= esfahanian.FIRST_BRANCH).length;
      const second = grid.filter((x) => x <= esfahanian.SECOND_BRANCH).length - first;
      return first >= 5 && second >= 6
        ? undefined
        : `expected at least 5 values of T/Tp up to 0.6 and 6 more up to 2, found ${first} and ${second}`;
    },
  },
  'yazgan-2003-pulse': yazganForm(yazgan.yazganPulse, yazgan.WITH_PULSE),
  'yazgan-2003-no-pulse': yazganForm(yazgan.yazganNoPulse, yazgan.WITHOUT_PULSE),
  'yazgan-2003-normalised': yazganForm(yazgan.yazganNormalised, yazgan.NORMALISED),
};
