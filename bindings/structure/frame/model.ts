// All that the analyses need to know of a frame, worked out once.
import { NearfaultError } from '../../common/errors.js';
import { rounded } from '../../common/format.js';
import { assumption, warning, type Warning } from '../../common/warnings.js';
import { packFrame, withDamping, type PackedFrame, type Rayleigh } from '../../kernel/frame/mesh.js';
import { pow, square } from '../../kernel/math.js';
import { cholesky, dot, eigenpairs, solveCholesky, times, type Matrix } from '../../numerics/matrix.js';
import { absolutePeak, sum } from '../../numerics/statistics.js';
import { frameSlips } from '../plausibility/frame.js';
import { matrixFlexibility, meshFlexibility } from './flexibility.js';
import { cracks, layOutFrame, type Layout } from './layout.js';
import { applyGravity, memberWarnings, type LoadedFrame } from './members/gravity.js';
import { buildMesh, canYield, type FrameMesh } from './mesh.js';
import type { ResolvedFrame } from './schema.js';

/** One mode of vibration. */
export interface FrameMode {
  /** s. */
  period: number;
  /** From the lowest floor up. It is 1 at the roof, or at its largest if the roof stands still. */
  shape: number[];
  /** Γ, for that shape. For the first mode it is C0. */
  participationFactor: number;
  /** kg. */
  effectiveMass: number;
  /** Over the whole mass. */
  effectiveMassRatio: number;
  /** Inherent damping as a ratio, without dampers. */
  damping: number;
}

export interface FrameModel {
  frame: ResolvedFrame;
  heights: readonly number[];
  /** The floors' masses: the sums of the mass matrix's rows. */
  masses: readonly number[];
  massMatrix: Matrix;
  /** With `modes`, it is that after gravity if the frame has concrete fibres, and otherwise the initial one. */
  flexibility: Matrix;
  /** Those for Sa, spectra and the coefficient method. */
  modes: FrameMode[];
  /** Those of the unloaded frame, which set the damping and the modal load pattern. */
  initialModes: FrameMode[];
  /** Absent if the members carry no load. */
  gravity?: LoadedFrame & { modes: FrameMode[] };
  /** Absent for a frame given by its matrices. */
  members?: { layout: Layout; mesh: FrameMesh; packed: PackedFrame };
  yields: boolean;
  hasDampers: boolean;
  warnings: Warning[];
}

type UndampedMode = Omit<FrameMode, 'damping'>;

/** With M = L·Lᵀ, the eigenvalues of Lᵀ·F·L are 1/ω². The flexibility gives the lowest modes the most digits. */
function naturalModes(massMatrix: Matrix, flexibility: Matrix): UndampedMode[] {
  const factor = cholesky(massMatrix);
  if (!factor) throw new NearfaultError('invalid-input', 'massMatrix: expected a positive definite matrix');
  const columns = factor.map((_, j) => factor.map((row) => row[j] ?? 0));
  const masses = massMatrix.map(sum);
  return eigenpairs(columns.map((column) => times(columns, times(flexibility, column)))).map(
    ({ value, vector }) => {
      if (!(value > 0))
        throw new NearfaultError(
          'invalid-input',
          'the masses or stiffnesses of the frame differ too widely to find its modes',
        );
      const raw = solveCholesky(factor, times(factor, vector));
      const roof = raw[raw.length - 1];
      const unit =
        Math.abs(roof) > 1e-8 * absolutePeak(raw)
          ? roof
          : raw.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
      const shape = raw.map((x) => x / unit);
      const participationFactor = dot(masses, shape) / dot(shape, times(massMatrix, shape));
      const effectiveMass = participationFactor * dot(masses, shape);
      const period = 2 * Math.PI * Math.sqrt(value);
      return {
        period,
        shape,
        participationFactor,
        effectiveMass,
        effectiveMassRatio: effectiveMass / sum(masses),
      };
    },
  );
}

export const circularFrequency = ({ period }: { period: number }): number => (2 * Math.PI) / period;

function fitRayleigh({ damping }: ResolvedFrame, modes: readonly UndampedMode[]): Rayleigh {
  const [a, b] = (damping.modes ?? [1, Math.min(3, modes.length)]).map((n) =>
    circularFrequency(modes[n - 1]),
  );
  return { mass: (2 * damping.ratio * a * b) / (a + b), stiffness: (2 * damping.ratio) / (a + b) };
}

/** What P-Delta takes from a mode's ω², 1/s². */
export function geometricLoss({ shape }: UndampedMode, massMatrix: Matrix, mesh?: FrameMesh): number {
  const sways = shape.map((value, i) => value - (shape[i - 1] ?? 0));
  const stiffness = sum(
    (mesh?.storeys ?? []).map((storey, i) => storey.geometricStiffness * square(sways[i])),
  );
  return stiffness / dot(shape, times(massMatrix, shape));
}

/** 2ζω. Rayleigh damping acts on the members' stiffness, which is the frame's before P-Delta takes its share. */
function dampingRate(mode: UndampedMode, rayleigh: Rayleigh, massMatrix: Matrix, mesh?: FrameMesh): number {
  const omega = circularFrequency(mode);
  return rayleigh.mass + rayleigh.stiffness * (omega * omega + geometricLoss(mode, massMatrix, mesh));
}

function diagonal(values: readonly number[]): Matrix {
  return values.map((value, i) => values.map((_, j) => (i === j ? value : 0)));
}

interface Elastic extends Pick<FrameModel, 'heights' | 'massMatrix' | 'flexibility'> {
  modes: UndampedMode[];
  /** Without damping. */
  grid?: FrameModel['members'];
}

function elasticProperties(frame: ResolvedFrame, floorMass?: number): Elastic {
  if (frame.type === 'matrices') {
    const { heights, massMatrix } = frame;
    const flexibility = matrixFlexibility(frame.stiffnessMatrix);
    return { heights, massMatrix, flexibility, modes: naturalModes(massMatrix, flexibility) };
  }
  const layout = layOutFrame(frame, floorMass);
  const mesh = buildMesh(layout);
  const packed = packFrame(mesh);
  const flexibility = meshFlexibility(layout, mesh, packed);
  const massMatrix = diagonal(layout.storeys.map(({ mass }) => mass));
  const modes = naturalModes(massMatrix, flexibility);
  if (frame.type === 'idealised' && floorMass === undefined)
    return elasticProperties(frame, square((frame.period ?? frame.storeyCount / 10) / modes[0].period));
  return {
    heights: layout.storeys.map(({ height }) => height),
    massMatrix,
    flexibility,
    modes,
    grid: { layout, mesh, packed },
  };
}

/** Values that no building has betray a wrong unit. */
function unitWarnings(frame: ResolvedFrame, { heights, modes: [{ period }], grid }: Elastic): Warning[] {
  const units = 'Check that masses are in kg, the modulus in Pa and inertias in m⁴';
  if (period < 0.000999 || period > 100.1)
    throw new NearfaultError(
      'invalid-input',
      `expected a period from 0.001 to 100 s, but the frame has ${rounded(period)} s. ${units}`,
    );
  if (frame.type === 'idealised') return [];
  const height = sum(heights);
  const usual = 0.085 * pow(height, 0.75);
  const places = grid?.mesh.places ?? [];
  const isUnusual = period < usual / 8 || period > 6 * usual;
  const weak = places.find(({ place }) => place.yieldRotation < 3e-6)?.place;
  return [
    isUnusual &&
      warning(
        'inconsistent-structure',
        `a period of ${rounded(period)} s is unusual for a frame ${rounded(height)} m tall. ${units}.`,
      ),
    weak &&
      warning(
        'inconsistent-structure',
        `${weak.member} ${weak.position} of storey ${weak.storey} yields at almost no rotation. Check that moments are in N·m.`,
      ),
    ...(grid && 'bays' in frame && !isUnusual && !weak ? frameSlips(frame, grid.mesh.spans) : []),
    grid &&
      canYield(grid.mesh) &&
      frame.type !== 'matrices' &&
      frame.pDelta === undefined &&
      assumption(
        'no-p-delta',
        'P-Delta is left out, which overstates the resistance to collapse. Set pDelta to true or false.',
        'critical',
      ),
  ].filter((item): item is Warning => Boolean(item));
}

function crackingNotes([initial]: readonly FrameMode[], [cracked]: readonly FrameMode[] = []): Warning[] {
  if (!cracked) return [];
  const message = `gravity takes the first period from ${rounded(initial.period)} s, uncracked, to ${rounded(cracked.period)} s. Sa, the coefficient method and modal analyses use the second.`;
  return [assumption('period-after-gravity', message)];
}

/** Throws for a mechanism, and for a frame that is unstable under its own weight or fails under it. */
export function buildFrameModel(frame: ResolvedFrame): FrameModel {
  const elastic = elasticProperties(frame);
  const { heights, massMatrix, flexibility, grid } = elastic;
  const warnings = unitWarnings(frame, elastic);
  const rayleigh = fitRayleigh(frame, elastic.modes);
  const yields = grid ? canYield(grid.mesh) : false;
  const hasDampers = grid?.mesh.storeys.some(({ damper }) => damper.coefficient > 0) ?? false;
  const isRayleigh = frame.damping.modes !== undefined || yields || hasDampers;
  // The damping matrix is constant, so a mode that gravity has softened is taken to keep its 2ζω.
  const damped = (mode: UndampedMode, i: number): FrameMode => ({
    ...mode,
    damping: isRayleigh
      ? dampingRate(elastic.modes[i], rayleigh, massMatrix, grid?.mesh) / (2 * circularFrequency(mode))
      : frame.damping.ratio,
  });
  const initialModes = elastic.modes.map(damped);
  const loaded = grid?.mesh.loads.length ? applyGravity(grid.layout, grid.mesh, grid.packed) : undefined;
  const gravity = loaded && { ...loaded, modes: naturalModes(massMatrix, loaded.flexibility).map(damped) };
  const cracked = grid && cracks(grid.layout) ? gravity : undefined;
  warnings.push(
    ...(grid ? memberWarnings(grid.mesh) : []),
    ...(gravity?.warnings ?? []),
    ...crackingNotes(initialModes, cracked?.modes),
  );
  return {
    frame,
    heights,
    masses: massMatrix.map(sum),
    massMatrix,
    flexibility: cracked?.flexibility ?? flexibility,
    modes: cracked?.modes ?? initialModes,
    initialModes,
    gravity,
    members: grid && { ...grid, packed: withDamping(grid.packed, rayleigh) },
    yields,
    hasDampers,
    warnings,
  };
}

/** The floors' heights above the ground, m. */
export function floorLevels(heights: readonly number[]): number[] {
  let level = 0;
  return heights.map((height) => (level += height));
}

/** What an elastic analysis leaves out of this frame. */
export function linearWarnings({ members, yields, hasDampers }: FrameModel): Warning[] {
  const features = [
    yields && (members?.mesh.gauges.length ? 'the yielding of its members' : 'the yielding of its hinges'),
    hasDampers && 'its dampers',
  ].filter(Boolean);
  return features.length > 0
    ? [warning('outside-model-range', `modal analysis is elastic, and ignores ${features.join(' and ')}.`)]
    : [];
}
