// Hinges that follow from a member's section.
import type * as z from 'zod';
import { NearfaultError } from '../../common/errors.js';
import { rounded } from '../../common/format.js';
import type { ModelInfo } from '../../common/model.js';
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

type Derived = Derivation & { section: ResolvedSection };

const MOST_NAMED = 6;

function untestedWarning(model: ModelInfo, all: readonly Derived[]): Warning[] {
  const names = new Set<string>();
  const excesses = Object.entries(model.ranges).flatMap(([key, { label, min, max, unit }]) => {
    const outside = all.filter(({ inputs }) => inputs[key] < min || inputs[key] > max);
    for (const { section } of outside) names.add(sectionName(section));
    const values = outside.map(({ inputs }) => inputs[key]);
    const worst = [Math.min(...values), Math.max(...values)].filter((value, i) =>
      i === 0 ? value < min : value > max,
    );
    const found = worst.map((value) => rounded(value)).join(' and ');
    return outside.length > 0
      ? `${label} reaches ${found}${unit ? ` ${unit}` : ''} (tested from ${min} to ${max})`
      : [];
  });
  if (names.size === 0) return [];
  const sections = names.size > MOST_NAMED ? `${names.size} sections` : [...names].join(', ');
  const message = `the hinges of ${sections} are extrapolated beyond the tests of ${model.name}: ${excesses.join('; ')}.`;
  return [warning('outside-model-range', message, { kind: 'hinge-range' })];
}

/** One for each model, however many members lie outside its tests. */
export const untestedWarnings = (all: readonly Derived[]): Warning[] =>
  [...new Set(all.map(({ model }) => model))].flatMap((model) =>
    untestedWarning(
      model,
      all.filter((one) => one.model === model),
    ),
  );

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
  const warnings = given.member === 'column' ? columnWarnings(hinge, given.compression) : [];
  return { ...derivation, warnings };
}
