import { hazardCurves } from '../bindings/index.js';
import type { Case } from './cases.js';

const siteA = {
  site: { x: -5, y: 0, vs30: 400 },
  faults: [
    {
      name: 'A',
      trace: [
        [0, 0],
        [200, 0],
      ] as [number, number][],
      magnitudes: { type: 'gutenberg-richter', min: 4.5, max: 7.5, b: 1, rate: 0.2 } as const,
    },
  ],
  conventions: 'paper' as const,
};

export const HAZARD_CASES: Case[] = [
  {
    name: 'Hazard, site A, 3 periods × 50 levels',
    unit: 'site',
    units: 1,
    run: () => hazardCurves({ ...siteA, periods: [0.5, 0.75, 1] }),
  },
];
