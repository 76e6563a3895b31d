import * as z from 'zod';
import { counted } from '../common/format.js';
import { LIMITS } from '../common/limits.js';
import type { ModelInfo } from '../common/model.js';
import { rule, validate } from '../common/validate.js';
import { warning, type Warning } from '../common/warnings.js';
import { exp, log, square } from '../kernel/math.js';
import { mean, sum } from '../numerics/statistics.js';
import { saSchema } from './fragility.js';

export const kamaris2015: ModelInfo = {
  id: 'kamaris-2015',
  name: 'Kamaris et al. (2015)',
  purpose: 'near-source collapse risk',
  citation:
    'Kamaris GS et al. (2015). Collapse risk evaluation of self-centering steel MRFs with viscous dampers in near-fault regions.',
  evidence: 'seen',
  evidenceNote:
    'Where Kamaris et al. are silent, as at the ends of the moving average, the choices are ours.',
  ranges: {},
};

/** A fragility under pulses: lognormal, with a median that depends on the pulse period. */
export interface PulseFragility {
  /** s, rising. The median is linear between them and constant beyond. */
  pulsePeriods: readonly number[];
  /** g. */
  medians: readonly number[];
  /** Of the logarithm. */
  dispersion: number;
}

export const averageSchema = z.enum(['arithmetic', 'geometric']).default('arithmetic');

/** The options of {@link pulseCapacity}. */
export interface PulseCapacityOptions {
  /** Of each record, s. */
  pulsePeriods: readonly number[];
  /** Of each record, g. */
  capacities: readonly number[];
  /** Default `arithmetic`, as in Kamaris et al. (2015). It is about 6 % above the median. */
  average?: z.output<typeof averageSchema>;
}

/** Neighbours on each side. */
const WINDOW = 5;
/** With fewer records than four half-windows, nearly every average takes in both short and long pulses. */
const ENOUGH = 4 * WINDOW;

const optionsSchema = z
  .strictObject({
    pulsePeriods: z.array(z.number().positive()).min(3).max(LIMITS.records),
    capacities: z.array(saSchema),
    average: averageSchema,
  })
  .check(
    rule(({ pulsePeriods, capacities }) =>
      capacities.length === pulsePeriods.length
        ? undefined
        : `expected ${pulsePeriods.length} capacities, found ${capacities.length}`,
    ),
  );

/**
 * Capacity against pulse period, after Kamaris et al.: each record's capacity averaged with the five on either side.
 * The dispersion is that of the records about this average. Periods are in s and Sa in g.
 *
 * @category Research
 * @example
 * ```js
 * import { pulseCapacity } from 'nearfault';
 *
 * const { medians, dispersion } = pulseCapacity({ pulsePeriods: [0.8, 1.5, 3, 6], capacities: [3.1, 2.2, 1.4, 1.7] });
 * console.log(medians, dispersion);
 * ```
 */
export function pulseCapacity(options: PulseCapacityOptions): PulseFragility & { warnings: Warning[] } {
  const { pulsePeriods, capacities, average } = validate(optionsSchema, options);
  const order = [...pulsePeriods.keys()].sort((a, b) => pulsePeriods[a] - pulsePeriods[b]);
  const sorted = order.map((i) => capacities[i]);
  const medians = sorted.map((_, i) => {
    const window = sorted.slice(Math.max(0, i - WINDOW), i + WINDOW + 1);
    return average === 'arithmetic' ? mean(window) : exp(mean(window.map(log)));
  });
  const dispersion = Math.sqrt(
    sum(sorted.map((capacity, i) => square(log(capacity / medians[i])))) / (sorted.length - 1),
  );
  const message = `only ${counted(sorted.length, 'record')} with a pulse; the moving average of capacity spans ${2 * WINDOW + 1} of them, and needs ${ENOUGH} to follow the pulse period.`;
  return {
    pulsePeriods: order.map((i) => pulsePeriods[i]),
    medians,
    dispersion,
    warnings: sorted.length < ENOUGH ? [warning('few-records', message)] : [],
  };
}
