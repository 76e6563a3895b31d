import type { Frame, Hinge } from '../bindings/index.js';

type Variant = 'bilinear' | 'deteriorating' | 'self-centering';

/** Kamaris et al.'s frame: area, inertia and yield moment of beam and column; T0·depth/2, bar stiffness, damper. */
const STOREYS = [
  [0.01344, 6.712e-4, 766425, 0.02863, 2.106e-3, 2598600, 298925, 1.207e7, 2.139e6],
  [0.0156, 9.208e-4, 965800, 0.02863, 2.106e-3, 2598600, 376800, 1.961e7, 1.641e6],
  [0.01344, 6.712e-4, 766425, 0.02863, 2.106e-3, 2598600, 298925, 1.132e7, 1.416e6],
  [0.01155, 4.82e-4, 603350, 0.027, 1.71e-3, 2280875, 235250, 6.221e6, 1.102e6],
  [0.01155, 4.82e-4, 603350, 0.027, 1.71e-3, 2280875, 235250, 5.679e6, 8.1e5],
];

/** A taller frame repeats each storey, and is stiffer and stronger in proportion. */
export function benchFrame(variant: Variant, { dampers = false, repeats = 1, lastBay = 8 } = {}): Frame {
  const hinge = (yieldMoment: number): Hinge =>
    variant === 'deteriorating'
      ? {
          type: 'imk',
          yieldMoment,
          plasticRotation: 0.025,
          postCapRotation: 0.15,
          residualStrength: 0.4,
          cumulativeRotation: 1,
        }
      : { type: 'bilinear', yieldMoment, hardening: 0.002 };
  const storeys = STOREYS.flatMap((row, i) => {
    const [area, inertia, moment, columnArea, columnInertia, columnMoment, opening, bars, coefficient] =
      row.map((value) => value * repeats);
    const connection: Hinge = {
      type: 'self-centering',
      decompressionMoment: opening,
      postTensionStiffness: bars,
      dissipatorMoment: 0.7 * opening,
    };
    return Array.from({ length: repeats }, () => ({
      height: i === 0 ? 4 : 3.2,
      mass: 253500,
      beam: { area, inertia, hinge: variant === 'self-centering' ? connection : hinge(moment) },
      column: { area: columnArea, inertia: columnInertia, hinge: hinge(columnMoment) },
      damper: dampers ? { coefficient, exponent: 0.5 } : undefined,
    }));
  });
  return {
    bays: [8, 8, lastBay],
    elasticModulus: 2.1e11,
    pDelta: true,
    damping: { ratio: 0.03, modes: [1, 3] },
    storeys,
  };
}
