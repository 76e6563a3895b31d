// Units and directions as files spell them.
import { rounded } from '../../common/format.js';
import type { AccelerationUnit } from '../../common/units.js';
import type { Accelerogram } from '../record.js';

const SECOND = 's(?:e[cg]|n)?';
const PER_SECOND_SQUARED = String.raw`\s*(?:/\s*${SECOND}\s*(?:\^?2|\*\*2|²|/\s*${SECOND})|[ .·_]?s(?:\^?-2|⁻²)|_s2|/ss)`;
const UNIT_PATTERNS = Object.entries({
  'cm/s2': `cms?${PER_SECOND_SQUARED}|gal(?:e?s)?`,
  'mm/s2': `mm${PER_SECOND_SQUARED}`,
  'm/s2': `m${PER_SECOND_SQUARED}`,
  'in/s2': `in(?:ch)?${PER_SECOND_SQUARED}`,
  'ft/s2': `ft${PER_SECOND_SQUARED}`,
  g: `g(?:'?s)?`,
}).map(([unit, pattern]): [AccelerationUnit, RegExp] => [
  unit as AccelerationUnit,
  // "G:\" starts a path.
  new RegExp(`^(?:${pattern})(?![a-z0-9/*]|:[\\\\/])`, 'i'),
]);

/** The acceleration unit with which a text starts. */
export function unitAt(text: string): AccelerationUnit | undefined {
  return UNIT_PATTERNS.find(([, pattern]) => pattern.test(text.trim()))?.[0];
}

/** A unit as a file states it: samples times `factor` are in `unit`. */
export interface ScaledUnit {
  unit: AccelerationUnit;
  factor: number;
}

const FRACTIONS_OF_G: readonly [RegExp, number][] = [
  [/^g\s*\/\s*10(?!\d)/i, 0.1],
  [/^(?:%\s*g\b|g\s*\/\s*100(?!\d))/i, 0.01],
  [/^(?:mg|milli-?g)\b/i, 0.001],
  [/^(?:[uµμ]g|micro-?\s?g)\b/i, 1e-6],
];

/** Like `unitAt`, with the fractions of g and of m/s². A unit followed by any other multiplier is not understood. */
export function scaledUnitAt(text: string): ScaledUnit | undefined {
  const fraction = FRACTIONS_OF_G.find(([pattern]) => pattern.test(text.trim()));
  if (fraction) return { unit: 'g', factor: fraction[1] };
  const tiny = /^([nuµμ])(m.*)/i.exec(text.trim());
  if (tiny && unitAt(tiny[2]) === 'm/s2') return { unit: 'm/s2', factor: /n/i.test(tiny[1]) ? 1e-9 : 1e-6 };
  const unit = unitAt(text);
  return unit && !/^\s*\S+\s+[x×*/]\s*\.?\d/i.test(text) ? { unit, factor: 1 } : undefined;
}

export function unitName({ unit, factor }: ScaledUnit): string {
  return factor === 1 ? unit : `${rounded(factor, 6)} ${unit}`;
}

/** The quantity, where a text starts with a unit of velocity or displacement. */
export function otherQuantityAt(text: string): 'velocity' | 'displacement' | undefined {
  if (unitAt(text)) return undefined;
  const match = /^(?:[cmn]?m|in|inch|ft)(\s*\/\s*s(?:e[cg])?)?\s*(?:[.,;)\]"]|$)/i.exec(text.trim());
  return match ? (match[1] ? 'velocity' : 'displacement') : undefined;
}

export type Direction = Pick<Accelerogram, 'component' | 'orientation' | 'azimuth'>;

/** A horizontal component whose bearing the file gives as a number. */
export function horizontalAt(component: string | undefined, azimuth: number): Direction {
  return {
    component,
    orientation: 'horizontal',
    azimuth: azimuth < 0 ? (azimuth % 360) + 360 : azimuth % 360,
  };
}

const COMPASS: readonly [RegExp, number][] = [
  [/^(?:N|NS[12]?|SN|NORT[HE]|NORD|NORTHSOUTH|NORTESUR|YLN|南北)$/, 0],
  [/^(?:E|EW[12]?|WE|EO|EAST|ESTE?|EASTWEST|ESTEOESTE|XTE|[東东]西)$/, 90],
  [/^(?:S|SOUTH|SUR)$/, 180],
  [/^(?:W|WEST|OESTE)$/, 270],
];
const VERTICAL =
  /^(?:UP(?:WARDS?)?|DO?WN|DN|U|UD[12]?|DU|V\d?|VER|VRT|VERT(?:I[CK]ALE?)?|Z|ZUP|UPDOWN|上下|[竖豎]向|垂直|鉛直)$/;
const HORIZONTAL =
  /^(?:[LT]\d?|LN|TR|LONG|TRANS?V?|LONGITUDINAL|TRANSVERS(?:E|AL)|RADIAL|F[NP]|FAULT(?:NORMAL|PARALLEL)|H\d?|HOR(?:IZ(?:ONTAL)?)?\d?|\d{1,3}DEGR)$/;

/** A SEED channel such as HNZ, with any location code before or after it: BHZ00, 10.HNE. */
export function seedCode(label: string): { sensor: string; axis: string } | undefined {
  const match = /^(?:(\w\w|--)[._])?([A-Z][HNLG])([ZNE12])(?:[._]?(\d\d|--)|[._](\w\w))?$/.exec(
    label.toUpperCase(),
  );
  return match
    ? { sensor: `${match[2]}${match[1] ?? match[4] ?? match[5] ?? ''}`, axis: match[3] }
    : undefined;
}

function plainDirection(label: string): Omit<Direction, 'component'> | undefined {
  const key = label
    .toUpperCase()
    .replace(/\b(?:COMP(?:ONENTE?)?|DIR(?:ECTION)?)\b\.?|\s*(?:DEG(?:REES)?\.?|°)$/g, '')
    .replace(/[-+\s]|(?<=[A-Z])\/(?=[A-Z])|\.$/g, '');
  // "E N Z" lists three directions.
  const axis = /\S \S \S/.test(label) && key.length === 3 ? undefined : seedCode(key)?.axis;
  if (VERTICAL.test(axis ?? key)) return { orientation: 'vertical' };
  if (/^\d{1,3}(\.\d*)?$/.test(key) && Number(key) <= 360 && !axis)
    return horizontalAt(label, label.startsWith('-') ? -Number(key) : Number(key));
  const point = COMPASS.find(([pattern]) => pattern.test(axis ?? key));
  if (point) return horizontalAt(label, point[1]);
  const [, from, angle, to] = /^([NS])(\d{1,2}(?:\.\d+)?)([EW])$/.exec(key) ?? [];
  if (from)
    return horizontalAt(
      label,
      (from === 'N' ? 0 : 180) + ((from === 'N') === (to === 'E') ? 1 : -1) * Number(angle),
    );
  return axis || HORIZONTAL.test(key) ? { orientation: 'horizontal' } : undefined;
}

/** What a component's label says of its direction: `230`, `N`, `E-W (T)`, `N28W`, `UP`, `BHZ00`. */
export function parseDirection(label: string): Direction {
  const component = label.trim();
  if (component === '') return {};
  const parts = component.split(/[();,]/).map((part) => part.trim());
  // Beside other words, a number may count the channel, and only an unmistakable word marks a vertical.
  const found =
    plainDirection(component) ??
    parts
      .map((part, i) => (i > 0 && /^\d\d?$/.test(part) ? undefined : plainDirection(part)))
      .find(Boolean) ??
    (/(?<![a-z])(?:vert(?:ical)?|u-?d|up-down|[bhe]nz)(?![a-z])/i.test(component) && {
      orientation: 'vertical',
    });
  return { ...found, component };
}
