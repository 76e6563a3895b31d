import { describe, expect, it } from 'vitest';
import { integrateRecord, intensityMeasures, syntheticMotion, syntheticPulse } from '../../bindings/index.js';
import { filteredNoise } from '../../bindings/kernel/signal.js';
import { seededRandom } from '../../bindings/numerics/random.js';
import { drawParameters } from '../../bindings/record/synthetic/dabaghi-parameters.js';
import { fitEnvelope } from '../../bindings/record/synthetic/envelope.js';

const SCENARIO = {
  magnitude: 6.5,
  distance: 10,
  vs30: 760,
  mechanism: 'strike-slip',
  ztor: 0,
  directivityLength: 26,
};
const listed = ({ arias, times, frequency, frequencyDrift, damping }) => [
  100 * arias,
  times[2] - times[0],
  times[0],
  times[1],
  frequency,
  frequencyDrift,
  damping,
];
const expectAll = (values, expected) =>
  expected.forEach((value, i) => expect(values[i]).toBeWithin(value, 1e-3));

it('the plain pulse has the closed-form velocity and offset', () => {
  const { velocity, displacement } = integrateRecord({
    record: syntheticPulse({ amplitude: 0.8, period: 2, cycles: 1.5, phase: 0.4, dt: 0.001 }),
  });
  expect(velocity[3500]).toBeWithin(0.8 * Math.cos(0.4), 1e-5);
  expect(displacement.at(-1)).toBeWithin(
    (0.8 * 2 * Math.cos(0.4) * Math.sin(1.5 * Math.PI)) / (2 * Math.PI * (1 - 2.25)),
    1e-4,
  );
});

describe('Dabaghi & Der Kiureghian', () => {
  it("gives the SimCenter's median parameters, and the envelope that fits them", () => {
    const { pulse, components } = drawParameters(SCENARIO, true);
    expectAll(
      [100 * pulse.amplitude, pulse.period, pulse.cycles, pulse.phase, pulse.centre],
      [44, 1.719, 2.257, Math.PI, 5.279],
    );
    expectAll(listed(components[0]), [125.1, 8.04, 3.55, 5.507, 4.312, -0.0602, 0.1555]);
    expectAll(
      listed(drawParameters(SCENARIO, false).components[0]),
      [92.45, 8.696, 2.837, 4.914, 5.926, -0.0496, 0.136],
    );
    expectAll(Object.values(fitEnvelope(components[0].times)), [1.5407, 0.21874, 5.8566]);
  });

  it('draws correlated parameters', () => {
    const random = seededRandom(5);
    const draws = Array.from({ length: 300 }, () =>
      drawParameters(SCENARIO, false, random).components.map(({ arias }) => Math.log(arias)),
    );
    const mean = (of) => draws.reduce((sum, draw) => sum + of(draw), 0) / draws.length;
    const covariance = (i, j) =>
      mean((draw) => draw[i] * draw[j]) - mean((draw) => draw[i]) * mean((draw) => draw[j]);
    expect(Math.abs(mean(([first]) => first) - Math.log(0.9245))).toBeLessThan(0.15);
    expect(covariance(0, 1) / Math.sqrt(covariance(0, 0) * covariance(1, 1))).toBeGreaterThan(0.88);
  });

  it('filters noise as the defining sum does', () => {
    const random = seededRandom(1);
    const [impulses, omegas] = [
      Float64Array.from({ length: 400 }, random.normal),
      Float64Array.from({ length: 400 }, (_, i) => 40 - i / 20),
    ];
    const ours = filteredNoise(impulses, omegas, 0.005, 0.3);
    for (const j of [1, 2, 7, 150, 399]) {
      const root = Math.sqrt(0.91);
      const h = [...omegas.subarray(0, j)].map(
        (w, i) => (w / root) * Math.exp(-0.3 * w * (j - i) * 0.005) * Math.sin(w * root * (j - i) * 0.005),
      );
      expect(ours[j]).toBeCloseTo(
        h.reduce((sum, value, i) => sum + value * impulses[i], 0) / Math.hypot(...h),
        4,
      );
    }
  });

  it('repeats by seed, has the drawn intensity, ends at rest and says that it is synthetic', () => {
    const make = (seed) => syntheticMotion({ ...SCENARIO, pulseLike: true, seed });
    const { pair, warnings } = make(3);
    expect(make(3).pair).toEqual(pair);
    expect(make(4).pair[0].acceleration[5000]).not.toBe(pair[0].acceleration[5000]);
    expect(intensityMeasures({ record: pair[1] }).arias).toBeWithin(
      drawParameters(SCENARIO, true, seededRandom(3, 3)).components[1].arias,
      1e-6,
    );
    for (const record of pair)
      expect(Math.abs(integrateRecord({ record }).displacement.at(-1))).toBeLessThan(
        0.01 * intensityMeasures({ record }).pgd,
      );
    expect(warnings.map(({ code }) => code)).toEqual(['synthetic-record']);
  });
});
