// The jobs of `calibrate`, `refit` and `pulse-periods`.
import * as z from 'zod';
import { BOOTSTRAP_FITS, FITS_PER_JOB } from '../../calibration/form-fit.js';
import { strengthsSchema } from '../../calibration/measure.js';
import { MEASURE_MOTION } from '../../calibration/motion-ratios.js';
import { PREDOMINANT_PERIOD } from '../../calibration/pulse-periods.js';
import { LIMITS } from '../../common/limits.js';
import { formSchema } from '../../demand/models/forms.js';
import { recordSchema } from '../../record/record.js';
import { behaviourKeys, periodSchema } from '../../structure/oscillator/schema.js';
import { checked } from './checked.js';

const periods = z.array(periodSchema).min(1).max(LIMITS.periods);
const table = z.array(z.array(z.number()).max(LIMITS.periods)).max(LIMITS.periods);

export const CALIBRATION_TASKS = [
  checked(MEASURE_MOTION, {
    record: recordSchema,
    // The job itself refuses a period that is out of range, and names its record.
    periods: z.array(z.number()).min(1).max(LIMITS.periods),
    strengthRatios: strengthsSchema,
    behaviour: z.strictObject(behaviourKeys),
  }),
  checked(PREDOMINANT_PERIOD, { record: recordSchema }),
  checked(BOOTSTRAP_FITS, {
    form: formSchema,
    grid: periods,
    strengthRatios: strengthsSchema,
    surfaces: z.array(table).max(FITS_PER_JOB),
    starts: table,
  }),
];
