import { describe, expect, it } from 'vitest';
import { leastSquares } from '../../bindings/numerics/least-squares.js';
import { minimise } from '../../bindings/numerics/minimise.js';
import { narrowBracket } from '../../bindings/numerics/roots.js';

/** The function, noting where it is called. */
function watched(f) {
  const calls = [];
  return Object.assign((x) => (calls.push(x), f(x)), { calls });
}
const close = (values, digits) => values.map((value) => expect.closeTo(value, digits));

describe('the Illinois rule', () => {
  const narrow = (f, a, b, tolerance) => {
    const seen = watched(f);
    return { ends: narrowBracket(seen, { x: a, y: f(a) }, { x: b, y: f(b) }, tolerance), calls: seen.calls };
  };

  it('stops on the root of a line at once', () => {
    expect(narrow((x) => 3 - x, 1, 9, 1e-9)).toEqual({
      ends: [
        { x: 1, y: 2 },
        { x: 3, y: 0 },
      ],
      calls: [3],
    });
  });

  // Chords of 2 − x² from 1 and 2 give 4/3 and 7/5. The far end's −2 is then halved: 7/5 + (3/5)·0.04/1.04 = 37/26.
  it.each([
    ['first', (x) => 2 - x * x, 1, 2],
    ['second', (x) => x * x - 2, 2, 1],
  ])('halves the weight of the other end when the %s moves twice', (_, f, a, b) => {
    const { ends, calls } = narrow(f, a, b, 1e-12);
    expect(calls.slice(0, 3)).toEqual(close([4 / 3, 7 / 5, 37 / 26], 14));
    expect(ends[1].x).toBeWithin(Math.SQRT2, 1e-12);
    expect(calls.length).toBeLessThan(12);
  });

  it.each([700, -700, 0.007])('closes on both sides of a step at %f, to a relative width', (step) => {
    const {
      ends: [a, b],
      calls,
    } = narrow((x) => (x / step < 1 ? 1e-9 : -1), step / 7, 3 * step, 1e-6);
    expect([a.x / step < 1, b.x / step >= 1]).toEqual([true, true]);
    expect((b.x - a.x) / b.x).toBeLessThanOrEqual(1e-6);
    expect((b.x - a.x) / b.x).toBeGreaterThan(4.9e-7);
    expect(calls.length).toBeLessThan(45);
  });
});

describe("Nelder and Mead's simplex", () => {
  const visit = (f, start, size, count) => {
    const seen = watched(f);
    minimise(seen, start, size);
    return seen.calls.slice(0, count);
  };

  // Each path is worked by hand with the usual factors: reflection 1, expansion 2, contraction and shrinking ½.
  it.each([
    ['expands', ([x]) => (x - 10) ** 2, [0, 1, 2, 3, 5, 7]],
    ['keeps the reflection if expanding is worse', ([x]) => (x - 2.2) ** 2, [0, 1, 2, 3, 3, 2.5]],
    ['contracts outside', ([x]) => (x - 1.3) ** 2, [0, 1, 2, 1.5, 2, 1.25]],
    ['contracts inside', ([x]) => (x - 0.7) ** 2, [0, 1, 2, 0.5, 0, 0.75]],
    ['shrinks', ([x]) => (x === 1 ? 0 : x === 0 ? 1 : 2), [0, 1, 2, 0.5, 1, 0.5]],
  ])('%s', (_, f, path) => {
    expect(visit(f, [0], 1, 6).flat()).toEqual(path);
  });

  it('reflects and expands through the centre of the other points', () => {
    expect(visit(([x, y]) => (x - 1.2) ** 2 + 2 * (y - 0.1) ** 2, [0, -1], 2, 5)).toEqual([
      [0, -1],
      [2, -1],
      [0, 1],
      [2, 1],
      [3, 2],
    ]);
  });

  it("reaches the bottom of Rosenbrock's valley", () => {
    const { x, value } = minimise(([a, b]) => 100 * (b - a * a) ** 2 + (1 - a) ** 2, [-1.2, 1], 0.5);
    expect(x).toEqual(close([1, 1], 7));
    expect(value).toBeLessThan(1e-15);
  });

  it('keeps clear of where the function is not a number, and stops at its tolerance', () => {
    const f = watched(([x]) => x - Math.log(x));
    expect(minimise(f, [-0.5], 3, 1e-3)).toEqual({ x: close([1], 2), value: expect.closeTo(1, 5) });
    expect(f.calls.length).toBeLessThan(35);
  });

  it('gives up on an endless slope after 200 steps for each unknown, with its best point', () => {
    const f = watched(([x]) => -x);
    // Every step expands, so after n of them the best point is 2ⁿ⁺¹ − 1.
    expect(minimise(f, [0], 1).x[0]).toBeWithin(2 ** 201, 1e-12);
  });
});

describe('least squares', () => {
  const line = ([a, b]) => [1, 3, 2, 6].map((y, x) => a + b * x - y);

  it.each([[[0, 0]], [[-300, 50]]])('fits the line of the normal equations from %j', (start) => {
    // Sxy/Sxx = 7/5, and Syy − Sxy²/Sxx = 14 − 9.8 is left.
    expect(leastSquares(line, start)).toEqual({ x: close([0.9, 1.4], 4), cost: expect.closeTo(4.2, 8) });
  });

  it("follows Rosenbrock's valley, and fits unknowns of very different sizes", () => {
    expect(leastSquares(([a, b]) => [10 * (b - a * a), 1 - a], [-1.2, 1])).toEqual({
      x: close([1, 1], 10),
      cost: expect.closeTo(0, 20),
    });
    const decay = ([size, rate]) =>
      [0, 100, 200, 300].map((t) => size * Math.exp(rate * t) - 8e4 / 2 ** (t / 100));
    const { x, failure } = leastSquares(decay, [1e4, -0.001]);
    expect([x[0] / 8e4, (-100 * x[1]) / Math.LN2, failure]).toEqual([...close([1, 1], 9), undefined]);
  });

  it('damps its first step by a thousandth, and each good one after it ten times less', () => {
    const after = (steps) => leastSquares(([x]) => [3 * (x - 5)], [4], steps);
    expect(5 - after(1).x[0]).toBeWithin(1 / 1001, 1e-6);
    expect(5 - after(2).x[0]).toBeWithin(1 / 1001 / 10_001, 1e-4);
    expect(after(2).failure).toBe('the coefficients were still moving after 2 iterations');
  });

  it('damps ten times more until a step helps', () => {
    // Newton's step for atan from 3 is −10·atan 3. Damped by 1 it lands at −3.2, which is worse; by 10 it helps.
    expect(leastSquares(([x]) => [Math.atan(x)], [3], 1).x[0]).toBeWithin(1.8645038, 1e-7);
  });

  it('takes differences over a hundred-thousandth of each unknown, or of a thousandth near zero', () => {
    const f = watched(([a, b]) => [a - 1, b - 1]);
    leastSquares(f, [-200, 0], 1);
    expect(f.calls.slice(1, 5)).toEqual(
      [
        [-199.998, 0],
        [-200.002, 0],
        [-200, 1e-8],
        [-200, -1e-8],
      ].map((x) => close(x, 12)),
    );
  });

  it('widens its differences as an unknown grows, whatever its sign', () => {
    const f = watched(([a]) => [a + 1001]);
    leastSquares(f, [0], 2);
    // The first step, damped by a thousandth, ends at −1000.
    expect(f.calls[4][0] - f.calls[5][0]).toBeWithin(0.02, 1e-4);
  });

  it.each([
    ['no finite result', ([x]) => [Math.log(-x)], [1]],
    ['do not determine', ([a]) => [a - 1, a - 2], [0, 0]],
    ['do not determine', ([a, b]) => [a + b - 1, a + b - 2], [0, 0]],
    ['do not determine', ([a]) => [a > 0 ? Infinity : 1], [0]],
    ['no step lowers', ([x]) => [1 + Math.max(2 * x, -x)], [0]],
  ])('says why it failed: %s', (cause, residuals, start) => {
    expect(leastSquares(residuals, start).failure).toContain(cause);
  });

  it('accepts a kink at which a step promises under a millionth of the cost', () => {
    const kinked = (rest) => leastSquares(([x]) => [1 + Math.max(2 * x, -x), rest], [0]).failure;
    expect([kinked(1010), kinked(990)]).toEqual([undefined, expect.stringContaining('no step')]);
  });
});
