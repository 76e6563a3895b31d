// A database has hundreds of faults, and most of their terms have their like in another fault's.
import { joinTerms, type Terms } from '../../kernel/hazard-terms.js';
import { mergeTerms } from '../../kernel/hazard.js';
import type { DirectivityBranch } from '../directivity/choice.js';
import { remembered } from '../remembered.js';
import type { Group } from './site-model.js';

/** Groups that share their models and their branches, and so count as one wherever no source is named. */
export interface Pool<Part> {
  /** The first of them, which stands for all. */
  group: Group;
  unspread(): Terms;
  merged(part: Part): Terms;
  /** The near-source terms under one branch of directivity, without its weight. */
  shifted(branch: DirectivityBranch): Terms;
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
    const pooled = (terms: (member: Pool<Part>) => Terms): Terms =>
      mergeTerms(joinTerms(members.map(terms)), cellWidth);
    let pulseLike: Terms | undefined;
    return {
      group: members[0].group,
      unspread: () => (pulseLike ??= pooled(({ unspread }) => unspread())),
      merged: remembered((part: Part) => pooled(({ merged }) => merged(part))),
      shifted: remembered((branch: DirectivityBranch) => pooled(({ shifted }) => shifted(branch))),
    };
  });
}
