// The hazard of an intensity that averages ln Sa over several periods, for any weights.
import { buildTerms, type Terms } from '../../kernel/hazard-terms.js';
import { exceedanceRates, mergeTerms, type Scatter } from '../../kernel/hazard.js';
import { exp, square } from '../../kernel/math.js';
import { dot } from '../../numerics/matrix.js';
import { sum } from '../../numerics/statistics.js';
import { hazardAt } from '../integrals/period-hazard.js';
import type { SiteModel } from '../integrals/site-model.js';
import { alikeWithin } from '../integrals/spacing.js';
import { periodCorrelation } from '../models/baker-jayaram-2008.js';
import { jointSpectrum, weightProducts, type JointSpectrum } from './cells.js';
import { conditionedRate } from './conditioned.js';
import { siteSpectra, type SpectraPart } from './site-spectra.js';
import { LEAST_VARIANCE, type Threshold, type ThresholdRate } from './threshold.js';

export type HazardKind = 'nearSource' | 'ordinary';

export interface AveragedHazard extends Record<HazardKind, ThresholdRate> {
  /** s, rising. */
  periods: readonly number[];
  /** The part of `nearSource` that comes with a pulse. */
  pulse: ThresholdRate;
}

const UNCUT: Scatter = { least: -Infinity, most: Infinity };
/** Of the capacity's own ε, where the scatter of the motion is cut. */
const EPSILONS = Array.from({ length: 49 }, (_, i) => (i - 24) / 4);

/** In ln IM. */
const CUT_CELL = 0.02;

function intensityTerms(spectra: readonly JointSpectrum[], { weights, dispersion }: Threshold): Terms {
  const products = weightProducts(weights, weights);
  return buildTerms(spectra.length, (term, k) => {
    const { rate, means, covariance } = spectra[k];
    term.rate = rate;
    // Written out, since `dot` meets so many kinds of list that it is several times as slow.
    let [mean, variance] = [0, square(dispersion)];
    for (let i = 0; i < means.length; i++) mean += weights[i] * means[i];
    for (let i = 0; i < products.length; i++) variance += products[i] * covariance[i];
    term.mean = mean;
    term.sigma = Math.sqrt(Math.max(variance, LEAST_VARIANCE));
  });
}

/** A lognormal intensity against a lognormal capacity has a closed form. */
function uncutRate(spectra: readonly JointSpectrum[]): ThresholdRate {
  return (threshold) =>
    exceedanceRates(intensityTerms(spectra, threshold), UNCUT, [exp(threshold.lnMedian)])[0];
}

/** The hazard curve of the intensity, averaged over the capacity. */
function cutRate(spectra: readonly JointSpectrum[], scatter: Scatter): ThresholdRate {
  const densities = EPSILONS.map((epsilon) => exp(-square(epsilon) / 2));
  return (threshold) => {
    const levels = EPSILONS.map((epsilon) => exp(threshold.lnMedian + epsilon * threshold.dispersion));
    const terms = mergeTerms(intensityTerms(spectra, { ...threshold, dispersion: 0 }), alikeWithin(CUT_CELL));
    return dot(densities, exceedanceRates(terms, scatter, levels)) / sum(densities);
  };
}

/** The site must have sources. `period`, one of `periods`, is that at which an official curve is read. */
export function averagedHazard(
  model: SiteModel,
  periods: readonly number[],
  period: number,
  cells = siteSpectra([model], periods)[0],
): AveragedHazard {
  const official = model.official && hazardAt(model, period);
  const medianOnly = model.medianOnly && !official;
  const correlations = periods.map((a) => periods.map((b) => (medianOnly ? 0 : periodCorrelation(a, b))));
  const joint = (part: SpectraPart): JointSpectrum[] =>
    cells[part].map((cell) => jointSpectrum(cell, correlations));
  const given = (spectra: JointSpectrum[], part: SpectraPart): ThresholdRate =>
    conditionedRate(spectra, periods.indexOf(period), (levels) =>
      (official || hazardAt(model, period)).rates(part, levels),
    );
  const partRate = (part: SpectraPart, spectra = joint(part)): ThresholdRate => {
    if (official) return given(spectra, part);
    return medianOnly || model.scatter.most === Infinity
      ? uncutRate(spectra)
      : cutRate(spectra, model.scatter);
  };
  if (model.directivity) {
    // The pulse model splits the hazard of Sa, and both parts have the spectra of the directivity model.
    const spectra = joint('noPulse');
    const [rest, pulse] = [partRate('noPulse', spectra), given(spectra, 'pulse')];
    const nearSource: ThresholdRate = official ? (threshold) => rest(threshold) + pulse(threshold) : rest;
    return { periods, ordinary: partRate('classical'), nearSource, pulse };
  }
  const [noPulse, pulse] = [partRate('noPulse'), partRate('pulse')];
  return {
    periods,
    ordinary: partRate('classical'),
    nearSource: (threshold) => noPulse(threshold) + pulse(threshold),
    pulse,
  };
}
