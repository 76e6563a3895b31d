// What an assessment says first: a frame that collapses, and a target below the code's.
import { expect, it } from 'vitest';
import {
  belowCodeWarnings,
  codeTarget,
  directivityRatio,
} from '../../../bindings/study/stages/code-spectrum.js';
import { collapseAlarms } from '../../../bindings/study/stages/collapse-alarms.js';
import { leadingPeriods } from '../../../bindings/study/stages/directivity.js';
import { syntheticSchema } from '../../../bindings/study/stages/synthetic-suite.js';
import { itHasEdges, told } from '../../support/ranges.js';

const shaken = (pulse, noPulse) =>
  collapseAlarms({
    name: 'A',
    frame: { drifts: [{ returnPeriod: 475, simulated: { sa: 0.5, pulse, noPulse } }] },
  });
const runs = (collapsed, records) => ({ collapsed, records });
const below = (returnPeriod, nearSource) =>
  belowCodeWarnings('A', [{ returnPeriod, nearSource }], [{ displacement: 0.1 }, { displacement: 0.2 }]);

itHasEdges([
  ['3 of the 20 motions (15 %)', 1, 2, (collapsed) => shaken(runs(1, 12), runs(collapsed, 8))],
  ['2 of the 19 motions', 20, 19, (records) => shaken(null, runs(2, records))],
  ['2 of the 19 motions', 20, 19, (records) => shaken(runs(2, records), null)],
  ['at 475 years is below', 0.2, 0.19, (target) => below(475, target)],
  ['is below', 474, 475, (years) => below(years, 0.1)],
  ['is below', null, 0, (target) => below(475, target)],
]);

it('says how often collapse comes, where that is more often than a return period', () => {
  const returnPeriods = [100, 2475].map((returnPeriod) => ({
    returnPeriod,
    beyondCollapse: { nearSource: returnPeriod > 333 },
  }));
  const warnings = collapseAlarms({
    name: 'A',
    demandHazard: { collapseRates: { nearSource: 0.003 }, returnPeriods },
  });
  expect([warnings.length, told(() => warnings)]).toEqual([
    1,
    expect.stringMatching(/2475.*once in 330 years/),
  ]);
});

it("takes the code's largest target, which is infinite where the curve ends first", () => {
  expect(
    [[], [0.1], [0.1, null]].map((all) => codeTarget(all.map((displacement) => ({ displacement })))),
  ).toEqual([undefined, 0.1, Infinity]);
  expect(belowCodeWarnings('A', [{ returnPeriod: 475, nearSource: 0.1 }], [])).toEqual([]);
});

it("reads directivity's factor on a logarithmic axis of periods", () =>
  expect(directivityRatio({ periods: [1, 4], classical: [0.5, 0.25], nearSource: [0.6, 0.5] })(2)).toBeWithin(
    (1.2 + 2) / 2,
    1e-12,
  ));

it('compares models of directivity at the shortest and longest periods, and at 3 s', () =>
  expect(leadingPeriods([1, 0.5, 2].map((period) => ({ capacity: { period } })))).toEqual([0.5, 2, 3]));

it('generates 6 pulses a bin and 25 other pairs by default, and at most 100 and 250', () => {
  const usual = { seed: 1, pulsesPerBin: 6, ordinaryPairs: 25 };
  expect([undefined, true, false].map((given) => syntheticSchema.parse(given))).toEqual([
    usual,
    usual,
    false,
  ]);
  for (const [key, most] of [
    ['pulsesPerBin', 100],
    ['ordinaryPairs', 250],
  ])
    expect(
      [0, 1, most, most + 1].map((count) => syntheticSchema.safeParse({ [key]: count }).success),
    ).toEqual([false, true, true, false]);
});
