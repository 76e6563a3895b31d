import type { Warning } from '../../common/warnings.js';
import { briefVerdict, type PulseVerdict } from '../../pulse/classification.js';
import { classifyPulse, type ClassifyPulseOptions } from '../../pulse/classify.js';
import { JUDGE } from '../../pulse/suite.js';
import { checked, overridesSchema, recordingSchema } from './checked.js';

export const pulseTask = { kind: 'classifyPulse', run: classifyPulse } as const;

/** Without the traces, which are as long as the record. */
export const verdictTask = {
  kind: 'pulseVerdict',
  run(options: ClassifyPulseOptions): PulseVerdict & { warnings: Warning[] } {
    const classification = classifyPulse(options);
    return { ...briefVerdict(classification), warnings: classification.warnings };
  },
} as const;

export const judgeTask = checked(JUDGE, { recording: recordingSchema, overrides: overridesSchema });
