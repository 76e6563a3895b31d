// What was derived from a frame's sections, for its results.
import { evidenceWarnings, type ModelInfo } from '../../../common/model.js';
import type { Warning } from '../../../common/warnings.js';
import type { DerivedHinge } from '../../derived-hinges/derivation.js';
import { untestedWarnings } from '../../derived-hinges/index.js';
import { mander1988 } from '../../section/mander-1988.js';
import { isConfinedByHoops } from '../../section/moment-curvature.js';
import { sectionName } from '../../section/properties.js';
import type { Span } from './spans.js';

/** The hinges that were derived for one member. */
export interface MemberHinge extends DerivedHinge {
  member: 'beam' | 'column';
  /** From 1 at the ground. A beam belongs to the storey below it. */
  storey: number;
  /** A beam's bay or a column's line, from 1 at the left. */
  position: number;
  /** The section's name, or its size in mm. */
  section: string;
  /** The id of the published model. */
  model: string;
  /** Between the faces of its joints, m. */
  clearLength: number;
  /** Under gravity, N. */
  compression: number;
  /** The member's EI over that of its gross section. */
  stiffnessFactor: number;
}

/** No key at all for a frame with no derived hinge. */
export function describeDerived(spans: readonly Span[] = []): { derivedHinges?: MemberHinge[] } {
  const derivedHinges = spans.flatMap(
    ({ member, storey, position, section, derivation, length, compression, stiffnessFactor }) =>
      derivation && section
        ? {
            member,
            storey,
            position,
            section: sectionName(section),
            model: derivation.model.id,
            clearLength: length,
            compression,
            stiffnessFactor,
            ...derivation.hinge,
          }
        : [],
  );
  return derivedHinges.length > 0 ? { derivedHinges } : {};
}

/** The published models that the members rest on, each once. */
export function memberModels(spans: readonly Span[] = []): ModelInfo[] {
  const models = spans.flatMap(({ section, derivation, fibres }) => [
    ...(derivation ? [derivation.model] : []),
    ...(section && (derivation ?? fibres) && isConfinedByHoops(section) ? [mander1988] : []),
  ]);
  return [...new Map(models.map((model) => [model.id, model])).values()];
}

export function derivationWarnings(spans: readonly Span[]): Warning[] {
  const derived = spans.flatMap(({ derivation, section }) =>
    derivation && section ? { ...derivation, section } : [],
  );
  return [
    ...untestedWarnings(derived),
    ...new Map(derived.flatMap(({ warnings }) => warnings).map((item) => [item.message, item])).values(),
    ...evidenceWarnings(...memberModels(spans)),
  ];
}
