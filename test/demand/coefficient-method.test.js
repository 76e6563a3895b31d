import { describe, expect, it } from 'vitest';
import {
  coefficientMethod,
  disaggregate,
  targetDisplacement,
  uniformHazardSpectrum,
} from '../../bindings/index.js';
import { describeWithShared, sharedJson } from '../support/shared.js';
import { FOUR_STOREY, paperSetting, SCENARIOS } from '../support/studies.js';
import { codes, plastic, sd } from './support.js';

const underPulse = (r, x, conventions) =>
  coefficientMethod({
    pushover: plastic(1),
    sa: r / 10,
    vs30: 400,
    pulsePeriods: { periods: [1 / x], probabilities: [1] },
    conventions,
  });

describe('displacement ratios', () => {
  it.each([
    [2, 0.1, 2.510047],
    [4, 0.4, 1.838181],
    [8, 1, 0.6772734],
    [0.8, 0.4, 1],
    [1.5, 0.4, 1.111506],
    [2.5, 0.4, 1.399162],
    [4.25, 1, 0.7671032],
    [4, 0.05, 7.344911],
    [4, 3, 1.000646],
    [10, 0.4, 2.214295],
  ])('give the check value of C_R at R = %s, T/Tp = %s', (r, x, expected) => {
    const result = underPulse(r, x);
    expect(result.displacementRatio).toBeWithin(expected, 1e-6);
    expect(codes(result)).toEqual(r > 8 || x < 0.1 ? ['held-at-limit'] : []);
  });

  it('extrapolate long pulses under the conventions of the paper, or that one choice', () => {
    const expected = 1 + (0.0211 * 3) / 0.05 ** 2 + (0.193 / 0.05) * Math.exp(-32.697 * Math.log(0.63) ** 2);
    for (const conventions of ['paper', { longPulses: 'extrapolate' }]) {
      const result = underPulse(4, 0.05, conventions);
      expect(result.displacementRatio).toBeWithin(expected, 1e-6);
      expect([codes(result), result.outsideRange.longPulses]).toEqual([['outside-model-range'], 1]);
    }
  });

  it.each([
    [0.1, 400, 1 + 3 / 90 / 0.04],
    [0.5, 761, 1 + 12 / 130],
    [0.5, 760, 1 + 12 / 90],
    [0.5, 360, 1 + 12 / 60],
    [1.0000005, 400, 1 + 3 / 90],
    [1.01, 400, 1],
  ])('give C1 at T = %s s, Vs30 = %s', (period, vs30, expected) =>
    expect(coefficientMethod({ pushover: plastic(period), sa: 0.4, vs30 }).displacementRatio).toBeWithin(
      expected,
      1e-6,
    ),
  );
});

describe('the coefficient method', () => {
  it('applies Cm, C2 and C3, but not while elastic', () => {
    const pushover = plastic(0.5, { cm: 0.9, c2: 1.1, c3: 1.2 });
    expect(coefficientMethod({ pushover, sa: 0.4, vs30: 400 }).displacement).toBeWithin(
      (1 + 2.6 / 22.5) * 1.32 * sd(0.4, 0.5),
      1e-6,
    );
    expect(coefficientMethod({ pushover, sa: 0.05, vs30: 400 }).displacement).toBeWithin(
      sd(0.05, 0.5),
      1e-12,
    );
  });

  it('throws beyond the curve, and warns of wrong units, softening and a step in the demand', () => {
    expect(() => coefficientMethod({ pushover: FOUR_STOREY, sa: 9, vs30: 400 })).toFailWith(
      'out-of-range',
      'beyond the end',
    );
    expect(
      codes(coefficientMethod({ pushover: { ...FOUR_STOREY, weight: 1000 }, sa: 0.3, vs30: 400 })),
    ).toEqual(['inconsistent-structure']);
    const softening = plastic(1, {
      curve: [
        [sd(0.1, 1), 0.1],
        [1, 0],
      ],
    });
    expect(codes(coefficientMethod({ pushover: softening, sa: 0.3, vs30: 400 }))).toEqual([
      'softening-structure',
    ]);
    const sa = (period) => (period < 0.55 ? 0.9 : 0.1);
    expect(codes(coefficientMethod({ pushover: CURVED, sa, vs30: 400 }))).toEqual(['not-converged']);
  });
});

// V = Vu·(1 − e^(−d/d0)), whose area and inverse are closed forms.
const [VU, C0, T] = [0.25, 1.3, 0.5];
const D0 = C0 * sd(VU, T);
const shearAt = (d) => VU * (1 - Math.exp(-d / D0));
const CURVED = {
  period: T,
  weight: 1,
  c0: C0,
  curve: Array.from({ length: 3001 }, (_, i) => 0.4 * (i / 3000) ** 2).map((d) => [d, shearAt(d)]),
};

const THETA = { 2: [0.0151, -0.146, -2.878, 0.066, -47.931], 3: [0.0209, -0.23, -2.36, 0.146, -40.966] };

function byHand(demand) {
  let state = { target: 0.05 };
  for (let pass = 0; pass < 25; pass++) {
    const { target } = state;
    const yieldAt = (vy) => (-D0 * Math.log(1 - (0.6 * vy) / VU)) / 0.6;
    let [low, high] = [0, VU];
    for (let i = 0; i < 50; i++) {
      const vy = (low + high) / 2;
      if (vy * target + shearAt(target) * (target - yieldAt(vy)) > 2 * (VU * target - D0 * shearAt(target)))
        high = vy;
      else low = vy;
    }
    const period = T * Math.sqrt(VU / D0 / (low / yieldAt(low)));
    const { sa, ratio, probability } = demand(period);
    state = { target: C0 * ratio(sa / low) * sd(sa, period), period, probability };
  }
  return state;
}

it('agrees with a hand calculation for a smoothly curved pushover, where Te exceeds T', () => {
  const setting = {
    ...paperSetting({ type: 'characteristic', magnitude: 6.5, rate: 0.01 }),
    conventions: 'recommended',
  };
  const spectrum = (period) => uniformHazardSpectrum({ ...setting, returnPeriod: 2475, periods: [period] });
  const c1 = (period) => (r) => 1 + (r - 1) / (90 * period ** 2);
  const cr = (r, x) => {
    const [a, b, c, d, e] = THETA[r];
    return (
      1 +
      (a * (r - 1)) / x ** 2 +
      (b / x) * Math.exp(c * Math.log(x - 0.08) ** 2) +
      (d / x) * Math.exp(e * Math.log(x + 0.5 + 0.02 * r) ** 2)
    );
  };
  const ordinary = byHand((period) => ({ sa: spectrum(period).classical[0], ratio: c1(period) }));
  const noPulse = byHand((period) => ({ sa: spectrum(period).nearSource[0], ratio: c1(period) }));
  const pulse = byHand((period) => {
    const [sa] = spectrum(period).nearSource;
    const { pulsePeriods, pulseProbability } = disaggregate({ ...setting, period, level: sa });
    const mean = (r) =>
      pulsePeriods.periods.reduce(
        (sum, tp, i) => sum + pulsePeriods.probabilities[i] * cr(r, Math.max(0.1, period / tp)),
        0,
      );
    return { sa, probability: pulseProbability, ratio: (r) => mean(2) + (r - 2) * (mean(3) - mean(2)) };
  });

  const result = targetDisplacement({ ...setting, pushover: CURVED, returnPeriod: 2475 });
  expect(Math.floor(result.estimates.pulse.strengthRatio)).toBe(2);
  expect(pulse.period).toBeGreaterThan(1.1 * T);
  for (const [key, expected] of Object.entries({ ordinary, noPulse, pulse })) {
    expect(result[key]).toBeWithin(expected.target, 1e-4);
    expect(result.estimates[key].period).toBeWithin(expected.period, 1e-4);
  }
  expect(result.nearSource).toBeWithin(
    pulse.probability * pulse.target + (1 - pulse.probability) * noPulse.target,
    1e-4,
  );
});

describeWithShared("given the paper's own Sa and pulse probability", () => {
  it('has the 18 near-source displacements of its Table 3 within 7 %', () => {
    const {
      table3,
      table2_near_source: table2,
      capacities,
    } = sharedJson('reference/hazard/paper-tables.json');
    expect(table3).toHaveLength(18);
    table3.forEach(({ scenario, period_s: period, paper }, i) => {
      const {
        c0,
        sa1_g: first,
        sa2_g: second,
        slope1,
        slope2,
      } = capacities.find((item) => item.period_s === period).trilinear;
      const knee = first + (second - first) / slope1;
      const curve = [
        [first, first],
        [knee, second],
        [knee + 9, second + 9 * slope2],
      ].map(([u, sa]) => [c0 * sd(u, period), sa]);
      const options = {
        pushover: { period, weight: 1, c0, curve },
        sa: table2[i].paper_sa_g,
        vs30: 400,
        conventions: 'paper',
      };
      const { pulsePeriods } = disaggregate({ ...SCENARIOS[scenario], period, level: options.sa });
      const mixed =
        paper.p_pulse * coefficientMethod({ ...options, pulsePeriods }).displacement +
        (1 - paper.p_pulse) * coefficientMethod(options).displacement;
      expect(1000 * mixed).toBeWithin(paper.d_ns_mm, 0.07);
    });
  });
});
