import { percent } from '../../common/format.js';
import type { UniformHazardOrdinate } from '../../hazard/results/site-hazard.js';
import type { Assessment } from '../../study/assessment.js';
import { hasSources } from '../../study/schema/hazard-inputs.js';
import { fixed, increase } from '../answer.js';
import {
  conditionalFigure,
  hazardCurveFigure,
  scenarioFigure,
  uniformHazardFigure,
} from '../figures/hazard.js';
import type { Content } from '../html.js';
import { rarestSpectrum } from '../summary/site.js';
import { measureTable, scenarioSummary } from '../tables/hazard.js';
import { htmlTable, tabulate, withoutEmptyColumns } from '../tables/table.js';
import { causesContent } from './causes.js';
import type { Chapter } from './chapters.js';
import { figures, paragraph, textWithFigures } from './layout.js';

const MOST_CURVES = 6;

/** Of the sources listed, over their logic tree. */
function fractileWords({ fractiles = [] }: UniformHazardOrdinate): string | null {
  return fractiles.map(({ nearSource }) => fixed(nearSource, 3) ?? '–').join(' / ') || null;
}

function methodWords({ study, hazard }: Assessment): Content {
  const isOfficial = study.hazard.officialCurves !== undefined;
  return [
    paragraph(
      'Classical hazard treats every rupture alike, and gives the ordinary results. ',
      study.hazard.directivityModel
        ? 'Near-source hazard raises the spectrum of a rupture that runs towards the site, and lowers that of one that runs away. The pulse probability and the pulse period Tp are those of the pulse model at the same return period. '
        : 'Near-source hazard allows that a rupture running towards the site may bring a pulse, which raises the spectrum around the pulse period Tp. ',
      !isOfficial &&
        hazard.uniformHazard.some(fractileWords) &&
        'Results are those of the mean hazard over the logic tree. ',
      hazard.codeSpectra &&
        "The code spectrum with directivity is the study's, times the near-source Sa over the classical one. The code's own is the same at every return period.",
    ),
    isOfficial &&
      paragraph(
        hasSources(study)
          ? 'The official curves give the size of the hazard, and the listed sources give only the effect of directivity. Near-source hazard is the official one, moved by the factor that directivity gives those sources at the same rate. It is not an official result. The dashed curve is the classical hazard of the listed sources: the nearer it lies to the official one, the better they stand for it. '
          : 'The study has official curves but no sources, so directivity is not assessed: near-source values only repeat the official ones.',
        hazard.uniformHazard.some(({ official }) => official?.lowerEstimate) &&
          'Where the listed sources give under half of the official rate, the lower estimate adds only their own directivity, and amplifies no other earthquake.',
      ),
  ];
}

function curvesContent(assessment: Assessment): Content {
  const { study, hazard } = assessment;
  const stride = Math.ceil(hazard.curves.length / MOST_CURVES);
  const isOfficial = study.hazard.officialCurves !== undefined;
  const official = (row: UniformHazardOrdinate): UniformHazardOrdinate['official'] =>
    hasSources(study) ? row.official : undefined;
  const fractions = (hazard.uniformHazard.find(fractileWords)?.fractiles ?? []).map(({ fraction }) =>
    percent(fraction),
  );
  const table = tabulate(hazard.uniformHazard, {
    Years: (row) => row.returnPeriod,
    'Period (s)': (row) => row.period,
    [isOfficial ? 'Official Sa (g)' : 'Classical Sa (g)']: (row) => fixed(row.classical, 3),
    'Near-source Sa (g)': (row) => fixed(row.nearSource, 3),
    Change: (row) => increase(row.nearSource, row.classical),
    'Lower estimate (g)': (row) => fixed(official(row)?.lowerEstimate, 3),
    'Sources over official': (row) => fixed(official(row)?.ratio, 2),
    [`${isOfficial ? "The listed sources'" : 'Its'} fractiles, ${fractions.join(' / ')}`]: fractileWords,
    'P[pulse]': (row) => (row.pulseProbability === null ? null : percent(row.pulseProbability)),
    'Mean Tp (s)': (row) => fixed(row.meanPulsePeriod, 2),
  });
  const spectra = hazard.spectra.map(
    (spectrum, i) =>
      i !== rarestSpectrum(hazard) && uniformHazardFigure(spectrum, isOfficial, hazard.codeSpectra?.[i]),
  );
  const curves = hazard.curves
    .filter((_, i) => i % stride === 0)
    .map((curve) => hazardCurveFigure(curve, study.hazard.returnPeriods));
  return [
    textWithFigures(
      methodWords(assessment),
      [...spectra, ...curves],
      stride > 1 && 'The curves of the other periods are in hazard-curves.csv.',
    ),
    htmlTable(
      withoutEmptyColumns(table),
      'Uniform hazard, with the pulse probability and period given the near-source Sa',
      { labels: 1 },
    ),
  ];
}

export function hazardChapter(assessment: Assessment): Chapter {
  const { measures, conditionalSpectra = [], scenarios } = assessment.hazard;
  return {
    id: 'hazard',
    title: 'Hazard',
    parts: [
      { title: 'Curves and spectra', content: curvesContent(assessment) },
      { title: 'Where the shaking comes from', content: causesContent(assessment) },
      {
        title: 'Other measures, ignoring directivity',
        content: measures && htmlTable(measureTable(measures)),
      },
      {
        title: 'Conditional spectra',
        content: figures(conditionalSpectra.slice(0, MOST_CURVES).map(conditionalFigure)),
      },
      {
        title: 'Deterministic earthquakes',
        content: scenarios && [
          paragraph('Each is a rupture of median size, centred nearest the site.'),
          htmlTable(scenarioSummary(scenarios)),
          figures(scenarios.slice(0, MOST_CURVES).map(scenarioFigure)),
        ],
      },
    ],
  };
}
