import * as z from 'zod';
import { validate } from '../../common/validate.js';
import type { Warning } from '../../common/warnings.js';
import { briefVerdict, type PulseVerdict } from '../../pulse/classification.js';
import { classifyPulse, type ClassifyPulseOptions } from '../../pulse/classify.js';
import { judgementKeys, type PulseOverride } from '../../pulse/overrides.js';
import { judge, type Judgement, type Recording } from '../../pulse/suite.js';
import { recordSchema } from '../../record/record.js';

export const pulseTask = { kind: 'classifyPulse', run: classifyPulse } as const;

/** Without the traces, which are as long as the record. */
export const verdictTask = {
  kind: 'pulseVerdict',
  run(options: ClassifyPulseOptions): PulseVerdict & { warnings: Warning[] } {
    const classification = classifyPulse(options);
    return { ...briefVerdict(classification), warnings: classification.warnings };
  },
} as const;

const judgeSchema = z.strictObject({
  recording: z.array(recordSchema).min(1).max(2),
  overrides: judgementKeys.overrides,
});

export const judgeTask = {
  kind: 'judgeRecording',
  run(options: { recording: Recording; overrides?: readonly PulseOverride[] }): Judgement {
    const { recording, overrides } = validate(judgeSchema, options);
    const [first, second] = recording;
    return judge(second ? [first, second] : [first], overrides);
  },
} as const;
