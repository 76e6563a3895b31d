// Cuts a section into fibres.
import { square } from '../../kernel/math.js';
import type { Fibre, FibreLaw } from '../../kernel/section.js';
import { sum } from '../../numerics/statistics.js';
import { coreConcrete } from './mander-1988.js';
import { concreteModulus, type Concrete, type Steel } from './materials.js';
import { barArea, fillet } from './properties.js';
import type { ResolvedSection } from './schema.js';

export const DEFAULT_LAYERS = 10;
/** In a flange, and in the cover of the top and bottom faces. */
const OUTER_LAYERS = 2;

export const steelLaw = (steel: Steel, elasticModulus: number): FibreLaw => ({
  ...steel,
  modulus: steel.modulus ?? elasticModulus,
});

const concreteLaw = (concrete: Concrete): FibreLaw => ({ ...concrete, modulus: concreteModulus(concrete) });

function strip(law: FibreLaw, width: number, from: number, to: number, layers: number): Fibre[] {
  const thickness = (to - from) / layers;
  return Array.from({ length: layers }, (_, i) => ({
    y: from + (i + 0.5) * thickness,
    area: width * thickness,
    law,
  }));
}

/** Two strips, one on each side of mid-depth, between these distances from it. */
export function outerStrips(law: FibreLaw, width: number, inner: number, outer: number): Fibre[] {
  return [
    ...strip(law, width, -outer, -inner, OUTER_LAYERS),
    ...strip(law, width, inner, outer, OUTER_LAYERS),
  ];
}

/** `elasticModulus` serves a steel that has no modulus of its own. Bars do not displace concrete. */
export function sectionFibres(
  section: ResolvedSection,
  elasticModulus: number,
  layers = DEFAULT_LAYERS,
): Fibre[] {
  const steel = steelLaw(section.steel, elasticModulus);
  const half = section.depth / 2;
  if (section.type === 'steel-i') {
    const [web, { area, y }] = [half - section.flangeThickness, fillet(section)];
    return [
      ...outerStrips(steel, section.flangeWidth, web, half),
      ...strip(steel, section.webThickness, -web, web, layers),
      ...(area > 0 ? [-y, y].map((side) => ({ y: side, area: 2 * area, law: steel })) : []),
    ];
  }
  const { width, cover, concrete, bars } = section;
  const inner = half - cover;
  return [
    ...outerStrips(concreteLaw(concrete), width, inner, half),
    ...strip(concreteLaw(concrete), 2 * cover, -inner, inner, layers),
    ...strip(concreteLaw(coreConcrete(section)), width - 2 * cover, -inner, inner, layers),
    ...bars.map((row) => ({ y: half - row.depth, area: barArea(row), law: steel })),
  ];
}

/** EI₀: with every fibre at its initial modulus and no axial force, N·m². */
export function initialBending(fibres: readonly Fibre[]): number {
  const moment = (weight: (y: number) => number): number =>
    sum(fibres.map(({ y, area, law }) => law.modulus * area * weight(y)));
  return moment(square) - square(moment((y) => y)) / moment(() => 1);
}
