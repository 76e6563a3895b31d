import * as z from 'zod';
import { LIMITS } from '../../common/limits.js';
import { quantity } from '../../common/quantity.js';
import { labelSchema, rule, type Path } from '../../common/validate.js';
import { magnitudesSchema } from './magnitudes.js';
import { minus, norm, type Point } from '../geometry/plane.js';
import { pointSchema } from '../site.js';

export const dipSchema = quantity('deg').min(1).max(90);
export const rakeSchema = quantity('deg').min(-180).max(180);
export const depthSchema = quantity('km').min(0).max(700);
export const aspectRatioSchema = z.number().min(0.01).max(1000);
export const areaKeys = { a: z.number().min(-10).max(10), b: z.number().min(0).max(2) };

export function layerFault({
  upperDepth,
  lowerDepth,
}: {
  upperDepth?: number;
  lowerDepth?: number;
}): [Path, string] | undefined {
  if ((upperDepth ?? lowerDepth) === undefined || (lowerDepth ?? 0) >= (upperDepth ?? 0) + 0.1 - 1e-9)
    return undefined;
  return [
    ['lowerDepth'],
    `expected a depth at least 0.1 km below upperDepth (${upperDepth ?? 0}), found ${lowerDepth ?? 'nothing'}`,
  ];
}

const scalingSchema = z.union([
  z.enum(['wells-coppersmith-1994', 'whole-fault']),
  z.strictObject({
    of: z.enum(['area', 'length']).describe('What a + b · magnitude is the log10 of: km² or km.'),
    ...areaKeys,
    sigma: z.number().min(0).max(1).default(0).describe('The scatter in log10, cut at ±3 sigma.'),
    aspectRatio: aspectRatioSchema.default(2).describe('Length over width, where the fault has room.'),
  }),
]);

/** What faults and background sources share. */
export const sourceKeys = {
  name: labelSchema,
  branch: labelSchema
    .optional()
    .describe('One of `sourceBranches`. Without it the source is in every branch.'),
  dip: dipSchema.default(90).describe('Degrees. A fault dips to the right of its trace.'),
  rake: rakeSchema.default(0).describe('Degrees.'),
  magnitudes: magnitudesSchema,
};

export const faultSchema = z
  .strictObject({
    ...sourceKeys,
    trace: z
      .array(pointSchema)
      .min(2)
      .max(LIMITS.tracePoints)
      .check(
        rule<readonly Point[]>((trace) =>
          norm(minus(trace[0], trace[trace.length - 1])) > 0
            ? undefined
            : 'expected two different ends, found the same point',
        ),
      )
      .describe('[x, y] points in km, or [lon, lat] in degrees, as the site is given.'),
    upperDepth: depthSchema.optional().describe('Of the top edge, km. Default 0.'),
    lowerDepth: depthSchema.optional().describe('Of the bottom edge, km.'),
    traceAt: z
      .enum(['top-edge', 'surface'])
      .optional()
      .describe(
        'Whether the trace lies above the top edge (the default), or where the plane meets the ground.',
      ),
    scaling: scalingSchema
      .default('wells-coppersmith-1994')
      .describe(
        'How large ruptures are: from their magnitude, always the whole fault, or by your own relation.',
      ),
  })
  .check(rule(layerFault));

/** A fault: its `name`, `trace` and `magnitudes`, with `dip` and `rake` in degrees and its depths in km. */
export type Fault = z.input<typeof faultSchema>;
export type ResolvedFault = z.output<typeof faultSchema>;
