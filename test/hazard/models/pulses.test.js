import { describe, expect, it } from 'vitest';
import { PULSE_MODELS } from '../../../bindings/hazard/models/index.js';
import { PERIOD_RELATIONS, scenarioSpectra } from '../../../bindings/index.js';
import { expectNear, flat, said, single, wholeFault } from '../worked.js';

const scenario = (pulseModel, fault, [x, y], rest) =>
  scenarioSpectra({
    site: { x, y, vs30: 400 },
    faults: [wholeFault(fault)],
    groundMotionModel: flat(),
    pulseModel,
    periods: [1],
    ...rest,
  });
const chance = (...given) => scenario(...given).scenarios[0].pulseProbability;
const IERVOLINO = 'iervolino-cornell-2008';
/** 26 km down dip. The site at y > 0 is on its footwall. */
const THRUST = { dip: 30, rake: 90, upperDepth: 2, lowerDepth: 15 };

describe('the probability of a pulse', () => {
  // Each published logistic, averaged over hypocentres by adaptive quadrature (QUADPACK).
  // Strike-slip: R = √74, θ = atan(7/(5 + s)), s from 0 to 60.
  // Dip-slip: the site is 6.196 km up dip of the top edge and 1.268 km off the plane, d from 0 to 26.
  it.each([
    [IERVOLINO, 'recommended', 0.44210035, 0.43870821],
    [IERVOLINO, 'paper', 0.24822775, 0.34588842],
    ['shahi-baker-2011', 'recommended', 0.35563696, 0.28403035],
    ['shahi-baker-2014', 'recommended', 0.39168997, 0.46403708],
    ['shahi-baker-2014-directivity', 'recommended', 0.40747245, 0.49952535],
  ])('follows %s under %s', (model, conventions, strikeSlip, dipSlip) => {
    // The root of the length has no derivative at zero, which costs the quadrature digits.
    const tolerance = model.includes('2014') ? 5e-4 : 2e-5;
    expect(chance(model, {}, [-5, 7], { conventions })).toBeWithin(strikeSlip, tolerance);
    expect(chance(model, {}, [65, -7], { conventions })).toBeWithin(strikeSlip, tolerance);
    expect(chance(model, THRUST, [20, 6], { conventions })).toBeWithin(dipSlip, tolerance);
  });

  it('has the published coefficients of Shahi & Baker (2014), to the digits that quadrature hides', () => {
    const both = (id) =>
      ['strikeSlip', 'dipSlip'].map((key) => {
        const { constant, distance, rootLength, angle } = PULSE_MODELS[id].occurrence[key];
        return [-constant, -distance, rootLength, -angle];
      });
    expect([...both('shahi-baker-2014'), ...both('shahi-baker-2014-directivity')]).toEqual([
      [0.457, 0.126, 0.244, 0.013],
      [0.304, 0.072, 0.208, 0.021],
      [0.7897, 0.1378, 0.3533, 0.02],
      [1.483, 0.124, 0.688, 0.022],
    ]);
  });

  // 0.67 − 0.0041 (77.5 − α) and 0.53 − 0.0041 (70.2 − α), up to 0.67 and 0.53.
  it.each([
    [30, 0.47525, 0.36518],
    [70, 0.63925, 0.52918],
    [77, 0.66795, 0.53],
    [78, 0.67, 0.53],
  ])('of Shahi & Baker (2011) is less at %s° from strike', (orientation, strikeSlip, dipSlip) => {
    const model = { occurrence: 'shahi-baker-2011', orientation };
    expect(chance(model, {}, [-5, 7])).toBeWithin((0.35563696 / 0.67) * strikeSlip, 2e-5);
    expect(chance(model, THRUST, [20, 6])).toBeWithin((0.28403035 / 0.53) * dipSlip, 2e-5);
  });

  it('of Iervolino & Cornell ends at 30 km', () => {
    for (const fault of [{}, { ...THRUST, upperDepth: 0 }]) {
      expect(chance(IERVOLINO, fault, [20, 30])).toBeGreaterThan(0.001);
      expect(chance(IERVOLINO, fault, [20, 30.01])).toBe(0);
    }
    expect(PULSE_MODELS[IERVOLINO].occurrence.ranges).toMatchObject({
      distance: { min: 0, max: 30 },
      length: { min: 0, max: 40 },
      width: { min: 0, max: 20 },
    });
  });

  it('warns where Iervolino & Cornell had no dip-slip records', () => {
    const warned = (lowerDepth, y, rest, rake = 90) =>
      said(scenario(IERVOLINO, { rake, lowerDepth }, [20, y], rest));
    expect(warned(20, 5)).not.toMatch(/closer than|along dip/);
    expect(warned(20, 4.99)).toContain('closer than the limit of 5 km');
    expect(warned(20.1, 5)).toMatch(/more than 20 km ruptures along dip.* held at its value/);
    expect(warned(20.1, 5, { conventions: 'paper' })).toMatch(/more than 20 km ruptures along dip.* is zero/);
    expect(warned(20.1, 31)).not.toContain('along dip');
    expect(warned(45, 1, {}, 0)).not.toMatch(/closer than|along dip/);
  });
});

describe('the amplification of Shahi & Baker (2011)', () => {
  const { adjust, withoutPulse } = PULSE_MODELS['shahi-baker-2011'].amplification;

  // Worked from the published forms, on and beside the branch points T/Tp = 0.21 and 0.88.
  it.each([
    [-2.4, 0.0580001189, 0.8984103798],
    [Math.log(0.21), 0.0598940773, 0.8000000806],
    [-1.53, 0.0604821013, 0.7900453551],
    [-0.6, 0.6220034035, 0.8316704726],
    [Math.log(0.88), 1.1889975571, 0.8716394334],
    [-0.12, 1.1789044726, 0.872330674],
    [0.7, 0.473245785, 0.9383616938],
  ])('at ln(T/Tp) = %s', (u, shift, sigmaFactor) => expectNear(adjust(u), { shift, sigmaFactor }, 1e-8));

  // −0.0905 ln min(T, 2) or −0.029 ln T, times clamp((M − 6)/0.5) and (10 − Rjb)₊.
  it.each([
    [1.05, 7, 0, 3, -0.030908569],
    [1.5, 6.2, 180, 3, -0.1027448584],
    [4, 7, 0, 9.5, -0.0313649099],
    [4, 6.2, 90, 3, -0.1125671021],
    [4, 7, -90, 3, -0.2814177553],
    [0.95, 7, 0, 3, 0],
    [4, 5.9, 90, 3, 0],
    [4, 7, 90, 10.05, 0],
  ])(
    'lowers motions without a pulse at %s s, M %s, rake %s and %s km',
    (period, magnitude, rake, rjb, shift) => {
      expect(withoutPulse(period, { magnitude, rake, rjb })).toBeCloseTo(shift, 9);
    },
  );
});

it("has Baker's amplification exp(−ln²(T/Tp))", () => {
  expectNear(PULSE_MODELS[IERVOLINO].amplification.adjust(-0.7), { shift: 0.6126263942, sigmaFactor: 1 });
});

// a + 6.5 b of each published line, in its own base.
it.each([
  ['chioccarelli-iervolino-2010', 'Tp', Math.exp(0.765), 0.59],
  ['shahi-baker-2011', 'Tp', Math.exp(0.705), 0.56],
  ['shahi-baker-2013', 'Tp', Math.exp(0.7805), 0.61],
  ['shahi-baker-2014', 'Tp', Math.exp(0.79), 0.61],
  ['esfahanian-strike-slip', 'Tp', Math.exp(1.055), null, { min: 5, max: 7.5 }],
  ['esfahanian-dip-slip', 'Tp', Math.exp(0.6505), null, { min: 5.2, max: 7.4 }],
  ['esfahanian-oblique-refit', 'Tp', Math.exp(0.5195), 0.494, { min: 6, max: 7.6 }],
  ['somerville-1999', 'Tv', 10 ** 0.25, null],
  ['rodriguez-marek-2000-tv', 'Tv', Math.exp(0.495), 0.51],
  ['rodriguez-marek-2000-tpv', 'Tpv', Math.exp(0.255), 0.61],
  ['alavi-krawinkler-2001', 'Tpv', 10 ** 0.255, null],
])('%s gives its %s at M 6.5', (id, predicts, period, sigma, magnitude) => {
  const relation = PERIOD_RELATIONS[id];
  expect(Math.exp(relation.intercept + 6.5 * relation.slope)).toBeWithin(period, 1e-12);
  expect(relation).toMatchObject({ predicts, sigma, ranges: magnitude ? { magnitude } : {} });
});

it('warns of a magnitude outside the range of the pulse period', () => {
  const warned = (magnitude) =>
    said(
      scenario(
        { occurrence: IERVOLINO, period: 'esfahanian-oblique-refit' },
        { magnitudes: single(magnitude) },
        [5, 5],
      ),
    );
  expect(warned(5.9)).toContain('5.9 is below the limit of 6 of Esfahanian');
  expect(warned(6)).not.toContain('the limit of');
});
