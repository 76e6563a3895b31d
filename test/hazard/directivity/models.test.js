// worked-shifts.csv holds values worked from the published equations by a separate program, with sums of 20 000
// steps for the centring integrals. It reaches every tabulated period, taper, limit and mechanism of each model.
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { hazardCurves, scenarioSpectra, siteHazard } from '../../../bindings/index.js';
import { expectNear, flat, points, said, single, wholeFault } from '../worked.js';
import { adjustment, faultFor, SIGMA } from './ruptures.js';

const rupture = (magnitude, rake, dip, ztor, width, length, along, down) => ({
  ...{ magnitude, rake, dip, ztor, width },
  trace: points(0, 0, 0, length),
  hypocentre_along: along,
  hypocentre_down: down,
});
const RUPTURES = {
  ss: rupture(7.2, -160, 70, 1, 16, 80, 10, 11),
  small: rupture(6.2, 180, 90, 3, 9, 20, 13, 2),
  great: rupture(8.2, 0, 90, 0, 15, 600, 20, 9),
  thrust: rupture(7, 90, 35, 2, 24, 36, 12, 17),
  oblique: rupture(7.2, 135, 60, 1, 18, 60, 42, 12),
  normal: rupture(5.3, -50, 65, 4, 7, 9, 3, 0.5),
  edge: rupture(6.8, 30, 80, 0, 14, 40, 5, 8),
  long: rupture(7.9, -35, 50, 0, 20, 300, 10, 12),
  steep: rupture(6.6, 120, 75, 5, 10, 25, 20, 6),
};
const WORKED = Papa.parse(readFileSync(new URL('worked-shifts.csv', import.meta.url), 'utf8'), {
  header: true,
  dynamicTyping: true,
  skipEmptyLines: true,
}).data;

it.each([
  ['bayless-2024-simulations', 1e-4],
  ['bayless-2024-recordings', 1e-4],
  ['bayless-2020', 1e-5],
  ['bayless-somerville-2013', 1e-5],
  ['chiou-spudich-2013', 3e-4],
])('%s has its worked values', (directivityModel, tolerance) => {
  const rows = WORKED.filter(({ model }) => model === directivityModel);
  expect(rows.length).toBeGreaterThan(10);
  for (const { component, rupture: name, x, y, period, shift, explained } of rows) {
    const found = adjustment(RUPTURES[name], [x, y], [period], {
      directivityModel,
      component: component ?? undefined,
    });
    const place = `${name} at ${x}, ${y} and ${period} s`;
    expect(Math.abs(found.shift[0] - shift), place).toBeLessThan(tolerance);
    expect(Math.sqrt(Math.abs(SIGMA ** 2 - found.sigma[0] ** 2)), place).toBeCloseTo(explained, 4);
    expect(found.sa[0], place).toBeWithin(0.2 * Math.exp(found.shift[0] + found.sigma[0]), 1e-8);
  }
});

it("follows a bent rupture in GC2 coordinates, as Bayless' program does", () => {
  const bent = { ...rupture(7.1, 10, 90, 0, 14, 0, 22, 9), trace: points(0, 0, 0, 30, 12, 58, 15, 75) };
  for (const [directivityModel, expected] of [
    ['bayless-2024-simulations', 0.36895],
    ['bayless-2020', 0.30019],
  ])
    expect(Math.abs(adjustment(bent, [0.5, 80], [3], { directivityModel }).shift[0] - expected)).toBeLessThan(
      0.002,
    );
});

it.each([
  ['bayless-2024-simulations', 6],
  ['bayless-2020', 5],
])('%s leaves earthquakes below M %s alone', (directivityModel, least) => {
  const at = (magnitude) => adjustment({ ...RUPTURES.small, magnitude }, [-2, 25], [2], { directivityModel });
  expectNear(at(least - 0.01), { shift: [0], sigma: [SIGMA] });
  expect(at(least).sigma[0]).toBeLessThan(SIGMA - 0.005);
});

describe('RotD100', () => {
  const setting = {
    site: { x: 70, y: 3, vs30: 400 },
    faults: [wholeFault()],
    groundMotionModel: flat(),
    returnPeriods: [2475],
  };
  // Shahi & Baker (2014): the logarithm of the ratio, in thousandths.
  const PERIODS = [
    0.01, 0.02, 0.03, 0.05, 0.075, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.75, 1, 1.5, 2, 3, 4, 5, 7.5, 10,
  ];
  const RATIOS = [
    176, 175, 172, 171, 172, 172, 182, 187, 196, 198, 206, 206, 213, 216, 217, 218, 221, 231, 235, 251, 258,
  ];

  it('has the published ratio at every period', () => {
    const { median } = scenarioSpectra({
      site: setting.site,
      faults: setting.faults,
      groundMotionModel: flat(),
      pulseModel: 'none',
      component: 'rotd100',
      periods: PERIODS,
    }).scenarios[0];
    expectNear(
      median,
      RATIOS.map((ratio) => 0.2 * Math.exp(ratio / 1000)),
    );
  });

  it('multiplies classical, near-source and official Sa alike, but no other measure', () => {
    const officialCurves = [{ measure: 3, levels: [0.1, 2], rates: [0.01, 1e-5] }];
    for (const more of [{}, { officialCurves }]) {
      const [plain, rotated] = ['rotd50', 'rotd100'].map((component) =>
        siteHazard({
          ...setting,
          ...more,
          directivityModel: 'recommended',
          component,
          periods: [3],
          measures: ['pga'],
        }),
      );
      const [{ classical, nearSource, pulseProbability }] = plain.uniformHazard;
      const expected = {
        classical: classical * Math.exp(0.221),
        nearSource: nearSource * Math.exp(0.221),
        pulseProbability,
      };
      expectNear(
        rotated.uniformHazard[0],
        { ...expected, component: 'rotd100', classicalComponent: 'rotd100' },
        1e-3,
      );
      expect(rotated.measures).toEqual(plain.measures);
    }
  });
});

describe('the choice of a model', () => {
  const site = { x: -6, y: 14, vs30: 400 };
  const curves = (changes, fault = faultFor(RUPTURES.ss)) =>
    hazardCurves({
      site,
      faults: [fault],
      groundMotionModel: 'boore-2014',
      periods: [3],
      levels: [0.2],
      ...changes,
    });
  const rate = (...given) => curves(...given).curves[0].nearSource[0];

  it('recommends both 2024 versions for strike-slip, and the 2020 model for the rest', () => {
    const [simulations, recordings] = ['simulations', 'recordings'].map((data) =>
      rate({ directivityModel: `bayless-2024-${data}` }),
    );
    expect(rate({ directivityModel: 'recommended' })).toBeWithin((simulations + recordings) / 2, 1e-9);
    const thrust = faultFor(RUPTURES.thrust);
    expect(rate({ directivityModel: 'recommended' }, thrust)).toBeWithin(
      rate({ directivityModel: 'bayless-2020' }, thrust),
      1e-9,
    );
  });

  it('weights a list, and gives its fractiles', () => {
    const ids = ['bayless-2020', 'chiou-spudich-2013'];
    const [a, b] = ids.map((directivityModel) => rate({ directivityModel }));
    const directivityModel = ids.map((model, i) => ({ model, weight: [0.3, 0.7][i] }));
    const [curve] = curves({ directivityModel, fractiles: [0.25, 0.5, 0.75] }).curves;
    expect(curve.nearSource[0]).toBeWithin(0.3 * a + 0.7 * b, 1e-9);
    expectNear(
      curve.fractiles.map(({ nearSource }) => nearSource[0]),
      [Math.min(a, b), b, Math.max(a, b)],
    );
  });

  it.each([
    [{ component: 'rotd100' }, 'a pulse model, which has a component of its own'],
    [{ component: 'rotd50' }, 'a pulse model, which has a component of its own'],
    [{ component: 'strike-normal', pulseModel: 'none' }, 'found no directivityModel'],
    [{ component: 'strike-parallel', directivityModel: 'recommended' }, 'found recommended'],
    [{ directivityModel: 'bayless-2020', groundMotionModel: flat(0.2, 0.1) }, 'σ is above the 0.11'],
  ])('refuses %j', (changes, message) => expect(() => curves(changes)).toFailWith('invalid-input', message));

  it('says what a model leaves out or assumes', () => {
    const warned = (directivityModel, fault, rest) => said(curves({ directivityModel, ...rest }, fault));
    const [straight, thrust] = [RUPTURES.ss, RUPTURES.thrust].map(faultFor);
    const bent = { ...straight, trace: points(0, 0, 4, 40, 0, 80) };
    expect(warned('recommended', straight)).not.toMatch(/Bayless|depths|component|RotD50|twice/);
    expect(warned('bayless-2024-recordings', thrust)).toMatch(/F: .* is for strike-slip faults/);
    const [{ classical, nearSource }] = curves(
      { directivityModel: 'bayless-2024-recordings' },
      thrust,
    ).curves;
    expectNear(nearSource, classical);
    expect(warned('bayless-2024-recordings', { ...thrust, trace: points(200, 0, 200, 36) })).not.toContain(
      'strike-slip faults',
    );
    expect(warned('recommended', thrust)).toContain('not by distance');
    expect(warned('chiou-spudich-2013', bent)).toContain('straightened');
    expect(warned('chiou-spudich-2013', straight)).not.toContain('straightened');
    expect(warned('recommended', wholeFault())).toContain('without depths');
    expect(warned('recommended', { ...straight, magnitudes: single(8.2) })).toContain(
      'above the limit of 8 of Bayless',
    );
    expect(warned('recommended', straight, { groundMotionModel: 'boore-atkinson-2008' })).toContain(
      'is for RotD50',
    );
    expect(warned('bayless-somerville-2013', straight, { component: 'strike-normal' })).toContain(
      'change of component',
    );
  });
});
