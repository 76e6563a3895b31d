// Units and directions as files spell them.
import type { AccelerationUnit } from '../../common/units.js';
import type { Accelerogram } from '../record.js';

const PER_SECOND_SQUARED = String.raw`\s*(?:/\s*s(?:ec)?\s*(?:\^?2|\*\*2|²|/\s*s(?:ec)?)|[ .·_]?s\^?-2|_s2|/ss)`;
const UNIT_PATTERNS = Object.entries({
  'cm/s2': `cm${PER_SECOND_SQUARED}|gals?`,
  'mm/s2': `mm${PER_SECOND_SQUARED}`,
  'm/s2': `m${PER_SECOND_SQUARED}`,
  'in/s2': `in(?:ch)?${PER_SECOND_SQUARED}`,
  'ft/s2': `ft${PER_SECOND_SQUARED}`,
  g: `g(?:'?s)?`,
}).map(([unit, pattern]): [AccelerationUnit, RegExp] => [
  unit as AccelerationUnit,
  new RegExp(`^(?:${pattern})(?![a-z0-9/*])`, 'i'),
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
  [/^%\s*g\b/i, 0.01],
  [/^(?:mg|milli-?g)\b/i, 0.001],
  [/^(?:[uµμ]g|micro-?\s?g)\b/i, 1e-6],
];

/** Like `unitAt`, with the fractions of g. A unit followed by any other multiplier is not understood. */
export function scaledUnitAt(text: string): ScaledUnit | undefined {
  const fraction = FRACTIONS_OF_G.find(([pattern]) => pattern.test(text.trim()));
  if (fraction) return { unit: 'g', factor: fraction[1] };
  const unit = unitAt(text);
  return unit && !/^\s*\S+\s+[x×*/]\s*\.?\d/i.test(text) ? { unit, factor: 1 } : undefined;
}

/** The quantity, where a text starts with a unit of velocity or displacement. */
export function otherQuantityAt(text: string): 'velocity' | 'displacement' | undefined {
  if (unitAt(text)) return undefined;
  const match = /^(?:[cmn]?m|in|inch|ft)(\s*\/\s*s(?:ec)?)?\s*(?:[.,;)\]"]|$)/i.exec(text.trim());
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

const COMPASS: Record<string, number> = {
  N: 0,
  NS: 0,
  NORTH: 0,
  E: 90,
  EW: 90,
  EAST: 90,
  S: 180,
  SN: 0,
  SOUTH: 180,
  W: 270,
  WE: 90,
  WEST: 270,
  NORTHSOUTH: 0,
  EASTWEST: 90,
};

/** What a component's label says of its direction: `230`, `N`, `E-W`, `N28W`, `UP`. */
export function parseDirection(label: string): Direction {
  const component = label.trim();
  if (component === '') return {};
  const key = component
    .toUpperCase()
    .replace(/\s*DEG(REES)?\.?$/, '')
    .replace(/[-\s]/g, '');
  if (/^(UP|DO?WN|U|UD|DU|V|VER|VRT|VERT|VERTICAL|Z|V\d|UPDOWN|[A-Z][HNLG]Z)$/.test(key))
    return { component, orientation: 'vertical' };
  const horizontal = (azimuth: number): Direction => horizontalAt(component, azimuth);
  if (/^\d{1,3}(\.\d*)?$/.test(key) && Number(key) <= 360)
    return horizontal(component.startsWith('-') ? -Number(key) : Number(key));
  if (Object.hasOwn(COMPASS, key)) return horizontal(COMPASS[key]);
  const bearing = /^([NS])(\d{1,2})([EW])$/.exec(key);
  if (bearing)
    return horizontal(
      COMPASS[bearing[1]] + ((bearing[1] === 'N') === (bearing[3] === 'E') ? 1 : -1) * Number(bearing[2]),
    );
  if (/^[A-Z][HNLG][NE]$/.test(key)) return horizontal(COMPASS[key[2]]);
  return /^([LT]\d?|LN|TR|LONG|TRANS?|LONGITUDINAL|TRANSVERSE|FN|FP|H\d|[A-Z][HNLG][12])$/.test(key)
    ? { component, orientation: 'horizontal' }
    : { component };
}
