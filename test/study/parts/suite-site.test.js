// What a suite takes from its study: the periods, the nearness of faults, the share of pulses and the target.
import { describe, expect, it } from 'vitest';
import { settingSchema } from '../../../bindings/hazard/options.js';
import { readStudy } from '../../../bindings/index.js';
import { isNearFault, pulseDemand, suitePeriods } from '../../../bindings/study/suite/site.js';
import { suiteTarget } from '../../../bindings/study/suite/target.js';
import { flat, single, steadyPulses, wholeFault } from '../../hazard/worked.js';
import { close } from '../../support/close.js';
import { told } from '../../support/ranges.js';

const study = (keys) => readStudy({ data: JSON.stringify({ version: 1, ...keys }) });
const beside = (magnitude, y) =>
  study({ site: { x: 30, y, vs30: 400 }, faults: [wholeFault({ magnitudes: single(magnitude) })] });
const kinds = ({ warnings }) => warnings.map(({ kind }) => kind);

describe('the periods', () => {
  const periods = (settings, structures = []) => suitePeriods(study({ structures }), settings);

  it.each([
    ['asce-7-22', [0.1, 4], ['mass-unchecked']],
    ['ec8', [0.1, 4], []],
    ['tbdy-2018', [0.1, 3], []],
  ])('under %s are %j for first modes of 0.5 and 2 s', (code, range, warned) => {
    const found = periods({ code, firstModePeriods: [2, 0.5] });
    expect([found.range, found.period, kinds(found)]).toEqual([range, 2, warned]);
  });

  it.each([
    [[0.2, 3], 1.5],
    [[2, 3], 2],
  ])('%j alone stand for a first mode of %d s', (range, period) =>
    expect(periods({ code: 'ec8', periods: range }).period).toBe(period),
  );

  // A tower of 1 s on a podium a thousand times as stiff. The first mode moves the tower alone, so it has 1/(1 + share) of
  // the mass, and the second has a period of √(share/1001) s.
  it.each([
    [0.105, 0.2],
    [0.12, 0.01095],
  ])(
    'reach the mode that completes nine tenths of the mass, with a podium of %d of the tower',
    (share, least) => {
      const stiffness = 1e5 * (2 * Math.PI) ** 2;
      const storeys = [
        { height: 3, mass: share * 1e5, stiffness: 1000 * stiffness },
        { height: 3, mass: 1e5, stiffness },
      ];
      const found = periods({ code: 'asce-7-16' }, [{ name: 'A', frame: { type: 'shear', storeys } }]);
      expect([found.range[0], kinds(found)]).toEqual(close([least, []], 0.002));
    },
  );
});

it.each([
  [7, 15, true],
  [7, 15.1, false],
  [6.9, 15, false],
  [6, 10, true],
  [6, 10.1, false],
  [5.9, 10, false],
])('M %d at %d km is near: %s', (magnitude, distance, near) =>
  expect(isNearFault(beside(magnitude, distance))).toBe(near),
);

it('takes a site without faults to be near one, and knows no share of pulses for it', () => {
  const bare = study({ site: { x: 0, y: 0, vs30: 400 } });
  expect([isNearFault(bare), pulseDemand(bare, { code: 'ec8' }, 1, 0.5).probability]).toEqual([true, null]);
});

it.each([
  ['ec8', '0.65'],
  ['asce-7-16', '0.5'],
])('under %s reads the hazard of a target of 0.65 g at %s g', (code, sa) => {
  // The factor for the maximum direction is 1.3 at 1 s.
  const site = beside(7, 5);
  site.hazard.pulseModel = settingSchema.shape.pulseModel.parse(steadyPulses(0.3));
  site.hazard.groundMotionModel = settingSchema.shape.groundMotionModel.parse(flat());
  expect(pulseDemand(site, { code }, 1, 0.65)).toMatchObject({
    basis: `the site's hazard, given Sa = ${sa} g at 1 s`,
    probability: expect.closeTo(0.3, 3),
  });
});

describe('the target', () => {
  const target = (code, spectrum, keys) => suiteTarget(study(keys), { code, spectrum });

  it.each([
    ['asce-7-22', { type: 'asce-7-two-period', sds: 1, sd1: 0.4, tl: 8 }, 0.6, /is MCE_R, 1.5 times/],
    [
      'asce-7-16',
      { type: 'asce-7-16', ss: 1.5, s1: 0.6, ground: 'B-estimated', tl: 8 },
      0.6,
      /is MCE_R, 1.5 times/,
    ],
    [
      'asce-7-22',
      { type: 'asce-7-22', periods: [0.2, 1, 2], mce: [1, 0.6, 0.3] },
      0.6,
      /is MCE_R, 1.5 times/,
    ],
    ['asce-7-22', { type: 'table', periods: [0.2, 1, 2], sa: [1, 0.6, 0.3] }, 0.6, /used as it is given/],
    ['ec8', { type: 'asce-7-two-period', sds: 1, sd1: 0.4, tl: 8 }, 0.4, /^$/],
  ])('under %s for %j is %d g at 1 s', (code, spectrum, sa, words) => {
    const found = target(code, spectrum);
    expect(found.target.sa(1)).toBeWithin(sa, 1e-9);
    expect(told(() => found)).toMatch(words);
  });

  it.each([
    ['7-16', 'C', 1.3],
    ['7-22', 'CD', 1.25],
  ])("is by default the site's own MCE_R after ASCE %s", (edition, ground, factor) => {
    // A power law of slope 3 through 1e-4 a year at 1 g has the risk-targeted motion 0.6302406 g.
    const officialCurves = [0.75, 1].map((measure) => ({ measure, levels: [0.01, 10], rates: [100, 1e-7] }));
    const code = `asce-${edition}`;
    const found = target(code, undefined, {
      site: { x: 0, y: 0, vs30: 400 },
      hazard: { officialCurves },
      suite: { code },
    }).target;
    expect(found.sa(1)).toBeWithin(factor * 0.6302406, 1e-4);
    expect(found.description).toContain(
      `after ASCE ${edition} chapter 21 (site class ${ground}, without directivity)`,
    );
  });
});
