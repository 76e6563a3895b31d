// The elastic, inelastic and Fourier spectra of one record.
import { rounded } from '../../../common/format.js';
import { mergeWarnings } from '../../../common/warnings.js';
import type { Accelerogram } from '../../../record/record.js';
import {
  chart,
  COLOURS,
  nthStyle,
  type Figure,
  type Series,
  type XY,
} from '../../../report/figures/chart.js';
import { fourierFigure, thinned, type Curve } from '../../../report/figures/records.js';
import { responseSpectrum } from '../../../spectrum/elastic.js';
import { fourierSpectrum } from '../../../spectrum/fourier.js';
import { inelasticSpectrum, type InelasticSpectrum } from '../../../spectrum/inelastic.js';
import type { OscillatorBehaviour } from '../../../structure/oscillator/schema.js';
import { drawn, type View } from '../view.js';

/** From 0.05 s, in steps that grow at each end, all in ms: so that the pointer finds round periods, such as 1 s. */
function roundPeriods(...stretches: readonly (readonly [step: number, end: number])[]): number[] {
  const periods = [50];
  for (const [step, end] of stretches)
    for (let period = periods[periods.length - 1] + step; period <= end; period += step) periods.push(period);
  return periods.map((period) => period / 1000);
}

export const PERIODS = roundPeriods([5, 200], [10, 500], [20, 2000], [50, 5000], [100, 10_000]);
/** Fewer, as a constant ductility takes a search at each. */
const INELASTIC_PERIODS = roundPeriods([25, 300], [50, 1000], [100, 3000], [250, 5000], [1000, 10_000]);

function periodChart(title: string, label: string, isLog: boolean, series: readonly Series[]): Figure {
  return chart({ title, x: { label: 'Period (s)', log: isLog }, y: { label }, series });
}

/** Without the periods that have no value. */
const overPeriods = (periods: readonly number[], values: readonly (number | null)[], factor = 1): XY[] =>
  values.flatMap((value, i): XY[] => (value === null ? [] : [[periods[i], factor * value]]));

export function fourierCurve(record: Accelerogram, label: string): Curve {
  const { frequencies, amplitudes } = fourierSpectrum({ record });
  return { label, points: thinned(amplitudes, (k) => frequencies[k]) };
}

const ORDINATES = [
  ['psa', 1, 'Acceleration spectrum', 'Pseudo-acceleration (g)'],
  ['psv', 100, 'Velocity spectrum', 'Pseudo-velocity (cm/s)'],
  ['sd', 100, 'Displacement spectrum', 'Displacement (cm)'],
] as const;

export function elasticView(options: { record: Accelerogram; dampings: number[]; isLog: boolean }): View {
  const { record, dampings, isLog } = options;
  const spectra = dampings.map((damping) => responseSpectrum({ record, periods: PERIODS, damping }));
  const figures = ORDINATES.map(([key, factor, title, label]) =>
    periodChart(
      title,
      label,
      isLog,
      spectra.map((spectrum, i) => ({
        label: `${rounded(100 * spectrum.damping)} % damping`,
        points: overPeriods(PERIODS, spectrum[key], factor),
        ...nthStyle(i),
      })),
    ),
  );
  return { readings: [], figures: drawn(...figures), warnings: mergeWarnings(spectra[0].warnings) };
}

export function fourierView({ record }: { record: Accelerogram }): View {
  return {
    readings: [],
    figures: drawn(fourierFigure([fourierCurve(record, record.name)], { height: 260 })),
    warnings: [],
  };
}

/** What an inelastic spectrum may hold constant. */
export type Constant = 'ductility' | 'strengthRatio' | 'yieldSa';

const INELASTIC_ORDINATES = [
  ['yieldSa', 1, 'Yield strength', 'Yield strength (g)'],
  ['strengthRatio', 1, 'Strength ratio', 'Strength ratio R'],
  ['ductility', 1, 'Ductility demand', 'Ductility'],
  ['peakDisplacement', 100, 'Inelastic displacement', 'Peak displacement (cm)'],
] as const;

const CURVE_LABELS: Record<Constant, (value: number) => string> = {
  ductility: (value) => `Ductility ${value}`,
  strengthRatio: (value) => `R = ${value}`,
  yieldSa: (value) => `${value} g`,
};

/** A line is broken where the oscillator collapses, and not drawn across the gap. */
function unbrokenRuns(
  spectrum: InelasticSpectrum,
  key: (typeof INELASTIC_ORDINATES)[number][0],
  factor: number,
): XY[][] {
  const runs: XY[][] = [[]];
  spectrum[key].forEach((value, i) => {
    if (value === null) runs.push([]);
    else runs[runs.length - 1].push([spectrum.periods[i], factor * value]);
  });
  return runs.filter(({ length }) => length > 0);
}

export function inelasticView(options: {
  record: Accelerogram;
  constant: Constant;
  values: number[];
  behaviour: OscillatorBehaviour;
  isLog: boolean;
}): View {
  const { record, constant, values, behaviour, isLog } = options;
  const periods = INELASTIC_PERIODS;
  const spectra = values.map((value) =>
    inelasticSpectrum({ record, periods, ...behaviour, [constant]: value }),
  );
  const elastic = responseSpectrum({ record, periods, damping: behaviour.damping });
  const references: Record<string, number[] | undefined> = {
    yieldSa: elastic.psa,
    peakDisplacement: elastic.sd,
  };
  const figures = INELASTIC_ORDINATES.filter(([key]) => key !== constant).map(([key, factor, title, label]) =>
    periodChart(title, label, isLog, [
      {
        label: 'Elastic',
        points: overPeriods(periods, references[key] ?? [], factor),
        colour: COLOURS.ordinary,
        width: 1,
      },
      ...spectra.flatMap((spectrum, i) =>
        unbrokenRuns(spectrum, key, factor).map((points, run) => ({
          label: run === 0 ? CURVE_LABELS[constant](values[i]) : undefined,
          points,
          ...nthStyle(i),
        })),
      ),
    ]),
  );
  return {
    readings: [],
    figures: drawn(...figures),
    warnings: mergeWarnings(...spectra.map(({ warnings }) => warnings)),
  };
}
