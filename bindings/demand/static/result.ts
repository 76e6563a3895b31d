import type { BilinearFit } from '../../structure/pushover/idealisation.js';
import type { StaticProcedure } from './settings.js';

/** The check on dynamic instability. */
export interface InstabilityLimit {
  /** α2: the descending slope over Ke; negative. */
  slope: number;
  /** μmax or Rmax. */
  strengthRatio: number;
  /** False where R reaches the limit: the procedure is then not permitted, and response histories are needed. */
  permitted: boolean;
}

/** One static procedure, converged: displacement = c0 · c1 · cN · c2 · c3 · Sd(period, sa). */
export interface StaticTarget {
  procedure: StaticProcedure;
  /** At the roof, m. */
  displacement: number;
  /** Te, or T* for N2, s. */
  period: number;
  /** At `period`, g. */
  sa: number;
  /** R, or qu for N2. */
  strengthRatio: number;
  /** Γ for N2. */
  c0: number;
  /** The inelastic over the elastic displacement under ordinary motion. */
  c1: number;
  /** What a pulse multiplies `c1` by; 1 except in Esfahanian's procedure. */
  cN: number;
  c2: number;
  c3: number;
  /** For N2, the modal mass over the whole mass. */
  cm: number;
  /** The scenario's Tp, s. */
  pulsePeriod: number | null;
  /** In roof displacement and base shear. */
  fit: BilinearFit;
  /** Null where the procedure has no such limit, or the curve does not descend. */
  instability: InstabilityLimit | null;
}
