// The joints' sizes, and the springs of Krawinkler's (1978) panel zone.
import { square } from '../../../kernel/math.js';
import type { Spring } from '../../../kernel/hysteresis.js';
import type { SteelI } from '../../section/schema.js';
import type { Layout } from '../layout.js';
import type { PanelZone } from './schema.js';

export interface Panel {
  /** The depth of the column below, and of the deepest beam, m. Both are 0 on centrelines. */
  width: number;
  height: number;
  /** On its shear angle, with a moment of the shear times the height. Absent if it is rigid. */
  shear?: { springs: Spring[]; yieldRotation: number; yieldMoment: number };
}

export const NO_PANEL: Panel = { width: 0, height: 0 };

/** The flanges yield at this multiple of the web's shear angle. */
const FLANGE_YIELD = 4;

function krawinklerShear(
  { depth, flangeWidth, flangeThickness, webThickness, steel }: SteelI,
  { doubler, hardening }: Extract<PanelZone, { type: 'krawinkler' }>,
  height: number,
  elasticModulus: number,
): Panel['shear'] {
  const modulus = (0.95 * (steel.modulus ?? elasticModulus)) / 2.6;
  const yieldRotation = (0.55 * steel.yieldStress) / modulus;
  const whole = modulus * depth * (webThickness + doubler) * height;
  // Only flanges far stockier than any rolled ones could be stiffer than the whole.
  const flanges = Math.min(0.99 * whole, modulus * flangeWidth * square(flangeThickness));
  const spring = (stiffness: number, rotation: number, after: number): Spring => ({
    rule: 'Bilinear',
    stiffness,
    strength: stiffness * rotation,
    hardening: after,
  });
  return {
    yieldRotation,
    yieldMoment: whole * yieldRotation,
    springs: [
      spring(whole - flanges, yieldRotation, 0),
      hardening * whole < flanges
        ? spring(flanges, FLANGE_YIELD * yieldRotation, (hardening * whole) / flanges)
        : spring(flanges, Infinity, 0),
    ],
  };
}

/** For each floor above the ground, from the left. */
export function sizePanels({ storeys, elasticModulus }: Layout): Panel[][] {
  return storeys.map(({ beams, columns, panelZone }) =>
    columns.map(({ section }, line) => {
      if (!panelZone || !section) return NO_PANEL;
      const height = Math.max(...[beams[line - 1], beams[line]].map((beam) => beam?.section?.depth ?? 0));
      const shears = panelZone.type === 'krawinkler' && section.type === 'steel-i';
      return {
        width: section.depth,
        height,
        ...(shears && { shear: krawinklerShear(section, panelZone, height, elasticModulus) }),
      };
    }),
  );
}
