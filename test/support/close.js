// Matchers for whole results: every number within a relative tolerance, and all else as it is.

/** For `toEqual` and `toMatchObject`. A zero is matched to the same tolerance, taken as absolute. */
export function close(expected, relative = 1e-9) {
  if (typeof expected === 'number') {
    const gap = relative * (Math.abs(expected) || 1);
    return {
      $$typeof: Symbol.for('jest.asymmetricMatcher'),
      asymmetricMatch: (found) =>
        typeof found === 'number' && (found === expected || Math.abs(found - expected) <= gap),
      toAsymmetricMatcher: () => `${expected} ± ${gap.toPrecision(2)}`,
    };
  }
  if (Array.isArray(expected)) return expected.map((item) => close(item, relative));
  if (expected?.constructor !== Object || expected.asymmetricMatch) return expected;
  return Object.fromEntries(Object.entries(expected).map(([key, item]) => [key, close(item, relative)]));
}

/** The largest difference between two series, over the largest expected value. */
export function worstGap(found, expected) {
  let [gap, size] = [0, 0];
  expected.forEach((value, i) => {
    gap = Math.max(gap, Math.abs(found[i] - value));
    size = Math.max(size, Math.abs(value));
  });
  return gap / size;
}

export const messages = ({ warnings }) => warnings.map(({ message }) => message);
