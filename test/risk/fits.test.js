// The fits are those of SciPy 1.17: Nelder-Mead on the log-likelihood, and Brent's roots of its profile.
import { describe, expect, it } from 'vitest';
import { fitFragility, pulseCapacity } from '../../bindings/index.js';
import { close, messages } from '../support/close.js';

const capacities = [1.3, 1.9, 2.2, 2.9, 3.4];
const stripes = (...rows) => rows.map(([sa, runs, failures]) => ({ sa, runs, failures }));

it.each([
  [
    { capacities, confidence: 0.8 },
    {
      median: 2.217172,
      dispersion: 0.3754271,
      medianInterval: [1.713971, 2.868105],
      dispersionInterval: [0.269204, 0.7280508],
      reached: 5,
      censored: 0,
    },
  ],
  [
    { capacities, censored: [2.5, 4], confidence: 0.8 },
    {
      median: 2.68152,
      dispersion: 0.4425424,
      medianInterval: [2.13173, 3.526414],
      dispersionInterval: [0.3044774, 0.7230611],
      reached: 5,
      censored: 2,
    },
  ],
  [
    { stripes: stripes([0.6, 20, 1], [1.1, 25, 7], [1.8, 20, 12], [3, 15, 14]) },
    {
      median: 1.496872,
      dispersion: 0.5279949,
      medianInterval: [1.292759, 1.75795],
      dispersionInterval: [0.3929596, 0.7585396],
      reached: 34,
      censored: 46,
      confidence: 0.9,
    },
  ],
  [
    { stripes: stripes([1.5, 5, 1], [3, 5, 2]) },
    {
      median: 4.043555,
      dispersion: 1.178272,
      medianInterval: [null, null],
      dispersionInterval: [0.3390586, null],
    },
  ],
])('fits %j', (data, fit) => expect(fitFragility(data)).toMatchObject(close(fit, 1e-5)));

it('follows the likelihood far into the tail', () => {
  // 10⁸ runs at each of two stripes fix β = ln(1.02); one failure at z = −35 barely moves it, and must not break it.
  const fit = fitFragility({ stripes: stripes([2 / 1.02, 1e8, 15865525], [2, 1e8, 5e7], [1, 1, 1]) });
  expect(fit).toMatchObject(close({ median: 2, dispersion: 0.0198026 }, 1e-4));
});

it('warns below 11 runs that reach the state, with the interval', () => {
  const warned = (count) =>
    messages(fitFragility({ capacities: Array.from({ length: count }, (_, i) => i + 1) }));
  expect([warned(10).length, warned(11).length]).toEqual([1, 0]);
  expect(messages(fitFragility({ capacities, confidence: 0.8 }))[0]).toMatch(
    /5 runs .* 80 % .* 1.71 g to 2.87 g/,
  );
  expect(messages(fitFragility({ stripes: stripes([1.5, 5, 1], [3, 5, 2]) }))[0]).toMatch(
    'no bound to no bound',
  );
});

it('fits a dispersion from a millionth up to 10, and none beyond', () => {
  const fit = (spread) =>
    fitFragility({ capacities: [-1, 0, 1].map((z) => 0.5 * Math.exp(z * spread)) }).dispersion;
  expect([fit(1.05e-6), fit(9.9)]).toEqual(close([1.05e-6, 9.9], 1e-6));
  expect(() => fit(0.95e-6)).toFailWith('out-of-range', 'are equal');
  expect(() => fit(10.1)).toFailWith('out-of-range', 'hardly depend');
});

it.each([
  [{ stripes: stripes([1, 4, 4], [2, 4, 4]) }, 'out-of-range', 'add lower stripes'],
  [{ stripes: stripes([1, 4, 0], [2, 4, 0]) }, 'out-of-range', 'no record reaches'],
  [{ stripes: stripes([2, 4, 2], [3, 4, 2]) }, 'out-of-range', 'more likely'],
  [{ stripes: stripes([0.2, 40, 30], [0.5, 4, 2]) }, 'out-of-range', 'more likely'],
  [{ stripes: stripes([1, 4, 5]) }, 'invalid-input', 'at most 4 failures'],
  [{}, 'invalid-input', 'either capacities'],
  [{ stripes: [], censored: [2] }, 'invalid-input', 'either capacities'],
  [{ stripes: [], method: 'moments' }, 'invalid-input', 'expected likelihood'],
  [{ capacities, censored: [4], method: 'moments' }, 'invalid-input', 'expected likelihood'],
])('refuses %j', (data, code, words) => expect(() => fitFragility(data)).toFailWith(code, words));

describe('capacity against pulse period', () => {
  it('has the dispersion of the records about their average', () => {
    // The logarithms about 4 are −2, 0 and 2 times ln 2.
    expect(
      pulseCapacity({ pulsePeriods: [3, 0.7, 2], capacities: [1, 4, 16], average: 'geometric' }),
    ).toMatchObject(close({ pulsePeriods: [0.7, 2, 3], medians: [4, 4, 4], dispersion: 2 * Math.LN2 }));
  });

  it('warns below 20 records, and needs a capacity for each', () => {
    const warned = (count) => {
      const values = Array.from({ length: count }, (_, i) => i + 1);
      return messages(pulseCapacity({ pulsePeriods: values, capacities: values }));
    };
    expect([warned(20), warned(19)]).toEqual([
      [],
      [expect.stringMatching(/only 19 records.* spans 11 .* needs 20/)],
    ]);
    expect(() => pulseCapacity({ pulsePeriods: [1, 2, 3], capacities })).toFailWith(
      'invalid-input',
      'expected 3 capacities',
    );
  });
});
