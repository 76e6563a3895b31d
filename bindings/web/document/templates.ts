// What the buttons that add something put in the study: valid, plausible, and meant to be edited.
import { sitePosition, isGeographic } from '../../hazard/geometry/plane.js';
import type { Site } from '../../hazard/site.js';
import { scaleAt } from '../../report/figures/ground/viewport.js';
import { valueAt } from './content.js';

export function unusedName(stem: string, items: readonly unknown[]): string {
  const taken = new Set(items.map((item) => valueAt(item, ['name'])));
  let name = stem;
  for (let copy = 2; taken.has(name); copy++) name = `${stem} ${copy}`;
  return name;
}

/** In degrees it lies in the open sea, so that no one takes the position for their own. */
export const NEW_SITES = { km: { x: 0, y: 0, vs30: 400 }, degrees: { lon: 0, lat: 0, vs30: 400 } };

export const NEW_STUDY = 'version: 1\n';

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

export const STEEL_SECTION = { name: 'W24x76', steel: { yieldStress: '380 MPa' } };

const barRow = (count: number, depth: number): object => ({ count, diameter: '18 mm', depth: `${depth} mm` });

export const CONCRETE_SECTION = {
  width: '450 mm',
  depth: '450 mm',
  cover: '30 mm',
  concrete: { strength: '28 MPa' },
  steel: { yieldStress: '550 MPa', modulus: '200 GPa', hardening: '1 %' },
  bars: [barRow(4, 45), barRow(2, 225), barRow(4, 405)],
  hoops: { diameter: '8 mm', spacing: '100 mm', legs: 3 },
};

const concreteMember = (own: object): object => ({
  section: { type: 'concrete-rectangle', ...CONCRETE_SECTION, ...own },
  hinge: { type: 'haselton' },
});

const steelMember = (type: string): object => ({ section: { steel: STEEL_SECTION.steel }, hinge: { type } });

export const STRUCTURE_KINDS = ['pushover', 'frame', 'oscillator'] as const;
export type StructureKind = (typeof STRUCTURE_KINDS)[number];

export const NEW_STRUCTURES = {
  pushover: {
    label: 'Pushover',
    content: {
      pushover: {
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
  },
  oscillator: {
    label: 'Oscillator',
    content: {
      oscillator: {
        period: 1,
        yieldSa: 0.25,
        hysteresis: { type: 'peak-oriented', hardening: 0.03, cappingDuctility: 4, postCapSlope: -0.1 },
      },
    },
  },
  frame: {
    label: 'Frame',
    content: {
      frame: {
        bays: [7, 7, 7],
        elasticModulus: 2.1e11,
        damping: { ratio: 0.05 },
        pDelta: true,
        storeys: [4, 3.2, 3.2].map(storey),
      },
    },
  },
  steel: {
    label: 'Steel frame',
    content: {
      frame: {
        bays: [9, 9, 9],
        elasticModulus: 2e11,
        damping: { ratio: 0.02 },
        pDelta: true,
        typical: {
          height: 4,
          mass: 250_000,
          beam: steelMember('lignos-krawinkler'),
          column: steelMember('lignos-column'),
        },
        storeys: [
          { beam: 'W30x108', column: 'W14x257' },
          { beam: 'W30x108', column: 'W14x257' },
          { beam: 'W24x76', column: 'W14x211' },
        ],
      },
    },
  },
  concrete: {
    label: 'Concrete frame',
    content: {
      frame: {
        bays: [5, 5, 5],
        damping: { ratio: 0.05 },
        pDelta: true,
        typical: {
          height: 3,
          mass: 75_000,
          gravity: { beam: '30 kN/m' },
          beam: concreteMember({ width: '300 mm', depth: '550 mm', bars: [barRow(4, 45), barRow(3, 505)] }),
          column: concreteMember({}),
        },
        storeys: [{ height: 3.5 }, { repeat: 2 }],
      },
    },
  },
};
