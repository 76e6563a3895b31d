import fc from 'fast-check';
import { expect } from 'vitest';

fc.configureGlobal({ seed: 20150601, numRuns: 40 });

expect.extend({
  toBeWithin(actual, expected, relative) {
    const error = Math.abs(actual - expected) / Math.abs(expected);
    return {
      pass: typeof actual === 'number' && (actual === expected || error <= relative),
      message: () => `expected ${expected} within a relative ${relative}, found ${actual} (${error})`,
    };
  },
  toFailWith(call, code, pattern = /./) {
    let error;
    try {
      call();
    } catch (caught) {
      error = caught;
    }
    const matches =
      typeof pattern === 'string' ? error?.message.includes(pattern) : pattern.test(error?.message);
    return {
      pass: error?.name === 'NearfaultError' && error.code === code && matches,
      message: () =>
        `expected ${code} matching ${pattern}, found ${error ? `${error.code}: ${error.stack}` : 'no error'}`,
    };
  },
});
