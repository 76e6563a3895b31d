// The structures that a record can be tried on.
import { NEW_STRUCTURES } from '../document/templates.js';
import { prepared } from '../state/work.js';

export interface Candidate {
  /** As a study file would hold it. */
  structure: { name: string; frame?: object; collapse?: object };
  /** The study's settings of collapse, for a structure that has none of its own. */
  collapse?: object;
}

export const studyKey = (name: string): string => `study ${name}`;

/** Those of the study, and then a frame for whoever has none. Each key is a value for a picker. */
export function candidates(): Map<string, Candidate> {
  const { study } = prepared.value;
  return new Map<string, Candidate>([
    ...(study?.structures ?? []).map(
      (structure) => [studyKey(structure.name), { structure, collapse: study?.collapse }] as const,
    ),
    ['example', { structure: { name: 'Example steel frame', ...NEW_STRUCTURES.frame.content } }],
  ]);
}
