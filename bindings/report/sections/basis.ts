import { SEVERITIES, warningSeverity } from '../../common/warnings.js';
import { siteFactor } from '../../demand/models/fema-440.js';
import type { Assessment } from '../../study/assessment.js';
import { hasHazard } from '../../study/checks/plan.js';
import { studyRatios } from '../../study/demand-models.js';
import { FLING } from '../../study/stages/directivity.js';
import { hazardSetting } from '../../study/stages/hazard.js';
import { markup, type Markup } from '../html.js';
import { htmlTable, tabulate } from '../tables/table.js';
import { bullets, paragraph, section } from './layout.js';

function conventionWords({ study: { conventions } }: Assessment): string[] {
  return [
    `Where more than 40 km ruptures towards the site (20 km along dip), Iervolino & Cornell's pulse probability is ${conventions.longRuptures === 'hold' ? 'that at the limit' : 'zero'}.`,
    `Where T/Tp is below 0.1, Iervolino et al.'s CR is ${conventions.longPulses === 'hold' ? 'held at its value at 0.1' : 'extrapolated'}.`,
    `Between tabulated strength ratios, ${conventions.strengthInterpolation === 'results' ? 'the values' : 'the coefficients'} of that CR are interpolated.`,
  ];
}

function ratioWords({ study }: Assessment): string {
  const { vs30 } = hazardSetting(study).site;
  const { pulse, ordinary, context } = studyRatios(study, vs30);
  const details = ordinary.needs.map((key) =>
    key === 'vs30'
      ? `, with a site factor of ${siteFactor(vs30)}, up to and including Te = 1.0 s`
      : `, with Ts = ${context.cornerPeriod} s`,
  );
  return `With a pulse the ratio is the ${pulse.statistic} of ${pulse.name}; without one it is ${ordinary.statistic === 'median' ? 'the median of ' : ''}${ordinary.name}${details.join('')}. No claim of compliance with a standard is made.`;
}

export function assumptionsSection(assessment: Assessment): Markup {
  const { study, models, records } = assessment;
  const table = tabulate(models, {
    Use: ({ purpose }) => purpose[0].toUpperCase() + purpose.slice(1),
    Source: (model) => model.citation,
    Evidence: (model) =>
      `${model.evidence[0].toUpperCase()}${model.evidence.slice(1)}. ${model.evidenceNote}`,
  });
  if (!hasHazard(study)) return section('assumptions', 'Assumptions and sources', htmlTable(table, 'Models'));
  return section(
    'assumptions',
    'Assumptions and sources',
    bullets([
      `Earthquakes follow a Poisson process, and only the sources listed contribute. Ruptures are equally likely anywhere on a fault, and start ${study.hazard.hypocentres === 'tapered' ? 'mostly near their middle and at depth' : 'anywhere on their surface'}. ${FLING.message}`,
      'The target is C0 · C · C2 · C3 · Sa · g · Te²/4π². Without a pulse C is C1; with one it is the mean of CR over the pulse period. The curve is idealised after FEMA 356 at each target, separately for each case.',
      ratioWords(assessment),
      'The pulse probability and pulse period are conditional on Sa being equal to that of the return period, at the effective period.',
      'Targets are central values at the design Sa. A single earthquake can demand much more.',
      records.length > 0 &&
        "Simulated values are C0 times the mean peak of each case's bilinear oscillator, with its own hardening and 5 % damping.",
    ]),
    markup`<h3>Conventions: ${study.conventions.preset}</h3>`,
    bullets(conventionWords(assessment)),
    htmlTable(table, 'Models'),
  );
}

const SEVERITY_HEADINGS = {
  critical: 'Critical: the answer may be unsafe',
  caution: 'Cautions: check these before relying on it',
  note: 'Notes',
};

export function warningsSection({ warnings }: Assessment): Markup {
  const groups = SEVERITIES.map((severity) => {
    const items = warnings
      .filter((item) => warningSeverity(item) === severity)
      .map(
        ({ code, kind = code, message, count }) =>
          markup`<li>${message}${count > 1 && ` (${count} times)`} <code>${kind}</code></li>\n`,
      );
    return (
      items.length > 0 && markup`<h3>${SEVERITY_HEADINGS[severity]}</h3><ol class="warnings">${items}</ol>`
    );
  });
  return section('warnings', 'Warnings', warnings.length > 0 ? groups : paragraph('None.'));
}
