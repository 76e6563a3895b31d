// Each rule by which a curve is judged or mended, from both sides of its threshold.
import { describe, expect, it } from 'vitest';
import { readPushover } from '../../../bindings/index.js';
import { cleanCurve } from '../../../bindings/structure/pushover/clean-curve.js';
import { checkGuessedOrder } from '../../../bindings/structure/pushover/curve-columns.js';
import { close } from '../../support/close.js';
import { itHasEdges, told } from '../../support/ranges.js';

const read = (rows, heading = 'disp (m),shear (N)') =>
  readPushover({ data: `${[heading, ...rows].join('\n')}\n` });
/** Points are written as one list: displacement, shear, displacement, shear. */
const pairs = (numbers) => numbers.flatMap((value, i) => (i % 2 ? [] : [[value, numbers[i + 1]]]));

describe('what gravity left, under a peak of 1000 N', () => {
  const clean = (...numbers) => cleanCurve(pairs([...numbers, 0.2, 1000]), false);
  /** The first point's secant is `ratio` times the slope of 10 kN/m that follows. */
  const offLine = (ratio, shear, next) => {
    const start = shear / 1e4 / ratio;
    return clean(start, shear, start + (next - shear) / 1e4, next);
  };
  const LEFT = 'what gravity left';

  itHasEdges([
    [LEFT, 51, 50, (shear) => clean(0.1, shear, 0.11, 150)],
    [LEFT, 1.05, 1, (shear) => clean(0, 0, 0.1, shear, 0.11, 100)],
    [LEFT, 29, 30, (next) => clean(0, 0, 0.1, 1, 0.11, next)],
    [LEFT, 0.52, 0.48, (ratio) => offLine(ratio, 40, 140)],
    [LEFT, 1.95, 2.05, (ratio) => offLine(ratio, 40, 140)],
    [LEFT, 1.01, 1.03, (ratio) => offLine(ratio, 4, 104)],
    [LEFT, 5, 4.9, (shear) => offLine(1.5, shear, 104)],
    [LEFT, 39, 40, (next) => offLine(1.5, 4, next)],
    [LEFT, 0.0501, 0.0502, (at) => clean(0.05, 0, at, 1, 0.06, 100)],
    ['is only 64', 3, 3.125, (shear) => cleanCurve(pairs([1, 1, 2, shear, 3, 3.5]), true)],
  ]);

  it.each([
    ['a hundredth of the next shear is dropped', [0, 0, 0.1, 0.95, 0.11, 100], 0.01],
    ['more is followed back to zero', [0, 0, 0.1, 1, 0.11, 95], 0.01 + 1 / 9400],
    [
      'along the line to the first point at 2 % of the peak',
      [0.1, 15, 0.101, 19, 0.102, 20],
      0.001 + 15 / 2500,
    ],
  ])('%s', (_, numbers, first) => expect(clean(...numbers).curve[1][0]).toBeWithin(first, 1e-9));
});

it.each([
  [
    [-1, -5, -2, -9, -1.5, -10],
    [[2, 0], 'expected a displacement beyond -2, found -1.5'],
  ],
  [
    [0, 0, 1, 5, 2, -1, 3, 10],
    [[2, 1], 'expected a base shear of the same sign as the peak, found -1'],
  ],
  [
    [0, 0, 1, 0, 2, 5],
    [[1, 1], 'expected a base shear above 0, found 0'],
  ],
])('places the fault in the typed curve %j', (numbers, fault) =>
  expect(cleanCurve(pairs(numbers), true)).toEqual(fault),
);

it('names only the axis that it reverses', () =>
  expect(told(() => cleanCurve(pairs([-1, 0.5, -2, 0.6]), true))).toContain(
    'the displacements are negative',
  ));

describe('a second push in one table', () => {
  const pushes = (...roofs) => read(roofs.map((roof) => [0.25 + roof / 64, 10 * roof]));
  const SECOND = 'more than one load case';

  itHasEdges([
    [SECOND, [1], [1, 2], (rest) => pushes(0, 1, 2, 0, ...rest)],
    [SECOND, 7, 7.25, (last) => pushes(0, 5, 10, last, 0, 1, 2)],
    [SECOND, 1.5, 1.375, (start) => pushes(0, 5, 10, start, 5, 10)],
    [SECOND, 1, 1.125, (before) => pushes(0, before, 10, 1, 5, 10)],
    [SECOND, 1, 0, (step) => read(['0,0,0', '1,1,5', `${step},2,6`], 'step,disp (mm),shear (N)')],
  ]);

  it('lists the first twelve', () =>
    expect(told(() => pushes(...Array(14).fill([0, 1, 2]).flat()))).toMatch(
      /: 1 \(3 rows\), .* 12 \(3 rows\)$/,
    ));
});

describe('columns without headings', () => {
  const order = (...numbers) => checkGuessedOrder(pairs(numbers));
  const secants = (count, at) =>
    checkGuessedOrder(Array.from({ length: count }, (_, i) => [(i + 1) / 8, ((i + 1) / 8) * at(i)]));

  itHasEdges([
    ['stiffens', 2.4, 2.45, (shear) => order(1, 1, 2, shear)],
    ['stiffens', 1, 2, (stiff) => secants(5, (i) => (i < 5 - stiff ? 1 : 2))],
    ['stiffens', 2, 3, (stiff) => secants(20, (i) => (i < 20 - stiff ? 1 : 2))],
    ['stiffens', 2, 3, (soft) => secants(20, (i) => (i < soft ? 0.5 : 1))],
    ['stiffens', 3, 4, (soft) => secants(21, (i) => (i < soft ? 0.5 : 1))],
    ['stiffens', -4.9, -5, (shear) => order(-5, shear, -6, -100, -7, -150)],
    ['stiffens', 230, 250, (shear) => order(5, 1, 6, 100, 7, shear)],
    ['stiffens', 1, 3, (shear) => order(0.5, 0, 1, 0, 2, 1, 3, shear)],
    ['moves 30 m under 11 N', -20, -20.5, (at) => order(-10, -9, at, -10, -30, -11)],
    ['moves', [], [40, 12], (more) => order(10, 9, 30, 11, ...more)],
  ]);
});

describe('a late jump that goes on steadily is the push, after many rows of gravity', () => {
  const GRAVITY = Array.from({ length: 12 }, (_, i) => [(i + 1) / 1000, i + 1]);
  const after = (...numbers) => read([...GRAVITY, ...pairs(numbers)]);

  itHasEdges([
    ['diverged', 201, 200, (shear) => after(0.1, 200, 0.2, shear, 0.3, 300)],
    ['diverged', 1990, 2000, (shear) => after(0.1, 200, 0.2, shear, 0.3, 2500)],
    ['diverged', 2990, 3000, (shear) => after(0.1, 200, 0.2, 300, 0.3, shear)],
    ['diverged', 0.11, 0.1, (roof) => after(0.1, 200, roof, 300, 0.3, 400)],
    ['diverged', 0.125, 0.12, (roof) => after(0.05, 200, 0.06, 300, roof, 400)],
    ['diverged', 121, 120, (shear) => after(0.2, shear, 0.3, 300, 0.4, 400)],
  ]);
});

// The inch is 25.4 mm, the pound 0.45359237 kg, and standard gravity 9.80665 m/s².
it.each([
  ['m', 'N', 1, 1],
  ['cm', 'daN', 0.01, 10],
  ['mm', 'kN', 0.001, 1000],
  ['in', 'kip', 0.0254, 453.59237 * 9.80665],
  ['ft', 'lbf', 12 * 0.0254, 0.45359237 * 9.80665],
  ['m', 'MN', 1, 1e6],
  ['m', 'kgf', 1, 9.80665],
  ['m', 'tf', 1, 9806.65],
])('reads a curve in %s and %s', (length, force, ...point) =>
  expect(read(['0,0', '1,1', '2,1'], `disp (${length}),shear (${force})`).curve[1]).toEqual(close(point)),
);
