// The two pages of an assessment: the summary to sign, and the report that opens with it.
import type { Assessment } from '../study/assessment.js';
import { hasHazard } from '../study/schema/hazard-inputs.js';
import { comparisonsAppendix } from './comparisons/appendix.js';
import { inSmallPanels } from './figures/chart/size.js';
import type { Content } from './html.js';
import { inputsAppendix } from './inputs/appendix.js';
import { assumptionsChapter, warningsChapter } from './sections/basis.js';
import { withContents } from './sections/chapters.js';
import { collapseChapter } from './sections/collapse.js';
import { demandChapter } from './sections/demand.js';
import { framesChapter } from './sections/frame.js';
import { hazardChapter } from './sections/hazard.js';
import { htmlPage } from './sections/layout.js';
import { abridged, withShortNames } from './summary/names.js';
import { summarySection } from './summary/summary.js';

const [LONGEST_TITLE, LONGEST_RUNNING] = [160, 140];

function page(given: Assessment, kind: string, rest?: (assessment: Assessment) => Content): string {
  const assessment = withShortNames(given);
  const { title, project, date } = assessment.study;
  return htmlPage({
    kind: `Near-source seismic assessment · ${kind}`,
    title: abridged(title, LONGEST_TITLE),
    origin: `nearfault ${assessment.nearfault}`,
    running: abridged([project, title, date].filter(Boolean).join(' · '), LONGEST_RUNNING),
    look: 'assessment',
    sections: inSmallPanels(() => [summarySection(assessment), rest?.(assessment)]),
    footer: rest && 'Every number here is in result.json at full precision, with the study that produced it.',
  });
}

export const summaryPage = (assessment: Assessment): string => page(assessment, 'Summary');

export const reportPage = (given: Assessment): string =>
  page(given, 'Report', (assessment) =>
    withContents([
      ...(hasHazard(assessment.study) ? [hazardChapter(assessment)] : []),
      framesChapter(assessment),
      demandChapter(assessment),
      collapseChapter(assessment),
      assumptionsChapter(assessment),
      warningsChapter(assessment),
      comparisonsAppendix(assessment),
      inputsAppendix(assessment),
    ]),
  );
