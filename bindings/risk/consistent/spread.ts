// The risk under each directivity model that applies, since they disagree by more than the records do.
import { averagedHazard, type AveragedHazard } from '../../hazard/averaged/averaged-hazard.js';
import { siteSpectra } from '../../hazard/averaged/site-spectra.js';
import type { ThresholdRate } from '../../hazard/averaged/threshold.js';
import type { SiteModel } from '../../hazard/integrals/site-model.js';
import { comparedModels, type ComparedModel } from '../../hazard/results/directivity-spread.js';

/** The near-source rate of one fragility under one model of directivity. */
export interface RiskUnderModel {
  /** As in the hazard's own comparison of the models. */
  model: string;
  /** The horizontal component. */
  component: string;
  /** Whether it is the study's own. */
  chosen: boolean;
  /** The faults nearby that it does not cover, and that bring no directivity under it. */
  leftOut: string[];
  /** Per year. */
  annualRate: number;
}

export type ModelHazard = Omit<ComparedModel, 'site'> & { rate: ThresholdRate };

export interface SiteHazards {
  /** Under the site's own model. */
  hazard: AveragedHazard;
  /** Empty where no other reaches the site. */
  models: ModelHazard[];
}

export function siteHazards(site: SiteModel, periods: readonly number[], period: number): SiteHazards {
  const compared = comparedModels(site);
  const spectra = siteSpectra(
    compared.map((model) => model.site),
    periods,
  );
  const hazards = compared.map((model, i) => averagedHazard(model.site, periods, period, spectra[i]));
  const models = compared.map(({ site: _, ...description }, i) => ({
    ...description,
    rate: hazards[i].nearSource,
  }));
  return { hazard: hazards[0], models: models.length > 1 ? models : [] };
}
