import type { ResolvedConventions } from '../../common/conventions.js';
import type { ModelInfo } from '../../common/model.js';
import type { Warning } from '../../common/warnings.js';
import type { FaultRuptures } from '../directivity/cells.js';
import type { GroundMotionModel } from '../ground-motion.js';
import type { PulseModel } from '../pulse-model.js';
import type { Coarseness } from './coarseness.js';
import type { Scenarios } from './scenarios.js';

/** What a source must know of the models in order to reduce itself to scenarios. */
export interface SourceContext {
  inputs: ReadonlySet<GroundMotionModel['inputs'][number]>;
  hingeMagnitudes: readonly number[];
  pulse: PulseModel | null;
  /** `tapered` takes the form of each fault's mechanism. One hypocentre is given as fractions of the rupture. */
  hypocentres: 'uniform' | 'tapered' | { along: number; down: number };
  longRuptures: ResolvedConventions['longRuptures'];
  refinement: number;
  /** Without scatter the integrand is a step, which needs far more nodes. */
  medianOnly: boolean;
  /** In ln Sa: how alike the directivity of hypocentres must be for them to be taken as one. */
  classWidth: number;
  /** Of one fault among many. */
  coarseness?: Coarseness;
}

/** A source as one site sees it. */
export interface Source {
  name: string;
  branch: string | undefined;
  magnitudeRange: readonly [number, number];
  /** Whether the pulse models apply to it at all. */
  directive: boolean;
  /** The published models that shape its ruptures. */
  models: readonly ModelInfo[];
  /** Scenarios of one magnitude must follow one another. */
  reduce(context: SourceContext): { scenarios: Scenarios; ruptures?: FaultRuptures; warnings: Warning[] };
}

export const magnitudeSplits = ({ refinement, medianOnly }: SourceContext): number =>
  refinement * (medianOnly ? 16 : 1);

/** The classes of the disaggregation, km. No scenario straddles one. */
export const DISTANCE_EDGES = [
  0, 5, 10, 15, 20, 25, 30, 40, 50, 60, 80, 100, 125, 150, 200, 250, 300, 400, 600, 1000,
];
