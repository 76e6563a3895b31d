import type { ModelErrors } from '../../calibration/errors.js';
import type { RatioData } from '../../calibration/measure.js';
import type { PulsePeriodRegressions } from '../../calibration/pulse-periods.js';
import type { GroupStatistics } from '../../calibration/statistics.js';
import type { RatioFit } from '../../demand/models/fitted.js';
import { FORMS } from '../../demand/models/forms.js';
import { indexPairs } from './demand.js';
import { tabulate, type Table } from './table.js';

export type Axes = Pick<RatioData, 'normalisedBy' | 'grid' | 'strengthRatios'>;

export const gridLabel = ({ normalisedBy }: Axes): string => (normalisedBy ? `T/${normalisedBy}` : 'T (s)');

export function statisticsTable(axes: Axes, groups: readonly GroupStatistics[]): Table {
  const rows = groups.flatMap((group) =>
    indexPairs(axes.grid, axes.strengthRatios).map(([i, j]) => ({ i, j, ...group })),
  );
  return tabulate(rows, {
    group: (row) => row.group,
    motions: (row) => row.count,
    [gridLabel(axes)]: ({ i }) => axes.grid[i],
    'strength ratio': ({ j }) => axes.strengthRatios[j],
    'mean C_R': ({ mean, i, j }) => mean[i][j],
    'median C_R': ({ median, i, j }) => median[i][j],
    'geometric mean': ({ geometricMean, i, j }) => geometricMean[i][j],
    'dispersion of ln C_R': ({ dispersion, i, j }) => dispersion[i][j],
    'coefficient of variation': ({ coefficientOfVariation, i, j }) => coefficientOfVariation[i][j],
  });
}

export function errorTable(axes: Axes, errors: readonly ModelErrors[]): Table {
  const rows = errors.flatMap(({ model, group, cells }) =>
    indexPairs(axes.grid, axes.strengthRatios).map(([i, j]) => ({ model, group, i, j, cell: cells[i][j] })),
  );
  return tabulate(rows, {
    model: (row) => row.model,
    group: (row) => row.group,
    [gridLabel(axes)]: ({ i }) => axes.grid[i],
    'strength ratio': ({ j }) => axes.strengthRatios[j],
    motions: ({ cell }) => cell?.count ?? 0,
    bias: ({ cell }) => cell?.bias,
    'mean A/E': ({ cell }) => cell?.mean,
    'median A/E': ({ cell }) => cell?.median,
    dispersion: ({ cell }) => cell?.dispersion,
    'rms error': ({ cell }) => cell?.rmsError,
    'χ² normal': ({ cell }) => cell?.normal?.statistic,
    'χ² lognormal': ({ cell }) => cell?.lognormal?.statistic,
  });
}

const SIGNIFICANCE = 0.05;

export function errorSummaryTable(errors: readonly ModelErrors[]): Table {
  const passing = ({ cells }: ModelErrors, kind: 'normal' | 'lognormal'): string | null => {
    const tests = cells.flat().flatMap((cell) => cell?.[kind] ?? []);
    return tests.length > 0
      ? `${tests.filter(({ pValue }) => pValue >= SIGNIFICANCE).length} of ${tests.length}`
      : null;
  };
  return tabulate(errors, {
    model: (row) => row.model,
    gives: (row) => row.statistic,
    group: (row) => row.group,
    bias: ({ overall }) => overall?.bias,
    'median A/E': ({ overall }) => overall?.median,
    dispersion: ({ overall }) => overall?.dispersion,
    'rms error': ({ overall }) => overall?.rmsError,
    'normal fits': (row) => passing(row, 'normal'),
    'lognormal fits': (row) => passing(row, 'lognormal'),
  });
}

export function coefficientTable({ form, strengthRatios, coefficients, intervals }: RatioFit): Table {
  const { symbol, perStrength, start } = FORMS[form];
  return tabulate(indexPairs(coefficients, coefficients[0]), {
    'strength ratio': ([k]) => (perStrength ? strengthRatios[k] : 'all'),
    coefficient: ([, n]) => `${symbol}${n + 1}`,
    fitted: ([k, n]) => coefficients[k][n],
    '95 % from': ([k, n]) => intervals?.[k][n][0],
    '95 % to': ([k, n]) => intervals?.[k][n][1],
    'nearest published': ([k, n]) => start(strengthRatios[k])[n],
  });
}

export function regressionTable({
  onMagnitude,
  onPredominantPeriod,
}: Omit<PulsePeriodRegressions, 'warnings'>): Table {
  const rows = [
    ...onMagnitude.map((line) => ({ relation: 'ln Tp = a + b M', ...line })),
    ...(onPredominantPeriod ? [{ relation: 'Tp = a + b Tg', group: 'pulse', ...onPredominantPeriod }] : []),
  ];
  return tabulate(rows, {
    'relation (s)': (row) => row.relation,
    group: (row) => row.group,
    pulses: (row) => row.count,
    a: (row) => row.intercept,
    b: (row) => row.slope,
    'b, 95 % from': (row) => row.slopeInterval[0],
    'b, 95 % to': (row) => row.slopeInterval[1],
    sigma: (row) => row.sigma,
    correlation: (row) => row.correlation,
  });
}
