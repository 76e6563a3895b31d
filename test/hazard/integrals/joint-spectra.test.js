// Spectra at two periods, merged into cells and conditioned on an official curve.
import { describe, expect, it } from 'vitest';
import { cellMerger, jointSpectrum, mergeMinorCells } from '../../../bindings/hazard/averaged/cells.js';
import { conditionedRate } from '../../../bindings/hazard/averaged/conditioned.js';
import { close } from '../../support/close.js';

describe('cells of width 0.3', () => {
  const cell = (means, sigma = 0.6, more = {}) => ({
    rate: 1,
    means: Float64Array.from(means),
    sigmas: Float64Array.from(means, () => sigma),
    ...more,
  });
  function merge(...cells) {
    const merger = cellMerger(cells[0].means.length, 0.3);
    for (const one of cells) merger.add(one);
    return merger.merged();
  }

  it('keep the rate, the means and the covariance of what they merge', () => {
    const spread = Float64Array.of(0.01, 0.002, 0.03);
    const [merged, ...others] = merge(
      cell([-0.04, 0.08], 0.6, { spread }),
      cell([0.04, -0.04], 0.6, { rate: 3 }),
    );
    const { rate, means, covariance } = jointSpectrum(merged, [
      [1, 0.5],
      [0.5, 1],
    ]);
    // Two points of weights 1/4 and 3/4 have 3/16 of the products of their differences, 0.08 and −0.12.
    expect([others.length, rate, [...means], [...covariance]]).toEqual(
      close([0, 4, [0.02, -0.01], [0.36 + 0.0025 + 0.0012, 0.18 + 0.0005 - 0.0018, 0.36 + 0.0075 + 0.0027]]),
    );
  });

  it.each([
    ['level', (by) => cell([by - 3, by - 3, by - 3]), 0.15],
    ['first period', (by) => cell([by - 3, -by - 3, -3]), 0.15],
    ['last period', (by) => cell([-3, -by - 3, by - 3]), 0.15],
    ['σ', (by) => cell([-3, -3, -3], 0.6 + by), 0.01],
  ])('part spectra that differ in their %s', (_, moved, half) =>
    expect([-0.97, 0.97, 1.03].map((share) => merge(moved(0), moved(share * half)).length)).toEqual([
      1, 1, 2,
    ]),
  );

  it('merge again, twice as widely, only those that are rare beside stronger ones', () => {
    const rates = (rare, strongest) =>
      mergeMinorCells(
        [-3.2, -2.8, -2.6, strongest].map((level, i) =>
          cell([level, level], 0.6, { rate: i < 3 ? rare : 1 }),
        ),
        0.3,
      ).map(({ rate }) => rate);
    expect(rates(9e-4, 0)).toEqual(close([1, 9e-4, 18e-4]));
    expect(rates(11e-4, 0)).toHaveLength(4);
    expect(rates(9e-4, -5)).toHaveLength(4);
  });

  it('tell a change of shape from a change of level', () =>
    expect(
      merge(
        ...[
          [0, 0, 0],
          [0.3, 0.3, 0.3],
          [0.3, -0.3, 0],
          [0, -0.3, 0.3],
          [0.3, 0, -0.3],
        ].map((means) => cell(means)),
      ),
    ).toHaveLength(5));
});

// By the trapezoidal rule on 200 000 levels, each shared between the two spectra by Bayes' rule.
it.each([
  [[1, 0], 0.3, 0.004238686],
  [[0.5, 0.5], 0.1, 0.0008367298],
  [[0, 1], 0.05, 0.0003517515],
])(
  'a capacity on the weights %j with a scatter of %d is passed at a rate of %d',
  (weights, dispersion, expected) => {
    const spectra = [
      [0.02, [-1.5, -2], [0.36, 0.2, 0.25]],
      [0.004, [-0.4, -1.2], [0.49, 0.45, 0.64]],
    ].map(([rate, means, covariance]) => ({
      rate,
      means: Float64Array.from(means),
      covariance: Float64Array.from(covariance),
    }));
    const rate = conditionedRate(spectra, 1, (levels) => levels.map((level) => 1e-4 * level ** -2.5));
    expect(rate({ weights, lnMedian: -0.5, dispersion })).toBeWithin(
      expected,
      dispersion < 0.15 ? 5e-4 : 4e-3,
    );
  },
);
