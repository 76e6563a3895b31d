import * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { percent } from '../../common/format.js';
import { GRAVITY } from '../../common/units.js';
import { validate } from '../../common/validate.js';
import { warning, type Warning } from '../../common/warnings.js';
import { strainCount } from '../../kernel/frame/mesh.js';
import { pushFrame, type PushState } from '../../kernel/frame/static.js';
import { times } from '../../numerics/matrix.js';
import { absolutePeak, sum } from '../../numerics/statistics.js';
import type { Pushover, ResolvedPushover } from '../pushover/schema.js';
import { storeyDrifts } from './flexibility.js';
import {
  ductilities,
  hasYielded,
  memberDamage,
  overstrain,
  overstrainWarnings,
  yieldRotationTowards,
  type MemberDamage,
  type SectionStrains,
} from './members/damage.js';
import { describeDerived, type MemberHinge } from './members/derived.js';
import { cracks } from './layout.js';
import type { HingePlace, PanelPlace } from './mesh.js';
import { floorLevels, buildFrameModel, type FrameModel } from './model.js';
import { describeGravity, type FrameGravity } from './modes.js';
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

/** A pushover with the frame's whole state at each point, from that under gravity alone. */
export interface Push {
  model: FrameModel;
  pattern: LoadPattern;
  states: PushState[];
  endedBy: FramePushover['endedBy'];
  warnings: Warning[];
}

/** The floor loads for a base shear of 1. */
export function floorLoads(
  { heights, massMatrix, initialModes }: FrameModel,
  pattern: LoadPattern,
): number[] {
  const shapes = {
    modal: initialModes[0].shape,
    triangular: floorLevels(heights),
    uniform: heights.map(() => 1),
  };
  const loads = times(massMatrix, shapes[pattern]);
  const total = sum(loads);
  return loads.map((load) => load / total);
}

export const roofDisplacement = ({ displacements }: PushState): number =>
  displacements[displacements.length - 1];

/** How far the push has moved the roof, beyond its sway under gravity, m. Capacity curves and targets are in these terms. */
export const pushedRoof = ({ states }: Push, state: PushState): number =>
  roofDisplacement(state) - roofDisplacement(states[0]);

function startingState({ gravity, heights, members }: FrameModel): PushState {
  return (
    gravity?.state ?? {
      shear: 0,
      displacements: new Float64Array(heights.length),
      rotations: new Float64Array(members?.packed.hinges ?? 0),
      strains: new Float64Array(members ? strainCount(members.packed) : 0),
    }
  );
}

/** In roof drift: a first point that is surely elastic, fine steps while hinges form, and then longer ones. */
const [FIRST, FINE, FINE_UP_TO, COARSE] = [1e-7, 5e-5, 0.005, 2.5e-4];

function roofDrifts(end: number): number[] {
  const multiples = (step: number, from: number, to: number): number[] =>
    Array.from({ length: Math.ceil((to - from) / step - 1e-6) }, (_, i) => from + (i + 1) * step);
  const all = [
    FIRST,
    ...multiples(FINE, 0, FINE_UP_TO),
    ...multiples(COARSE, FINE_UP_TO, Math.max(end, FINE_UP_TO)),
  ];
  return [...all.filter((drift) => drift < end * (1 - 1e-9)), end];
}

function pushTo(model: FrameModel, pattern: LoadPattern, targets: readonly number[]): PushState[] {
  const loads = floorLoads(model, pattern);
  const shape = times(model.flexibility, loads);
  const roof = shape[shape.length - 1];
  if (!(roof > 0))
    throw new NearfaultError(
      'invalid-input',
      `the ${pattern} loads do not move the roof forwards; check the matrices`,
    );
  const start = startingState(model);
  if (model.members && model.yields) {
    const run = {
      pattern: loads,
      restraint: 1e3 / roof,
      targets: targets.map((target) => roofDisplacement(start) + target),
    };
    return pushFrame(model.members.packed, run, model.frame.collapseDrift);
  }
  return targets.map((target) => ({
    ...start,
    shear: target / roof,
    displacements: Float64Array.from(shape, (value, i) => start.displacements[i] + (value * target) / roof),
  }));
}

export function between(from: PushState, to: PushState, share: number): PushState {
  const mix = (key: 'displacements' | 'rotations' | 'strains'): Float64Array =>
    from[key].map((value, i) => value + share * (to[key][i] - value));
  return {
    shear: from.shear + share * (to.shear - from.shear),
    displacements: mix('displacements'),
    rotations: mix('rotations'),
    strains: mix('strains'),
  };
}

export function push(
  model: FrameModel,
  pattern = model.frame.pushover.pattern,
  roofDrift = model.frame.collapseDrift,
): Push {
  const height = sum(model.heights);
  const targets = (model.yields ? roofDrifts(roofDrift) : [roofDrift]).map((drift) => drift * height);
  const pushed = pushTo(model, pattern, targets);
  const origin = startingState(model);
  const last = pushed.at(-1);
  if (!last)
    throw new NearfaultError(
      'invalid-input',
      'the pushover could not start; check the strengths of the hinges',
    );
  const states: PushState[] = [origin];
  for (const state of pushed)
    if (roofDisplacement(state) > roofDisplacement(states[states.length - 1])) states.push(state);
  const ended = (endedBy: Push['endedBy'], ...warnings: Warning[]): Push => ({
    model,
    pattern,
    states,
    endedBy,
    warnings,
  });
  const lostStrength = last.shear <= 0;
  if (
    lostStrength ||
    (model.yields &&
      absolutePeak(storeyDrifts(last.displacements, model.heights)) >= model.frame.collapseDrift)
  ) {
    const [end, before] = states.toReversed();
    if (end !== last) {
      // A capacity curve cannot turn back, so it drops instead.
      states.push({ ...between(origin, end, 1 + 1e-6), shear: Math.max(0, last.shear) });
      const message = `a storey gives way abruptly at a roof drift of ${percent(roofDisplacement(end) / height)}; the curve, which snaps back there, is shown as a drop.`;
      return ended(lostStrength ? 'lost-strength' : 'storey-drift', warning('softening-structure', message));
    }
    if (!lostStrength) return ended('storey-drift');
    states[states.length - 1] = {
      ...between(before, last, before.shear / (before.shear - last.shear)),
      shear: 0,
    };
    return ended('lost-strength');
  }
  if (pushed.length === targets.length) return ended('roof-drift');
  const strength = last.shear / Math.max(...states.map(({ shear }) => shear));
  const message = `the pushover ends at a roof drift of ${percent(roofDisplacement(last) / height)} and ${percent(strength)} of its peak strength, because the solver found no equilibrium beyond.`;
  return ended('not-converged', warning('not-converged', message));
}

/** The roof drift within which a frame under gravity, or with fibres, is searched for its first yield. */
const YIELDS_WITHIN = 0.02;

/** The base shear, N, at which anything first yields under modal loads; infinite if nothing can. */
export function firstYieldShear(model: FrameModel): number {
  const mesh = model.members?.mesh;
  if (!mesh) return Infinity;
  if (!model.gravity && mesh.gauges.length === 0) {
    const [{ shear, rotations }] = pushTo(model, 'modal', [FIRST * sum(model.heights)]);
    return [...mesh.places, ...mesh.panels].reduce(
      (least, { place, index }) =>
        Math.min(least, (shear * place.yieldRotation) / Math.abs(rotations[index])),
      Infinity,
    );
  }
  const { states } = push(model, 'modal', YIELDS_WITHIN);
  const before = ductilities(mesh, states[0]);
  const first = states.findIndex((state) =>
    ductilities(mesh, state).some(({ ductility }, i) => ductility > 1 && before[i].ductility <= 1),
  );
  // Gravity may have all but yielded one hinge. An IDA that began so low would take its first slope from locked dampers.
  const strength = Math.max(...states.map(({ shear }) => shear));
  return first < 0 ? strength : Math.max(states[first - 1].shear, strength / 2);
}

/** The curve without the points that lie on a straight line between their neighbours. */
function corners(curve: readonly [number, number][]): [number, number][] {
  const slope = (i: number): number => (curve[i + 1][1] - curve[i][1]) / (curve[i + 1][0] - curve[i][0]);
  return curve.filter(
    (_, i) => i === 0 || i === curve.length - 1 || Math.abs(slope(i) - slope(i - 1)) > 1e-7 * slope(0),
  );
}

/** Concrete that gravity has not loaded cracks at the first touch, so its period is that of the curve's first slope. */
function curvePeriod(pushed: Push): number {
  const { model, states, pattern } = pushed;
  const [{ period }] = model.modes;
  if (model.gravity || !model.members || !cracks(model.members.layout)) return period;
  const uncracked = times(model.flexibility, floorLoads(model, pattern))[model.heights.length - 1];
  return period * Math.sqrt(pushedRoof(pushed, states[1]) / (states[1].shear * uncracked));
}

/** The largest of the storeys' P·Δ/(V·h), under modal loads. */
function largestStabilityCoefficient(model: FrameModel): number {
  const loads = floorLoads(model, 'modal');
  const drifts = storeyDrifts(times(model.flexibility, loads), model.heights);
  const coefficients = (model.members?.mesh.storeys ?? []).map(
    ({ geometricStiffness, height }, i) => (geometricStiffness * height * drifts[i]) / sum(loads.slice(i)),
  );
  return Math.min(0.9, Math.max(0, ...coefficients));
}

export function capacityFrom(pushed: Push): ResolvedPushover {
  const { model, states } = pushed;
  const [{ participationFactor, effectiveMassRatio }] = model.modes;
  const { pattern, ...given } = model.frame.pushover;
  const weight = GRAVITY * sum(model.masses);
  return {
    period: curvePeriod(pushed),
    weight,
    c0: participationFactor,
    cm: Math.min(1, effectiveMassRatio),
    degrading: model.members?.mesh.traits.degrades ?? false,
    stabilityCoefficient: largestStabilityCoefficient(model),
    ...given,
    curve: corners(states.map((state) => [pushedRoof(pushed, state), state.shear])),
  };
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
