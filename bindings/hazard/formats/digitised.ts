// Lines as they were digitised, made fit to compute with.
import { NearfaultError } from '../../common/errors.js';
import { validate } from '../../common/validate.js';
import { faultSize } from '../geometry/fault-surface.js';
import { planeAbout, simplified, type Point } from '../geometry/plane.js';
import { lonLatFault } from '../site.js';
import { faultSchema, type Fault, type ResolvedFault } from '../sources/fault.js';
import type { Listed, Survey } from './survey.js';

/** Km. Digitised traces have hooks smaller than this. */
export const DIGITISING = 0.2;
/** Km. Tried in turn on a trace that still doubles back. */
const COARSER = [0.5, 1];
const MOST_POINTS = 5000;

export function checkPositions(points: readonly Point[]): void {
  const problem = points.map(lonLatFault).find(Boolean);
  if (problem) throw new NearfaultError('invalid-input', problem);
}

/** The longitudes and latitudes that keep a line within `tolerance` km of itself. */
export function simplifiedLine(line: readonly Point[], tolerance: number): Point[] {
  checkPositions(line);
  if (line.length < 2 || line.length > MOST_POINTS)
    throw new NearfaultError(
      'invalid-input',
      `expected a line of 2 to ${MOST_POINTS} points, found ${line.length}`,
    );
  const toPlane = planeAbout(line[0], true);
  const origins = new Map(line.map((point) => [toPlane(point), point]));
  return simplified([...origins.keys()], tolerance).map((point) => origins.get(point) ?? point);
}

const SMOOTHED = {
  kind: 'trace-smoothed',
  words: 'the trace doubles back, and was smoothed until it does not',
};

/** A checked fault with its trace simplified. */
export function digitisedFault(
  fault: Omit<Fault, 'trace'> & { trace: readonly Point[] },
  source: Listed,
  survey: Survey,
): ResolvedFault {
  let refusal: unknown;
  for (const tolerance of [DIGITISING, ...COARSER]) {
    const checked = validate(faultSchema, { ...fault, trace: simplifiedLine(fault.trace, tolerance) });
    try {
      faultSize(checked, true);
    } catch (error) {
      refusal ??= error;
      continue;
    }
    if (refusal) survey.remark(source, SMOOTHED, `by up to ${tolerance} km`);
    return checked;
  }
  throw refusal;
}
