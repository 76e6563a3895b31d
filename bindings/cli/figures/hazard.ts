// What `hazard --plot` draws.
import { measureName } from '../../hazard/ground-motion.js';
import type { SiteModel } from '../../hazard/integrals/site-model.js';
import type { MeasureHazard } from '../../hazard/results/measure-hazard.js';
import { chart, COLOURS, zip, type Figure } from '../../report/figures/chart.js';
import {
  conditionalFigure,
  disaggregationFigures,
  hazardCurveFigure,
  scenarioFigure,
  uniformHazardFigure,
} from '../../report/figures/hazard.js';
import { inRows } from '../../report/figures/rows.js';
import type { ResolvedStudy } from '../../study/schema/study.js';
import { wholeSpectra, type RequestedHazard } from '../../study/stages/hazard.js';

const MOST_OF_A_KIND = 8;

/** Evenly through a list that is too long to draw. */
function some<Item>(items: readonly Item[] = []): Item[] {
  const stride = Math.ceil(items.length / MOST_OF_A_KIND);
  return items.filter((_, i) => i % stride === 0);
}

function measureFigure({ measure, unit, levels, classical }: MeasureHazard): Figure {
  const name = measureName(measure);
  return chart({
    title: `Hazard curve of ${name}, without directivity`,
    x: { label: `${name} (${unit})`, log: true },
    y: { label: 'Annual rate of exceedance', log: true, domain: [1e-5, 2 * Math.max(1e-4, ...classical)] },
    series: [{ points: zip(levels, classical).sort(([a], [b]) => a - b), colour: COLOURS.ordinary }],
  });
}

export function hazardFigures(study: ResolvedStudy, model: SiteModel, hazard: RequestedHazard): Figure[] {
  const isOfficial = study.hazard.officialCurves !== undefined;
  const spectra = wholeSpectra(study, model).map((spectrum, i) => ({
    spectrum,
    code: hazard.codeSpectra?.[i],
  }));
  const kinds = [
    some(spectra).map(({ spectrum, code }) => uniformHazardFigure(spectrum, isOfficial, code)),
    some(hazard.curves).map((curve) => hazardCurveFigure(curve, study.hazard.returnPeriods)),
    some(hazard.measures).map(measureFigure),
    some(hazard.disaggregation).flatMap((split) =>
      disaggregationFigures(split, `, T = ${split.period} s, ${split.returnPeriod} years`),
    ),
    some(hazard.conditionalSpectra).map(conditionalFigure),
    some(hazard.scenarios).map(scenarioFigure),
  ];
  return kinds.flatMap(inRows);
}
