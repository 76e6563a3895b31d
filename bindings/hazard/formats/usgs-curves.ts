// The three JSON layouts of the USGS hazard services. All hold annual rates.
import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { quoted } from '../../common/format.js';
import { validate } from '../../common/validate.js';
import { assumption, type Warning } from '../../common/warnings.js';
import { sum } from '../../numerics/statistics.js';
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

/** Older services call the fault system and the clusters of faults just `System` and `Cluster`. */
const FAULT_COMPONENT = /^(Fault|System$|Cluster$)/;

/** The total, and the faults' part of it if the file has components. */
function readRates(
  data: readonly { component: string; rates: number[] }[],
  imt: string,
): Pick<RawCurve, 'rates' | 'faultRates'> {
  const { rates } = findTotal(data, imt);
  const parts = data.filter(({ component, rates: own }) => component !== 'Total' && own.length > 0);
  if (parts.length === 0) return { rates };
  const faults = parts.filter(({ component }) => FAULT_COMPONENT.test(component));
  const uneven = faults.find((part) => part.rates.length !== rates.length);
  if (uneven)
    throw new NearfaultError(
      'invalid-input',
      `${imt}: expected ${rates.length} rates of ${quoted(uneven.component)}, found ${uneven.rates.length}`,
    );
  // Each component is rounded by itself, so their sum can pass the total in its last digit.
  let least = Infinity;
  const faultRates = rates.map(
    (total, i) => (least = Math.min(least, total, sum(faults.map((part) => part.rates[i])))),
  );
  return { rates, faultRates };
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
      const parts = data.map(({ component, yvals, yvalues }) => ({
        component,
        rates: yvals ?? yvalues ?? [],
      }));
      return { imt, levels: xvals ?? xvalues ?? [], ...readRates(parts, imt), ...readPlace(metadata) };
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
    const parts = data.map(({ component, values }) => ({ component, rates: values.ys }));
    return { imt, levels: findTotal(data, imt).values.xs, ...readRates(parts, imt), ...readPlace(request) };
  });
}
