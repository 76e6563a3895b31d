import type { ResolvedConventions } from '../common/conventions.js';
import type { ModelInfo } from '../common/model.js';
import type { Rupture } from './ground-motion.js';
import type { PulseOccurrenceModel } from './pulse-model.js';
import type { Site } from './site.js';

/** Earthquakes of one source that look alike from the site. The integrals know nothing else of geometry. */
export interface Scenario extends Rupture {
  /** Per year. */
  rate: number;
  /** The part of `rate` that brings a pulse. */
  pulseRate: number;
}

/** What a source must know of the models in order to reduce itself to scenarios. */
export interface SourceContext {
  site: Site;
  hingeMagnitudes: readonly number[];
  occurrence: PulseOccurrenceModel;
  longRuptures: ResolvedConventions['longRuptures'];
}

export interface Source {
  name: string;
  magnitudeRange: readonly [number, number];
  /** The published models that shape its ruptures. */
  models: readonly ModelInfo[];
  /** Scenarios of one magnitude must follow one another. */
  scenarios(context: SourceContext): Scenario[];
}

/** The classes of the disaggregation, km. No scenario straddles one. */
export const DISTANCE_EDGES = [
  0, 5, 10, 15, 20, 25, 30, 40, 50, 60, 80, 100, 125, 150, 200, 250, 300, 400, 600, 1000,
];
