import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { define, embedKernel } from './rolldown.config.js';

export default defineConfig({
  define,
  plugins: [{ ...embedKernel(), enforce: 'pre' }],
  test: {
    include: ['test/**/*.test.js'],
    setupFiles: ['test/support/setup.js'],
    testTimeout: 120_000,
    maxWorkers: Math.max(2, availableParallelism() - 1),
  },
});
