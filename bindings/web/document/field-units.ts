// Fields in US units. A plain number in the study is SI, so what is typed in one is written with its unit.
import type { UnitSystem } from '../../common/shown-units.js';
import { readQuantity, splitQuantity, unitSize, type KeyUnit } from '../../common/unit-text.js';
import type { Notation } from './notation.js';

const US_UNITS: Partial<Record<string, string>> = {
  m: 'ft',
  'm/s': 'ft/s',
  'm²': 'in²',
  'm⁴': 'in⁴',
  kg: 'kip·s²/in',
  N: 'kip',
  'N/m': 'kip/in',
  'N·m': 'kip·ft',
  'N·m/rad': 'kip·ft/rad',
  Pa: 'ksi',
};

/** The unit that labels a field, whose key is in `unit`. A length that `isShort` is in inches. */
export const fieldUnit = (
  unit: string | undefined,
  system: UnitSystem,
  isShort = false,
): string | undefined =>
  (system === 'us' && unit && (isShort && unit === 'm' ? 'in' : US_UNITS[unit])) || unit;

const eachItem = (value: unknown, change: (item: unknown) => unknown): unknown =>
  Array.isArray(value) ? value.map((item) => eachItem(item, change)) : change(value);

/** `notation`, with plain numbers in the unit of the label. */
export function inFieldUnit(
  notation: Notation,
  unit: string | undefined,
  system: UnitSystem,
  isShort = false,
): Notation {
  const label = fieldUnit(unit, system, isShort);
  if (!label || label === unit) return notation;
  const size = Number(unitSize(label, unit as KeyUnit));
  const shown = (item: unknown): unknown => {
    if (typeof item === 'number') return Number((item / size).toPrecision(6));
    if (typeof item !== 'string' || typeof readQuantity(item, unit as KeyUnit) !== 'number') return item;
    const [number, own] = splitQuantity(item) ?? [];
    return unitSize(own ?? '', unit as KeyUnit) === size ? number : item;
  };
  return {
    show: (value) => notation.show(eachItem(value, shown)),
    read: (text) =>
      eachItem(notation.read(text), (item) => (typeof item === 'number' ? `${item} ${label}` : item)),
  };
}
