// The spectrum that a study's suite is made for.
import { NearfaultError } from '../../common/errors.js';
import { assumption, type Warning } from '../../common/warnings.js';
import type { Edition } from '../../hazard/design/chapter-21.js';
import type { SiteSpecificSpectrum } from '../../hazard/design/result.js';
import { siteSpecific } from '../../hazard/design/site-specific.js';
import { fivePercentCurve } from '../../selection/matching/one-motion.js';
import type { SuiteSettings } from '../../selection/suite/settings.js';
import { spectrumCurve, type SpectrumCurve } from '../../spectrum/design-spectrum.js';
import { unreadFile } from '../demand-models.js';
import type { ResolvedStudy } from '../schema/study.js';
import { mceSchema } from '../schema/suite-settings.js';
import { hazardSetting } from '../stages/hazard.js';

export const asceEdition = (code?: string): Edition | undefined =>
  code === 'asce-7-16' || code === 'asce-7-22' ? code : undefined;

export function studyMce(
  study: ResolvedStudy,
  edition?: Edition,
): SiteSpecificSpectrum & { warnings: Warning[] } {
  const { mapped, ...settings } = study.mce ?? mceSchema.parse({}, { jitless: true });
  if (mapped?.type === 'file') throw unreadFile(mapped.file);
  const code = edition ?? settings.code ?? asceEdition(study.suite?.code) ?? 'asce-7-22';
  return siteSpecific(hazardSetting(study), { ...settings, code, mapped });
}

export interface SuiteTarget {
  target: SpectrumCurve;
  mce?: SiteSpecificSpectrum;
  warnings: Warning[];
}

function ownTarget(study: ResolvedStudy): SuiteTarget {
  if (!study.site)
    throw new NearfaultError(
      'invalid-study',
      "suite.spectrum: expected a target, or a site and its hazard for the site's own MCE_R; found neither",
    );
  const { warnings, ...mce } = studyMce(study);
  const { code, periods, sa, siteClass, withDirectivity } = mce;
  const curve = spectrumCurve(
    code === 'asce-7-22' ? { type: code, periods, mce: sa, level: 'mce' } : { type: 'table', periods, sa },
  );
  const basis = withDirectivity.includes(true)
    ? 'with directivity'
    : mce.directivity
      ? 'which directivity does not raise'
      : 'without directivity';
  const description = `the site-specific MCE_R after ASCE ${code.slice(5)} chapter 21 (site class ${siteClass}, ${basis})`;
  return { target: { ...curve, description }, mce, warnings };
}

/** Chapter 16 is written for MCE_R, so there a spectrum after ASCE 7 is taken at that level unless it states its own. */
export function suiteTarget(study: ResolvedStudy, { code, spectrum }: SuiteSettings): SuiteTarget {
  if (!spectrum || spectrum.type === 'site-specific') return ownTarget(study);
  if (spectrum.type === 'file') throw unreadFile(spectrum.file);
  if (!asceEdition(code)) return { target: fivePercentCurve(spectrum), warnings: [] };
  if (
    spectrum.type !== 'asce-7-two-period' &&
    spectrum.type !== 'asce-7-16' &&
    spectrum.type !== 'asce-7-22'
  ) {
    const message =
      'The target is used as it is given, and so is taken to be MCE_R in the maximum direction.';
    return { target: fivePercentCurve(spectrum), warnings: [assumption('target-level', message)] };
  }
  const warnings = {
    mce: [],
    design: [
      assumption(
        'target-level',
        'The target is the design spectrum, but ASCE 7 chapter 16 asks for MCE_R, which is 1.5 times as large.',
        'critical',
      ),
    ],
    unstated: [
      assumption(
        'target-level',
        'The target is MCE_R, 1.5 times the design spectrum, as ASCE 7 chapter 16 asks.',
      ),
    ],
  }[spectrum.level ?? 'unstated'];
  return { target: spectrumCurve({ ...spectrum, level: spectrum.level ?? 'mce' }), warnings };
}
