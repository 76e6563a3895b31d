import { counted } from '../../common/format.js';
import { inShownUnit, withUnit } from '../../common/shown-units.js';
import type { Assessment } from '../../study/assessment.js';
import { fixed } from '../answer.js';
import { markup, type Markup } from '../html.js';
import { htmlTable, tabulate } from '../tables/table.js';
import { paragraph, section } from './layout.js';

/** Where the motions came from, and how a pair was turned into them. */
function originWords(records: Assessment['records']): string {
  const synthetic = records.filter((record) => record.synthetic).length;
  return [
    synthetic > 0 &&
      `${synthetic === records.length ? 'All' : synthetic} of them are synthetic, not recorded.`,
    records.some(({ selected }) => selected)
      ? 'They were selected from a library to match the hazard. A pulse-like pair counts once, along its pulse.'
      : 'A pulse-like pair counts once, along its pulse; any other pair gives both its components.',
  ]
    .filter(Boolean)
    .join(' ');
}

export function recordsSection({ records }: Assessment): Markup {
  if (records.length === 0) {
    return section(
      'records',
      'Records',
      paragraph('There are no usable records, so the targets were not checked by response history.'),
    );
  }
  const pulses = records
    .filter(({ isPulse }) => isPulse)
    .sort((a, b) => (a.pulsePeriod ?? 0) - (b.pulsePeriod ?? 0));
  const others = records.filter(({ isPulse }) => !isPulse);
  const table = tabulate(pulses, {
    Record: (row) => row.name,
    'Tp (s)': (row) => fixed(row.pulsePeriod, 2),
    [withUnit('PGV', 'velocity')]: (row) => fixed(inShownUnit('velocity', row.pgv), 0),
    'Azimuth (°)': (row) => fixed(row.azimuth, 0),
    Verdict: (row) =>
      row.overridden ? 'Set by study' : row.method === 'baker-2007' ? 'Baker' : 'Shahi-Baker',
  });
  return section(
    'records',
    'Records',
    paragraph(
      `${counted(records.length, 'motion')}: ${pulses.length} with a pulse and ${others.length} without. ${originWords(records)} Each is scaled to the design Sa of each structure.`,
    ),
    pulses.length > 0 && htmlTable(table, 'With a pulse, by period'),
    others.length > 0 &&
      markup`<h3>Without a pulse</h3><p class="names">${others.map(({ name }) => markup`<span>${name}</span> `)}</p>`,
  );
}
