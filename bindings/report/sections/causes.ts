// The earthquakes behind each structure's design shaking.
import { percent, rounded } from '../../common/format.js';
import type { Disaggregation } from '../../hazard/results/disaggregation.js';
import type { Assessment } from '../../study/assessment.js';
import { fixed } from '../answer.js';
import { disaggregationFigures, pulsePeriodFigure } from '../figures/hazard.js';
import type { Content } from '../html.js';
import { abridged } from '../summary/names.js';
import { allTargets } from '../tables/assessment.js';
import { htmlTable, tabulate, withoutEmptyColumns } from '../tables/table.js';
import { figures, paragraph } from './layout.js';

function sourceShares({ sources }: Disaggregation): string | null {
  const main = sources
    .map(({ name, pulse, noPulse }) => ({ name, share: pulse + noPulse }))
    .filter(({ share }) => share >= 0.01)
    .sort((a, b) => b.share - a.share);
  return sources.length > 1
    ? main.map(({ name, share }) => `${abridged(name)} ${percent(share)}`).join(', ')
    : null;
}

export function causesContent(assessment: Assessment): Content {
  const rows = allTargets(assessment).flatMap(({ structure, returnPeriod, disaggregation }) =>
    disaggregation ? { structure, returnPeriod, split: disaggregation } : [],
  );
  if (rows.length === 0) return undefined;
  const labels = {
    Structure: (row: (typeof rows)[number]) => row.structure,
    Years: (row: (typeof rows)[number]) => row.returnPeriod,
  };
  const means = tabulate(rows, {
    ...labels,
    'All shaking: M': ({ split }) => fixed(split.mean.all.magnitude, 1),
    'All shaking: Rjb (km)': ({ split }) => rounded(split.mean.all.distance, 2),
    'All shaking: ε': ({ split }) => fixed(split.mean.all.epsilon, 1),
    'With a pulse: Probability': ({ split }) => percent(split.pulseProbability),
    'With a pulse: M': ({ split }) => fixed(split.mean.pulse?.magnitude, 1),
    'With a pulse: Rjb (km)': ({ split }) => split.mean.pulse && rounded(split.mean.pulse.distance, 2),
    'With a pulse: Tp (s)': ({ split }) => fixed(split.pulsePeriods?.mean, 2),
  });
  const shares = tabulate(rows, { ...labels, 'Sources above 1 %': ({ split }) => sourceShares(split) });
  const years = Math.max(...rows.map(({ returnPeriod }) => returnPeriod));
  return [
    paragraph(
      "These are means over the earthquakes that give the near-source Sa at each structure's effective period. ε counts the standard deviations by which that Sa exceeds their median.",
    ),
    htmlTable(withoutEmptyColumns(means), undefined, { labels: 1, grouped: true }),
    rows[0].split.sources.length > 1 && htmlTable(shares, undefined, { labels: 1 }),
    rows
      .filter(({ returnPeriod }) => returnPeriod === years)
      .map(({ structure, split }) =>
        figures(
          [...disaggregationFigures(split), pulsePeriodFigure(split)],
          `${structure}, at ${years} years.`,
        ),
      ),
  ];
}
