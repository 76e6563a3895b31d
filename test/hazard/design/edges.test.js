// Where the rules of chapter 21 change, and a site whose MCE_R can be worked by hand.
import { describe, expect, it } from 'vitest';
import { designParameters, governing, mappedFloor } from '../../../bindings/hazard/design/chapter-21.js';
import { riskTargetedMotion, siteSpecificSpectrum } from '../../../bindings/index.js';
import { close } from '../../support/close.js';
import { itHasEdges, rangeCases, told } from '../../support/ranges.js';
import { ownModel, single, steadyPulses, wholeFault } from '../worked.js';

const [OLD, NEW] = ['asce-7-16', 'asce-7-22'];

it.each([
  [365.76, [0.2, 1, 2], null],
  [366, [0.21, 1, 2], null],
  [366, [0.2, 1, 1.9], null],
  // Sa rises with the period here, so the last ordinate in reach governs.
  [366, [0.2, 1, 2, 2.1], { sms: 0.9 * 2.1, sm1: 4 }],
  [300, [0.2, 1, 5, 5.1], { sms: 0.9 * 5, sm1: 25 }],
])('at a Vs30 of %d, the periods %j give %j', (vs30, periods, expected) =>
  expect([designParameters(OLD, vs30, periods, periods)]).toMatchObject(close([expected])),
);

it('takes SM1 from 1 s on', () =>
  expect(designParameters(OLD, 400, [0.2, 0.9, 1, 2], [0.5, 0.5, 0.3, 0.1])).toMatchObject(
    close({ sms: 0.45, sm1: 0.3 }),
  ));

it('calls a tie probabilistic', () =>
  expect(governing(0.5, 0.5, 0.1, 0.5)).toEqual({ sa: 0.5, governs: 'probabilistic' }));

it.each([
  ['D', 0.2, 2.5, false],
  ['D', 0.19, 2.4, true],
  ['E', 0.1, 4.2, true],
  ['E', 0.105, 4, true],
])('floors class %s at S1 = %d with Fv = %d', (ground, s1, fv, isUnconfirmed) => {
  const { floor, warnings } = mappedFloor(OLD, { type: OLD, ground, ss: 1, s1, tl: 8 }, [4]);
  expect([floor, told(() => warnings).includes('unconfirmed')]).toEqual(
    close([[(0.8 * fv * s1) / 4], isUnconfirmed]),
  );
});

describe('a risk-targeted motion', () => {
  const target = (levels, rates) => riskTargetedMotion({ hazard: { levels, rates } });
  /** On this power law the risk is normal in ln Sa with σ = 0.6, about 0.6302406·exp(0.6·1.28155 − 3·0.36) = 0.4617 g. */
  const between = (...deviates) => {
    const levels = deviates.map((z) => 0.4617542 * Math.exp(0.6 * z));
    return target(
      levels,
      levels.map((level) => 1e-4 / level ** 3),
    );
  };

  it.each(
    rangeCases(
      riskTargetedMotion,
      { hazard: { levels: [0.1, 1], rates: [0.1, 1e-4] } },
      { dispersion: '[0.05, 1.5]' },
    ),
  )('%s has its range', (_, check) => check());

  itHasEdges([
    // Φ(−0.88) is 19 % and Φ(−0.8) is 21 %.
    ['and 21 % of the risk', -0.88, -0.8, (z) => between(z, 5)],
    ['of the risk', 0.88, 0.8, (z) => between(-5, 0, z)],
    ['rising levels', 1.001, 1, (level) => target([0.1, 1, level], [0.1, 1e-4, 1e-5])],
    ['at most 0.1, found', 0.1, 0.1000001, (rate) => target([0.05, 0.1, 1], [0.1, rate, 1e-4])],
    ['from 0.1 to 0.000405', 0.000404, 0.000405, (rate) => target([0.1, 0.5, 1], [0.1, rate, 0])],
    ['from 0.000404 to', 0.000405, 0.000404, (rate) => target([0.1, 1], [rate, 1e-6])],
    ['only zeros', 0.1, 0, (rate) => target([0.1, 1], [rate, 0])],
  ]);

  it('states the levels that its curve covers', () =>
    expect(told(() => target([0.3, 0.5, 0.7], [4e-3, 8e-4, 3e-4]))).toContain('covers 0.3 to 0.7 g'));
});

describe('two faults that shake a site alike, with a median of 1 g and σ = 0.6', () => {
  const mce = (share, more) =>
    siteSpecificSpectrum({
      site: { x: 30, y: 5, vs30: 400 },
      faults: [
        wholeFault({ name: 'Main', magnitudes: single(7, 0.01) }),
        wholeFault({ name: 'Rare', magnitudes: single(7.25, 0.01 * share) }),
      ],
      groundMotionModel: ownModel(({ magnitude }) => [1 + 1e-6 * magnitude, 0.6], {
        inputs: [],
        ranges: { period: { label: 'T', min: 0.75, max: 1 } },
      }),
      pulseModel: steadyPulses(0.5, 2),
      directivity: 'none',
      ...more,
    });
  const kinds = ({ warnings }) => warnings.map(({ kind }) => kind);

  it('leave out the one with under a tenth of the contribution of the other', () =>
    expect([0.095, 0.105].map((share) => mce(share).ordinary.earthquakes.at(-1))).toEqual([
      'Main, M 7',
      'Rare, M 7.25',
    ]));

  it('give the 84th percentile, which a pulse doubles', () => {
    const result = mce(1, { code: NEW, directivity: 'pulse-model' });
    const { ordinary, directivity } = result;
    // 2 % in 50 years is 0.0202 of 0.02 a year, which is 2.0496 σ up. The factor for direction at 1 s is 1.25, also
    // for this pulse model, which names no direction.
    expect(
      [ordinary.uniformHazard, ordinary.deterministic, directivity.deterministic].map((sa) => sa.at(-1)),
    ).toEqual(close([4.27546, 2.277649, 4.555297], 1e-3));
    expect(kinds(result)).toEqual(
      expect.arrayContaining(['deterministic-cap', 'listed-sources', 'no-parameters']),
    );
    expect(told(() => result)).toContain('is applied to the result with directivity too');
    expect(told(() => result)).toContain('under a tenth');
    expect(told(() => result)).toContain('only from 0.75 to 1 s');
  });

  it.each([
    [{ code: OLD }, /Supplement|under a tenth|maximum direction/, /no compliance/],
    [{ code: OLD, supplement: true }, /under a tenth/, /Supplement 1/],
    [
      { code: NEW, supplement: true, scenarios: [{ fault: 'Main' }] },
      /Supplement|under a tenth/,
      /no compliance/,
    ],
  ])('with %j name only the unconfirmed rules that they use', (more, absent, present) => {
    const words = told(() => mce(1, more));
    expect(words).not.toMatch(absent);
    expect(words).toMatch(present);
  });

  it('take no mapped spectrum of another code', () =>
    expect(() => mce(1, { mapped: { type: 'ec8-type-1', ag: 0.3, ground: 'B' } })).toFailWith(
      'invalid-input',
      'after ASCE 7',
    ));
});
