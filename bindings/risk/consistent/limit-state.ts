// The hazard-consistent risk of one limit state.
import { counted, rounded } from '../../common/format.js';
import type { ModelInfo } from '../../common/model.js';
import { warning, type Warning } from '../../common/warnings.js';
import type { HazardKind } from '../../hazard/averaged/averaged-hazard.js';
import { exp } from '../../kernel/math.js';
import { FEW_RECORDS, type Fragility } from '../fragility.js';
import { rateToRisk, type Risk } from '../integral.js';
import { fitWithResamples, recordingsReached, type SpectrumAtCapacity } from './fit.js';
import { atLeast, estimateRate, fittedThreshold } from './interval.js';
import type { RiskUnderModel, SiteHazards } from './spread.js';

export const hazardConsistentMethod: ModelInfo = {
  id: 'hazard-consistent',
  name: 'Hazard-consistent risk',
  purpose: 'risk from a fitted average of Sa',
  citation:
    "nearfault's own method. Averaged spectral acceleration as a measure of intensity is after Eads, Miranda & Lignos (2015) and Kohrangi, Vamvatsikos & Bazzurro (2019), but was not checked against their articles.",
  evidence: 'seen',
  evidenceNote:
    'Fitting the weights is our own method, and has not been published or reviewed. Most of its fits predict the counted collapses of unscaled synthetic motions within 20 %; fits to M 6 motions can miss by half at long periods.',
  ranges: {},
};

/** The default modelling dispersions. */
export const MODEL_DISPERSION = { collapse: 0.35, limitState: 0.2 };

/** A risk, with the uncertainty that comes from having only so many motions. */
export interface RiskEstimate extends Risk {
  /** The 90 % interval of the annual rate. It holds none of the uncertainty of the hazard's models. */
  interval: [number, number];
}

/** A fragility in the averaged intensity. `dispersion` is `recordDispersion` and `modelDispersion` together. */
export interface AveragedFragility extends Fragility {
  /** The rms of the motions' residuals, each left out of the fit in turn. */
  recordDispersion: number;
  modelDispersion: number;
  /** Motions that reached the limit state. */
  reached: number;
  /** Those known only not to have reached it. */
  censored: number;
}

/** The risk of a limit state, with the spectral shape of the site's hazard in place of that of the records. */
export interface HazardConsistentRisk {
  /** s, rising. */
  periods: number[];
  /** The intensity is the product of Sa at each period to the power of its weight. They sum to 1. */
  weights: number[];
  fragility: AveragedFragility;
  nearSource: RiskEstimate;
  /** The same fragility under the classical hazard, so the ratio of the two rates is the effect of directivity alone. */
  ordinary: RiskEstimate;
  /** The share of the near-source rate that comes with a pulse. */
  pulseShare: number;
  /** The study's own model first. Empty where no other reaches the site. */
  spread: RiskUnderModel[];
}

const LEAST_RECORDINGS = 5;
/** With fewer, the interval is itself uncertain. */
export const ENOUGH_RECORDINGS = 20;
/** Structures with more scatter than this, such as those that ratchet under P-Delta, respond to more than the spectrum. */
const LARGE_SCATTER = 0.25;
const RESAMPLES = 1000;

/** Why the motions cannot define a fragility, if they cannot. */
export function whyNoFit(motions: readonly SpectrumAtCapacity[]): string | undefined {
  const reached = recordingsReached(motions);
  if (reached >= LEAST_RECORDINGS) return undefined;
  return reached === 0
    ? 'no record reaches the limit state'
    : `only ${counted(reached, 'recording')} reached the limit state, and it needs ${LEAST_RECORDINGS}`;
}

function sampleWarnings({ fragility, nearSource }: HazardConsistentRisk, recordings: number): Warning[] {
  const { reached, censored, recordDispersion } = fragility;
  const [low, high] = nearSource.interval.map((rate) => rate.toExponential(1));
  const few = `the hazard-consistent risk rests on only ${counted(recordings, 'recording')}, and ${ENOUGH_RECORDINGS} are advised. Its rate may lie outside even its interval, ${low} to ${high} a year.`;
  const open = `${censored} of ${counted(reached + censored, 'motion')} have only a lower bound on capacity; the hazard-consistent fit treats them as censored.`;
  const scattered = `the spectrum leaves a dispersion of ${recordDispersion.toFixed(2)} in capacity unexplained. Another kind of record may then change the hazard-consistent rate by half, beyond its interval.`;
  const finer = (grave: boolean): Pick<Warning, 'severity' | 'kind'> => ({
    kind: 'hazard-consistent',
    severity: grave ? 'critical' : 'caution',
  });
  return [
    ...(recordings < ENOUGH_RECORDINGS ? [warning('few-records', few, finer(recordings < FEW_RECORDS))] : []),
    ...(censored > 0 ? [warning('censored-capacity', open, finer(censored > reached))] : []),
    ...(recordDispersion > LARGE_SCATTER ? [warning('large-dispersion', scattered, finer(false))] : []),
  ];
}

export interface LimitStateRequest {
  /** They must pass `whyNoFit`. */
  motions: readonly SpectrumAtCapacity[];
  /** How many of the shortest periods get no weight. */
  idle?: number;
  modelDispersion: number;
  years: number;
  /** Collapse passes every other limit state, so its risk is their least. */
  collapse?: HazardConsistentRisk | null;
}

export function limitStateRisk(
  { hazard, models }: SiteHazards,
  { motions, idle, modelDispersion, years, collapse }: LimitStateRequest,
): { risk: HazardConsistentRisk; warnings: Warning[] } {
  const fitted = fitWithResamples(motions, RESAMPLES, idle);
  const threshold = fittedThreshold(fitted.fit, modelDispersion);
  const under = (kind: HazardKind): RiskEstimate => {
    const { annualRate, interval } = atLeast(
      estimateRate(hazard[kind], fitted, modelDispersion),
      collapse?.[kind],
    );
    return { ...rateToRisk(annualRate, years), interval };
  };
  const censored = motions.filter((motion) => motion.censored).length;
  const ownRate = hazard.nearSource(threshold);
  const risk = {
    periods: [...hazard.periods],
    weights: fitted.fit.weights,
    fragility: {
      median: exp(threshold.lnMedian),
      dispersion: threshold.dispersion,
      recordDispersion: Math.sqrt(fitted.fit.variance),
      modelDispersion,
      reached: motions.length - censored,
      censored,
    },
    nearSource: under('nearSource'),
    ordinary: under('ordinary'),
    pulseShare: ownRate > 0 ? hazard.pulse(threshold) / ownRate : 0,
    spread: models.map(({ rate, ...model }, i) => ({
      ...model,
      annualRate: Math.max(rate(threshold), collapse?.spread[i].annualRate ?? 0),
    })),
  };
  const held = `with its modelling dispersion of ${rounded(modelDispersion)} it would be rarer than collapse, so its hazard-consistent risk is held at that of collapse.`;
  return {
    risk,
    warnings: [
      ...sampleWarnings(risk, fitted.recordings),
      ...(risk.nearSource.annualRate > ownRate
        ? [warning('held-at-limit', held, { kind: 'collapse-rate' })]
        : []),
    ],
  };
}
