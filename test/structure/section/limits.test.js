// The sizes that sections and hinges may have, and the tests behind each hinge model.
import { describe, expect, it } from 'vitest';
import { validate } from '../../../bindings/common/validate.js';
import { momentCurvature } from '../../../bindings/index.js';
import { haseltonHingeSchema } from '../../../bindings/structure/derived-hinges/haselton-2016.js';
import {
  deriveHinge,
  HINGE_MODELS,
  untestedWarnings,
} from '../../../bindings/structure/derived-hinges/index.js';
import { columnHingeSchema } from '../../../bindings/structure/derived-hinges/lignos-2019.js';
import { beamHingeSchema } from '../../../bindings/structure/derived-hinges/lignos-krawinkler-2011.js';
import { sectionHingeSchema } from '../../../bindings/structure/derived-hinges/priestley-2007.js';
import { sectionSchema } from '../../../bindings/structure/section/schema.js';
import { close } from '../../support/close.js';
import { itHasEdges, rangeCases, told, withValue } from '../../support/ranges.js';
import { IPE550, YASSIN } from '../../support/sections.js';

const section = (given) => validate(sectionSchema, given);
const beamHinge = (given) => validate(beamHingeSchema, { type: 'lignos-krawinkler', ...given });
const columnHinge = (given) => validate(columnHingeSchema, { type: 'lignos-column', ...given });
const sectionHinge = (given) => validate(sectionHingeSchema, { type: 'moment-curvature', ...given });
const row = (depth, count = 4, diameter = 0.02) => ({ depth, count, diameter });
const PLAIN = {
  type: 'concrete-rectangle',
  width: 0.4,
  depth: 0.5,
  cover: 0.03,
  concrete: { strength: 30e6 },
  steel: { yieldStress: 5e8, modulus: 2e11, hardening: 0.01 },
  bars: [row(0.05), row(0.45)],
};
const HOOPED = { ...PLAIN, hoops: { diameter: 0.01, spacing: 0.1 } };
const PLATES = {
  depth: 0.5,
  flangeWidth: 0.2,
  flangeThickness: 0.02,
  webThickness: 0.01,
  steel: { yieldStress: 4e8, modulus: 2e11, hardening: 0.1 },
};
const derive = (hinge, given, more) =>
  deriveHinge(hinge, { section: section(given), elasticModulus: 2e11, length: 4, compression: 0, ...more });

it.each([
  ...rangeCases(section, IPE550, {
    depth: '[0.01, 20]',
    webThickness: '[5e-4, 1]',
    rootRadius: '[0, 1]',
    'steel.yieldStress': '[1e7, 5e9]',
    'steel.hardening': '[1e-4, 0.5]',
    'steel.modulus': '[1e9, 1e12]',
  }),
  ...rangeCases(
    section,
    { ...HOOPED, concrete: { ...YASSIN, strength: 30e6 } },
    {
      bars: ['{1, 50}', row(0.1)],
      'bars.0.count': '[1, 1000]',
      'bars.0.diameter': '[0.002, 0.2]',
      'hoops.diameter': '[0.002, 0.05]',
      'hoops.spacing': '[0.01, 2]',
      'hoops.legs': '[2, 50]',
      'hoops.yieldStress': '[1e7, 5e9]',
      'hoops.ultimateStrain': '[0.01, 0.3]',
      'concrete.strength': '[1e6, 5e8]',
      'concrete.peakStrain': '[5e-4, 0.05]',
      'concrete.residualStress': '[0, 5e8]',
      'concrete.ultimateStrain': '(0, 1]',
      'concrete.unloadingRatio': '(0, 1)',
      'concrete.tensileStrength': '[0, 5e7]',
      'concrete.tensionSoftening': '(0, 1e12]',
    },
  ),
  ...rangeCases(
    momentCurvature,
    { section: PLATES },
    { compression: '[-1e12, 1e12]', elasticModulus: '[1e9, 1e12]', layers: '[2, 200]' },
  ),
  ...rangeCases(
    beamHinge,
    { connection: 'rbs', cut: 0.04 },
    { cut: '(0, 1]', unbracedLength: '[0.01, 500]' },
  ),
  ...rangeCases(columnHinge, {}, { unbracedLength: '[0.01, 500]' }),
  ...rangeCases(sectionHinge, {}, { hingeLength: '[0.01, 20]' }),
])('%s has its range', (_, check) => check());

const changing = (given, path) => (value) => section(withValue(given, path, value));
itHasEdges([
  ['outside the section', 0.01, 0.0099, changing(PLAIN, 'bars.0.depth')],
  ['outside the section', 0.49, 0.4901, changing(PLAIN, 'bars.1.depth')],
  ['do not fit', 20, 21, changing(PLAIN, 'bars.0.count')],
  // A thousandth of the depth is 0.5 mm.
  ['two depths', 0.04948, 0.04952, changing(PLAIN, 'bars.1.depth')],
  // Half the depth less a flange is 0.23 m.
  ['the room between', 0.229, 0.231, changing({ ...PLATES, flangeWidth: 1 }, 'rootRadius')],
  // 6 MPa over 30 GPa times 0.006 is 1/30.
  [
    'unloadingRatio',
    0.034,
    0.033,
    changing({ ...PLAIN, concrete: { ...YASSIN, strength: 30e6 } }, 'concrete.unloadingRatio'),
  ],
  ['outstand', 0.094, 0.095, (cut) => derive(beamHinge({ connection: 'rbs', cut }), PLATES)],
  [
    'no axial force',
    0.5,
    0,
    (compression) => derive(columnHinge(), PLATES, { compression, member: 'column' }),
  ],
]);

describe('the tests behind a hinge model', () => {
  const spans = ({ ranges }) =>
    Object.values(ranges)
      .map(({ min, max }) => `${min}-${max}`)
      .join(' ');

  it.each([
    ['lignos-krawinkler', '20-55 4-8 20-80 2.5-7 0.1-0.9144 240-450'],
    ['lignos-column', '3.71-57.5 38.4-120 0-0.75'],
    ['haselton', '0-0.7 0.002-0.02 20-120 0.1-0.6 1.5-7'],
  ])('of %s span %s', (type, expected) => expect(spans(HINGE_MODELS[type])).toBe(expected));

  it('are fewer for reduced sections, of 18 to 36 in', () =>
    expect(spans(derive(beamHinge({ connection: 'rbs', cut: 0.04 }), PLATES).model)).toBe(
      '21-55 4.5-7.5 20-65 2.3-6.3 0.457-0.9144 240-435',
    ));

  const warn = (webs) =>
    told(() =>
      untestedWarnings(
        webs.map((web, i) => ({
          model: HINGE_MODELS['lignos-krawinkler'],
          inputs: { web },
          section: { type: 'steel-i', name: `S${i}` },
        })),
      ),
    );

  it.each([
    [[20, 55], /^$/],
    [[12, 15, 30], /of S0, S1 are .* reaches 12 \(/],
    [[30, 60, 70], /of S1, S2 are .* reaches 70 \(/],
    [[15, 12, 70, 60, 61, 62], /S4, S5 are .* reaches 12 and 70 \(/],
    [Array(7).fill(60), /of 7 sections are/],
  ])('are compared with the worst of h/tw = %j', (webs, words) => expect(warn(webs)).toMatch(words));
});

describe('worked by hand or by a separate fibre model', () => {
  it('a steel I is bent to a strain of 0.015 for its nominal moment, and finely as far as 0.025 across its depth', () => {
    const { nominal, curvatures, ultimate } = momentCurvature({ section: PLATES, layers: 200 }).positive;
    // At φ = 0.06: 0.1·E·I·φ + 0.9·fy·(Z − tw·c²/3), with I = 5.4218e-4, Z = 2.449e-3 and c = 0.002/φ.
    expect(nominal.moment).toBeWithin(1530923, 1e-3);
    expect([0, 1, 250, 251].map((i) => curvatures[i])).toEqual(close([0, 2e-4, 0.05, 0.051]));
    expect(ultimate.curvature).toBeWithin(0.06 / 0.25, 1e-6);
  });

  it('a loaded column yields at a strain of 0.002 in its face, and has its nominal moment at 0.004', () => {
    const { positive, warnings } = momentCurvature({ section: PLAIN, compression: 2e6, layers: 100 });
    // From 4000 strips on the envelope, which leaves out the little unloading near the neutral axis.
    expect(positive.firstYield).toEqual(close({ curvature: 0.008, moment: 473349.5 }, 0.015));
    expect(positive.nominal.moment).toBeWithin(543236, 0.005);
    expect(warnings).toEqual([]);
  });

  it.each([
    [-5.1234e6, '5123 kN yields'],
    [5.1234e6, '5123 kN crushes'],
  ])('%d N is more than 0.0126 m² of steel can bear', (compression, words) =>
    expect(() => momentCurvature({ section: PLATES, compression })).toFailWith('invalid-input', words),
  );

  it('the thinnest bar buckles, tension counts as no load, and a face has a steel index of at least 0.01', () => {
    const bars = [row(0.05, 2, 0.008), row(0.25, 2), row(0.45)];
    const { hinge } = derive(
      validate(haseltonHingeSchema, { type: 'haselton' }),
      { ...HOOPED, bars },
      { compression: -1e4 },
    );
    // The indices are 0.0093 on top and 0.1164 below. The middle row belongs to neither face.
    expect([hinge.plasticRotation, hinge.negative.plasticRotation]).toEqual(
      close([0.01448849, 0.04371463], 1e-6),
    );
  });

  it("the thickest bar sets Priestley's hinge length", () => {
    const { inputs, hinge } = derive(
      sectionHinge(),
      { ...HOOPED, bars: [row(0.05, 2, 0.012), row(0.45)] },
      { shearSpan: 4 },
    );
    expect(inputs.hingeLength).toBeWithin(0.08 * 4 + 0.022 * 500 * 0.02, 1e-12);
    expect(hinge.residualStrength).toBe(0);
  });
});
