import { hazardCurves, hazardMap, type Fault } from '../bindings/index.js';
import type { Case } from './cases.js';

const magnitudes = { type: 'gutenberg-richter', min: 4.5, max: 7.5, b: 1, rate: 0.2 } as const;
const line: Fault = {
  name: 'A',
  trace: [
    [0, 0],
    [200, 0],
  ],
  magnitudes,
};
const siteA = { site: { x: -5, y: 0, vs30: 400 }, faults: [line], conventions: 'paper' as const };
const site = { x: 0, y: 0, vs30: 400 };
const periods = [0.5, 0.75, 1];

/** Bent thrusts, 60 km long, scattered from 5 to 90 km around the origin. */
const thrusts = Array.from({ length: 30 }, (_, i): Fault => {
  const [cos, sin] = [Math.cos(2.4 * i), Math.sin(2.4 * i)];
  const trace = [
    [-30, 0],
    [-5, 6],
    [12, 4],
    [30, 10],
  ].map(([x, y]): [number, number] => [x * cos - (y + 3 * i) * sin, x * sin + (y + 3 * i) * cos]);
  return {
    name: `F${i}`,
    trace,
    dip: 45,
    rake: 90,
    lowerDepth: 15,
    magnitudes: { ...magnitudes, min: 5, max: 7.2 },
  };
});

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
  curves('1 bent thrust, CY14', thrusts.slice(0, 1), 'chiou-youngs-2014'),
  curves('30 bent thrusts, CY14', thrusts, 'chiou-youngs-2014'),
  {
    name: 'Hazard, 1 bent thrust, CY14, no scatter',
    unit: 'fault',
    units: 1,
    run: () =>
      hazardCurves({
        site,
        faults: thrusts.slice(0, 1),
        groundMotionModel: 'chiou-youngs-2014',
        periods,
        truncation: 0,
      }),
  },
  map(20),
];
