/** The best of many runs, in ns, as the yardstick is timed: other work on the machine can only add time. */
export function bestTime(run: () => unknown): number {
  const begin = performance.now();
  let best = Infinity;
  // The first run may also make its inputs, so even the longest case runs twice.
  for (let repeat = 0; repeat < 2 || performance.now() - begin < 1200; repeat++) {
    const start = performance.now();
    run();
    best = Math.min(best, performance.now() - start);
  }
  return 1e6 * best;
}
