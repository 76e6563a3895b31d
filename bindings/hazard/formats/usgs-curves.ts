// The three JSON layouts of the USGS hazard services. All hold annual rates.
import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { validate } from '../../common/validate.js';
import { assumption, type Warning } from '../../common/warnings.js';
import type { RawCurve } from './imt.js';

const numbers = z.array(z.number());
const named = z
  .union([
    z.string(),
    z.number(),
    z.object({ value: z.union([z.string(), z.number()]) }).transform(({ value }) => value),
  ])
  .transform(String);
const placeSchema = z.object({
  longitude: z.number().optional(),
  latitude: z.number().optional(),
  vs30: named.optional(),
});

const olderSchema = z.object({
  response: z.array(
    z.object({
      metadata: placeSchema.extend({ imt: named, xvals: numbers.optional(), xvalues: numbers.optional() }),
      data: z.array(
        z.object({
          component: z.string().default('Total'),
          yvals: numbers.optional(),
          yvalues: numbers.optional(),
        }),
      ),
    }),
  ),
});

const newerSchema = z.object({
  request: placeSchema.extend({ maxdir: z.boolean().optional() }).default({}),
  response: z.object({
    hazardCurves: z.array(
      z.object({
        imt: named,
        data: z.array(z.object({ component: z.string(), values: z.object({ xs: numbers, ys: numbers }) })),
      }),
    ),
  }),
});

function findTotal<Item extends { component: string }>(data: readonly Item[], imt: string): Item {
  const totals = data.filter(({ component }) => component === 'Total');
  if (totals.length === 1) return totals[0];
  throw new NearfaultError('invalid-input', `${imt}: expected one curve named Total, found ${totals.length}`);
}

function readPlace({
  longitude,
  latitude,
  vs30,
}: z.output<typeof placeSchema>): Pick<RawCurve, 'lon' | 'lat' | 'vs30'> {
  const speed = Number(/\d+/.exec(vs30 ?? '')?.[0]);
  return {
    ...(longitude !== undefined && { lon: longitude, lat: latitude }),
    ...(speed > 0 && { vs30: speed }),
  };
}

export function readUsgs(text: string, warnings: Warning[]): RawCurve[] {
  let content: { response?: unknown };
  try {
    content = JSON.parse(text) as typeof content;
  } catch (cause) {
    throw new NearfaultError('unknown-format', `not valid JSON: ${(cause as Error).message}`, { cause });
  }
  if (Array.isArray(content.response)) {
    return validate(olderSchema, content).response.map(({ metadata, data }) => {
      const { imt, xvals, xvalues } = metadata;
      const { yvals, yvalues } = findTotal(data, imt);
      return { imt, levels: xvals ?? xvalues ?? [], rates: yvals ?? yvalues ?? [], ...readPlace(metadata) };
    });
  }
  const { request, response } = validate(newerSchema, content);
  if (request.maxdir)
    warnings.push(
      assumption(
        'maximum-direction-curve',
        'its curves are for the direction of largest response, and are used as they are.',
        'caution',
      ),
    );
  return response.hazardCurves.map(({ imt, data }) => {
    const { xs, ys } = findTotal(data, imt).values;
    return { imt, levels: xs, rates: ys, ...readPlace(request) };
  });
}
