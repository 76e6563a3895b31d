import { describe, expect, it } from 'vitest';
import { included, judgementKeys, names, unusedJudgements } from '../../bindings/pulse/overrides.js';
import { buildSuite, judge, recordingMotions, usableRecords } from '../../bindings/pulse/suite.js';
import { pulseVelocity, sampled, withVelocity } from '../support/motions.js';

const pulse = (name, amplitude, keys = {}, period = 2) => ({
  ...withVelocity((t) => pulseVelocity(t, { amplitude, period }), 0.05, 400, name),
  ...keys,
});
/** A pulse along a 3-4-5 triangle, 36.87° from the first component. */
const pair = (amplitude, keys = {}) => [
  pulse('a.AT2', 0.8 * amplitude, { station: 'S', azimuth: 10, ...keys }),
  pulse('b.AT2', 0.6 * amplitude, { station: 'S', azimuth: 100 }),
];
const messages = ({ warnings }) => warnings.map(({ message }) => message);

describe('a name in an exclusion or override', () => {
  it.each([
    [
      'north.v2.AT2',
      ['north.v2.AT2', 'north.v2', 'data/set/north.v2', 'C:\\data\\north.v2.AT2'],
      ['north', 'orth.v2'],
    ],
    [
      'abcab',
      ['*', 'a*', '*b', '*a*', 'ab*ab', 'abc*ab', 'a*b*c*a*b', '*ab*ab*', '*abcab', '**b'],
      ['b*', '*a', 'abc*cab', 'a*x*b', 'x*b*b', '*c*c*', '*cab*b', 'a*x*c*', 'ab*ab*ab'],
    ],
    ['set/abc', ['set/abc', 'set/*'], ['other/abc']],
  ])('fits %s whole, with * for anything', (name, fitting, others) => {
    expect([...fitting, ...others].filter((pattern) => names(pattern, { name }))).toEqual(fitting);
  });

  it('leaves out what it fits, and is reported if it fits nothing', () => {
    const records = [{ name: 'a' }, { name: 'b' }];
    const judgements = { exclude: ['a', 'x'], overrides: [{ record: 'b' }, { record: 'y' }] };
    expect([included(records, judgements), included(records, {})]).toEqual([[{ name: 'b' }], records]);
    expect(unusedJudgements(judgements, records).map(({ message }) => message.match(/"(.)"/)[1])).toEqual([
      'x',
      'y',
    ]);
  });
});

it('accepts an override that says something, and nothing contrary', () => {
  const accepted = (keys) => judgementKeys.overrides.safeParse([{ record: 'a', ...keys }]).success;
  const good = [
    { isPulse: false },
    { isPulse: true, pulsePeriod: 0.05 },
    { pulsePeriod: 50 },
    { azimuth: 0 },
  ];
  const bad = [{}, { isPulse: false, pulsePeriod: 2 }, { pulsePeriod: 0.049 }, { pulsePeriod: 50.1 }];
  expect([...good, ...bad].filter(accepted)).toEqual(good);
});

it('drops exclusions, repeats, verticals and zeros, and doubts a peak above 5 g', () => {
  const flat = (name, size, keys) => ({ ...sampled(0.01, 3, () => size, name), ...keys });
  const found = usableRecords(
    [
      flat('out', 1),
      flat('limit', 5),
      flat('again', 5),
      flat('large', -5.01),
      flat('up', 6, { orientation: 'vertical' }),
      flat('zero', 0.99e-12),
      flat('faint', 1e-12, { event: 'Synthetic 1' }),
    ],
    { exclude: ['o*'] },
  );
  expect(found.records.map(({ name }) => name)).toEqual(['limit', 'large', 'faint']);
  expect(messages(found)).toEqual([
    'again has the same samples as limit; it is used once.',
    'o* is excluded by the study and is not used.',
    'large peaks at 5.01 g; check its unit.',
    'up is a vertical component and is not used.',
    'zero holds no motion and is not used.',
    '1 of 3 records is synthetic, not recorded.',
  ]);
  expect(usableRecords([flat('plain', 1)], {}).warnings).toEqual([]);
});

describe('the judgement of a recording', () => {
  it("is the classifier's where no override names it", () => {
    expect(judge(pair(100), [{ record: 'c', isPulse: false }])).toMatchObject({
      verdict: { isPulse: true, synthetic: false, overridden: false, selected: false },
      rotated: true,
      warnings: [],
    });
    expect(judge(pair(5, { event: 'Synthetic' }))).toMatchObject({
      verdict: { synthetic: true },
      rotated: false,
    });
  });

  it('follows the last override that names either component, and says so', () => {
    const found = judge(pair(5), [
      { record: 'a', isPulse: false },
      { record: 'b', pulsePeriod: 3 },
    ]);
    expect(found.verdict).toMatchObject({ isPulse: true, pulsePeriod: 3, overridden: true });
    expect(messages(found)).toEqual([
      'a.AT2 + b.AT2: the study sets a pulse of 3 s; the classifier found no pulse.',
    ]);
  });

  it('turns a pair to a given azimuth even without a pulse, but cannot turn one component', () => {
    const overrides = [{ record: 'a', isPulse: false, azimuth: 100 }];
    const { motions, warnings } = buildSuite(pair(100), { overrides });
    expect(motions).toMatchObject([
      { record: { azimuth: 100 }, verdict: { method: 'baker-2007', angle: 90 } },
    ]);
    expect(motions[0].verdict.pulsePeriod).toBe(judge([pair(100)[1]]).verdict.pulsePeriod);
    expect(warnings[0].message).toMatch(
      /sets no pulse at azimuth 100; the classifier found a pulse of 2\.\d+ s/,
    );
    expect(() => judge([pair(100)[0]], overrides)).toFailWith(
      'invalid-input',
      'a.AT2: an override of the azimuth',
    );
  });

  it('warns of a period at the end of the search only where that period is used', () => {
    const warns = (keys) =>
      judge([pulse('a', 5, {}, 0.16)], keys && [{ record: 'a', ...keys }]).warnings.some(
        ({ code }) => code === 'pulse-period-at-limit',
      );
    expect([undefined, { isPulse: true }, { pulsePeriod: 1 }].map(warns)).toEqual([false, true, false]);
    expect(judge([pulse('a', 5, { orientation: 'vertical' })]).warnings).toHaveLength(1);
  });
});

it('gives one motion for a pulse or a lone component, and two for any other pair', () => {
  const [strong, weak] = [pair(100), pair(5)];
  expect(recordingMotions(strong).motions).toMatchObject([
    { record: { azimuth: expect.closeTo(46.8699, 4) } },
  ]);
  expect(recordingMotions([strong[0]]).motions).toMatchObject([{ record: strong[0] }]);
  expect(recordingMotions(weak).motions).toMatchObject([
    { record: weak[0], verdict: { name: 'a.AT2', azimuth: 10, angle: null } },
    { record: weak[1], verdict: { name: 'b.AT2', azimuth: 100, angle: null } },
  ]);
});
