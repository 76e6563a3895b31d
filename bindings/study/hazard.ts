import type { Warning } from '../common/warnings.js';
import type { ResolvedSetting } from '../hazard/options.js';
import { hazardOf, type SiteHazard } from '../hazard/site-hazard.js';
import { modelAtPeriod, type SiteModel } from '../hazard/site-model.js';
import { spectrumFrom, unreachable, type UniformHazardSpectrum } from '../hazard/uniform-hazard.js';
import { missingSection, type ResolvedStudy } from './schema.js';

export interface StudyHazard extends SiteHazard {
  /** The whole spectrum of each return period that can be reached. */
  spectra: UniformHazardSpectrum[];
}

const SPECTRUM_PERIODS = [
  0.05, 0.075, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5,
];

/** The parts of a study that the hazard depends on. */
export function settingOf({ site, faults, hazard, conventions }: ResolvedStudy): ResolvedSetting {
  if (!site) throw missingSection('site');
  if (!faults) throw missingSection('faults');
  return {
    site,
    faults,
    groundMotionModel: hazard.groundMotionModel,
    pulseModel: hazard.pulseModel,
    conventions,
  };
}

export function studyHazard(study: ResolvedStudy, model: SiteModel): StudyHazard & { warnings: Warning[] } {
  const { min, max } = model.groundMotion.ranges.period;
  const periods = [...new Set([...SPECTRUM_PERIODS, ...study.hazard.periods])].filter(
    (period) => period >= min && period <= max,
  );
  const periodModels = periods.sort((a, b) => a - b).map((period) => modelAtPeriod(model, period));
  const reachable = study.hazard.returnPeriods.filter((returnPeriod) => !unreachable(model, returnPeriod));
  return {
    ...hazardOf(model, study.hazard),
    spectra: reachable.map((returnPeriod) => spectrumFrom(periodModels, returnPeriod)),
  };
}
