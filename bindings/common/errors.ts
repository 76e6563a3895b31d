/** Why a call failed. Codes are stable; messages may be reworded. */
export type ErrorCode =
  | 'invalid-input'
  | 'invalid-study'
  | 'invalid-record'
  | 'unknown-format'
  | 'not-acceleration'
  | 'unsupported'
  | 'limit-exceeded'
  | 'out-of-range'
  | 'cannot-read'
  | 'cannot-write'
  | 'kernel-unavailable'
  | 'out-of-memory'
  | 'executor-failed'
  | 'aborted';

/**
 * The only error that nearfault throws. The message names the place, what was expected and what was found.
 *
 * @category Core
 * @example
 * ```js
 * import { NearfaultError, syntheticPulse } from 'nearfault';
 *
 * try {
 *   syntheticPulse({ amplitude: 1, period: -2 });
 * } catch (error) {
 *   if (error instanceof NearfaultError) console.log(error.code, error.message);
 * }
 * ```
 */
export class NearfaultError extends Error {
  override readonly name = 'NearfaultError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** Runs `work`, putting `place` before the message of any error of ours. */
export function within<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof NearfaultError)) throw error;
    throw new NearfaultError(error.code, `${place}: ${error.message}`, { cause: error });
  }
}

/** The result of `work`, or the reason that it lies outside a model's range. */
export function orRefusal<T>(work: () => T): T | string {
  try {
    return work();
  } catch (error) {
    if (error instanceof NearfaultError && error.code === 'out-of-range') return error.message;
    throw error;
  }
}

/** The result of `work`, or the error of ours that it threw. */
export function orError<Result>(work: () => Result): Result | NearfaultError {
  try {
    return work();
  } catch (error) {
    if (error instanceof NearfaultError) return error;
    throw error;
  }
}
