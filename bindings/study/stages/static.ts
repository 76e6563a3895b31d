// A study's static procedures. One that is impossible is null with a warning, and loses no other.
import { orRefusal } from '../../common/errors.js';
import { evidenceWarnings, type ModelInfo } from '../../common/model.js';
import { assumption, warning, warningsAt, type Warning } from '../../common/warnings.js';
import { resolveRatioModel } from '../../demand/models/index.js';
import type { StaticTarget } from '../../demand/static/result.js';
import { procedureSchema, type StaticProcedure } from '../../demand/static/settings.js';
import { PROCEDURES, solveStatic } from '../../demand/static/static-target.js';
import { spectrumCurve, type SpectrumCurve } from '../../spectrum/design-spectrum.js';
import type { ResolvedPushover } from '../../structure/pushover/schema.js';
import { loadedChoice, unreadFile } from '../demand-models.js';
import { missingSection, type ResolvedStudy } from '../schema/study.js';

/** One procedure's result. Past the end of the curve, the spectrum or a model, only a null displacement is left. */
export type StaticResult = StaticTarget | { procedure: StaticProcedure; displacement: null };

export function studySpectrum(study: ResolvedStudy): SpectrumCurve {
  if (!study.static) throw missingSection('static');
  const { spectrum } = study.static;
  if (spectrum.type === 'file') throw unreadFile(spectrum.file);
  return spectrumCurve(spectrum);
}

/** Those that the study lists, or else all that have their inputs. */
function chosenProcedures(study: ResolvedStudy): StaticProcedure[] {
  if (!study.static) return [];
  const { procedures, scenario, vs30 = study.site?.vs30 } = study.static;
  const hasInputs = (id: StaticProcedure): boolean =>
    id === 'fema-356' ||
    id === 'n2' ||
    (id === 'esfahanian-2015' ? scenario !== undefined : vs30 !== undefined);
  return [...new Set(procedures ?? procedureSchema.options.filter(hasInputs))];
}

/** `factor` multiplies the spectrum, period by period. */
export function staticResults(
  study: ResolvedStudy,
  name: string,
  pushover: ResolvedPushover,
  factor: (period: number) => number = () => 1,
): { results: StaticResult[]; warnings: Warning[] } {
  if (!study.static) return { results: [], warnings: [] };
  const { performance, nearField, vs30 = study.site?.vs30, scenario: given } = study.static;
  const scenario = given && { ...given, pulseRatio: loadedChoice(given.pulseRatio) };
  const curve = studySpectrum(study);
  const setting = {
    pushover,
    spectrum: { ...curve, sa: (period: number) => factor(period) * curve.sa(period) },
    performance,
    nearField,
    vs30,
    scenario,
    conventions: study.conventions,
  };
  const warnings: Warning[] = [];
  const results = chosenProcedures(study).map((procedure): StaticResult => {
    const solved = orRefusal(() => solveStatic({ ...setting, procedure }));
    const refused = typeof solved === 'string';
    const own = refused ? [warning('target-unavailable', solved)] : solved.warnings;
    warnings.push(...warningsAt(`${name}, ${procedure}`, own));
    return (refused ? null : solved.estimate) ?? { procedure, displacement: null };
  });
  return { results, warnings };
}

/** The models behind a study's static procedures, and what must be said of them once. */
export function staticBasis(study: ResolvedStudy): { models: ModelInfo[]; warnings: Warning[] } {
  const ids = chosenProcedures(study);
  const { spectrum, scenario, procedures } = study.static ?? {};
  const models = [
    ...ids.map((id) => PROCEDURES[id]),
    ...(spectrum && spectrum.type !== 'file' ? spectrumCurve(spectrum).models : []),
    ...(scenario && ids.includes('esfahanian-2015')
      ? [resolveRatioModel(loadedChoice(scenario.pulseRatio))]
      : []),
  ];
  const warnings = evidenceWarnings(...ids.map((id) => PROCEDURES[id]));
  if (spectrum && !procedures && !ids.includes('fema-440'))
    warnings.push(
      assumption(
        'procedures-need-vs30',
        'fema-440 and asce-41 are left out, since neither static nor site gives a vs30.',
      ),
    );
  return { models, warnings };
}
