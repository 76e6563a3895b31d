import { expect, it } from 'vitest';
import { hazardPeriods } from '../../../bindings/hazard/results/uniform-hazard.js';
import { buildSiteModel } from '../../../bindings/hazard/integrals/site-model.js';
import { settingSchema } from '../../../bindings/hazard/options.js';
import { disaggregate, siteHazard } from '../../../bindings/index.js';
import { expectNear, flat, points, said, wholeFault } from '../worked.js';

const site = { lon: 10, lat: 0, vs30: 400 };
/** The rate falls tenfold from 0.1 to 0.4 g, and then a hundredfold to 1.6 g. */
const CURVE = { measure: 2, levels: [0.05, 0.1, 0.4, 1.6, 3], rates: [1e-2, 1e-2, 1e-3, 1e-5, 0] };
const run = (officialCurves, rest) =>
  siteHazard({ site, officialCurves, pulseModel: 'none', periods: [2], ...rest });

it('is straight in logarithms, level below its start, and keeps its last slope', () => {
  const rates = [1e-2, 10 ** -2.5, 1e-4, 1e-7];
  const result = run([CURVE], {
    levels: [0.01, 0.2, 0.8, 6.4],
    returnPeriods: [99.99, 100, 10 ** 2.5, 1e4, 1e5, 100_001],
  });
  expectNear(result.curves, [
    { classical: rates, nearSource: rates, pulse: [0, 0, 0, 0], official: { range: [0.1, 1.6] } },
  ]);
  expectNear(
    result.uniformHazard,
    [null, 0.1, 0.2, 0.8, 1.6, null].map((level) => ({ classical: level, nearSource: level })),
  );
  expect(() => disaggregate({ site, officialCurves: [CURVE], period: 2, level: 0.2 })).toFailWith(
    'out-of-range',
    'name no sources',
  );
});

it('is interpolated between periods as a spectrum, over the rates that both curves have', () => {
  // A third of the way from 2 to 16 s in ln T. The longer curve is 0.4 g × (years/10⁵)^log10(2), from 1000 to 10⁶ years.
  const longer = { measure: 16, levels: [0.1, 0.8], rates: [1e-3, 1e-6] };
  const curves = [longer, { ...CURVE, measure: 0.5, levels: [1, 2, 3, 4, 5] }, CURVE];
  const { uniformHazard, curves: found } = run(curves, { periods: [4], returnPeriods: [1e4] });
  expect(uniformHazard[0].classical).toBeWithin(Math.cbrt(0.8 * 0.8 * 0.2), 1e-12);
  expectNear(found[0].official.range, [Math.cbrt(0.4 * 0.4 * 0.1), Math.cbrt(1.6 * 1.6 * 0.4)]);
  expect(() => run([CURVE, { ...longer, rates: [1e-5, 1e-6] }], { periods: [4] })).toFailWith(
    'out-of-range',
    'share no rates',
  );
});

it('serves no period outside its own', () => {
  expect(run([CURVE], { periods: [2.0000019] }).curves).toHaveLength(1);
  expect(() => run([CURVE], { periods: [2.0000021] })).toFailWith('out-of-range', 'from 2 to 2 s');
  const two = [CURVE, { ...CURVE, measure: 3 }];
  expect(() => run(two, { periods: [1.23456] })).toFailWith('out-of-range', 'from 2 to 3 s, found 1.23456');
  expect(hazardPeriods(buildSiteModel(settingSchema.parse({ site, officialCurves: two })), [2.2, 7])).toEqual(
    [2, 2.2, 2.5, 3],
  );
  expect(() => run([{ ...CURVE, measure: 'pga' }])).toFailWith(
    'out-of-range',
    'a curve of Sa among them, found none',
  );
  expect(() => run([CURVE], { measures: ['pgv'] })).toFailWith('out-of-range', 'one of PGV, found none');
});

it('of PGA stands in for the sources, which still give PGV', () => {
  const result = run([{ ...CURVE, measure: 'pga' }], {
    faults: [wholeFault({ trace: points(10, 0.1, 10.5, 0.1) })],
    groundMotionModel: flat(),
    periods: [],
    measures: ['pga', 'pgv'],
    returnPeriods: [60, 100],
  });
  expectNear(result.measures, [
    { uniformHazard: [{ classical: null }, { classical: 0.1 }] },
    { uniformHazard: [{}, { classical: 0.2 }] },
  ]);
  expect(said(result)).toContain('official curve of PGA covers return periods from 100 to 100000 years');
  expect(said(result).match(/no official curve of \w+/g)).toEqual(['no official curve of PGV']);
});

it.each([
  [{ measure: 4.02 }, { measure: 4.03 }, 'no official curve between 2 and 4.03 s'],
  // A degree of latitude is 111.195 km.
  [{ lon: 10, lat: 0.0899 }, { lon: 10, lat: 0.09 }, '10 km from the site'],
  [{ vs30: 419.9 }, { vs30: 420.1 }, 'Vs30 of 420.1'],
  [{ vs30: 380.1 }, { vs30: 379.9 }, 'Vs30 of 379.9'],
])('passes with %j and warns with %j', (passes, warns, message) => {
  const [quiet, loud] = [passes, warns].map((changes) => run([CURVE, { ...CURVE, measure: 3, ...changes }]));
  expect(loud.warnings).toHaveLength(quiet.warnings.length + 1);
  expect(said(loud)).toContain(message);
});

it('says which levels all the curves cover', () => {
  const other = { measure: 3, levels: [0.02, 0.9], rates: [0.1, 1e-5] };
  expect(said(run([CURVE, other]))).toContain('all of them from 0.1 to 0.9,');
});

it.each([
  [{ rates: [1e-2, 1e-3] }, 'expected 5 rates, found 2'],
  [{ levels: [0.1, 0.1, 0.4, 1.6, 3] }, 'rising levels'],
  [{ rates: [1e-2, 1e-2, 0, 0, 0] }, 'two different rates'],
  [{ measure: 3 }, 'Sa(3 s) twice'],
])('with %j is refused', (changes, message) => {
  expect(() =>
    run([
      { ...CURVE, measure: 3 },
      { ...CURVE, ...changes },
    ]),
  ).toFailWith('invalid-input', message);
});
