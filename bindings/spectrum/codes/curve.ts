import type { ModelInfo } from '../../common/model.js';
import type { Path } from '../../common/validate.js';
import type { Warning } from '../../common/warnings.js';

/** What the file of each code makes of its keys. */
export interface CodeCurve {
  model: ModelInfo;
  /** Its inputs in words, for a reader. */
  description: string;
  /** The end of the plateau, Ts or TC, s. */
  cornerPeriod: number;
  /** Every period at which the shape has a kink or a step, s. */
  corners: number[];
  /** Where it is defined, s. Default: everywhere. */
  span?: [number, number];
  /** g. */
  sa(period: number): number;
  /** To be given with any result that rests on it. */
  warnings: Warning[];
}

export const STANDARD_NOT_SEEN = 'The standard itself was not consulted.';

/** What is wrong with ordinates, under `key`, at periods that must rise. */
export function ordinateFault(
  periods: readonly number[],
  values: readonly number[],
  key: string,
): [Path, string] | undefined {
  if (values.length !== periods.length)
    return [[key], `expected ${periods.length} values, found ${values.length}`];
  const index = periods.findIndex((period, i) => i > 0 && period <= periods[i - 1]);
  return index < 0
    ? undefined
    : [['periods', index], `expected a period above ${periods[index - 1]}, found ${periods[index]}`];
}
