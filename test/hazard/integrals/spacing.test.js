// How finely a hazard is integrated, and how much of it is kept.
import { describe, expect, it } from 'vitest';
import { faultCoarseness } from '../../../bindings/hazard/integrals/grading.js';
import { poolGroups } from '../../../bindings/hazard/integrals/pools.js';
import { recentPools } from '../../../bindings/hazard/integrals/recent-pools.js';
import { buildSiteModel } from '../../../bindings/hazard/integrals/site-model.js';
import {
  gridSpan,
  hazardSpacing,
  shareSpacing,
  termLikeness,
} from '../../../bindings/hazard/integrals/spacing.js';
import { settingSchema } from '../../../bindings/hazard/options.js';
import { gradeFaults } from '../../../bindings/hazard/sources/coarseness.js';
import { termsFromRows } from '../../../bindings/kernel/hazard-terms.js';
import { close } from '../../support/close.js';
import { flat, ORIGIN, wholeFault } from '../worked.js';

const site = ({ most = 5, ...more }) => ({ scatter: { most }, refinement: 2, ...more });

it.each([
  [{}, [0.02, 100, 0, 1]],
  [{ most: 4.9 }, [0.005, 100, 0, 1]],
  [{ medianOnly: true }, [0.0005, 100, 0, 1]],
  [{ isCrowded: true }, [0.04, 100, 0.1, 3]],
  [{ isCrowded: true, refinement: 1 }, [0.08, 50, 0.2, 3]],
  [{ isCrowded: true, most: 4.9 }, [0.005, 100, 0.1, 3]],
  [{ isCrowded: true, medianOnly: true }, [0.0005, 16, 0.1, 1]],
])('merges terms less under a cut or a refinement, and more in a crowd: %j', (changes, expected) => {
  const [width, cellsPerOctave, periodWidth, weakFactor] = expected;
  expect(termLikeness(site(changes))).toEqual(close({ width, cellsPerOctave, periodWidth, weakFactor }));
});

it.each([
  [{}, true, 0.6, 0.125, 0.125],
  [{}, true, 0.4, 0.1, 0.1],
  [{}, false, 0.6, 0.05, 0.05],
  [{ most: 4.9 }, true, 0.6, 0.05, 0.05],
  [{ isCrowded: true }, true, 0.6, 0.125, 0.125],
  [{ isCrowded: true }, false, 0.6, 0.05, 0.1],
  [{ isCrowded: true, most: 4.9 }, false, 0.6, 0.05, 0.05],
  [{ isCrowded: true, refinement: 1 }, false, 0.3, 0.1, 0.15],
])(
  'spaces pulse periods at %j, smooth %s and σ %d by %d, and for shares by %d',
  (changes, smooth, sigma, ...both) => {
    const pulse = { period: { sigma }, amplification: { smooth } };
    expect([hazardSpacing, shareSpacing].map((spacing) => spacing(site(changes), pulse))).toEqual(
      close(both),
    );
  },
);

it('spans 6 σ of the pulse period, and nothing without a rate', () => {
  const span = (rate) => gridSpan([termsFromRows(Float64Array.of(rate, 0, 1, 1.1, 0.5))], 0.25);
  expect([span(1), span(0)].flat()).toEqual([-7, 16, 0, -1]);
});

describe('the grading of a site', () => {
  const sketches = Array.from({ length: 200 }, (_, i) => ({
    distance: 5,
    length: 0,
    magnitudes: [{ value: 7, weight: 0.01 * 0.95 ** i }],
  }));
  const grades = (count, setting, isRough = false) => {
    const faults = sketches.slice(0, count).map((own) => ({ sketch: () => own }));
    const graded = faultCoarseness(faults, [{ model: { inputs: ['rjb'] } }], setting, isRough);
    return [...graded.values()].map((coarseness) => coarseness(7));
  };

  it.each([
    [0.0015, {}, false],
    [0.2, { refinement: 2, truncation: 1 }, true],
  ])('allows an error of %d with %j, if rough is %s', (allowed, setting, isRough) =>
    expect(grades(200, setting, isRough)).toEqual(gradeFaults(sketches, allowed).map((grade) => grade(7))),
  );

  it('begins at 20 faults of one input, and is not made of a refined hazard', () =>
    expect(
      [grades(19, {}), grades(20, {}), grades(20, { refinement: 1.1 })].map(({ length }) => length),
    ).toEqual([0, 20, 0]));
});

it('keeps 32 groups apart, unless they are crowded', () => {
  const model = buildSiteModel(
    settingSchema.parse({ site: ORIGIN, faults: [wholeFault()], groundMotionModel: flat() }),
  );
  const [group] = model.groups;
  const count = (groups, isCrowded) =>
    poolGroups({ ...model, isCrowded }, Array(groups).fill(group), 1, (own) => own.predictor(1)).length;
  expect([count(32, false), count(33, false), count(2, true)]).toEqual([32, 1, 1]);
});

it.each([
  [200_000, 'abc'],
  [200_001, 'abaca'],
  [500_000, 'abaca'],
])('keeps the periods of 400 000 terms, and always the last: with %d each it builds %s', (end, expected) => {
  const model = { groups: [] };
  let built = '';
  for (const key of 'aabaca')
    recentPools(model, key, () => ((built += key), [{ members: [{ end: 1 }, { end }] }, { members: [] }]));
  expect(built).toBe(expected);
});
