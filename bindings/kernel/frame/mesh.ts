// A frame as the core takes it. The layouts are those of assembly/frame/.
import { packSprings, type Spring } from '../hysteresis.js';
import { kernel } from '../instance.js';
import type { Heap } from '../memory.js';
import { packSection, type Fibre } from '../section.js';

/** An unknown that is held at zero. */
export const SUPPORT = -1;
/** The stiffness of a member's end that has no hinge, N·m/rad. */
export const RIGID = 1e40;

/** What stands for a mesh's face wherever an unknown may. */
export const faceUnknown = (index: number): number => SUPPORT - 1 - index;

/** A point that moves by a translation plus `arm` times a rotation. */
export interface MeshFace {
  translation: number;
  rotation: number;
  arm: number;
}

export interface MeshElement {
  /** At end A then B: the rotations, the movements across the member, and those along it. */
  unknowns: Record<'turn' | 'across' | 'along', readonly [number, number]>;
  /** Negative where movement across the member at B turns its chord clockwise. */
  length: number;
  /** 4EI/L. */
  bending: number;
  /** Downwards along it, N/m. Its ends' shares are among the mesh's loads. */
  load: number;
}

export interface MeshMember extends MeshElement {
  /** EA/L. */
  axial: number;
  /** Its share of Rayleigh's coefficient on the stiffness. */
  dampingFactor: number;
  /** The rotational stiffness of each end that has no hinge: RIGID, or 0 for a pin. */
  ends: readonly [number, number];
}

export interface MeshSection {
  fibres: readonly Fibre[];
  /** Where strains are read: the highest and lowest steel, and the distance from mid-depth to the edge of any core. */
  steel: readonly [number, number];
  coreEdge: number;
}

/** Its `bending` is the initial one, and serves only for damping. */
export interface MeshFibreMember extends MeshElement {
  /** If not, it carries no axial force. */
  stretches: boolean;
  /** Members that share one share its constants in the core. */
  section: MeshSection;
  points: readonly (readonly [place: number, weight: number])[];
}

export interface MeshStorey {
  unknown: number;
  height: number;
  mass: number;
  geometricStiffness: number;
  damper: { coefficient: number; exponent: number };
}

export interface MeshHinge {
  /** Two that follow one another at the same end act in series. A joint turns by its first unknown less its second. */
  at: { member: number; end: number } | { joint: readonly [number, number] };
  yieldMoment: number;
  springs: readonly Spring[];
}

export interface Mesh {
  unknowns: number;
  members: readonly MeshMember[];
  storeys: readonly MeshStorey[];
  hinges: readonly MeshHinge[];
  faces: readonly MeshFace[];
  /** Of gravity, N, upwards. */
  loads: readonly { unknown: number; force: number }[];
  fibreMembers: readonly MeshFibreMember[];
}

/** Rayleigh's coefficients, 1/s and s. */
export interface Rayleigh {
  mass: number;
  stiffness: number;
}

/** A mesh as the kernel reads it, and its counts. */
export interface PackedFrame extends Record<
  'unknowns' | 'storeys' | 'hinges' | 'members' | 'fibreMembers',
  number
> {
  values: Float64Array;
  springs: Float64Array;
  damping: Rayleigh;
  /** The values that take Rayleigh's coefficient on the stiffness, with their factors on it. */
  dampingShares: { at: number; share: number }[];
}

const MOST_POINTS = 7;
const MASS_DAMPING = 4;

/** Without damping, as static analyses take it. */
export function packFrame(mesh: Mesh): PackedFrame {
  const { unknowns, members, storeys, hinges, faces, loads, fibreMembers } = mesh;
  const place = (unknown: number): number => (unknown > SUPPORT ? unknown : unknowns + SUPPORT - unknown);
  const joints = hinges.flatMap(({ at }) => ('joint' in at ? [at.joint] : []));
  const sections = [...new Set(fibreMembers.map(({ section }) => section))];
  const values = [unknowns, members.length, storeys.length, hinges.length, 0];
  values.push(faces.length, joints.length, loads.length, fibreMembers.length, sections.length);
  const addGeometry = ({ unknowns: { turn, across, along }, length }: MeshElement): void => {
    values.push(place(turn[0]), place(turn[1]), place(across[0]), place(across[1]));
    values.push(place(along[0]), place(along[1]), length);
  };
  const dampingShares: PackedFrame['dampingShares'] = [];
  const addDamping = (share: number): number => dampingShares.push({ at: values.push(0) - 1, share });
  for (const member of members) {
    const { bending, axial, dampingFactor, ends, load, length } = member;
    addGeometry(member);
    values.push(bending, axial);
    addDamping(dampingFactor);
    values.push(ends[0], ends[1], (load * length * length) / 12);
  }
  for (const { unknown, height, mass, geometricStiffness, damper } of storeys)
    values.push(unknown, height, mass, geometricStiffness, damper.coefficient, damper.exponent);
  let nextJoint = members.length;
  for (const { at, springs, yieldMoment } of hinges) {
    if ('joint' in at) values.push(nextJoint++, 0, springs.length, yieldMoment);
    else values.push(at.member, at.end, springs.length, yieldMoment);
  }
  for (const { translation, rotation, arm } of faces) values.push(place(translation), place(rotation), arm);
  for (const joint of joints) values.push(...joint.map(place));
  for (const { unknown, force } of loads) values.push(place(unknown), force);
  for (const member of fibreMembers) {
    const { stretches, bending, load, section, points } = member;
    addGeometry(member);
    values.push(Number(stretches));
    addDamping(bending);
    values.push(load, sections.indexOf(section), ...section.steel, section.coreEdge, points.length);
    for (let k = 0; k < MOST_POINTS; k++) values.push(...(points[k] ?? [0, 0]));
  }
  for (const { fibres } of sections) values.push(...packSection(fibres));
  return {
    values: new Float64Array(values),
    springs: new Float64Array(
      packSprings(
        kernel(),
        hinges.flatMap(({ springs }) => springs),
      ),
    ),
    damping: { mass: 0, stiffness: 0 },
    dampingShares,
    unknowns,
    storeys: storeys.length,
    hinges: hinges.length,
    members: members.length,
    fibreMembers: fibreMembers.length,
  };
}

export function withDamping(frame: PackedFrame, damping: Rayleigh): PackedFrame {
  const values = frame.values.slice();
  values[MASS_DAMPING] = damping.mass;
  for (const { at, share } of frame.dampingShares) values[at] = share * damping.stiffness;
  return { ...frame, values, damping };
}

export function putFrame(heap: Heap, frame: PackedFrame): [model: number, springs: number] {
  return [heap.put(frame.values), heap.put(frame.springs)];
}

export function splitRows(values: Float64Array, width: number): Float64Array[] {
  return Array.from({ length: values.length / width }, (_, i) => values.subarray(i * width, (i + 1) * width));
}

/** Each fibre member is gauged at end A, at end B, and between them. */
export const GAUGES = 3;

/** The peak strain of the steel, and then that of the core, at every gauge. */
export const strainCount = ({ fibreMembers }: PackedFrame): number => 2 * GAUGES * fibreMembers;

export const gaugeStrains = (strains: Float64Array, gauge: number): { steel: number; core: number } => ({
  steel: strains[2 * gauge],
  core: strains[2 * gauge + 1],
});
