// Under a hazard that is a power law, rates, intervals and demands have closed forms.
import { describe, expect, it } from 'vitest';
import { demandLadder } from '../../../bindings/risk/consistent/demand-hazard.js';
import { atLeast, estimateRate, scaledFit } from '../../../bindings/risk/consistent/interval.js';
import { limitStateRisk } from '../../../bindings/risk/consistent/limit-state.js';
import { close } from '../../support/close.js';

/** Cornell's rate for a slope of 2, where the site's spectrum has these logarithms. */
const powerLaw =
  (scale, shape = [0]) =>
  ({ weights, lnMedian, dispersion }) => {
    const site = weights.reduce((sum, weight, i) => sum + weight * shape[i], 0);
    return scale * Math.exp(-2 * (lnMedian - site) + 2 * dispersion ** 2);
  };

describe('the interval', () => {
  const fit = { weights: [0.25, 0.75], lnMedian: 0.5, variance: 0.09 };
  const fitted = (...changes) => ({
    fit,
    resamples: changes.map((change) => ({ ...fit, ...change })),
    centre: [0.8, 0.4],
    widening: 1.5,
  });
  const rate = powerLaw(1, [1, -1]);
  /** ln λ = −2 (0.5 + 0.5) + 2 (0.09 + 0.4²). */
  const RATE = Math.exp(-1.5);
  const spanning = (low, high) =>
    close({ annualRate: RATE, interval: [low, high].map((ln) => RATE * Math.exp(1.5 * ln)) });

  it.each([
    [{ lnMedian: 0.6 }, -0.2, 0],
    [{ variance: 0.14 }, 0, 0.1],
    [{ weights: [0.35, 0.65] }, 0, 0.4],
    [{ weights: [0.2, 0.8], lnMedian: 0.45, variance: 0.04 }, -0.2, 0],
  ])('holds the rate and that of a resample with %j, widened', (change, low, high) =>
    expect(estimateRate(rate, fitted(change), 0.4)).toEqual(spanning(low, high)),
  );

  it('leaves out a twentieth of the resamples at each end', () => {
    const medians = Array.from({ length: 101 }, (_, i) => ({ lnMedian: i / 100 }));
    expect(estimateRate(rate, fitted(...medians), 0.4)).toEqual(spanning(-0.9, 0.9));
  });

  it('follows the median alone where the rate is flat about the fit', () => {
    const stepped = ({ lnMedian, dispersion }) => (lnMedian > 0.6 ? 0 : dispersion);
    const lowest = (change) => estimateRate(stepped, fitted(change), 0.4).interval[0];
    expect([{ lnMedian: 0.56, variance: 1 }, { lnMedian: 0.57 }].map(lowest)).toEqual(close([0.5, 0]));
  });

  it('moves whole with the capacities, and is held end by end', () => {
    expect(scaledFit(fitted({ lnMedian: 0.7 }), Math.E)).toMatchObject(
      close({ fit: { lnMedian: 1.5 }, resamples: [{ lnMedian: 1.7 }], centre: [1.8, 1.4] }),
    );
    const held = atLeast({ annualRate: 3, interval: [1, 9] }, { annualRate: 4, interval: [2, 5] });
    expect(held).toEqual({ annualRate: 4, interval: [2, 9] });
  });
});

describe('a limit state', () => {
  const hazard = {
    periods: [1],
    nearSource: powerLaw(4e-3),
    ordinary: powerLaw(1e-3),
    pulse: powerLaw(3e-3),
  };
  /** ln Sa is ± `spread`, so that each residual left out is 20/19 of it. */
  const motions = (spread, bounds = 0) =>
    Array.from({ length: 20 + bounds }, (_, i) => ({
      sa: [Math.exp(i % 2 ? spread : -spread)],
      censored: i >= 20,
    }));
  const assess = (own, more, site = { hazard, models: [] }) =>
    limitStateRisk(site, { motions: own, modelDispersion: 0, years: 50, ...more });
  const said = (own) => assess(own).warnings.map(({ code, severity }) => `${code} ${severity}`);

  it('warns of a dispersion above 0.25, and gravely of more bounds than capacities', () => {
    expect([0.237, 0.238].map((spread) => said(motions(spread)))).toEqual([[], ['large-dispersion caution']]);
    expect([1, 20, 21].flatMap((bounds) => said(motions(0.01, bounds)))).toEqual(
      ['caution', 'caution', 'critical'].map((severity) => `censored-capacity ${severity}`),
    );
  });

  it('quotes its interval to two digits where the recordings are few', () =>
    expect(assess(motions(0).slice(1)).warnings[0].message).toContain('4.0e-3 to 4.0e-3 a year'));

  it('has the share of its pulses, and none where it is never reached', () => {
    const never = { hazard: { ...hazard, nearSource: () => 0, pulse: () => 0 }, models: [] };
    const shares = [undefined, never].map((site) => assess(motions(0.1), {}, site).risk.pulseShare);
    expect(shares).toEqual(close([0.75, 0]));
  });

  it('is no rarer than collapse under each model of directivity', () => {
    const site = { hazard, models: [2e-3, 5e-3].map((scale) => ({ rate: powerLaw(scale) })) };
    const rates = (more) => assess(motions(0), more, site).risk.spread.map(({ annualRate }) => annualRate);
    expect(rates()).toEqual(close([2e-3, 5e-3]));
    expect(rates({ collapse: { spread: [{ annualRate: 3e-3 }, { annualRate: 4e-3 }] } })).toEqual(
      close([3e-3, 5e-3]),
    );
  });
});

describe('the ladder of demands', () => {
  const through = (...runs) => ({
    shape: [1],
    trace: { collapseSa: null, curve: runs.map(([sa, demand]) => ({ sa, demand, status: 'completed' })) },
  });
  const ladder = (curves, more, ordinary = powerLaw(5e-4)) =>
    demandLadder(
      { periods: [1], nearSource: powerLaw(1e-3), ordinary },
      { curves, period: 1, limit: Infinity, modelDispersion: 0, collapse: null, returnPeriods: [], ...more },
    );
  const five = (...runs) => Array(5).fill(through(...runs));

  it('goes down the preferred numbers until both rates pass once a year, and follows a bend', () => {
    // Sa is 10 times the demand up to 0.02, and 5 times its rise beyond. The ordinary rate is 1 at 0.00224.
    const { demands, nearSource } = ladder([...five([0.2, 0.02], [0.6, 0.1]), through()]);
    const decade = [2, 2.5, 3.15, 4, 5, 6.3, 8, 10];
    expect(demands).toEqual(close([...decade, 12.5, 16, ...decade.map((d) => 10 * d)].map((d) => d / 1000)));
    expect(nearSource).toEqual(close(demands.map((d) => 1e-3 / Math.min(10 * d, 0.1 + 5 * d) ** 2)));
  });

  it('leaves out a round number within 1 % of the top', () =>
    expect([0.1009, 0.1011].map((limit) => ladder(five([2, 0.2]), { limit }).demands.at(-2))).toEqual([
      0.08, 0.1,
    ]));

  it('ends after 80 rungs', () =>
    expect(ladder(five([1, 0.1]), {}, powerLaw(1e-30)).demands).toHaveLength(80));

  it('starts where five motions reach, and is null if they never do', () => {
    expect(ladder([...five([1, 0.045]), through([1, 0.1])]).demands.at(-1)).toBe(0.04);
    expect([ladder([through()]), ladder(five([1, 0.1]).slice(1))]).toEqual([null, null]);
  });

  it('is beyond collapse from the return period of collapse itself', () => {
    const rate = (annualRate) => ({ annualRate, interval: [annualRate, annualRate] });
    const collapse = { nearSource: rate(1 / 64), ordinary: rate(1 / 65) };
    const [{ beyondCollapse }] = ladder(five([1, 0.1]), { collapse, returnPeriods: [64] }).returnPeriods;
    expect(beyondCollapse).toEqual({ nearSource: true, ordinary: false });
  });
});
