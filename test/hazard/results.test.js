import { describe, expect, it } from 'vitest';
import { periodCorrelation } from '../../bindings/hazard/models/baker-jayaram-2008.js';
import { settingSchema } from '../../bindings/hazard/options.js';
import { hazardAt } from '../../bindings/hazard/integrals/period-hazard.js';
import { buildSiteModel } from '../../bindings/hazard/integrals/site-model.js';
import {
  conditionalSpectrum,
  groundMotion,
  hazardCurves,
  hazardMap,
  scenarioSpectra,
  siteHazard,
} from '../../bindings/index.js';
import { normalTail } from '../support/reference.js';
import { describeWithShared, sharedJson } from '../support/shared.js';
import { CHARACTERISTIC, paperSetting } from '../support/studies.js';

const levels = [0.05, 0.3, 1];
const setting = paperSetting(CHARACTERISTIC);
const hazardOf = (changes) =>
  siteHazard({ ...setting, periods: [1], levels, returnPeriods: [2475], ...changes });
const ownModel = (motionAt) => ({ name: 'Own', inputs: [], predictor: (period) => () => motionAt(period) });
const flat = ownModel(() => ({ lnMedian: Math.log(0.1), sigma: 0.6 }));

describe('a logic tree', () => {
  const models = [
    { model: 'boore-2014', weight: 0.7 },
    { model: 'boore-joyner-fumal-1997', weight: 0.3 },
  ];
  const pulses = [
    { model: 'shahi-baker-2011', weight: 0.4 },
    { model: 'none', weight: 0.6 },
  ];
  const sets = [
    { name: 'slow', weight: 0.8, rate: 0.002 },
    { name: 'fast', weight: 0.2, rate: 0.02 },
  ];
  const [common] = setting.faults;
  const faultOf = ({ name, rate }) => ({
    ...common,
    name,
    magnitudes: { ...CHARACTERISTIC, magnitude: 6.5, rate },
  });

  it('gives the mean and fractiles of its branches', () => {
    const branches = sets.flatMap((set) =>
      models.flatMap((model) =>
        pulses.map((pulse) => ({
          weight: set.weight * model.weight * pulse.weight,
          ...hazardOf({
            faults: [common, faultOf(set)],
            groundMotionModel: model.model,
            pulseModel: pulse.model,
          }),
        })),
      ),
    );
    const { curves, uniformHazard } = hazardOf({
      faults: [common, ...sets.map((set) => ({ ...faultOf(set), branch: set.name }))],
      sourceBranches: sets.map(({ name, weight }) => ({ name, weight })),
      groundMotionModel: models,
      pulseModel: pulses,
      fractiles: [0, 0.5, 0.9],
    });
    const rateOf = (branch) => branch.curves[0].nearSource[1];
    const fractile = (valueOf, fraction) => {
      let below = 0;
      return valueOf(
        branches
          .toSorted((a, b) => valueOf(a) - valueOf(b))
          .find(({ weight }) => (below += weight) >= fraction),
      );
    };
    expect(curves[0].nearSource[1]).toBeWithin(
      branches.reduce((sum, branch) => sum + branch.weight * rateOf(branch), 0),
      1e-9,
    );
    [0, 0.5, 0.9].forEach((fraction, k) => {
      expect(curves[0].fractiles[k].nearSource[1]).toBeWithin(fractile(rateOf, fraction), 1e-9);
      expect(uniformHazard[0].fractiles[k].nearSource).toBeWithin(
        fractile((branch) => branch.uniformHazard[0].nearSource, fraction),
        1e-9,
      );
    });
  });

  it('needs weights that sum to 1, and pulse periods that are Tp', () => {
    expect(() => hazardOf({ groundMotionModel: [models[0]] })).toFailWith(
      'invalid-input',
      'sum to 1, found 0.7',
    );
    expect(() => hazardOf({ pulseModel: [pulses[0], pulses[0]] })).toFailWith(
      'invalid-input',
      'sum to 1, found 0.8',
    );
    expect(() => hazardOf({ sourceBranches: [{ name: 'a', weight: 0.5 }] })).toFailWith(
      'invalid-input',
      'sum to 1',
    );
    expect(() => hazardOf({ pulseModel: { period: 'rodriguez-marek-2000-tv' } })).toFailWith(
      'invalid-input',
      'pulseModel.period',
    );
    expect(() => hazardOf({ groundMotionModel: 'boore-2041' })).toFailWith(
      'invalid-input',
      'expected one of boore-atkinson-2008',
    );
    expect(() => hazardOf({ groundMotionModel: models, periods: [3] })).toFailWith(
      'out-of-range',
      '0.1 to 2 s',
    );
  });
});

describe("a user's own models", () => {
  const tail = normalTail(Math.log(3) / 0.6);

  it.each([
    [{}, tail],
    [{ truncation: 2 }, (tail - normalTail(2)) / (1 - normalTail(2))],
    [{ truncation: 2, truncatedTails: 'both' }, (tail - normalTail(2)) / (1 - 2 * normalTail(2))],
    [{ truncation: 0 }, 0],
  ])('give the closed form under %j', (cut, expected) => {
    const { curves, uniformHazard } = hazardOf({ groundMotionModel: flat, ...cut });
    expect(curves[0].classical[1]).toBeWithin(0.005 * expected, 1e-5);
    if (cut.truncation === 0) expect(uniformHazard[0].classical).toBeWithin(0.1, 1e-4);
  });

  it('can set every part of the pulse model', () => {
    const even = { constant: 0, distance: 0, length: 0, rootLength: 0, angle: 0 };
    const pulseModel = {
      occurrence: { name: 'Even', strikeSlip: even, dipSlip: even },
      period: { name: 'Two seconds', intercept: Math.LN2, slope: 0, sigma: 0.2 },
      amplification: {
        name: 'Triple',
        adjust: () => ({ shift: Math.log(3), sigmaFactor: 0.5 }),
        withoutPulse: () => -Math.LN2,
      },
    };
    const { curves, uniformHazard, warnings } = hazardOf({ groundMotionModel: flat, pulseModel });
    expect(curves[0].pulse[1]).toBeWithin(0.005 / 4, 1e-9);
    expect(curves[0].nearSource[0]).toBeWithin(0.005 * 0.75, 1e-6);
    expect(uniformHazard[0].meanPulsePeriod).toBeWithin(2 * Math.exp(0.02), 1e-6);
    expect(warnings.filter(({ code }) => code === 'unconfirmed-model')).toHaveLength(4);
  });

  it('are refused when they give NaN', () => {
    expect(() => hazardOf({ groundMotionModel: ownModel(() => ({ lnMedian: NaN, sigma: 1 })) })).toFailWith(
      'invalid-input',
      'Own: expected',
    );
  });
});

it('does not depend on the levels asked for', () => {
  const [few, many] = [[0.3], undefined].map((own) => hazardOf({ levels: own }));
  expect(few.uniformHazard).toEqual(many.uniformHazard);
  expect(few.curves[0].nearSource[0]).toBe(hazardOf({}).curves[0].nearSource[1]);
});

it('splits the pulse rates by pulse period', () => {
  const hazard = hazardAt(buildSiteModel(settingSchema.parse(paperSetting())), 1);
  const { periods, rates } = hazard.ratesByPulsePeriod(levels);
  rates.forEach((row, i) => {
    const total = row.reduce((a, b) => a + b);
    expect(total).toBeWithin(hazard.rates('pulse', levels)[i], 2e-4);
    const mean = row.reduce((sum, rate, j) => sum + rate * periods[j], 0) / total;
    expect(mean).toBeWithin(hazard.disaggregate(levels[i], 'exceedance').pulsePeriods.mean, 2e-4);
  });
});

it('gives the spectrum of a deterministic earthquake', () => {
  const scenarios = [{ fault: 'fault', magnitude: 6.5, epsilon: 2 }];
  const tp = Math.exp(-6.19 + 1.07 * 6.5);
  const [found] = scenarioSpectra({ ...setting, scenarios, periods: [tp] }).scenarios;
  const [{ median, sigma }] = groundMotion({
    rupture: { magnitude: 6.5, rjb: 5 },
    site: setting.site,
    measures: [tp],
  }).motions;
  expect(found.ordinary[0]).toBeWithin(median * Math.exp(2 * sigma), 1e-12);
  expect(found.pulse[0]).toBeWithin(Math.E * found.ordinary[0], 1e-12);
  expect(() => scenarioSpectra({ ...setting, scenarios: [{ fault: 'other' }] })).toFailWith(
    'invalid-input',
    'scenarios[0].fault',
  );
});

it('maps what each site gives alone', () => {
  const map = hazardMap({
    ...setting,
    period: 1,
    returnPeriod: 2475,
    bounds: [-10, -20, 10, 60],
    columns: 2,
    rows: 2,
  });
  expect(map.points.map(({ position }) => position.join())).toEqual(['-5,0', '5,0', '-5,40', '5,40']);
  const [{ classical, nearSource, pulseProbability }] = hazardOf({}).uniformHazard;
  expect(map.points[0]).toMatchObject({
    classical,
    nearSource,
    pulseProbability: expect.closeTo(pulseProbability, 4),
  });
  expect(map.points[2]).toMatchObject({ ratio: 1, pulseProbability: 0 });
  expect(() => hazardMap({ ...setting, period: 1, returnPeriod: 2475, rows: 251 })).toFailWith(
    'invalid-input',
    'at most 250',
  );
});

describe('the conditional spectrum', () => {
  it('has the moments of a conditioned normal', () => {
    const spectrum = conditionalSpectrum({
      ...setting,
      groundMotionModel: flat,
      period: 1,
      level: 0.3,
      periods: [0.5, 1, 2],
    });
    const [near, far] = [2, 4].map((ratio) => 1 - Math.cos(Math.PI / 2 - 0.366 * Math.log(ratio)));
    expect(spectrum.median[2]).toBeWithin(0.1 * 3 ** near, 1e-12);
    expect(spectrum.covariance[0][2]).toBeWithin(0.36 * (far - near * near), 1e-12);
    expect(spectrum.covariance[1]).toEqual([0, 0, 0]);
  });

  it('passes through the uniform hazard', () => {
    const { periods, median } = conditionalSpectrum({ ...setting, period: 1, returnPeriod: 2475 });
    const sa = median[periods.indexOf(1)];
    expect(hazardCurves({ ...setting, periods: [1], levels: [sa] }).curves[0].nearSource[0]).toBeWithin(
      1 / 2475,
      1e-9,
    );
  });
});

describeWithShared('the conditional spectra of pygmm', () => {
  it('are matched', () => {
    const {
      unconditional,
      correlation,
      conditional_spectra: spectra,
    } = sharedJson('reference/hazard/verification/conditional-spectrum.json');
    for (const { t1_s: first, t2_s: others, rho } of correlation)
      others.forEach((other, i) =>
        expect(Math.abs(periodCorrelation(first, other) - rho[i])).toBeLessThan(0.01),
      );
    const { period_s: periods, median_g: medians, sigma_ln: sigmas } = unconditional;
    const groundMotionModel = ownModel((period) => ({
      lnMedian: Math.log(medians[periods.indexOf(period)]),
      sigma: sigmas[periods.indexOf(period)],
    }));
    for (const { t_star_s: period, sa_star_g: level, mean_g: means, sigma_ln: spreads } of spectra) {
      const { median, sigma } = conditionalSpectrum({
        ...setting,
        groundMotionModel,
        period,
        level,
        periods,
      });
      median.forEach((value, i) => expect(value).toBeWithin(means[i], 0.009));
      sigma.forEach((value, i) => expect(Math.abs(value - spreads[i])).toBeLessThan(0.0001));
    }
  });
});
