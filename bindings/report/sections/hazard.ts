import { percent } from '../../common/format.js';
import type { Assessment } from '../../study/assessment.js';
import { fixed, increase } from '../answer.js';
import { hazardCurveFigure, uniformHazardFigure } from '../figures/hazard.js';
import type { Markup } from '../html.js';
import { htmlTable, tabulate } from '../table.js';
import { figures, paragraph, section } from './layout.js';

const MOST_CURVES = 6;

export function hazardSection({ study, hazard }: Assessment): Markup {
  const stride = Math.ceil(hazard.curves.length / MOST_CURVES);
  const curves = hazard.curves.filter((_, i) => i % stride === 0);
  const table = tabulate(hazard.uniformHazard, {
    Years: (row) => row.returnPeriod,
    'Period (s)': (row) => row.period,
    'Classical Sa (g)': (row) => fixed(row.classical, 3),
    'Near-source Sa (g)': (row) => fixed(row.nearSource, 3),
    Change: (row) => increase(row.nearSource, row.classical),
    'P[pulse]': (row) => (row.pulseProbability === null ? null : percent(row.pulseProbability)),
    'Mean Tp (s)': (row) => fixed(row.meanPulsePeriod, 2),
  });
  return section(
    'hazard',
    'Hazard',
    paragraph(
      'Classical hazard treats every rupture alike. Near-source hazard allows that a rupture running towards the site may bring a pulse, which raises the spectrum around the pulse period Tp. Sa is pseudo-acceleration at 5 % damping.',
    ),
    figures(
      curves.map((curve) => hazardCurveFigure(curve, study.hazard.returnPeriods)),
      `The dotted curve is the part of the near-source hazard that comes with a pulse.${stride > 1 ? ' The other periods are in hazard-curves.csv.' : ''}`,
    ),
    figures(hazard.spectra.map(uniformHazardFigure)),
    htmlTable(table, 'Uniform hazard, with the pulse probability and period given the near-source Sa'),
  );
}
