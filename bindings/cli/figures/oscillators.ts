// What `respond --plot` draws of each oscillator.
import { included } from '../../pulse/overrides.js';
import type { Accelerogram } from '../../record/record.js';
import type { Figure } from '../../report/figures/chart.js';
import { historyFigures } from '../../report/figures/records.js';
import { inRows } from '../../report/figures/rows.js';
import { responseHistory } from '../../structure/oscillator/history.js';
import type { ResolvedStudy } from '../../study/schema/study.js';
import { note } from '../output.js';

const MOST_RUNS = 20;

export function oscillatorFigures(study: ResolvedStudy, given: readonly Accelerogram[]): Figure[] {
  const records = included(given, study.records);
  const runs = study.structures.flatMap(({ name, oscillator }) =>
    oscillator ? records.map((record) => ({ name, oscillator, record })) : [],
  );
  if (runs.length > MOST_RUNS)
    note(`--plot draws the first ${MOST_RUNS} of the oscillators' ${runs.length} runs.`);
  return runs.slice(0, MOST_RUNS).flatMap(({ name, oscillator, record }) => {
    const history = responseHistory({ record, oscillator, scale: study.records.scale });
    const title = history.status === 'completed' ? name : `${history.status}: ${name}`;
    return inRows(historyFigures(history, [title, record.name]));
  });
}
