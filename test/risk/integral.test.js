import { describe, expect, it } from 'vitest';
import { annualRisk, nearSourceRisk } from '../../bindings/index.js';
import { cellsBetween, rateToRisk } from '../../bindings/risk/integral.js';
import { ordinaryRisk, riskWithPulses } from '../../bindings/risk/near-source-risk.js';
import { close, messages } from '../support/close.js';
import { normalTail } from '../support/reference.js';

it('turns a rate into Poisson probabilities, and keeps the digits of tiny ones', () => {
  expect(rateToRisk(Math.LN2 / 25, 75)).toEqual(
    close({ annualRate: Math.LN2 / 25, probabilityIn50Years: 0.75, probability: 0.875, years: 75 }),
  );
  expect(rateToRisk(3e-18, 7)).toMatchObject(close({ probabilityIn50Years: 1.5e-16, probability: 2.1e-17 }));
});

it('cuts ln Sa into cells of 0.04 or half the dispersion, and at most 2000', () => {
  const count = (span, dispersion) => cellsBetween(0.3, 0.3 * Math.exp(span), dispersion).edges.length - 1;
  expect([count(1.99, 0.5), count(1.99, 0.04), count(30, 0.01), count(0.01, 0.5)]).toEqual([
    50, 100, 2000, 1,
  ]);
  expect(cellsBetween(2, 2 * 1.01 ** 4, 0.05)).toEqual(
    close({ edges: [2, 2.0402, 2.08120802], middles: [2.02, 2.060602, 2.08120802] }),
  );
});

describe('a tabulated hazard', () => {
  const fragility = { median: 1.5, dispersion: 0.4 };
  const risk = (levels, rates = levels.map((sa) => 1e-3 / sa ** 2)) =>
    annualRisk({ hazard: { levels, rates }, fragility });
  const at = (z) => 1.5 * Math.exp(0.4 * z);

  it('of slope 2 gives λ(median)·exp(2β²), over 50 years by default', () =>
    expect(risk([0.01, 0.7, 40])).toMatchObject(
      close({ annualRate: (1e-3 / 2.25) * Math.exp(0.32), years: 50, warnings: [] }, 4e-4),
    ));

  it('counts all shaking above its last level at the fragility there', () =>
    expect(risk([0.2, 1.5], [0.003, 0.003]).annualRate).toBeWithin(0.0015, 1e-9));

  it('warns where an end holds over 1 % of the risk', () => {
    // Over the risk, the lower end holds Φ(z)·exp(−0.8z − 0.32): 0.97 % at z = −3.07, and 1.05 % at −3.04.
    // The upper end holds Φ(−z)·exp(−0.8z − 0.32): 0.96 % at z = 1.66, and 1.05 % at 1.63.
    expect([risk([at(-3.08), 40]), risk([0.01, at(1.66)])].flatMap(messages)).toEqual([]);
    expect([risk([at(-3.03), 40]), risk([0.01, at(1.63)])].flatMap(messages)).toEqual([
      expect.stringContaining('starts at 0.446 g, where the fragility is 0.1 %'),
      expect.stringContaining('ends at 2.88 g, where the fragility is 95 %'),
    ]);
  });

  it.each([
    [[1, 2], [0.1], 'expected 2 rates, found 1'],
    [[1, 1], [0.2, 0.1], 'levels[1]: expected rising levels'],
    [[1, 2, 3], [0.3, 0.1, 0.2], 'levels[2]: expected rising levels'],
    [[1, 2], [0.1, 0], 'two rates above zero'],
  ])('of %j and %j is refused', (levels, rates, words) =>
    expect(() => risk(levels, rates)).toFailWith('invalid-input', words),
  );
});

describe('with pulses', () => {
  // Each kind of motion has λ = k/Sa², and so a risk of k·exp(2β²)/median².
  const hazard = (byPeriod) => ({
    rates: (part, levels) => levels.map((sa) => (part === 'noPulse' ? 4e-4 : 9e-4) / sa ** 2),
    ratesByPulsePeriod: (levels) => ({
      periods: [0.5, 1, 2, 3, 6],
      rates: levels.map((sa) => Float64Array.from(byPeriod, (k) => k / sa ** 2)),
    }),
  });
  const noPulse = { median: 2, dispersion: 0.5 };
  const pulse = { pulsePeriods: [1, 3], medians: [3, 1], dispersion: 0.3 };

  it('the risk is the sum over kinds of motion', () => {
    const { risk } = riskWithPulses(hazard([9e-5, 18e-5, 12e-5, 4e-5, 0.5e-5]), noPulse, pulse, 30);
    const rates = [1e-5, 2e-5, 3e-5, 4e-5, 0.5e-5].map((rate) => rate * Math.exp(0.18));
    const [withPulse, without] = [1.05e-4 * Math.exp(0.18), 1e-4 * Math.exp(0.5)];
    expect(risk).toMatchObject(
      close(
        {
          annualRate: withPulse + without,
          pulseShare: withPulse / (withPulse + without),
          byPulsePeriod: { rates },
          years: 30,
        },
        4e-4,
      ),
    );
    const mixed = (sa) => {
      const chance = (median, dispersion) => normalTail(Math.log(median / sa) / dispersion);
      return (40 * chance(2, 0.5) + 27 * chance(3, 0.3) + 12 * chance(2, 0.3) + 4.5 * chance(1, 0.3)) / 83.5;
    };
    const { levels, probabilities } = risk.bySa;
    levels.forEach((sa, i) => expect(probabilities[i]).toBeCloseTo(mixed(sa), 6));
    expect(mixed(risk.medianSa)).toBeWithin(0.5, 4e-4);
    expect([levels[0], levels.at(-1)]).toEqual([close(Math.exp(-3.98), 1e-3), close(3 * Math.exp(1.75))]);
  });

  it('the ordinary risk is that of the classical hazard', () =>
    expect(ordinaryRisk(hazard([]), noPulse, 30).annualRate).toBeWithin(2.25e-4 * Math.exp(0.5), 4e-4));

  it("over a tenth of the risk from beyond the records' periods draws a warning", () => {
    const warned = (byPeriod, given = pulse) =>
      messages(riskWithPulses(hazard(byPeriod), noPulse, { ...given, dispersion: 0.5 }, 50));
    // Against 1e-4 without a pulse, 1.1e-5 is 9.9 % and 1.16e-5 is 10.4 %.
    expect(warned([9e-5, 0, 0, 0, 0.1e-5])).toEqual([]);
    expect(warned([0, 9e-4, 0, 9e-4, 0])).toEqual([]);
    expect(warned([9e-5, 0, 0, 0, 0.16e-5])).toEqual([expect.stringMatching(/^10 % .* 1 to 3 s/)]);
    expect(warned([9e-3, 0, 0, 0, 0], { pulsePeriods: [1], medians: [3] })).toEqual([]);
  });

  it('where nothing shakes, the fragility is that without a pulse', () => {
    const still = { ...hazard([0, 0, 0, 0, 0]), rates: (_, levels) => levels.map(() => 0) };
    expect(riskWithPulses(still, noPulse, pulse, 50).risk).toMatchObject({
      annualRate: 0,
      pulseShare: 0,
      medianSa: close(2, 1e-4),
    });
  });

  it('pulse periods must rise, each with a median', () => {
    const faults = [
      {
        name: 'f',
        trace: [
          [0, 0],
          [40, 0],
        ],
        magnitudes: { type: 'characteristic', magnitude: 7, rate: 0.005 },
      },
    ];
    const run = (pulsePeriods, medians) => () =>
      nearSourceRisk({
        site: { x: 45, y: 3, vs30: 400 },
        faults,
        period: 1,
        fragility: noPulse,
        pulseFragility: { pulsePeriods, medians, dispersion: 0.4 },
      });
    expect(run([2, 1], [1, 1])).toFailWith('invalid-input', 'rising pulse periods');
    expect(run([1, 2], [1])).toFailWith('invalid-input', 'rising pulse periods');
    expect(run([2, 2], [1, 1])).not.toThrow();
  });
});
