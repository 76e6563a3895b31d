// Tables of the hazard's optional results, for the terminal and the report.
import type { ModelInfo } from '../../common/model.js';
import type { ConditionalSpectrum } from '../../hazard/results/conditional-spectrum.js';
import type { ScenarioSpectrum } from '../../hazard/results/deterministic.js';
import type { Disaggregation } from '../../hazard/results/disaggregation.js';
import { measureName } from '../../hazard/ground-motion.js';
import type { HazardMap } from '../../hazard/results/map.js';
import type { MeasureHazard } from '../../hazard/results/measure-hazard.js';
import { probabilityAbove } from '../../hazard/pulse-periods.js';
import type { UniformHazardOrdinate } from '../../hazard/results/site-hazard.js';
import { tabulate, type Table } from './table.js';

export function fractileTable(ordinates: readonly UniformHazardOrdinate[]): Table {
  return {
    headings: ['return period (yr)', 'period (s)', 'fractile', 'classical Sa (g)', 'near-source Sa (g)'],
    rows: ordinates.flatMap(({ returnPeriod, period, fractiles = [] }) =>
      fractiles.map(({ fraction, classical, nearSource }) => [
        returnPeriod,
        period,
        fraction,
        classical,
        nearSource,
      ]),
    ),
  };
}

export function measureTable(measures: readonly MeasureHazard[]): Table {
  return {
    headings: ['measure', 'return period (yr)', 'level', 'unit'],
    rows: measures.flatMap(({ measure, unit, uniformHazard }) =>
      uniformHazard.map(({ returnPeriod, classical }) => [
        measureName(measure),
        returnPeriod,
        classical,
        unit,
      ]),
    ),
  };
}

export function measureCurveTable(measures: readonly MeasureHazard[]): Table {
  return {
    headings: ['measure', 'level', 'unit', 'classical (1/yr)'],
    rows: measures.flatMap(({ measure, unit, levels, classical }) =>
      levels.map((level, i) => [measureName(measure), level, unit, classical[i]]),
    ),
  };
}

export function scenarioSummary(scenarios: readonly ScenarioSpectrum[]): Table {
  return tabulate(scenarios, {
    fault: (row) => row.fault,
    magnitude: (row) => row.rupture.magnitude,
    'Rjb (km)': (row) => row.rupture.rjb,
    'Rrup (km)': (row) => row.rupture.rrup,
    'P[pulse]': (row) => row.pulseProbability,
    'median Tp (s)': (row) => row.pulsePeriod,
  });
}

export function scenarioTable(scenarios: readonly ScenarioSpectrum[]): Table {
  const { headings, rows } = scenarioSummary(scenarios);
  return {
    headings: [
      ...headings,
      'epsilon',
      'period (s)',
      'ordinary Sa (g)',
      'Sa with a pulse (g)',
      'Sa with directivity (g)',
      'component of ordinary Sa',
    ],
    rows: scenarios.flatMap(
      ({ epsilon, periods, ordinary, pulse, directivity, classicalComponent = null }, k) =>
        periods.map((period, i) => [
          ...rows[k],
          epsilon,
          period,
          ordinary[i],
          pulse?.[i] ?? null,
          directivity?.sa[i] ?? null,
          classicalComponent,
        ]),
    ),
  };
}

export function conditionalTable(
  spectra: readonly (ConditionalSpectrum & { returnPeriod: number })[],
): Table {
  return {
    headings: [
      'return period (yr)',
      'conditioning period (s)',
      'period (s)',
      'median Sa (g)',
      'sigma of ln Sa',
    ],
    rows: spectra.flatMap(({ returnPeriod, period, periods, median, sigma }) =>
      periods.map((other, i) => [returnPeriod, period, other, median[i], sigma[i]]),
    ),
  };
}

export type Cause = 'source' | 'magnitude' | 'distance' | 'epsilon' | 'pulse-period';

const PULSE_PERIOD_EDGES = [0, 0.25, 0.5, 1, 2, 4, 8, 16];
const CLASS_UNITS = { magnitude: '', epsilon: '', distance: ' (km)', 'pulse-period': ' (s)' };

function causeRows(split: Disaggregation, cause: Cause): Table['rows'] {
  if (cause === 'source') return split.sources.map(({ name, pulse, noPulse }) => [name, pulse, noPulse]);
  if (cause !== 'pulse-period')
    return split[cause].map(({ from, to, pulse, noPulse }) => [from, to, pulse, noPulse]);
  const { pulsePeriods, pulseProbability } = split;
  if (!pulsePeriods) return [];
  const above = PULSE_PERIOD_EDGES.map((edge) => pulseProbability * probabilityAbove(pulsePeriods, edge));
  return PULSE_PERIOD_EDGES.map((from, i) => [
    from,
    PULSE_PERIOD_EDGES[i + 1] ?? null,
    above[i] - (above[i + 1] ?? 0),
    null,
  ]);
}

export function causeTable(
  splits: readonly (Disaggregation & { returnPeriod: number })[],
  cause: Cause,
): Table {
  const own =
    cause === 'source' ? [cause] : [`${cause} from${CLASS_UNITS[cause]}`, `to${CLASS_UNITS[cause]}`];
  return {
    headings: ['return period (yr)', 'period (s)', ...own, 'share with a pulse', 'share without'],
    rows: splits.flatMap((split) =>
      causeRows(split, cause).map((row) => [split.returnPeriod, split.period, ...row]),
    ),
  };
}

export function mapTable(map: HazardMap): Table {
  const { geographic, points, classicalComponent = null, component = null } = map;
  return {
    headings: [
      ...(geographic ? ['lon (deg)', 'lat (deg)'] : ['x (km)', 'y (km)']),
      'classical Sa (g)',
      'near-source Sa (g)',
      'ratio',
      'P[pulse]',
      'classical component',
      'near-source component',
    ],
    rows: points.map(({ position, classical, nearSource, ratio, pulseProbability }) => [
      ...position,
      classical,
      nearSource,
      ratio,
      pulseProbability,
      classicalComponent,
      component,
    ]),
  };
}

export function rangeWords({ ranges }: ModelInfo): string {
  const words = Object.values(ranges).map(
    ({ label, min, max, unit }) => `${label} ${min} to ${max}${unit ? ` ${unit}` : ''}`,
  );
  return words.join('; ') || 'None known';
}
