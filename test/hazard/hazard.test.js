import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { booreAtkinson2008 } from '../../bindings/hazard/models/boore-atkinson-2008.js';
import { disaggregate, hazardCurves, siteHazard, uniformHazardSpectrum } from '../../bindings/index.js';
import { normalTail } from '../support/reference.js';
import { CHARACTERISTIC, GUTENBERG_RICHTER, paperSetting } from '../support/studies.js';

const levels = [0.05, 0.3, 1];
const curveOf = (setting) => hazardCurves({ ...setting, periods: [1], levels }).curves[0];
const total = (bins) => bins.reduce((sum, { pulse, noPulse }) => sum + pulse + noPulse, 0);

/** The integrals for one magnitude by the midpoint rule, straight from their definition. */
function bruteForce({ x, y }, faultLength, magnitude, level, hold) {
  const predict = booreAtkinson2008.predictor(1, { vs30: 400 });
  const grid = (count, from, to) =>
    Array.from({ length: count }, (_, i) => from + ((i + 0.5) * (to - from)) / count);
  const normal = (count, span) => {
    const weights = grid(count, -span, span).map((z) => [z, Math.exp((-z * z) / 2)]);
    return weights.map(([z, weight]) => [z, weight / weights.reduce((sum, item) => sum + item[1], 0)]);
  };
  const bumps = normal(25, 5).map(([z, weight]) => [
    Math.exp(-((-6.19 + 1.07 * magnitude + 0.59 * z) ** 2)),
    weight,
  ]);
  const sums = { classical: 0, nearSource: 0, pulse: 0 };
  for (const [z, weight] of normal(24, 3)) {
    const length = Math.min(faultLength, 10 ** (-2.57 + 0.62 * magnitude + 0.15 * z));
    for (const start of grid(150, 0, faultLength - length)) {
      const nearest = Math.max(start, Math.min(start + length, x));
      const rjb = Math.hypot(x - nearest, y);
      let p = 0;
      for (const epicentre of grid(200, start, start + length)) {
        const s = Math.abs(epicentre - nearest);
        const theta = (Math.atan2(Math.abs(y), Math.abs(x - epicentre)) * 180) / Math.PI;
        if (rjb <= 30 && (hold || s <= 40))
          p += 1 / (1 + Math.exp(-(0.859 - 0.111 * rjb + 0.0187 * Math.min(s, 40) - 0.044 * theta))) / 200;
      }
      const { lnMedian, sigma } = predict({ magnitude, rjb, rake: 0 });
      const tail = (shift) => (weight / 150) * normalTail((Math.log(level) - lnMedian - shift) / sigma);
      const pulse = p * bumps.reduce((sum, [shift, share]) => sum + share * tail(shift), 0);
      sums.classical += tail(0);
      sums.pulse += pulse;
      sums.nearSource += (1 - p) * tail(0) + pulse;
    }
  }
  return sums;
}

describe('hazard curves', () => {
  it.each([
    [{ x: 30, y: 2 }, 7, 'recommended'],
    [{ x: 30, y: 0 }, 7, 'paper'],
    [{ x: 104, y: -6 }, 6.2, 'recommended'],
    [{ x: 15, y: 18 }, 7.4, 'paper'],
  ])('agree with a direct sum at %o for M %s, %s', (site, magnitude, conventions) => {
    const faults = [
      {
        name: 'f',
        trace: [
          [0, 0],
          [100, 0],
        ],
        magnitudes: { type: 'characteristic', magnitude, rate: 1 },
      },
    ];
    const curve = curveOf({
      site: { ...site, vs30: 400 },
      faults,
      conventions,
      pulseModel: 'iervolino-cornell-2008',
    });
    for (const [key, expected] of Object.entries(
      bruteForce(site, 100, magnitude, 0.3, conventions !== 'paper'),
    )) {
      expect(curve[key][1], key).toBeWithin(expected, 0.004);
    }
  });

  it('do not change when the map is moved and turned', () => {
    const base = curveOf(paperSetting(CHARACTERISTIC));
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 359 }), fc.integer({ min: -500, max: 500 }), (angle, shift) => {
        const move = (d) => [shift + d * Math.cos(angle), d * Math.sin(angle) - shift];
        const [x, y] = move(-5);
        const faults = [{ name: 'f', trace: [200, 77, 0].map(move), magnitudes: CHARACTERISTIC }];
        curveOf({ site: { x, y, vs30: 400 }, faults, conventions: 'paper' }).nearSource.forEach((rate, i) =>
          expect(rate).toBeWithin(base.nearSource[i], 1e-6),
        );
      }),
    );
  });

  it('add over faults, and tend to the total rate', () => {
    const [a, b] = [paperSetting(), paperSetting(CHARACTERISTIC)];
    const both = { ...a, faults: [...a.faults, ...b.faults] };
    expect(curveOf(both).nearSource[1]).toBeWithin(curveOf(a).nearSource[1] + curveOf(b).nearSource[1], 1e-9);
    expect(hazardCurves({ ...both, levels: [1e-9] }).curves[0].nearSource[0]).toBeWithin(0.205, 1e-4);
  });

  it('are classical beyond the reach of pulses', () => {
    const { curves, uniformHazard } = siteHazard({ ...paperSetting(CHARACTERISTIC, 100, 31), periods: [1] });
    expect(curves[0].nearSource).toEqual(curves[0].classical);
    expect(uniformHazard[0]).toMatchObject({ pulseProbability: 0, meanPulsePeriod: null });
  });

  it('warn of ranges and of unconfirmed models', () => {
    const { warnings } = hazardCurves({
      ...paperSetting({ ...GUTENBERG_RICHTER, max: 8.7 }),
      periods: [1],
      levels,
    });
    expect(warnings.map(({ message }) => message).join()).toMatch(
      /4\.5 is below the limit of 5 .*8\.7 is above the limit of 8 /,
    );
    expect(warnings.filter(({ code }) => code === 'unconfirmed-model')).toHaveLength(3);
  });
});

describe('uniform hazard', () => {
  it('solves the curve exactly', () => {
    const { nearSource } = uniformHazardSpectrum({ ...paperSetting(), returnPeriod: 975, periods: [1] });
    expect(
      hazardCurves({ ...paperSetting(), periods: [1], levels: nearSource }).curves[0].nearSource[0],
    ).toBeWithin(1 / 975, 1e-9);
  });

  it('reports a return period that cannot be reached, and changes no other', () => {
    const setting = { ...paperSetting(CHARACTERISTIC), periods: [1] };
    const { uniformHazard, warnings } = siteHazard({ ...setting, returnPeriods: [100, 975] });
    expect(uniformHazard).toEqual([
      expect.objectContaining({ nearSource: null }),
      siteHazard({ ...setting, returnPeriods: [975] }).uniformHazard[0],
    ]);
    expect(warnings[0].code).toBe('return-period-unreachable');
    expect(() => uniformHazardSpectrum({ ...setting, returnPeriod: 100 })).toFailWith(
      'out-of-range',
      'one earthquake in 200 years',
    );
  });

  it('takes a rate of zero', () => {
    const { curves, uniformHazard } = siteHazard({ ...paperSetting({ ...CHARACTERISTIC, rate: 0 }), levels });
    expect([curves[0].nearSource, uniformHazard[0].nearSource]).toEqual([[0, 0, 0], null]);
  });
});

describe('disaggregation', () => {
  const setting = paperSetting(GUTENBERG_RICHTER, 0, 9);

  it('by exceedance is the share of the curve, and by occurrence of its slope', () => {
    const { pulse, nearSource } = hazardCurves({ ...setting, periods: [1], levels: [0.2999, 0.3, 0.3001] })
      .curves[0];
    const share = (given) => disaggregate({ ...setting, period: 1, level: 0.3, given }).pulseProbability;
    expect(share('exceedance')).toBeWithin(pulse[1] / nearSource[1], 1e-5);
    expect(share('occurrence')).toBeWithin((pulse[0] - pulse[2]) / (nearSource[0] - nearSource[2]), 1e-5);
  });

  it('has shares that sum to 1', () => {
    const split = disaggregate({ ...setting, period: 1, level: 0.3 });
    for (const bins of [split.magnitude, split.distance, split.epsilon])
      expect(total(bins)).toBeCloseTo(1, 12);
    const { periods, density } = split.pulsePeriods;
    expect(
      periods
        .slice(1)
        .reduce((area, period, i) => area + ((period - periods[i]) * (density[i] + density[i + 1])) / 2, 0),
    ).toBeCloseTo(1, 3);
  });

  it('returns the pulse-period model itself where every earthquake exceeds the level', () => {
    const { pulsePeriods } = disaggregate({
      ...paperSetting(CHARACTERISTIC),
      period: 1,
      level: 1e-6,
      given: 'exceedance',
    });
    expect(pulsePeriods.mean).toBeWithin(Math.exp(-6.19 + 1.07 * 7 + 0.59 ** 2 / 2), 1e-6);
  });
});
