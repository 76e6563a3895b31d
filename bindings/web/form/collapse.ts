// A limit is a roof displacement or a storey drift, by the structure that it serves. The one must never be taken for the other.
import type { Path } from '../../common/validate.js';
import { valueAt, withValue } from '../document/content.js';

type Measure = 'roof' | 'storey drift';

const measure = (structure: unknown): Measure => (valueAt(structure, ['frame']) ? 'storey drift' : 'roof');

/** Of the structures that take the study's collapse settings. */
export function sharedMeasures(content: unknown): Measure[] {
  const structures = valueAt(content, ['structures']);
  const served = Array.isArray(structures) ? structures.filter((one) => !valueAt(one, ['collapse'])) : [];
  return [...new Set(served.map(measure))];
}

/** What a demand at this place measures; undefined where it serves both kinds of structure, or none. */
export function demandMeasure(content: unknown, path: Path): Measure | undefined {
  if (path[0] === 'structures') return measure(valueAt(content, path.slice(0, 2)));
  const measures = sharedMeasures(content);
  return measures.length === 1 ? measures[0] : undefined;
}

/** The study's collapse settings without its limits. */
function withoutDemands(content: unknown): unknown {
  const shared = valueAt(content, ['collapse']) ?? {};
  const keys = ['limit', 'limitStates', ...(valueAt(shared, ['rule']) === 'demand' ? ['rule'] : [])];
  return keys.reduce<unknown>((settings, key) => withValue(settings, [key], undefined), shared);
}

/** Whether the study's collapse settings would mean for this structure what they mean now. */
export function canShareCollapse(content: unknown, structure: unknown): boolean {
  const measures = sharedMeasures(content);
  if (measures.length > 0) return measures.every((other) => other === measure(structure));
  return ['limit', 'limitStates'].every((key) => valueAt(content, ['collapse', key]) === undefined);
}

/** A structure to add to the study, with collapse settings of its own where it cannot share. */
export const withFittingCollapse = (content: unknown, structure: object): object =>
  'collapse' in structure || canShareCollapse(content, structure)
    ? structure
    : { ...structure, collapse: withoutDemands(content) };
