// What a reviewer is given with a suite.
import * as z from 'zod';
import { rounded } from '../../common/format.js';
import { validate } from '../../common/validate.js';
import { FORMAT_VERSION } from '../../common/version.js';
import { evenPeriods } from '../../selection/matching/grid.js';
import { pulseWords } from '../../selection/matching/one-motion.js';
import type { RecordSuite } from '../../selection/suite/result.js';
import type { DesignedSuite } from '../../study/suite/design-suite.js';
import { historyFigures } from '../figures/matching.js';
import { markup, type Content, type Markup } from '../html.js';
import { bullets, figures, htmlPage, paragraph, section } from '../sections/layout.js';
import { allWarnings } from '../sections/warnings.js';
import { htmlTable, tabulate } from '../tables/table.js';
import { byRank, warningText } from '../warnings.js';
import { mceFigure, pairSpectrumFigure, shownSpectra, suiteFigures, type ShownSpectra } from './figures.js';
import {
  changeTable,
  mceSentences,
  mceTable,
  originTable,
  ruleTable,
  suiteSentences,
  treatmentTable,
} from './tables.js';

const FIRST_CAUTIONS = 6;

function answerSection({ suite, warnings }: DesignedSuite): Markup {
  const [verdict, ...rest] = suiteSentences(suite);
  const ranks = byRank(warnings);
  const [critical, cautions] = [[...ranks.missing, ...ranks.critical], ranks.caution].map((own) =>
    own.map(warningText),
  );
  return section(
    'answer',
    'Result',
    markup`<div class="${suite.passes ? 'answer' : 'alert'}"><p><strong>${verdict}</strong></p>${bullets(rest)}</div>`,
    critical.length > 0 &&
      markup`<div class="alert"><p><strong>Do not use this suite before settling these:</strong></p>${bullets(critical)}</div>`,
    htmlTable(ruleTable(suite, true), 'Each rule, at its worst'),
    paragraph(
      'The rules were not checked against the standard. Each rule is as the programs named have it, and one that is marked unconfirmed was seen in none.',
    ),
    cautions.length > 0 &&
      markup`<h3>To check</h3><div class="warnings">${bullets([...cautions.slice(0, FIRST_CAUTIONS), cautions.length > FIRST_CAUTIONS && markup`<a href="#warnings">The warnings</a> hold ${cautions.length - FIRST_CAUTIONS} more.`])}</div>`,
  );
}

/** A row near each of a few periods, for a reviewer to check by hand. */
function sampleTable({ periods, target, mean }: RecordSuite): Markup {
  const rows = evenPeriods([periods[0], periods[periods.length - 1]], 7).map((period) =>
    periods.findIndex((own) => own >= period * (1 - 1e-9)),
  );
  const table = tabulate([...new Set(rows)], {
    'period (s)': (j) => periods[j],
    'target (g)': (j) => target[j],
    'mean (g)': (j) => mean[j],
    ratio: (j) => mean[j] / target[j],
  });
  return htmlTable(table, 'The target and the mean at some periods');
}

function targetSection({ mce }: RecordSuite): Content {
  if (!mce) return false;
  return section(
    'target',
    'The target',
    bullets(mceSentences(mce)),
    figures(
      [mceFigure(mce)],
      'MCE_R is the lesser of the risk-targeted and the deterministic spectrum. The second has a lower limit, and the result has a floor.',
    ),
    htmlTable(mceTable(mce), 'What governs at each period'),
  );
}

function pairsSection(suite: RecordSuite): Markup {
  return section(
    'pairs',
    'The pairs',
    htmlTable(originTable(suite), 'Where they come from'),
    htmlTable(treatmentTable(suite), 'What was done to them'),
    paragraph(
      'Both components take one factor, which the files already include. The second component is at right angles to the first. Pulses are judged after Shahi & Baker (2014), on the scaled pair. ',
      suite.pairs.some(({ orientation }) => orientation === 'pulse') &&
        'The direction of a pulse need not be fault-normal. ',
      suite.match !== 'none' &&
        'A pulse is kept if the result is pulse-like, with Tp within a factor of 1.25 and its direction within 30°.',
    ),
    suite.match !== 'none' && htmlTable(changeTable(suite), 'The matched pair over its scaled seed'),
  );
}

function historySection({ suite, records, seeds }: DesignedSuite, shown: ShownSpectra): Markup {
  const pages = suite.pairs.map((pair, i) => {
    const titles = pair.components.map(
      ({ direction, azimuth }, k) =>
        `${k + 1}: ${direction}${azimuth === null ? '' : `, azimuth ${azimuth.toFixed(1)}°`}`,
    );
    const before =
      suite.match === 'none'
        ? ''
        : `Its seed has ${pulseWords({ isPulse: pair.pulseKept !== null, pulsePeriod: pair.seedPulsePeriod })}. `;
    const files = pair.components.map(({ name }) => name).join(' and ');
    const caption = `Scaled by ${rounded(pair.scale, 4)}, with ${pulseWords(pair)}. ${before}${pair.pulseKept === false ? 'THE PULSE WAS NOT KEPT. ' : ''}Files: ${files}.`;
    const panels = [
      pairSpectrumFigure(suite, shown, i),
      ...historyFigures(records[i], titles, shown.seeds && seeds[i]),
    ];
    return markup`<div class="whole"><h3>Pair ${i + 1}: ${pair.name}</h3>${paragraph(caption)}${figures(panels)}</div>\n`;
  });
  return section('histories', 'Each pair', pages);
}

const optionsSchema = z.looseObject({
  version: z.literal(FORMAT_VERSION),
  suite: z.looseObject({}),
  records: z.array(z.unknown()),
  seeds: z.array(z.unknown()),
});

/**
 * The report on a suite as one HTML page, from what `designSuite` gives. It has no scripts and fetches nothing.
 *
 * @category Core
 * @example
 * ```js
 * import { designSuite, syntheticMotion } from 'nearfault';
 * import { suiteHtml } from 'nearfault/report';
 *
 * const { pair } = syntheticMotion({ magnitude: 6.5, distance: 10, vs30: 500, pulseLike: true });
 * const suite = { code: 'ec8', spectrum: { type: 'ec8-type-1', ground: 'B', ag: 0.25 }, periods: [0.2, 2], count: 1 };
 * console.log(suiteHtml(designSuite({ study: { version: 1, suite }, records: pair })));
 * ```
 */
export function suiteHtml(options: DesignedSuite): string {
  validate(optionsSchema, options);
  return suitePage(options);
}

function suitePage(designed: DesignedSuite): string {
  const { suite, title, nearfault, warnings } = designed;
  const shown = shownSpectra(designed);
  return htmlPage({
    kind: 'Ground motions for response-history analysis',
    title,
    running: title,
    look: 'suite',
    origin: `nearfault ${nearfault}`,
    sections: [
      answerSection(designed),
      targetSection(suite),
      section(
        'spectra',
        'The spectra',
        figures(suiteFigures(suite, shown), `5 % damping. The target is ${suite.description}.`),
        sampleTable(suite),
      ),
      pairsSection(suite),
      section('warnings', 'Warnings and assumptions', allWarnings(warnings)),
      historySection(designed, shown),
    ],
    footer:
      'The numbers are in suite.json at full precision, and both components of every pair are in the folder records.',
  });
}
