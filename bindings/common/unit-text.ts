// Reads a number with its unit, such as "13 ft" or "250 kN·m".
import { quoted } from './format.js';
import { GRAVITY } from './units.js';

/** The powers of length, mass, time, angle and years. Years stand apart, so that no period can be given in them. */
type Dimension = readonly [number, number, number, number, number];
type Unit = readonly [size: number, Dimension];

export const INCH = 0.0254;
export const FOOT = 0.3048;
const POUND = 0.45359237;
export const KIP = 1000 * POUND * GRAVITY;

const family = (dimension: Dimension, sizes: Record<string, number>): [string, Unit][] =>
  Object.entries(sizes).map(([name, size]) => [name, [size, dimension]]);

const LENGTHS = { m: 1, mm: 1e-3, cm: 1e-2, km: 1e3, in: INCH, ft: FOOT, mi: 5280 * FOOT };
const FORCES = { N: 1, daN: 10, kN: 1e3, MN: 1e6, kgf: GRAVITY, tf: 1e3 * GRAVITY };
const PSI = KIP / 1000 / (INCH * INCH);
const PSF = KIP / 1000 / (FOOT * FOOT);

const UNITS = new Map([
  ...family([0, 0, 0, 0, 0], { '1': 1, '%': 1e-2, '‰': 1e-3 }),
  ...family([1, 0, 0, 0, 0], { ...LENGTHS, inch: INCH, inches: INCH, foot: FOOT, feet: FOOT }),
  ...family([0, 1, 0, 0, 0], { kg: 1, t: 1e3, tonne: 1e3, tonnes: 1e3, lbm: POUND, slug: KIP / 1000 / FOOT }),
  ...family([0, 0, 1, 0, 0], { s: 1, sec: 1, ms: 1e-3 }),
  ...family([0, 0, 0, 1, 0], { rad: 1, mrad: 1e-3, deg: Math.PI / 180, '°': Math.PI / 180 }),
  ...family([0, 0, 0, 0, 1], { yr: 1, year: 1, years: 1 }),
  ...family([1, 0, -2, 0, 0], { g: GRAVITY, '%g': GRAVITY / 100, gal: 1e-2, Gal: 1e-2 }),
  ...family([1, 1, -2, 0, 0], { ...FORCES, lbf: KIP / 1000, kip: KIP, kips: KIP }),
  ...family([0, 1, -2, 0, 0], { plf: KIP / 1000 / FOOT, klf: KIP / FOOT }),
  ...family([-1, 1, -2, 0, 0], { Pa: 1, kPa: 1e3, MPa: 1e6, GPa: 1e9 }),
  ...family([-1, 1, -2, 0, 0], { psi: PSI, ksi: 1000 * PSI, psf: PSF, ksf: 1000 * PSF }),
  // Metric moments are often written as one word, as in kNm.
  ...Object.entries(FORCES).flatMap(([force, size]) =>
    family([2, 1, -2, 0, 0], {
      [`${force}m`]: size,
      [`${force}cm`]: size / 100,
      [`${force}mm`]: size / 1000,
    }),
  ),
]);

/** The units in which keys are documented, each with its kind and some others of that kind. */
export const QUANTITIES = {
  m: ['a length', 'm, cm, mm, ft or in'],
  km: ['a distance', 'km, m, mi or ft'],
  'm²': ['an area', 'm2, cm2, mm2 or in2'],
  'm⁴': ['a second moment of area', 'm4, cm4, mm4 or in4'],
  '1/m': ['a curvature', '1/m, 1/mm or 1/in'],
  kg: ['a mass', 'kg, t, lb or kip·s2/in (or a weight over g, as kip/g or kN/g)'],
  N: ['a force', 'N, daN, kN, MN, kgf, tf, lb or kip'],
  'N/m': ['a force for each length', 'N/m, kN/m, kN/mm, kip/ft or kip/in'],
  'N·m': ['a moment', 'N·m, kN·m, kNm, kip·ft or kip-in'],
  'N·m/rad': ['a rotational stiffness', 'N·m/rad, kN·m/rad or kip·in/rad'],
  Pa: ['a stress', 'Pa, MPa, GPa, N/mm2, psi or ksi'],
  rad: ['a rotation', 'rad, mrad or deg'],
  deg: ['an angle', 'deg or rad'],
  s: ['a time', 's or ms'],
  yr: ['a number of years', 'yr or years'],
  '1/yr': ['an annual rate', '1/yr'],
  'm/s': ['a velocity', 'm/s, cm/s, ft/s or in/s'],
  'mm/yr': ['a slip rate', 'mm/yr, cm/yr or in/yr'],
  g: ['an acceleration', 'g, m/s2, cm/s2, ft/s2 or in/s2'],
  ratio: ['a ratio', '% or ‰'],
} as const;

/** The unit of a key's plain numbers. */
export type KeyUnit = keyof typeof QUANTITIES;

const SUPERSCRIPTS = '⁰¹²³⁴';

/** The product of units such as `kip·s2/in`, or the first word that is no unit. All after a slash divides. */
function parseUnit(text: string, pound: 'lbf' | 'lbm'): Unit | string {
  let size = 1;
  const dimension: [number, number, number, number, number] = [0, 0, 0, 0, 0];
  const plain = text.replace(/[⁰¹²³⁴]/g, (digit) => String(SUPERSCRIPTS.indexOf(digit))).replace(/⁻/g, '^-');
  for (const [place, group] of plain.split('/').entries()) {
    const words = group.split(/[\s·⋅*.]+|-(?!\d)/).filter(Boolean);
    if (words.length === 0 && place > 0) return text;
    for (const word of words) {
      const [, name = word, digits = '1'] = /^([^\d^-]+)\^?(-?[1-4])$/.exec(word) ?? [];
      const unit = UNITS.get(name === 'lb' || name === 'lbs' ? pound : name);
      if (!unit) return name;
      const power = Number(digits) * (place > 0 ? -1 : 1);
      for (let i = 0; i < Math.abs(power); i++) size = power > 0 ? size * unit[0] : size / unit[0];
      unit[1].forEach((own, i) => (dimension[i] += power * own));
    }
  }
  return [size, dimension];
}

const keyUnit = (unit: KeyUnit): Unit => parseUnit(unit === 'ratio' ? '1' : unit, 'lbf') as Unit;
const alike = (a: Unit, b: Unit): boolean => a[1].every((power, i) => power === b[1][i]);

const NUMBER_AND_UNIT = /^([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?)\s*(1\/.*|[^\d\s.,+-].*)$/;
const FEET_AND_INCHES = /^(\d+)\s*(?:ft|['′’])(?:[\s-]*(\d+(?:\.\d+)?)\s*(?:in|["″”]))?$/;
const LONGEST = 60;

/** The number and the unit of a text, if it has that form. */
export function splitQuantity(text: string): [number, string] | undefined {
  const typed = text.length > LONGEST ? '' : text.trim().replace('−', '-');
  const [, feet, inches] = FEET_AND_INCHES.exec(typed) ?? [];
  if (feet) return inches ? [12 * Number(feet) + Number(inches), 'in'] : [Number(feet), 'ft'];
  const [, number, unit] = NUMBER_AND_UNIT.exec(typed) ?? [];
  return number ? [Number(number), unit.replace(/^["″”]$/, 'in').replace(/^['′’]$/, 'ft')] : undefined;
}

/** How many of `unit` make one of `written`; or else what `written` is, for a message. */
export function unitSize(written: string, unit: KeyUnit): number | string {
  const [wanted, given] = [keyUnit(unit), parseUnit(written, unit === 'kg' ? 'lbm' : 'lbf')];
  if (typeof given === 'string') {
    const meant = [...UNITS.keys()].find((name) => name.toLowerCase() === given.toLowerCase());
    return `with the unknown unit ${quoted(given)}${meant ? `; did you mean "${meant}"?` : ''}`;
  }
  // In a mass such as lb·s2/in the pound is a force.
  const match = [given, parseUnit(written, 'lbf') as Unit].find((one) => alike(one, wanted));
  if (match) return match[0] / wanted[0];
  const kind = (Object.keys(QUANTITIES) as KeyUnit[]).find((other) => alike(given, keyUnit(other)));
  return kind ? `which is ${QUANTITIES[kind][0]}` : 'which is of another kind';
}

/** Fifteen digits drop the noise of a conversion, so that 350 mm is the same number as 0.35. */
export const withoutNoise = (value: number): number => Number(value.toPrecision(15));

/** The text's value in `unit`, or what is wrong with it. Undefined if it is no number with a unit. */
export function readQuantity(text: string, unit: KeyUnit): number | string | undefined {
  const [kind, others] = QUANTITIES[unit];
  if (/^\s*-?\d+,[\d,.]+\s*[^\d\s,.]/.test(text.slice(0, LONGEST)))
    return `expected ${kind}, found ${quoted(text)} (use a decimal point, and no commas)`;
  const parts = splitQuantity(text);
  if (!parts) return undefined;
  const size = unitSize(parts[1], unit);
  return typeof size === 'number'
    ? withoutNoise(parts[0] * size)
    : `expected ${kind} in ${others}, found ${quoted(text)}, ${size}`;
}
