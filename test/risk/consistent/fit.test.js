// Expected values are from NumPy and SciPy: Lagrange's solution on every subset of the periods, a whole refit for each
// motion left out, and expectation-maximisation with the moments of `truncnorm`.
import { describe, expect, it } from 'vitest';
import { fitWeights } from '../../../bindings/kernel/capacity-fit.js';
import { fitWithResamples, recordingsReached } from '../../../bindings/risk/consistent/fit.js';
import { close } from '../../support/close.js';

const LOGS = Array.from({ length: 9 }, (_, r) => {
  const a = 0.6 * Math.sin(1.7 * r);
  const second = -0.7 + 2.5 * a + 0.2 * Math.cos(2.9 * r);
  return [a, second, -0.4 - 0.6 * a + 0.3 * Math.sin(4.3 * r), -1 + 0.4 * Math.cos(1.1 * r)];
});
const COUNTS = [1, 2, 0, 1, 3, 1, 1, 2, 1];
const BOUNDS = [1, 2, 5, 7];

const sample = (logs, counts, bounds = []) => ({
  spectra: Float64Array.from(logs.flat()),
  counts: Float64Array.from(counts),
  censored: Float64Array.from(counts, (_, r) => Number(bounds.includes(r))),
});
const fit = (weights, lnMedian, variance, relative = 1e-6) =>
  close({ weights, lnMedian, variance }, relative);

describe('the weights', () => {
  it.each([
    [undefined],
    [{ weights: [0, 1, 0, 0], lnMedian: 3, variance: 2 }],
    [{ weights: [0, 0, 0, 1], lnMedian: 0, variance: 0 }],
  ])('count each motion as often as it is drawn, from any start: %j', (like) =>
    expect(fitWeights(sample(LOGS, COUNTS), 0.3, like)).toEqual(
      fit([0.373173488, 0, 0.437799874, 0.189026638], -0.401127564, 0.020856095),
    ),
  );

  it('hold the leverage of a motion at 0.99', () =>
    // The residuals are 0.005/(1 − 0.99) and 0.995/(1 − 0.005), so the variance is (199/4 + 1)/200.
    expect(fitWeights(sample([0, 1], [199, 1]), 1)).toEqual(fit([1], 0.005, 0.25375)));

  it.each([[[]], [[1]]])('are refused for equal spectra without a ridge, with bounds at %j', (bounds) =>
    expect(() => fitWeights(sample([2, 2], [1, 1], bounds), 0)).toFailWith('out-of-range', 'any weights'),
  );
});

describe('lower bounds', () => {
  it('are raised to their expected capacity until the fit settles', () =>
    expect(fitWeights(sample(LOGS, COUNTS, BOUNDS), 0.3)).toEqual(
      fit([0.30872158, 0.07367568, 0.583007907, 0.034594834], -0.27884938, 0.045018385, 2e-4),
    ));

  it('settle to a thousandth from a like fit, which takes 20 rounds', () => {
    const like = { weights: Array(4).fill(0.25), lnMedian: 0.5, variance: 0.3 };
    expect(fitWeights(sample(LOGS, COUNTS, BOUNDS), 0.3, like)).toEqual(
      fit([0.307742153, 0.074439423, 0.584626526, 0.033191898], -0.27796748, 0.045597074),
    );
  });

  it('count at 20 σ above the others', () =>
    expect(fitWeights(sample([-0.1, 0.1, 0, 3], [300, 300, 400, 1], [3]), 1)).toEqual(
      fit([1], 0.003004062, 0.021276694, 3e-5),
    ));
});

describe('the fit with its resamples', () => {
  const motions = (power, bounds = []) =>
    LOGS.map((logs, r) => ({ sa: logs.map((ln) => Math.exp(power * ln)), censored: bounds.includes(r) }));

  it('has a ridge of 1, or less with the square of a dispersion below 0.08', () => {
    expect(fitWithResamples(motions(1), 0).fit).toEqual(
      fit([0.289722788, 0.041439657, 0.419365014, 0.249472542], -0.441550189, 0.024519013),
    );
    // Without a ridge, the variance is 0.00119968.
    expect(fitWithResamples(motions(0.25), 0).fit).toEqual(
      fit([0.248756041, 0.088772755, 0.386146764, 0.27632444], -0.120618859, 0.002024931),
    );
  });

  it('gives idle periods no weight, in the resamples too', () => {
    const found = fitWithResamples(motions(1), 2, 1);
    expect(found.fit).toEqual(fit([0, 0.18013892, 0.503081097, 0.316779983], -0.638206719, 0.036987119));
    expect(found.resamples.map(({ weights }) => [weights.length, weights[0]])).toEqual(Array(2).fill([4, 0]));
  });

  it('raises the mean spectrum by what the bounds hide, and widens by the recordings that reached', () =>
    // The median is 0.107273 above the weighted means. √(5/4) × 2.131847/1.644854 is Student's widening.
    expect(fitWithResamples(motions(1, BOUNDS), 0)).toMatchObject(
      close(
        {
          centre: [0.0429373, -0.5867414, -0.444814, -0.9746015].map((mean) => mean + 0.107273),
          recordings: 5,
          widening: 1.4490512,
        },
        2e-4,
      ),
    ));

  it('draws whole recordings, each as often as any other', () => {
    // Two draws from recordings with ln Sa of (0, 2) and of 7 give means of 1, 3 and 7, in the ratio 1 : 2 : 1.
    const own = [0, 7, 2].map((ln) => ({ sa: [Math.exp(ln)], recording: ln === 7 ? 'one' : 'pair' }));
    const means = fitWithResamples(own, 400).resamples.map(({ lnMedian }) => Math.round(lnMedian));
    const counts = [1, 3, 7].map((mean) => means.filter((found) => found === mean).length);
    expect(counts).toEqual(close([100, 200, 100], 0.25));
    expect(counts[0] + counts[1] + counts[2]).toBe(400);
  });

  it('draws the same whatever the order of motions of one shape', () => {
    const own = [3, 1, 4, 9, 5].map((sa) => ({ sa: [sa] }));
    expect(fitWithResamples(own.toReversed(), 5)).toEqual(fitWithResamples(own, 5));
  });

  it('counts equal spectra once, but not equal capacities at one period', () =>
    expect([[1], [1, 2]].map((sa) => recordingsReached([{ sa }, { sa }]))).toEqual([2, 1]));
});
