import { percent, rounded } from '../../common/format.js';
import { log } from '../../kernel/math.js';
import { rootMeanSquare } from '../../selection/matching/grid.js';
import type { RecordSelection, SelectedRecord } from '../../selection/selection.js';
import { tabulate, textTable, type Table } from './table.js';

export const selectedTable = ({ selected, target }: RecordSelection): Table =>
  tabulate(selected, {
    record: (row) => row.name,
    scale: (row) => row.scale,
    weight: (row) => row.weight,
    'Tp (s)': (row) => row.pulsePeriod,
    'azimuth (deg)': (row) => row.azimuth,
    ...(selected.some(({ metadata }) => metadata) && {
      magnitude: (row: SelectedRecord) => row.metadata?.magnitude,
      'Rrup (km)': (row: SelectedRecord) => row.metadata?.rrup,
    }),
    'misfit (rms of ln)': ({ psa }) => rootMeanSquare(psa.map((sa, j) => log(sa / target.median[j]))),
  });

/** The target, the records, and how well each kind fits. */
export function selectionText(selection: RecordSelection, returnPeriod: number): string {
  const { period, level, pulseProbability, target, match, bins } = selection;
  const spectra = tabulate([...target.periods.keys()], {
    'period (s)': (j) => target.periods[j],
    'target median (g)': (j) => target.median[j],
    "records' median (g)": (j) => match?.median[j],
    'target σ': (j) => target.sigma[j],
    "records' σ": (j) => (match ? Number(match.sigma[j].toFixed(6)) : null),
  });
  const pulses = tabulate(bins, {
    'Tp from (s)': (bin) => bin.from,
    'to (s)': (bin) => bin.to,
    wanted: (bin) => bin.wanted,
    selected: (bin) => bin.selected,
    'target C_R': (bin) => bin.targetRatio,
    "records' C_R": (bin) => bin.meanRatio,
  });
  return [
    `Target: Sa = ${rounded(level)} g at ${rounded(period)} s, for ${returnPeriod} years. The probability of a pulse is ${percent(pulseProbability)}.\n`,
    textTable(selectedTable(selection)),
    ...(match
      ? [`The fit of the records without a pulse to the conditional spectrum:\n${textTable(spectra)}`]
      : []),
    ...(bins.length > 0 ? [`The fit of those with a pulse:\n${textTable(pulses)}`] : []),
  ].join('\n');
}
