// The hinges of steel beams, from regressions on some 300 tests.
import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { rounded } from '../../common/format.js';
import type { ModelInfo } from '../../common/model.js';
import { quantity } from '../../common/quantity.js';
import { rule } from '../../common/validate.js';
import { pow } from '../../kernel/math.js';
import { steelProperties } from '../section/properties.js';
import type { SteelI } from '../section/schema.js';
import type { Derivation, HingedMember } from './derivation.js';

export const lignosKrawinkler2011: ModelInfo = {
  id: 'lignos-krawinkler-2011',
  name: 'Lignos & Krawinkler (2011)',
  purpose: 'hinges of steel beams',
  citation:
    'Lignos & Krawinkler (2011), Deterioration modeling of steel components in support of collapse prediction of steel moment frames under earthquake loading, Journal of Structural Engineering 137(11)',
  evidence: 'seen',
  evidenceNote:
    'The rotations were read in two or more implementations, and the strength ratios in one; none was checked against the article. Two powers in θp follow a transcription of the authors’ web tool: −0.365 of h/tw, where others have −0.360, and −0.185 of Lb/ry for reduced sections, where −0.1185 would give 30 % more. Which set of ranges belongs to reduced sections is unconfirmed.',
  ranges: {
    web: { label: 'h/tw', min: 20, max: 55 },
    flange: { label: 'bf/2tf', min: 4, max: 8 },
    bracing: { label: 'Lb/ry', min: 20, max: 80 },
    span: { label: 'Ls/d', min: 2.5, max: 7 },
    depth: { label: 'depth', min: 0.1, max: 0.9144, unit: 'm' },
    yieldStress: { label: 'fy', min: 240, max: 450, unit: 'MPa' },
  },
};

const forReducedSections: ModelInfo = {
  ...lignosKrawinkler2011,
  ranges: {
    web: { label: 'h/tw', min: 21, max: 55 },
    flange: { label: 'bf/2tf', min: 4.5, max: 7.5 },
    bracing: { label: 'Lb/ry', min: 20, max: 65 },
    span: { label: 'Ls/d', min: 2.3, max: 6.3 },
    depth: { label: 'depth', min: 0.457, max: 0.9144, unit: 'm' },
    yieldStress: { label: 'fy', min: 240, max: 435, unit: 'MPa' },
  },
};

export const beamHingeSchema = z
  .strictObject({
    type: z.literal('lignos-krawinkler'),
    connection: z.enum(['standard', 'rbs']).default('standard').describe('`rbs` is a reduced beam section.'),
    cut: quantity('m')
      .positive()
      .max(1)
      .optional()
      .describe('For rbs: the depth of the cut into each edge of a flange, m.'),
    unbracedLength: quantity('m')
      .min(0.01)
      .max(500)
      .optional()
      .describe('Lb, m. By default half the clear length.'),
  })
  .check(
    rule(({ connection, cut }) => {
      if ((connection === 'rbs') === (cut !== undefined)) return undefined;
      return [
        ['cut'],
        cut
          ? 'expected no cut unless the connection is rbs'
          : 'expected its depth in m for rbs, found nothing',
      ];
    }),
  );

const [REFERENCE_DEPTH, REFERENCE_STRESS] = [0.533, 355];

// For θp, θpc and Λ: the constant, and the powers of h/tw, bf/2tf, Lb/ry, Ls/d, d/0.533 m and fy/355 MPa.
const SHALLOW = [
  [0.0865, -0.365, -0.14, 0, 0.34, -0.721, -0.23],
  [5.63, -0.565, -0.8, 0, 0, -0.28, -0.43],
  [495, -1.34, -0.595, 0, 0, 0, -0.36],
];
const DEEP = [
  [0.318, -0.55, -0.345, -0.023, 0.09, -0.33, -0.13],
  [7.5, -0.61, -0.71, -0.11, 0, -0.161, -0.32],
  [536, -1.26, -0.525, -0.13, 0, 0, -0.291],
];
const REDUCED = [
  [0.19, -0.314, -0.1, -0.185, 0.113, -0.76, -0.07],
  [9.52, -0.513, -0.863, -0.108, 0, 0, -0.36],
  [585, -1.14, -0.632, -0.205, 0, 0, -0.391],
];

export function deriveBeamHinge(
  { cut = 0, unbracedLength }: z.output<typeof beamHingeSchema>,
  { section, length, shearSpan }: HingedMember<SteelI>,
): Derivation {
  const { depth, flangeWidth, flangeThickness, webThickness, steel } = section;
  const outstand = (flangeWidth - webThickness) / 2;
  if (cut >= outstand)
    throw new NearfaultError(
      'invalid-input',
      `hinge.cut: expected less than the flange's outstand of ${rounded(outstand)} m, found ${cut}`,
    );
  const { plasticModulus, gyrationRadius, clearWeb } = steelProperties(section);
  const inputs = {
    web: clearWeb / webThickness,
    flange: flangeWidth / (2 * flangeThickness),
    bracing: (unbracedLength ?? length / 2) / gyrationRadius,
    span: shearSpan / depth,
    depth,
    yieldStress: steel.yieldStress / 1e6,
  };
  const { web, flange, bracing, span, yieldStress } = inputs;
  const ratios = [web, flange, bracing, span, depth / REFERENCE_DEPTH, yieldStress / REFERENCE_STRESS];
  const [plasticRotation, postCapRotation, cumulativeRotation] = (
    cut ? REDUCED : depth < REFERENCE_DEPTH ? SHALLOW : DEEP
  ).map(([constant, ...powers]) =>
    ratios.reduce((product, ratio, i) => product * pow(ratio, powers[i]), constant),
  );
  const plasticMoment =
    (plasticModulus - 2 * cut * flangeThickness * (depth - flangeThickness)) * steel.yieldStress;
  return {
    model: cut ? forReducedSections : lignosKrawinkler2011,
    inputs,
    hinge: {
      type: 'imk',
      yieldMoment: (cut ? 1.06 : 1.17) * plasticMoment,
      plasticRotation,
      postCapRotation,
      capRatio: cut ? 1.09 : 1.11,
      residualStrength: 0.4,
      ultimateRotation: 0.2,
      cumulativeRotation,
      loops: 'bilinear',
    },
  };
}
