// A record before and after it is filtered or corrected.
import { percent, rounded } from '../../../common/format.js';
import type { ShownKind } from '../../../common/shown-units.js';
import { mergeWarnings, warning, type Warning } from '../../../common/warnings.js';
import type { Recording } from '../../../pulse/suite.js';
import { integrateRecord } from '../../../record/integrate.js';
import { processRecord, type ProcessingStep } from '../../../record/process.js';
import type { Accelerogram } from '../../../record/record.js';
import { chart, COLOURS, zip, type Figure, type Series } from '../../../report/figures/chart.js';
import { SEED_COLOUR } from '../../../report/figures/matching.js';
import { fourierFigure, thinned } from '../../../report/figures/records.js';
import { responseSpectrum } from '../../../spectrum/elastic.js';
import { intensityMeasures } from '../../../spectrum/measures.js';
import { drawn, measured, type Reading, type View } from '../view.js';
import { fourierCurve, PERIODS } from './spectra.js';

export interface ChangedView extends View {
  /** The new components, which are not yet among the study's. */
  records: Accelerogram[];
}

const LOOKS = [
  { label: 'Before', colour: SEED_COLOUR, width: 1.6 },
  { label: 'After', colour: COLOURS.nearSource, width: 1 },
];

/** The result, and the samples by which it starts later than the record. */
function processed(record: Accelerogram, steps: readonly ProcessingStep[]): [Accelerogram, number] {
  const { startTime = 0 } = record;
  const {
    reading,
    startTime: start = 0,
    ...result
  } = processRecord({ record: { ...record, startTime }, steps });
  const shift = Math.round((start - startTime) / record.dt);
  return [record.startTime === undefined ? result : { ...result, startTime: start }, shift];
}

type Traces = Record<'acceleration' | 'velocity' | 'displacement', Float64Array>;

function traceCharts(versions: readonly Traces[], dt: number, shifts: readonly number[]): Figure[] {
  const kinds = [
    ['acceleration', 1, 'Acceleration', 'g'],
    ['velocity', 100, 'Velocity', 'cm/s'],
    ['displacement', 100, 'Displacement', 'cm'],
  ] as const;
  const ends = versions.map(({ acceleration }, i) => shifts[i] + acceleration.length - 1);
  return kinds.map(([key, factor, name, unit]) =>
    chart({
      title: `${name}, before and after`,
      width: 820,
      height: 150,
      x: { label: 'Time (s)', domain: [dt * Math.min(...shifts), dt * Math.max(...ends)] },
      y: { label: `${name} (${unit})`, ticks: 4 },
      series: versions.map((traces, i) => ({
        ...LOOKS[i],
        points: thinned(traces[key], (n) => (n + shifts[i]) * dt, factor),
      })),
    }),
  );
}

function spectraCharts(versions: readonly Accelerogram[]): Figure[] {
  const series = versions.map((record, i): Series => ({
    ...LOOKS[i],
    points: zip(PERIODS, responseSpectrum({ record, periods: PERIODS }).psa),
  }));
  return [
    chart({
      title: 'Spectrum at 5 % damping',
      height: 240,
      x: { label: 'Period (s)', log: true },
      y: { label: 'Pseudo-acceleration (g)' },
      series,
    }),
    fourierFigure(
      versions.map((record, i) => ({ ...fourierCurve(record, LOOKS[i].label), colour: LOOKS[i].colour })),
      { width: 400, height: 240 },
    ),
  ];
}

/** A filter that takes more than this share off the peak velocity is cutting into more than noise. */
const MOST_VELOCITY_LOST = 0.1;

function lostVelocityWarnings(steps: readonly ProcessingStep[], before: number, after: number): Warning[] {
  const factor = steps.reduce((all, step) => all * (step.type === 'scale' ? Math.abs(step.factor) : 1), 1);
  const lost = 1 - after / (factor * before);
  const message = `The peak velocity falls by ${percent(lost)}. Unless it was drifting, real motion is being removed, perhaps a pulse, and demands will be too low.`;
  return lost > MOST_VELOCITY_LOST ? [warning('suspect-record', message)] : [];
}

/** Both components of a pair are treated alike, and the one at `index` is shown. */
export function processView(options: {
  recording: Recording;
  index: number;
  steps: ProcessingStep[];
}): ChangedView {
  const { recording, index, steps } = options;
  const results = recording.map((record) => processed(record, steps));
  const [result, shift] = results[index];
  const versions = [recording[index], result];
  const traces = versions.map((record) => ({
    ...integrateRecord({ record }),
    acceleration: record.acceleration,
  }));
  const measures = versions.map((record) => intensityMeasures({ record }));
  const compare = (label: string, values: number[], kind?: ShownKind, unit?: string): Reading => {
    const [before, after] = values.map((value) =>
      kind ? measured(label, kind, value) : { label, value: rounded(value), unit },
    );
    return { ...after, note: `was ${before.value}` };
  };
  const both = (key: 'pga' | 'pgv' | 'pgd' | 'arias'): number[] => measures.map((own) => own[key]);
  // To a hundredth of a millimetre, so that rest reads as 0.
  const final = (key: keyof Traces): number[] => traces.map((own) => Number(own[key].at(-1)?.toFixed(5)));
  return {
    records: results.map(([record]) => record),
    readings: [
      compare('PGA', both('pga'), undefined, 'g'),
      compare('PGV', both('pgv'), 'velocity'),
      compare('PGD', both('pgd'), 'displacement'),
      compare('Arias intensity', both('arias'), undefined, 'm/s'),
      compare('Final velocity', final('velocity'), 'velocity'),
      compare('Final displacement', final('displacement'), 'displacement'),
    ],
    figures: drawn(...traceCharts(traces, result.dt, [0, shift]), ...spectraCharts(versions)),
    warnings: mergeWarnings(
      lostVelocityWarnings(steps, measures[0].pgv, measures[1].pgv),
      measures[1].warnings,
    ),
  };
}
