// A database has hundreds of faults, and most of their terms have their like in another fault's.
import { joinTerms, type Terms } from '../../kernel/hazard-terms.js';
import { mergeTerms } from '../../kernel/hazard.js';
import type { Group } from './site-model.js';

/** Groups that share their models and their branches, and so count as one wherever no source is named. */
export interface Pool<Part> {
  /** The first of them, which stands for all. */
  group: Group;
  unspread(): Terms;
  merged(part: Part): Terms;
}

/** Up to this many groups, merging them again would cost more than it saves. */
const FEW_GROUPS = 32;

export function poolGroups<Part>(groups: readonly Pool<Part>[], cellWidth: number): readonly Pool<Part>[] {
  if (groups.length <= FEW_GROUPS) return groups;
  const alike = new Map<string, Pool<Part>[]>();
  for (const item of groups) {
    const key = JSON.stringify([item.group.choices, item.group.source.branch]);
    if (!alike.get(key)?.push(item)) alike.set(key, [item]);
  }
  return [...alike.values()].map((members) => {
    const known = new Map<Part | undefined, Terms>();
    const pooled = (part?: Part): Terms => {
      const terms =
        known.get(part) ??
        mergeTerms(
          joinTerms(members.map((item) => (part === undefined ? item.unspread() : item.merged(part)))),
          cellWidth,
        );
      known.set(part, terms);
      return terms;
    };
    return { group: members[0].group, unspread: () => pooled(), merged: pooled };
  });
}
