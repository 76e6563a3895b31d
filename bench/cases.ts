// Every case goes through the public API, so validation and copying are in its time.
import {
  classifyPulse,
  displacementRatios,
  incrementalAnalysis,
  oscillatorResponses,
  responseSpectrum,
  rotatedSpectrum,
  type Accelerogram,
  type Oscillator,
} from '../bindings/index.js';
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
const [partner, plain] = [benchMotion(2, 0), benchMotion(3, 0)];
const steps = (periods: number[], substeps: (period: number) => number): number =>
  periods.reduce((total, period) => total + substeps(period) * record.acceleration.length, 0);

const spectrumPeriods = logSpaced(0.01, 10, 200);
const ratioPeriods = logSpaced(0.1, 3, 59);
const strengthRatios = [1.5, 2, 3, 4, 5, 6, 7, 8];

// No cap, so that no run ends early. Free vibration is timed but not counted.
const { psa } = responseSpectrum({ record, periods: ratioPeriods });
const pinching = ratioPeriods.flatMap((period, i) =>
  strengthRatios.map((ratio): Oscillator => ({
    period,
    yieldSa: psa[i] / ratio,
    hysteresis: { type: 'pinching', hardening: 0.03 },
  })),
);
const capped: Oscillator = {
  period: 1,
  yieldSa: 0.2,
  hysteresis: { type: 'pinching', hardening: 0.05, cappingDuctility: 4, postCapSlope: -0.2 },
};
let suite: Accelerogram[] | undefined;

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
  {
    name: 'Pinching, 59 periods × 8 strengths',
    unit: 'step',
    units: strengthRatios.length * steps(ratioPeriods, (period) => convergedSubsteps(record, period)),
    budget: 1.5,
    run: () => oscillatorResponses({ record, oscillators: pinching }),
  },
  {
    name: 'IDA of 100 records, pinching',
    unit: 'record',
    units: 100,
    run: () =>
      incrementalAnalysis({
        records: (suite ??= Array.from({ length: 100 }, (_, i) => benchMotion(i + 1, i % 2))),
        oscillator: capped,
      }),
  },
  {
    name: 'RotD50, 200 periods',
    unit: 'pair',
    units: 1,
    run: () => rotatedSpectrum({ pair: [record, partner], periods: spectrumPeriods }),
  },
  {
    name: 'Shahi-Baker 2014, a pulse',
    unit: 'pair',
    units: 1,
    budget: 1e6,
    run: () => classifyPulse({ pair: [record, partner] }),
  },
  {
    name: 'Shahi-Baker 2014, no pulse (five candidates)',
    unit: 'pair',
    units: 1,
    budget: 1e6,
    run: () => classifyPulse({ pair: [plain, partner] }),
  },
  { name: 'Baker 2007, 7818 samples', unit: 'record', units: 1, run: () => classifyPulse({ record }) },
];
