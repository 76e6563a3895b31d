// Comparisons for values that were worked out by hand or by another program.
import { expect } from 'vitest';
import { close } from './close.js';

/** For values that were worked to seven or eight digits. */
export const near = (value, relative = 1e-6) => close(value, relative);

/** Every warning, as one text. */
export const messages = ({ warnings }) => warnings.map(({ message }) => message).join('\n');

/** Whether validation lets a call through. A later refusal, such as a model's range, does not count. */
export function accepts(call) {
  try {
    call();
  } catch (error) {
    if (error.name !== 'NearfaultError') throw error;
    return !['invalid-input', 'limit-exceeded'].includes(error.code);
  }
  return true;
}

/** `call` takes both ends of a range, and nothing just beyond them. */
export function expectRange(call, least, most, step = 1e-6) {
  const values = [least - step, least, most, most + step];
  expect(values.map((value) => accepts(() => call(value)))).toEqual([false, true, true, false]);
}
