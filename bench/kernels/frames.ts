import { driftEstimates, frameResponse, type Frame, type Section } from '../../bindings/index.js';
import type { Case } from './cases.js';
import { benchFrame } from '../frame.js';
import { benchMotion } from '../motion.js';

/** 20 s that take the five-storey frame to a drift of about 5 %. */
const record = benchMotion(1, 1, 3980);
const run = { scale: 1.5, step: 0.005 };

/** Only the record's own steps are counted, though free vibration is timed. With `storeys` the time is for each. */
function stepCase(name: string, frame: Frame, budget?: number, storeys?: number): Case {
  return {
    name: `Frame, ${name}`,
    unit: storeys ? 'storey and step' : 'step of the record',
    units: record.acceleration.length * (storeys ?? 1),
    budget,
    run: () => frameResponse({ frame, record, ...run }),
  };
}

const shape = (name: string, yieldStress: number): Section => ({
  name,
  steel: { yieldStress, hardening: 0.003 },
});

/** The steel reference frame: fibre columns, Krawinkler panels, and elastic beams between deteriorating hinges. */
const STEEL_FRAME: Frame = {
  bays: [8, 8, 8],
  elasticModulus: 2.1e11,
  pDelta: true,
  damping: { ratio: 0.03, modes: [1, 3] },
  storeys: ['IPE550', 'IPE600', 'IPE550', 'IPE500', 'IPE500'].map((beam, i) => ({
    height: i === 0 ? 4 : 3.2,
    mass: 253500,
    gravity: { beam: 24e3, joints: [150e3, 90e3, 90e3, 150e3] },
    panelZone: { type: 'krawinkler', doubler: 0.008 },
    beam: { section: shape(beam, 275e6), hinge: { type: 'lignos-krawinkler', unbracedLength: 2 } },
    column: { section: shape(i < 3 ? 'HEB650' : 'HEB600', 355e6), fibres: {} },
  })),
};

/** Its bars lie in evenly spaced rows. The core is given by its strength, peak strain and ultimate strain. */
function rectangle(
  width: number,
  depth: number,
  core: number[],
  diameter: number,
  counts: number[],
): Section {
  const concrete = ([strength, peakStrain, ultimateStrain]: number[]): Extract<
    Section,
    { bars: unknown }
  >['concrete'] => ({
    type: 'karsan-jirsa',
    strength,
    peakStrain,
    ultimateStrain,
    residualStress: strength / 5,
  });
  return {
    type: 'concrete-rectangle',
    width,
    depth,
    cover: 0.03,
    concrete: concrete([28e6, 0.002, 0.006]),
    core: concrete(core),
    steel: { type: 'menegotto-pinto', yieldStress: 550e6, modulus: 2e11, hardening: 0.01 },
    bars: counts.map((count, i) => ({
      count,
      diameter,
      depth: 0.045 + ((depth - 0.09) * i) / (counts.length - 1),
    })),
  };
}

/** The concrete reference frame: fibres throughout, and rigid joints. */
const CONCRETE_FRAME: Frame = {
  bays: [6, 4, 5],
  pDelta: true,
  damping: { ratio: 0.05, modes: [1, 3] },
  storeys: [0, 1, 2, 3].map((i) => {
    const [depth, side, bar, bottom] = i < 2 ? [0.55, 0.45, 0.018, 3] : [0.5, 0.42, 0.016, 2];
    const [mass, beam, outer, inner] = i < 3 ? [75e3, 30e3, 60e3, 80e3] : [60e3, 24e3, 45e3, 65e3];
    return {
      height: i === 0 ? 3.5 : 3,
      mass,
      gravity: { beam, joints: [outer, inner, inner, outer] },
      panelZone: { type: 'rigid' },
      beam: { section: rectangle(0.3, depth, [32e6, 0.0023, 0.025], bar, [4, bottom]), fibres: {} },
      column: { section: rectangle(side, side, [35e6, 0.0025, 0.04], bar, [4, 2, 2, 4]), fibres: {} },
    };
  }),
};

/** Only the record's own steps are counted, though substeps and free vibration are timed. */
function recordCase(
  name: string,
  frame: Frame,
  settings: { scale: number; step?: number },
  openSees: number,
): Case {
  return {
    name: `Fibre frame, ${name}`,
    unit: 'step of the record',
    units: record.acceleration.length,
    budget: 3000,
    openSees,
    run() {
      const { status } = frameResponse({ frame, record, ...settings });
      if (status !== 'completed') throw new Error(`The ${name} frame has ${status}.`);
    },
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
  recordCase('steel', STEEL_FRAME, { scale: 1.5 }, 74_000),
  recordCase("steel, at the record's step", STEEL_FRAME, run, 74_000),
  recordCase('concrete', CONCRETE_FRAME, { scale: 1 }, 88_000),
  ...[1, 2, 4, 10].map((repeats) =>
    stepCase(`${5 * repeats} storeys`, benchFrame('bilinear', { repeats }), undefined, 5 * repeats),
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
