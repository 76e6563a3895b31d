import { expect } from 'vitest';

/** Checks the limits that a call states when it refuses a number far outside them. */
export function expectBounds(call, { min, above, max }) {
  const lower = above === undefined ? `of at least ${min},` : `above ${above},`;
  expect(() => call(-1e15)).toFailWith('invalid-input', lower);
  if (max !== undefined) expect(() => call(1e15)).toFailWith('invalid-input', `of at most ${max},`);
}

/** Numbers that each match to so many decimal places, for `toEqual`. */
export const closeToAll = (values, digits) => values.map((value) => expect.closeTo(value, digits));
