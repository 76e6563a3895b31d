// A section's properties in closed form.
import { rounded } from '../../common/format.js';
import { inShownUnit, unitName } from '../../common/shown-units.js';
import { square } from '../../kernel/math.js';
import { concreteModulus } from './materials.js';
import type { ConcreteRectangle, ResolvedSection, SteelI } from './schema.js';

/** A fillet's centroid lies this share of its radius from each of its straight sides. */
const FILLET_CENTROID = 0.2234;

/** The area of one of the four root fillets, and its distance from mid-depth. */
export function fillet({ depth, flangeThickness, rootRadius }: SteelI): { area: number; y: number } {
  return {
    area: (1 - Math.PI / 4) * square(rootRadius),
    y: depth / 2 - flangeThickness - FILLET_CENTROID * rootRadius,
  };
}

export interface SteelProperties {
  area: number;
  inertia: number;
  /** Z, m³. */
  plasticModulus: number;
  /** ry, about the weak axis, m. */
  gyrationRadius: number;
  /** h, of the web between its fillets, m. */
  clearWeb: number;
}

export function steelProperties(section: SteelI): SteelProperties {
  const { depth: d, flangeWidth: bf, flangeThickness: tf, webThickness: tw, rootRadius: r } = section;
  const hw = d - 2 * tf;
  const { area: af, y: yf } = fillet(section);
  const ownFillets = 0.03 * square(square(r));
  const area = 2 * bf * tf + hw * tw + 4 * af;
  const weakInertia =
    (2 * tf * bf * bf * bf + hw * tw * tw * tw) / 12 +
    4 * af * square(tw / 2 + FILLET_CENTROID * r) +
    ownFillets;
  return {
    area,
    inertia: (bf * d * d * d - (bf - tw) * hw * hw * hw) / 12 + 4 * af * yf * yf + ownFillets,
    plasticModulus: bf * tf * (d - tf) + (tw * hw * hw) / 4 + 4 * af * yf,
    gyrationRadius: Math.sqrt(weakInertia / area),
    clearWeb: hw - 2 * r,
  };
}

/** m² and m⁴. Those of concrete are gross, without its bars. */
export function sectionProperties(section: ResolvedSection): { area: number; inertia: number } {
  if (section.type === 'steel-i') {
    const { area, inertia } = steelProperties(section);
    return { area, inertia };
  }
  const area = section.width * section.depth;
  return { area, inertia: (area * square(section.depth)) / 12 };
}

export const barArea = ({ count, diameter }: { count: number; diameter: number }): number =>
  (count * Math.PI * square(diameter)) / 4;

/** Ec·Ig, N·m². */
export const grossBending = (section: ConcreteRectangle): number =>
  concreteModulus(section.concrete) * sectionProperties(section).inertia;

/** Such as "W36x160", "I 550×210 mm" or "300×550 mm". */
export function sectionName(section: ResolvedSection): string {
  const sides = (...sizes: number[]): string =>
    `${sizes.map((size) => rounded(inShownUnit('size', size), 4)).join('×')} ${unitName('size')}`;
  if (section.type === 'concrete-rectangle') return sides(section.width, section.depth);
  return section.name ?? `I ${sides(section.depth, section.flangeWidth)}`;
}
