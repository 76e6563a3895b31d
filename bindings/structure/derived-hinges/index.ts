// Hinges that follow from a member's section.
import type * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { rounded } from '../../common/format.js';
import { evidenceWarnings } from '../../common/model.js';
import { assumption, warning, type Warning } from '../../common/warnings.js';
import { sectionName } from '../section/properties.js';
import type { ResolvedSection } from '../section/schema.js';
import type { Derivation, HingedMember } from './derivation.js';
import { deriveHaseltonHinge, haselton2016, haseltonHingeSchema } from './haselton-2016.js';
import { columnHingeSchema, deriveColumnHinge, lignos2019 } from './lignos-2019.js';
import { beamHingeSchema, deriveBeamHinge, lignosKrawinkler2011 } from './lignos-krawinkler-2011.js';
import { deriveSectionHinge, priestley2007, sectionHingeSchema } from './priestley-2007.js';

export const derivedHingeSchemas = [
  beamHingeSchema,
  columnHingeSchema,
  haseltonHingeSchema,
  sectionHingeSchema,
] as const;

/** A hinge that names the model by which it is derived. */
export type HingeToDerive = z.output<(typeof derivedHingeSchemas)[number]>;

export const HINGE_MODELS = {
  'lignos-krawinkler': lignosKrawinkler2011,
  'lignos-column': lignos2019,
  haselton: haselton2016,
  'moment-curvature': priestley2007,
};

export const isDerived = (hinge: { type?: string } | undefined): hinge is HingeToDerive =>
  hinge?.type !== undefined && hinge.type in HINGE_MODELS;

/** What the section lacks for this hinge, if anything. */
export function sectionFault(
  { type }: HingeToDerive,
  section: ResolvedSection | undefined,
): string | undefined {
  const needed = type.startsWith('lignos') ? 'steel-i' : 'concrete-rectangle';
  if (section?.type !== needed)
    return `expected a ${needed} section for a ${type} hinge, found ${section?.type ?? 'none'}`;
  return section.type === 'concrete-rectangle' && !section.hoops
    ? `expected the section's hoops for a ${type} hinge, found none`
    : undefined;
}

function applyModel(hinge: HingeToDerive, member: HingedMember<ResolvedSection>): Derivation {
  const { section } = member;
  if (section.type === 'steel-i') {
    if (hinge.type === 'lignos-krawinkler') return deriveBeamHinge(hinge, { ...member, section });
    if (hinge.type === 'lignos-column') return deriveColumnHinge(hinge, { ...member, section });
  } else if (section.hoops) {
    const hooped = { ...member, section: { ...section, hoops: section.hoops } };
    if (hinge.type === 'haselton') return deriveHaseltonHinge(hinge, hooped);
    if (hinge.type === 'moment-curvature') return deriveSectionHinge(hinge, hooped);
  }
  throw new NearfaultError('invalid-input', `hinge: ${sectionFault(hinge, section)}`);
}

/** One for the section, however many of its ratios lie outside the tests. */
function untestedWarnings({ model, inputs }: Derivation, section: ResolvedSection): Warning[] {
  const outside = Object.entries(model.ranges)
    .filter(([key, { min, max }]) => inputs[key] < min || inputs[key] > max)
    .map(
      ([key, { label, min, max, unit }]) =>
        `${label} is ${rounded(inputs[key])}${unit ? ` ${unit}` : ''} (tested from ${min} to ${max})`,
    );
  if (outside.length === 0) return [];
  const message = `the hinges of ${sectionName(section)} are extrapolated beyond the tests of ${model.name}: ${outside.join('; ')}.`;
  return [warning('outside-model-range', message, { kind: 'hinge-range' })];
}

function columnWarnings({ type }: HingeToDerive, compression: number): Warning[] {
  if (type === 'lignos-krawinkler')
    return [
      warning(
        'outside-model-range',
        'a column has the hinges of a beam, which ignore its axial force and so overstate its strength and ductility. Use lignos-column.',
        { kind: 'beam-hinge-in-column' },
      ),
    ];
  const message =
    "a column's hinges are derived with no axial force, which overstates their ductility. Give the storeys their gravity loads.";
  return compression > 0 ? [] : [assumption('unloaded-column', message, 'caution')];
}

type Given = Omit<HingedMember<ResolvedSection>, 'shearSpan'> & {
  shearSpan?: number;
  member?: 'beam' | 'column';
};

/** The shear span is half the length unless it is given. */
export function deriveHinge(hinge: HingeToDerive, given: Given): Derivation & { warnings: Warning[] } {
  const derivation = applyModel(hinge, { ...given, shearSpan: given.shearSpan ?? given.length / 2 });
  const warnings = [
    ...untestedWarnings(derivation, given.section),
    ...(given.member === 'column' ? columnWarnings(hinge, given.compression) : []),
    ...evidenceWarnings(derivation.model),
  ];
  return { ...derivation, warnings };
}
