import * as z from 'zod';
import { rounded } from '../common/format.js';
import { LIMITS } from '../common/limits.js';
import { labelSchema, rule, type Path } from '../common/validate.js';
import { floatRuptures } from '../kernel/hazard.js';
import { exp, hypot, log, normalCdf } from '../kernel/math.js';
import { gaussNodes } from '../numerics/quadrature.js';
import { magnitudeRange, magnitudeRates, magnitudesSchema } from './magnitudes.js';
import { mechanismOf } from './mechanism.js';
import { wellsCoppersmith1994 } from './models/wells-coppersmith-1994.js';
import { coordinateSchema } from './site.js';
import { DISTANCE_EDGES, type Scenario, type Source, type SourceContext } from './source.js';

type Trace = readonly (readonly [number, number])[];

/** A point's place along a straight trace and across it, and the trace's length. */
function inFaultAxes(
  trace: Trace,
  x: number,
  y: number,
): { faultLength: number; along: number; across: number } {
  const [[x0, y0], [x1, y1]] = [trace[0], trace[trace.length - 1]];
  const length = hypot(x1 - x0, y1 - y0);
  // To a micrometre, so that turning the map cannot move a site across the edge of a distance class.
  const snap = (km: number): number => Math.round(km * 1e9) / 1e9;
  return {
    faultLength: snap(length),
    along: snap(((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0)) / length),
    across: snap(((x - x0) * (y1 - y0) - (y - y0) * (x1 - x0)) / length),
  };
}

function traceFault(trace: Trace): string | [Path, string] | undefined {
  const places = trace.map(([x, y]) => inFaultAxes(trace, x, y));
  const { faultLength } = places[0];
  if (faultLength < 0.1 || faultLength > 2000)
    return `expected ends 0.1 to 2000 km apart, found ${rounded(faultLength)} km`;
  const bend = places.findIndex(
    ({ along, across }, i) => Math.abs(across) > 0.01 || (i > 0 && along < places[i - 1].along),
  );
  return bend < 0
    ? undefined
    : [[bend], 'expected a point on the line between the ends; bent traces are not supported'];
}

export const faultSchema = z.strictObject({
  name: labelSchema,
  trace: z
    .array(z.tuple([coordinateSchema, coordinateSchema]))
    .min(2)
    .max(LIMITS.tracePoints)
    .check(rule<Trace>(traceFault))
    .describe('[x, y] points along a straight trace, km.'),
  dip: z
    .number()
    .check(
      rule((dip) =>
        dip === 90 ? undefined : `expected 90, found ${dip}; only vertical faults are supported`,
      ),
    )
    .default(90)
    .describe('Degrees.'),
  rake: z
    .number()
    .min(-180)
    .max(180)
    .check(
      rule((rake) =>
        mechanismOf(rake) === 'strike-slip'
          ? undefined
          : `expected a rake within 30° of 0 or 180, found ${rake}; only strike-slip faults are supported`,
      ),
    )
    .default(0)
    .describe('Degrees.'),
  magnitudes: magnitudesSchema,
  scaling: z
    .enum(['wells-coppersmith-1994', 'whole-fault'])
    .default('wells-coppersmith-1994')
    .describe('How long ruptures are: from their magnitude, or always the whole fault.'),
});

/** A vertical strike-slip fault: its `name`, `trace` in km, and `magnitudes`. */
export type Fault = z.input<typeof faultSchema>;
export type ResolvedFault = z.output<typeof faultSchema>;

const LENGTH_SPAN = 3;

/** (length, probability) rows: lognormal, cut at ±3σ and renormalised, then limited to the fault. */
function ruptureLengths(magnitude: number, faultLength: number, kink: number): number[] {
  const { lnMedian, sigma } = wellsCoppersmith1994.length(magnitude);
  const deviate = (length: number): number => (log(length) - lnMedian) / sigma;
  const kept = 2 * normalCdf(LENGTH_SPAN) - 1;
  const fills = Math.max(-LENGTH_SPAN, Math.min(LENGTH_SPAN, deviate(faultLength)));
  const density = (z: number): number => exp((-z * z) / 2) / Math.sqrt(2 * Math.PI) / kept;
  const rows = gaussNodes(-LENGTH_SPAN, fills, [-1.5, 0, 1.5, deviate(kink)], density).flatMap(
    ({ value, weight }) => [exp(lnMedian + sigma * value), weight],
  );
  return fills < LENGTH_SPAN
    ? [...rows, faultLength, (normalCdf(LENGTH_SPAN) - normalCdf(fills)) / kept]
    : rows;
}

function faultScenarios(
  fault: ResolvedFault,
  { site, hingeMagnitudes, occurrence, longRuptures }: SourceContext,
): Scenario[] {
  const axes = inFaultAxes(fault.trace, site.x, site.y);
  const { constant, distance, length, rootLength, angle, largestDistance, largestLength } =
    occurrence.strikeSlip;
  const pulseModel = [
    constant,
    distance,
    length,
    rootLength,
    angle,
    largestDistance,
    largestLength,
    Number(longRuptures === 'hold'),
  ];
  return magnitudeRates(fault.magnitudes, hingeMagnitudes).flatMap(({ magnitude, rate }) => {
    const lengths =
      fault.scaling === 'whole-fault'
        ? [axes.faultLength, 1]
        : ruptureLengths(magnitude, axes.faultLength, largestLength);
    return floatRuptures({ ...axes, lengths, pulseModel, distanceEdges: DISTANCE_EDGES }).map((bin) => ({
      magnitude,
      rake: fault.rake,
      dip: fault.dip,
      rjb: bin.distance,
      rrup: bin.distance,
      rate: rate * bin.probability,
      pulseRate: rate * bin.pulseProbability,
    }));
  });
}

export function faultSource(fault: ResolvedFault): Source {
  return {
    name: fault.name,
    magnitudeRange: magnitudeRange(fault.magnitudes),
    models: fault.scaling === 'whole-fault' ? [] : [wellsCoppersmith1994],
    scenarios: (context) => faultScenarios(fault, context),
  };
}
