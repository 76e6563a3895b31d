import * as z from 'zod';
import { mappedRule, mceKeys } from '../../hazard/design/site-specific.js';
import { suiteSchema } from '../../selection/suite/settings.js';
import { givenSpectrumSchema } from '../../spectrum/spectrum-file.js';

export const mceSchema = z
  .strictObject({
    ...mceKeys,
    mapped: givenSpectrumSchema.optional().describe('The mapped spectrum, of which 80 % is the floor.'),
  })
  .check(mappedRule);

/** The sections of a study file for `nearfault mce` and `nearfault suite`. */
export const suiteKeys = {
  mce: mceSchema.optional().describe("How the site's own MCE_R is found, after ASCE 7 chapter 21."),
  suite: suiteSchema
    .optional()
    .describe('Pairs of records for response-history analysis, under the rules of a code.'),
};
