import * as z from 'zod';
import { validate } from '../../common/validate.js';
import { log } from '../../kernel/math.js';
import { judge, type Judgement } from '../../pulse/suite.js';
import type { RecordPair } from '../../record/pair.js';
import {
  generateMotion,
  syntheticMotionSchema,
  type MotionRequest,
} from '../../record/synthetic/dabaghi-der-kiureghian-2018.js';

/** The classifier's period over the generator's, typically. */
const WAVELET_STRETCH = 1.14;
/** A pulse is kept if its period is this near the one wanted, in the logarithm. */
const NEAR = 0.2;
const TRIES = 12;

const optionsSchema = syntheticMotionSchema.extend({ index: z.int().min(0).max(1e6) });

/**
 * One motion of a suite, generated again until the classifier agrees with the kind asked for. Here `pulsePeriod` is
 * that which the classifier should find. Null if no try passes.
 */
export const screenedMotionTask = {
  kind: 'screenedMotion',
  run(options: MotionRequest): { pair: RecordPair; judgement: Judgement } | null {
    const { pulsePeriod: aim, index, ...scenario } = validate(optionsSchema, options);
    for (let attempt = 1; attempt <= TRIES; attempt++) {
      const { pair } = generateMotion({
        ...scenario,
        pulsePeriod: aim && aim / WAVELET_STRETCH,
        index: TRIES * index + attempt,
      });
      const judgement = judge(pair);
      const { isPulse, pulsePeriod } = judgement.verdict;
      if (isPulse === scenario.pulseLike && (!aim || Math.abs(log((pulsePeriod ?? 0) / aim)) < NEAR))
        return { pair, judgement };
    }
    return null;
  },
} as const;
