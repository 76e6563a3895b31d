// Every case goes through the public API, so validation and copying are in its time.
import { classifyPulse, displacementRatios, hazardCurves, responseSpectrum } from '../bindings/index.js';
import { logSpaced } from '../bindings/numerics/statistics.js';
import { convergedSubsteps, substepsFor } from '../bindings/structure/time-step.js';
import { benchMotion } from './motion.js';

export interface Case {
  name: string;
  /** What one unit of work is. */
  unit: string;
  /** How many units one run does. */
  units: number;
  /** In Y for one unit. */
  budget?: number;
  run: () => unknown;
}

export const record = benchMotion(1);
const steps = (periods: number[], substeps: (period: number) => number): number =>
  periods.reduce((total, period) => total + substeps(period) * record.acceleration.length, 0);

const spectrumPeriods = logSpaced(0.01, 10, 200);
const ratioPeriods = logSpaced(0.1, 3, 59);
const strengthRatios = [1.5, 2, 3, 4, 5, 6, 7, 8];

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

export const CASES: Case[] = [
  {
    name: 'Elastic spectrum, 200 periods',
    unit: 'step',
    units: steps(spectrumPeriods, (period) => substepsFor(record, period / 10)),
    budget: 0.12,
    run: () => responseSpectrum({ record, periods: spectrumPeriods }),
  },
  {
    // The elastic runs that set the strengths are timed but not counted.
    name: 'Bilinear ratios, 59 periods × 8 strengths',
    unit: 'step',
    units: strengthRatios.length * steps(ratioPeriods, (period) => convergedSubsteps(record, period)),
    budget: 0.25,
    run: () =>
      displacementRatios({ records: [record], periods: ratioPeriods, strengthRatios, hardening: 0.03 }),
  },
  { name: 'Baker 2007, 7818 samples', unit: 'record', units: 1, run: () => classifyPulse({ record }) },
  {
    name: 'Hazard, site A, 3 periods × 50 levels',
    unit: 'site',
    units: 1,
    run: () => hazardCurves({ ...siteA, periods: [0.5, 0.75, 1] }),
  },
];
