// Closed-form demand as tables in SI units.
import type { PredictedRatios } from '../../demand/predict.js';
import type { StaticResult } from '../../study/stages/static.js';
import { tabulate, type Table } from './table.js';

/** Every pair of indices into two lists, the first varying slowest. */
export function indexPairs(rows: readonly unknown[], columns: readonly unknown[]): [number, number][] {
  return rows.flatMap((_, i) => columns.map((_, j): [number, number] => [i, j]));
}

export function predictionTable(prediction: Omit<PredictedRatios, 'warnings'>): Table {
  const { model, periods, strengthRatios, ratios, standardDeviation, dispersion, intervals } = prediction;
  type Cell = [number, number];
  return tabulate(indexPairs(periods, strengthRatios), {
    'period (s)': ([i]) => periods[i],
    'strength ratio': ([, j]) => strengthRatios[j],
    [`${model.statistic} C_R`]: ([i, j]) => ratios[i][j],
    ...(standardDeviation &&
      dispersion && {
        'standard deviation': ([i, j]: Cell) => standardDeviation[i][j],
        'dispersion of ln C_R': ([i, j]: Cell) => dispersion[i][j],
      }),
    ...(intervals && {
      '95 % from': ([i, j]: Cell) => intervals[i][j][0],
      '95 % to': ([i, j]: Cell) => intervals[i][j][1],
    }),
  });
}

export function staticTable(
  structures: readonly { name: string; staticTargets: readonly StaticResult[] }[],
): Table {
  const rows = structures.flatMap(({ name, staticTargets }) =>
    staticTargets.map((result) => ({
      name,
      procedure: result.procedure,
      solved: result.displacement === null ? undefined : result,
    })),
  );
  return tabulate(rows, {
    structure: (row) => row.name,
    procedure: (row) => row.procedure,
    'target (m)': ({ solved }) => solved?.displacement,
    'Te (s)': ({ solved }) => solved?.period,
    'Sa (g)': ({ solved }) => solved?.sa,
    R: ({ solved }) => solved?.strengthRatio,
    C0: ({ solved }) => solved?.c0,
    C1: ({ solved }) => solved?.c1,
    C_N: ({ solved }) => solved?.cN,
    C2: ({ solved }) => solved?.c2,
    C3: ({ solved }) => solved?.c3,
    'Tp (s)': ({ solved }) => solved?.pulsePeriod,
    'largest R': ({ solved }) => solved?.instability?.strengthRatio,
    permitted: ({ solved }) => solved?.instability?.permitted,
  });
}
