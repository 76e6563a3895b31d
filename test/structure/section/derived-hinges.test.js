// Expected values were worked from the published formulas by separate scripts.
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { validate } from '../../../bindings/common/validate.js';
import { deriveHinge, derivedHingeSchemas } from '../../../bindings/structure/derived-hinges/index.js';
import { derivationWarnings } from '../../../bindings/structure/frame/members/derived.js';
import { sectionSchema } from '../../../bindings/structure/section/schema.js';
import { BEAM, COLUMN, HEB650, IPE550, near } from '../../support/sections.js';

const hingeSchema = z.discriminatedUnion('type', derivedHingeSchemas);
function derive(hinge, given, length, more = {}) {
  const section = validate(sectionSchema, given);
  const member = { section, elasticModulus: 2.1e11, length, compression: 0, ...more };
  const derivation = deriveHinge(validate(hingeSchema, hinge), member);
  return { ...derivation, warnings: derivationWarnings([{ section, derivation }]) };
}
const KEYS = [
  'yieldMoment',
  'plasticRotation',
  'postCapRotation',
  'cumulativeRotation',
  'capRatio',
  'residualStrength',
];
const backbone = (values, share = 1e-4) =>
  Object.fromEntries(values.map((value, i) => [KEYS[i], near(value, share)]));
const named = (name, yieldStress = 275e6) => ({ name, steel: { yieldStress } });

describe('Lignos & Krawinkler', () => {
  const standard = { type: 'lignos-krawinkler', unbracedLength: 2 };

  it.each([
    ['a deep beam', standard, IPE550, 7.35, [896_718.9, 0.02421182, 0.1505966, 1.222483, 1.11, 0.4]],
    [
      'a shallow beam',
      standard,
      named('IPE500'),
      7.4,
      [705_957.4, 0.03758852, 0.1792686, 1.227706, 1.11, 0.4],
    ],
    [
      'a reduced section',
      { ...standard, connection: 'rbs', cut: '40 mm' },
      IPE550,
      7.35,
      [598_700, 0.029856, 0.21316, 1.3283, 1.09, 0.4],
    ],
  ])('derives %s', (_, hinge, section, length, expected) =>
    expect(derive(hinge, section, length).hinge).toMatchObject({
      ...backbone(expected),
      ultimateRotation: 0.2,
      loops: 'bilinear',
    }),
  );

  it('braces a beam at midspan, and names every ratio outside the tests in one warning', () => {
    expect(derive(standard, IPE550, 7.35).warnings).toEqual([]);
    expect(
      derive({ type: standard.type }, named('IPE550', 235e6), 8).warnings.map(({ message }) => message),
    ).toEqual([
      'the hinges of IPE550 are extrapolated beyond the tests of Lignos & Krawinkler (2011): Lb/ry reaches 89.8 (tested from 20 to 80); Ls/d reaches 7.27 (tested from 2.5 to 7); fy reaches 235 MPa (tested from 240 to 450).',
    ]);
    expect(derive({ ...standard, connection: 'rbs', cut: 0.04 }, IPE550, 7.35).warnings[0].message).toContain(
      'Ls/d reaches 6.68 (tested from 2.3 to 6.3)',
    );
  });

  it('refuses what it cannot derive, and warns in a column', () => {
    expect(() => derive({ ...standard, connection: 'rbs' }, IPE550, 7)).toThrow('cut: expected its depth');
    expect(() => derive({ ...standard, cut: 0.04 }, IPE550, 7)).toThrow('cut: expected no cut');
    expect(() => derive({ ...standard, connection: 'rbs', cut: 0.1 }, IPE550, 7)).toThrow(
      'outstand of 0.0994',
    );
    expect(() => derive(standard, COLUMN, 7)).toThrow('expected a steel-i section');
    expect(derive(standard, IPE550, 7, { member: 'column' }).warnings).toMatchObject([
      { kind: 'beam-hinge-in-column' },
    ]);
  });
});

describe('Lignos et al.', () => {
  const column = (compression, section = HEB650, length = 3.725) =>
    derive({ type: 'lignos-column' }, section, length, { compression, member: 'column' });

  it.each([
    [1.5e6, [2_767_900, 0.036213, 0.15162, 0.77641, 1.1852, 0.44097]],
    [2.13e6, [2_657_426, 0.0320931, 0.125546, 0.535553, 1.149945]],
    [3.7e6, [2_138_177, 0.0226644, 0.0729051, 0.279003, 1.054169]],
    [4e6, [2_039_000, 0.021005, 0.064739, 0.26367, 1.0343, 0.3426]],
  ])('derives a column under %d N', (compression, expected) =>
    expect(column(compression)).toMatchObject({
      hinge: { ...backbone(expected), ultimateRotation: 0.15, softeningShare: 0.9 },
      warnings: [],
    }),
  );

  it('keeps to its bounds', () => {
    expect(column(1e6, named('W14x500')).hinge).toMatchObject({
      plasticRotation: 0.2,
      postCapRotation: 0.3,
      cumulativeRotation: 3,
      capRatio: 1.3,
    });
    expect(column(6e6).hinge.capRatio).toBe(1);
  });

  it('warns of a column without load, and refuses one that is crushed', () => {
    expect(column(0).warnings).toMatchObject([{ kind: 'unloaded-column', severity: 'caution' }]);
    expect(() => column(1.03e7)).toThrow('gravity crushes it');
  });
});

describe('concrete hinges', () => {
  const hoops = { legs: 4, diameter: 0.008, spacing: 0.1 };
  const column = (hinge, compression = 850e3, length = 3.2) =>
    derive(hinge, { ...COLUMN, hoops }, length, { compression });
  const beam = (hinge) => derive(hinge, { ...BEAM, hoops: { ...hoops, legs: 2 } }, 5);
  const haselton = { type: 'haselton' };

  it('follow Haselton', () => {
    expect(column(haselton)).toMatchObject({
      hinge: {
        ...backbone([426_500, 0.039633, 0.086868, 0.99264, 1.13]),
        yieldMoment: near(426_500, 0.005),
        residualStrength: 0,
        loops: 'peak-oriented',
      },
      warnings: [],
    });
    expect(column({ ...haselton, edition: 2008 }).hinge.cumulativeRotation).toEqual(near(0.422612, 0.005));
  });

  it.each([
    [2016, '40-percent', 0.43814, 0.35, 0.8],
    [2016, 'yield', 0.24661, 0.2, 0.6],
    [2008, '40-percent', 0.446914, 0.35, 0.8],
    [2008, 'yield', 0.267337, 0.2, 0.6],
  ])('have the stiffness of %d to %s, within its bounds', (edition, stiffness, expected, least, most) => {
    const factor = (...load) => column({ ...haselton, edition, stiffness }, ...load).stiffnessFactor;
    expect([factor(), factor(0, 1.5), factor(3e6, 6)]).toEqual([near(expected, 1e-4), least, most]);
  });

  it('turn further in the direction that stretches fewer bars', () => {
    const { hinge } = beam({ ...haselton, slip: false });
    expect([hinge.plasticRotation, hinge.negative.plasticRotation]).toEqual([
      near(0.0308882, 1e-4),
      near(0.0271375, 1e-4),
    ]);
    expect(hinge.postCapRotation).toBe(0.1);
    expect(hinge.negative.yieldMoment / hinge.yieldMoment).toEqual(near(4 / 3, 0.03));
  });

  it('follow the moment-curvature curve', () => {
    const section = { type: 'moment-curvature' };
    expect(column(section)).toMatchObject({
      hinge: backbone([426_500, 0.098595, 0.086868, 0.99264, 1], 0.005),
      stiffnessFactor: near(0.342253, 0.005),
      warnings: [{ code: 'unconfirmed-model' }],
    });
    expect(column({ ...section, hingeLength: 0.2178 }).hinge.plasticRotation).toEqual(
      near(0.098595 / 2, 0.005),
    );
    // 0.08 · 3 m + 0.022 · 550 · 0.018 m.
    expect(column(section, 850e3, 6).inputs.hingeLength).toEqual(near(0.4578, 1e-9));
    const { hinge } = beam(section);
    expect(hinge.capRatio).toBeGreaterThan(1);
    expect(hinge.negative.yieldMoment / hinge.yieldMoment).toEqual(near(4 / 3, 0.03));
  });

  it('need hoops', () => expect(() => derive(haselton, COLUMN, 3)).toThrow("expected the section's hoops"));
});
