import { NearfaultError } from '../../common/errors.js';
import { assumption, mergeWarnings, type Warning } from '../../common/warnings.js';
import {
  conditionalSpectrumAt,
  type ConditionalSpectrum,
} from '../../hazard/results/conditional-spectrum.js';
import { scenarioSpectra, type ScenarioSpectrum } from '../../hazard/results/deterministic.js';
import type { DirectivityComparison } from '../../hazard/results/directivity-spread.js';
import type { DisaggregationCondition } from '../../hazard/results/disaggregation.js';
import type { ResolvedSetting } from '../../hazard/options.js';
import { hazardAt } from '../../hazard/integrals/period-hazard.js';
import { computeHazard, type SiteHazard } from '../../hazard/results/site-hazard.js';
import type { SiteModel } from '../../hazard/integrals/site-model.js';
import {
  hazardPeriods,
  reachableSpectra,
  spectrumPeriods,
  unreachable,
  type UniformHazardSpectrum,
} from '../../hazard/results/uniform-hazard.js';
import { codeSpectraWithDirectivity, type CodeSpectrumWithDirectivity } from './code-spectrum.js';
import { hasHazard, hasUnreadHazard } from '../schema/hazard-inputs.js';
import { missingSection, type ResolvedStudy } from '../schema/study.js';

/** A site's hazard, with the optional results that its study asks for. */
export interface RequestedHazard extends SiteHazard {
  /** With faults and a `static` section: its spectrum with directivity, at each return period that can be reached. */
  codeSpectra?: CodeSpectrumWithDirectivity[];
  /** The study's deterministic earthquakes. */
  scenarios?: ScenarioSpectrum[];
  /** Period by period, at the near-source Sa of each return period that can be reached. */
  conditionalSpectra?: (ConditionalSpectrum & { returnPeriod: number })[];
}

/** The hazard of an assessment. */
export interface StudyHazard extends RequestedHazard {
  /** The whole spectrum of each return period that can be reached. */
  spectra: UniformHazardSpectrum[];
  /** The study's own model of directivity, and then each other that applies. Empty where none reaches the site. */
  directivitySpread?: DirectivityComparison[];
}

/** The parts of a study that the hazard depends on. */
export function hazardSetting(study: ResolvedStudy): ResolvedSetting {
  const { site, faults, background, sourceWarnings, conventions, hazard } = study;
  if (!site) throw missingSection('site');
  if (hasUnreadHazard(study)) {
    throw new NearfaultError(
      'invalid-input',
      'the study names sourceFiles or officialFiles, which have not been read. Open it with loadStudy, or pass in what readSourceModel and readHazardCurves give.',
    );
  }
  const { groundMotionModel, pulseModel, directivityModel, component, hypocentres, sourceBranches } = hazard;
  const { truncation, truncatedTails, refinement, officialCurves } = hazard;
  if (!hasHazard(study)) throw missingSection('faults');
  const models = { groundMotionModel, pulseModel, directivityModel, component, hypocentres, sourceBranches };
  const method = { ...models, truncation, truncatedTails, refinement, officialCurves };
  return { site, faults, background, sourceWarnings, ...method, conventions };
}

const reachable = (study: ResolvedStudy, model: SiteModel): number[] =>
  study.hazard.returnPeriods.filter((returnPeriod) => !unreachable(model, returnPeriod));

function conditionalSpectra(study: ResolvedStudy, model: SiteModel): RequestedHazard['conditionalSpectra'] {
  return study.hazard.conditionalPeriods?.flatMap((period) => {
    const hazard = hazardAt(model, period);
    return reachable(study, model).map((returnPeriod) => {
      const level = hazard.level('nearSource', returnPeriod);
      const { all, noPulse } = hazard.disaggregate(level, 'occurrence').mean;
      return { returnPeriod, ...conditionalSpectrumAt(model, period, level, noPulse ?? all) };
    });
  });
}

export const wholeSpectra = (study: ResolvedStudy, model: SiteModel): UniformHazardSpectrum[] =>
  reachableSpectra(model, hazardPeriods(model, study.hazard.periods), reachable(study, model));

const FAULTS_ALONE = assumption(
  'listed-faults-only',
  "The hazard is that of the listed faults alone. It leaves out every other source, so it can be far below the site's true hazard. Give official curves to rest it on those.",
  'critical',
);

export const faultsAloneWarnings = (
  { faults, background }: ResolvedStudy,
  { official }: SiteModel,
): Warning[] => (faults?.length && !background?.length && !official ? [FAULTS_ALONE] : []);

/** All that the study's `hazard` section asks for. */
export function askedHazard(
  study: ResolvedStudy,
  model: SiteModel,
  disaggregate?: DisaggregationCondition,
  spectra?: readonly UniformHazardSpectrum[],
): RequestedHazard & { warnings: Warning[] } {
  const conditional = conditionalSpectra(study, model);
  const computed = computeHazard(model, { ...study.hazard, disaggregate });
  const hasFaults = Boolean(study.faults?.length);
  const hazard = {
    ...computed,
    warnings: mergeWarnings(computed.warnings, faultsAloneWarnings(study, model)),
    ...(study.static &&
      hasFaults && { codeSpectra: codeSpectraWithDirectivity(study, spectra ?? wholeSpectra(study, model)) }),
    ...(conditional && { conditionalSpectra: conditional }),
  };
  if (!study.hazard.scenarios?.length) return hazard;
  const periods = spectrumPeriods(model, study.hazard.periods);
  const { scenarios, warnings } = scenarioSpectra({
    ...hazardSetting(study),
    scenarios: study.hazard.scenarios,
    periods,
  });
  // Both calculations repeat the warnings of the setting, which have still arisen only once.
  const more = warnings.filter(({ message }) => !hazard.warnings.some((known) => known.message === message));
  return { ...hazard, scenarios, warnings: mergeWarnings(hazard.warnings, more) };
}

export function studyHazard(study: ResolvedStudy, model: SiteModel): StudyHazard & { warnings: Warning[] } {
  const spectra = wholeSpectra(study, model);
  return { ...askedHazard(study, model, undefined, spectra), spectra };
}
