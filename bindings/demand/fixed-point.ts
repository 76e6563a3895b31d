// The idealisation depends on the target displacement, so a target is the displacement that reproduces itself.
import { percent, rounded } from '../common/format.js';
import { warning, type Warning } from '../common/warnings.js';
import { narrowBracket, type Point } from '../numerics/roots.js';
import type { CapacityCurve } from '../structure/pushover/schema.js';

/** Walks out along the curve until the demand no longer exceeds the trial displacement. */
function bracketTarget(
  excess: (trial: number) => number,
  start: number,
  end: number,
): [Point, Point] | undefined {
  let below: Point = { x: start, y: excess(start) };
  // On the first segment the demand does not depend on the trial.
  if (below.y <= 0) return [below, { x: start + below.y, y: 0 }];
  while (below.x < end) {
    const x = Math.min(end, Math.max(below.x + below.y, 1.02 * below.x));
    const next = { x, y: excess(x) };
    if (next.y <= 0) return [below, next];
    below = next;
  }
  return undefined;
}

export function beyondCurve(demand: number, curve: CapacityCurve): Warning {
  const message = `the demand, about ${rounded(demand)} m, lies beyond the end of the capacity curve at ${rounded(curve[curve.length - 1][0])} m. Extend the curve, or treat the structure as failing.`;
  return warning('target-beyond-curve', message);
}

/** `at` gives the demand that follows from idealising the curve at a trial. Null, with a warning, past the curve's end. */
export function solveFixedPoint<Estimate extends { displacement: number }>(
  curve: CapacityCurve,
  at: (trial: number) => Estimate,
): { estimate: Estimate | null; warnings: Warning[] } {
  const [end] = curve[curve.length - 1];
  const excess = (trial: number): number => {
    const difference = at(trial).displacement - trial;
    return Math.abs(difference) < 1e-9 * trial ? 0 : difference;
  };
  const bracket = bracketTarget(excess, curve[1][0], end);
  if (!bracket) return { estimate: null, warnings: [beyondCurve(at(end).displacement, curve)] };

  const [before, after] = narrowBracket(excess, ...bracket, 1e-7);
  if (Math.abs(after.y) <= 1e-4 * after.x) return { estimate: at(after.x), warnings: [] };
  const estimate = at(before.x);
  const message = `the iteration has no fixed point, because the demand steps down by ${percent((before.y - after.y) / after.x)} at a displacement of ${rounded(after.x)} m. The larger demand is reported.`;
  const step = warning('not-converged', message);
  return estimate.displacement > end
    ? { estimate: null, warnings: [step, beyondCurve(estimate.displacement, curve)] }
    : { estimate, warnings: [step] };
}
