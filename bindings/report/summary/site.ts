// The site on a map, and the faults nearest to it.
import { rounded } from '../../common/format.js';
import { isGeographic } from '../../hazard/geometry/plane.js';
import { magnitudeRange } from '../../hazard/sources/magnitudes.js';
import type { Assessment } from '../../study/assessment.js';
import { hasSources } from '../../study/schema/hazard-inputs.js';
import { uniformHazardFigure } from '../figures/hazard.js';
import { planFigure } from '../figures/plan.js';
import type { Content } from '../html.js';
import { nearestFaults, type PlacedFault } from '../inputs/sources.js';
import { block, figures, paragraph } from '../sections/layout.js';
import { htmlTable, tabulate } from '../tables/table.js';
import { abridged } from './names.js';

const MOST_FAULTS = 3;
const MAP_SIZE = { width: 620, height: 270 };

/** Of the spectrum that the summary draws; -1 where the hazard reaches no return period. */
export function rarestSpectrum({ spectra }: Assessment['hazard']): number {
  const years = spectra.map(({ returnPeriod }) => returnPeriod);
  return years.indexOf(Math.max(...years));
}

function faultsContent(faults: readonly PlacedFault[]): Content {
  const above = faults.filter(({ fault, toPlane }) => fault.dip < 90 && toPlane === 0);
  const table = tabulate(faults.slice(0, MOST_FAULTS), {
    Fault: ({ fault }) => abridged(fault.branch ? `${fault.name} [${fault.branch}]` : fault.name),
    'To its trace (km)': ({ toTrace }) => toTrace.toFixed(1),
    'Rjb (km)': ({ toPlane }) => toPlane.toFixed(1),
    'Dip (°)': ({ fault }) => fault.dip,
    'Rake (°)': ({ fault }) => fault.rake,
    Magnitudes: ({ fault }) =>
      [...new Set(magnitudeRange(fault.magnitudes).map((m) => rounded(m)))].join(' to '),
    'Earthquakes a year': ({ rate }) => rounded(rate, 2),
  });
  const [{ fault, toTrace }] = faults;
  return [
    paragraph(
      faults.length > 1 ? `The nearest of the ${faults.length} faults is ` : 'The one fault is ',
      `${abridged(fault.name)}, whose trace is ${toTrace.toFixed(1)} km from the site. `,
      above.length > 0 && `The site stands above the dipping plane of ${abridged(above[0].fault.name)}. `,
      'Rjb is the distance to the ground above a fault.',
    ),
    htmlTable(table, undefined, { labels: 1 }),
  ];
}

export function siteBlock({ study, hazard }: Assessment): Content {
  if (!study.site) return undefined;
  const setting = { ...study, site: study.site };
  const faults = nearestFaults(setting);
  const i = rarestSpectrum(hazard);
  const isOfficial = study.hazard.officialCurves !== undefined;
  return block(
    'The site',
    faults.length > 0
      ? faultsContent(faults)
      : paragraph('No fault is listed, so its distance is not known.'),
    figures([
      (isGeographic(setting.site) || hasSources(study)) && planFigure(setting, MAP_SIZE),
      i >= 0 && uniformHazardFigure(hazard.spectra[i], isOfficial, hazard.codeSpectra?.[i]),
    ]),
  );
}
