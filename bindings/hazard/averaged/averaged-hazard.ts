// The hazard of an intensity that averages ln Sa over several periods, for any weights.
import { blankTerms, setTerm, type Terms } from '../../kernel/hazard-terms.js';
import { exceedanceRates, mergeTerms, UNCUT, type Scatter } from '../../kernel/hazard.js';
import { exp, square } from '../../kernel/math.js';
import { dot } from '../../numerics/matrix.js';
import { sum } from '../../numerics/statistics.js';
import { hazardAt } from '../integrals/period-hazard.js';
import type { Part } from '../integrals/pools.js';
import type { SiteModel } from '../integrals/site-model.js';
import { alikeWithin } from '../integrals/spacing.js';
import { periodCorrelation } from '../models/baker-jayaram-2008.js';
import { rememberLast } from '../remembered.js';
import { jointSpectrum, weightedSums, weightProducts, type JointSpectrum } from './cells.js';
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

/** Of the capacity's own ε, where the scatter of the motion is cut. */
const EPSILONS = Array.from({ length: 49 }, (_, i) => (i - 24) / 4);

/** In ln IM. */
const CUT_CELL = 0.02;

/** The terms of the intensity against a capacity. The same weights often come with several medians and dispersions. */
function intensityTerms(spectra: readonly JointSpectrum[]): (threshold: Threshold) => Terms {
  const terms = blankTerms(spectra.length);
  const moments = rememberLast((weights: readonly number[]) => ({
    means: weightedSums(spectra, 'means', weights),
    variances: weightedSums(spectra, 'covariance', weightProducts(weights, weights)),
  }));
  return ({ weights, dispersion }) => {
    const { means, variances } = moments(weights);
    for (let k = 0; k < terms.count; k++) {
      const sigma = Math.sqrt(Math.max(variances[k] + dispersion * dispersion, LEAST_VARIANCE));
      setTerm(terms, k, spectra[k].rate, means[k], sigma);
    }
    return terms;
  };
}

/** A lognormal intensity against a lognormal capacity has a closed form. */
function uncutRate(spectra: readonly JointSpectrum[]): ThresholdRate {
  const termsAt = intensityTerms(spectra);
  return (threshold) => exceedanceRates(termsAt(threshold), UNCUT, [exp(threshold.lnMedian)])[0];
}

/** The hazard curve of the intensity, averaged over the capacity. */
function cutRate(spectra: readonly JointSpectrum[], scatter: Scatter): ThresholdRate {
  const densities = EPSILONS.map((epsilon) => exp(-square(epsilon) / 2));
  const termsAt = intensityTerms(spectra);
  return (threshold) => {
    const levels = EPSILONS.map((epsilon) => exp(threshold.lnMedian + epsilon * threshold.dispersion));
    const terms = mergeTerms(termsAt({ ...threshold, dispersion: 0 }), alikeWithin(CUT_CELL));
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
  const given = (spectra: JointSpectrum[], part: Part): ThresholdRate =>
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
    const nearSource = official ? given(spectra, 'nearSource') : partRate('noPulse', spectra);
    return { periods, ordinary: partRate('classical'), nearSource, pulse: given(spectra, 'pulse') };
  }
  const [noPulse, pulse] = [partRate('noPulse'), partRate('pulse')];
  return {
    periods,
    ordinary: partRate('classical'),
    nearSource: (threshold) => noPulse(threshold) + pulse(threshold),
    pulse,
  };
}
