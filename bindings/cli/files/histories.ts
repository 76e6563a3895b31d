import { NearfaultError } from '../../common/errors.js';
import { included } from '../../pulse/overrides.js';
import type { Accelerogram } from '../../record/record.js';
import { csvTable } from '../../report/csv.js';
import { frameHistory, integrate, type FrameHistory } from '../../structure/frame/integration.js';
import { buildFrameModel } from '../../structure/frame/model.js';
import {
  responseHistory,
  type EnergyBalance,
  type ResponseHistory,
} from '../../structure/oscillator/history.js';
import type { ResolvedStudy } from '../../study/schema/study.js';
import { saveOutputs } from './outputs.js';
import { fileNames } from '../../record/file-names.js';

/** Each is some megabytes. */
const MOST_HISTORIES = 200;

function historyCsv(dt: number, columns: Record<string, Float64Array>): string {
  const series = Object.values(columns);
  const rows = Array.from(series[0], (_, i) =>
    [i * dt, ...series.map((values) => values[i])].map((value) => Number(value.toPrecision(9))),
  );
  return csvTable({ headings: ['time (s)', ...Object.keys(columns)], rows });
}

const energyColumns = (energy: EnergyBalance, unit: string): Record<string, Float64Array> =>
  Object.fromEntries(Object.entries(energy).map(([kind, values]) => [`${kind} energy (${unit})`, values]));

function oscillatorCsv({
  dt,
  displacement,
  velocity,
  acceleration,
  force,
  damperForce,
  energy,
}: ResponseHistory): string {
  return historyCsv(dt, {
    'displacement (m)': displacement,
    'velocity (m/s)': velocity,
    'absolute acceleration (g)': acceleration,
    'spring force / weight': force,
    'damper force / weight': damperForce,
    ...energyColumns(energy, 'J/kg'),
  });
}

function frameCsv({ dt, displacements, accelerations, energy }: FrameHistory): string {
  const byFloor = (name: string, floors: Float64Array[]): Record<string, Float64Array> =>
    Object.fromEntries(floors.map((values, i) => [`floor ${i + 1} ${name}`, values]));
  return historyCsv(dt, {
    ...byFloor('displacement (m)', displacements),
    ...byFloor('absolute acceleration (g)', accelerations),
    ...energyColumns(energy, 'J'),
  });
}

/** One CSV file for each record and each oscillator or frame. `step` is the frames' longest time step, s. */
export function saveHistories(
  directory: string,
  study: ResolvedStudy,
  records: readonly Accelerogram[],
  step?: number,
): void {
  const { scale } = study.records;
  const runs = study.structures.flatMap(({ name, oscillator, frame }) => {
    const csv = oscillator
      ? (record: Accelerogram) => oscillatorCsv(responseHistory({ record, oscillator, scale }))
      : frame &&
        ((record: Accelerogram) =>
          frameCsv(
            frameHistory(
              integrate(buildFrameModel(frame), record, { scale, step, history: true }),
              record.dt,
            ),
          ));
    return csv
      ? included(records, study.records).map((record) => ({
          name: `${name}-${record.name}`,
          text: () => csv(record),
        }))
      : [];
  });
  if (runs.length > MOST_HISTORIES)
    throw new NearfaultError(
      'limit-exceeded',
      `--history writes at most ${MOST_HISTORIES} histories, found ${runs.length}`,
    );
  const names = fileNames(runs, '.csv');
  saveOutputs({ directory, files: Object.fromEntries(runs.map(({ text }, i) => [names[i], text])) });
}
