// A suite of records for a code, as `nearfault suite` makes it.
import { runPlan } from '../../batch/plans.js';
import type { Progress } from '../../batch/progress.js';
import type { Warning } from '../../common/warnings.js';
import type { RecordSet } from '../../record/reading/read.js';
import type { WriteRecordOptions } from '../../record/write.js';
import { withPlainFigures } from '../../report/figures/chart/live.js';
import { markup } from '../../report/html.js';
import { bullets } from '../../report/sections/layout.js';
import { mceFigure, shownSpectra, suiteFigures } from '../../report/suite/figures.js';
import { suiteFiles } from '../../report/suite/files.js';
import { suiteHtml } from '../../report/suite/page.js';
import { mceSentences, mceTable, pairTable, ruleTable, suiteSentences } from '../../report/suite/tables.js';
import { htmlTable } from '../../report/tables/table.js';
import type { ResolvedStudy } from '../../study/schema/study.js';
import { planSuite, type DesignedSuite } from '../../study/suite/design-suite.js';
import { studyMce } from '../../study/suite/target.js';
import { cores, withPool } from './pool.js';
import type { Html } from './protocol.js';
import { drawn } from './view.js';

export const buildSuite = (
  options: RecordSet & { study: ResolvedStudy },
  onProgress: (progress: Progress) => void,
): Promise<DesignedSuite> =>
  withPool(cores(), (executor) => runPlan(planSuite(options), { executor, onProgress }));

export function suiteView({ designed }: { designed: DesignedSuite }): {
  verdict: Html;
  figures: Html[];
  pairs: Html;
} {
  const { suite } = designed;
  const [headline, ...rest] = suiteSentences(suite);
  return {
    verdict:
      markup`<div class="${suite.passes ? 'answer' : 'alert'}"><h3>${headline}</h3>${bullets(rest)}</div>${htmlTable(ruleTable(suite, true))}`
        .text,
    figures: drawn(...suiteFigures(suite, shownSpectra(designed))),
    pairs: htmlTable(pairTable(suite)).text,
  };
}

export function suiteDownloads(options: {
  designed: DesignedSuite;
  format: WriteRecordOptions['format'];
}): Record<string, string> {
  const { designed, format } = options;
  const { files } = suiteFiles(designed, format, 'g');
  const texts = Object.entries(files).map(([name, write]) => [name, write()]);
  return { ...Object.fromEntries(texts), 'report.html': withPlainFigures(() => suiteHtml(designed)) };
}

export function mceView({ study }: { study: ResolvedStudy }): {
  body: Html;
  figures: Html[];
  warnings: Warning[];
} {
  const { warnings, ...mce } = studyMce(study);
  const body = markup`${bullets(mceSentences(mce))}${htmlTable(mceTable(mce))}`.text;
  return { body, figures: drawn(mceFigure(mce)), warnings };
}
