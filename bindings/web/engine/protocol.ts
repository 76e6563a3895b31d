// What passes between the page and its workers. Every calculation is made in a worker, and every figure first drawn there.
import type { ErrorCode } from '../../common/errors.js';
import type { UnitSystem } from '../../common/shown-units.js';

/** HTML or SVG made by the `markup` template, so with users' text escaped. */
export type Html = string;

export interface Request {
  id: number;
  name: string;
  options: unknown;
  /** Those of the study in hand. */
  units: UnitSystem;
}

export interface Failure {
  code: ErrorCode;
  message: string;
}

export type Reply = { id: number } & ({ value: unknown } | { interim: unknown } | { failure: Failure });
