import type { PulseOverride } from '../../pulse/overrides.js';
import type { Recording } from '../../pulse/suite.js';
import type { Accelerogram } from '../../record/record.js';

/** What every tool is given. */
export interface InView {
  record: Accelerogram;
  /** The record, and its partner if it has one. */
  recording: Recording;
  overrides: PulseOverride[];
  /** Whether it is only for show, and no part of the study. */
  isExample: boolean;
}
