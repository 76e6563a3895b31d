import { percent } from '../../common/format.js';
import { componentSentence } from '../../hazard/components.js';
import type { UniformHazardOrdinate } from '../../hazard/results/site-hazard.js';
import type { Assessment } from '../../study/assessment.js';
import { fixed, increase } from '../answer.js';
import { directivityContent } from '../directivity.js';
import {
  conditionalFigure,
  hazardCurveFigure,
  scenarioFigure,
  uniformHazardFigure,
} from '../figures/hazard.js';
import { measureTable, scenarioSummary } from '../tables/hazard.js';
import type { Markup } from '../html.js';
import { htmlTable, tabulate } from '../tables/table.js';
import { figures, paragraph, section } from './layout.js';

const MOST_CURVES = 6;

const OFFICIAL_COLUMNS = {
  'Lower estimate (g)': ({ official }: UniformHazardOrdinate) => fixed(official?.lowerEstimate, 3),
  'Sources over official': ({ official }: UniformHazardOrdinate) => fixed(official?.ratio, 2),
};

export function hazardSection({ study, hazard }: Assessment): Markup {
  const stride = Math.ceil(hazard.curves.length / MOST_CURVES);
  const curves = hazard.curves.filter((_, i) => i % stride === 0);
  const isOfficial = study.hazard.officialCurves !== undefined;
  const hasSources = Boolean(study.faults?.length || study.background?.length);
  const fractiles = tabulate(
    hazard.uniformHazard.flatMap(({ returnPeriod, period, fractiles: own = [] }) =>
      own.map((fractile) => ({ returnPeriod, period, ...fractile })),
    ),
    {
      Years: (row) => row.returnPeriod,
      'Period (s)': (row) => row.period,
      Fractile: (row) => percent(row.fraction),
      'Classical Sa (g)': (row) => fixed(row.classical, 3),
      'Near-source Sa (g)': (row) => fixed(row.nearSource, 3),
    },
  );
  const table = tabulate(hazard.uniformHazard, {
    Years: (row) => row.returnPeriod,
    'Period (s)': (row) => row.period,
    [isOfficial ? 'Official Sa (g)' : 'Classical Sa (g)']: (row) => fixed(row.classical, 3),
    'Near-source Sa (g)': (row) => fixed(row.nearSource, 3),
    Change: (row) => increase(row.nearSource, row.classical),
    ...(isOfficial && hasSources && OFFICIAL_COLUMNS),
    'P[pulse]': (row) => (row.pulseProbability === null ? null : percent(row.pulseProbability)),
    'Mean Tp (s)': (row) => fixed(row.meanPulsePeriod, 2),
  });
  return section(
    'hazard',
    'Hazard',
    paragraph(
      'Classical hazard treats every rupture alike. ',
      study.hazard.directivityModel
        ? 'Near-source hazard raises the spectrum of a rupture that runs towards the site, and lowers that of one that runs away. The pulse probability and the pulse period Tp are those of the pulse model at the same return period. '
        : 'Near-source hazard allows that a rupture running towards the site may bring a pulse, which raises the spectrum around the pulse period Tp. ',
      'Sa is pseudo-acceleration at 5 % damping. ',
      componentSentence(hazard.curves[0] ?? hazard.spectra[0] ?? {}),
    ),
    isOfficial &&
      paragraph(
        !hasSources
          ? 'The study has official curves but no sources, so directivity is not assessed: near-source values only repeat the official ones.'
          : 'The official curves give the size of the hazard, and the sources listed above give only the effect of directivity. Near-source hazard is the official one, moved by the factor that directivity gives those sources at the same rate. It is not an official result. The dashed curve is the classical hazard of the listed sources: the nearer it lies to the official one, the better they stand for it.',
      ),
    fractiles.rows.length > 0 &&
      !isOfficial &&
      paragraph(
        'Results are those of the mean hazard over the logic tree. Thin lines are fractiles of the near-source hazard.',
      ),
    figures(
      curves.map((curve) => hazardCurveFigure(curve, study.hazard.returnPeriods)),
      `The dotted curve is the part of the near-source hazard that comes with a pulse.${stride > 1 ? ' The other periods are in hazard-curves.csv.' : ''}`,
    ),
    figures(
      hazard.spectra.map((spectrum, i) => uniformHazardFigure(spectrum, isOfficial, hazard.codeSpectra?.[i])),
      hazard.codeSpectra &&
        "The code spectrum with directivity is the study's, times the near-source Sa over the classical one. The code's own is the same in each panel.",
    ),
    htmlTable(table, 'Uniform hazard, with the pulse probability and period given the near-source Sa'),
    hazard.uniformHazard.some(({ official }) => official?.lowerEstimate) &&
      paragraph(
        'Where the listed sources give under half of the official rate, the lower estimate adds only their own directivity, and amplifies no other earthquake.',
      ),
    fractiles.rows.length > 0 &&
      htmlTable(fractiles, 'Fractiles over the logic tree, from the sources listed'),
    hazard.measures && htmlTable(measureTable(hazard.measures), 'Other measures, ignoring directivity'),
    figures((hazard.conditionalSpectra ?? []).slice(0, MOST_CURVES).map(conditionalFigure)),
    figures((hazard.scenarios ?? []).slice(0, MOST_CURVES).map(scenarioFigure)),
    hazard.scenarios &&
      htmlTable(
        scenarioSummary(hazard.scenarios),
        'Deterministic earthquakes: ruptures of median size, centred nearest the site',
      ),
    directivityContent(hazard),
  );
}
