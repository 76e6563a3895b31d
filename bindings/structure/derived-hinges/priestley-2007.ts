// The hinges of concrete members from their moment-curvature curves and a plastic hinge length.
import * as z from 'zod';
import type { ModelInfo } from '../../common/model.js';
import { quantity } from '../../common/quantity.js';
import { bendingCurve, type BendingCurve } from '../section/moment-curvature.js';
import { grossBending } from '../section/properties.js';
import type { Derivation, HingeBackbone } from './derivation.js';
import { haselton2016, haseltonRotations, type HoopedMember } from './haselton-2016.js';

export const priestley2007: ModelInfo = {
  id: 'priestley-2007',
  name: 'Priestley, Calvi & Kowalsky (2007)',
  purpose: 'hinges of concrete members from moment-curvature',
  citation: 'Priestley, Calvi & Kowalsky (2007), Displacement-Based Seismic Design of Structures, IUSS Press',
  evidence: 'unconfirmed',
  evidenceNote:
    "The idealisation and the hinge length were read in an implementation. The limits of 0.002 in the concrete, 0.06 in the bars and 80 % of the peak are recalled. θpc and Λ are Haselton's.",
  ranges: haselton2016.ranges,
};

export const sectionHingeSchema = z.strictObject({
  type: z.literal('moment-curvature'),
  hingeLength: quantity('m').min(0.01).max(20).optional().describe("Lp, m. By default Priestley's."),
});

/** A section that fails as it yields still needs a spring with a cap, rad. */
const LEAST_ROTATION = 1e-4;

export function deriveSectionHinge(
  settings: z.output<typeof sectionHingeSchema>,
  member: HoopedMember,
): Derivation {
  const { section, shearSpan } = member;
  const { inputs, postCapRotation, cumulativeRotation } = haseltonRotations(member, true);
  const penetration =
    0.022 * (section.steel.yieldStress / 1e6) * Math.max(...section.bars.map((row) => row.diameter));
  const { hingeLength = Math.max(0.08 * shearSpan + penetration, 2 * penetration) } = settings;
  const backbone = ({ nominal, ultimate }: BendingCurve): HingeBackbone => {
    const gain = ultimate.moment / nominal.moment;
    return {
      yieldMoment: nominal.moment,
      plasticRotation: Math.max(
        LEAST_ROTATION,
        (ultimate.curvature - nominal.curvature * gain) * hingeLength,
      ),
      postCapRotation,
      capRatio: Math.max(1, gain),
      residualStrength: 0,
    };
  };
  const curves = [bendingCurve(section, member, 1), bendingCurve(section, member, -1)];
  const [sagging, hogging] = curves.map(({ nominal }) => nominal.moment / nominal.curvature);
  return {
    model: priestley2007,
    inputs: { ...inputs, hingeLength },
    // A swaying member sags at one end and hogs at the other.
    stiffnessFactor: (sagging + hogging) / 2 / grossBending(section),
    hinge: {
      type: 'imk',
      ...backbone(curves[0]),
      negative: backbone(curves[1]),
      cumulativeRotation,
      loops: 'peak-oriented',
    },
  };
}
