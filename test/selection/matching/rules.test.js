// The small rules of spectral matching: its grids, its partial steps, and what counts as the same pulse.
import { expect, it } from 'vitest';
import { validate } from '../../../bindings/common/validate.js';
import { matchRecord } from '../../../bindings/index.js';
import { keepsPulse, partWay, scaleNote } from '../../../bindings/selection/matching/adjust.js';
import {
  bestScale,
  checkingPeriods,
  cornersWithin,
  evenPeriods,
  matchingPeriods,
  periodRangeSchema,
  shownPeriods,
  withStrays,
} from '../../../bindings/selection/matching/grid.js';
import { largestChange } from '../../../bindings/selection/matching/one-motion.js';
import { close } from '../../support/close.js';
import { sampled } from '../../support/motions.js';
import { itHasEdges, rangeCases } from '../../support/ranges.js';

const periodRange = (ends) => validate(periodRangeSchema, ends);

it.each([
  ...rangeCases(periodRange, [0.1, 2], { 0: '[0.01, 20]' }),
  ...rangeCases(
    matchRecord,
    {
      record: sampled(0.01, 9, Math.sin),
      spectrum: { type: 'ec8-type-1', ag: 0.3, ground: 'B' },
      periods: [0.1, 2],
    },
    { scale: '[0.001, 1000]' },
  ),
])('%s has its range', (_, check) => check());

itHasEdges([['and then the longest', 1.01, 1, (longest) => periodRange([1, longest])]]);

it('spaces periods evenly in the logarithm, 80 to a decade', () => {
  expect(evenPeriods([0.5, 4], 4)).toEqual(close([0.5, 1, 2, 4]));
  expect(
    [
      [0.1, 10],
      [1, 1.001],
    ].map((range) => matchingPeriods(range).length),
  ).toEqual([161, 2]);
});

it('checks at 301 periods and the corners, and shows an octave more on each side', () => {
  const target = { corners: [0.9, 1, 1.5, 4, 4.1] };
  expect(cornersWithin(target, [1, 4])).toEqual([1, 1.5, 4]);
  const checked = checkingPeriods([1, 4], target);
  // 1.5 s lies 87.7 of the 300 steps along.
  expect([checked.length, checked.indexOf(1.5)]).toEqual([302, 88]);
  const shown = shownPeriods([1, 4], target);
  expect([shown.slice(0, 13), shown.slice(-25)]).toEqual(
    close([
      Array.from({ length: 13 }, (_, i) => 2 ** (i / 12 - 1)),
      Array.from({ length: 25 }, (_, i) => 2 ** (i / 24 + 2)),
    ]),
  );
  expect(shown).toHaveLength(12 + 302 + 24);
});

it('adds the periods at which a misfit peaks above the tolerance', () =>
  expect(
    withStrays(
      [10],
      [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11],
      [0.3, 0.2, 0, 0.1, 0, 0.2, 0.4, 0.4, 0.2, 0.15, 0.5],
      0.1,
    ),
  ).toEqual([10, 1, 7, 8, 11]));

it('scales and steps in the logarithm', () => {
  expect([bestScale([2, 0.5], [4, 4]), ...partWay([2, 0.5], [8, 4.5], 0.5)]).toEqual(close([4, 4, 1.5]));
  expect(scaleNote(1.2345678)).toBe('scaled by 1.23457');
});

it.each([
  [1, 1],
  [0.99, 0.5],
  [0.49, 0.25],
  [0.24, 0],
])('where %d of the change is bearable, takes %d', (most, share) =>
  expect(
    largestChange(
      'seed',
      (result) => result <= most,
      (part) => part,
    ),
  ).toEqual({ recording: share || 'seed', share }),
);

it.each([
  [{ pulsePeriod: 2.5 }, true],
  [{ pulsePeriod: 2.51 }, false],
  [{ pulsePeriod: 1.59 }, false],
  [{ angle: -130 }, true],
  [{ angle: 231 }, false],
  [{ angle: 410 }, true],
  [{ angle: null }, true],
])('a pulse of 2 s at 20° that changes to %j is kept: %s', (change, kept) => {
  const seed = { isPulse: true, pulsePeriod: 2, angle: 20 };
  expect(keepsPulse(seed, { ...seed, ...change })).toBe(kept);
});
