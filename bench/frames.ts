import { driftEstimates, frameResponse, type Frame, type Hinge } from '../bindings/index.js';
import { integrate } from '../bindings/structure/frame/integration.js';
import { buildFrameModel } from '../bindings/structure/frame/model.js';
import { frameSchema } from '../bindings/structure/frame/schema.js';
import type { Case } from './cases.js';
import { benchMotion } from './motion.js';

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

/** 20 s that take the five-storey frame to a drift of about 5 %. */
const record = benchMotion(1, 1, 3980);
const run = { scale: 1.5, step: 0.005 };

function stepCase(name: string, frame: Frame, budget?: number, perStorey = false): Case {
  return {
    name: `Frame, ${name}`,
    unit: perStorey ? 'storey and step' : 'step',
    get units() {
      const model = buildFrameModel(frameSchema.parse(frame));
      return integrate(model, record, run).steps * (perStorey ? model.heights.length : 1);
    },
    budget,
    run: () => frameResponse({ frame, record, ...run }),
  };
}

const RATIOS = [0.125, 0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4, 'rigid'] as const;
let suite: (typeof record)[] | undefined;

/** Budgets are OpenSees' cost over 30 for the bilinear frame, and over 20 for the others. */
export const FRAME_CASES: Case[] = [
  { ...stepCase('bilinear', benchFrame('bilinear'), 750), openSees: 23_000 },
  stepCase('bilinear, unsymmetric', benchFrame('bilinear', { lastBay: 7 }), 750),
  { ...stepCase('deteriorating', benchFrame('deteriorating'), 1600), openSees: 32_000 },
  { ...stepCase('self-centering', benchFrame('self-centering'), 1400), openSees: 28_000 },
  {
    ...stepCase('self-centering, dampers', benchFrame('self-centering', { dampers: true }), 2150),
    openSees: 43_000,
  },
  ...[1, 2, 4, 10].map((repeats) =>
    stepCase(`${5 * repeats} storeys`, benchFrame('bilinear', { repeats }), undefined, true),
  ),
  {
    name: "Frames, Yazgan's 190 × 148 records",
    unit: 'frame and record',
    units: 190 * 148,
    run() {
      const records = (suite ??= Array.from({ length: 148 }, (_, i) =>
        benchMotion(i + 1, i % 2, 3000, 0.01),
      ));
      for (let storeyCount = 2; storeyCount <= 20; storeyCount++) {
        for (const stiffnessRatio of RATIOS)
          driftEstimates({ frame: { type: 'idealised', storeyCount, stiffnessRatio }, records });
      }
    },
  },
];
