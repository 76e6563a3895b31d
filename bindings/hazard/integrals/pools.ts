// A database has hundreds of faults, and most of their terms have their like in another fault's. So the terms of all
// the groups that share their models and their branches are built in one list, and merged as one.
import {
  blankTerms,
  joinTerms,
  copyTerms,
  termRoom,
  termsBetween,
  type Terms,
} from '../../kernel/hazard-terms.js';
import { mergeTerms, pulseTerms } from '../../kernel/hazard.js';
import { sum } from '../../numerics/statistics.js';
import type { DirectivityBranch } from '../directivity/choice.js';
import { cellTerms, hypocentreCells } from '../directivity/shifted-terms.js';
import type { GroundMotionModel, Predictor } from '../ground-motion.js';
import { remembered } from '../remembered.js';
import { scenarioCount } from '../sources/scenarios.js';
import { keepPulses, removePulses, writeClassicalTerms } from './scenario-terms.js';
import type { Group, SiteModel } from './site-model.js';
import { gridSpan, hazardSpacing, periodNodes, termLikeness } from './spacing.js';

export type Part = 'classical' | 'noPulse' | 'pulse' | 'nearSource';

/** The terms of one group, weighted by its branches. */
export interface Member {
  group: Group;
  /** Where its scenarios lie among those of the pool. */
  start: number;
  end: number;
  /** A term for each cell of hypocentres, with the number of its scenario; without cells, one for each scenario. */
  byCell(branch: DirectivityBranch): { terms: Terms; scenario?: Int32Array };
}

/** Groups that count as one wherever no source is named. Merged terms are built on first use. */
export interface Pool {
  /** The first of them, which stands for all. */
  group: Group;
  members: Member[];
  /** A term for each scenario of each member, before any pulse amplifies it. The next call of any pool overwrites it. */
  byScenario(part: Exclude<Part, 'nearSource'>): Terms;
  /** The pulse terms merged, but not yet spread over the pulse period. */
  unspread(): Terms;
  /** Under the pulse model, even where a directivity model decides the near-source hazard. */
  merged(part: Part): Terms;
  /** The near-source terms under one branch of directivity, without its weight. */
  shifted(branch: DirectivityBranch): Terms;
}

const MANY_PULSE_TERMS = 100;

function buildPool(
  model: SiteModel,
  groups: readonly Group[],
  period: number,
  predict: Predictor,
  room: (count: number) => Terms,
): Pool {
  const classical = blankTerms(sum(groups.map(({ scenarios }) => scenarioCount(scenarios))));
  let end = 0;
  const members = groups.map((group): Member => {
    const start = end;
    const own = termsBetween(classical, start, (end += scenarioCount(group.scenarios)));
    writeClassicalTerms(group, predict, own);
    const byCell: Member['byCell'] = (branch) => {
      const cells = hypocentreCells(group, branch);
      return cells ? { terms: cellTerms(own, cells, period), scenario: cells.scenario } : { terms: own };
    };
    return { group, start, end, byCell };
  });
  const byScenario: Pool['byScenario'] = (part) => {
    if (part === 'classical') return classical;
    const terms = copyTerms(classical, room(classical.count));
    for (const member of members)
      (part === 'pulse' ? keepPulses : removePulses)(
        member.group,
        termsBetween(terms, member.start, member.end),
        period,
      );
    return terms;
  };
  const [{ pulse }] = groups;
  const likeness = termLikeness(model);
  let pulseLike: Terms | undefined;
  const unspread = (): Terms =>
    (pulseLike ??= pulse ? mergeTerms(byScenario('pulse'), likeness) : blankTerms(0));
  const merged: Pool['merged'] = remembered((part: Part) => {
    if (part === 'nearSource') return joinTerms([merged('noPulse'), merged('pulse')]);
    if (!pulse && part === 'noPulse') return merged('classical');
    if (part !== 'pulse') return mergeTerms(byScenario(part), likeness);
    if (!pulse) return unspread();
    const spacing = hazardSpacing(model, pulse);
    const nodes = periodNodes(pulse, period, gridSpan([unspread()], spacing), spacing);
    // Spread over the many nodes of a sharp amplification, even one fault's terms are a crowd.
    const isCrowded = model.isCrowded || (!pulse.amplification.smooth && unspread().count > MANY_PULSE_TERMS);
    return pulseTerms(unspread(), nodes, termLikeness({ ...model, isCrowded }));
  });
  const shifted = remembered((branch: DirectivityBranch) => {
    const cells = groups.map((group) => hypocentreCells(group, branch));
    if (!cells.some(Boolean)) return merged('classical');
    const counts = members.map(({ start, end }, k) => cells[k]?.count ?? end - start);
    const terms = room(sum(counts));
    let filled = 0;
    members.forEach(({ start, end }, k) => {
      const [own, into] = [
        termsBetween(classical, start, end),
        termsBetween(terms, filled, (filled += counts[k])),
      ];
      if (cells[k]) cellTerms(own, cells[k], period, into);
      else copyTerms(own, into);
    });
    return mergeTerms(terms, likeness);
  });
  return { group: groups[0], members, byScenario, unspread, merged, shifted };
}

/** So many groups are kept apart, unless they are crowded. Their hazards then add to the last digit. */
const FEW_GROUPS = 32;

function alikeGroups(groups: readonly Group[]): Group[][] {
  const alike = new Map<string, Group[]>();
  for (const group of groups) {
    const { choices, source } = group;
    const key = `${choices[0]} ${choices[1]}${source.branch === undefined ? '' : ` ${source.branch}`}`;
    if (!alike.get(key)?.push(group)) alike.set(key, [group]);
  }
  return [...alike.values()];
}

export function poolGroups(
  model: SiteModel,
  groups: readonly Group[],
  period: number,
  predictor: (groundMotion: GroundMotionModel) => Predictor,
): Pool[] {
  const lists =
    model.isCrowded || groups.length > FEW_GROUPS ? alikeGroups(groups) : groups.map((group) => [group]);
  const room = termRoom();
  return lists.map((own) => buildPool(model, own, period, predictor(own[0].groundMotion), room));
}
