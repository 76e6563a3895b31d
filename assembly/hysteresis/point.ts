// A point of a force-displacement path is two neighbouring values of a state.
import { at, set } from '../math/array';

export enum Point {
  Displacement,
  Force,
  Size,
}

export function pointDisplacement(point: usize): f64 {
  return at(point, Point.Displacement);
}

export function pointForce(point: usize): f64 {
  return at(point, Point.Force);
}

export function setPoint(point: usize, x: f64, force: f64): void {
  set(point, Point.Displacement, x);
  set(point, Point.Force, force);
}

/** Whether the line from `start` to `via` is steeper than that to `end`. Both lie ahead of `start`. */
export function isSteeperVia(start: usize, via: usize, end: usize): bool {
  return (
    (pointForce(via) - pointForce(start)) * (pointDisplacement(end) - pointDisplacement(start)) >
    (pointForce(end) - pointForce(start)) * (pointDisplacement(via) - pointDisplacement(start))
  );
}
