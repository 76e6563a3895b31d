// Yazgan's three equations share one form: C_R = [(R^a − 1)/b + 1]/R.
import { exp, pow } from '../../kernel/math.js';
import type { RatioLimit, RatioModel } from '../ratio-model.js';
import { fema440 } from './fema-440.js';

export interface YazganEquation {
  /** In the order in which they are printed. */
  coefficients: readonly number[];
  /** `y` is T in s, or T/Tv. */
  ratio(coefficients: readonly number[], strengthRatio: number, y: number): number;
}

const form = (r: number, a: number, inverseB: number): number => ((pow(r, a) - 1) * inverseB + 1) / r;

/** Eq. 3.23a. */
export const WITH_PULSE: YazganEquation = {
  coefficients: [0.67, 0.83, 0.15, 1.4, 1.3],
  ratio: ([c1, c2, c3, c4, c5], r, t) => form(r, 1 / (1 - c1 * exp(-c2 * t)), 1 + c3 / t - c4 * exp(-c5 * t)),
};

/** Eq. 3.23b. */
export const WITHOUT_PULSE: YazganEquation = {
  coefficients: [0.7, 1.1, 0.9, 0.009, 0.55, 0.8],
  ratio: ([c1, c2, c3, c4, c5, c6], r, t) =>
    form(r, 1 / (1 - c1 * exp(-c2 * pow(t, c3))), 1 + c4 / (t * t) - c5 * exp(-c6 * t)),
};

/** Eq. 3.26. */
export const NORMALISED: YazganEquation = {
  coefficients: [1.5, 2.5, 2.4, 1.4, 0.055, 3.8],
  ratio: ([c1, c2, c3, c4, c5, c6], r, y) =>
    form(r, 1 + (c1 - c2 * y * y * y) * exp(-c3 * y), exp(-(c4 - c5 / y) * exp(-c6 * y))),
};

function yazganModel(
  equation: YazganEquation,
  input: 'period' | 'periodRatio',
  own: Pick<RatioModel, 'id' | 'name' | 'purpose' | 'motion'>,
): RatioModel {
  const limits: RatioLimit[] = [
    { input: 'strengthRatio', side: 'above', value: 8, action: 'flag' },
    { input, side: 'below', value: 0.1, action: 'refuse' },
    { input, side: 'above', value: 3, action: 'flag' },
  ];
  return {
    ...own,
    citation:
      'Yazgan U (2003). A methodology for determination of performance based design parameters. MSc thesis, Middle East Technical University.',
    evidence: 'seen',
    evidenceNote: 'As printed.',
    ranges: {
      strengthRatio: { label: 'Strength ratio', min: 1.5, max: 8 },
      [input]: {
        ...(input === 'period' ? { label: 'Period', unit: 's' } : { label: 'T/Tv' }),
        min: 0.1,
        max: 3,
      },
    },
    statistic: 'median',
    oscillator: fema440.oscillator,
    normalisedBy: input === 'period' ? null : 'Tv',
    needs: [],
    limits: () => limits,
    ratio: (point) => equation.ratio(equation.coefficients, point.strengthRatio, point[input]),
  };
}

export const yazganPulse = yazganModel(WITH_PULSE, 'period', {
  id: 'yazgan-2003-pulse',
  name: 'Yazgan (2003), eq. 3.23a',
  purpose: 'median displacement ratio under pulse-like motion of any pulse period',
  motion: 'pulse',
});

export const yazganNoPulse = yazganModel(WITHOUT_PULSE, 'period', {
  id: 'yazgan-2003-no-pulse',
  name: 'Yazgan (2003), eq. 3.23b',
  purpose: 'median displacement ratio under near-fault motion without a pulse',
  motion: 'ordinary',
});

export const yazganNormalised = yazganModel(NORMALISED, 'periodRatio', {
  id: 'yazgan-2003-normalised',
  name: 'Yazgan (2003), eq. 3.26',
  purpose: 'median displacement ratio under pulse-like motion, against T/Tv',
  motion: 'pulse',
});
