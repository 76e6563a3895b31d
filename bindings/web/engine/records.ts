import { captureOutcome } from '../../batch/executor.js';
import { rounded } from '../../common/format.js';
import { mergeWarnings, type Warning } from '../../common/warnings.js';
import type { PulseClassification } from '../../pulse/classification.js';
import { classifyPulse } from '../../pulse/classify.js';
import type { PulseOverride } from '../../pulse/overrides.js';
import { judge, type Recording } from '../../pulse/suite.js';
import { isVertical } from '../../record/identity.js';
import { readEachFile, sensorsAmong, type NamedFile } from '../../record/reading/each-file.js';
import { recordsAmong, strictLog, type Reading as FileReading } from '../../record/reading/read-many.js';
import type { RecordDefaults, RecordSet } from '../../record/reading/read.js';
import type { Accelerogram } from '../../record/record.js';
import { syntheticMotion } from '../../record/synthetic/dabaghi-der-kiureghian-2018.js';
import { fixed } from '../../report/answer.js';
import { chart, COLOURS, stackFigures, zip, type Figure } from '../../report/figures/chart.js';
import { pulseFigure, traceFigures } from '../../report/figures/records.js';
import { responseSpectrum } from '../../spectrum/elastic.js';
import { intensityMeasures, type IntensityMeasures } from '../../spectrum/measures.js';
import { PERIODS } from './lab/spectra.js';
import type { Html } from './protocol.js';
import { drawn, measured, type Reading, type View } from './view.js';

type NamedBytes = { name: string; data: Uint8Array };

/** The records of one of a study's paths, read as the command line reads them. */
export function readSource(options: {
  folder?: string;
  files: readonly NamedBytes[];
  /** The StationXML files among the study's other paths. */
  stations: readonly NamedBytes[];
  defaults: RecordDefaults;
}): RecordSet {
  const { folder, files, stations, defaults } = options;
  const named = ({ name, data }: NamedBytes): NamedFile => ({ name, content: () => data });
  const sensors = sensorsAmong(() => [...files, ...stations].map(named));
  function* readings(among: readonly NamedBytes[]): Generator<FileReading> {
    for (const file of among) yield* readEachFile(named(file), { ...defaults, sensors });
  }
  const log = strictLog();
  const records =
    folder === undefined
      ? files.flatMap((file) => [...recordsAmong(file.name, readings([file]), log)])
      : [...recordsAmong(folder, readings(files), log)];
  return { records, warnings: log.warnings };
}

/** What the page shows until it is given records. */
export function exampleRecords(): Accelerogram[] {
  const scenario = { magnitude: 6.3, distance: 6, vs30: 450 };
  // The classifier agrees with the kind of these two.
  const motions = {
    'Example, pulse': { pulseLike: true, pulsePeriod: 1.8, seed: 7 },
    'Example, ordinary': { pulseLike: false, seed: 3 },
  };
  return Object.entries(motions).flatMap(([station, kind]) =>
    syntheticMotion({ ...scenario, ...kind }).pair.map((record) => ({
      ...record,
      station,
      name: `${station} ${record.component}`,
    })),
  );
}

/** The period of each recording's pulse, as an analysis of the study would take it; null without one. */
export function verdicts(options: {
  recordings: readonly Recording[];
  overrides: PulseOverride[];
}): (number | null)[] {
  return options.recordings.map((recording) => {
    if (isVertical(recording[0])) return null;
    const verdict = captureOutcome(() => judge(recording, options.overrides)).result?.verdict;
    return verdict?.isPulse ? verdict.pulsePeriod : null;
  });
}

function measureReadings(measures: IntensityMeasures): Reading[] {
  return [
    { label: 'PGA', value: rounded(measures.pga), unit: 'g' },
    measured('PGV', 'velocity', measures.pgv),
    measured('PGD', 'displacement', measures.pgd),
    { label: 'Arias intensity', value: rounded(measures.arias), unit: 'm/s' },
    { label: 'CAV', value: rounded(measures.cav), unit: 'm/s' },
    { label: 'Housner intensity', value: rounded(measures.housner), unit: 'm' },
    {
      label: 'Duration, 5–95 %',
      value: fixed(measures.significantDuration, 1),
      unit: 's',
      note: `5–75 %: ${fixed(measures.significantDuration75, 1) ?? '–'} s`,
    },
    {
      label: 'Predominant period',
      value: fixed(measures.predominantPeriod, 2),
      unit: 's',
      note: 'of pseudo-velocity',
    },
  ];
}

function pulseReadings({
  isPulse,
  pulsePeriod,
  indicator,
  azimuth,
  pgv,
  late,
  method,
}: PulseClassification): Reading[] {
  const by = method === 'baker-2007' ? 'Baker (2007), this component' : 'Shahi & Baker (2014), the pair';
  return [
    { label: 'Verdict', value: isPulse ? 'Pulse' : late ? 'No pulse (late)' : 'No pulse', note: by },
    { label: 'Pulse period', value: isPulse ? rounded(pulsePeriod ?? 0) : null, unit: 's' },
    { label: 'Pulse indicator', value: fixed(indicator, 2) },
    {
      ...measured('Peak velocity', 'velocity', pgv),
      note: azimuth === null ? undefined : `at azimuth ${azimuth.toFixed(0)}°`,
    },
  ];
}

function spectrumFigures(record: Accelerogram, partner: Accelerogram | undefined): Figure[] {
  const [own, other] = [record, partner].map(
    (item) => item && responseSpectrum({ record: item, periods: PERIODS }),
  );
  const kinds = [
    ['psa', 1, 'Acceleration spectrum, 5 % damping', 'Pseudo-acceleration (g)'],
    ['sd', 100, 'Displacement spectrum, 5 % damping', 'Displacement (cm)'],
  ] as const;
  return kinds.map(([key, factor, title, label]) => {
    const points = (spectrum: typeof own): ReturnType<typeof zip> =>
      spectrum
        ? zip(
            spectrum.periods,
            spectrum[key].map((value) => factor * value),
          )
        : [];
    return chart({
      title,
      height: 232,
      x: { label: 'Period (s)', log: true },
      y: { label },
      series: [
        { label: 'This component', points: points(own), colour: COLOURS.nearSource, width: 2 },
        { label: 'Its partner', points: points(other), colour: COLOURS.ordinary, dash: '6 3', width: 1.3 },
      ],
    });
  });
}

export interface RecordView extends View {
  traces: Html;
  pulse?: { figure: Html; readings: Reading[] };
}

export function recordView(options: {
  recording: Recording;
  index: number;
  overrides: PulseOverride[];
}): RecordView {
  const { recording, index, overrides } = options;
  const record = recording[index];
  const measures = intensityMeasures({ record });
  const view = {
    readings: measureReadings(measures),
    traces: stackFigures(...traceFigures({ ...record, name: 'Ground motion' })).text,
    figures: drawn(...spectrumFigures(record, recording[1 - index])),
    warnings: measures.warnings,
  };
  if (isVertical(record)) return view;
  const pulse = classifyPulse(recording.length === 2 ? { pair: recording } : { record });
  const overridden: Warning[] =
    overrides.length > 0
      ? judge(recording, overrides).warnings.filter(({ code }) => code === 'overridden-record')
      : [];
  const title = recording.length === 2 ? 'Extracted pulse, in the strongest direction' : 'Extracted pulse';
  return {
    ...view,
    pulse: {
      figure: stackFigures(pulseFigure({ ...pulse, name: title })).text,
      readings: pulseReadings(pulse),
    },
    warnings: mergeWarnings(overridden, measures.warnings, pulse.warnings),
  };
}
