// What the buttons that add something put in the study: valid, plausible, and meant to be edited.
import { sitePosition, isGeographic } from '../../hazard/geometry/plane.js';
import type { Site } from '../../hazard/site.js';
import { scaleAt } from './bounds.js';
import { valueAt } from './content.js';

export function unusedName(stem: string, items: readonly unknown[]): string {
  const taken = new Set(items.map((item) => valueAt(item, ['name'])));
  let name = stem;
  for (let copy = 2; taken.has(name); copy++) name = `${stem} ${copy}`;
  return name;
}

export const NEW_SITE = { x: 0, y: 0, vs30: 400 };

/** 50 km long, and 10 km north of the site. */
export function newFault(site: Site): object {
  const [east, north] = sitePosition(site);
  const scale = scaleAt(north, isGeographic(site));
  const at = (along: number): number[] =>
    [east + along / scale[0], north + 10 / scale[1]].map((value) => Number(value.toFixed(3)));
  return {
    trace: [at(-10), at(40)],
    magnitudes: { type: 'gutenberg-richter', min: 5, max: 7, b: 1, rate: 0.02 },
  };
}

const member = (area: number, inertia: number, yieldMoment: number): object => ({
  area,
  inertia,
  hinge: { type: 'imk', yieldMoment, plasticRotation: 0.03, postCapRotation: 0.15 },
});

const storey = (height: number): object => ({
  height,
  mass: 200_000,
  beam: member(0.0116, 0.00048, 600_000),
  column: member(0.0218, 0.00087, 1_400_000),
});

export const NEW_STRUCTURES = {
  pushover: {
    label: 'Pushover',
    content: {
      period: 0.6,
      weight: 8e6,
      c0: 1.3,
      curve: [
        [0, 0],
        [0.025, 1.5e6],
        [0.09, 2.35e6],
        [0.35, 2.55e6],
        [0.7, 1.2e6],
      ],
    },
  },
  frame: {
    label: 'Frame',
    content: {
      bays: [7, 7, 7],
      elasticModulus: 2.1e11,
      damping: { ratio: 0.05 },
      pDelta: true,
      storeys: [4, 3.2, 3.2].map(storey),
    },
  },
  oscillator: {
    label: 'Oscillator',
    content: {
      period: 1,
      yieldSa: 0.25,
      hysteresis: { type: 'peak-oriented', hardening: 0.03, cappingDuctility: 4, postCapSlope: -0.1 },
    },
  },
};

export type StructureKind = keyof typeof NEW_STRUCTURES;
export const STRUCTURE_KINDS = Object.keys(NEW_STRUCTURES) as StructureKind[];
