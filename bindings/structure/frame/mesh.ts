// From a grid of members to the kernel's unknowns, elements, springs and loads.
import { NearfaultError, within } from '../../common/errors.js';
import { LIMITS } from '../../common/limits.js';
import type { Mesh } from '../../kernel/frame/mesh.js';
import { sum } from '../../numerics/statistics.js';
import { combinedTraits } from '../hysteresis/behaviour.js';
import type { Traits } from '../hysteresis/definition.js';
import type { Layout } from './layout.js';
import { addElement, type HingePlace, type Parts, type PlacedHinge } from './members/elements.js';
import { cutSection, type CutSection } from './members/fibres.js';
import { sizePanels, type Panel } from './members/panels.js';
import { buildSpans, memberName, type Span } from './members/spans.js';
import { numberUnknowns, type Numbering } from './members/unknowns.js';

export type { HingePlace };

/** Where a panel zone that can shear is. */
export interface PanelPlace {
  /** The storey below it, from 1 at the ground. */
  storey: number;
  /** Its column line, from 1 at the left. */
  position: number;
  /** The shear angle at which its web yields, rad. */
  yieldRotation: number;
}

export interface FrameMesh extends Mesh, Pick<Parts, 'gauges' | 'modelled'> {
  /** Every member, whether or not its mirror image stands for it. */
  spans: Span[];
  /** Every hinge that can yield. */
  places: PlacedHinge[];
  /** With the index of each one's hinge. */
  panels: { place: PanelPlace; index: number }[];
  /** Of all its hinges and fibres together. */
  traits: Traits;
}

const NO_DAMPER = { coefficient: 0, exponent: 1 };

function inOrder({ place: a }: PlacedHinge, { place: b }: PlacedHinge): number {
  const rank = ({ member, position, end }: HingePlace): number =>
    (member === 'beam' ? 1000 : 0) + 2 * position + Number(end === 'right' || end === 'top');
  return a.storey - b.storey || rank(a) - rank(b);
}

function emptyParts({ elasticModulus }: Layout): Parts {
  const sections = new Map<string, CutSection>();
  return {
    members: [],
    fibreMembers: [],
    hinges: [],
    loads: [],
    places: [],
    gauges: [],
    traits: [],
    modelled: [],
    cut(section, layers, plates) {
      const key = JSON.stringify([section, layers, plates]);
      const cut = sections.get(key) ?? cutSection(section, elasticModulus, layers, plates);
      sections.set(key, cut);
      return cut;
    },
  };
}

/** Adds each joint's load, with that of the beams over its panel, and the springs of a panel that shears. */
function addJoints(
  parts: Parts,
  layout: Layout,
  panels: readonly Panel[][],
  { floors }: Numbering,
): FrameMesh['panels'] {
  return layout.storeys.flatMap(({ gravity, beams }, i) =>
    floors[i].joints.flatMap(({ lift, beamTurn, columnTurn }, j) => {
      const { width, shear } = panels[i][j];
      const meeting = [beams[j - 1], beams[j]].filter(Boolean).length;
      const load = (gravity?.joints?.[j] ?? 0) + ((gravity?.beam ?? 0) * meeting * width) / 2;
      if (load > 0) parts.loads.push({ unknown: lift, force: -load });
      if (!shear) return [];
      const { springs, yieldMoment, yieldRotation } = shear;
      const index = parts.hinges.push({ at: { joint: [beamTurn, columnTurn] }, yieldMoment, springs }) - 1;
      return [{ place: { storey: i + 1, position: j + 1, yieldRotation }, index }];
    }),
  );
}

function checkFibreCount({ fibreMembers }: Parts): void {
  const count = sum(fibreMembers.map(({ section, points }) => section.fibres.length * points.length));
  if (count > LIMITS.fibres)
    throw new NearfaultError(
      'limit-exceeded',
      `expected at most ${LIMITS.fibres} fibres in a frame, found ${count}. Use fewer points or layers, or hinges where members stay elastic`,
    );
}

export function buildMesh(layout: Layout): FrameMesh {
  const sized = sizePanels(layout);
  const spans = buildSpans(layout, sized);
  const numbering = numberUnknowns(layout, sized, spans);
  const { unknowns, floors, faces, elements } = numbering;
  const parts = emptyParts(layout);
  for (const element of elements)
    within(memberName(element.span), () => addElement(parts, element, layout.stretches));
  checkFibreCount(parts);
  const panels = addJoints(parts, layout, sized, numbering);
  const storeys = layout.storeys.map(({ height, mass, damper = NO_DAMPER }, i) => ({
    unknown: floors[i].sway,
    height,
    mass,
    geometricStiffness: sum(layout.storeys.slice(i).map(({ gravityLoad }) => gravityLoad)) / height,
    damper,
  }));
  const { cut, places, traits, ...lists } = parts;
  return {
    ...lists,
    unknowns,
    faces,
    storeys,
    spans,
    panels,
    places: places.sort(inOrder),
    traits: combinedTraits(traits),
  };
}

export const canYield = ({ places, panels, gauges }: FrameMesh): boolean =>
  places.length + panels.length + gauges.length > 0;
