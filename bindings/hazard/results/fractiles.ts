// The spread of the hazard over the branches of a logic tree. It is always that of the sources, never an official curve.
import { changeTerms, joinTerms, totalRate } from '../../kernel/hazard-terms.js';
import { exceedanceRates, levelAtRate } from '../../kernel/hazard.js';
import { sum } from '../../numerics/statistics.js';
import type { IntensityMeasure } from '../ground-motion.js';
import { weightedFractile } from '../logic-tree.js';
import type { Part, PeriodModel } from '../integrals/period-model.js';
import type { SiteModel } from '../integrals/site-model.js';
import { tooFewEarthquakes } from './uniform-hazard.js';

type At = PeriodModel<IntensityMeasure>;

/** The fractions to report: none without a tree. */
export function reportedFractions(
  model: SiteModel,
  asked: readonly number[] = [0.16, 0.5, 0.84],
): readonly number[] {
  return model.branches.length > 1 && model.sources.length > 0 ? asked : [];
}

function branchFractiles(
  { branches }: SiteModel,
  values: readonly number[],
  fractions: readonly number[],
): number[] {
  const weights = branches.map(({ weight }) => weight);
  return fractions.map((fraction) => weightedFractile(values, weights, fraction));
}

/** The numbers of the pools in each branch. */
function branchPools(model: SiteModel, { pools }: At): number[][] {
  const numbers = new Map(pools.map(({ group }, i) => [group, i]));
  return model.branches.map(({ groups }) => groups.flatMap((i) => numbers.get(model.groups[i]) ?? []));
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
  const byPool = at.pools.map(({ group, merged }) =>
    exceedanceRates(merged(part), model.scatter, levels).map((rate) => rate / group.weight),
  );
  const branches = branchPools(model, at);
  const byLevel = levels.map((_, i) =>
    branchFractiles(
      model,
      branches.map((pools) => sum(pools.map((pool) => byPool[pool][i]))),
      fractions,
    ),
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
  const byPool = at.pools.map(({ group, merged }) =>
    changeTerms(merged(part), (term) => (term.rate /= group.weight)),
  );
  const levels = branchPools(model, at).map((pools) => {
    const terms = joinTerms(pools.map((pool) => byPool[pool]));
    const total = totalRate(terms);
    return tooFewEarthquakes(total, returnPeriod) ? 0 : levelAtRate(terms, model.scatter, 1 / returnPeriod);
  });
  return branchFractiles(model, levels, fractions);
}
