import { quantity } from '../common/quantity.js';

export const dampingSchema = quantity('ratio').min(0).max(0.99);

export const DEFAULT_DAMPING = 0.05;

/** Eurocode 8's η: a spectrum at this damping over the one at 5 %. */
export const dampingCorrection = (damping: number): number =>
  Math.max(0.55, Math.sqrt(10 / (5 + 100 * damping)));
