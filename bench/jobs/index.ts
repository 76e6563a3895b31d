// What a user waits for, on one thread: warm, and on the first call of a fresh process.
import { fileURLToPath } from 'node:url';
import { quantile } from '../../bindings/numerics/statistics.js';
import { shared } from '../files.js';
import { CALLS } from './calls.js';
import { node, onThreads } from './processes.js';
import { jobTable, type JobTimes } from './table.js';

export const NINE_STOREY = 'jobs/nine-storey.yaml';

/** A first call cannot be repeated, so it is the median of several processes. */
const PROCESSES = 3;

function timeCall(index: number): Pick<JobTimes, 'first' | 'best'> {
  const script = fileURLToPath(new URL('fresh.js', import.meta.url));
  const runs = Array.from({ length: PROCESSES }, (_, i) => {
    const { stdout } = node([script, String(index), i === 0 ? 'warm' : 'first']);
    return JSON.parse(stdout) as { first: number; best: number };
  });
  const firsts = runs.map(({ first }) => first);
  return { first: quantile(firsts, 0.5), best: Math.min(runs[0].best, ...firsts) };
}

const ASSESS = {
  name: '`assess` of a nine-storey frame, the whole command',
  needs: [NINE_STOREY],
  budget: 2175e6,
};

export const JOBS = {
  rows: [
    ...CALLS.map((call, i) => ({ ...call, measure: (): JobTimes => ({ ...call, ...timeCall(i) }) })),
    {
      ...ASSESS,
      measure: (): JobTimes => ({
        ...ASSESS,
        first: 1e6 * onThreads(1, ['assess', shared(NINE_STOREY)]).time,
      }),
    },
  ],
  table: jobTable,
};
