// The units in which people are shown results. Results themselves are always SI.
import { rounded } from './format.js';
import { FOOT, INCH, KIP } from './unit-text.js';

export const UNIT_SYSTEMS = ['si', 'us'] as const;
export type UnitSystem = (typeof UNIT_SYSTEMS)[number];

type ShownUnit = readonly [name: string, size: number];

/** For each kind, its SI and its US unit. */
const SHOWN = {
  displacement: [
    ['cm', 0.01],
    ['in', INCH],
  ],
  /** Heights and spans. */
  length: [
    ['m', 1],
    ['ft', FOOT],
  ],
  /** The dimensions of a section. */
  size: [
    ['mm', 0.001],
    ['in', INCH],
  ],
  area: [
    ['cm²', 1e-4],
    ['in²', INCH * INCH],
  ],
  inertia: [
    ['cm⁴', 1e-8],
    ['in⁴', INCH * INCH * INCH * INCH],
  ],
  velocity: [
    ['cm/s', 0.01],
    ['in/s', INCH],
  ],
  mass: [
    ['t', 1000],
    ['kip·s²/in', KIP / INCH],
  ],
  force: [
    ['kN', 1000],
    ['kip', KIP],
  ],
  moment: [
    ['kN·m', 1000],
    ['kip·ft', KIP * FOOT],
  ],
  stress: [
    ['MPa', 1e6],
    ['ksi', KIP / (INCH * INCH)],
  ],
  curvature: [
    ['1/m', 1],
    ['1/in', 1 / INCH],
  ],
} as const satisfies Record<string, readonly [ShownUnit, ShownUnit]>;

export type ShownKind = keyof typeof SHOWN;

let system: UnitSystem = 'si';

/** For a front end, which shows one study at a time. The library uses `showingUnits`, and leaves nothing changed. */
export function setShownUnits(units: UnitSystem = 'si'): void {
  system = units;
}

/** Runs `draw`, which must be synchronous, with every table, figure and `show` in these units. */
export function showingUnits<T>(units: UnitSystem | undefined, draw: () => T): T {
  const before = system;
  setShownUnits(units);
  try {
    return draw();
  } finally {
    system = before;
  }
}

const shownUnit = (kind: ShownKind): ShownUnit => SHOWN[kind][UNIT_SYSTEMS.indexOf(system)];

export const unitName = (kind: ShownKind): string => shownUnit(kind)[0];

/** An SI value in the unit that is shown. */
export const inShownUnit = (kind: ShownKind, value: number): number => value / shownUnit(kind)[1];

/** The heading of a column of text, such as "Target (in)". */
export const withUnit = (name: string, kind: ShownKind): string => `${name} (${unitName(kind)})`;

/** An SI value for a sentence, as "8000 kN" or "1798 kip". */
export const show = (kind: ShownKind, value: number, digits = 4): string =>
  `${rounded(inShownUnit(kind, value), digits)} ${unitName(kind)}`;

/** Each SI unit that a heading or an axis may name, with the US unit that replaces it and the factor to that. */
const RELABELLED = new Map<string, ShownUnit>([
  ...Object.values(SHOWN).map(([si, us]): [string, ShownUnit] => [si[0], [us[0], si[1] / us[1]]]),
  ['m', ['in', 1 / INCH]],
  ['m/s', ['in/s', 1 / INCH]],
  ['N', ['kip', 1 / KIP]],
  ['N·m', ['kip·ft', 1 / (KIP * FOOT)]],
  ['kg', ['kip·s²/in', INCH / KIP]],
]);
const IN_FEET = /\b(height|level|span|vs30)\b/i;

/** A heading such as "Peak (m)" in the units that are shown, and the factor on its numbers. */
export function relabel(heading: string): { label: string; factor: number } {
  const [, name, unit] = /^(.* )\(([^()]+)\)$/.exec(heading) ?? [];
  const replacement = system === 'us' ? RELABELLED.get(unit) : undefined;
  if (!replacement) return { label: heading, factor: 1 };
  const [us, factor] = replacement;
  return /^m(\/s)?$/.test(unit) && IN_FEET.test(name)
    ? { label: `${name}(${us.replace('in', 'ft')})`, factor: factor / 12 }
    : { label: `${name}(${us})`, factor };
}
