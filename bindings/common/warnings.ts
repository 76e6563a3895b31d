/** What a warning is about. Codes are stable; messages may be reworded. */
export type WarningCode =
  | 'return-period-unreachable'
  | 'target-beyond-curve'
  | 'target-unavailable'
  | 'simulation-unavailable'
  | 'collapse-unavailable'
  | 'outside-model-range'
  | 'survives-above-collapse'
  | 'censored-capacity'
  | 'extrapolated-backbone'
  | 'large-dispersion'
  | 'truncated-hazard'
  | 'unconfirmed-model'
  | 'held-at-limit'
  | 'not-converged'
  | 'inconsistent-structure'
  | 'softening-structure'
  | 'short-period'
  | 'record-ends-early'
  | 'pulse-period-at-limit'
  | 'duplicate-record'
  | 'record-skipped'
  | 'record-failed'
  | 'file-skipped'
  | 'structure-skipped'
  | 'suspect-record'
  | 'assumed-in-reading'
  | 'uncorrected-record'
  | 'source-skipped'
  | 'suspect-geometry'
  | 'assumed-input'
  | 'synthetic-record'
  | 'uncertain-pair'
  | 'unpaired-record'
  | 'overridden-record'
  | 'unused-override'
  | 'small-library'
  | 'poor-match'
  | 'different-measure'
  | 'dynamic-instability'
  | 'curve-cleaned'
  | 'own-fit'
  | 'higher-modes'
  | 'empty-bin'
  | 'thin-bin'
  | 'few-records'
  | 'large-scale-factor';

/** A caveat that travels with a result. */
export interface Warning {
  code: WarningCode;
  message: string;
  /** How many times it arose. */
  count: number;
}

const MISSING_RESULT: readonly WarningCode[] = [
  'record-failed',
  'return-period-unreachable',
  'target-beyond-curve',
  'target-unavailable',
  'simulation-unavailable',
  'collapse-unavailable',
];

/** Whether a warning explains a `null` in the result. These are listed first. */
export function explainsMissingResult(warning: Warning): boolean {
  return MISSING_RESULT.includes(warning.code);
}

export function warning(code: WarningCode, message: string): Warning {
  return { code, message, count: 1 };
}

/** Lists each warning once, with its count. */
export function mergeWarnings(...lists: readonly (readonly Warning[])[]): Warning[] {
  const merged = new Map<string, Warning>();
  for (const { code, message, count } of lists.flat()) {
    const key = `${code} ${message}`;
    merged.set(key, { code, message, count: count + (merged.get(key)?.count ?? 0) });
  }
  const all = [...merged.values()];
  return [...all.filter(explainsMissingResult), ...all.filter((item) => !explainsMissingResult(item))];
}

/** Says where each warning arose. */
export function warningsAt(place: string, warnings: readonly Warning[]): Warning[] {
  return warnings.map((item) => ({ ...item, message: `${place}: ${item.message}` }));
}
