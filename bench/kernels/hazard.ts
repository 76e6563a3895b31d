import { hazardCurves, hazardMap, type Fault } from '../../bindings/index.js';
import { magnitudes, periods, site, siteA, thrusts } from '../faults.js';
import type { Case } from './cases.js';

const lines = thrusts.map(({ name, trace }): Fault => ({ name, trace: [trace[0], trace[3]], magnitudes }));

const curves = (
  name: string,
  faults: Fault[],
  groundMotionModel: 'boore-atkinson-2008' | 'chiou-youngs-2014',
): Case => ({
  name: `Hazard, ${name}`,
  unit: 'fault',
  units: faults.length,
  run: () => hazardCurves({ site, faults, groundMotionModel, periods }),
});

const map = (side: number): Case => ({
  name: `Hazard map, ${side} × ${side} sites`,
  unit: 'site',
  units: side * side,
  run: () => hazardMap({ ...siteA, period: 1, returnPeriod: 2475, columns: side, rows: side }),
});

export const HAZARD_CASES: Case[] = [
  {
    name: 'Hazard, site A, 3 periods × 50 levels',
    unit: 'site',
    units: 1,
    budget: 1e6,
    run: () => hazardCurves({ ...siteA, periods }),
    comparison() {
      const { curves } = hazardCurves({ ...siteA, periods });
      const results = curves.flatMap(({ classical, nearSource, pulse }) => [
        ...classical,
        ...nearSource,
        ...pulse,
      ]);
      // The rival has a quadrature of its own.
      return {
        job: { task: 'hazard', samples: [], rows: [], parameters: curves[0].levels },
        results,
        tolerance: 0.005,
        least: 1e-6,
      };
    },
  },
  curves('30 vertical faults', lines, 'boore-atkinson-2008'),
  curves('30 bent thrusts, CY14', thrusts, 'chiou-youngs-2014'),
  map(20),
];
