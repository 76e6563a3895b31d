// Gauss-Legendre rules on [0, 1] of order 2 and 4.
import { at } from '../math/array';

const NODES = memory.data<f64>([
  0.21132486540518713, 0.7886751345948129, 0.06943184420297371, 0.33000947820757187, 0.6699905217924281,
  0.9305681557970262,
]);
const WEIGHTS = memory.data<f64>([
  0.5, 0.5, 0.17392742256872692, 0.3260725774312731, 0.3260725774312731, 0.17392742256872692,
]);

export function gaussNode(order: i32, k: i32): f64 {
  return at(NODES, order - 2 + k);
}

export function gaussWeight(order: i32, k: i32): f64 {
  return at(WEIGHTS, order - 2 + k);
}
