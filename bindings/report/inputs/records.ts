// The motions that were used, and the hash of each record that was given.
import { counted, rounded } from '../../common/format.js';
import { inShownUnit, withUnit } from '../../common/shown-units.js';
import type { Assessment } from '../../study/assessment.js';
import { fixed } from '../answer.js';
import { markup, type Content } from '../html.js';
import { paragraph } from '../sections/layout.js';
import { htmlTable, tabulate } from '../tables/table.js';

type Motions = Assessment['records'];

/** They follow from the study's seed, so their names say nothing. */
function syntheticWords(motions: Motions): string {
  const periods = motions.flatMap(({ isPulse, pulsePeriod }) => (isPulse && pulsePeriod) || []);
  const span = [Math.min(...periods), Math.max(...periods)].map((period) => rounded(period)).join(' to ');
  return `The ${counted(motions.length, 'synthetic motion')} are listed in records.csv.${periods.length > 0 ? ` Their pulse periods run from ${span} s.` : ''}`;
}

function recordedContent(motions: Motions): Content {
  const pulses = motions
    .filter(({ isPulse }) => isPulse)
    .sort((a, b) => (a.pulsePeriod ?? 0) - (b.pulsePeriod ?? 0));
  const others = motions.filter(({ isPulse }) => !isPulse);
  const table = tabulate(pulses, {
    Record: (row) => row.name,
    'Tp (s)': (row) => fixed(row.pulsePeriod, 2),
    [withUnit('PGV', 'velocity')]: (row) => fixed(inShownUnit('velocity', row.pgv), 0),
    'Azimuth (°)': (row) => fixed(row.azimuth, 0),
    'Judged by': (row) =>
      row.overridden ? 'the study' : row.method === 'baker-2007' ? 'Baker' : 'Shahi-Baker',
  });
  return [
    paragraph(
      motions.some(({ selected }) => selected)
        ? 'The motions were selected from a library to match the hazard. A pulse-like pair counts once, along its pulse.'
        : 'A pulse-like pair counts once, along its pulse; any other pair gives both its components.',
    ),
    pulses.length > 0 && htmlTable(table, 'With a pulse, by period'),
    others.length > 0 &&
      markup`<h4>Without a pulse</h4><p class="names">${others.map(({ name }) => markup`<span>${name}</span> `)}</p>`,
  ];
}

export function recordsContent({ records, inputs }: Assessment): Content {
  const synthetic = records.filter((record) => record.synthetic && !inputs.records.length);
  const recorded = records.filter((record) => !synthetic.includes(record));
  const hashes = inputs.records.map(
    ({ name, sha256 }) => markup`<span><code class="clipped">${sha256}</code> ${name}</span> `,
  );
  return [
    synthetic.length > 0 && paragraph(syntheticWords(synthetic)),
    recorded.length > 0 && recordedContent(recorded),
    hashes.length > 0 && [
      markup`<h4>The ${counted(hashes.length, 'record')} given, each after the start of its SHA-256 hash</h4>`,
      markup`<p class="names">${hashes}</p>`,
    ],
  ];
}
