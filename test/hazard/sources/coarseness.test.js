import { describe, expect, it } from 'vitest';
import { buildSiteModel } from '../../../bindings/hazard/integrals/site-model.js';
import { settingSchema } from '../../../bindings/hazard/options.js';
import { faultSource } from '../../../bindings/hazard/sources/fault-source.js';
import { gradeFaults } from '../../../bindings/hazard/sources/coarseness.js';
import { hazardCurves } from '../../../bindings/index.js';
import { expectNear, ORIGIN, ownModel, points, single, total } from '../worked.js';

const sketched = (distance, weight, value = 7.2) => ({
  distance,
  length: 0,
  magnitudes: [{ value, weight }],
});
const grades = (faults) => gradeFaults(faults, 0.003)?.map((coarseness) => coarseness(7.2));

describe('the grading of faults', () => {
  it('leaves faults without earthquakes alone', () => {
    expect(grades(Array(8).fill(sketched(5, 1e-12)))).toBeUndefined();
  });

  it('keeps all detail in faults that share the hazard equally', () => {
    // At 1e-8 a year ε is about 5, where doubling every cell would cost 3 × 3e-4/(2 × 0.65²) × 26 = 2.8 %.
    expect(grades(Array(8).fill(sketched(5, 0.01)))).toEqual(Array(8).fill(1));
  });

  it('coarsens a fault the more, the rarer it is beside the others', () => {
    const found = grades(
      [1, 1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7].map((rate) => sketched(5, rate / 100)),
    );
    expect(found).toEqual(found.toSorted());
    expect([...new Set(found)]).toEqual([1, 2, 4, 8]);
  });

  it('keeps a rare fault that governs the highest levels, by being near or large', () => {
    const common = (magnitude) => Array(8).fill(sketched(100, 0.01, magnitude));
    expect(grades([sketched(1, 1e-5), ...common(7.2)])[0]).toBe(1);
    expect(grades([sketched(100, 1e-5), ...common(5.2)])[0]).toBe(1);
    expect(grades([sketched(300, 1e-5), ...common(7.2)])[0]).toBe(8);
  });

  // From the rule worked in NumPy, with the allowed error bisected to where a grade changes.
  it.each([
    [0.0005977, '111112', '112112'],
    [0.001898, '112112', '112124'],
    [0.002543, '112124', '112122'],
    [0.003297, '112124', '112224'],
    [0.008883, '112224', '122224'],
    [0.0236, '124224', '124244'],
    [0.03618, '124248', '124244'],
    [0.04763, '124248', '224448'],
    [0.1033, '244448', '248448'],
  ])('spends an allowed error of %d on going from %s to %s', (allowed, below, above) => {
    const faults = [
      [3, 40, { 5.1: 2e-3, 5.4: 1e-3, 6.6: 2e-5 }],
      [25, 150, { 6.2: 1e-4, 7.7: 3e-6 }],
      [90, 60, { 5.7: 3e-2, 7.2: 1e-5 }],
    ].map(([distance, length, rates]) => ({
      distance,
      length,
      magnitudes: Object.entries(rates).map(([value, weight]) => ({ value: Number(value), weight })),
    }));
    const graded = (factor) => {
      const [near, long, far] = gradeFaults(faults, factor * allowed);
      expect(near(8)).toBe(1);
      return [near(5), near(6.9), long(6), long(7.5), far(5.9), far(7)].join('');
    };
    expect([0.998, 1.002].map(graded)).toEqual([below, above]);
  });

  it.each([
    [[10, 7], 7],
    [[10, -6], 0],
    // 12 km deep at 45° is 12 km across, and a sixth of that is allowed for.
    [[10, -20], 8],
    [[-15, -6], 13],
  ])('sees a dipping fault from %j at about %d km', ([x, y], distance) => {
    const fault = { name: 'F', trace: points(0, 0, 40, 0), dip: 45, lowerDepth: 12, magnitudes: single(7) };
    const { site, faults } = settingSchema.parse({ site: { x, y, vs30: 400 }, faults: [fault] });
    expect(faultSource(faults[0], site).sketch().distance).toBeCloseTo(distance, 9);
  });
});

/** Bent faults of two kinds, from 4 to 130 km away. */
const FAULTS = Array.from({ length: 10 }, (_, i) => {
  const y = (i % 2 ? -1 : 1) * (4 + 1.5 * i * i);
  return {
    name: `F${i}`,
    trace: points(-25 + 3 * i, y, 3 * i, y + 3, 20 + 3 * i, y - 2),
    ...(i % 3 ? { dip: 90, rake: 0 } : { dip: 50, rake: 90 }),
    lowerDepth: 14,
    scaling: { of: 'area', a: -4, b: 1, aspectRatio: 1.5 },
    magnitudes: { type: 'youngs-coppersmith', min: 5, magnitude: 6.7, b: 1, slipMmPerYear: 0.5 + (i % 4) },
  };
});

describe('many faults', () => {
  const groundMotionModel = 'chiou-youngs-2014';
  const scenarios = (changes) =>
    total(
      buildSiteModel(settingSchema.parse({ site: ORIGIN, groundMotionModel, ...changes })).groups.map(
        (group) => group.scenarios.length,
      ),
    );

  it.each([{}, { directivityModel: 'bayless-2020' }])('have the sum of their own hazards (%j)', (changes) => {
    const grid = { periods: [2], levels: [0.003, 0.03, 0.2, 0.7] };
    const curve = (faults) =>
      hazardCurves({ site: ORIGIN, faults, groundMotionModel, ...changes, ...grid }).curves[0];
    const [whole, parts] = [curve(FAULTS), FAULTS.map((fault) => curve([fault]))];
    for (const key of ['classical', 'nearSource'])
      expectNear(
        whole[key],
        grid.levels.map((_, i) => total(parts.map((part) => part[key][i]))),
        0.003,
      );
  });

  it('take fewer scenarios, unless they are quick to integrate or the cut is narrow', () => {
    const full = (faults) => scenarios({ faults, truncation: 1.9 });
    expect(scenarios({ faults: FAULTS, truncation: 2 })).toBeLessThan(0.8 * full(FAULTS));
    // The model reads six inputs.
    const [three, four] = [FAULTS.slice(-3), FAULTS.slice(-4)];
    expect(scenarios({ faults: three, truncation: 2 })).toBe(full(three));
    expect(scenarios({ faults: four, truncation: 2 })).toBeLessThan(full(four));
  });

  it('are graded within their own branch, which can stand alone', () => {
    const sets = { near: FAULTS.slice(0, 5), far: FAULTS.slice(5) };
    const faults = Object.entries(sets).flatMap(([branch, own]) =>
      own.map((fault) => ({ ...fault, branch })),
    );
    const sourceBranches = Object.keys(sets).map((name) => ({ name, weight: 0.5 }));
    expect(scenarios({ faults, sourceBranches })).toBe(
      scenarios({ faults: sets.near }) + scenarios({ faults: sets.far }),
    );
  });
});

describe('the median alone', () => {
  const rates = (trace, levels) =>
    hazardCurves({
      site: ORIGIN,
      faults: [
        {
          name: 'F',
          trace,
          lowerDepth: 15,
          // 10 km by 5 km.
          scaling: { of: 'length', a: 1 - 1e-6 * 6, b: 1e-6, aspectRatio: 2 },
          magnitudes: single(6, 1),
        },
      ],
      groundMotionModel: ownModel(({ rrup }) => [1 / rrup, 0.6], { inputs: ['rrup', 'ztor'] }),
      pulseModel: 'none',
      truncation: 0,
      periods: [1],
      levels,
    }).curves[0].classical;

  it('counts the ruptures within a distance, whichever way the trace runs', () => {
    // Starts fill 40 km by 10 km. Within r of a site 3 km aside, with ρ² = r² − 9, they fill 10 ρ + π ρ²/2.
    const levels = [5, Math.sqrt(73)].map((km) => 1 / km);
    const forwards = rates(points(-22, 3, 28, 3), levels);
    // Half a cell of distance, 0.01 km, holds 0.43 % of the first.
    expectNear(forwards, [0.162832, 0.451327], 5e-3);
    expectNear(rates(points(28, 3, -22, 3), levels), forwards, 1e-9);
  });
});
