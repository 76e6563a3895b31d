// The mean hazard of the listed sources at one measure. A directivity model decides the near-source hazard, and the
// pulse model then only splits it, as it splits its own at the same rate. That rule is ours.
import { joinTerms, scaleTerms, type Terms } from '../../kernel/hazard-terms.js';
import { exceedanceRates, levelsAtRates } from '../../kernel/hazard.js';
import { remembered, rememberLast } from '../remembered.js';
import type { Part, Pool } from './pools.js';
import type { SiteModel } from './site-model.js';

export function sourceHazard(
  { directivity, scatter }: SiteModel,
  pools: readonly Pool[],
): {
  terms(part: Part): Terms;
  pulseLevels(levels: readonly number[]): readonly number[];
  rates(part: Part, levels: readonly number[]): number[];
} {
  const underPulseModel = remembered((part: Part) => joinTerms(pools.map(({ merged }) => merged(part))));
  const terms = remembered((part: Part) =>
    part === 'nearSource' && directivity
      ? joinTerms(
          directivity.flatMap(({ model, weight }) =>
            pools.map(({ shifted }) => scaleTerms(shifted(model), () => weight)),
          ),
        )
      : underPulseModel(part),
  );
  const exceeding = (part: Part, levels: readonly number[]): number[] =>
    exceedanceRates(terms(part), scatter, levels);
  if (!directivity) return { terms, pulseLevels: (levels) => levels, rates: exceeding };

  // The two parts of a curve are asked for in turn.
  const splitAt = rememberLast((levels: readonly number[]) => {
    const rates = exceeding('nearSource', levels);
    const ownLevels =
      terms('pulse').count === 0 ? levels : levelsAtRates(underPulseModel('nearSource'), scatter, rates);
    return { rates, ownLevels };
  });
  return {
    terms,
    pulseLevels: (levels) => splitAt(levels).ownLevels,
    rates(part, levels) {
      if (part === 'classical' || part === 'nearSource') return exceeding(part, levels);
      const { rates, ownLevels } = splitAt(levels);
      const [pulse, noPulse] = [exceeding('pulse', ownLevels), exceeding('noPulse', ownLevels)];
      return rates.map((rate, i) => {
        const share = pulse[i] > 0 ? pulse[i] / (pulse[i] + noPulse[i]) : 0;
        return rate * (part === 'pulse' ? share : 1 - share);
      });
    },
  };
}
