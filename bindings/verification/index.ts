// The public part of this folder.

export type { VerificationBasis } from './trial.js';
export { verify, type Verification, type VerificationCase } from './verify.js';
