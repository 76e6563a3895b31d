import * as z from 'zod';
import { validate } from '../../common/validate.js';
import { log } from '../../kernel/math.js';
import { absolutePeak } from '../../numerics/statistics.js';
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
const NEAR = 0.25;
const TRIES = 12;
/** s. It holds the generator's frequencies, and at half that step a motion costs three times as much to make and to run. */
const TIME_STEP = 0.01;

/** Of the peak. Shaking below it changes Sa at 10 s by well under 1 %. */
const QUIET = 3e-5;

/** The generator pads a motion for its filter, and most of that padding would only lengthen every analysis. */
function withoutQuietEnds(pair: RecordPair): RecordPair {
  let [first, last] = [Infinity, 0];
  for (const { acceleration } of pair) {
    const least = QUIET * absolutePeak(acceleration);
    first = Math.min(
      first,
      acceleration.findIndex((value) => Math.abs(value) > least),
    );
    last = Math.max(
      last,
      acceleration.findLastIndex((value) => Math.abs(value) > least),
    );
  }
  const [along, across] = pair.map((record) => ({
    ...record,
    acceleration: record.acceleration.slice(first, last + 1),
  }));
  return [along, across];
}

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
      const generated = generateMotion(
        {
          ...scenario,
          pulsePeriod: aim && aim / WAVELET_STRETCH,
          index: TRIES * index + attempt,
        },
        TIME_STEP,
      );
      const pair = withoutQuietEnds(generated.pair);
      const judgement = judge(pair);
      const { isPulse, pulsePeriod } = judgement.verdict;
      if (isPulse === scenario.pulseLike && (!aim || Math.abs(log((pulsePeriod ?? 0) / aim)) < NEAR))
        return { pair, judgement };
    }
    return null;
  },
} as const;
