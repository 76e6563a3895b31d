import { at, set } from './array';

const NODES = 16;
const ANGLES = memory.data((NODES + 1) * 8, 8);

/** atan2 for y ≥ 0, good to the last digit or two. It turns to the nearest tabulated angle and sums a short series. */
export function upperAngle(y: f64, x: f64): f64 {
  if (at(ANGLES, NODES) == 0) for (let k = 1; k <= NODES; k++) set(ANGLES, k, Math.atan2(<f64>k, NODES));
  const isSteep = y > abs(x);
  const rise = isSteep ? abs(x) : y;
  const run = isSteep ? y : abs(x);
  if (run == 0) return 0;
  const node = nearest((NODES * rise) / run);
  const t = (NODES * rise - node * run) / (NODES * run + node * rise);
  const square = t * t;
  const angle =
    at(ANGLES, <i32>node) +
    t +
    t * square * (-1.0 / 3 + square * (0.2 + square * (-1.0 / 7 + square * (1.0 / 9))));
  const acute = isSteep ? Math.PI / 2 - angle : angle;
  return x < 0 ? Math.PI - acute : acute;
}
