// Pushes a frame under a pattern of floor loads, as far as it will go.
import { NearfaultError } from '../../../common/errors.js';
import { percent } from '../../../common/format.js';
import { warning, type Warning } from '../../../common/warnings.js';
import { strainCount } from '../../../kernel/frame/mesh.js';
import { pushFrame, type PushState } from '../../../kernel/frame/static.js';
import { times } from '../../../numerics/matrix.js';
import { absolutePeak, sum } from '../../../numerics/statistics.js';
import { storeyDrifts } from '../flexibility.js';
import { ductilities } from '../members/damage.js';
import { floorLevels, type FrameModel } from '../model.js';
import type { LoadPattern } from '../schema.js';
import { between, roofDisplacement, type Push } from './push-state.js';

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

/** Broken hinges keep a trace of stiffness, and rounding leaves some shear of either sign. Up to this share of the peak is none. */
const NO_STRENGTH = 1e-5;

/** The index of the first state with no strength left, or −1. */
function firstSpent(states: readonly PushState[]): number {
  let peak = 0;
  return states.findIndex(({ shear }) => {
    peak = Math.max(peak, shear);
    return shear <= NO_STRENGTH * peak;
  });
}

export function push(
  model: FrameModel,
  pattern = model.frame.pushover.pattern,
  roofDrift = model.frame.collapseDrift,
): Push {
  const height = sum(model.heights);
  const targets = (model.yields ? roofDrifts(roofDrift) : [roofDrift]).map((drift) => drift * height);
  const all = pushTo(model, pattern, targets);
  const spent = firstSpent(all);
  const pushed = spent < 0 ? all : all.slice(0, spent + 1);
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
  const lostStrength = spent >= 0;
  if (
    lostStrength ||
    (model.yields &&
      absolutePeak(storeyDrifts(last.displacements, model.heights)) >= model.frame.collapseDrift)
  ) {
    const [end, before] = states.toReversed();
    if (end !== last) {
      // A capacity curve cannot turn back, so it drops instead.
      states.push({ ...between(origin, end, 1 + 1e-6), shear: lostStrength ? 0 : last.shear });
      const message = `a storey gives way abruptly at a roof drift of ${percent(roofDisplacement(end) / height)}; the curve, which snaps back there, is shown as a drop.`;
      return ended(lostStrength ? 'lost-strength' : 'storey-drift', warning('softening-structure', message));
    }
    if (!lostStrength) return ended('storey-drift');
    states[states.length - 1] = {
      ...between(before, last, Math.min(1, before.shear / (before.shear - last.shear))),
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
