import { siteFactor } from '../../demand/models/fema-440.js';
import type { Assessment } from '../../study/assessment.js';
import { studyRatios } from '../../study/demand-models.js';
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
  return section(
    'assumptions',
    'Assumptions and sources',
    bullets([
      'Earthquakes follow a Poisson process, and only the sources listed contribute. Ruptures and their starting points are equally likely anywhere on a fault.',
      'The target is C0 · C · C2 · C3 · Sa · g · Te²/4π². Without a pulse C is C1; with one it is the mean of CR over the pulse period. The curve is idealised after FEMA 356 at each target, separately for each case.',
      ratioWords(assessment),
      'The pulse probability and pulse period are conditional on Sa being equal to its design value, at the effective period.',
      'Targets are central values at the design Sa. A single earthquake can demand much more.',
      records.length > 0 &&
        "Simulated values are C0 times the mean peak of each case's bilinear oscillator, with its own hardening and 5 % damping.",
    ]),
    markup`<h3>Conventions: ${study.conventions.preset}</h3>`,
    bullets(conventionWords(assessment)),
    htmlTable(table, 'Models'),
  );
}

export function warningsSection({ warnings }: Assessment): Markup {
  const items = warnings.map(
    ({ code, message, count }) =>
      markup`<li>${message}${count > 1 && ` (${count} times)`} <code>${code}</code></li>\n`,
  );
  return section(
    'warnings',
    'Warnings',
    warnings.length > 0 ? markup`<ol class="warnings">${items}</ol>` : paragraph('None.'),
  );
}
