import type { ModelInfo } from '../common/model.js';
import type { Warning } from '../common/warnings.js';
import type { SimulatedDisplacement } from '../demand/simulation.js';
import type { ModelTarget } from '../demand/spread.js';
import type { TargetDisplacement } from '../demand/target-displacement.js';
import type { MotionVerdict } from '../pulse/suite.js';
import type { ResolvedPushover } from '../structure/pushover.js';
import type { FrameAssessment } from './assess-frame.js';
import type { CollapseAssessment } from './collapse.js';
import type { StudyHazard } from './hazard.js';
import type { InputHashes } from './inputs.js';
import type { IdaPrediction } from './predicted-ida.js';
import type { ResolvedStudy } from './schema.js';
import type { StaticResult } from './static.js';

export interface AssessedTarget extends TargetDisplacement {
  /** The two near-source branches under every model of the displacement ratio that applies. */
  spread: ModelTarget[];
  /** Null without records, or without a target to check. */
  simulated: SimulatedDisplacement | null;
}

export interface AssessedStructure {
  name: string;
  /** The curve and coefficients that were used. An oscillator has unit weight. */
  capacity: ResolvedPushover;
  /** In the order of the study's return periods. */
  targetDisplacements: AssessedTarget[];
  /** One for each procedure of the study's `static` section. */
  staticTargets: StaticResult[];
  /** Null where the models do not cover the structure; `predictedIdaNote` then says why. */
  predictedIda: IdaPrediction | null;
  predictedIdaNote: string | null;
  /** Null where there is no collapse analysis; `collapseNote` then says why. */
  collapse: CollapseAssessment | null;
  collapseNote: string | null;
  /** Only for a frame: its modes, hinges and storey drifts. */
  frame?: FrameAssessment;
}

/** Everything that `assess` found, as plain data: the content of `result.json`. */
export interface Assessment {
  /** The version of this format. */
  version: number;
  /** The release of nearfault that made it. */
  nearfault: string;
  /** The study, with its defaults filled in. */
  study: ResolvedStudy;
  inputs: InputHashes;
  hazard: StudyHazard;
  structures: AssessedStructure[];
  /** The motions that were used. */
  records: MotionVerdict[];
  /** Every published model behind the numbers. */
  models: ModelInfo[];
  /** Those that explain a missing result come first. */
  warnings: Warning[];
}
