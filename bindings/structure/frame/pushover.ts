// A frame's pushover as users get it: the curve, with the damage along the way.
import * as z from 'zod';
import { percent } from '../../common/format.js';
import { validate } from '../../common/validate.js';
import type { Warning } from '../../common/warnings.js';
import type { PushState } from '../../kernel/frame/static.js';
import { absolutePeak, sum } from '../../numerics/statistics.js';
import type { Pushover } from '../pushover/schema.js';
import { storeyDrifts } from './flexibility.js';
import {
  hasYielded,
  memberDamage,
  overstrain,
  overstrainWarnings,
  yieldRotationTowards,
  type MemberDamage,
  type SectionStrains,
} from './members/damage.js';
import { describeDerived, type MemberHinge } from './members/derived.js';
import type { HingePlace, PanelPlace } from './mesh.js';
import { buildFrameModel } from './model.js';
import { describeGravity, type FrameGravity } from './modes.js';
import { capacityFrom } from './push/capacity.js';
import { roofDisplacement, type Push } from './push/push-state.js';
import { push } from './push/push.js';
import { frameSchema, patternSchema, type Frame, type LoadPattern } from './schema.js';

/** The options of {@link framePushover}. */
export interface FramePushoverOptions {
  frame: Frame;
  /** By default the frame's own `pushover.pattern`. */
  pattern?: LoadPattern;
  /** Where to stop, as roof displacement over height. By default the push goes on to collapse. */
  roofDrift?: number;
}

/** A frame's capacity curve, with its drifts and hinges along the way. */
export interface FramePushover {
  /** Before any gravity loads, s. */
  periods: number[];
  /** Absent if the members carry no load. */
  gravity?: FrameGravity;
  /** Absent if no hinge is derived from a section. */
  derivedHinges?: MemberHinge[];
  pattern: LoadPattern;
  /** What ended the push: the roof drift asked for, the frame's `collapseDrift`, zero base shear, or the solver. */
  endedBy: 'roof-drift' | 'storey-drift' | 'lost-strength' | 'not-converged';
  /** [roof displacement in m, base shear in N], from the sway under gravity. The shear is the sum of the floor loads. */
  curve: [number, number][];
  /** The storey drifts at each point of the curve. */
  drifts: number[][];
  /** Each with the roof displacement, m, by which it has yielded, or null, and its largest rotation, rad. */
  hinges: (HingePlace & { yieldsAt: number | null; peakRotation: number })[];
  /** The same for the sections of fibre members, and for panel zones. Each is absent from a frame that has none. */
  sections?: (SectionStrains & { yieldsAt: number | null })[];
  panels?: (PanelPlace & { yieldsAt: number | null; peakRotation: number })[];
  /** The frame as `targetDisplacement` takes it, from the origin and with C0 and Cm from the first mode. */
  capacity: Pushover;
}

/** The hinges, each with the yield rotation of the way that the push turns it. */
export function pushedHinges({ model, states }: Push): HingePlace[] {
  const { rotations } = states[states.length - 1];
  return (model.members?.mesh.places ?? []).map((hinge) => ({
    ...hinge.place,
    yieldRotation: yieldRotationTowards(hinge, rotations[hinge.index]),
  }));
}

/** Each list of `MemberDamage` at the end of the push, with the roof displacement by which each item has yielded. */
function pushedDamage({ model, states }: Push): Pick<FramePushover, 'sections' | 'panels'> {
  const along = states.map((state) => memberDamage(model.members?.mesh, state));
  const yieldsAt = (yielded: (damage: MemberDamage) => boolean): number | null => {
    const state = states[along.findIndex(yielded)];
    return state ? roofDisplacement(state) : null;
  };
  const { sections, panels } = along[along.length - 1];
  const angles = (i: number, { panels: own }: MemberDamage): number => own?.[i].peakRotation ?? 0;
  return {
    ...(sections && {
      sections: sections.map((section, i) => ({
        ...section,
        yieldsAt: yieldsAt((damage) => (damage.sections?.[i].peakSteelStrain ?? 0) > section.yieldStrain),
      })),
    }),
    ...(panels && {
      panels: panels.map((panel, i) => ({
        ...panel,
        peakRotation: Math.max(...along.map((damage) => angles(i, damage))),
        yieldsAt: yieldsAt((damage) => angles(i, damage) > panel.yieldRotation),
      })),
    }),
  };
}

/** Says from where on the curve the fibres are strained beyond what they can stand for. */
export function strainWarnings({ model, states }: Push): Warning[] {
  const damage = (state: PushState): MemberDamage => memberDamage(model.members?.mesh, state);
  const first = states.find((state) => overstrain(damage(state)));
  return first
    ? overstrainWarnings(
        damage(first),
        `from a roof drift of ${percent(roofDisplacement(first) / sum(model.heights))},`,
      )
    : [];
}

export function pushoverFrom(pushed: Push): FramePushover {
  const { model, pattern, endedBy, states } = pushed;
  const places = pushedHinges(pushed);
  const hinges = (model.members?.mesh.places ?? []).map((hinge, i) => {
    const yielded = states.find(({ rotations }) => hasYielded(hinge, rotations));
    return {
      ...places[i],
      yieldsAt: yielded ? roofDisplacement(yielded) : null,
      peakRotation: absolutePeak(states.map(({ rotations }) => rotations[hinge.index])),
    };
  });
  return {
    periods: model.initialModes.map(({ period }) => period),
    ...describeGravity(model),
    ...describeDerived(model.members?.mesh.spans),
    pattern,
    endedBy,
    curve: states.map((state) => [roofDisplacement(state), state.shear]),
    drifts: states.map(({ displacements }) => storeyDrifts(displacements, model.heights)),
    hinges,
    ...pushedDamage(pushed),
    capacity: capacityFrom(pushed),
  };
}

export const pushSettingsSchema = z.strictObject({
  pattern: patternSchema.optional(),
  roofDrift: z.number().min(1e-4).max(0.5).optional(),
});

const optionsSchema = pushSettingsSchema.extend({ frame: frameSchema });

/**
 * Pushes a frame under displacement control, through its peak and down the softening branch. The curve is in m and N.
 *
 * @category Core
 * @example
 * ```js
 * import { framePushover } from 'nearfault';
 * const member = (inertia, yieldMoment) => ({ area: 0.02, inertia, hinge: { type: 'bilinear', yieldMoment } });
 * const storey = { height: 3.5, mass: 80000, beam: member(5e-4, 5e5), column: member(1e-3, 1.5e6) };
 * const frame = { bays: [6, 6], elasticModulus: 2.1e11, pDelta: true, storeys: [storey, storey, storey] };
 * console.log(framePushover({ frame, roofDrift: 0.04 }).curve.at(-1));
 * ```
 */
export function framePushover(options: FramePushoverOptions): FramePushover & { warnings: Warning[] } {
  const { frame, pattern, roofDrift } = validate(optionsSchema, options);
  const pushed = push(buildFrameModel(frame), pattern, roofDrift);
  return {
    ...pushoverFrom(pushed),
    warnings: [...pushed.model.warnings, ...pushed.warnings, ...strainWarnings(pushed)],
  };
}
