// The spread of the hazard over the branches of a logic tree. It is always that of the sources, never an official curve.
import { joinTerms, scaleTerms, totalRate, type Terms } from '../../kernel/hazard-terms.js';
import { exceedanceRates, levelAtRate } from '../../kernel/hazard.js';
import { sum } from '../../numerics/statistics.js';
import type { IntensityMeasure } from '../ground-motion.js';
import { weightedFractile, type Weighted } from '../logic-tree.js';
import type { PeriodModel } from '../integrals/period-model.js';
import type { Part } from '../integrals/pools.js';
import type { SiteModel } from '../integrals/site-model.js';
import { tooFewEarthquakes } from './uniform-hazard.js';

type At = PeriodModel<IntensityMeasure>;

/** The fractions to report: none without a tree. */
export function reportedFractions(
  model: SiteModel,
  asked: readonly number[] = [0.16, 0.5, 0.84],
): readonly number[] {
  return model.branches.length * (model.directivity?.length ?? 1) > 1 && model.sources.length > 0
    ? asked
    : [];
}

/** The ends of the logic tree, each with the numbers of its lists of terms. Those are as if it were certain. */
function treeEnds(
  model: SiteModel,
  { pools }: At,
  part: Part,
): { lists: Terms[]; ends: Weighted<number[]>[] } {
  const numbers = new Map(pools.map(({ group }, i) => [group, i]));
  const directivity = (part === 'nearSource' && model.directivity) || [{ model: null, weight: 1 }];
  return {
    lists: directivity.flatMap(({ model: branch }) =>
      pools.map(({ group, merged, shifted }) =>
        scaleTerms(branch ? shifted(branch) : merged(part), () => 1 / group.weight),
      ),
    ),
    ends: directivity.flatMap((branch, k) =>
      model.branches.map(({ groups, weight }) => ({
        model: groups
          .flatMap((i) => numbers.get(model.groups[i]) ?? [])
          .map((pool) => k * pools.length + pool),
        weight: branch.weight * weight,
      })),
    ),
  };
}

function endFractiles(
  ends: readonly Weighted<number[]>[],
  combine: (lists: number[]) => number,
  fractions: readonly number[],
): number[] {
  const [values, weights] = [ends.map(({ model }) => combine(model)), ends.map(({ weight }) => weight)];
  return fractions.map((fraction) => weightedFractile(values, weights, fraction));
}

/** As rates[fraction][level]. */
export function fractileRates(
  model: SiteModel,
  at: At,
  part: Part,
  levels: readonly number[],
  fractions: readonly number[],
): number[][] {
  if (fractions.length === 0) return [];
  const { lists, ends } = treeEnds(model, at, part);
  const byList = lists.map((terms) => exceedanceRates(terms, model.scatter, levels));
  const byLevel = levels.map((_, i) =>
    endFractiles(ends, (own) => sum(own.map((list) => byList[list][i])), fractions),
  );
  return fractions.map((_, k) => byLevel.map((rates) => rates[k]));
}

/** A branch that cannot reach the return period counts as a level of zero. */
export function fractileLevels(
  model: SiteModel,
  at: At,
  part: Part,
  returnPeriod: number,
  fractions: readonly number[],
): number[] {
  if (fractions.length === 0) return [];
  const { lists, ends } = treeEnds(model, at, part);
  const level = (own: number[]): number => {
    const terms = joinTerms(own.map((list) => lists[list]));
    return tooFewEarthquakes(totalRate(terms), returnPeriod)
      ? 0
      : levelAtRate(terms, model.scatter, 1 / returnPeriod);
  };
  return endFractiles(ends, level, fractions);
}
