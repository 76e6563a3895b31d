// Every case goes through the public API, so validation and copying are in its time.
import {
  classifyPulse,
  displacementRatios,
  GRAVITY,
  incrementalAnalysis,
  matchRecord,
  oscillatorResponses,
  responseSpectrum,
  rotatedSpectrum,
  type Accelerogram,
  type Oscillator,
  type RecordPair,
} from '../../bindings/index.js';
import { logSpaced } from '../../bindings/numerics/statistics.js';
import { convergedSubsteps, substepsFor } from '../../bindings/structure/oscillator/time-step.js';
import { benchMotion } from '../motion.js';
import type { Comparison } from '../rivals/index.js';
import { oscillatorRow, type Row, type Task } from '../rivals/job.js';

export interface Case {
  name: string;
  /** What one unit of work is. */
  unit: string;
  /** How many units one run does. */
  units: number;
  /** In Y for one unit. */
  budget?: number;
  /** What OpenSees took for one unit, in Y, on another machine. */
  openSees?: number;
  run: () => unknown;
  /** The same work for the rivals, with our results. */
  comparison?: () => Comparison;
}

export const record = benchMotion(1);
const [partner, plain] = [benchMotion(2, 0), benchMotion(3, 0)];
const steps = (periods: number[], substeps: (period: number) => number): number =>
  periods.reduce((total, period) => total + substeps(period) * record.acceleration.length, 0);

const spectrumPeriods = logSpaced(0.01, 10, 200);
const ratioPeriods = logSpaced(0.1, 3, 59);
const strengthRatios = [1.5, 2, 3, 4, 5, 6, 7, 8];
const hardening = 0.03;

// No cap, so that no run ends early. Free vibration is timed but not counted.
const { psa } = responseSpectrum({ record, periods: ratioPeriods });
const pinching = ratioPeriods.flatMap((period, i) =>
  strengthRatios.map((ratio): Oscillator => ({
    period,
    yieldSa: psa[i] / ratio,
    hysteresis: { type: 'pinching', hardening },
  })),
);
// The worst case for leaping: the strongest 8 s over and over, under oscillators that yield in every cycle.
const steady = { ...record, acceleration: record.acceleration.map((_, n, all) => all[600 + (n % 1600)]) };
const weakRatios = strengthRatios.map((ratio) => 10 * ratio);
const capped: Oscillator = {
  period: 1,
  yieldSa: 0.2,
  hysteresis: { type: 'pinching', hardening: 0.05, cappingDuctility: 4, postCapSlope: -0.2 },
};
let suite: Accelerogram[] | undefined;

const spectrumSubsteps = (period: number): number => substepsFor(record, period / 10);
const substeps = (period: number): number => convergedSubsteps(record, period);
const spectrum = (): number[] => responseSpectrum({ record, periods: spectrumPeriods }).sd;
const ratios = (): number[][] =>
  displacementRatios({ records: [record], periods: ratioPeriods, strengthRatios, hardening }).records[0]
    .ratios;
const pinchingPeaks = (): number[] =>
  oscillatorResponses({ record, oscillators: pinching }).map(({ peakDisplacement }) => peakDisplacement);

/** The rivals take the same steps, so only rounding parts their results from ours. */
const oscillators = (task: Task, rows: Row[], results: number[]): Comparison => ({
  job: { task, samples: [...record.acceleration], rows, parameters: [hardening, ...strengthRatios] },
  results,
  tolerance: 1e-6,
});
const perG = (metres: number): number => metres / GRAVITY;

const shahiBaker = (name: string, pair: RecordPair): Case => ({
  name: `Shahi-Baker 2014, ${name}`,
  unit: 'pair',
  units: 1,
  budget: 1e6,
  run: () => classifyPulse({ pair }),
  comparison() {
    const { pulsePeriod, indicator, isPulse } = classifyPulse({ pair });
    const samples = pair.flatMap(({ acceleration }) => [...acceleration]);
    return {
      job: { task: 'pulse', samples, rows: [], parameters: [record.dt] },
      results: [pulsePeriod, indicator, isPulse].map(Number),
      tolerance: 1e-6,
    };
  },
});

export const CASES: Case[] = [
  {
    name: 'Elastic spectrum, 200 periods',
    unit: 'step',
    units: steps(spectrumPeriods, spectrumSubsteps),
    budget: 0.12,
    run: spectrum,
    comparison: () =>
      oscillators(
        'elastic',
        spectrumPeriods.map((period) => oscillatorRow(record, period, spectrumSubsteps(period))),
        spectrum().map(perG),
      ),
  },
  {
    // The elastic runs that set the strengths are timed but not counted. Steps that are leapt over count.
    name: 'Bilinear ratios, 59 periods × 8 strengths',
    unit: 'step',
    units: strengthRatios.length * steps(ratioPeriods, substeps),
    budget: 0.25,
    openSees: 240,
    run: ratios,
    comparison: () =>
      oscillators(
        'ratios',
        ratioPeriods.map((period) => oscillatorRow(record, period, substeps(period))),
        ratios().flat(),
      ),
  },
  {
    name: 'Bilinear ratios, always yielding',
    unit: 'step',
    units: strengthRatios.length * steps(ratioPeriods, substeps),
    budget: 0.25,
    run: () =>
      displacementRatios({ records: [steady], periods: ratioPeriods, strengthRatios: weakRatios, hardening }),
  },
  {
    name: 'Pinching, 59 periods × 8 strengths',
    unit: 'step',
    units: strengthRatios.length * steps(ratioPeriods, substeps),
    budget: 1.5,
    run: pinchingPeaks,
    comparison: () =>
      oscillators(
        'pinching',
        pinching.map(({ period, yieldSa }) => oscillatorRow(record, period, substeps(period), yieldSa)),
        pinchingPeaks().map(perG),
      ),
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
    // With its two classifications, and the check at 301 periods. The budget is this pair's share, by its samples, of
    // 200 million Y for six recorded pairs of 22 980 samples.
    name: 'Matching RotD100, 0.2 to 4 s',
    unit: 'pair',
    units: 1,
    budget: 68_000_000,
    run: () =>
      matchRecord({
        pair: [record, partner],
        spectrum: { type: 'asce-7-two-period', sds: 1.2, sd1: 0.8, tl: 8, level: 'mce' },
        periods: [0.2, 4],
      }),
  },
  shahiBaker('a pulse', [record, partner]),
  shahiBaker('no pulse', [plain, partner]),
  { name: 'Baker 2007', unit: 'record', units: 1, run: () => classifyPulse({ record }) },
];
