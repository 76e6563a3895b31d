import { describe, expect, it } from 'vitest';
import { structureRisk } from '../../bindings/index.js';
import { capacityAtDemand, intensityPeriods } from '../../bindings/risk/consistent/capacities.js';
import { demandAtRate } from '../../bindings/risk/consistent/demand-hazard.js';
import { expectNear, flat, ORIGIN, said, steadyPulses, tail, wholeFault } from '../hazard/worked.js';
import { noise } from '../support/motions.js';

const records = [1, 2, 3, 4, 5, 6].map((seed) => noise(seed, { count: 500 }));
const setting = {
  site: { ...ORIGIN, y: 150 },
  faults: [wholeFault()],
  groundMotionModel: flat(0.2, 0.6),
  pulseModel: steadyPulses(0.5, 2),
  records,
};
/** m for each g, at 0.5 s: 9.80665/(4π)². */
const UNIT = 0.0621013;
const softening = { type: 'pinching', cappingDuctility: 2, postCapSlope: -0.3 };

describe('an elastic structure with no modelling dispersion', () => {
  const { collapse, limitStates, demandHazard } = structureRisk({
    ...setting,
    oscillator: { period: 0.5 },
    rule: 'demand',
    limit: 1.5 * UNIT,
    step: 0.5,
    modelDispersion: 0,
    limitStates: [{ name: 'cracks', demand: 0.4 * UNIT, modelDispersion: 0 }],
    returnPeriods: [20, 100, 2475, 1e6],
  });
  /** The classical hazard curve. */
  const rate = (sa) => 0.02 * tail(Math.log(sa / 0.2) / 0.6);

  it('has the hazard curve as its risk', () => {
    expect(limitStates[0].risk.weights[1]).toBeWithin(1, 1e-4);
    expectNear(
      limitStates[0].risk.ordinary,
      { annualRate: rate(0.4), interval: [rate(0.4), rate(0.4)] },
      1e-3,
    );
    expect(limitStates[0].risk.nearSource.annualRate).toBeWithin((rate(0.4) + 0.01) / 2, 1e-3);
    expect(collapse.ordinary.annualRate).toBeWithin(rate(1.5), 1e-3);
  });

  it('has it at every demand, from that of nearly every earthquake to the limit', () => {
    const { demands, ordinary } = demandHazard;
    expectNear(
      ordinary,
      demands.map((demand) => rate(demand / UNIT)),
      1e-3,
    );
    // 99.5 % of the earthquakes exceed 0.0426 g, or 2.65 mm.
    expect([...demands.slice(0, 3), ...demands.slice(-2)]).toEqual([
      0.0025,
      0.00315,
      0.004,
      0.08,
      1.5 * UNIT,
    ]);
  });

  it('moves by the spectral displacement of each return period that it survives', () => {
    const [never, often, rare, beyond] = demandHazard.returnPeriods;
    // Half the earthquakes exceed the median; 1 in 49.5 exceeds ε = 2.0496.
    expect(often.ordinary).toBeWithin(0.2 * UNIT, 0.01);
    const expected = 0.2 * Math.exp(0.6 * 2.0496) * UNIT;
    expectNear(rare, { ordinary: expected, intervals: { ordinary: [expected, expected] } }, 0.005);
    expect(never).toMatchObject({ ordinary: null, beyondCollapse: { ordinary: false } });
    expect(beyond).toMatchObject({ ordinary: null, beyondCollapse: { ordinary: true, nearSource: true } });
  });
});

it('never lets a demand or a limit state be rarer than collapse', () => {
  const result = structureRisk({
    ...setting,
    oscillator: { period: 0.5, yieldSa: 0.3, hysteresis: softening },
    limitStates: [{ name: 'beyond', demand: 1 }],
    step: 0.3,
    returnPeriods: [200],
  });
  const { collapse, limitStates, demandHazard } = result;
  expect([collapse, limitStates[0].risk].map(({ fragility }) => fragility.modelDispersion)).toEqual([
    0.35, 0.2,
  ]);
  expect(demandHazard.modelDispersion).toBe(0.2);
  for (const kind of ['nearSource', 'ordinary']) {
    const rates = demandHazard[kind];
    expect(rates).toEqual(rates.toSorted((a, b) => b - a));
    expect([rates.at(-1), limitStates[0].risk[kind].annualRate]).toEqual(
      Array(2).fill(collapse[kind].annualRate),
    );
  }
  expect(said(result, 'held-at-limit')).toMatch(/beyond: .* held at that of collapse/);
  const { ordinary, intervals } = demandHazard.returnPeriods[0];
  expect([intervals.ordinary[0] < ordinary, ordinary < intervals.ordinary[1]]).toEqual([true, true]);
});

it('gives demands but no risk of collapse where no record brings one', () => {
  const oscillator = { period: 0.5, yieldSa: 0.3 };
  const result = structureRisk({ ...setting, oscillator, maxSa: 1, step: 0.5, returnPeriods: [100, 1e7] });
  expect([result.collapse, result.demandHazard.collapseRates]).toEqual([null, null]);
  expect(result.warnings[0].message).toBe(
    'collapse: there is no hazard-consistent risk, because no record reaches the limit state.',
  );
  const [often, rare] = result.demandHazard.returnPeriods;
  expect(often.ordinary).toBeWithin(0.2 * UNIT, 0.03);
  expect([rare.ordinary, rare.beyondCollapse.ordinary]).toEqual([null, false]);
  expect(said(result, 'few-records')).toContain('only 6 recordings');
});

it('follows an official curve down to its first level, and doubts sources that fall far short of it', () => {
  const official = { measure: 0.5, levels: [0.2, 1, 2], rates: [0.01, 4e-4, 1e-4] };
  const elastic = {
    oscillator: { period: 0.5 },
    rule: 'demand',
    limit: 1.5 * UNIT,
    step: 1,
    modelDispersion: 0,
  };
  const result = structureRisk({ ...setting, ...elastic, pulseModel: 'none', officialCurves: [official] });
  // The curve is 4e-4/Sa², and the sources give 0.684 g of its 0.995 g at 2475 years.
  expect(result.demandHazard.returnPeriods[1].ordinary).toBeWithin(0.995 * UNIT, 0.005);
  expect(result.demandHazard.demands[0]).toBe(0.01);
  expect(result.warnings.find(({ kind }) => kind === 'weak-sources').message).toContain('only 69 %');
});

it('reads the first crossing of a curve that turns back, and a collapse as any demand', () => {
  const curve = [
    [1, 2],
    [2, 6],
    [3, 4],
    [4, 8],
  ].map(([sa, demand]) => ({ sa, demand, status: 'completed' }));
  expect([1, 5, 7, 9].map((demand) => capacityAtDemand({ curve, collapseSa: 4.1 }, demand).sa)).toEqual([
    0.5, 1.75, 3.75, 4.1,
  ]);
  expect(capacityAtDemand({ curve, collapseSa: null }, 9)).toEqual({ sa: 4, censored: true });
});

it('reads a demand between rates in their logarithms, and never beyond them', () => {
  const read = (rate) => demandAtRate([1, 4, 8], [1e-2, 1e-4, 0], rate);
  expectNear([0.1, 1e-2, 1e-3, 1e-9].map(read), [null, 1, 2, 8]);
});

it('averages over the periods that the models cover, with a frame’s higher modes', () => {
  const site = { groundMotions: [{ model: { ranges: { period: { min: 0.2, max: 4 } } } }] };
  // 5^(1/6) = 1.3077.
  const frame = intensityPeriods({ period: 1, higherPeriods: [0.35, 0.21, 0.2] }, site);
  expectNear(
    frame,
    { periods: [0.21, 0.35, 0.6, 1, 1.3077, 1.71, 2.2361, 2.924, 3.8236], warnings: [] },
    1e-4,
  );
  expectNear(intensityPeriods({ period: 2 }, site).periods, [1.2, 2, 2.6153, 3.42], 1e-4);
  expect(said(intensityPeriods({ period: 2 }, site))).toContain('ends at 3.42 s');
});
