import { InvalidArgumentError } from 'commander';
import { LIMITS } from '../common/limits.js';

export function number(text: string): number {
  if (/^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i.test(text) && Number.isFinite(Number(text)))
    return Number(text);
  throw new InvalidArgumentError(`Expected a number, found ${JSON.stringify(text)}.`);
}

function range(text: string): number[] {
  const parts = text.split(':').map(number);
  if (parts.length === 1) return parts;
  const [start, stop, step] = parts;
  if (parts.length !== 3 || !(step > 0) || stop < start) {
    throw new InvalidArgumentError(
      `Expected start:stop:step with a positive step and stop not below start, found ${text}.`,
    );
  }
  const count = Math.floor((stop - start) / step + 1e-9) + 1;
  if (count > LIMITS.periods)
    throw new InvalidArgumentError(`Expected at most ${LIMITS.periods} values, found ${count}.`);
  // Rounded, so that 0.1:0.3:0.1 gives the same numbers as 0.1,0.2,0.3.
  return Array.from({ length: count }, (_, i) => Number((start + i * step).toFixed(12)));
}

/** `0.5,1,2` or `start:stop:step` with the stop included, or a mix of both. */
export function list(text: string): number[] {
  return text.split(',').flatMap(range);
}
