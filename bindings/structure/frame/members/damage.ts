// What has yielded: hinges, panels and fibres, read from one state of the frame.
import { percent } from '../../../common/format.js';
import { warning, type Warning, type WarningSeverity } from '../../../common/warnings.js';
import { gaugeStrains } from '../../../kernel/frame/mesh.js';
import type { PushState } from '../../../kernel/frame/static.js';
import type { FrameMesh, HingePlace, PanelPlace } from '../mesh.js';
import type { Gauge, PlacedHinge } from './elements.js';
import { memberName } from './spans.js';

/** The largest strains at one end of a fibre member, or anywhere between its ends. */
export interface SectionStrains extends Pick<HingePlace, 'member' | 'storey' | 'position'> {
  end: HingePlace['end'] | 'span';
  /** Of the steel. */
  yieldStrain: number;
  /** Of the outermost steel, in tension or compression. */
  peakSteelStrain: number;
  /** In compression, at the edge of the core; absent for a steel section. */
  peakConcreteStrain?: number;
  /** The core's `ultimateStrain`. */
  crushingStrain?: number;
}

/** What fibres and panel zones went through. Each list is absent from a frame that has none. */
export interface MemberDamage {
  sections?: SectionStrains[];
  /** With their largest shear angles, rad. */
  panels?: (PanelPlace & { peakRotation: number })[];
}

function readGauge({ section, indices, ...place }: Gauge, strains: Float64Array): SectionStrains {
  const { yieldStrain, crushingStrain } = section;
  const peak = (key: 'steel' | 'core'): number =>
    Math.max(...indices.map((index) => gaugeStrains(strains, index)[key]));
  return {
    ...place,
    yieldStrain,
    peakSteelStrain: peak('steel'),
    ...(crushingStrain && { peakConcreteStrain: peak('core'), crushingStrain }),
  };
}

type State = Pick<PushState, 'rotations' | 'strains'>;

export function memberDamage(mesh: FrameMesh | undefined, { rotations, strains }: State): MemberDamage {
  const { gauges = [], panels = [] } = mesh ?? {};
  return {
    ...(gauges.length > 0 && { sections: gauges.map((gauge) => readGauge(gauge, strains)) }),
    ...(panels.length > 0 && {
      panels: panels.map(({ place, index }) => ({ ...place, peakRotation: Math.abs(rotations[index]) })),
    }),
  };
}

export const yieldRotationTowards = ({ yieldRotations }: PlacedHinge, rotation: number): number =>
  yieldRotations[rotation < 0 ? 1 : 0];

export const hasYielded = (hinge: PlacedHinge, rotations: Float64Array): boolean =>
  Math.abs(rotations[hinge.index]) > yieldRotationTowards(hinge, rotations[hinge.index]);

export interface Ductility extends Pick<HingePlace, 'storey' | 'position'> {
  member: HingePlace['member'] | 'panel';
  end?: SectionStrains['end'];
  /** Its rotation or strain over that at yield. */
  ductility: number;
}

/** Of everything that can yield, always in the same order. */
export function ductilities(mesh: FrameMesh, state: State): Ductility[] {
  const { sections = [], panels = [] } = memberDamage(mesh, state);
  return [
    ...mesh.places.map((hinge) => {
      const rotation = state.rotations[hinge.index];
      return { ...hinge.place, ductility: Math.abs(rotation) / yieldRotationTowards(hinge, rotation) };
    }),
    ...sections.map((section) => ({ ...section, ductility: section.peakSteelStrain / section.yieldStrain })),
    ...panels.map((panel) => ({
      ...panel,
      member: 'panel' as const,
      ductility: panel.peakRotation / panel.yieldRotation,
    })),
  ];
}

/** Bars and flanges buckle or break by about this strain (Priestley, Calvi and Kowalsky 2007, for bars). */
const MOST_STEEL_STRAIN = 0.06;

/** The section that is farthest beyond what fibres can stand for, in words; undefined if none is beyond. */
export function overstrain({ sections = [] }: MemberDamage): string | undefined {
  const excesses = sections.flatMap((section) => [
    { section, what: 'steel', strain: section.peakSteelStrain, most: MOST_STEEL_STRAIN },
    { section, what: 'core', strain: section.peakConcreteStrain ?? 0, most: section.crushingStrain ?? 1 },
  ]);
  const [worst] = excesses
    .filter(({ strain, most }) => strain > most)
    .sort((a, b) => b.strain / b.most - a.strain / a.most);
  return (
    worst && `the ${worst.what} of ${memberName(worst.section)} is strained beyond ${percent(worst.most)}`
  );
}

export const UNMODELLED_FAILURES = 'Fibres know nothing of buckling, fracture, shear failure or bond slip';

/** `when` opens the sentence. */
export function overstrainWarnings(
  damage: MemberDamage,
  when: string,
  severity?: WarningSeverity,
): Warning[] {
  const excess = overstrain(damage);
  const message = `${when} ${excess}. ${UNMODELLED_FAILURES}, so the real member may have failed.`;
  return excess ? [warning('outside-model-range', message, { kind: 'fibre-strain', severity })] : [];
}

/** For an analysis of collapse. */
export function fibreCollapseWarnings(mesh: FrameMesh | undefined): Warning[] {
  const message = `${UNMODELLED_FAILURES}, so this frame's capacity against collapse may be overstated. Hinges that deteriorate, or a limit on storey drift, allow for them.`;
  return mesh?.spans.some(({ fibres }) => fibres)
    ? [warning('outside-model-range', message, { kind: 'fibre-collapse' })]
    : [];
}
