import { rounded } from '../../common/format.js';
import { inShownUnit, unitName, type ShownKind } from '../../common/shown-units.js';
import type { Warning } from '../../common/warnings.js';
import { stackFigures, type Figure } from '../../report/figures/chart.js';
import type { Html } from './protocol.js';

/** One headline number. */
export interface Reading {
  label: string;
  /** Null where there is none. */
  value: string | null;
  unit?: string;
  note?: string;
}

/** An SI value in the study's units. */
export const measured = (label: string, kind: ShownKind, value: number | null): Reading => ({
  label,
  value: value === null ? null : rounded(inShownUnit(kind, value)),
  unit: unitName(kind),
});

export interface View {
  readings: Reading[];
  figures: Html[];
  warnings: Warning[];
}

export const drawn = (...figures: (Figure | undefined | false)[]): Html[] =>
  figures.flatMap((figure) => (figure ? stackFigures(figure).text : []));

/** Remembers the answer to the last question, as the page often asks it again. */
export function rememberLast<Options, Result>(
  compute: (options: Options) => Result,
): (options: Options) => Result {
  let last: { key: string; result: Result } | undefined;
  return (options) => {
    const key = JSON.stringify(options);
    if (last?.key !== key) last = { key, result: compute(options) };
    return last.result;
  };
}
