// Sa and the risks under each model of directivity.
import { counted, rounded } from '../../common/format.js';
import { componentName } from '../../hazard/components.js';
import { isDirectional } from '../../hazard/directivity/choice.js';
import { DIRECTIVITY_MODELS } from '../../hazard/models/index.js';
import type { DirectivityComparison } from '../../hazard/results/directivity-spread.js';
import { rateToRisk } from '../../risk/integral.js';
import type { Assessment } from '../../study/assessment.js';
import { chance } from '../answer.js';
import { change, longestReturnPeriod, ordinatesAt } from '../directivity.js';
import { chart, COLOURS, SERIES_COLOURS, SERIES_DASHES, type Figure } from '../figures/chart.js';
import type { Content } from '../html.js';
import { statesWithCollapse } from '../risk-files.js';
import { figures, paragraph, smallPrint } from '../sections/layout.js';
import { acrossPage, htmlTable, type Table } from '../tables/table.js';

const label = ({
  model,
  component,
  chosen,
}: Pick<DirectivityComparison, 'model' | 'component' | 'chosen'>): string =>
  `${model}${model in DIRECTIVITY_MODELS && isDirectional(component) ? `, ${component}` : ''}${chosen ? ' (chosen)' : ''}`;

function spreadFigure(spread: readonly DirectivityComparison[], years: number): Figure {
  return chart({
    title: `The change in the ${years}-year Sa`,
    width: 700,
    height: 220,
    x: { label: 'Period (s)', log: true },
    y: { label: 'Change (%)' },
    series: spread.map((one, i) => ({
      label: label(one),
      points: ordinatesAt(one, years).map(({ period, ratio }) => [period, 100 * (ratio - 1)] as const),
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
  const stride = Math.ceil(ordinatesAt(spread[0], years).length / MOST_COLUMNS);
  const shown = (one: DirectivityComparison): DirectivityComparison['ordinates'] =>
    ordinatesAt(one, years).filter((_, i) => i % stride === 0);
  return {
    headings: ['Model', 'Component', ...shown(spread[0]).map(({ period }) => `${rounded(period)} s`)],
    rows: spread.map((one) => [
      label(one),
      componentName(one.component),
      ...shown(one).map(({ ratio }) => change(ratio)),
    ]),
  };
}

export function directivityContent({ directivitySpread: spread = [] }: Assessment['hazard']): Content {
  if (spread.length === 0) return false;
  const years = longestReturnPeriod(spread);
  const notes = [...new Set(spread.flatMap((one) => one.notes))];
  return [
    paragraph(
      'Compare only models of one component. A decrease is a real result: most ruptures then run away from the site, or past it.',
    ),
    figures([ordinatesAt(spread[0], years).length > 1 && spreadFigure(spread, years)]),
    htmlTable(
      changeTable(spread, years),
      `The change in the ${years}-year Sa. Every return period is in directivity.csv`,
    ),
    smallPrint(notes),
  ];
}

export function riskSpreadContent({ structures }: Assessment): Content {
  const states = structures.flatMap(({ name: structure, collapse }) =>
    statesWithCollapse(collapse).flatMap(({ name, hazardConsistent: risk }) =>
      risk?.spread.length ? { heading: `${structure}: ${name}`, risk } : [],
    ),
  );
  return acrossPage(states).map((own) => {
    const rows = own[0].risk.spread.map((one, i) => [
      `${label(one)}${one.leftOut.length > 0 ? `, without ${counted(one.leftOut.length, 'fault')}` : ''}`,
      ...own.map(({ risk }) =>
        chance(rateToRisk(risk.spread[i].annualRate, risk.nearSource.years).probability),
      ),
    ]);
    const headings = ['Model', ...own.map(({ heading }) => heading)];
    return htmlTable({ headings, rows }, 'The hazard-consistent chance of each limit state', {
      grouped: true,
    });
  });
}
