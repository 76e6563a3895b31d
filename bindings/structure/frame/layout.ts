// Every kind of frame but `matrices`, as one grid of beams and columns.
import { GRAVITY } from '../../common/units.js';
import { storeyMembers, type Gravity, type Member, type PanelZone } from './members/schema.js';
import type { ResolvedFrame } from './schema.js';

export interface LayoutStorey {
  height: number;
  mass: number;
  /** On the leaning column at this floor, N; 0 without P-Delta. */
  gravityLoad: number;
  /** The same, with or without P-Delta. */
  weight: number;
  gravity?: Gravity;
  panelZone?: PanelZone;
  damper?: { coefficient: number; exponent: number };
  /** From the left. With no beams, the joints cannot turn. */
  beams: Member[];
  columns: Member[];
}

export interface Layout {
  bays: readonly number[];
  elasticModulus: number;
  pinnedBase: boolean;
  /** Whether columns change in length. */
  stretches: boolean;
  storeys: LayoutStorey[];
}

/** Yazgan (2003), section 3.1.1.1, with floors of `floorMass` kg. His results do not depend on E or I. */
function idealisedLayout(frame: Extract<ResolvedFrame, { type: 'idealised' }>, floorMass: number): Layout {
  const { storeyCount, stiffnessRatio, storeyHeight: height } = frame;
  const column = { area: 1, inertia: 1e-3 };
  return {
    bays: [2 * height],
    elasticModulus: 2e11,
    pinnedBase: false,
    stretches: false,
    storeys: Array.from({ length: storeyCount }, (_, i) => ({
      height,
      mass: i === storeyCount - 1 ? 0.75 * floorMass : floorMass,
      gravityLoad: 0,
      weight: 0,
      beams: stiffnessRatio === 'rigid' ? [] : [{ area: 1, inertia: 4 * stiffnessRatio * column.inertia }],
      columns: [column, column],
    })),
  };
}

export function layOutFrame(frame: Exclude<ResolvedFrame, { type: 'matrices' }>, floorMass = 1): Layout {
  if (frame.type === 'idealised') return idealisedLayout(frame, floorMass);
  const floors = frame.storeys.map(({ height, mass, gravityLoad = mass * GRAVITY, damper }) => ({
    height,
    mass,
    damper,
    gravityLoad: frame.pDelta ? gravityLoad : 0,
    weight: gravityLoad,
  }));
  if (frame.type === 'shear') {
    // One column that cannot turn at either end has a stiffness of 12EI/h³.
    const storeys = frame.storeys.map(({ stiffness, height }, i) => ({
      ...floors[i],
      beams: [],
      columns: [{ area: 1, inertia: (stiffness * height * height * height) / 12 }],
    }));
    return { bays: [], elasticModulus: 1, pinnedBase: false, stretches: false, storeys };
  }
  const { bays, elasticModulus } = frame;
  const storeys = frame.storeys.map((storey, i) => ({
    ...floors[i],
    gravity: storey.gravity,
    panelZone: storey.panelZone,
    beams: storeyMembers(storey, 'beam', bays.length).members,
    columns: storeyMembers(storey, 'column', bays.length).members,
  }));
  return { bays, elasticModulus, pinnedBase: frame.base === 'pinned', stretches: true, storeys };
}

export const isPinned = (member: Member): boolean => member.hinge?.type === 'pin';

/** Whether it has fibres, or panel zones that shear. */
export const yieldsBesideHinges = ({ storeys }: Layout): boolean =>
  storeys.some(
    ({ beams, columns, panelZone }) =>
      panelZone?.type === 'krawinkler' ||
      [...beams, ...columns].some(({ fibres, flangePlates }) => fibres ?? flangePlates),
  );

/** Whether it has concrete fibres. */
export const cracks = ({ storeys }: Layout): boolean =>
  storeys.some(({ beams, columns }) =>
    [...beams, ...columns].some(({ fibres, section }) => fibres && section?.type === 'concrete-rectangle'),
  );
