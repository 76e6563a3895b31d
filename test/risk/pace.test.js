import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { idaSchema } from '../../bindings/risk/ida-settings.js';
import { sparingPace, steadyPace } from '../../bindings/risk/pace.js';
import { traceCurve } from '../../bindings/risk/trace.js';
import { close } from '../support/close.js';

/** The trace of a costly structure that collapses at a demand of 0.2, with every Sa in the order asked. */
function traced(demandAt, settings = {}, elasticSa = 0.1) {
  const asked = [];
  const respond = (sa) => {
    const demand = demandAt(sa);
    asked.push(sa);
    return demand < 0.2 ? { status: 'completed', demand } : { status: 'collapsed', demand: 0.2 };
  };
  const hints = { elasticSa, collapseDemand: 0.2, isCostly: true };
  return { ...traceCurve(respond, hints, idaSchema.parse(settings)), asked };
}
const upTo = (capacity) => (sa) => (sa < capacity ? 0.05 * sa : 1);
const anyStart = (check) =>
  fc.assert(fc.property(fc.double({ min: 0.1, max: 0.13, noNaN: true }), check), { seed: 8, numRuns: 40 });
const expectJustAbove = (found, capacity) => {
  expect(found).toBeGreaterThanOrEqual(capacity * (1 - 1e-12));
  expect(found).toBeLessThanOrEqual(1.01 * capacity);
};

describe('the IDA of a costly structure', () => {
  it.each([
    [{}, 0.13],
    [{ step: 0.02 }, 0.112],
    [{ step: 0.07 }, 0.13],
    [{ step: 0.2 }, 0.16],
    [{ rule: 'slope' }, 0.105],
  ])('climbs by six steps, up to 30 %%, and never by fewer than three: %j', (settings, second) =>
    expect(traced(upTo(1), settings).asked[1]).toBeWithin(second, 1e-12),
  );

  it('halves its bracket, fills the gaps below it, and reuses runs above it', () => {
    // The gap from 1 to 1.3 ends 0.7 % below the capacity, so it may be 5.7 % wide, and is cut in five at 1.3^(4/5).
    // That run is 6.2 % below, which allows 11.2 %: the rest is cut in two. The next allows 22.9 %.
    const bracket = [1, 1.3, 1.69, 1.495, 1.3975, 1.34875, 1.324375, 1.3121875];
    // 1.05 and 1.3 times the capacity are within 2.5 % of runs already made.
    const above = [1.1, 1.2, 1.45].map((factor) => factor * 1.3121875);
    const { asked, collapseSa } = traced(upTo(1.305), {}, 1);
    expect(collapseSa).toBeWithin(1.3121875, 1e-12);
    expect(asked).toEqual(close([...bracket, 1.3 ** 0.8, 1.3 ** 0.4, ...above]));
  });

  it('finds a band of collapse below an island on which its climb may land', () =>
    anyStart((start) => {
      const found = traced((sa) => (sa >= 1 && sa < 1.15 ? 1 : upTo(1.25)(sa)), {}, start);
      expectJustAbove(found.collapseSa, 1);
      expect(found.survivesAbove).toBe(true);
    }));

  it('looks into a near miss far below the capacity', () =>
    anyStart((start) => {
      const hump = (sa) => Math.max(upTo(3)(sa), 0.203 - 0.4 * Math.log(sa) ** 2);
      expectJustAbove(traced(hump, {}, start).collapseSa, Math.exp(-Math.sqrt(0.003 / 0.4)));
    }));

  it('looks into a near miss where nothing else collapses', () =>
    anyStart((start) => {
      const hump = (sa) => Math.max(0.01, 0.203 - 0.4 * Math.log(sa) ** 2);
      expectJustAbove(traced(hump, { maxSa: 5 }, start).collapseSa, Math.exp(-Math.sqrt(0.003 / 0.4)));
    }));

  it('takes a narrow band of collapse that the runs for a limit state happen to meet', () => {
    const banded = (sa) => (sa > 1.19 && sa < 1.21 ? 1 : upTo(3)(sa));
    expectJustAbove(traced(banded, {}, 1).collapseSa, 3);
    expectJustAbove(traced(banded, { limitStates: [{ name: 'damage', demand: 0.06 }] }, 1).collapseSa, 1.19);
  });

  it('finds the first of two crossings of a limit state', () =>
    anyStart((start) => {
      const hump = (sa) => Math.max(upTo(3)(sa), 0.0615 - 0.1 * Math.log(2 * sa) ** 2);
      const { limitStates } = traced(hump, { limitStates: [{ name: 'damage', demand: 0.06 }] }, start);
      expectJustAbove(limitStates[0].sa, 0.5 * Math.exp(-Math.sqrt(0.015)));
    }));

  it('brackets a limit state on a straight curve in two runs, and on a step by halving', () => {
    const runsFor = (demandAt) => {
      const { asked, limitStates } = traced(demandAt, { limitStates: [{ name: 'damage', demand: 0.06 }] }, 1);
      expectJustAbove(limitStates[0].sa, 1.2);
      return asked.filter((sa) => sa > 1 && sa < 1.29).length;
    };
    expect(runsFor(upTo(3))).toBeLessThanOrEqual(3);
    expect(runsFor((sa) => (sa < 1.2 ? 0.01 : sa < 3 ? 0.06 : 1))).toBeLessThanOrEqual(12);
  });
});

describe('the pace', () => {
  const pace = sparingPace({ step: 0.04, tolerance: 0.01 });

  it('aims at the demand, but 0.9 of the tolerance from either end', () => {
    const share = (demand, high = { sa: 2.5, demand: 7 }) =>
      pace.shareWithin({ sa: 2, demand: 3 }, high, demand);
    // 0.9 % of 2 g is 0.036 of the bracket.
    expect([share(4), share(3.01), share(6.99)]).toEqual(close([0.25, 0.036, 0.964]));
    expect([share(4, { sa: 2.5 }), share(4, { sa: 2.03, demand: 7 })]).toEqual([0.5, 0.5]);
  });

  it.each([
    ['the demand is 20 % short of collapse', 8, 6, { sa: 3, isCollapse: true }, 5],
    ['Sa is 10 % short of collapse', 6, 8, { sa: 2.2, isCollapse: true }, 3],
    ['the demand is 20 % short of a limit state', 6, 8, { sa: 2.2 }, 7],
    ['neither run completed', undefined, undefined, { sa: 2.2 }, 23],
  ])('allows a wider gap where %s', (_, lower, upper, found, steps) =>
    expect(
      pace.widestGap({ sa: 1, demand: lower }, { sa: 2, demand: upper }, { demand: 10, ...found }),
    ).toBeWithin(0.04 * steps, 1e-12),
  );

  it('of quick runs is threefold below a quarter of the limit or of the collapse demand', () => {
    const steps = (settings, collapseDemand) =>
      [1.99, 2].map((demand) => steadyPace({ step: 1, ...settings }, collapseDemand).stepFrom({ demand }));
    expect([steps({ limit: 8 }, 20), steps({}, 8)].flat()).toEqual([3, 1, 3, 1]);
    expect([steps({ rule: 'slope' }, 8), steps({})].flat()).toEqual([1, 1, 1, 1]);
  });
});
