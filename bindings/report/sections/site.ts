import { rounded } from '../../common/format.js';
import { hypot } from '../../kernel/math.js';
import type { Magnitudes } from '../../hazard/magnitudes.js';
import type { Assessment } from '../../study/assessment.js';
import { settingOf } from '../../study/hazard.js';
import { planFigure } from '../figures/plan.js';
import type { Markup } from '../html.js';
import { htmlTable, tabulate } from '../table.js';
import { figures, paragraph, section } from './layout.js';

function magnitudeWords(magnitudes: Magnitudes): string {
  return magnitudes.type === 'characteristic'
    ? `Characteristic, M ${magnitudes.magnitude}`
    : `Gutenberg-Richter, M ${magnitudes.min} to ${magnitudes.max}, b = ${magnitudes.b}`;
}

export function siteSection({ study }: Assessment): Markup {
  const { site, faults } = settingOf(study);
  const table = tabulate(faults, {
    Fault: (fault) => fault.name,
    'Length (km)': ({ trace }) =>
      rounded(hypot(trace[trace.length - 1][0] - trace[0][0], trace[trace.length - 1][1] - trace[0][1]), 4),
    'Dip (°)': (fault) => fault.dip,
    'Rake (°)': (fault) => fault.rake,
    Magnitudes: (fault) => magnitudeWords(fault.magnitudes),
    'Rate (1/yr)': (fault) => fault.magnitudes.rate,
    Ruptures: (fault) => (fault.scaling === 'whole-fault' ? 'Whole fault' : 'Floating'),
  });
  return section(
    'site',
    'Site and faults',
    paragraph(`The site lies at x = ${site.x} km, y = ${site.y} km, on ground with Vs30 = ${site.vs30} m/s.`),
    figures([planFigure([site.x, site.y], faults)]),
    htmlTable(table),
  );
}
