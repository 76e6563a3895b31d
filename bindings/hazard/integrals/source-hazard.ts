// The mean hazard of the listed sources at one measure. A directivity model decides the near-source hazard, and the
// pulse model then only splits it, as it splits its own at the same rate. That rule is ours.
import { joinTerms, scaleTerms, type Terms } from '../../kernel/hazard-terms.js';
import { exceedanceRates, levelAtRate } from '../../kernel/hazard.js';
import { remembered } from '../remembered.js';
import type { Pool } from './pools.js';
import type { SiteModel } from './site-model.js';

export type Part = 'classical' | 'noPulse' | 'pulse' | 'nearSource';

export function sourceHazard(
  { directivity, scatter }: SiteModel,
  pools: readonly Pool<Part>[],
): {
  terms(part: Part): Terms;
  pulseLevel(level: number): number;
  rates(part: Exclude<Part, 'nearSource'>, levels: readonly number[]): number[];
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
  if (!directivity) return { terms, pulseLevel: (level) => level, rates: exceeding };

  const pulseLevel = remembered((level: number) =>
    terms('pulse').count === 0
      ? level
      : levelAtRate(underPulseModel('nearSource'), scatter, exceeding('nearSource', [level])[0]),
  );
  return {
    terms,
    pulseLevel,
    rates(part, levels) {
      if (part === 'classical') return exceeding(part, levels);
      const ownLevels = levels.map((level) => pulseLevel(level));
      const [pulse, noPulse] = [exceeding('pulse', ownLevels), exceeding('noPulse', ownLevels)];
      return exceeding('nearSource', levels).map((rate, i) => {
        const share = pulse[i] > 0 ? pulse[i] / (pulse[i] + noPulse[i]) : 0;
        return rate * (part === 'pulse' ? share : 1 - share);
      });
    },
  };
}
