// A process of its own for one call, since only a fresh one has a first call. Prints that and the best time, in ns.
import { bestTime } from '../timing.js';
import { CALLS } from './calls.js';

const [index, mode] = process.argv.slice(2);
const call = CALLS[Number(index)].prepare();
const start = performance.now();
call();
const first = 1e6 * (performance.now() - start);
console.log(JSON.stringify({ first, best: mode === 'warm' ? bestTime(call) : first }));
