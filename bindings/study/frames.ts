// What the commands for frames share with `assess`.
import { NearfaultError, within } from '../common/errors.js';
import { rounded } from '../common/format.js';
import { warning, warningsAt, type Warning } from '../common/warnings.js';
import type { SiteModel } from '../hazard/integrals/site-model.js';
import { hazardPeriods, reachableSpectra, unreachable } from '../hazard/results/uniform-hazard.js';
import {
  combineModes,
  type SpectrumAnalysis,
  type SpectrumAnalysisOptions,
} from '../spectrum/drift/combination.js';
import { buildFrameModel, type FrameModel } from '../structure/frame/model.js';
import { missingSection, type ResolvedStudy } from './schema/study.js';

/** Analyses each frame of a study. Other structures are left out, with a warning. */
export function forEachFrame<Result>(
  { structures: all }: ResolvedStudy,
  analyse: (model: FrameModel, warnings: Warning[]) => Result,
): { structures: (Result & { name: string })[]; warnings: Warning[] } {
  if (all.length === 0) throw missingSection('structures');
  if (!all.some(({ frame }) => frame))
    throw new NearfaultError('invalid-study', 'structures: expected a frame, found none');
  const warnings: Warning[] = [];
  const structures = all.flatMap(({ name, frame }) => {
    if (!frame) {
      warnings.push(warning('structure-skipped', `${name} is not a frame; it is left out.`));
      return [];
    }
    const own: Warning[] = [];
    const model = within(name, () => buildFrameModel(frame));
    const result = within(name, () => analyse(model, own));
    warnings.push(...warningsAt(name, [...model.warnings, ...own]));
    return [{ name, ...result }];
  });
  return { structures, warnings };
}

/** Response-spectrum analysis under the uniform-hazard spectra of one return period. */
export interface HazardDrifts {
  /** Years. */
  returnPeriod: number;
  nearSource: SpectrumAnalysis | null;
  /** Under the classical spectrum. */
  ordinary: SpectrumAnalysis | null;
}

/** The hazard is worked out at the periods of this many modes, and interpolated for the rest. */
const EXACT_MODES = 5;

export function hazardDrifts(
  site: SiteModel,
  model: FrameModel,
  returnPeriods: readonly number[],
  settings: Pick<SpectrumAnalysisOptions, 'combination' | 'modes'>,
): { drifts: HazardDrifts[]; warnings: Warning[] } {
  const warnings: Warning[] = [];
  const own = model.modes.slice(0, EXACT_MODES).map(({ period }) => period);
  const periods = hazardPeriods(site, own).filter((period, i) => i === 0 || own.includes(period));
  const covered = periods.includes(own[0]);
  if (!covered)
    warnings.push(
      warning(
        'outside-model-range',
        `there are no drifts from the spectrum, which does not cover the period of ${rounded(own[0])} s.`,
      ),
    );
  const spectra = covered
    ? reachableSpectra(
        site,
        periods,
        returnPeriods.filter((years) => !unreachable(site, years)),
      )
    : [];
  const drifts = returnPeriods.map((returnPeriod) => {
    const spectrum = spectra.find((item) => item.returnPeriod === returnPeriod);
    const under = (sa: number[] | undefined): SpectrumAnalysis | null => {
      if (!sa) return null;
      const { warnings: more, ...result } = combineModes(model, { periods, sa, ...settings });
      warnings.push(...more.filter(({ message }) => !warnings.some((known) => known.message === message)));
      return result;
    };
    return {
      returnPeriod,
      nearSource: site.sources.length > 0 ? under(spectrum?.nearSource) : null,
      ordinary: under(spectrum?.classical),
    };
  });
  return { drifts, warnings };
}
