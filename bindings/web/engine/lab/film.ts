// A frame's response history, with all that the page needs to play it.
import { rounded } from '../../../common/format.js';
import { validate } from '../../../common/validate.js';
import { mergeWarnings, warning } from '../../../common/warnings.js';
import type { ShakeDamage, ShakeResult } from '../../../kernel/frame/shake.js';
import { absolutePeak } from '../../../numerics/statistics.js';
import type { Accelerogram } from '../../../record/record.js';
import { chart, COLOURS, type Figure } from '../../../report/figures/chart.js';
import { profileFigure } from '../../../report/figures/frames.js';
import { thinned } from '../../../report/figures/records.js';
import { responseSpectrum } from '../../../spectrum/elastic.js';
import { integrate } from '../../../structure/frame/integration.js';
import { ductilities, memberDamage, overstrainWarnings } from '../../../structure/frame/members/damage.js';
import type { FrameMesh } from '../../../structure/frame/mesh.js';
import { buildFrameModel, floorLevels, type FrameModel } from '../../../structure/frame/model.js';
import { frameSchema, type ResolvedFrame } from '../../../structure/frame/schema.js';
import { drawn, measured, type Reading, type View } from '../view.js';
import { OUTCOMES } from './oscillator.js';

/** The damage is noted this many times during the record, and half as many times after it. */
const SNAPSHOTS = 1000;
/** The player opens where the ground first reaches this share of its peak. */
const ONSET = 0.02;

export interface Film {
  frame: ResolvedFrame;
  mesh: FrameMesh;
  /** s. */
  dt: number;
  /** Of each storey, at every `dt`. */
  drifts: Float64Array[];
  /** m, at every `dt`. */
  roof: Float64Array;
  peakDrifts: number[];
  /** From time 0, `snapshotRows` steps apart. Beyond the last, and at the very end, `finalDamage` holds. */
  snapshots: ShakeDamage[];
  snapshotRows: number;
  finalDamage: ShakeDamage;
  /** Times to go to, s. */
  moments: { onset: number; firstYield?: number; largestDrift: number };
}

function historyCharts({ acceleration, dt }: Accelerogram, scale: number, roof: Float64Array): Figure[] {
  const end = dt * (Math.max(acceleration.length, roof.length) - 1);
  const traces = [
    ['Ground motion', 'Acceleration (g)', acceleration, scale],
    ['Roof displacement', 'Roof (cm)', roof, 100],
  ] as const;
  return traces.map(([title, label, values, factor]) =>
    chart({
      title,
      width: 520,
      height: 150,
      x: { label: 'Time (s)', domain: [0, end] },
      y: { label, ticks: 4 },
      series: [{ points: thinned(values, (n) => n * dt, factor), colour: COLOURS.nearSource, width: 1 }],
    }),
  );
}

function outcomeReadings({ status, time, storeys }: ShakeResult, doubt?: string): Reading[] {
  const worst = storeys.reduce(
    (most, { peakDrift }, i) => (peakDrift > storeys[most].peakDrift ? i : most),
    0,
  );
  const residual = absolutePeak(storeys.map(({ driftAtRest }) => driftAtRest));
  const stopped = status === 'completed' ? undefined : `at ${rounded(time)} s`;
  return [
    { label: 'Outcome', value: OUTCOMES[status], note: stopped ?? doubt },
    {
      label: 'Largest storey drift',
      value: rounded(100 * storeys[worst].peakDrift),
      unit: '%',
      note: `in storey ${worst + 1}${stopped ? ', until then' : ''}`,
    },
    { label: 'Residual drift', value: stopped ? null : (100 * residual).toFixed(2), unit: '%' },
    {
      ...measured('Peak roof displacement', 'displacement', storeys[storeys.length - 1].peakDisplacement),
      note: stopped && 'until then',
    },
  ];
}

function makeFilm(model: FrameModel, record: Accelerogram, result: ShakeResult, snapshotRows: number): Film {
  const { dt, acceleration } = record;
  const { history, snapshots, rotations, strains } = result;
  const mesh = model.members?.mesh as FrameMesh;
  const drifts = history.displacements.map((floor, i) =>
    floor.map((value, n) => (value - (history.displacements[i - 1]?.[n] ?? 0)) / model.heights[i]),
  );
  const largest = drifts[0].map((_, n) => absolutePeak(drifts.map((storey) => storey[n])));
  const yielding = snapshots.findIndex((damage) =>
    ductilities(mesh, damage).some(({ ductility }) => ductility > 1),
  );
  const felt = ONSET * absolutePeak(acceleration);
  return {
    frame: model.frame,
    mesh,
    dt,
    drifts,
    roof: history.displacements[drifts.length - 1],
    peakDrifts: result.storeys.map(({ peakDrift }) => peakDrift),
    snapshots,
    snapshotRows,
    finalDamage: { rotations, strains },
    moments: {
      onset:
        dt *
        Math.min(
          largest.length - 1,
          acceleration.findIndex((value) => Math.abs(value) >= felt),
        ),
      firstYield: yielding < 0 ? undefined : dt * snapshotRows * yielding,
      largestDrift: dt * largest.indexOf(absolutePeak(largest)),
    },
  };
}

/** `frame` is as a study file would hold it. */
export function filmView(options: {
  frame: object;
  record: Accelerogram;
  scale: number;
}): View & { film: Film } {
  const { record, scale } = options;
  const model = buildFrameModel(validate(frameSchema, options.frame));
  const rows = Math.ceil(record.acceleration.length / SNAPSHOTS);
  const result = integrate(model, record, {
    scale,
    history: true,
    snapshots: { rows, count: 1.5 * SNAPSHOTS },
  });
  const film = makeFilm(model, record, result, rows);
  const [{ period }] = model.modes;
  const [sa] = responseSpectrum({ record, periods: [period] }).psa;
  const profile = profileFigure('Peak storey drifts', floorLevels(model.heights), [
    { drifts: film.peakDrifts, colour: COLOURS.nearSource },
  ]);
  const overstrained =
    result.status === 'completed'
      ? overstrainWarnings(memberDamage(film.mesh, result), `Under ${record.name},`)
      : [];
  const doubt = !model.yields
    ? 'as nothing in it can yield'
    : overstrained.length > 0
      ? 'but is overstrained'
      : undefined;
  const failure = `The solver failed at ${rounded(result.time)} s. This is not a collapse, and the peaks may be higher.`;
  return {
    film,
    readings: [
      ...outcomeReadings(result, doubt),
      { label: `Sa(${rounded(period)} s)`, value: rounded(Math.abs(scale) * sa), unit: 'g' },
    ],
    figures: drawn(...historyCharts(record, scale, film.roof), profile),
    warnings: mergeWarnings(
      result.status === 'not-converged' ? [warning('not-converged', failure)] : [],
      overstrained,
      model.warnings,
    ),
  };
}
