// The names by which drawings and tables know a frame's sections.
import type { Layout } from '../../../structure/frame/layout.js';
import type { ResolvedSection } from '../../../structure/section/schema.js';

export interface MarkedSection {
  /** A rolled shape's name, or else B1, B2… for beams and C1, C2… for columns. */
  mark: string;
  section: ResolvedSection;
}

export interface Marks {
  /** Columns first, each from the ground up. */
  all: MarkedSection[];
  /** Undefined for a member that is given by its area and inertia. */
  at(member: 'beam' | 'column', storey: number, position: number): MarkedSection | undefined;
}

export function markSections({ storeys }: Layout): Marks {
  const known = new Map<string, MarkedSection>();
  for (const [members, letter] of [
    ['columns', 'C'],
    ['beams', 'B'],
  ] as const) {
    let count = 0;
    for (const { section } of storeys.flatMap((storey) => storey[members])) {
      const key = JSON.stringify(section);
      if (!section || known.has(key)) continue;
      const name = section.type === 'steel-i' ? section.name : undefined;
      // The same shape in another steel needs a mark of its own.
      const isFree = name && ![...known.values()].some(({ mark }) => mark === name);
      known.set(key, { mark: isFree ? name : `${letter}${++count}`, section });
    }
  }
  return {
    all: [...known.values()],
    at: (member, storey, position) =>
      known.get(JSON.stringify(storeys[storey - 1][`${member}s`][position - 1].section)),
  };
}
