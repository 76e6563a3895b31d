// The hinges of concrete members, from regressions on 255 column tests. Stresses in the formulas are in MPa.
import * as z from 'zod';
import type { ModelInfo } from '../../common/model.js';
import { pow } from '../../kernel/math.js';
import { sum } from '../../numerics/statistics.js';
import { bendingCurve } from '../section/moment-curvature.js';
import { barArea, grossBending } from '../section/properties.js';
import type { ConcreteRectangle, Hoops } from '../section/schema.js';
import type { Derivation, HingeBackbone, HingedMember } from './derivation.js';

export const haselton2016: ModelInfo = {
  id: 'haselton-2016',
  name: 'Haselton et al. (2008, 2016)',
  purpose: 'hinges of concrete members',
  citation:
    'Haselton, Liel, Taylor-Lange & Deierlein (2016), Calibration of model to simulate response of reinforced concrete beam-columns to collapse, ACI Structural Journal 113(6); and PEER report 2007/03 (2008)',
  evidence: 'seen',
  evidenceNote:
    'The rotations and the Λ of 2008 were read in two implementations, and the stiffnesses and the Λ of 2016 in one; none was checked against the articles. The ranges are unconfirmed.',
  ranges: {
    load: { label: 'P/(Ag·fc)', min: 0, max: 0.7 },
    hoopRatio: { label: 'ρsh', min: 0.002, max: 0.02 },
    strength: { label: 'fc', min: 20, max: 120, unit: 'MPa' },
    spacing: { label: 's/d', min: 0.1, max: 0.6 },
    span: { label: 'Ls/h', min: 1.5, max: 7 },
  },
};

export const haseltonHingeSchema = z.strictObject({
  type: z.literal('haselton'),
  edition: z.literal([2008, 2016]).default(2016).describe('Of the formulas for Λ and the stiffness.'),
  slip: z.boolean().default(true).describe('Whether the bars can slip from the joint.'),
  stiffness: z
    .enum(['40-percent', 'yield'])
    .default('40-percent')
    .describe("The member's secant stiffness: to 40 % of its yield moment, or to yield."),
});

type Settings = z.output<typeof haseltonHingeSchema>;
export type HoopedMember = HingedMember<ConcreteRectangle & { hoops: Hoops }>;
type Inputs = Record<'load' | 'hoopRatio' | 'strength' | 'spacing' | 'span', number>;

/** To the deepest bars, as the mean of the two directions. */
function effectiveDepth({ depth, bars }: ConcreteRectangle): number {
  const depths = bars.map((row) => row.depth);
  return (Math.max(...depths) + depth - Math.min(...depths)) / 2;
}

function regressors({ section, compression, shearSpan }: HoopedMember): Inputs {
  const { width, depth, concrete, hoops } = section;
  return {
    load: Math.max(0, compression) / (width * depth * concrete.strength),
    hoopRatio: barArea({ count: hoops.legs, diameter: hoops.diameter }) / (hoops.spacing * width),
    strength: concrete.strength / 1e6,
    spacing: hoops.spacing / effectiveDepth(section),
    span: shearSpan / depth,
  };
}

/** θp of a section with equal bars on both faces, θpc, and the Λ of 2016. */
export function haseltonRotations(
  member: HoopedMember,
  slip: boolean,
): { inputs: Inputs; plasticRotation: number; postCapRotation: number; cumulativeRotation: number } {
  const { width, bars, steel, hoops } = member.section;
  const inputs = regressors(member);
  const { load, hoopRatio, strength } = inputs;
  const barRatio = sum(bars.map(barArea)) / (width * effectiveDepth(member.section));
  // The thinnest bar buckles first.
  const buckling =
    (hoops.spacing / Math.min(...bars.map(({ diameter }) => diameter))) * Math.sqrt(steel.yieldStress / 1e8);
  const confinement = 0.02 + 40 * hoopRatio;
  const plasticRotation =
    0.12 *
    (slip ? 1.55 : 1) *
    pow(0.16, load) *
    pow(confinement, 0.43) *
    pow(0.54, 0.01 * strength) *
    pow(0.66, 0.1 * buckling) *
    pow(2.27, 10 * barRatio);
  return {
    inputs,
    plasticRotation,
    postCapRotation: Math.min(0.1, 0.76 * pow(0.031, load) * pow(confinement, 1.02)),
    cumulativeRotation: 30 * pow(0.3, load) * plasticRotation,
  };
}

/** The factor on θp in sagging for unequal bars. That in hogging is its inverse. */
function unequalBars(section: ConcreteRectangle): number {
  const { width, depth, bars, steel, concrete } = section;
  const index = (side: number): number => {
    const area = sum(bars.filter((row) => side * (row.depth - depth / 2) > 1e-6).map(barArea));
    return Math.max(0.01, (area * steel.yieldStress) / (width * effectiveDepth(section) * concrete.strength));
  };
  return pow(index(-1) / index(1), 0.225);
}

function secantStiffness({ edition, stiffness }: Settings, { load, span }: Inputs): number {
  if (stiffness === 'yield') {
    const ratio =
      edition === 2016 ? 0.3 * pow(0.1 + load, 0.8) * pow(span, 0.72) : -0.07 + 0.59 * load + 0.07 * span;
    return Math.min(0.6, Math.max(0.2, ratio));
  }
  const ratio =
    edition === 2016 ? 0.77 * pow(0.1 + load, 0.8) * pow(span, 0.43) : -0.02 + 0.98 * load + 0.09 * span;
  return Math.min(0.8, Math.max(0.35, ratio));
}

export function deriveHaseltonHinge(settings: Settings, member: HoopedMember): Derivation {
  const { section, shearSpan } = member;
  const { inputs, plasticRotation, postCapRotation, cumulativeRotation } = haseltonRotations(
    member,
    settings.slip,
  );
  const [positive, negative] = ([1, -1] as const).map((sign): HingeBackbone => ({
    yieldMoment: bendingCurve(section, member, sign).nominal.moment,
    plasticRotation: plasticRotation * pow(unequalBars(section), sign),
    postCapRotation,
    capRatio: 1.13,
    residualStrength: 0,
  }));
  const stiffnessFactor = secantStiffness(settings, inputs);
  // Of the member and not of its spring: My·L/6EI in double curvature.
  const yieldRotation =
    (((positive.yieldMoment + negative.yieldMoment) / 2) * shearSpan) /
    (3 * stiffnessFactor * grossBending(section));
  return {
    model: haselton2016,
    inputs,
    stiffnessFactor,
    hinge: {
      type: 'imk',
      ...positive,
      negative,
      cumulativeRotation:
        settings.edition === 2016
          ? cumulativeRotation
          : 170.7 * pow(0.27, inputs.load) * pow(0.1, inputs.spacing) * yieldRotation,
      loops: 'peak-oriented',
    },
  };
}
