// Where official curves stop being valid, and stop fitting the site.
import { expect, it } from 'vitest';
import { validate } from '../../../bindings/common/validate.js';
import {
  officialAt,
  officialCurveSchema,
  officialFaultPart,
  officialWarnings,
  outsideCurves,
} from '../../../bindings/hazard/official.js';
import { itHasEdges } from '../../support/ranges.js';

const CURVE = { measure: 1, levels: [0.1, 0.2, 0.4], rates: [0.01, 0.001, 0.0001] };
const curve = (more) => validate(officialCurveSchema, { ...CURVE, ...more });
const forSite = (more, site = { lon: 0, lat: 0, vs30: 400 }) => officialWarnings([curve(more)], site, true);

itHasEdges([
  [/never rise$/, 0.01, 0.011, (second) => curve({ rates: [0.01, second, 0.0001] })],
  [/never rise$/, 0.001, 0.0011, (third) => curve({ rates: [0.01, 0.001, third] })],
  ['never rise', 0.0005, 0.0006, (second) => curve({ faultRates: [0.0005, second, 0] })],
  ['never rise', 0.00005, 0.00006, (third) => curve({ faultRates: [0.0005, 0.00005, third] })],
  ['never pass the total', 0.01, 0.011, (first) => curve({ faultRates: [first, 0, 0] })],
  ['at least 0,', 0, -1e-6, (last) => curve({ faultRates: [0, 0, last] })],
  // 10 km is 0.0899°.
  ['km from the site', 0.089, 0.091, (lat) => forSite({ lon: 0, lat })],
  [
    'km from the site',
    { x: 0, y: 0 },
    { lon: 0, lat: 0 },
    (place) => forSite({ lon: 30, lat: 0 }, { ...place, vs30: 400 }),
  ],
  ['from 1 to 1 s, found 1.00001', 1.0000005, 1.00001, (period) => officialAt([CURVE], period)],
]);

it('states the return periods that a curve covers, to four digits', () => {
  const outside = (years) => outsideCurves([{ ...CURVE, rates: [1 / 123.456, 0.001, 1 / 12345.6] }], years);
  expect([123.456, 12345.6].map(outside)).toEqual([undefined, undefined]);
  expect(outside(123.45)).toMatch(/from 123.5 to 12350 years$/);
});

it("reads the faults' part only where it has two rates", () =>
  expect(
    [0, 0.0005].map((rate) => officialFaultPart([{ ...CURVE, faultRates: [0.005, rate, 0] }], 1)?.x.length),
  ).toEqual([undefined, 2]));

it('takes the levels of PGV and Arias intensity in m/s', () =>
  expect(['pgv', 'arias'].map((measure) => curve({ measure, levels: ['25 cm/s', 1, 2] }).levels[0])).toEqual([
    0.25, 0.25,
  ]));
