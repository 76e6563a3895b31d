// Two components that start at different times.
import { expect, it } from 'vitest';
import { alignPair } from '../../../bindings/record/pair.js';
import { itHasEdges } from '../../support/ranges.js';

const component = (name, azimuth, startTime, count) => ({
  name,
  dt: 0.5,
  azimuth,
  orientation: 'horizontal',
  startTime,
  acceleration: Float64Array.from({ length: count }, (_, i) => i),
});
/** `late` is in samples. */
const align = (late, counts = [10, 20]) =>
  alignPair([component('a', 0, 0, counts[0]), component('b', 90, late / 2, counts[1])]);

itHasEdges([
  ['b starts 0.13 s later', 0.25, 0.26, align],
  ['a starts 0.13 s later', -0.25, -0.26, align],
  // They must share half of the shorter, and at least two samples.
  ['2.56173 s apart', 5, 5.123456, align],
  ['are not aligned', -15, -15.5, align],
  ['are not aligned', 1, 1.5, (late) => align(late, [3, 3])],
]);

it.each([
  [2, [2, 9], [0, 7]],
  [-13, [0, 6], [13, 19]],
])('keeps what both cover when the second is %d samples late', (late, ...ends) =>
  expect(align(late).components.map(({ acceleration }) => [acceleration[0], acceleration.at(-1)])).toEqual(
    ends,
  ),
);
