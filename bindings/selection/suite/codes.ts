// What each code asks of a suite, as programs that follow it have it. None is checked against the standard.

/** The spectrum of a pair: its largest in any direction, the root of the sum of its components' squares, or their mean. */
export type PairMeasure = 'rotd100' | 'srss' | 'mean-of-components';

/** A code whose rules a suite can follow. */
export type SuiteCode = 'asce-7-16' | 'asce-7-22' | 'ec8' | 'tbdy-2018';

export interface SpectrumRule {
  measure: PairMeasure;
  /** The least that the suite's mean may be, over the target. */
  least: number;
  /** The multiple of the target that records are scaled or matched to. */
  aim: number;
  /** Where the rule was seen. */
  source: string;
}

export interface CodeRules {
  name: string;
  scaled: SpectrumRule;
  matched: SpectrumRule;
  leastCount: number;
  usualCount: number;
  /** The range of periods: these times the shortest first-mode period, and the longest. */
  range: readonly [number, number];
}

const chapter16 = (edition: string): CodeRules => ({
  name: `ASCE ${edition} chapter 16`,
  scaled: { measure: 'rotd100', least: 0.9, aim: 1, source: 'EzGM, QuakeManager, Steltic' },
  matched: { measure: 'rotd100', least: 1.1, aim: 1.1, source: 'Steltic' },
  leastCount: 11,
  usualCount: 11,
  range: [0.2, 2],
});

const EUROCODE: SpectrumRule = { measure: 'mean-of-components', least: 0.9, aim: 1, source: 'EzGM' };

export const SUITE_CODES: Record<SuiteCode, CodeRules> = {
  'asce-7-16': chapter16('7-16'),
  'asce-7-22': chapter16('7-22'),
  ec8: {
    name: 'Eurocode 8 §3.2.3.1',
    scaled: EUROCODE,
    matched: EUROCODE,
    leastCount: 3,
    usualCount: 7,
    range: [0.2, 2],
  },
  'tbdy-2018': {
    name: 'TBDY 2018 §2.5',
    scaled: { measure: 'srss', least: 1.3, aim: 1.3, source: 'EzGM' },
    matched: { measure: 'mean-of-components', least: 1, aim: 1, source: 'ideCAD' },
    leastCount: 11,
    usualCount: 11,
    range: [0.2, 1.5],
  },
};

/** TBDY's rule, and the default limit under every code. */
export const PER_EARTHQUAKE = 3;

export const MEASURE_NAMES: Record<PairMeasure, string> = {
  rotd100: 'RotD100',
  srss: 'SRSS of the components',
  'mean-of-components': 'Sa of the components',
};
