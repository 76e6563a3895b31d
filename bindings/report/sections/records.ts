import { counted } from '../../common/format.js';
import type { PulseVerdict } from '../../pulse/classification.js';
import type { Assessment } from '../../study/assessment.js';
import { fixed } from '../answer.js';
import { markup, type Markup } from '../html.js';
import { htmlTable, tabulate } from '../table.js';
import { paragraph, section } from './layout.js';

export function recordsSection({ records }: Assessment): Markup {
  if (records.length === 0) {
    return section(
      'records',
      'Records',
      paragraph('No records were given, so the targets were not checked by response history.'),
    );
  }
  const pulses = records
    .filter(({ isPulse }) => isPulse)
    .sort((a, b) => (a.pulsePeriod ?? 0) - (b.pulsePeriod ?? 0));
  const others = records.filter(({ isPulse }) => !isPulse);
  const table = tabulate<PulseVerdict>(pulses, {
    Record: (row) => row.name,
    'Tp (s)': (row) => fixed(row.pulsePeriod, 2),
    'PGV (cm/s)': (row) => fixed(100 * row.pgv, 0),
    Indicator: (row) => fixed(row.indicator, 2),
    'Azimuth (°)': (row) => fixed(row.azimuth, 0),
  });
  return section(
    'records',
    'Records',
    paragraph(
      `${counted(records.length, 'record')}: ${pulses.length} with a pulse and ${others.length} without. Each was classified as given, then scaled to the design Sa of each structure.`,
    ),
    pulses.length > 0 && htmlTable(table, 'With a pulse, by period'),
    others.length > 0 &&
      markup`<h3>Without a pulse</h3><p class="names">${others.map(({ name }) => markup`<span>${name}</span> `)}</p>`,
  );
}
