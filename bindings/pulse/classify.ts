import * as z from 'zod';
import { validate } from '../common/validate.js';
import { recordSchema, type Accelerogram } from '../record/record.js';
import { classifyByBaker2007 } from './baker-2007.js';
import type { PulseClassification } from './classification.js';

export interface ClassifyPulseOptions {
  /** One component, classified by Baker (2007). */
  record: Accelerogram;
}

const optionsSchema = z.strictObject({ record: recordSchema });

/** Finds the strongest velocity pulse in a motion, and says whether it makes the motion pulse-like. */
export function classifyPulse(options: ClassifyPulseOptions): PulseClassification {
  return classifyByBaker2007(validate(optionsSchema, options).record);
}
