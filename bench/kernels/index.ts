// Each kernel against its budget, and against programs in C, JavaScript and Python that do the same work in the same run.
import { packages, timeRivals } from '../rivals/index.js';
import { bestTime } from '../timing.js';
import { CASES, type Case } from './cases.js';
import { COMMAND_CASE } from './command.js';
import { FRAME_CASES } from './frames.js';
import { measureSize, SIZES } from './growth.js';
import { HAZARD_CASES } from './hazard.js';
import { markdownTable, type Measurement } from './table.js';

function measureCase({ run, comparison, ...item }: Case): Measurement {
  return { ...item, time: bestTime(run), rivals: comparison && timeRivals(comparison()) };
}

export const KERNELS = {
  rows: [
    ...[...CASES, COMMAND_CASE, ...HAZARD_CASES, ...FRAME_CASES].map((item) => ({
      name: item.name,
      measure: () => measureCase(item),
    })),
    ...SIZES.map(({ name }) => ({
      name,
      measure: (): Measurement => ({ name, unit: 'step', ...measureSize(name) }),
    })),
  ],
  table: (measurements: readonly Measurement[], yardstick: number): string =>
    [markdownTable(measurements, yardstick), ...[...packages].map((entry) => `\n${entry.join(' ')}`)].join(
      '\n',
    ),
};
