import { describe, expect, it } from 'vitest';
import {
  asce41C2,
  fema356C3,
  fema440C2,
  largestStrengthRatio,
} from '../../bindings/demand/static/coefficients.js';
import { designSpectrum, staticTarget } from '../../bindings/index.js';
import { describeWithShared, sharedCsv } from '../support/shared.js';
import { checkValues, codes, plastic, sd } from './support.js';

const EC8 = { type: 'ec8-type-1', ground: 'B', ag: 0.35 };
const FRAME = {
  period: 0.35,
  weight: 3e6,
  c0: 1.3,
  cm: 0.9,
  curve: [
    [0.01, 400e3],
    [0.03, 800e3],
    [0.06, 1000e3],
    [0.15, 1100e3],
    [0.25, 1150e3],
  ],
};
const MODE = { masses: [1e5, 1e5, 1e5], modeShape: [0.4, 0.75, 1], c0: undefined };
const flat = (sa) => ({ type: 'table', periods: [0, 10], sa: [sa, sa], cornerPeriod: 0.5 });
const solve = (procedure, pushover, spectrum = EC8, rest) =>
  staticTarget({ procedure, pushover, spectrum, vs30: 400, ...rest });
/** Yields at 0.1 g, stays level to a ductility of 3, then falls at a fifth of its stiffness. */
const falling = (period, changes) =>
  plastic(period, {
    curve: [
      [1, 1],
      [3, 1],
      [8, 0],
    ].map(([u, v]) => [u * sd(0.1, period), v / 10]),
    ...changes,
  });

it.each([
  ['fema-356', FRAME, EC8, { displacement: 0.04932457, strengthRatio: 4.745465, c1: 1.1875, c2: 1 }],
  ['asce-41', FRAME, EC8, { displacement: 0.06108896, strengthRatio: 4.441469, c1: 1.312151, c2: 1.120854 }],
  [
    'n2',
    { ...FRAME, ...MODE, mechanismDisplacement: 0.15 },
    EC8,
    { displacement: 0.1047205, c0: 1.248186, period: 0.6433279, strengthRatio: 1.952417 },
  ],
  [
    'n2',
    { ...FRAME, ...MODE, mechanismDisplacement: 0.15 },
    { ...EC8, ground: 'D' },
    { displacement: 0.1754347, strengthRatio: 2.8261 },
  ],
])('%s gives its check values', (procedure, pushover, spectrum, expected) => {
  const result = solve(procedure, pushover, spectrum);
  for (const [key, value] of Object.entries(expected)) expect(result[key]).toBeWithin(value, 1e-5);
  expect(codes(result)).toEqual(['unconfirmed-model']);
});

it('gives the elastic displacement while the curve is straight', () => {
  for (const procedure of ['fema-356', 'fema-440', 'asce-41', 'n2'])
    expect(solve(procedure, plastic(0.3, { degrading: true, c2: 1.2 }), flat(0.05)).displacement).toBeWithin(
      sd(0.05, 0.3),
      1e-9,
    );
});

it('iterates N2 until the mechanism is at the target, and caps it at three times the elastic one', () => {
  const { displacement } = solve('n2', { ...FRAME, ...MODE });
  expect(solve('n2', { ...FRAME, ...MODE, mechanismDisplacement: displacement }).displacement).toBeWithin(
    displacement,
    1e-6,
  );
  expect(solve('n2', plastic(0.25), flat(0.4)).displacement).toBeWithin(1.75 * sd(0.4, 0.25), 1e-9);
  expect(solve('n2', plastic(0.1), flat(0.4)).c1).toBe(3);
});

describe('the coefficients', () => {
  it.each([
    [{ storeys: 4 }, 1.35, 1],
    [{ storeys: 4, building: 'shear-triangular', system: 'concrete-wall' }, 1.25, 0.8],
    [{ storeys: 2, building: 'shear-uniform', system: 'concrete-wall' }, 1.15, 1],
    [{ storeys: 20, system: 'steel-moment-frame', period: 1.1 }, 1.5, 1],
    [{ ...MODE, modeShape: [-0.8, -1.5, -2], system: 'steel-braced-frame' }, 1.248186, 0.9],
  ])('C0 and Cm follow from %j', (keys, c0, cm) => {
    const result = solve(
      'fema-440',
      { ...FRAME, c0: undefined, cm: undefined, ...keys },
      { ...EC8, ag: 0.1 },
    );
    expect([result.c0, result.cm]).toEqual([expect.closeTo(c0, 6), cm]);
  });

  it('C2 applies to degrading systems, unless the structure states its own', () => {
    const c2 = (procedure, changes, rest) => solve(procedure, plastic(0.3, changes), flat(0.4), rest).c2;
    expect([c2('fema-356'), c2('fema-440'), c2('asce-41', { c2: 1.4 })]).toEqual([1, 1, 1.4]);
    expect(c2('fema-440', { degrading: true })).toBeWithin(1.125, 1e-9);
    expect(c2('fema-356', { degrading: true })).toBeWithin(1.2, 1e-9);
    expect(c2('fema-356', { degrading: true }, { performance: 'collapse-prevention' })).toBeWithin(
      1.35,
      1e-9,
    );
  });

  it('C3 follows a negative slope, up to the cap that θ sets', () => {
    const softening = (changes) =>
      plastic(1, {
        curve: [
          [sd(0.1, 1), 0.1],
          [21 * sd(0.1, 1), 0],
        ],
        ...changes,
      });
    expect(solve('fema-356', softening(), flat(0.4)).c3).toBeWithin(1.259808, 1e-6);
    expect(solve('fema-356', softening({ stabilityCoefficient: 0.12 }), flat(0.4)).c3).toBeWithin(1.1, 1e-9);
    // Straight up to its peak, where ASCE 41 ends the idealisation, and yet not elastic.
    expect(solve('asce-41', softening(), flat(0.4)).strengthRatio).toBeWithin(4, 1e-9);
  });

  it('the limit on dynamic instability bars a weak structure', () => {
    const pushover = falling(0.8, { stabilityCoefficient: 0.03 });
    const [near, far] = [true, false].map((nearField) =>
      solve('asce-41', pushover, flat(0.5), { nearField }),
    );
    expect(near.instability).toEqual({
      slope: expect.closeTo(-0.2, 9),
      strengthRatio: expect.closeTo(4.418168, 5),
      permitted: false,
    });
    expect(far.instability).toMatchObject({ strengthRatio: expect.closeTo(6.562879, 5), permitted: true });
    expect([near, far].map((result) => codes(result).includes('dynamic-instability'))).toEqual([true, false]);
    const cut = { ...pushover, curve: [...pushover.curve.slice(0, 2), [4.5 * sd(0.1, 0.8), 0.07]] };
    expect(solve('asce-41', cut, flat(0.35)).instability.strengthRatio).toBeWithin(4.418168, 1e-6);
  });
});

describe("Esfahanian's procedure", () => {
  const under = (scenario, sa = 0.4, period = 0.8) =>
    solve('esfahanian-2015', plastic(period), flat(sa), { scenario });

  it.each([
    [{ magnitude: 6.5 }, 2.148994],
    [{ magnitude: 6.5, mechanism: 'strike-slip' }, 2.871975],
    [{ magnitude: 6.5, mechanism: 'dip-slip' }, 1.916499],
    [{ magnitude: 6.5, mechanism: 'oblique' }, 2.148994],
    [{ magnitude: 6.5, mechanism: 'oblique', periodRelation: 'esfahanian-oblique-refit' }, 1.681187],
  ])('takes Tp from %j', (scenario, expected) =>
    expect(under(scenario).pulsePeriod).toBeWithin(expected, 1e-6),
  );

  it('multiplies C1 by C_N', () => {
    const { displacement, cN } = under({ pulsePeriod: 2 }, 0.4, 0.6);
    expect(cN).toBeWithin(1.847437, 1e-6);
    expect(displacement).toBeWithin(1.847437 * (1 + 3 / 90 / 0.36) * sd(0.4, 0.6), 1e-6);
  });

  it('flags a magnitude outside its line, and refuses R above 6, a relation for Tv, or no scenario', () => {
    expect(
      under({ magnitude: 7.8, mechanism: 'strike-slip' })
        .warnings.map(({ message }) => message)
        .join(),
    ).toMatch(/Magnitude 7.8/);
    expect(() => under({ magnitude: 6 }, 0.7)).toFailWith('out-of-range', 'limit of 6');
    expect(() => under({ magnitude: 6, periodRelation: 'somerville-1999' })).toFailWith(
      'invalid-input',
      'periodRelation',
    );
    expect(() => under(undefined)).toFailWith('invalid-input', 'scenario');
  });
});

it('reads a tabulated spectrum between its points, and not beyond them', () => {
  const spectrum = { type: 'table', periods: [0, 0.1, 0.5, 2], sa: [0.4, 1, 1, 0.25] };
  const { sa, cornerPeriod, warnings } = designSpectrum({ spectrum, periods: [0.05, 1] });
  expect([...sa, cornerPeriod]).toEqual([0.7, 0.5, 0.5].map((value) => expect.closeTo(value, 12)));
  expect(warnings).toEqual([]);
  // With no plateau, FEMA 356's rule: 0.9 × 0.5 s × 0.9 g over Sa(0.2 s) = 0.975 g.
  const sloping = designSpectrum({ spectrum: { ...spectrum, sa: [0.4, 1, 0.9, 0.2] }, periods: [1] });
  expect(sloping.cornerPeriod).toBeWithin(0.415385, 1e-5);
  expect(sloping.warnings).toMatchObject([{ code: 'assumed-input' }]);
  expect(() => solve('n2', plastic(3), spectrum)).toFailWith('out-of-range', 'from 0 to 2 s');
  expect(codes(designSpectrum({ spectrum: EC8, periods: [5] }))).toEqual(['outside-model-range']);
});

it('refuses a target beyond the curve, a mode shape upside down, and a curve that is still a file', () => {
  expect(() => solve('n2', falling(0.8), flat(2))).toFailWith('out-of-range', 'beyond the end');
  expect(() => solve('n2', { ...FRAME, ...MODE, modeShape: [1, 0.75, 0.4] })).toFailWith(
    'invalid-input',
    'modeShape',
  );
  expect(() => solve('n2', { ...FRAME, c0: undefined })).toFailWith('invalid-input', 'c0');
  expect(() => solve('n2', { ...FRAME, curve: 'push.csv' })).toFailWith('invalid-input', 'readPushover');
  expect(codes(solve('n2', { ...FRAME, ...MODE, masses: [100, 100, 100] }))).toContain(
    'inconsistent-structure',
  );
});

describeWithShared('the check values', () => {
  it('of the EC8 spectra', () => {
    for (const { type, ground, ag_g: ag, damping_percent: percent, T, Se_g: expected } of checkValues(
      'ec8_spectrum',
    ).cases) {
      const spectrum = { type: `ec8-type-${type}`, ground, ag, damping: percent / 100 };
      expect(designSpectrum({ spectrum, periods: [T] }).sa[0]).toBeWithin(expected, 1e-6);
    }
    for (const { type, ground, S, TB, TC, TD } of sharedCsv('reference/demand/ec8-spectra.csv')) {
      const { sa } = designSpectrum({
        spectrum: { type: `ec8-type-${type}`, ground, ag: 1 },
        periods: [TB / 2, 1, 3],
      });
      expect(sa).toEqual(
        [1.75 * S, 2.5 * S * TC, (2.5 * S * TC * TD) / 9].map((value) => expect.closeTo(value, 12)),
      );
    }
  });

  it('of C2, C3 and the largest strength ratio', () => {
    for (const { R, Te, alpha, ...expected } of checkValues('code_coefficients').cases) {
      expect(fema440C2(R, Te)).toBeWithin(expected.C2_fema440, 1e-6);
      expect(asce41C2(R, Te)).toBeWithin(expected.C2_asce41, 1e-6);
      expect(fema356C3(R, Te, alpha)).toBeWithin(expected.C3_fema356_uncapped, 1e-6);
    }
    for (const item of checkValues('mu_max').cases)
      expect(
        largestStrengthRatio(
          item.delta_d_over_delta_y,
          item.Te,
          item.alpha_2,
          item.alpha_P_delta,
          item.lam === 0.8,
        ),
      ).toBeWithin(item.mu_max, 1e-6);
  });
});
