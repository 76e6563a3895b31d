// The layouts are those of assembly/section/. Tension and sagging are positive, and a fibre's strain is ε₀ − y·φ.
import { takeColumns, withKernel, type Heap } from './memory.js';

interface Envelope {
  strength: number;
  peakStrain: number;
  residualStress: number;
  ultimateStrain: number;
}

interface Yielding {
  yieldStress: number;
  hardening: number;
}

/** `modulus` is the initial one, Pa. */
export type FibreLaw = { modulus: number } & (
  | ({ type: 'karsan-jirsa' } & Envelope)
  | ({ type: 'yassin'; unloadingRatio: number; tensileStrength: number; tensionSoftening: number } & Envelope)
  | ({ type: 'bilinear' } & Yielding)
  | ({ type: 'menegotto-pinto'; r0: number; cr1: number; cr2: number } & Yielding)
);

export interface Fibre {
  /** From mid-depth, m. */
  y: number;
  area: number;
  law: FibreLaw;
}

const LAWS = ['karsan-jirsa', 'yassin', 'bilinear', 'menegotto-pinto'] as const;
const [PAIR_COLUMNS, ROW_SIZE] = [10, 6];

function lawColumns(law: FibreLaw): number[] {
  if ('yieldStress' in law) {
    const rounding = law.type === 'bilinear' ? [] : [law.r0, law.cr1, law.cr2];
    return [law.yieldStress / law.modulus, law.hardening, ...rounding];
  }
  const envelope = [law.strength, law.peakStrain, law.residualStress, law.ultimateStrain];
  if (law.type === 'karsan-jirsa') return envelope;
  const { residualStress, modulus, unloadingRatio, ultimateStrain } = law;
  const focus = (residualStress / modulus - unloadingRatio * ultimateStrain) / (1 - unloadingRatio);
  return [...envelope, focus, law.tensileStrength, law.tensionSoftening];
}

/** Neighbours in depth share a vector, since they mostly take the same branch. A fibre left over is split in two. */
export function packSection(fibres: readonly Fibre[]): number[] {
  const groups = LAWS.map((type) => {
    const own = fibres.filter(({ law }) => law.type === type).sort((a, b) => a.y - b.y);
    const halves = own
      .splice(own.length - (own.length % 2))
      .map((last) => ({ ...last, area: last.area / 2 }));
    return [...own, ...halves, ...halves].map(({ y, area, law }) => [
      y,
      area,
      law.modulus,
      ...lawColumns(law),
    ]);
  });
  const values = [
    ...groups.map(({ length }) => length / 2),
    Math.max(...fibres.map(({ y }) => Math.abs(y))),
    0,
  ];
  const rows = groups.flat();
  for (let i = 0; i < rows.length; i += 2)
    for (let k = 0; k < PAIR_COLUMNS; k++) values.push(rows[i][k] ?? 0, rows[i + 1][k] ?? 0);
  return values;
}

/** At each step: ε₀, N, M, and the tangents ∂N/∂ε₀, ∂N/∂φ and ∂M/∂φ. */
export type SectionHistory = Record<
  'strain' | 'axialForce' | 'moment' | 'stretching' | 'coupling' | 'bending',
  Float64Array
>;

function takeHistory(heap: Heap, rows: number, count: number): SectionHistory {
  const [strain, axialForce, moment, stretching, coupling, bending] = takeColumns(
    heap,
    rows,
    count,
    ROW_SIZE,
  );
  return { strain, axialForce, moment, stretching, coupling, bending };
}

/** Takes a section from rest through each axial strain and curvature in turn. */
export function strainSection(
  fibres: readonly Fibre[],
  strains: ArrayLike<number>,
  curvatures: ArrayLike<number>,
): SectionHistory {
  return withKernel((core, heap) => {
    const { length } = strains;
    const [shape, rows] = [heap.put(packSection(fibres)), heap.zeros(ROW_SIZE * length)];
    core.strainSection(shape, heap.put(strains), heap.put(curvatures), length, rows, heap.free());
    return takeHistory(heap, rows, length);
  });
}

/** Applies an axial force, and holds it through each curvature in turn. The history ends early if the section is crushed. */
export function bendSection(
  fibres: readonly Fibre[],
  axialForce: number,
  curvatures: ArrayLike<number>,
): SectionHistory {
  return withKernel((core, heap) => {
    const { length } = curvatures;
    const [shape, rows] = [heap.put(packSection(fibres)), heap.zeros(ROW_SIZE * length)];
    const count = core.bendSection(shape, axialForce, heap.put(curvatures), length, rows, heap.free());
    return takeHistory(heap, rows, count);
  });
}
