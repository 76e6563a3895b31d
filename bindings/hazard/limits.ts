import { NearfaultError } from '../common/errors.js';

/** The most that the hazard accepts of what a user can count, beyond common/limits.ts. */
export const HAZARD_LIMITS = {
  background: 10_000,
  polygonPoints: 1000,
  gridPoints: 100_000,
  tabulatedMagnitudes: 1000,
  alternatives: 20,
  branches: 500,
  fractiles: 20,
  conditionalPeriods: 20,
  refinement: 8,
  /** Kinds of rupture held at once, over all sources and branches. */
  scenarios: 4_000_000,
  files: 200,
  officialCurves: 200,
  mapSide: 250,
  /** Sites of a map × sources. At some ms each, this is hours of one core. */
  mapWork: 2_000_000,
  /** Periods × return periods × levels. */
  grid: 2_000_000,
} as const;

export function checkScenarioCount(count: number): void {
  if (count <= HAZARD_LIMITS.scenarios) return;
  throw new NearfaultError(
    'limit-exceeded',
    `expected at most ${HAZARD_LIMITS.scenarios} kinds of rupture over all sources and pulse models, found more. Lower the refinement, or leave out remote sources.`,
  );
}
