import { describe, expect, it } from 'vitest';
import { traceIda } from '../../bindings/index.js';
import { idaFractiles } from '../../bindings/risk/fractiles.js';
import { fitCapacities, traceWarnings } from '../../bindings/risk/ida.js';
import { idaSchema } from '../../bindings/risk/ida-settings.js';
import { traceCurve } from '../../bindings/risk/trace.js';
import { close, messages } from '../support/close.js';

/** The trace of a structure whose demand is twice its Sa, with every Sa in the order asked. */
function traced(statusAt, settings) {
  const asked = [];
  const respond = (sa) => (asked.push(sa), { status: statusAt(sa) ?? 'completed', demand: 2 * sa });
  return { ...traceIda({ respond, elasticSa: 2, step: 0.5, tolerance: 0.1, ...settings }), asked };
}
const collapsing = (capacity) => (sa) => (sa >= capacity ? 'collapsed' : undefined);
const failing = (from, to, otherwise) => (sa) => (sa > from && sa < to ? 'not-converged' : otherwise(sa));

it('climbs, halves the bracket to the tolerance, and looks for survival above', () => {
  const above = [1.05, 1.1, 1.2, 1.3, 1.45].map((factor) => 4.125 * factor);
  expect(traced(collapsing(4))).toMatchObject(
    close({
      asked: [2, 3, 4.5, 3.75, 4.125, ...above],
      collapse: { sa: 4.125, status: 'reached', lowerBound: 3.75 },
      survivesAbove: false,
      warnings: [],
    }),
  );
});

it('by default steps by 5 %, brackets to 1 % and gives up at 50 g', () => {
  const defaults = { step: undefined, tolerance: undefined };
  expect(traced(collapsing(2.084), defaults).asked.slice(0, 6)).toEqual(
    close([2, 2.1, 2.05, 2.075, 2.0875, 2.191875]),
  );
  // The bracket from 2 to 2.021 is 1.05 % wide.
  expect(traced(collapsing(2.001), { ...defaults, step: 0.0105 }).collapseSa).toBeWithin(2.0105, 1e-12);
  expect(traced(collapsing(99))).toMatchObject({
    collapse: { sa: null, status: 'not-reached', lowerBound: 50 },
  });
  expect(traced(collapsing(99), { maxSa: 1.5 }).asked).toEqual([1.5]);
});

it.each([
  [{ collapseDemand: 16.1 }, 5],
  [{ collapseDemand: 16 }, 3],
  [{ collapseDemand: 90, rule: 'demand', limit: 16 }, 3],
  [{ collapseDemand: 90, rule: 'slope' }, 3],
  [{ elasticSa: 0.01 }, 0.015],
])('takes triple steps only below a quarter of the demand at collapse: %j', (settings, second) =>
  expect(traced(collapsing(9), settings).asked[1]).toBeWithin(second, 1e-12),
);

it('counts a demand equal to the limit as reached', () =>
  expect(traced(collapsing(99), { rule: 'demand', limit: 9 })).toMatchObject({
    collapseSa: 4.5,
    survivesAbove: false,
  }));

it('takes the slope rule at a tenth of the first slope, by default', () => {
  const flattening = (factor) =>
    traceIda({
      respond: (sa) => ({ status: 'completed', demand: 0.7 * (sa <= 3 ? sa : 3 + factor * (sa - 3)) }),
      elasticSa: 2,
      step: 0.5,
      rule: 'slope',
      maxSa: 9,
      limitStates: [{ name: 'far', demand: 9 }],
    });
  const capacity = { sa: 3, status: 'reached', lowerBound: 3 };
  expect(flattening(10.1)).toMatchObject({
    collapse: capacity,
    limitStates: [capacity],
    survivesAbove: false,
  });
  expect(flattening(9.9).collapseSa).toBeNull();
});

it.each([
  [0.1, 2.51, 2],
  [0.1, 2.49, null],
  [0.5, 2.01, 2],
  [0.5, 1.99, null],
])(
  'with locked dampers and a share of %s, takes %s times the undamped rise for flat from %s',
  (slope, factor, sa) => {
    const respond = (level) => ({ status: 'completed', demand: 1e-6 + 0.7 * factor * (level - 2) });
    const settings = idaSchema.parse({ rule: 'slope', slope, step: 0.5, maxSa: 9 });
    expect(traceCurve(respond, { elasticSa: 2, undampedDemand: 0.7 }, settings).collapseSa).toBe(sa);
  },
);

describe('where the solver fails', () => {
  it('the climb ends after three failures in a row', () => {
    const found = traced(failing(2.5, 99, collapsing(99)), { collapseDemand: 16 });
    expect(found).toMatchObject({
      asked: [2, 3, 4.5, 6.75],
      collapse: { sa: null, status: 'not-converged', lowerBound: 2 },
    });
    expect(messages(found)).toEqual([expect.stringMatching(/^3 runs did not converge.*; 1 record /)]);
    const twice = failing(2.5, 5, failing(7, 16, collapsing(30)));
    expect(traced(twice).collapseSa).toBeWithin(30, 0.1);
  });

  it('the bracket is tried at its quarters, and then left open', () => {
    const limitStates = [1, 5.9, 8].map((demand) => ({ name: `to ${demand}`, demand }));
    const found = traced(failing(3, 4.5, collapsing(4.5)), { limitStates });
    expect(found.asked.slice(0, 7)).toEqual([2, 3, 4.5, 3.75, 3.375, 4.125, 1]);
    expect(found.collapse).toEqual({ sa: null, status: 'not-converged', lowerBound: 3 });
    expect(found.limitStates.map(({ sa }) => sa)).toEqual([0.5, 3, null]);
  });

  it('a limit state that is unresolved below collapse stays so', () => {
    const found = traced(failing(2, 3, collapsing(6)), { limitStates: [{ name: 'damage', demand: 5 }] });
    expect(found.limitStates).toEqual([{ name: 'damage', sa: null, status: 'not-converged', lowerBound: 2 }]);
  });

  it('a structure that always collapses is given up after a hundred halvings', () =>
    expect(traced(collapsing(0)).asked).toHaveLength(102));
});

it.each([
  [{ rule: 'demand' }, 'expected the demand that counts as collapse'],
  [{ limit: 2 }, 'expected no limit under the instability rule'],
  [{ limitStates: [{ name: 'collapse', demand: 1 }] }, 'distinct names'],
  [{ limitStates: [1, 2].map((demand) => ({ name: 'a', demand })) }, 'distinct names'],
])('refuses %j', (settings, words) =>
  expect(() => traced(collapsing(4), settings)).toFailWith('invalid-input', words),
);

const line = (collapseSa, slope, status = 'reached', lowerBound = collapseSa) => ({
  curve: [
    { sa: lowerBound, demand: slope * lowerBound, status: 'completed' },
    { sa: lowerBound + 1, demand: 99, status: collapseSa ? 'completed' : 'not-converged' },
  ],
  collapseSa,
  collapse: { sa: collapseSa, status, lowerBound },
});

describe('fractiles', () => {
  it('run in 120 steps to the 84 % capacity, without the records that the solver lost', () => {
    const found = idaFractiles([line(2, 0.3), line(4, 0.2), line(6, 0.1), line(null, 9, 'not-converged', 1)]);
    expect(found.collapseSa).toEqual(close({ p16: 2.64, p50: 4, p84: 5.36 }));
    expect(found.sa).toEqual(close(Array.from({ length: 121 }, (_, i) => (5.36 * i) / 120)));
    expect([found.p16[30], found.p50[30], found.p84[30]]).toEqual(
      close([0.132, 0.2, 0.268].map((slope) => 1.34 * slope)),
    );
  });

  it('run to the highest Sa withstood where too few collapse, and count a collapse from its own Sa', () => {
    const traces = [line(2, 0.3), line(null, 0.2, 'not-reached', 0.7), line(null, 0.1, 'not-reached', 7)];
    expect(idaFractiles(traces).sa.at(-1)).toBe(7);
    expect(idaFractiles([line(2, 0.3)], [1.5, 2]).p50).toEqual(close([0.45, null]));
    expect(idaFractiles([], [1])).toMatchObject({ p50: [null], collapseSa: { p50: null } });
  });
});

it('censors records without a capacity, and counts survivors apart from failures of the solver', () => {
  const reached = [1.3, 1.9, 2.2, 2.9, 3.4].map((sa) => ({ sa, status: 'reached', lowerBound: sa }));
  const open = (status, lowerBound) => ({ sa: null, status, lowerBound });
  const found = fitCapacities([
    ...reached,
    open('not-reached', 4),
    open('not-converged', 2.5),
    open('not-converged', 0),
  ]);
  expect(found.fragility).toMatchObject({ median: close(2.68152, 1e-6), censored: 2, notConverged: 2 });
  expect(messages(found)[1]).toMatch(/^1 record did not reach/);
  expect(fitCapacities([...reached, open('not-converged', 0.5)])).toMatchObject({
    fragility: { censored: 1 },
    warnings: [{ code: 'few-records' }],
  });
  const warnings = traceWarnings([
    { ...line(2, 1), survivesAbove: true },
    line(null, 1, 'not-converged', 1),
    line(3, 1),
  ]);
  expect(messages({ warnings })).toEqual([
    expect.stringContaining('under 1 of 3 records'),
    expect.stringMatching(/^1 run did not converge.*; 1 record /),
  ]);
});
