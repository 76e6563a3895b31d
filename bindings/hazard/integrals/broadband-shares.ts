// Disaggregation under a directivity model. It gives each scenario its weight; the pulse model, at the same rate of
// exceedance, only says how much of that comes with a pulse. This rule is our own.
import { scaleTerms } from '../../kernel/hazard-terms.js';
import type { IntegrandSums } from '../../kernel/hazard.js';
import { exp } from '../../kernel/math.js';
import { narrowBracket } from '../../numerics/roots.js';
import { sum } from '../../numerics/statistics.js';
import { scenarioCount } from '../sources/scenarios.js';
import {
  addedByEpsilon,
  scaledShares,
  scenarioShares,
  sumOrdinary,
  type PartShares,
  type Shares,
} from './integrand.js';
import type { PeriodModel } from './period-model.js';
import type { Member } from './pools.js';
import type { SiteModel } from './site-model.js';

type Part = Shares['part'];

/** For each scenario of a group: its weight under directivity, and its two weights under the pulse model. */
type Weights = Record<'whole' | Part, Float64Array>;

const MOST_LN_ODDS = 20;

const pulseFraction = ({ pulse, noPulse }: Weights, i: number, odds: number): number =>
  pulse[i] > 0 ? (odds * pulse[i]) / (odds * pulse[i] + noPulse[i]) : 0;

/** The one factor on every scenario's odds of a pulse that gives them all this probability, or comes nearest. */
function oddsFactor(groups: readonly Weights[], probability: number): number {
  const total = sum(groups.map(({ whole }) => sum(whole)));
  const excess = (lnOdds: number): number => {
    const odds = exp(lnOdds);
    let withPulse = 0;
    for (const own of groups)
      for (let i = 0; i < own.whole.length; i++) withPulse += own.whole[i] * pulseFraction(own, i, odds);
    return probability - withPulse / total;
  };
  const [low, high] = [-MOST_LN_ODDS, MOST_LN_ODDS].map((x) => ({ x, y: excess(x) }));
  if (!(low.y > 0 && high.y < 0)) return exp(low.y > 0 ? high.x : low.x);
  return exp(narrowBracket(excess, low, high, 1e-10)[1].x);
}

export function broadbandShares(
  model: SiteModel,
  at: PeriodModel,
  level: number,
  byExceedance: boolean,
  pulseProbability: number,
): Record<Part, PartShares> {
  const wholes = { pulse: pulseProbability, noPulse: 1 - pulseProbability };
  const members = at.pools.flatMap((pool) => pool.members);
  const [pulseLevel] = at.pulseLevels([level]);

  /** The integrand of a group, with each scenario's rate multiplied by a factor. */
  function integrate(
    own: Member,
    factor: (scenario: number) => number,
  ): Pick<IntegrandSums, 'byTerm' | 'byEpsilon'> & { moment: number } {
    const byTerm = new Float64Array(scenarioCount(own.group.scenarios));
    const sums = (model.directivity ?? []).map(({ model: branch, weight }) => {
      const { terms, scenario } = own.byCell(branch);
      const scaled = scaleTerms(terms, (i) => weight * factor(scenario ? scenario[i] : i));
      const found = sumOrdinary(model, scaled, level, byExceedance);
      for (let i = 0; i < terms.count; i++) byTerm[scenario ? scenario[i] : i] += found.byTerm[i];
      return { byEpsilon: found.byEpsilon, moment: sum(found.moments) };
    });
    return { byTerm, byEpsilon: addedByEpsilon(sums), moment: sum(sums.map(({ moment }) => moment)) };
  }

  const [pulse, noPulse] = (['pulse', 'noPulse'] as const).map((part) => {
    const { shares } = scenarioShares(model, at, pulseLevel, byExceedance, part, wholes[part]);
    return new Map(shares.map(({ group, weights }) => [group, weights]));
  });
  const weights = members.map((own): Weights => {
    const whole = integrate(own, () => 1).byTerm;
    const none = new Float64Array(whole.length);
    return { whole, pulse: pulse.get(own.group) ?? none, noPulse: noPulse.get(own.group) ?? none };
  });
  const odds = oddsFactor(weights, pulseProbability);

  const [withPulse, without] = (['pulse', 'noPulse'] as const).map((part) => {
    const sums = members.map((own, k) =>
      integrate(own, (i) => {
        const fraction = pulseFraction(weights[k], i, odds);
        return part === 'pulse' ? fraction : 1 - fraction;
      }),
    );
    const shares = sums.map(({ byTerm, moment }, k) => ({
      group: members[k].group,
      part,
      weights: byTerm,
      total: sum(byTerm),
      moment,
    }));
    return scaledShares(shares, addedByEpsilon(sums), wholes[part]);
  });
  return { pulse: withPulse, noPulse: without };
}
