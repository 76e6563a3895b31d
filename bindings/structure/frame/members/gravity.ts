// The frame under gravity alone, and the refusal of one that cannot carry it.
import { NearfaultError } from '../../../common/errors.js';
import { counted, percent, rounded } from '../../../common/format.js';
import { assumption, warning, type Warning } from '../../../common/warnings.js';
import type { PackedFrame } from '../../../kernel/frame/mesh.js';
import { loadFrame, type GravityResult } from '../../../kernel/frame/static.js';
import { square } from '../../../kernel/math.js';
import { strainSection } from '../../../kernel/section.js';
import { absolutePeak, sum } from '../../../numerics/statistics.js';
import { sectionFibres } from '../../section/fibres.js';
import { steelProperties } from '../../section/properties.js';
import type { ResolvedSection } from '../../section/schema.js';
import { SINGULAR } from '../flexibility.js';
import type { Layout } from '../layout.js';
import type { FrameMesh } from '../mesh.js';
import { ductilities, memberDamage, overstrain, type Ductility } from './damage.js';
import { derivationWarnings } from './derived.js';
import { lineLoads, memberName, type Span } from './spans.js';

export interface LoadedFrame extends Pick<GravityResult, 'state' | 'flexibility'> {
  /** At the foot of each column: N, and N·m anticlockwise. */
  baseCompressions: number[];
  baseMoments: number[];
  warnings: Warning[];
}

type Forces = GravityResult['forces'][number];

const kilo = (value: number): string => rounded(value / 1000, 4);
const CHECK_UNITS = 'Check that loads are in N and N/m';
const refusal = (message: string): NearfaultError =>
  new NearfaultError('invalid-input', `${message}. ${CHECK_UNITS}`);

/** Up to 1 %, by which cover, core and bars have all passed their peaks or yielded. */
const SQUEEZES = Array.from({ length: 200 }, (_, i) => -5e-5 * (i + 1));

function squashLoad(section: ResolvedSection, elasticModulus: number): number {
  if (section.type === 'steel-i') return steelProperties(section).area * section.steel.yieldStress;
  const straight = SQUEEZES.map(() => 0);
  return absolutePeak(
    strainSection(sectionFibres(section, elasticModulus, 1), SQUEEZES, straight).axialForce,
  );
}

function refuseCrushing(
  columns: readonly { span: Span; compression: number }[],
  { elasticModulus }: Layout,
): void {
  const strengths = new Map<ResolvedSection, number>();
  for (const { span, compression } of columns) {
    if (!span.section || span.member !== 'column') continue;
    const strength = strengths.get(span.section) ?? squashLoad(span.section, elasticModulus);
    strengths.set(span.section, strength);
    if (compression >= strength)
      throw refusal(
        `${memberName(span)}: gravity crushes it, with ${kilo(compression)} kN on a section that carries ${kilo(strength)} kN`,
      );
  }
}

const worstOf = (all: readonly Ductility[]): Ductility | undefined =>
  all.toSorted((a, b) => b.ductility - a.ductility)[0];

function failure({ stands, share }: GravityResult, all: readonly Ductility[]): NearfaultError {
  const worst = worstOf(all);
  const where = worst ? `; it is most strained in ${memberName(worst)}` : '';
  return refusal(
    `the frame fails under gravity alone, ${stands ? 'which leaves it unstable' : `at ${percent(share)} of the loads`}${where}`,
  );
}

/** The largest sagging moment along an elastic beam, or along its length between plates. */
function spanMoment({ load, length, flangePlates }: Span, { moments: [a, b] }: Forces): number {
  const bare = length - 2 * (flangePlates?.length ?? 0);
  const simple = (load * square(bare)) / 2;
  const place = Math.max(0, Math.min(1, 0.5 + (a + b) / (2 * simple)));
  return (place - 1) * a + place * b + simple * place * (1 - place);
}

/** That of its hinges in sagging, or its plastic moment if that is more; 0 if neither is known. */
function spanStrength({ section, hinge }: Span): number {
  const yielding = hinge?.type === 'self-centering' ? hinge.beamHinge : hinge;
  const plastic =
    section?.type === 'steel-i' ? steelProperties(section).plasticModulus * section.steel.yieldStress : 0;
  return Math.max(
    plastic,
    yielding && yielding.type !== 'pin' && yielding.type !== 'elastic' ? yielding.yieldMoment : 0,
  );
}

/** A beam that has yielded in its span and at both ends stands by hardening alone, or because its span is elastic. */
function checkBeam(span: Span, forces: Forces, yielded: readonly Ductility[]): Warning[] {
  const at = (end: Ductility['end']): boolean =>
    yielded.some(
      (item) =>
        item.member === 'beam' &&
        item.storey === span.storey &&
        item.position === span.position &&
        item.end === end,
    );
  const [moment, strength] = [spanMoment(span, forces), spanStrength(span)];
  if (!(span.fibres ? at('span') : strength > 0 && moment > strength)) return [];
  if ((span.pinned[0] || at('left')) && (span.pinned[1] || at('right')))
    throw refusal(
      `${memberName(span)}: it fails under gravity alone, as its span yields and neither end can take more`,
    );
  const message = `${memberName(span)}: gravity bends its span by ${kilo(moment)} kN·m, beyond its strength of ${kilo(strength)} kN·m, but it can yield only at its ends. Give it fibres.`;
  return span.fibres ? [] : [warning('inconsistent-structure', message, { kind: 'span-moment' })];
}

function weightWarnings(layout: Layout): Warning[] {
  const loads = lineLoads(layout).map(sum);
  const i = layout.storeys.findIndex(({ weight }, floor) => loads[floor] > 1.01 * weight);
  if (i < 0) return [];
  const message = `the members of storey ${i + 1} carry ${kilo(loads[i])} kN, more than that floor's whole weight of ${kilo(layout.storeys[i].weight)} kN, by which P-Delta is found. Raise its mass or its gravityLoad.`;
  return [warning('inconsistent-structure', message, { kind: 'gravity-above-weight' })];
}

/** Throws for a frame that cannot carry its loads. */
export function applyGravity(layout: Layout, mesh: FrameMesh, packed: PackedFrame): LoadedFrame {
  refuseCrushing(
    mesh.spans.map((span) => ({ span, compression: span.compression })),
    layout,
  );
  const result = loadFrame(packed);
  const { state, flexibility } = result;
  const all = ductilities(mesh, state);
  if (!result.stands || !(result.leastPivot > SINGULAR)) throw failure(result, all);
  const members = mesh.modelled.map(({ span, list, index }) => {
    const forces = result.forces[list === 'members' ? index : mesh.members.length + index];
    return { span, forces, compression: -forces.axial };
  });
  refuseCrushing(members, layout);
  const yielded = all.filter(({ ductility }) => ductility > 1);
  const spans = members.flatMap(({ span, forces }) =>
    span.load > 0 ? checkBeam(span, forces, yielded) : [],
  );
  const excess = overstrain(memberDamage(mesh, state));
  if (excess) throw refusal(`the frame fails under gravity alone: ${excess}`);
  const worst = worstOf(yielded);
  const feet = members.filter(({ span }) => span.member === 'column' && span.storey === 1);
  return {
    state,
    flexibility,
    baseCompressions: feet.map(({ compression }) => compression),
    baseMoments: feet.map(({ forces }) => forces.moments[0] + 0),
    warnings: [
      ...weightWarnings(layout),
      ...spans.slice(0, 1),
      ...(worst
        ? [
            warning(
              'inconsistent-structure',
              `the frame yields under gravity alone in ${counted(yielded.length, 'place')}, most of all in ${memberName(worst)}. ${CHECK_UNITS}.`,
              { kind: 'yields-under-gravity', severity: 'caution' },
            ),
          ]
        : []),
    ],
  };
}

/** What a frame's description leaves out that its members' behaviour depends on. */
export function memberWarnings({ spans }: FrameMesh): Warning[] {
  const unloaded = spans.some(
    ({ member, fibres, compression }) => member === 'column' && fibres && compression === 0,
  );
  const uncracked = spans.some(
    ({ section, fibres, stiffnessFactor, pinned }) =>
      section?.type === 'concrete-rectangle' && !fibres && stiffnessFactor === 1 && pinned.includes(false),
  );
  return [
    unloaded &&
      assumption(
        'unloaded-fibre-column',
        'a fibre column carries no gravity load, which changes its strength and overstates its ductility. Give the storeys their gravity loads.',
        'caution',
      ),
    uncracked &&
      assumption(
        'uncracked-member',
        'an elastic concrete member has the stiffness of its uncracked section, which understates drifts. Give it a stiffnessFactor, a derived hinge or fibres.',
        'caution',
      ),
    ...derivationWarnings(spans),
  ].filter((item) => item !== false);
}
