import { NearfaultError } from '../../common/errors.js';
import { included } from '../../pulse/overrides.js';
import type { Accelerogram } from '../../record/record.js';
import { csvTable } from '../../report/csv.js';
import { responseHistory, type ResponseHistory } from '../../structure/history.js';
import type { ResolvedStudy } from '../../study/schema.js';
import { fileNames } from './records.js';
import { writeFiles } from './write.js';

/** All are held in memory until every one can be written. */
const MOST_HISTORIES = 200;

function historyCsv({
  dt,
  displacement,
  velocity,
  acceleration,
  force,
  damperForce,
  energy,
}: ResponseHistory): string {
  const columns = {
    'displacement (m)': displacement,
    'velocity (m/s)': velocity,
    'absolute acceleration (g)': acceleration,
    'spring force / weight': force,
    'damper force / weight': damperForce,
    ...Object.fromEntries(Object.entries(energy).map(([kind, values]) => [`${kind} energy (J/kg)`, values])),
  };
  const series = Object.values(columns);
  const rows = Array.from(displacement, (_, i) =>
    [i * dt, ...series.map((values) => values[i])].map((value) => Number(value.toPrecision(9))),
  );
  return csvTable({ headings: ['time (s)', ...Object.keys(columns)], rows });
}

/** One CSV file for each oscillator and record. */
export function saveHistories(
  directory: string,
  study: ResolvedStudy,
  records: readonly Accelerogram[],
): void {
  const runs = study.structures.flatMap(({ name, oscillator }) =>
    oscillator
      ? included(records, study.records).map((record) => ({
          name: `${name}-${record.name}`,
          oscillator,
          record,
        }))
      : [],
  );
  if (runs.length > MOST_HISTORIES)
    throw new NearfaultError(
      'limit-exceeded',
      `--history writes at most ${MOST_HISTORIES} histories, found ${runs.length}`,
    );
  const names = fileNames(runs, '.csv');
  const files = runs.map(({ oscillator, record }, i) => [
    names[i],
    historyCsv(responseHistory({ record, oscillator, scale: study.records.scale })),
  ]);
  writeFiles({ directory, files: Object.fromEntries(files) });
}
