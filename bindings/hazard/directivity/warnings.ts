// Which directivity models act on a site's faults, and what must be said of them.
import { rangeWarnings, type ModelInfo } from '../../common/model.js';
import { assumption, warning, type Warning } from '../../common/warnings.js';
import { ASSUMED_DEPTH } from '../geometry/fault-surface.js';
import type { Weighted } from '../logic-tree.js';
import { covers, type FaultRuptures } from './cells.js';
import { modelForRake, type DirectivityBranch } from './choice.js';
import type { DirectivityModel } from './model.js';

export interface NamedRuptures {
  source: { name: string };
  ruptures: FaultRuptures;
}

/** The faults within a model's reach: those that it acts on, and those of a mechanism that it does not cover. */
export interface ModelUse {
  model: DirectivityModel;
  covered: NamedRuptures[];
  leftOut: NamedRuptures[];
}

export function modelUses(
  branches: readonly Weighted<DirectivityBranch>[],
  groups: readonly (Pick<NamedRuptures, 'source'> & Partial<NamedRuptures>)[],
): ModelUse[] {
  const bySource = new Map(groups.map(({ source, ruptures }) => [source, ruptures]));
  const faults = [...bySource].flatMap(([source, ruptures]) => (ruptures ? { source, ruptures } : []));
  const models = new Set(branches.flatMap(({ model }) => [model.strikeSlip, model.other]));
  return [...models].map((model) => {
    const near = faults.filter(
      ({ ruptures }) =>
        branches.some((branch) => modelForRake(branch.model, ruptures.rake) === model) &&
        ruptures.magnitudesInReach(model).length > 0,
    );
    const isCovered = ({ ruptures }: NamedRuptures): boolean => covers(model, ruptures.rake);
    return { model, covered: near.filter(isCovered), leftOut: near.filter((fault) => !isCovered(fault)) };
  });
}

export const usedModels = (uses: readonly ModelUse[]): ModelInfo[] =>
  uses.filter(({ covered }) => covered.length > 0).map(({ model }) => model);

export const faultNames = (faults: readonly NamedRuptures[]): string[] => [
  ...new Set(faults.map(({ source }) => source.name)),
];

const MOST_NAMES = 3;

function listed(faults: readonly NamedRuptures[]): string {
  const names = faultNames(faults);
  const more = names.length - MOST_NAMES;
  return `${names.slice(0, MOST_NAMES).join(', ')}${more > 0 ? ` and ${more} more` : ''}`;
}

export function directivityWarnings({ model, covered, leftOut }: ModelUse): Warning[] {
  const warnings: Warning[] = [];
  if (leftOut.length > 0) {
    const message = `${listed(leftOut)}: ${model.name} is for strike-slip faults, so it gives no directivity here. The directivityModel recommended covers every mechanism.`;
    warnings.push(warning('outside-model-range', message, { kind: 'directivity-mechanism' }));
  }
  if (covered.length === 0) return warnings;
  if (model.caveat) warnings.push(assumption('directivity-centring', `${model.name} ${model.caveat}`));
  const bent = covered.filter(({ ruptures }) => ruptures.isBent);
  if (model.bentCaveat && bent.length > 0) {
    const message = `${listed(bent)}: ${model.name} ${model.bentCaveat}`;
    warnings.push(warning('outside-model-range', message, { kind: 'bent-rupture' }));
  }
  const lines = covered.filter(({ ruptures }) => !ruptures.hasDepths);
  if (lines.length > 0) {
    const message = `${listed(lines)}: without depths, directivity is that of ruptures from the surface to ${ASSUMED_DEPTH} km. Give upperDepth and lowerDepth.`;
    warnings.push(assumption('directivity-depths', message));
  }
  const largest = Math.max(...covered.map(({ ruptures }) => Math.max(...ruptures.magnitudesInReach(model))));
  return [...warnings, ...rangeWarnings(model, 'magnitude', largest)];
}
