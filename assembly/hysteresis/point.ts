// A point of a force-displacement path is two neighbouring values of a state.
import { at, set } from '../math/array';

export function pointDisplacement(point: usize): f64 {
  return at(point, 0);
}

export function pointForce(point: usize): f64 {
  return at(point, 1);
}

export function setPoint(point: usize, x: f64, force: f64): void {
  set(point, 0, x);
  set(point, 1, force);
}

/** Whether the line from `start` to `via` is steeper than that to `end`. Both lie ahead of `start`. */
export function isSteeperVia(start: usize, via: usize, end: usize): bool {
  return (
    (pointForce(via) - pointForce(start)) * (pointDisplacement(end) - pointDisplacement(start)) >
    (pointForce(end) - pointForce(start)) * (pointDisplacement(via) - pointDisplacement(start))
  );
}
