// How much a target depends on the model of the displacement ratio.
import { classifyRake } from '../hazard/sources/mechanism.js';
import type { PulsePeriods } from '../hazard/pulse-periods.js';
import type { DisplacementEstimate } from './coefficient-method.js';
import { MODELS } from './models/index.js';
import { expectedRatio, expectedRatioWarnings, isRefusal } from './pulse-ratio.js';
import type { ChosenRatios } from './ratio-choice.js';
import { standInWarnings } from './ratio-limits.js';
import type { Faulting, RatioModel } from './ratio-model.js';
import type { TargetDisplacement } from './target-displacement.js';

/** One branch of a target under one model, with the Sa and the idealisation of the chosen model. */
export interface ModelTarget {
  model: string;
  branch: 'pulse' | 'noPulse';
  /** Whether the study's results rest on it. */
  chosen: boolean;
  statistic: 'mean' | 'median';
  oscillator: string;
  displacementRatio: number;
  /** At the roof, m. */
  displacement: number;
  /** Where the model is outside its range, or is given an input other than its own. */
  notes: string[];
}

/** Oblique is within 30° to 60° of the strike, as PEER classes it. */
export function faultingOfRake(rake: number): Faulting {
  if (classifyRake(rake) === 'strike-slip') return 'strike-slip';
  return Math.abs(Math.abs(rake) - 90) <= 30 ? 'dip-slip' : 'oblique';
}

/** Every model that applies to each branch. One that refuses the structure, or lacks an input, is left out. */
export function modelSpread(
  { estimates, disaggregation }: TargetDisplacement,
  ratios: ChosenRatios,
): ModelTarget[] {
  const { context } = ratios;
  const faulting = faultingOfRake(disaggregation?.mean.pulse?.rake ?? 0);
  const applies = ({ id, needs }: RatioModel): boolean =>
    needs.every((key) => !Number.isNaN(context[key])) &&
    (!id.startsWith('esfahanian-refit-') || id === `esfahanian-refit-${faulting}`);
  const branchTarget = (
    branch: ModelTarget['branch'],
    chosen: RatioModel,
    estimate: DisplacementEstimate | null,
    pulses?: PulsePeriods,
  ): ModelTarget[] => {
    if (!estimate) return [];
    const { strengthRatio, period } = estimate;
    const others = Object.values(MODELS).filter((model) => model.motion === chosen.motion && applies(model));
    return [...new Set([chosen, ...others])].flatMap((model) => {
      const warnings = expectedRatioWarnings(model, strengthRatio, period, pulses, context.conventions);
      if (warnings.some(isRefusal)) return [];
      const displacementRatio = expectedRatio(model, strengthRatio, period, pulses, context);
      return {
        model: model.id,
        branch,
        chosen: model === chosen,
        statistic: model.statistic,
        oscillator: model.oscillator,
        displacementRatio,
        displacement: estimate.displacement * (displacementRatio / estimate.displacementRatio),
        notes: [...standInWarnings(model), ...warnings].map(({ message }) => message),
      };
    });
  };
  return [
    ...branchTarget('pulse', ratios.pulse, estimates.pulse, disaggregation?.pulsePeriods ?? undefined),
    ...branchTarget('noPulse', ratios.ordinary, estimates.noPulse),
  ];
}
