import { describe, expect, it } from 'vitest';
import { driftSpectrum, spectrumAnalysis } from '../../bindings/index.js';
import { closeToAll, expectBounds } from '../support/bounds.js';
import { G, sampled } from '../support/motions.js';

/** Floors that move each on its own, so that each is one mode of the given period. */
function uncoupled(periods, masses, damping = 0.05) {
  const diagonal = (value) => periods.map((_, i) => periods.map((__, j) => (i === j ? value(i) : 0)));
  return {
    type: 'matrices',
    heights: periods.map(() => 4),
    massMatrix: diagonal((i) => masses[i]),
    stiffnessMatrix: diagonal((i) => masses[i] * ((2 * Math.PI) / periods[i]) ** 2),
    damping,
  };
}
const codes = ({ warnings }) => warnings.map(({ code }) => code);

describe('response-spectrum analysis', () => {
  const frame = uncoupled([0.25, 0.5], [1e5, 3e5]);
  const analyse = (more) => spectrumAnalysis({ frame, periods: [0.1, 2], sa: [1, 1], ...more });

  it('combines each quantity from its own modal values', () => {
    // At 1 g, Sd is 0.0155253 m at 0.25 s and 0.0621013 m at 0.5 s. The upper storey drifts by their root sum of squares.
    const result = analyse({ combination: 'srss' });
    expect(result).toMatchObject({
      peakDisplacements: closeToAll([0.0155253, 0.0621013], 6),
      peakDrifts: closeToAll([0.00388133, 0.01600315], 7),
      groundStoreyDrift: expect.closeTo(0.00388133, 7),
      maxDrift: expect.closeTo(0.01600315, 7),
      storeyShears: closeToAll([Math.sqrt(10) * 1e5 * G, 3e5 * G], 3),
    });
  });

  it("has Der Kiureghian's correlation for unequal damping", () => {
    // Rayleigh damping of 10 % in the first mode alone gives 12.5 % at twice its frequency. With r = 2,
    // ρ = 8·√0.0125·0.35·2^1.5/(9 + 0.5 + 0.41) = 0.0893479, and η is √(10/15) and √(10/17.5).
    const { storeyShears, modalSa } = analyse({
      frame: { ...frame, damping: { ratio: 0.1, modes: [1, 1] } },
    });
    expect(modalSa).toEqual(closeToAll([0.8164966, 0.7559289], 7));
    expect((storeyShears[0] / 1e5 / G) ** 2).toBeWithin(6 + 4 / 7 + 2 * 0.0893479 * Math.sqrt(24 / 7), 1e-7);
  });

  it('adds undamped modes of one period outright', () => {
    const { storeyShears } = analyse({ frame: uncoupled([0.5, 0.5], [1e5, 1e5], 0), damping: 0 });
    expect(storeyShears[0]).toBeWithin(2e5 * G, 1e-12);
  });

  it('reads the spectrum on plain axes from a period of 0, and on logarithmic ones after', () => {
    expect(analyse({ periods: [0, 0.4, 0.8], sa: [0.2, 1, 0.5] }).modalSa).toEqual(
      closeToAll([0.8, 0.7], 12),
    );
    expect(analyse({ periods: [0.125, 1], sa: [4, 0.5] }).modalSa).toEqual(closeToAll([1, 2], 12));
  });

  it('forgives a millionth at each end of the spectrum', () => {
    expect(codes(analyse({ periods: [0.25 * (1 + 0.95e-6), 0.5 * (1 - 0.95e-6)] }))).toEqual([]);
    expect(analyse({ periods: [0.25 * (1 + 1.05e-6), 1] }).warnings[0].message).toContain(
      '25 % of the mass are shorter than 0.25',
    );
    expect(() => analyse({ periods: [0.1, 0.5 * (1 - 1.05e-6)] })).toFailWith(
      'out-of-range',
      /period of 0.5 s .* ends at 0.4999/,
    );
  });

  it('warns where over 2 % of the mass is held, η is over 1 % from 1, or modes are left out', () => {
    const held = (mass) => codes(analyse({ frame: uncoupled([0.05, 0.5], [mass, 1e5 - mass]) }));
    expect([held(1950), held(2050)]).toEqual([[], ['held-at-limit']]);
    // η is 1.0097, 1.0107 and 0.9892.
    const damped = (ratio) => codes(analyse({ frame: { ...frame, damping: ratio } }));
    expect([0.0481, 0.0479, 0.0522].map(damped)).toEqual([[], ['assumed-input'], ['assumed-input']]);
    expect(codes(analyse({ frame: { ...frame, damping: 0.2 }, damping: 0.2 }))).toEqual([]);
    expect(analyse({ modes: 1 })).toMatchObject({ modalSa: [1], warnings: [{ code: 'higher-modes' }] });
  });

  it('refuses a table that is out of order or out of range', () => {
    expect(() => analyse({ sa: [1] })).toFailWith('invalid-input', 'expected 2 values');
    expect(() => analyse({ periods: [2, 2] })).toFailWith(
      'invalid-input',
      'periods[1]: expected a period above 2,',
    );
    expect(() => analyse({ periods: [], sa: [] })).toFailWith('invalid-input', 'at least 1');
    expectBounds((period) => analyse({ periods: [0, period] }), { min: 0, max: 1000 });
    expectBounds((sa) => analyse({ sa: [1, sa] }), { above: 0, max: 1000 });
  });
});

describe('the drift spectrum', () => {
  const record = sampled(0.005, 401, () => 0.1);
  const draw = (more) => driftSpectrum({ record, periods: [1], storeyCount: 1, ...more });

  it('of one undamped storey under a step is twice the static drift', () => {
    // 2·0.1·0.248405 m over 4 m.
    const drifts = closeToAll([0.01242], 5);
    expect(draw({ damping: 0, storeyHeight: 4 })).toMatchObject({
      groundStoreyDrift: drifts,
      maxDrift: drifts,
    });
  });

  it('runs from 0.2 to 3 s, with ten storeys a second and at least one', () => {
    const { periods } = draw({ periods: undefined });
    expect([periods.length, periods[0], periods[1], periods.at(-1)]).toEqual([29, 0.2, 0.3, 3]);
    expect(draw({ periods: [0.02, 0.74], storeyCount: undefined })).toMatchObject({
      storeyCounts: [1, 7],
      warnings: [{ code: 'short-period' }],
    });
  });

  it('states its limits', () => {
    expectBounds((storeyHeight) => draw({ storeyHeight }), { min: 0.01, max: 250 });
    expect(() => draw({ periods: [] })).toFailWith('invalid-input', 'at least 1');
  });
});
