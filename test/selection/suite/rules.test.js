// The rules, factors and choices of a suite, on spectra that are given and not computed.
import { describe, expect, it } from 'vitest';
import { validate } from '../../../bindings/common/validate.js';
import { makeBrief, supplies } from '../../../bindings/selection/suite/brief.js';
import { choosePairs, costBeside, least, suits, vacancy } from '../../../bindings/selection/suite/choose.js';
import { SUITE_CODES } from '../../../bindings/selection/suite/codes.js';
import { checkRules } from '../../../bindings/selection/suite/rules.js';
import { replacement, suiteFactors } from '../../../bindings/selection/suite/scaling.js';
import { suiteSchema } from '../../../bindings/selection/suite/settings.js';
import { close } from '../../support/close.js';
import { itHasEdges, rangeCases } from '../../support/ranges.js';

const settings = (given) => validate(suiteSchema, { code: 'asce-7-22', ...given });
const brief = (more) =>
  makeBrief({
    ...settings(),
    target: { sa: () => 0.5, corners: [] },
    range: [1, 1.01],
    count: 2,
    nearFault: true,
    ...more,
  });
const KEPT = [{ record: 'a', scale: 1 }];

it.each(
  rangeCases(
    settings,
    { firstModePeriods: [1], scenario: { distance: 1, epsilon: 1 }, limits: { scale: [1, 2] } },
    {
      count: '[1, 100]',
      pulseCount: '[0, 100]',
      firstModePeriods: ['{1, 10}', 1],
      'firstModePeriods.0': '[0.05, 10]',
      'scenario.distance': '[0, 1000]',
      'scenario.epsilon': '[-2, 5]',
      'limits.scale.1': '[0.001, 1000]',
      replace: ['{, 1000}', 'a'],
    },
  ),
)('%s has its range', (_, check) => check());

itHasEdges([
  ['no replace or match beside scales', [], ['b'], (replace) => settings({ keep: KEPT, replace })],
  [
    'keep: expected at most the count of 2',
    ['a', 'b'],
    ['a', 'b', 'c'],
    (keep) => settings({ count: 2, keep }),
  ],
]);

// Pairs at least and as a rule, the range over the first-mode period, and the least and the aim when scaled and when matched.
it.each([
  ['asce-7-16', 11, 11, 0.2, 2, 0.9, 1, 1.1, 1.1],
  ['ec8', 3, 7, 0.2, 2, 0.9, 1, 0.9, 1],
  ['tbdy-2018', 11, 11, 0.2, 1.5, 1.3, 1.3, 1, 1],
])('%s has its numbers', (code, ...numbers) => {
  const { leastCount, usualCount, range, scaled, matched } = SUITE_CODES[code];
  expect([leastCount, usualCount, ...range, scaled.least, scaled.aim, matched.least, matched.aim]).toEqual(
    numbers,
  );
});

describe('the rules', () => {
  const pairs = (...earthquakes) =>
    earthquakes.map((earthquake) => ({ candidate: { earthquake }, pulseKept: null }));
  const check = (more, delivered = pairs('A'), ratios = [2, 2]) =>
    checkRules(delivered, [{ ratios, average: 1, peak: 1 }], brief(more));
  const rule = (name, ...given) => check(...given).find((own) => own.name === name);
  const TBDY = { code: 'tbdy-2018' };

  it('pass a mean that is at its limit, and none below', () =>
    expect([0.9, 0.8999].map((lowest) => rule('mean spectrum', {}, pairs('A'), [2, lowest]).passes)).toEqual([
      true,
      false,
    ]));

  it.each([
    [['A', 'A', 'A', 'B'], 1, true, /the most is 3$/],
    [['A', undefined], null, false, /earthquake of 1 pair$/],
  ])('of TBDY count the earthquakes %j', (earthquakes, ratio, passes, words) =>
    expect(rule('pairs of one earthquake', TBDY, pairs(...earthquakes))).toMatchObject({
      ratio,
      passes,
      description: expect.stringMatching(words),
    }),
  );

  it.each([
    [[0.5, 1], 0.5],
    [[2, 2.02], 0.5],
  ])('measure the range against %j at its worse end', (codeRange, ratio) =>
    expect(rule('range of periods', { codeRange }).ratio).toBe(ratio),
  );

  it.each([
    [{}, [true], ['average ratio', 'number of pairs']],
    [{ match: 'each' }, [true], ['number of pairs', 'pulses kept']],
    [{ match: 'each' }, [null], ['number of pairs']],
    [{ code: 'ec8', match: 'each' }, [true], ['peak ground acceleration', 'number of pairs']],
  ])('with %j and the pulses %j are %j', (more, pulses, names) =>
    expect(
      check(
        more,
        pulses.map((pulseKept) => ({ pulseKept })),
      ).map(({ name }) => name),
    ).toEqual(['mean spectrum', ...names]),
  );

  it('take the PGA from a table that starts at 0.03 s or less', () =>
    expect(
      [0.03, 0.031].map(
        (first) => brief({ code: 'ec8', target: { sa: () => 0.5, corners: [], span: [first, 4] } }).peak,
      ),
    ).toEqual([0.5, undefined]));

  it.each([
    ['none', 0.9],
    ['mean', 1],
  ])('are met with a margin of 0.1 %% when matching is %s', (match, floor) =>
    expect(supplies({ ratios: [2], peak: 3 }, brief({ code: 'ec8', match }))).toEqual(
      close([2 / floor / 1.001, 3 / 1.001]),
    ),
  );
});

describe('the choice', () => {
  const candidate = (name, more) => ({
    name,
    pair: [name],
    shape: [1, 1],
    misfit: 0,
    scale: 1,
    verdict: { isPulse: false },
    ...more,
  });
  const pulse = (pulsePeriod) => candidate(pulsePeriod, { verdict: { isPulse: true, pulsePeriod } });
  const BIN = { isPulse: true, from: 2, to: 3 };
  const names = (all) => all.map(({ name }) => name);

  it('takes a bin with its lower end and without its upper, and the first of equals', () => {
    expect([1.99, 2, 2.99, 3].map((period) => suits(BIN, pulse(period)))).toEqual([false, true, true, false]);
    expect(least(['a', 'b'], () => 1)).toBe('a');
  });

  it('widens a bin that is empty by a tenth at a time', () => {
    const { place, free } = vacancy(BIN, [1.6, 1.7, 3.6, 3.7].map(pulse), [], brief());
    expect([place.from, place.to, names(free)]).toEqual(close([2 / 1.21, 3 * 1.21, [1.7, 3.6]]));
  });

  it('takes three pairs of one earthquake, and any number of none', () => {
    const of = (...earthquakes) => earthquakes.map((earthquake) => candidate(earthquake, { earthquake }));
    const others = of('A', 'A', 'A', 'B', 'B', undefined, undefined, undefined);
    expect(names(vacancy({}, of('A', 'B', undefined), others, brief()).free)).toEqual(['B', undefined]);
  });

  it("weighs the unevenness of the mean, and a twentieth of a pair's share of its own misfit", () =>
    // The totals are 2 and 2e, whose logarithms have a variance of 1/4.
    expect(costBeside([candidate('a')], brief())({ shape: [1, 2 * Math.E - 1], misfit: 2 })).toBeWithin(
      0.25 + (0.05 * 4) / 2,
      1e-12,
    ));

  it('seats a pair that the user names in a place of its own kind', () =>
    expect(
      names(
        choosePairs([pulse(1), candidate('a')], [candidate('kept')], brief({ pulseCount: 1 })).map(
          ({ candidate }) => candidate,
        ),
      ),
    ).toEqual([1, 'kept']));

  it.each([
    ['each', [0.25, 2, 4 / 1.03]],
    ['mean', [0.25, 1, 2]],
  ])('holds the seeds within the limits, with room to spare, when matching %s', (match, factors) =>
    expect(
      suiteFactors(
        [0.2, 2, 4].map((scale) => candidate(scale, { scale, shape: [2, 2] })),
        brief({ match }),
      ),
    ).toEqual(close(factors)),
  );

  it("replaces a matched pair by the one that best makes up for the others' shape", () => {
    const [suite, free] = [
      [
        [1, 1],
        [1, 2],
      ],
      [
        [1, 1],
        [2, 1],
        [1, 3],
      ],
    ].map((shapes) => shapes.map((shape) => candidate(shape, { shape })));
    expect(replacement(free, suite, [1, 1], 0, brief({ match: 'each' })).candidate.shape).toEqual([2, 1]);
  });
});
