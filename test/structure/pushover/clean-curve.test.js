import { describe, expect, it } from 'vitest';
import { cleanCurve } from '../../../bindings/structure/pushover/clean-curve.js';
import { close, messages } from '../../support/close.js';

/** "1 10, 3 12" is two points. */
const points = (text) => text.split(', ').map((point) => point.split(' ').map(Number));
const notes = (words) => words.map((part) => expect.stringContaining(part));

// prettier-ignore
it.each([
  ['2 0, 3 40, 7 50', '1 40, 5 50', 'measured from 2 m'],
  ['-2 0, -3 40, -7 50', '1 40, 5 50', 'measured from -2 m', 'the displacements are negative'],
  ['0.2 -0.4, 0.6 -0.5', '0.2 0.4, 0.6 0.5', 'the base shears are negative'],
  ['-0.2 -0.4, -0.6 -0.5', '0.2 0.4, 0.6 0.5', 'the displacements and base shears are negative'],
  ['0.000047 0, 1.000047 40, 5.000047 50', '1 40, 5 50'],
  ['0.000053 0, 1.000053 40, 5.000053 50', '1 40, 5 50', 'measured from'],
  ['1 -0.000047, 2 40, 6 50', '1 40, 5 50', 'measured from 1 m'],
  ['1 0.000053, 2 40, 6 50', '1 40, 5 50', 'of 0.000053 N at 1 m is taken as what gravity left'],
  ['1 -3, 2 0, 3 40, 6 50', '3 40, 6 50', '2 points of 4 did not move'],
  ['2 40, 2 41, 1 40, 6 50', '2 40, 6 50', '2 points of 4 did not move'],
  ['2 40, 6 50, 8 30, 12 -10, 14 20', '2 40, 6 50, 8 30, 11 0', 'cut where'],
  ['2 40, 6 50, 8 0, 9 0, 12 -0.5', '2 40, 6 50, 8 0, 9 0', 'cut where'],
  ['2 0.4, 6 0.5, 8 -0.5', '2 0.4, 6 0.5, 7 0', 'cut where'],
  ['2 40, 6 50, 5 -9, 8 45', '2 40, 6 50, 8 45', '1 point of 4'],
  ['2 40, 6 50, 6 47.4', '2 40, 6 50, 6.000006 47.4'],
  ['2 40, 6 50, 6 47.5', '2 40, 6 50', '1 point of 3'],
  ['0.2 40, 0.6 50, 0.599943 -5', '0.2 40, 0.6 50, 0.6000006 0'],
  ['2 40, 6 50, 5.99937 20', '2 40, 6 50', '1 point of 3'],
])('from a file, %s becomes %s', (given, expected, ...words) => {
  const cleaned = cleanCurve(points(given), false);
  expect([cleaned.curve, messages(cleaned)]).toEqual([close(points(`0 0, ${expected}`), 1e-11), notes(words)]);
});

// prettier-ignore
it.each([
  ['0 0, 1 0', [], 'a point beyond the origin'],
  ['0 5, 0 9', [], 'a displacement other than 0'],
  ['0 0, 1 0, 2 5', [1, 1], 'a base shear above 0'],
  ['0 0, -2 40, -1.947 42, -5 50', [2, 0], 'a displacement beyond -2, found -1.947'],
  ['0 0, 1 -2.6, 2 40, 5 50', [1, 1], 'the same sign as the peak, found -2.6'],
  ['0 9, 1 -0.1', [], 'rises with the displacement'],
])('typed, %s is refused', (given, path, words) =>
  expect(cleanCurve(points(given), true)).toEqual([path, expect.stringContaining(words)]),
);

// prettier-ignore
it.each([
  ['0 0, 2 40, 1.953 42, 5 50', '2 40, 5 50'],
  ['0 0, 1 -2.5, 2 40, 5 50', '2 40, 5 50'],
  ['0 0, 2 40, 5 50, 7 -50', '2 40, 5 50, 6 0'],
  ['1 0, 3 40', '2 40'],
  ['1 0.00001, 3 40', '2 40'],
])('typed, %s is taken as %s', (given, expected) =>
  expect(cleanCurve(points(given), true).curve).toEqual(close(points(`0 0, ${expected}`))),
);

describe('a first point off the line of those that follow', () => {
  /** A slope of 50 that softens to a peak of 500, in `count` points with the origin. */
  function mended(first, { firm = 10, count = 12 } = {}) {
    const rest = Array.from({ length: count - 3 }, (_, i) => 500 - (count - 4 - i) * 32);
    const given = [[0.125, 6.25 * first], ...[firm, ...rest].map((shear, i) => [shear / 50 + i ** 3, shear])];
    const cleaned = cleanCurve(given, false);
    return [cleaned.curve[1][1], ...messages(cleaned)];
  }

  it('is dropped if its slope is over 2 % off', () => {
    for (const first of [0.979, 1.021])
      expect(mended(first)).toEqual([10, ...notes(['taken at 2 % of the peak'])]);
    for (const first of [0.981, 1.019]) expect(mended(first)).toEqual([6.25 * first]);
  });

  it('is kept in a short curve, or where the next is above 30 % of the peak', () => {
    expect([mended(0.8, { count: 11 }), mended(0.8, { firm: 151 })]).toEqual([[5], [5]]);
    expect(mended(0.8, { firm: 150 })[0]).toBe(150);
    expect(mended(0.8, { firm: 9.9 })).toEqual([5]);
  });
});

it('says how much scatter it smoothed, and which slope it left', () => {
  // A zigzag of ±2 lies 4/√1.5 from its chords, which over 0.6745 is 4.84, or 0.6 % of 802.
  const zigzag = Array.from({ length: 40 }, (_, i) => [(i + 1) / 50, 20 * (i + 1) - 2 * (-1) ** i]);
  expect(messages(cleanCurve(zigzag, false))).toEqual([
    expect.stringMatching(/by 0.6 % of its peak.* into 1 straight piece\. .* of 1000 N\/m/),
  ]);
});
