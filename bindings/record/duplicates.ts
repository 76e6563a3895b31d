import { warning, type Warning } from '../common/warnings.js';
import { sum } from '../numerics/statistics.js';
import type { Accelerogram } from './record.js';

/** Keeps the first of any records with the same samples, whatever they are called. */
export function withoutDuplicates(records: readonly Accelerogram[]): {
  records: Accelerogram[];
  warnings: Warning[];
} {
  const seen = new Map<string, Accelerogram[]>();
  const warnings: Warning[] = [];
  const kept = records.filter((record) => {
    const { dt, acceleration } = record;
    const key = `${dt} ${acceleration.length} ${sum(acceleration)}`;
    const alike = seen.get(key) ?? [];
    const twin = alike.find((other) => other.acceleration.every((value, i) => value === acceleration[i]));
    if (!twin) return seen.set(key, [...alike, record]);
    const cause = twin.name === record.name ? 'was given twice' : `has the same samples as ${twin.name}`;
    warnings.push(warning('duplicate-record', `${record.name} ${cause}; it is used once.`));
    return false;
  });
  return { records: kept, warnings };
}
