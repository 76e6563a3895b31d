/**
 * Improves a choice of distinct candidates slot by slot: each takes the unused candidate that gives the least error.
 * `errorWith` gets the other slots' choices, and returns the error as a function of the candidate.
 */
export function improveChoice(
  chosen: readonly number[],
  candidates: number,
  passes: number,
  errorWith: (others: readonly number[]) => (candidate: number) => number,
): number[] {
  const choice = [...chosen];
  for (let pass = 0; pass < passes; pass++) {
    choice.forEach((_, slot) => {
      const others = choice.filter((__, i) => i !== slot);
      choice[slot] = bestUnused(candidates, others, errorWith(others));
    });
  }
  return choice;
}

/** The candidate outside `used` with the least error; the first on a tie. */
export function bestUnused(
  candidates: number,
  used: readonly number[],
  error: (candidate: number) => number,
): number {
  const taken = new Set(used);
  let [best, least] = [-1, Infinity];
  for (let candidate = 0; candidate < candidates; candidate++) {
    const value = taken.has(candidate) ? Infinity : error(candidate);
    if (value < least) [best, least] = [candidate, value];
  }
  return best;
}
