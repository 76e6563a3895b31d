// Expected values are from a separate NumPy and SciPy program, written from the published equations and tables, that
// draws from the same stream of random numbers.
import { describe, expect, it } from 'vitest';
import { syntheticMotion, syntheticPulse } from '../../bindings/index.js';
import { seededRandom } from '../../bindings/numerics/random.js';
import { drawParameters } from '../../bindings/record/synthetic/dabaghi-parameters.js';
import { arrivalTime, envelopeAt, fitEnvelope } from '../../bindings/record/synthetic/envelope.js';
import { closeToAll, expectBounds } from '../support/bounds.js';
import { G } from '../support/motions.js';

const LARGE = {
  magnitude: 7.2,
  distance: 8,
  vs30: 1300,
  mechanism: 'reverse',
  ztor: 3,
  directivityLength: 20,
};
const SMALL = {
  magnitude: 6.2,
  distance: 15,
  vs30: 450,
  mechanism: 'reverse',
  ztor: 0.4,
  directivityLength: 9,
};

/** Gives these normals in turn, then zeros. */
function scripted(...normals) {
  return { normal: () => normals.shift() ?? 0 };
}

describe('the parameters of Dabaghi & Der Kiureghian', () => {
  /** In the order and the units of the model's tables. */
  const listed = ({ pulse, components }) => [
    ...(pulse ? [100 * pulse.amplitude, pulse.period, pulse.cycles, pulse.phase, pulse.centre] : []),
    ...components.flatMap(({ arias, times: [t5, t30, t95], frequency, frequencyDrift, damping }) => [
      100 * arias,
      t95 - t5,
      t5,
      t30,
      frequency,
      frequencyDrift,
      damping,
    ]),
  ];

  // prettier-ignore
  it.each([
    ['large pulse-like', LARGE, true, 1, [
      58.81277, 2.071685, 2.179166, 6.135516, 10.46642,
      265.3969, 8.393931, 7.429368, 12.4609, 5.567657, -0.1166625, 0.167454,
      400.7014, 11.77125, 8.681521, 12.44193, 6.657135, 0.006750251, 0.1992298]],
    ['small pulse-like', SMALL, true, 2, [
      25.54415, 1.787049, 2.564649, 6.087009, 3.655508,
      90.5284, 6.377237, 1.696324, 3.030025, 4.609561, 0.04120958, 0.3823249,
      47.44707, 8.069863, 1.452788, 3.319596, 6.251475, -0.2308091, 0.163486]],
    ['large ordinary', LARGE, false, 1, [
      287.327, 8.86473, 3.226186, 8.241988, 10.60469, -0.01976228, 0.08893865,
      207.1616, 13.24473, 3.406892, 7.104523, 9.357413, 0.0006166388, 0.3248829]],
  ])('are right for a %s motion', (_, scenario, pulseLike, seed, expected) => {
    const found = listed(drawParameters(scenario, pulseLike, seededRandom(seed)));
    expect(found.map((value, i) => value / expected[i])).toEqual(closeToAll(expected.map(() => 1), 6));
  });

  it('ignore the depth of a strike-slip rupture', () => {
    const median = (more) => drawParameters({ ...LARGE, ...more }, true);
    expect(median({ mechanism: 'strike-slip' })).toEqual(median({ ztor: 0 }));
  });

  it('are drawn again if a residual passes ±2', () => {
    const arias = (...normals) => drawParameters(LARGE, false, scripted(...normals)).components[0].arias;
    // σ is 1.0527.
    expect([2, -2, 2.01, -2.01].map((first) => arias(first) / arias())).toEqual(
      closeToAll([8.21039, 0.1218, 1, 1], 4),
    );
  });

  it('are drawn again if the pulse would start before the motion, but not for ever', () => {
    // The median pulse lasts 0.735 of twice its centre. A second normal of n multiplies that by exp(0.373·n).
    const scenario = {
      magnitude: 6.5,
      distance: 10,
      vs30: 760,
      mechanism: 'strike-slip',
      directivityLength: 113.5,
    };
    const period = (n) => drawParameters(scenario, true, scripted(0, n)).pulse.period;
    expect([period(0.75) > period(0), period(0.9) === period(0)]).toEqual([true, true]);
    const hopeless = { ...scenario, directivityLength: 200 };
    expect(drawParameters(hopeless, true, scripted())).toEqual(drawParameters(hopeless, true));
  });
});

it('the envelope rises as a power and falls as an exponential, and is found again from its times', () => {
  const envelope = { rise: 2, fall: 0.25, peak: 5 };
  const times = [3.4212771445931582, 4.895741811804884, 10.180534330891652];
  expect([2.5, 5, 9].map((time) => envelopeAt(envelope, time))).toEqual(
    closeToAll([0.25, 1, 1 / Math.E], 14),
  );
  expect([0.05, 0.3, 0.95].map((share) => arrivalTime(envelope, share))).toEqual(closeToAll(times, 12));
  expect(Object.values(fitEnvelope(times))).toEqual(closeToAll([2, 0.25, 5], 4));
});

describe('a whole synthetic motion', () => {
  const make = (more) => syntheticMotion({ magnitude: 6, distance: 10, vs30: 760, pulseLike: true, ...more });

  // prettier-ignore
  it.each([
    ['pulse-1-1', {}, 8624, [2830, 3077, 3386, 3849, 4620],
      [0.000544156, -0.139169, -0.111096, -0.0150018, 0.0123419],
      [0.00702399, -0.179704, 0.0699271, -0.0164305, 0.0134155]],
    ['ordinary-4-2', { distance: 5, vs30: 500, pulseLike: false, seed: 4, index: 2 }, 10246, [2863, 3239, 3710, 4416, 5593],
      [0.0196809, 0.101538, -0.0363514, 0.100307, -0.0102701],
      [-0.027764, 0.0116086, -0.0353754, -0.0882414, 0.00784863]],
    ['pulse-1-1', { magnitude: 5.5, pulsePeriod: 25 }, 13446, [2055, 2833, 3805, 5264, 7695],
      [-0.0796128, 0.0284032, -0.000199475, -0.00402207, 0.00244586],
      [0.042021, -0.0117166, 0.00275562, 0.0000603176, 0]],
  ])('%s of %j has the right samples', (name, options, length, places, ...expected) => {
    make(options).pair.forEach(({ acceleration, ...record }, i) => {
      const component = ['H1', 'H2'][i];
      expect(record).toMatchObject({ name: `synthetic-${name}-${component}`, component, dt: 0.005 });
      expect(acceleration).toHaveLength(length);
      expect(places.map((place) => acceleration[place])).toEqual(closeToAll(expected[i], 5));
    });
  });

  it('names its scenario, and warns outside the ranges of the model', () => {
    const limits = (...values) => values.map((value) => expect.stringContaining(`limit of ${value} `));
    const { pair, warnings } = make({ magnitude: 5.126, distance: 4.26, vs30: 1001, pulseLike: false });
    expect(pair[0].event).toBe('Synthetic M 5.13 at 4.3 km');
    expect(warnings.slice(1).map(({ message }) => message)).toEqual(limits(6, 5, 1000));
    const { warnings: others } = make({ magnitude: 7.51, distance: 26, vs30: 399, pulseLike: false });
    expect(others.slice(1).map(({ message }) => message)).toEqual(limits(7.5, 25, 400));
  });

  it('reaches the surface by default', () => {
    expect(make({ magnitude: 5, mechanism: 'reverse' }).pulse).toEqual(make({ magnitude: 5 }).pulse);
  });

  it.each([
    ['magnitude', 5, 8.5],
    ['distance', 0, 100],
    ['vs30', 100, 3500],
    ['ztor', 0, 30],
    ['directivityLength', 0, 200],
    ['pulsePeriod', 0.1, 30],
    ['index', 0, 1e9],
  ])('takes a %s from %f to %f', (key, min, max) => {
    expectBounds((value) => make({ [key]: value }), { min, max });
  });
});

describe('the plain pulse', () => {
  const make = (more) => syntheticPulse({ amplitude: 1, period: 1, ...more });

  it('is two cycles of sine phase by default, with a period of rest at each end', () => {
    const { dt, acceleration } = make({});
    expect([dt, acceleration.length, make({ period: 4 }).dt]).toEqual([0.005, 801, 0.01]);
    // v = −½·(1 + cos(x/2))·sin x has slopes of π at x = ±π, π·√2/4 at x = π/2, and −2π at the centre.
    expect([100, 200, 300, 400, 450, 500, 700].map((i) => (acceleration[i] * G) / Math.PI)).toEqual(
      closeToAll([0, 0, 1, -2, Math.SQRT2 / 4, 1, 0], 12),
    );
  });

  it('states its limits', () => {
    expectBounds((amplitude) => make({ amplitude }), { above: 0, max: 100 });
    expectBounds((period) => make({ period }), { min: 0.05, max: 100 });
    expectBounds((cycles) => make({ cycles }), { above: 1, max: 20 });
    expectBounds((phase) => make({ phase }), { min: -2 * Math.PI, max: 2 * Math.PI });
    expect(make({ dt: 0.1 }).acceleration).toHaveLength(41);
    expect(() => make({ dt: 0.101 })).toFailWith('invalid-input', 'a tenth of the period');
    expect(() => make({ period: 100, dt: 1e-5 })).toFailWith('limit-exceeded', 'would make 40000001');
  });
});
