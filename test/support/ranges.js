import { expect, it } from 'vitest';

/**
 * Checks that `call` names each end of a range when given a value beyond it. A range is written "[0, 1)" for numbers,
 * "{1, 16}" for the length of a list of `item`, and with a blank for an end that is open.
 */
export function expectRange(call, range, item) {
  const [, opening, low, high, closing] = /^(.)(.*), (.*)(.)$/.exec(range);
  const refusal = (value) => {
    try {
      call(opening === '{' ? Array(value).fill(item) : value);
    } catch (error) {
      return error.message;
    }
    return 'no refusal';
  };
  const words = { '[': 'of at least', '(': 'above', ']': 'of at most', ')': 'below' };
  const expected = (mark, end) =>
    words[mark]
      ? `a number ${words[mark]} ${Number(end)},`
      : `at ${mark === '{' ? 'least' : 'most'} ${Number(end)} in`;
  const beyond = (end) => (opening === '{' ? 1 : 1 + Math.round(Math.abs(end)));
  if (low) expect(refusal(Number(low) - beyond(low))).toContain(expected(opening, low));
  if (high) expect(refusal(Number(high) + beyond(high))).toContain(expected(closing, high));
}

/** A copy of `options` with a value at a path such as "storeys.0.mass". */
export function withValue(options, path, value) {
  const [key, ...rest] = path.split('.');
  const copy = Array.isArray(options) ? [...options] : { ...options };
  copy[key] = rest.length > 0 ? withValue(copy[key], rest.join('.'), value) : value;
  return copy;
}

/** Rows of `it.each` for a function, its valid options, and the range of each path. Lists also give an item. */
export const rangeCases = (call, options, ranges) =>
  Object.entries(ranges).map(([path, range]) => [
    `${call.name}: ${path}`,
    () =>
      expectRange(
        (value) => call(withValue(options, path, value)),
        ...(Array.isArray(range) ? range : [range]),
      ),
  ]);

/** What a call tells its user: its refusal, or else its warnings. */
export function told(call) {
  try {
    const result = call();
    return [result?.warnings ?? result ?? []]
      .flat()
      .map((item) => item?.message ?? '')
      .join('\n');
  } catch (error) {
    if (error.name !== 'NearfaultError') throw error;
    return error.message;
  }
}

/** Each row holds some words, a value at which `call` does not say them, a close one at which it does, and `call`. */
export const itHasEdges = (rows) =>
  it.each(rows)('says %s not at %j but at %j', (words, quiet, loud, call) => {
    expect(told(() => call(quiet))).not.toMatch(words);
    expect(told(() => call(loud))).toMatch(words);
  });
