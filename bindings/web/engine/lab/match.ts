// A record matched to a code's spectrum, a table, or the site's own hazard.
import { rounded } from '../../../common/format.js';
import { assumption, mergeWarnings, warningSeverity, type Warning } from '../../../common/warnings.js';
import { componentSentence } from '../../../hazard/components.js';
import { buildSiteModel } from '../../../hazard/integrals/site-model.js';
import { computeHazard } from '../../../hazard/results/site-hazard.js';
import { hazardPeriods, requireReachable } from '../../../hazard/results/uniform-hazard.js';
import { matchFigures } from '../../../report/figures/matching.js';
import { matchRecord, type MatchRecordOptions } from '../../../selection/matching/match-record.js';
import type { DesignSpectrum } from '../../../spectrum/design-spectrum.js';
import type { ResolvedStudy } from '../../../study/schema/study.js';
import { faultsAloneWarnings, hazardSetting } from '../../../study/stages/hazard.js';
import { drawn } from '../view.js';
import type { ChangedView } from './process.js';

/** The near-source uniform hazard spectrum of a study, at a return period in years. */
interface SiteTarget {
  type: 'site';
  study: ResolvedStudy;
  returnPeriod: number;
}

export type MatchTarget = DesignSpectrum | SiteTarget;

export function siteSpectrum({ study, returnPeriod }: SiteTarget): {
  spectrum: DesignSpectrum;
  warnings: Warning[];
} {
  const model = buildSiteModel(hazardSetting(study));
  requireReachable(model, returnPeriod);
  const periods = hazardPeriods(model, study.hazard.periods);
  const grid = { periods, returnPeriods: [returnPeriod], levels: [1], fractiles: [] };
  const { uniformHazard, warnings } = computeHazard(model, grid);
  // The hazard's routine notes are on the Site tab.
  const graver = warnings.filter((item) => warningSeverity(item) !== 'note');
  const message = `The target is the near-source Sa of ${returnPeriod} years at every period, which one earthquake seldom gives at once. ${componentSentence(model.components)}`;
  return {
    spectrum: { type: 'table', periods, sa: uniformHazard.map(({ nearSource }) => nearSource as number) },
    warnings: [...faultsAloneWarnings(study, model), ...graver, assumption('uniform-hazard', message)],
  };
}

export function matchView({
  spectrum: target,
  ...options
}: Omit<MatchRecordOptions, 'spectrum'> & { spectrum: MatchTarget }): ChangedView {
  const { spectrum, warnings } =
    target.type === 'site' ? siteSpectrum(target) : { spectrum: target, warnings: [] };
  const matched = matchRecord({ ...options, spectrum });
  const { records, scale, misfit, rmsMisfit, pulseKept, pulse, change } = matched;
  const gained = pulse.isPulse ? 'Gained' : 'None';
  return {
    records,
    readings: [
      { label: 'Largest misfit', value: rounded(100 * misfit, 2), unit: '%' },
      { label: 'RMS misfit', value: rounded(100 * rmsMisfit, 2), unit: '%' },
      { label: 'Scale factor on the seed', value: rounded(scale) },
      {
        label: 'Pulse',
        value: pulseKept === null ? gained : pulseKept ? 'Kept' : 'Lost',
        note: pulseKept === null ? 'the seed had none once scaled' : undefined,
      },
      { label: "PGV over the scaled seed's", value: rounded(change.pgv) },
      { label: "Arias over the scaled seed's", value: rounded(change.arias) },
    ],
    figures: drawn(...matchFigures({ ...matched, name: 'The match and its target' })),
    warnings: mergeWarnings(matched.warnings, warnings),
  };
}
