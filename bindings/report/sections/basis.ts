import { capitalised } from '../../common/format.js';
import type { ModelInfo } from '../../common/model.js';
import { siteFactor } from '../../demand/models/fema-440.js';
import type { Assessment } from '../../study/assessment.js';
import { hasHazard } from '../../study/schema/hazard-inputs.js';
import { studyRatios } from '../../study/demand-models.js';
import { hazardSetting } from '../../study/stages/hazard.js';
import { markup, type Content } from '../html.js';
import { fitSummary } from '../summary/room.js';
import { byRank } from '../warnings.js';
import type { Chapter } from './chapters.js';
import { bullets, paragraph, smallPrint } from './layout.js';
import { rankedLists, warningList } from './warnings.js';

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

/** Each source once, with all that it was used for. */
function sourceList({ models, warnings }: Assessment): Content {
  const evidenceWords = ({ evidence, evidenceNote }: ModelInfo): string => {
    const isNoted = warnings.some(({ message }) => message.endsWith(`is unconfirmed. ${evidenceNote}`));
    return isNoted ? 'Unconfirmed, as the notes explain.' : `${capitalised(evidence)}: ${evidenceNote}`;
  };
  const items = [...new Set(models.map(({ citation }) => citation))].map((citation) => {
    const own = models.filter((model) => model.citation === citation);
    const [uses, evidence] = [own.map(({ purpose }) => purpose), own.map(evidenceWords)].map((all) => [
      ...new Set(all),
    ]);
    return markup`<strong>${capitalised(uses.join(', '))}.</strong> ${citation} <em>${evidence.join(' ')}</em>`;
  });
  return smallPrint(items);
}

export function assumptionsChapter(assessment: Assessment): Chapter {
  const { study } = assessment;
  const assumed = hasHazard(study) && [
    `Earthquakes follow a Poisson process, and only the sources listed contribute. Ruptures are equally likely anywhere on a fault, and start ${study.hazard.hypocentres === 'tapered' ? 'mostly near their middle and at depth' : 'anywhere on their surface'}.`,
    ratioWords(assessment),
    'The pulse probability and pulse period are conditional on Sa being equal to that of the return period, at the effective period.',
    conventionWords(assessment).join(' '),
  ];
  return {
    id: 'assumptions',
    title: 'Assumptions and sources',
    content: [
      assumed && bullets(assumed),
      paragraph(
        'A model that is checked reproduces the numbers of a third party. One that is seen was read in a source, and one that is unconfirmed could not be compared with one.',
      ),
      sourceList(assessment),
    ],
  };
}

const SAID_IN_SUMMARY = ['component', 'no-fling'];

/** Those that the summary leaves out. */
export function warningsChapter(assessment: Assessment): Chapter {
  const caution = fitSummary(assessment).others;
  const note = byRank(assessment.warnings).note.filter(({ kind = '' }) => !SAID_IN_SUMMARY.includes(kind));
  return {
    id: 'warnings',
    title: caution.length > 0 ? 'More cautions, and notes' : 'Notes',
    content: caution.length + note.length > 0 && [
      paragraph(markup`Every other warning is in the <a href="#summary">summary</a>.`),
      caution.length > 0 ? rankedLists({ caution, note }) : warningList(note),
    ],
  };
}
