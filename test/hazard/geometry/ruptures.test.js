import { describe, expect, it } from 'vitest';
import { disaggregate, hazardCurves, scenarioSpectra } from '../../../bindings/index.js';
import {
  average,
  clamp,
  expectNear,
  flat,
  occurrence,
  ownModel,
  points,
  steadyPulses,
  tail,
  total,
  wholeFault,
} from '../worked.js';
import { plainFault } from './plain-ruptures.js';

const BENT = { trace: points(3, 2, 18, 11, 35, 6, 47, 9, 64, -8), dip: 40, upperDepth: 2, lowerDepth: 18 };
const STRAIGHT = { ...BENT, trace: points(0, 0, 80, 0) };
const sized = (length, width) => ({ of: 'length', a: Math.log10(length), b: 0, aspectRatio: length / width });
const pulsesOf = (logistic) => ({ ...steadyPulses(0.5), occurrence: occurrence(logistic) });
const LOGISTIC = { constant: 0.4, distance: -0.07, length: 0.05, angle: -0.03 };
const chance = (rrup) => (s, angle) => 1 / (1 + Math.exp(-(0.4 - 0.07 * rrup + 0.05 * s - 0.03 * angle)));
const settingFor = (fault, [x, y], rest) => ({
  site: { x, y, vs30: 400 },
  faults: [wholeFault(fault)],
  groundMotionModel: flat(),
  pulseModel: pulsesOf(LOGISTIC),
  ...rest,
});
const nearestOn = (...given) => scenarioSpectra({ ...settingFor(...given), periods: [1] }).scenarios[0];
/** Every rupture is as likely as any other to exceed the level, so these are plain means and shares. */
const survey = (...given) => disaggregate({ ...settingFor(...given), period: 1, level: 0.2 });
const mean = (list, of) => total(list.map(of)) / list.length;

describe.each([40, 90])('a bent fault that dips at %s°', (dip) => {
  it.each([[[25, -6]], [[20, 19]], [[-9, -4]], [[71, -20]], [[44, -45]], [[10, -1]], [[36, 7]], [[52, -12]]])(
    'has its distances and its probability of a pulse at %j',
    ([x, y]) => {
      const { alongStrike, ...expected } = plainFault({ ...BENT, dip }, { x, y }).whole();
      const { rupture, pulseProbability } = nearestOn({ ...BENT, dip }, [x, y]);
      for (const [key, value] of Object.entries(expected)) expect(rupture[key], key).toBeCloseTo(value, 6);
      // θ has a kink at each bend, where no panel ends, and the panels of a remote site are long.
      expect(pulseProbability).toBeWithin(
        alongStrike(chance(expected.rrup), 48),
        expected.rrup > 40 ? 0.01 : 0.004,
      );
    },
  );
});

describe('floating ruptures', () => {
  it.each([
    ['bent', BENT, [25, -6], 4e-3],
    ['bent', BENT, [-9, 24], 4e-3],
    ['bent, vertical', { ...BENT, dip: 90 }, [40, 15], 4e-3],
    ['straight', STRAIGHT, [33, -9], 5e-4],
    ['straight', STRAIGHT, [50, -19], 5e-4],
    ['straight', STRAIGHT, [88, 5], 5e-4],
    ['straight, shallow', { ...STRAIGHT, dip: 15 }, [30, -25], 5e-4],
    ['straight, vertical', { ...STRAIGHT, dip: 90 }, [33, 2], 5e-4],
  ])('on a %s fault %# have the means of an even spread', (_, fault, [x, y], tolerance) => {
    const ruptures = plainFault(fault, { x, y }).floating(22, 9, 80, 30);
    const found = survey({ ...fault, scaling: sized(22, 9) }, [x, y]);
    const { distance: rjb, ...rest } = found.mean.all;
    for (const key of ['rjb', 'rrup', 'rx', 'ry0', 'ztor', 'width', 'hypocentreDepth'])
      expect({ rjb, ...rest }[key], key).toBeWithin(
        mean(ruptures, (rupture) => rupture[key]),
        tolerance,
      );
    const fewer = plainFault(fault, { x, y }).floating(22, 9, 40, 6);
    expect(found.pulseProbability).toBeWithin(
      mean(fewer, (own) => own.alongStrike(chance(own.rrup), 8)),
      0.006,
    );
  });

  it.each([[[25, -16]], [[20, 19]], [[-9, -4]], [[66, -20]], [[41, 13]]])(
    'of the whole width of a bent fault fall into their classes of distance from %j',
    ([x, y]) => {
      const ruptures = plainFault(BENT, { x, y }).floating(13, 16 / Math.sin((40 * Math.PI) / 180), 1500, 1);
      const found = survey({ ...BENT, scaling: sized(13, 40) }, [x, y], {
        pulseModel: pulsesOf({ largestDistance: 23 }),
      });
      for (const { from, to, pulse, noPulse } of found.distance)
        expect(
          Math.abs(pulse + noPulse - mean(ruptures, ({ rjb }) => +(rjb >= from && rjb < to))),
        ).toBeLessThan(0.0014);
      expect(Math.abs(2 * found.pulseProbability - mean(ruptures, ({ rrup }) => +(rrup <= 23)))).toBeLessThan(
        0.0007,
      );
    },
  );

  // Rupture starts are even on [0, 58]. Those within r of the site lie in [x − 22 − h, x + h], h = √(r² − offset²).
  const within = (x, offset, radius) => {
    const h = Math.sqrt(Math.max(0, radius ** 2 - offset ** 2));
    return radius <= offset ? 0 : (clamp(x + h, 0, 58) - clamp(x - 22 - h, 0, 58)) / 58;
  };

  it.each([
    [41, 3],
    [-4, 6],
    [83, -2],
    [12, 13],
  ])('on a line fall exactly into the classes of distance from %s, %s', (x, y) => {
    const line = { trace: STRAIGHT.trace, scaling: sized(22, 9) };
    const found = survey(line, [x, y], { pulseModel: pulsesOf({ largestDistance: 17 }) });
    for (const { from, to, pulse, noPulse } of found.distance) {
      expect(pulse + noPulse).toBeCloseTo(within(x, Math.abs(y), to) - within(x, Math.abs(y), from), 8);
      expect(pulse).toBeCloseTo(
        (within(x, Math.abs(y), Math.min(to, 17)) - within(x, Math.abs(y), Math.min(from, 17))) / 2,
        8,
      );
    }
    // Ry0 is the gap to the nearer end.
    const gap = (far, near) => (Math.max(0, far) ** 2 - Math.max(0, near) ** 2) / 2;
    const ry0 = (gap(58 - x, -x) + gap(x - 22, x - 80)) / 58;
    expectNear(found.mean.all, { ry0, ztor: 0, width: 15, hypocentreDepth: 7.5 }, 1e-8);
  });

  it.each([
    [5, 13],
    [-9, 8.5],
    [-20, 15.5],
    [-38, 26],
  ])('down dip bring pulses, from y = %s, only within %s km', (y, largestDistance) => {
    // Whole-length ruptures 6 km wide on a plane 32 km wide that dips at 30°. The site is w down dip and n off the plane.
    const [w, n] = [-y * Math.sqrt(0.75) - 1, -y / 2 + Math.sqrt(3)];
    const reach = Math.sqrt(largestDistance ** 2 - n ** 2);
    const fault = { ...STRAIGHT, dip: 30, scaling: sized(90, 6) };
    const found = survey(fault, [30, y], { pulseModel: pulsesOf({ largestDistance }) });
    expect(found.pulseProbability).toBeCloseTo(
      (clamp(w + reach, 0, 26) - clamp(w - reach - 6, 0, 26)) / 52,
      8,
    );
    const rjb = (w0) => Math.max(0, y + w0 * Math.sqrt(0.75), -y - (w0 + 6) * Math.sqrt(0.75));
    const rrup = (w0) => Math.hypot(n, w - clamp(w, w0, w0 + 6));
    expectNear(
      found.mean.all,
      { distance: average(0, 26, 2000, rjb), rrup: average(0, 26, 2000, rrup) },
      5e-6,
    );
  });

  it('bring no pulse from beyond the longest length of rupture, as the paper has it', () => {
    // The site is x along a rupture of 22 km, of which what lies within 8 km brings pulses.
    const share = (x) => (Math.min(8, clamp(x, 0, 22)) + Math.min(8, 22 - clamp(x, 0, 22))) / 22;
    const rest = { pulseModel: pulsesOf({ largestLength: 8 }), conventions: 'paper' };
    const found = survey({ trace: STRAIGHT.trace, scaling: sized(22, 9) }, [41, 3], rest);
    expect(found.pulseProbability).toBeCloseTo(average(0, 58, 58, (start) => share(41 - start)) / 2, 9);
  });

  // Ruptures that look alike are merged, which must not hide any input that a model reads.
  it.each([
    ['rjb', (km) => -Math.log(km + 3), 2e-4],
    ['rrup', (km) => -Math.log(km + 3), 2e-4],
    ['rx', (km) => -2.5 + 0.7 * Math.tanh(Math.max(km, 0) / 8), 1e-3],
    ['ry0', (km) => -0.9 * Math.log(km + 3), 2e-3],
    ['ztor', (km) => -3 + 0.12 * km, 1e-3],
  ])('are told apart by %s', (input, lnMedian, tolerance) => {
    const groundMotionModel = ownModel((rupture) => [Math.exp(lnMedian(rupture[input])), 0.6], {
      inputs: [input],
    });
    const setting = settingFor({ ...STRAIGHT, scaling: sized(22, 9) }, [33, -14], {
      groundMotionModel,
      pulseModel: 'none',
    });
    const ruptures = plainFault(STRAIGHT, { x: 33, y: -14 }).floating(22, 9, 116, 60);
    const expected =
      0.02 * mean(ruptures, (rupture) => tail((Math.log(0.2) - lnMedian(rupture[input])) / 0.6));
    expect(hazardCurves({ ...setting, periods: [1], levels: [0.2] }).curves[0].classical[0]).toBeWithin(
      expected,
      tolerance,
    );
  });

  it('are many enough for the median alone', () => {
    const groundMotionModel = ownModel(({ rjb }) => [1 / rjb, 0.6], { inputs: ['rjb'] });
    const setting = settingFor({ trace: STRAIGHT.trace, scaling: sized(22, 9) }, [41, 3], {
      groundMotionModel,
      truncation: 0,
    });
    const radii = [4.1, 7.3, 12.9, 17.7];
    const { classical } = hazardCurves({ ...setting, periods: [1], levels: radii.map((km) => 1 / km) })
      .curves[0];
    expectNear(
      classical,
      radii.map((km) => 0.02 * within(41, 3, km)),
      1e-3,
    );
  });
});

describe('one rupture', () => {
  it.each([
    // Along strike the site is at 30, 84 and −6; down dip it is at 14.6, 40.6 and −3.6.
    [[30, -18], { ry0: 0, ztor: 2 + (18 * Math.sqrt(0.75) - 1 - 4.5) / 2 }],
    [[84, -48], { ry0: 4, ztor: 13.5 }],
    [[-6, 3], { ry0: 6, ztor: 2 }],
  ])('is centred on the point nearest to %j, within the fault', (site, expected) => {
    expectNear(nearestOn({ ...STRAIGHT, dip: 30, scaling: sized(22, 9) }, site).rupture, expected);
  });

  it.each([
    [30, 0.3, 11, 11],
    [5, 4, 5, 17],
    [76, 0, 18, 4],
  ])('about %s, %s has %s and %s km on its two sides', (x, y, before, after) => {
    const side = (length) =>
      length * average(0, length, 2000, (s) => chance(y)(s, y && (Math.atan2(y, s) * 180) / Math.PI));
    const { pulseProbability } = nearestOn({ trace: STRAIGHT.trace, scaling: sized(22, 9) }, [x, y]);
    expect(pulseProbability).toBeWithin((side(before) + side(after)) / 22, 1e-5);
  });

  it.each([
    [30, 6, 5e-4],
    [-5, -30, 5e-4],
    [30, -1, 5e-3],
  ])('that dips and slips along strike is seen from its epicentres at %s, %s', (x, y, tolerance) => {
    const fault = { ...STRAIGHT, dip: 70 };
    const { rrup, alongStrike } = plainFault(fault, { x, y }).whole();
    expect(nearestOn(fault, [x, y]).pulseProbability).toBeWithin(alongStrike(chance(rrup), 80), tolerance);
  });

  it.each([0, 90])(
    'of rake %s brings pulses until their probability is 1e-8 from every hypocentre',
    (rake) => {
      // 80 km long and 16 km wide. The logit is −0.2 R + 0.05 s, and ln 1e-8 = −18.42.
      const length = rake ? 16 : 80;
      const at = (km) =>
        nearestOn({ ...STRAIGHT, dip: 90, rake, upperDepth: 0, lowerDepth: 16 }, [-km, 0], {
          pulseModel: pulsesOf({ distance: -0.2, length: 0.05 }),
        }).pulseProbability;
      const last = (18.42 + 0.05 * length) / 0.2;
      expect(at(last - 0.02)).toBeWithin(
        (Math.exp(-0.2 * (last - 0.02)) * Math.expm1(0.05 * length)) / (0.05 * length),
        3e-4,
      );
      expect(at(last + 0.02)).toBe(0);
    },
  );
});

it('averages a dip-slip pulse over ruptures below a site on the footwall', () => {
  // The site is 4√0.75 + 1 km up dip of the fault, and |2 − √3| km off its plane.
  const [above, n] = [4 * Math.sqrt(0.75) + 1, 2 - Math.sqrt(3)];
  const given = (w0) =>
    average(0, 6, 20, (d) =>
      chance(Math.hypot(n, above + w0))(d, (Math.atan2(n, above + w0 + d) * 180) / Math.PI),
    );
  for (const inputs of [['rrup'], ['rrup', 'hypocentreDepth']]) {
    const fault = { ...STRAIGHT, dip: 30, rake: 90, scaling: sized(90, 6) };
    const found = survey(fault, [30, 4], { groundMotionModel: flat(0.2, 0.6, { inputs }) });
    expect(found.pulseProbability).toBeWithin(average(0, 26, 100, given), 2e-5);
  }
});
