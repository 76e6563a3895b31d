// Each beam and column as it spans between its joints: its clear length, stiffness, load and hinges.
import { NearfaultError, within } from '../../../common/errors.js';
import { rounded } from '../../../common/format.js';
import { sum } from '../../../numerics/statistics.js';
import { deriveHinge, isDerived } from '../../derived-hinges/index.js';
import { concreteModulus } from '../../section/materials.js';
import { explicitHinge, type ExplicitHinge } from '../hinge.js';
import { isPinned, type Layout } from '../layout.js';
import { NO_PANEL, type Panel } from './panels.js';
import { MEMBER_ENDS, type Member, type MemberKind } from './schema.js';

export interface MemberPlace {
  member: MemberKind;
  /** From 1 at the ground. A beam belongs to the storey below it. */
  storey: number;
  /** A beam's bay or a column's line, from 1 at the left. */
  position: number;
}

export interface Span extends MemberPlace, Omit<Member, 'hinge' | 'pin'> {
  /** Between the faces of its joints, m. */
  length: number;
  /** From the centre of each joint to its face, m. */
  arms: [number, number];
  pinned: [boolean, boolean];
  /** Of an elastic member, Pa. */
  modulus: number;
  /** The one that was given, or else that of a derived hinge, or else 1. */
  stiffnessFactor: number;
  /** Gravity: along a beam, N/m; and in a column, N, with every beam handing half its load to each end. */
  load: number;
  compression: number;
  hinge?: ExplicitHinge;
  derivation?: ReturnType<typeof deriveHinge>;
}

export const memberName = ({
  member,
  storey,
  position,
}: Omit<MemberPlace, 'member'> & { member: string }): string => `storey ${storey}, ${member} ${position}`;

/** The gravity that each floor hands to each column line, N. */
export function lineLoads({ bays, storeys }: Layout): number[][] {
  return storeys.map(({ columns, gravity }) =>
    columns.map((_, j) =>
      gravity ? (gravity.joints?.[j] ?? 0) + (gravity.beam * ((bays[j - 1] ?? 0) + (bays[j] ?? 0))) / 2 : 0,
    ),
  );
}

export function elasticModulusFor({ section }: Member, frameModulus: number): number {
  if (section?.type === 'concrete-rectangle') return concreteModulus(section.concrete);
  return section?.steel.modulus ?? frameModulus;
}

/** Joints and plates must leave a member at least this share of its length. */
const LEAST_CLEAR = 0.1;

type Position = Pick<Span, keyof MemberPlace | 'arms' | 'load' | 'compression'> & { centres: number };

function buildSpan(layout: Layout, given: Member, position: Position, derive: typeof deriveHinge): Span {
  const { member, storey, centres, arms, compression } = position;
  const { pin, hinge } = given;
  const length = centres - arms[0] - arms[1];
  const between = length - 2 * (given.flangePlates?.length ?? 0);
  if (between < LEAST_CLEAR * centres)
    throw new NearfaultError(
      'invalid-input',
      `its ${given.flangePlates ? 'flange plates' : 'joints'} take up ${rounded(centres - between)} m of its ${centres} m. Check that the section is in m`,
    );
  const [first, second] = MEMBER_ENDS[member].map((end) => isPinned(given) || pin === end);
  const pinned: Span['pinned'] = [
    first || (member === 'column' && storey === 1 && layout.pinnedBase),
    second,
  ];
  const yielding = hinge?.type === 'self-centering' ? hinge.beamHinge : hinge;
  const derivation =
    isDerived(yielding) && given.section
      ? derive(yielding, {
          member,
          section: given.section,
          elasticModulus: layout.elasticModulus,
          length: between,
          shearSpan: pinned.includes(true) ? between : between / 2,
          compression,
        })
      : undefined;
  // Spelt out, since spreading is slow enough to show in the time of a small frame.
  return {
    member,
    storey,
    position: position.position,
    arms,
    compression,
    load: position.load,
    area: given.area,
    inertia: given.inertia,
    section: given.section,
    fibres: given.fibres,
    flangePlates: given.flangePlates,
    length,
    pinned,
    modulus: elasticModulusFor(given, layout.elasticModulus),
    stiffnessFactor: given.stiffnessFactor ?? derivation?.stiffnessFactor ?? 1,
    hinge: explicitHinge(hinge, derivation?.hinge),
    derivation,
  };
}

/** Most members of a frame are alike, and a derivation may need a moment-curvature analysis. */
function sharedDerivations(): typeof deriveHinge {
  const known = new Map<string, ReturnType<typeof deriveHinge>>();
  return (...given) => {
    const key = JSON.stringify(given);
    const derivation = known.get(key) ?? deriveHinge(...given);
    known.set(key, derivation);
    return derivation;
  };
}

/** Storey by storey: the columns from the left, and then the beams. */
export function buildSpans(layout: Layout, panels: readonly Panel[][]): Span[] {
  const loads = lineLoads(layout);
  const derive = sharedDerivations();
  const span = (given: Member, position: Position): Span =>
    within(memberName(position), () => buildSpan(layout, given, position, derive));
  return layout.storeys.flatMap(({ height, beams, columns, gravity }, i) => [
    ...columns.map((column, j) =>
      span(column, {
        member: 'column',
        storey: i + 1,
        position: j + 1,
        centres: height,
        arms: [(panels[i - 1]?.[j] ?? NO_PANEL).height / 2, panels[i][j].height / 2],
        load: 0,
        compression: sum(loads.slice(i).map((floor) => floor[j])),
      }),
    ),
    ...beams.map((beam, j) =>
      span(beam, {
        member: 'beam',
        storey: i + 1,
        position: j + 1,
        centres: layout.bays[j],
        arms: [panels[i][j].width / 2, panels[i][j + 1].width / 2],
        load: gravity?.beam ?? 0,
        compression: 0,
      }),
    ),
  ]);
}
