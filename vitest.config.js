import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { define, embedKernel } from './rolldown.config.js';
import { embedCoasts } from './scripts/coasts.js';
import { COMPILED_FILES, compiledSource } from './test/support/runner/compiled.js';
import { LongestFirst, NEEDING_ISOLATION } from './test/support/runner/schedule.js';

/** No test is timed. This only ends one that hangs. */
const HANG = 600_000;

export default defineConfig({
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
        plugins: [compiledSource],
        test: {
          name: 'shared',
          globalSetup: ['test/support/runner/compiled.js'],
          server: { deps: { external: [COMPILED_FILES] } },
          include: ['test/**/*.test.js'],
          exclude: NEEDING_ISOLATION,
          isolate: false,
        },
      },
      // To replace a module, Vitest must load the source itself.
      {
        extends: true,
        define,
        plugins: [{ ...embedKernel(), enforce: 'pre' }, embedCoasts],
        test: { name: 'isolated', include: NEEDING_ISOLATION },
      },
    ],
  },
});
