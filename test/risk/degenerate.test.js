// Capacities that give a fit nothing to work on.
import { expect, it } from 'vitest';
import { fitCapacities, traceWarnings } from '../../bindings/risk/ida.js';
import { told } from '../support/ranges.js';

const reached = (...all) => all.map((sa) => ({ sa }));

it('gives equal capacities a fragility with no scatter', () =>
  expect(fitCapacities(reached(0.5, 0.5))).toEqual({
    fragility: {
      median: 0.5,
      dispersion: 0,
      medianInterval: [0.5, 0.5],
      dispersionInterval: [0, 0],
      method: 'moments',
      confidence: 0.9,
      reached: 2,
      censored: 0,
      notConverged: 0,
    },
    warnings: [],
  }));

it.each([
  ['one capacity', reached(0.5)],
  ['a lower second one', reached(0.5, 0.4999)],
  ['a record that stood', [...reached(0.5, 0.5), { sa: null, lowerBound: 0, status: 'survived' }]],
])('does not take %s for that', (_, capacities) => expect(fitCapacities(capacities).fragility).toBeNull());

it.each([
  [1, '1 record has only'],
  [2, '2 records have only'],
])('counts %d left without a capacity by the solver', (count, words) => {
  const failed = { status: 'not-converged' };
  expect(told(() => traceWarnings(Array(count).fill({ curve: [failed], collapse: failed })))).toContain(
    words,
  );
});
