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
  | 'implausible-input'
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

/** `critical`: the answer may be unsafe. `caution`: check it before relying on the answer. `note`: for the record. */
export type WarningSeverity = 'critical' | 'caution' | 'note';

/** A caveat that travels with a result. */
export interface Warning {
  code: WarningCode;
  message: string;
  /** How many times it arose. */
  count: number;
  /** Every result gives it. A warning that is passed in without one has that of its code. */
  severity?: WarningSeverity;
  /** A stable key that is finer than the code. Every `assumed-input` has one. */
  kind?: string;
}

/** Gravest first. */
export const SEVERITIES = ['critical', 'caution', 'note'] as const;

const USUAL_SEVERITY: Record<WarningCode, WarningSeverity> = {
  'return-period-unreachable': 'critical',
  'target-beyond-curve': 'critical',
  'target-unavailable': 'critical',
  'simulation-unavailable': 'caution',
  'collapse-unavailable': 'critical',
  'outside-model-range': 'caution',
  'survives-above-collapse': 'note',
  'censored-capacity': 'caution',
  'extrapolated-backbone': 'caution',
  'large-dispersion': 'caution',
  'truncated-hazard': 'caution',
  'unconfirmed-model': 'note',
  'held-at-limit': 'note',
  'not-converged': 'caution',
  'inconsistent-structure': 'critical',
  'implausible-input': 'critical',
  'softening-structure': 'caution',
  'short-period': 'caution',
  'record-ends-early': 'caution',
  'pulse-period-at-limit': 'note',
  'duplicate-record': 'note',
  'record-skipped': 'note',
  'record-failed': 'caution',
  'file-skipped': 'note',
  'structure-skipped': 'note',
  'suspect-record': 'caution',
  'assumed-in-reading': 'note',
  'uncorrected-record': 'caution',
  'source-skipped': 'caution',
  'suspect-geometry': 'critical',
  'assumed-input': 'note',
  'synthetic-record': 'caution',
  'uncertain-pair': 'caution',
  'unpaired-record': 'note',
  'overridden-record': 'note',
  'unused-override': 'caution',
  'small-library': 'caution',
  'poor-match': 'caution',
  'different-measure': 'caution',
  'dynamic-instability': 'critical',
  'curve-cleaned': 'caution',
  'own-fit': 'note',
  'higher-modes': 'caution',
  'empty-bin': 'caution',
  'thin-bin': 'note',
  'few-records': 'caution',
  'large-scale-factor': 'caution',
};

/** Results of release 0.1.0 carry none. */
export const warningSeverity = ({ code, severity }: Warning): WarningSeverity =>
  severity ?? USUAL_SEVERITY[code] ?? 'caution';

const MISSING_RESULT: readonly WarningCode[] = [
  'record-failed',
  'return-period-unreachable',
  'target-beyond-curve',
  'target-unavailable',
  'simulation-unavailable',
  'collapse-unavailable',
];

/** Whether a warning explains a `null` in the result that matters, as that of a note does not. These are listed first. */
export function explainsMissingResult(warning: Warning): boolean {
  return MISSING_RESULT.includes(warning.code) && warning.severity !== 'note';
}

export function warning(
  code: WarningCode,
  message: string,
  finer: Pick<Warning, 'severity' | 'kind'> = {},
): Warning {
  const { severity = USUAL_SEVERITY[code], kind } = finer;
  return { code, message, count: 1, severity, ...(kind && { kind }) };
}

/** Something that was taken for granted, under its own key. */
export function assumption(kind: string, message: string, severity?: WarningSeverity): Warning {
  return warning('assumed-input', message, { kind, severity });
}

/** Missing results come first, and then the others by severity. Within a rank, those of one kind stand together. */
export function rankWarnings(warnings: readonly Warning[]): Warning[] {
  const rank = (item: Warning): number =>
    explainsMissingResult(item) ? -1 : SEVERITIES.indexOf(warningSeverity(item));
  const groups = new Map<string, Warning[]>();
  for (const item of warnings) {
    const key = `${rank(item)} ${item.code} ${item.kind}`;
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()].sort(([a], [b]) => rank(a) - rank(b)).flat();
}

/** Lists each warning once, with its count, in order of rank. */
export function mergeWarnings(...lists: readonly (readonly Warning[])[]): Warning[] {
  const merged = new Map<string, Warning>();
  for (const item of lists.flat()) {
    const key = `${item.code} ${item.message}`;
    const count = item.count + (merged.get(key)?.count ?? 0);
    merged.set(key, {
      ...warning(item.code, item.message, { ...item, severity: warningSeverity(item) }),
      count,
    });
  }
  return rankWarnings([...merged.values()]);
}

/** Says where each warning arose. */
export function warningsAt(place: string, warnings: readonly Warning[]): Warning[] {
  return warnings.map((item) => ({ ...item, message: `${place}: ${item.message}` }));
}
