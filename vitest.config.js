import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { define, embedKernel } from './rolldown.config.js';
import { LongestFirst, NEEDING_ISOLATION } from './test/support/schedule.js';

/** No test is timed. This only ends one that hangs. */
const HANG = 600_000;

export default defineConfig({
  define,
  plugins: [{ ...embedKernel(), enforce: 'pre' }],
  test: {
    setupFiles: ['test/support/setup.js'],
    testTimeout: HANG,
    hookTimeout: HANG,
    // One more than the cores, since a worker is idle while it waits on a server or a browser.
    maxWorkers: availableParallelism() + 1,
    sequence: { sequencer: LongestFirst },
    projects: [
      // Loading the library takes longer than most files' tests, so each worker does it once.
      {
        extends: true,
        test: { name: 'shared', include: ['test/**/*.test.js'], exclude: NEEDING_ISOLATION, isolate: false },
      },
      { extends: true, test: { name: 'isolated', include: NEEDING_ISOLATION } },
    ],
  },
});
