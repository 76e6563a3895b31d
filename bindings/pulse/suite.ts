// Turns the records that a user supplies into the motions that a structure is run through.
import { rounded } from '../common/format.js';
import { warning, type Warning } from '../common/warnings.js';
import { withoutDuplicates } from '../record/duplicates.js';
import { peakOf } from '../numerics/statistics.js';
import type { Accelerogram } from '../record/record.js';
import { classifyByBaker2007 } from './baker-2007.js';
import { verdictOf, type PulseVerdict } from './classification.js';

/** One horizontal motion, classified. */
export interface Motion {
  record: Accelerogram;
  verdict: PulseVerdict;
}

/** More than any record has shown, in g: the unit is probably wrong. */
const IMPLAUSIBLE_PGA = 5;

/** Drops what cannot stand for horizontal shaking: repeats, vertical components and records of zeros. */
export function usableRecords(given: readonly Accelerogram[]): {
  records: Accelerogram[];
  warnings: Warning[];
} {
  const { records, warnings } = withoutDuplicates(given);
  const usable = records.filter(({ name, orientation, acceleration }) => {
    const pga = peakOf(acceleration);
    const fault =
      orientation === 'vertical' ? 'is a vertical component' : pga < 1e-12 ? 'holds no motion' : undefined;
    if (fault) warnings.push(warning('record-skipped', `${name} ${fault} and is not used.`));
    else if (pga > IMPLAUSIBLE_PGA)
      warnings.push(warning('suspect-record', `${name} peaks at ${rounded(pga)} g; check its unit.`));
    return !fault;
  });
  return { records: usable, warnings };
}

export function classifyMotion(record: Accelerogram): { motion: Motion; warnings: Warning[] } {
  const classification = classifyByBaker2007(record);
  return {
    motion: { record, verdict: verdictOf(classification) },
    warnings: classification.isPulse ? classification.warnings : [],
  };
}
