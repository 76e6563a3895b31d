// How much directivity adds under each model: in words for the first page, and in full for the report and a spreadsheet.
import { counted, rounded } from '../common/format.js';
import { componentWords } from '../hazard/components.js';
import { isDirectional } from '../hazard/directivity/choice.js';
import { DIRECTIVITY_MODELS } from '../hazard/models/index.js';
import type { DirectivityComparison } from '../hazard/results/directivity-spread.js';
import type { Assessment } from '../study/assessment.js';
import { FLING, leadingPeriods } from '../study/stages/directivity.js';
import { chart, COLOURS, SERIES_COLOURS, SERIES_DASHES, type Figure } from './figures/chart.js';
import { bullets, figures, paragraph } from './sections/layout.js';
import { markup, type Content } from './html.js';
import { htmlTable, tabulate, type Table } from './tables/table.js';

type Ordinate = DirectivityComparison['ordinates'][number];

/** Whole per cent, which is all that the models can tell apart. */
const change = (ratio: number): string => `${ratio >= 1.005 ? '+' : ''}${Math.round(100 * (ratio - 1))} %`;

const returnPeriods = ([{ ordinates }]: readonly DirectivityComparison[]): number[] =>
  [...new Set(ordinates.map(({ returnPeriod }) => returnPeriod))].sort((a, b) => a - b);

const at = ({ ordinates }: DirectivityComparison, years: number): Ordinate[] =>
  ordinates.filter(({ returnPeriod }) => returnPeriod === years);

/** At the longest return period. Its range is over the published models that keep the classical component. */
export function directivityAnswer({
  hazard: { directivitySpread: spread = [] },
  structures,
}: Assessment): { heading: string; lines: { name: string; words: string }[]; note: string }[] {
  if (spread.length === 0) return [];
  const [years, [own]] = [Math.max(...returnPeriods(spread)), spread];
  const published = spread.filter(
    ({ model, component }) => model in DIRECTIVITY_MODELS && !isDirectional(component),
  );
  const leading = leadingPeriods(structures);
  const lines = at(own, years).flatMap(({ period, ratio }, i) => {
    const ratios = published.map((other) => at(other, years)[i].ratio);
    const range = [...new Set([Math.min(...ratios), Math.max(...ratios)].map(change))].join(' to ');
    const words = `changes by ${change(ratio)} in this study, and by ${range} under ${counted(published.length, 'model')} of practice.`;
    return leading.includes(period) ? { name: `Sa(${rounded(period)} s)`, words } : [];
  });
  const others =
    published[0].component === own.component
      ? 'as are those models'
      : `and those models for ${componentWords(published[0].component)}`;
  const note = `This study's model, ${own.model}, is for ${componentWords(own.component)}, ${others}. ${FLING.message}`;
  return [{ heading: `Directivity at ${years} years`, lines, note }];
}

const label = ({ model, component, chosen }: DirectivityComparison): string =>
  `${model}${model in DIRECTIVITY_MODELS && isDirectional(component) ? `, ${component}` : ''}${chosen ? ' (chosen)' : ''}`;

function spreadFigure(spread: readonly DirectivityComparison[], years: number): Figure {
  return chart({
    title: `The change in the ${years}-year Sa`,
    width: 700,
    x: { label: 'Period (s)', log: true },
    y: { label: 'Change (%)' },
    series: spread.map((one, i) => ({
      label: label(one),
      points: at(one, years).map(({ period, ratio }) => [period, 100 * (ratio - 1)] as const),
      ...(one.chosen
        ? { colour: COLOURS.ink, width: 3 }
        : {
            colour: SERIES_COLOURS[(i - 1) % (SERIES_COLOURS.length - 1)],
            dash: SERIES_DASHES[i % SERIES_DASHES.length],
          }),
    })),
  });
}

const MOST_COLUMNS = 8;

function changeTable(spread: readonly DirectivityComparison[], years: number): Table {
  const stride = Math.ceil(at(spread[0], years).length / MOST_COLUMNS);
  const shown = (one: DirectivityComparison): Ordinate[] => at(one, years).filter((_, i) => i % stride === 0);
  return {
    headings: ['Model', 'Component', ...shown(spread[0]).map(({ period }) => `${rounded(period)} s`)],
    rows: spread.map((one) => [label(one), one.component, ...shown(one).map(({ ratio }) => change(ratio))]),
  };
}

export function directivityContent({ directivitySpread: spread = [] }: Assessment['hazard']): Content {
  if (spread.length === 0) return false;
  const years = Math.max(...returnPeriods(spread));
  const notes = [...new Set(spread.flatMap((one) => one.notes))];
  return [
    markup`<h3>Directivity under each model</h3>`,
    paragraph(
      'The models disagree, and their spread is the real uncertainty in what directivity adds. Compare only those of one component. A decrease is a real result: most ruptures then run away from the site, or past it. ',
      FLING.message,
    ),
    figures([at(spread[0], years).length > 1 && spreadFigure(spread, years)]),
    htmlTable(
      changeTable(spread, years),
      `The change in the ${years}-year Sa. Every return period is in directivity.csv`,
    ),
    notes.length > 0 && bullets(notes),
  ];
}

export function directivityTable({ directivitySpread: spread = [] }: Assessment['hazard']): Table {
  return tabulate(
    spread.flatMap((one) => one.ordinates.map((ordinate) => ({ ...one, ...ordinate }))),
    {
      model: (row) => row.model,
      component: (row) => row.component,
      chosen: (row) => row.chosen,
      'return period (yr)': (row) => row.returnPeriod,
      'period (s)': (row) => row.period,
      'near-source Sa (g)': (row) => row.nearSource,
      'over classical Sa': (row) => row.ratio,
    },
  );
}
