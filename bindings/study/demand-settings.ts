import { conventionsSchema } from '../common/conventions.js';

/** The sections of a study file that choose how demand is estimated. */
export const demandKeys = { conventions: conventionsSchema };
