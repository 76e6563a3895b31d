import { cpus } from 'node:os';
import { tabulate, textTable } from '../bindings/report/table.js';
import { CASES, record, type Case } from './cases.js';
import { FRAME_CASES } from './frames.js';
import { HAZARD_CASES } from './hazard.js';
import { measureYardstick } from './yardstick.js';

/** The best of many runs, in ns, as the yardstick is timed: other work on the machine can only add time. */
function bestTime({ run }: Case): number {
  let best = Infinity;
  for (let repeat = 0, end = performance.now() + 1500; repeat < 3 || performance.now() < end; repeat++) {
    const start = performance.now();
    run();
    best = Math.min(best, performance.now() - start);
  }
  return 1e6 * best;
}

const only = new RegExp(process.argv[2] ?? '', 'i');
const before = measureYardstick(record);
const timed = [...CASES, ...HAZARD_CASES, ...FRAME_CASES]
  .filter(({ name }) => only.test(name))
  .map((item) => ({ ...item, time: bestTime(item) }));
const yardstick = Math.min(before, measureYardstick(record));
const inY = ({ time, units }: (typeof timed)[number]): number =>
  Number((time / units / yardstick).toPrecision(2));

console.log(
  `${cpus()[0]?.model}, Node ${process.versions.node}, one thread. Y = ${yardstick.toFixed(2)} ns.\n`,
);
console.log(
  textTable(
    tabulate(timed, {
      work: (row) => row.name,
      'time (ms)': (row) => Number((row.time / 1e6).toPrecision(3)),
      Y: inY,
      per: (row) => row.unit,
      'budget (Y)': (row) => row.budget,
      met: (row) => (row.budget === undefined ? null : row.time / row.units / yardstick <= row.budget),
    }),
  ),
);
