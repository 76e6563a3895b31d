// The break point that turns the peak-oriented rule into the pinching one.
import { at } from '../math/array';
import { PINCH_DISPLACEMENT, PINCH_FORCE, SPARES_UNYIELDED } from './imk-backbone';
import { pointForce, isSteeperVia, setPoint, pointDisplacement } from './point';

/**
 * Reloading from `zero` aims at κf of the peak's force, and breaks at 1 − κd of the peak's permanent displacement.
 * Writes that point, and says whether it lies ahead.
 */
export function placeBreak(
  spring: usize,
  unloadingStiffness: f64,
  zero: f64,
  peak: usize,
  result: usize,
): bool {
  const x =
    (1 - at(spring, PINCH_DISPLACEMENT)) * (pointDisplacement(peak) - pointForce(peak) / unloadingStiffness);
  setPoint(
    result,
    x,
    (at(spring, PINCH_FORCE) * pointForce(peak) * (x - zero)) / (pointDisplacement(peak) - zero),
  );
  return zero < x && (at(spring, SPARES_UNYIELDED) == 0 || x > 1e-9 * pointDisplacement(peak));
}

/** Whether reloading from an inner peak still passes through the break point. */
export function isPinchedFrom(start: usize, pinch: usize, peak: usize): bool {
  const between =
    pointDisplacement(start) < pointDisplacement(pinch) &&
    pointDisplacement(pinch) < pointDisplacement(peak) &&
    pointForce(start) < pointForce(pinch) &&
    pointForce(pinch) < pointForce(peak);
  return between && isSteeperVia(start, peak, pinch);
}
