import type { ModelInfo } from '../common/model.js';
import type { Warning } from '../common/warnings.js';
import type { SimulatedDisplacement } from '../demand/simulation.js';
import type { ModelTarget } from '../demand/spread.js';
import type { TargetDisplacement } from '../demand/target-displacement.js';
import type { MotionVerdict } from '../pulse/suite.js';
import type { DemandHazard } from '../risk/consistent/demand-hazard.js';
import type { ResolvedPushover } from '../structure/pushover/schema.js';
import type { CheckResult } from './checks/result.js';
import type { FrameAssessment } from './stages/frame.js';
import type { CollapseAssessment } from './stages/limit-states.js';
import type { StudyHazard } from './stages/hazard.js';
import type { InputHashes } from './stages/inputs.js';
import type { AssessedIda } from './stages/predicted-ida.js';
import type { ResolvedStudy } from './schema/study.js';
import type { StaticResult } from './stages/static.js';

/** The target displacement of one return period, with its spread over models and its check by records. */
export interface AssessedTarget extends TargetDisplacement {
  /** The two near-source branches under every model of the displacement ratio that applies. */
  spread: ModelTarget[];
  /** Null without records, or without a target to check. */
  simulated: SimulatedDisplacement | null;
}

/** All that was found for one structure. */
export interface AssessedStructure {
  name: string;
  /** The curve and coefficients that were used. An oscillator has unit weight. */
  capacity: ResolvedPushover;
  /** In the order of the study's return periods; empty where the study has no hazard. */
  targetDisplacements: AssessedTarget[];
  /** One for each procedure of the study's `static` section. */
  staticTargets: StaticResult[];
  /** Null where the models do not cover the structure; `predictedIdaNote` then says why. */
  predictedIda: AssessedIda | null;
  predictedIdaNote: string | null;
  /** Null where there is no collapse analysis; `collapseNote` then says why. */
  collapse: CollapseAssessment | null;
  collapseNote: string | null;
  /** From the same IDA curves. Null where they give no hazard-consistent risk; absent from results of release 0.1.0. */
  demandHazard?: DemandHazard | null;
  /** The verdict on each of its checks. Results of release 0.1.0 have none. */
  checks?: CheckResult[];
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

/** What the stages find, as against what the study gives. */
export type Findings = Omit<Assessment, 'version' | 'nearfault' | 'study' | 'inputs'>;
