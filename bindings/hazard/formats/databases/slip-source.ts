// From a mapped fault with a slip rate to a source. The defaults are this project's, and the result states them.
import { assumption, type Warning } from '../../../common/warnings.js';
import { cos, log, sin } from '../../../kernel/math.js';
import { sum } from '../../../numerics/statistics.js';
import { norm, planeAbout, segmentVectors, type Point } from '../../geometry/plane.js';
import { RADIANS } from '../../models/terms.js';
import type { ResolvedFault } from '../../sources/fault.js';
import { digitisedFault } from '../digitised.js';
import { tidy, type Listed, type Survey, type Topic } from '../survey.js';

/** What a database says of a fault. Degrees, km and mm a year. */
export interface Attributes {
  dip: number;
  rake: number;
  upperDepth: number;
  lowerDepth: number;
  traceAt: 'top-edge' | 'surface';
  /** An azimuth; `right` where the order of the trace tells it; nothing where it is not known. */
  dipDirection: number | 'right' | undefined;
  slip: number | undefined;
  /** The part of the slip that earthquakes release. */
  seismicShare: number;
  /** Pa. */
  rigidity?: number | undefined;
  magnitude?: number | undefined;
  remarks?: Topic[];
}

/** One fault of a database. Its attributes are read only if it is near the site. */
export interface MappedFault {
  name: string;
  /** What a slip rate may be given under. */
  ids: (string | undefined)[];
  lines: Point[][];
  /** Or why it is left out. */
  read(): Attributes | Topic;
}

const [LEAST_MAGNITUDE, LARGEST_MAGNITUDE] = [5.5, 8];

export const lineLength = (line: readonly Point[]): number =>
  sum(segmentVectors(line.map(planeAbout(line[0], true))).map(norm));

function dipsToTheLeft(line: readonly Point[], azimuth: number): boolean {
  const [east, north] = planeAbout(line[0], true)(line[line.length - 1]);
  return north * sin(azimuth * RADIANS) - east * cos(azimuth * RADIANS) < 0;
}

const UNKNOWN_SIDE: Topic = {
  kind: 'dip-direction',
  words:
    'no dip direction is given, so the fault is taken to dip to the right of its trace, which decides the distance, the hanging wall and the pulses',
};

export function slipSource(
  line: readonly Point[],
  given: Attributes & { slip: number },
  source: Listed,
  survey: Survey,
): ResolvedFault {
  const {
    dip,
    upperDepth,
    lowerDepth,
    traceAt,
    dipDirection,
    slip,
    seismicShare,
    rigidity,
    remarks = [],
  } = given;
  const isReversed = typeof dipDirection === 'number' && line.length > 1 && dipsToTheLeft(line, dipDirection);
  const fault = digitisedFault(
    {
      name: source.name,
      trace: isReversed ? line.toReversed() : line,
      traceAt,
      dip,
      rake:
        Math.abs(given.rake) > 180 && Math.abs(given.rake) <= 360
          ? given.rake - 360 * Math.sign(given.rake)
          : given.rake,
      upperDepth,
      lowerDepth,
      scaling: { of: 'area', a: -4, b: 1, aspectRatio: 1.5 },
      magnitudes: {
        type: 'youngs-coppersmith',
        min: 5,
        b: 1,
        magnitude: Math.max(LEAST_MAGNITUDE, given.magnitude ?? areaMagnitude(line, given)),
        slipMmPerYear: tidy(slip * seismicShare),
        ...(rigidity !== undefined && { rigidity }),
      },
    },
    source,
    survey,
  );
  for (const topic of [...remarks, ...(dipDirection === undefined && dip < 90 ? [UNKNOWN_SIDE] : [])])
    survey.remark(source, topic);
  return fault;
}

/** Leonard (2014). An impossible fault gets the least, so that its own error is the one reported. */
function areaMagnitude(line: readonly Point[], { dip, upperDepth, lowerDepth }: Attributes): number {
  const area = (lineLength(line) * (lowerDepth - upperDepth)) / sin(dip * RADIANS);
  return area > 0 ? tidy(Math.min(LARGEST_MAGNITUDE, log(area) / Math.LN10 + 4)) : LEAST_MAGNITUDE;
}

export function defaultsWarning(database: string, defaults: string): Warning {
  return assumption(
    'sources-from-slip',
    `its faults (${database}) become sources by nearfault's defaults: Youngs-Coppersmith magnitudes from M 5 with b = 1, balanced on ${defaults}. No rupture passes the end of a fault, and there is no background, so this is no hazard model: take the size of the hazard from an official curve.`,
  );
}
