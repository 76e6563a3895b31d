import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { validate } from '../../../bindings/common/validate.js';
import { hysteresisLoop } from '../../../bindings/index.js';
import { bendSection, strainSection } from '../../../bindings/kernel/section.js';
import { initialBending, sectionFibres } from '../../../bindings/structure/section/fibres.js';
import { sectionProperties, steelProperties } from '../../../bindings/structure/section/properties.js';
import { sectionSchema } from '../../../bindings/structure/section/schema.js';
import { close, worstGap } from '../../support/close.js';
import { BEAM, COLUMN, COVER, HEB650, YASSIN } from '../../support/sections.js';

const parsed = (section) => validate(sectionSchema, section);
const cut = (section) => sectionFibres(parsed(section), 2.1e11);
const stresses = (law, strains) =>
  Array.from(
    strainSection(
      [{ y: 0, area: 1, law }],
      strains,
      strains.map(() => 0),
    ).axialForce,
  );
const strain = fc.integer({ min: -9973, max: 9973 }).map((n) => n * 1.0007e-6 + 1e-8);
const SEEDED = { seed: 15, numRuns: 60 };

describe('concrete', () => {
  // From OpenSees' Concrete01 and Concrete02: strain, and then their stresses in MPa.
  const RANDOM = [
    [-2.07062e-6, -0.0579473477, -0.0579473477],
    [0.000217009, 0, 2.00618591],
    [3.9653e-5, 0, 0.366588662],
    [-0.000325941, -8.38268525, -8.38268525],
    [-8.13282e-5, -1.53352685, -1.53352685],
    [0.000350661, 0, 1.79685726],
    [-0.000844476, -18.65335, -18.65335],
    [-3.28166e-5, 0, 0.188876909],
    [-0.000541139, -10.368838, -11.3347356],
    [-0.00132085, -24.7712869, -24.7712869],
    [-0.00061481, -7.66917745, -5.00216694],
    [-0.000804043, -12.2528887, -10.3006909],
    [-0.00231432, -26.239808, -26.239808],
    [0.000236844, 0, 1.3581762],
    [-0.000554179, 0, -1.55856386],
    [-0.00132111, -10.2032852, -12.3127087],
    [-0.00323351, -21.092344, -21.092344],
    [-0.00131492, -1.40128536, -1.79900725],
    [-0.000875525, 0, 0.0895032959],
  ];

  it.each([
    [COVER, 1],
    [{ ...COVER, ...YASSIN }, 2],
  ])('follows OpenSees through jumps between branches: %#', (law, column) => {
    const found = stresses(
      { ...law, modulus: 28e9 },
      RANDOM.map(([x]) => x),
    );
    expect(
      worstGap(
        found,
        RANDOM.map((row) => 1e6 * row[column]),
      ),
    ).toBeLessThan(1e-7);
  });

  // xp/ε0 is 0.145η² + 0.13η below η = 2, and 0.707(η − 2) + 0.834 above.
  it.each([
    [1.9, 0.77045],
    [2.1, 0.9047],
    [2.5, 1.1875],
  ])('unloads from %d times the peak strain to %d times it', (reached, permanent) => {
    const [peak, halfway] = stresses({ ...COVER, modulus: 28e9 }, [
      -0.002 * reached,
      -0.001 * (reached + permanent),
    ]);
    expect(halfway).toBeWithin(peak / 2, 1e-9);
  });

  it('unloads from beyond the ultimate strain to the permanent strain of that strain', () => {
    // η = 3, so xp = 0.002·(0.707 + 0.834) = 0.003082, and 0.005541 lies half-way from there to 0.008.
    expect(stresses({ ...COVER, modulus: 28e9 }, [-0.008, -0.005541])).toEqual(close([-5.6e6, -2.8e6]));
  });
});

describe('steel fibres', () => {
  it.each([{ type: 'bilinear' }, { type: 'menegotto-pinto', r0: 18, cr1: 0.9, cr2: 0.2 }])(
    'follow the $type spring',
    (keys) =>
      fc.assert(
        fc.property(fc.array(strain, { minLength: 1, maxLength: 30 }), (displacements) => {
          const hysteresis = { ...keys, hardening: 0.02 };
          const { forces } = hysteresisLoop({ hysteresis, displacements, stiffness: 2e11, strength: 4e8 });
          const found = stresses({ ...hysteresis, modulus: 2e11, yieldStress: 4e8 }, displacements);
          expect(worstGap(found, forces)).toBeLessThan(1e-7);
        }),
        SEEDED,
      ),
  );
});

describe('a section', () => {
  const mixed = { ...BEAM, concrete: { ...COVER, ...YASSIN } };

  it.each([HEB650, COLUMN, mixed])('has the tangent of its forces: %#', (section) =>
    fc.assert(
      fc.property(fc.array(fc.tuple(strain, strain), { minLength: 1, maxLength: 5 }), (path) => {
        const end = (stretch, bend) => {
          const moved = path.map(([e, k], i) =>
            i === path.length - 1 ? [e / 3 + stretch, 3 * k + bend] : [e / 3 + 1e-7, 3 * k],
          );
          const history = strainSection(
            cut(section),
            moved.map(([e]) => e),
            moved.map(([, k]) => k),
          );
          return (key) => history[key].at(-1);
        };
        const [here, longer, bent] = [end(0, 0), end(1e-11, 0), end(0, 1e-11)];
        const slope = (other, key) => (other(key) - here(key)) / 1e-11;
        expect(Math.abs(slope(longer, 'axialForce') - here('stretching'))).toBeLessThan(1e5);
        expect(Math.abs(slope(bent, 'axialForce') - here('coupling'))).toBeLessThan(1e5);
        expect(Math.abs(slope(bent, 'moment') - here('bending'))).toBeLessThan(1e4);
      }),
      SEEDED,
    ),
  );

  it('has the catalogue properties of an HEB 650', () => {
    const catalogue = { area: 286.3e-4, inertia: 210616e-8, plasticModulus: 7320e-6, gyrationRadius: 0.0699 };
    expect(steelProperties(parsed(HEB650))).toEqual(close({ ...catalogue, clearWeb: 0.534 }, 4e-4));
    expect(sectionProperties(parsed(BEAM))).toEqual(close({ area: 0.165, inertia: 0.004159375 }));
  });

  it('bends about the centroid of its stiffness', () => {
    const law = { modulus: 2 };
    // About y = 0.5: 2·(3·0.5² + 1·1.5²).
    expect(
      initialBending([
        { y: 1, area: 3, law },
        { y: -1, area: 1, law },
      ]),
    ).toBeCloseTo(6, 12);
  });

  it('gives the moments of OpenSees under an axial load', () => {
    const curvatures = Array.from({ length: 79 }, (_, i) => 0.001 * (i + 1));
    const { moment, strain: strains } = bendSection(cut(HEB650), -2e6, curvatures);
    expect([moment[18], moment[78], strains[78]]).toEqual(
      close([2434778.23, 2551251.4, -0.0121971446], 1e-3),
    );
    expect(bendSection(cut(COLUMN), -850e3, curvatures).moment[56]).toEqual(close(417356.24, 5e-4));
  });

  it('ends its curve where it is crushed', () => {
    const curvatures = Array.from({ length: 200 }, (_, i) => 0.001 * (i + 1));
    expect(bendSection(cut(COLUMN), -9e6, curvatures).moment).toHaveLength(0);
    const { length } = bendSection(cut(COLUMN), -7e6, curvatures).moment;
    expect(length).toBeGreaterThan(3);
    expect(length).toBeLessThan(100);
  });

  const bars = (...rows) => ({ bars: rows.map(([depth, count = 2]) => ({ count, diameter: 0.02, depth })) });
  it.each([
    [
      BEAM,
      bars([0.05], [0.545]),
      'bars[1].depth: these bars lie outside the section: expected 0.01 to 0.54 m',
    ],
    [BEAM, bars([0.005], [0.5]), 'bars[0].depth: these bars lie outside'],
    [BEAM, bars([0.05, 16], [0.5]), 'bars[0].count: 16 bars of 0.02 m do not fit in a width of 0.3 m'],
    [BEAM, bars([0.05], [0.05]), 'bars: expected bars at two depths'],
    [BEAM, { cover: 0.15 }, 'cover: expected less than 0.15 m'],
    [BEAM, { core: { ...COVER, ultimateStrain: 0.002 } }, 'core.ultimateStrain: expected more than'],
    [BEAM, { core: { ...COVER, residualStress: 29e6 } }, 'core.residualStress: expected at most'],
    [
      BEAM,
      { core: { ...COVER, ...YASSIN, unloadingRatio: 0.03 } },
      'unloadingRatio: expected more than 0.0333',
    ],
    [
      BEAM,
      { steel: { ...BEAM.steel, hardening: 0 } },
      'steel.hardening: expected a number of at least 0.0001',
    ],
    [HEB650, { flangeThickness: 0.325 }, 'flangeThickness: expected less than 0.325 m'],
    [HEB650, { webThickness: 0.3 }, 'webThickness: expected less than 0.3 m'],
    [HEB650, { rootRadius: 0.15 }, 'rootRadius: expected less than 0.142 m'],
  ])('refuses what cannot be built: %#', (section, change, message) =>
    expect(() => parsed({ ...section, ...change })).toThrow(message),
  );
});
