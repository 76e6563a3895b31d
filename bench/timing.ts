/** The best of many runs, in ns, as the yardstick is timed: other work on the machine can only add time. */
export function bestTime(run: () => unknown): number {
  const begin = performance.now();
  let best = Infinity;
  // A run that takes seconds warms itself up.
  for (let repeat = 0; performance.now() - begin < (repeat < 3 ? 3000 : 1200); repeat++) {
    const start = performance.now();
    run();
    best = Math.min(best, performance.now() - start);
  }
  return 1e6 * best;
}
