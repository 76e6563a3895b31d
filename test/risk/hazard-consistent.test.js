// Unless a line says otherwise, expected values are from SciPy: SLSQP for the weights, refits for the residuals left
// out, and adaptive quadrature of the method's integrals as docs/risk.md states them.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hazardConsistentRisk } from '../../bindings/index.js';
import { invertRising } from '../../bindings/numerics/distributions.js';
import {
  expectNear,
  ORIGIN,
  ownModel,
  said,
  single,
  steadyPulses,
  tail,
  total,
  wholeFault,
} from '../hazard/worked.js';
import { describeWithShared, sharedJson } from '../support/shared.js';

const falling = (median = 0.3, sigma = 0.6, power = 1) =>
  ownModel((_, period) => [median / period ** power, sigma]);
const setting = {
  site: { ...ORIGIN, y: 150 },
  faults: [wholeFault()],
  groundMotionModel: falling(),
  pulseModel: 'none',
};
const spectra = Array.from({ length: 24 }, (_, r) => {
  const a = 0.6 * Math.sin(1.7 * r);
  const logs = [a, -0.7 - 0.6 * a + 0.3 * Math.sin(4.3 * r), -1.5 + 1.5 * a + 0.2 * Math.cos(2.9 * r)];
  return { sa: logs.map(Math.exp) };
});
const risk = (changes) => hazardConsistentRisk({ ...setting, periods: [1, 2, 4], spectra, ...changes });
const ORDINARY = 7.58868e-4;

/** Capacities at one period, at even steps of probability, with a median of 1 g and a dispersion of 0.4. */
const lognormal = (count) =>
  Array.from({ length: count }, (_, i) =>
    Math.exp(0.4 * invertRising((z) => 1 - tail(z), (i + 0.5) / count, -9, 9)),
  );
const atOnePeriod = (own, changes) => risk({ periods: [1], spectra: own, ...changes });

describe('the fit', () => {
  it('finds the weights, the median and the dispersion', () => {
    expectNear(
      risk(),
      {
        weights: [0.369181, 0.561683, 0.0691364],
        fragility: {
          median: 0.606617,
          recordDispersion: 0.140757,
          dispersion: 0.377243,
          reached: 24,
          censored: 0,
        },
      },
      1e-3,
    );
  });

  it('gives no weight to a period that only adds scatter', () => {
    const own = lognormal(20).map((sa) => ({ sa: [sa, sa ** 3] }));
    expect(risk({ periods: [1, 2], spectra: own }).weights).toEqual([1, 0]);
  });

  it('fits censored capacities as maximum likelihood does, and says so', () => {
    const bound = Math.exp(0.1);
    const result = atOnePeriod(
      lognormal(60).map((sa) => ({ sa: [Math.min(sa, bound)], censored: sa > bound })),
    );
    // Leaving one out adds 1/59 to the likelihood's 0.3953; the censored part, which follows it, makes that 1/35.
    expectNear(
      result.fragility,
      { median: 0.9987, recordDispersion: 0.4066, reached: 36, censored: 24 },
      0.006,
    );
    expect(result.warnings.find(({ code }) => code === 'censored-capacity')).toMatchObject({
      severity: 'caution',
      message: expect.stringContaining('24 of 60 motions'),
    });
  });

  it('keeps weights on the simplex, scales with the motions and ignores their order', () => {
    const motions = fc.uniqueArray(
      fc.array(fc.integer({ min: 10, max: 300 }), { minLength: 3, maxLength: 3 }),
      {
        minLength: 6,
        maxLength: 12,
        selector: ([first]) => first,
      },
    );
    const property = fc.property(motions, (rows) => {
      const [plain, doubled] = [rows, rows.toReversed()].map((own, i) =>
        risk({ spectra: own.map((row) => ({ sa: row.map((value) => (value * (1 + i)) / 128) })) }),
      );
      expect(Math.min(...plain.weights)).toBeGreaterThanOrEqual(0);
      expect(total(plain.weights)).toBeWithin(1, 1e-12);
      expect(doubled.fragility.median).toBeWithin(2 * plain.fragility.median, 1e-6);
      const { annualRate, interval } = plain.nearSource;
      expect([interval[0] <= annualRate, annualRate <= interval[1]]).toEqual([true, true]);
    });
    fc.assert(property, { numRuns: 6 });
    expect(risk({ spectra: spectra.toReversed() })).toEqual(risk());
  });
});

describe('the hazard of the averaged intensity', () => {
  it('is one lognormal for one earthquake', () => {
    const rates = { annualRate: ORDINARY, years: 10, probability: 7.55996e-3 };
    expectNear(risk({ years: 10 }), { ordinary: rates, nearSource: rates, pulseShare: 0 }, 1e-3);
  });

  it('takes each period’s shift and change of σ, with a pulse and without', () => {
    const pulseModel = steadyPulses(0.3, 1, 1, {
      adjust: (u) => ({ shift: Math.exp(-u * u), sigmaFactor: 1 - 0.2 * Math.exp(-u * u) }),
      withoutPulse: (period) => -0.1 * period,
    });
    const expected = {
      ordinary: { annualRate: ORDINARY },
      nearSource: { annualRate: 1.73046e-3 },
      pulseShare: 0.83237,
    };
    expectNear(risk({ pulseModel }), expected, 2e-3);
  });

  it('averages a logic tree', () => {
    const groundMotionModel = [
      { model: falling(), weight: 0.25 },
      { model: falling(0.33, 0.61), weight: 0.75 },
    ];
    expect(risk({ groundMotionModel }).ordinary.annualRate).toBeWithin(9.88042e-4, 1e-3);
  });

  it('gives under each directivity model what a study that chose it would', () => {
    const site = { x: 65, y: 0, vs30: 400 };
    const { spread, nearSource } = risk({ site, pulseModel: 'shahi-baker-2011' });
    expect(spread[0]).toMatchObject({
      model: 'shahi-baker-2011',
      chosen: true,
      annualRate: nearSource.annualRate,
    });
    const chosen = risk({ site, directivityModel: 'bayless-2020' });
    expect(spread.find(({ model }) => model === 'bayless-2020').annualRate).toBeWithin(
      chosen.nearSource.annualRate,
      1e-3,
    );
    expect(chosen.nearSource.annualRate).toBeGreaterThan(1.2 * chosen.ordinary.annualRate);
  });

  it('cuts the scatter of the intensity', () => {
    expect(risk({ truncation: 1 }).ordinary.annualRate).toBeWithin(9.11461e-5, 0.01);
    expect(risk({ truncation: 0 }).ordinary.annualRate).toBeWithin(1.61838e-5, 3e-3);
  });

  it('is conditioned on Sa under an official curve', () => {
    const levels = [1e-4, 1e-2, 1, 100];
    const officialCurves = [{ measure: 1, levels, rates: levels.map((sa) => 1e-4 / sa ** 2) }];
    const groundMotionModel = [falling(), falling(0.6, 0.6, 2)].map((model) => ({ model, weight: 0.5 }));
    expect(risk({ officialCurves, groundMotionModel }).ordinary.annualRate).toBeWithin(6.37166e-5, 5e-3);
    // With no scatter in the capacity, the rate is that of the curve: 1e-4/0.7².
    const exact = lognormal(6).map((sa) => ({ sa: [sa, 0.7] }));
    const atTwo = [{ ...officialCurves[0], measure: 2 }];
    expect(
      risk({ officialCurves: atTwo, periods: [1, 2], period: 2, spectra: exact, modelDispersion: 0 }).ordinary
        .annualRate,
    ).toBeWithin(2.0408e-4, 5e-3);
    for (const faults of [[], [wholeFault({ magnitudes: single(7, 0) })]])
      expect(() => risk({ officialCurves, faults })).toFailWith('out-of-range', 'official curves alone');
  });
});

describe('the interval', () => {
  it('is that of whole refits to 1500 resamples, widened to Student’s', () => {
    expectNear(risk().ordinary.interval, [0.8557 * ORDINARY, 1.173 * ORDINARY], 0.02);
  });

  it('gains nothing from the second component of a pair that repeats the first', () => {
    const once = lognormal(20).map((sa, i) => ({ sa: [sa], recording: `pair ${i}` }));
    const width = (own) => {
      const [low, high] = atOnePeriod(own).ordinary.interval;
      return Math.log(high / low);
    };
    expect(width([...once, ...once])).toBeWithin(width(once), 0.05);
    expect(width([...once, ...once].map(({ sa }) => ({ sa })))).toBeWithin(width(once) / Math.SQRT2, 0.12);
  });

  it('comes with a warning where the spectrum explains little', () => {
    expect(said(atOnePeriod(lognormal(20).map((sa) => ({ sa: [sa] }))), 'large-dispersion')).toContain(
      'dispersion of 0.41',
    );
    expect(said(risk(), 'large-dispersion')).toBe('');
  });

  it('is never confident of a few records', () => {
    const severity = (count) =>
      risk({ spectra: spectra.slice(0, count) }).warnings.find(({ code }) => code === 'few-records')
        ?.severity;
    expect([5, 10, 11, 19, 20].map(severity)).toEqual([
      'critical',
      'critical',
      'caution',
      'caution',
      undefined,
    ]);
    expect(said(risk({ spectra: spectra.slice(0, 5) }))).toContain('only 5 recordings');
    expect(() => risk({ spectra: spectra.slice(0, 4) })).toFailWith('out-of-range', 'only 4 recordings');
    expect(() => risk({ spectra: Array(30).fill(spectra[0]) })).toFailWith(
      'out-of-range',
      'only 1 recording',
    );
    const survivors = spectra.map((motion) => ({ ...motion, censored: true }));
    expect(() => risk({ spectra: survivors })).toFailWith('out-of-range', 'no record reaches');
  });
});

it('names what is wrong with its input', () => {
  expect(() => risk({ periods: [1, 2, 2] })).toFailWith('invalid-input', 'rising periods');
  expect(() => risk({ period: 3 })).toFailWith('invalid-input', 'one of the periods');
  expect(() => risk({ periods: [1, 2] })).toFailWith('invalid-input', 'spectra[0].sa: expected 2 values');
});

describeWithShared('the prototype', () => {
  it('is matched for four oscillators under three suites', () => {
    const { cases, ridge, ...site } = sharedJson('reference/risk/hazard-consistent.json');
    expect(ridge).toBe(1);
    for (const { periods, suites } of cases) {
      for (const { spectraAtCapacity, weights, median, dispersion, nearSourceRate, ordinaryRate } of suites) {
        const found = hazardConsistentRisk({
          ...site,
          periods,
          spectra: spectraAtCapacity.map((sa) => ({ sa })),
        });
        weights.forEach((weight, i) => expect(Math.abs(found.weights[i] - weight)).toBeLessThan(0.01));
        expectNear(found.fragility, { median, recordDispersion: dispersion }, 0.01);
        expectNear(
          found,
          { nearSource: { annualRate: nearSourceRate }, ordinary: { annualRate: ordinaryRate } },
          0.02,
        );
      }
    }
  });
});
