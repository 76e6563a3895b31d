// Results as tables in SI units, for CSV files and the terminal.
import { warningSeverity, type Warning } from '../../common/warnings.js';
import type { HazardCurve } from '../../hazard/results/curves.js';
import type { Disaggregation } from '../../hazard/results/disaggregation.js';
import type { UniformHazardOrdinate } from '../../hazard/results/site-hazard.js';
import type { PulseVerdict } from '../../pulse/classification.js';
import type { AssessedTarget, Assessment } from '../../study/assessment.js';
import { tabulate, type Table } from './table.js';

export function hazardCurveTable(curves: readonly HazardCurve[]): Table {
  return {
    headings: [
      'period (s)',
      'Sa (g)',
      'classical (1/yr)',
      'near-source (1/yr)',
      'with a pulse (1/yr)',
      'classical component',
      'near-source component',
    ],
    rows: curves.flatMap(
      ({ period, levels, classical, nearSource, pulse, classicalComponent = null, component = null }) =>
        levels.map((level, i) => [
          period,
          level,
          classical[i],
          nearSource[i],
          pulse[i],
          classicalComponent,
          component,
        ]),
    ),
  };
}

export function uniformHazardTable(ordinates: readonly UniformHazardOrdinate[]): Table {
  return tabulate(ordinates, {
    'return period (yr)': (row) => row.returnPeriod,
    'period (s)': (row) => row.period,
    'classical Sa (g)': (row) => row.classical,
    'near-source Sa (g)': (row) => row.nearSource,
    'P[pulse]': (row) => row.pulseProbability,
    'mean Tp (s)': (row) => row.meanPulsePeriod,
    'classical component': (row) => row.classicalComponent,
    'near-source component': (row) => row.component,
  });
}

export function disaggregationTable(splits: readonly (Disaggregation & { returnPeriod: number })[]): Table {
  return tabulate(splits, {
    'return period (yr)': (row) => row.returnPeriod,
    'period (s)': (row) => row.period,
    'Sa (g)': (row) => row.level,
    given: (row) => row.given,
    'P[pulse]': (row) => row.pulseProbability,
    'mean Tp (s)': (row) => row.pulsePeriods?.mean,
    'mean magnitude': (row) => row.mean.all.magnitude,
    'mean distance (km)': (row) => row.mean.all.distance,
    'mean epsilon': (row) => row.mean.all.epsilon,
    component: (row) => row.component,
  });
}

export function pulseTable(verdicts: readonly PulseVerdict[]): Table {
  return tabulate(verdicts, {
    record: (row) => row.name,
    pulse: (row) => row.isPulse,
    'Tp (s)': (row) => row.pulsePeriod,
    indicator: (row) => row.indicator,
    'PGV (m/s)': (row) => row.pgv,
    late: (row) => row.late,
    'azimuth (deg)': (row) => row.azimuth,
  });
}

export type NamedTarget = AssessedTarget & { structure: string };

export function allTargets({ structures }: Assessment): NamedTarget[] {
  return structures.flatMap(({ name, targetDisplacements }) =>
    targetDisplacements.map((target) => ({ structure: name, ...target })),
  );
}

export function targetTable(assessment: Assessment): Table {
  return tabulate(allTargets(assessment), {
    structure: (row) => row.structure,
    'return period (yr)': (row) => row.returnPeriod,
    'near-source (m)': (row) => row.nearSource,
    'ordinary (m)': (row) => row.ordinary,
    'with a pulse (m)': (row) => row.pulse,
    'without a pulse (m)': (row) => row.noPulse,
    'P[pulse]': (row) => row.pulseProbability,
    'simulated near-source (m)': (row) => row.simulated?.nearSource,
    'simulated with a pulse (m)': (row) => row.simulated?.pulse,
    'simulated without a pulse (m)': (row) => row.simulated?.noPulse,
  });
}

export function responseTable(assessment: Assessment): Table {
  const rows = allTargets(assessment).flatMap(({ structure, returnPeriod, simulated }) =>
    (simulated?.responses ?? []).map((response) => ({ structure, returnPeriod, ...response })),
  );
  return tabulate(rows, {
    structure: (row) => row.structure,
    'return period (yr)': (row) => row.returnPeriod,
    record: (row) => row.name,
    'Tp (s)': (row) => row.pulsePeriod,
    scale: (row) => row.scale,
    status: (row) => row.status,
    'roof displacement (m)': (row) => row.displacement,
  });
}

export function warningTable(warnings: readonly Warning[]): Table {
  return tabulate(warnings, {
    code: (row) => row.code,
    count: (row) => row.count,
    message: (row) => row.message,
    severity: warningSeverity,
    kind: (row) => row.kind,
  });
}
