// Which columns of a table hold the curve, and in which units. Neither is ever guessed.
import { quoted } from '../../common/format.js';
import type { Column } from '../../table/columns.js';
import { inputFault } from '../../table/faults.js';
import { DRIFT_UNITS, FORCE_UNITS, LENGTH_UNITS, type CurveLayout } from './curve-source.js';

type Units = Readonly<Record<string, number>>;

const SPELLINGS: Readonly<Record<string, string>> = {
  '%': 'percent',
  inch: 'in',
  inches: 'in',
  feet: 'ft',
  kips: 'kip',
  lb: 'lbf',
  lbs: 'lbf',
  tonf: 'tf',
  rad: 'drift',
};

/** The unit that a heading ends in: "Shear (kN)", "Shear [kN]", "shear_kN" or "Shear in kN". */
function unitIn(heading: string, units: Units): { name?: string; bracket?: string } {
  const bracket = /[([]\s*([^()[\]]*?)\s*[)\]]\s*$/.exec(heading)?.[1];
  const word = (bracket ?? /[\s_,/]([^\s_,/]+)$/.exec(heading)?.[1] ?? '').toLowerCase();
  const spelt = Object.hasOwn(SPELLINGS, word) ? SPELLINGS[word] : word;
  const name = Object.keys(units).find((unit) => unit.toLowerCase() === spelt);
  // "Roof drift" does not say whether it is a ratio or a percentage, and neither "x 1000 (N)" nor "k N" is in N.
  const scaled =
    /(?:[×*/]|\bx)\s*10|10\^|1e-?\d|\b1000\b|thousand|(?:^|[\s_])(?:[kmc]|kilo|mega|milli|centi)[\s_][nm]$/i.test(
      heading,
    );
  return { name: scaled || (word === 'drift' && !bracket) ? undefined : name, bracket };
}

function resolveUnit(
  columns: readonly Column[],
  units: Units,
  key: string,
  chosen: string | undefined,
): string {
  const stated = columns.map(({ heading }) => ({ heading, ...unitIn(heading, units) }));
  const unit = chosen ?? stated[0].name;
  if (unit === undefined) {
    const found = stated[0].heading
      ? `the heading ${quoted(stated[0].heading)} gives none of them`
      : 'the file states none';
    throw inputFault(`${key}: expected one of ${Object.keys(units).join(', ')}, since ${found}`);
  }
  const other = stated.find(({ name }) => name !== undefined && name !== unit);
  if (other) throw inputFault(`${key}: the heading ${quoted(other.heading)} contradicts the unit ${unit}`);
  return unit;
}

/** What turns the column into m. */
export function lengthFactor(column: Column, { displacementUnit, height }: CurveLayout): number {
  const units: Units = { ...LENGTH_UNITS, ...DRIFT_UNITS };
  const unit = resolveUnit([column], units, 'displacementUnit', displacementUnit);
  if (unit in DRIFT_UNITS === (height !== undefined)) return units[unit] * (height ?? 1);
  throw inputFault(
    height === undefined
      ? 'height: expected the height of the roof in m, since the column is a drift, found nothing'
      : `height: expected none, since the column is a displacement in ${unit}. For a drift, set displacementUnit to drift`,
  );
}

/** What turns the columns into N. */
export function forceFactor(columns: readonly Column[], { forceUnit }: CurveLayout): number {
  const units: Units = FORCE_UNITS;
  return units[resolveUnit(columns, units, 'forceUnit', forceUnit)];
}

export const isNumeric = ({ values }: Column): boolean => !Number.isNaN(values[0]);

export function describeColumns(columns: readonly Column[]): string {
  return columns.some(({ heading }) => heading)
    ? columns
        .slice(0, 12)
        .map(({ heading }, i) => `${i + 1} ${quoted(heading)}`)
        .join(', ')
    : `${columns.length} columns without headings`;
}

const plain = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');

/** The column with this number, or this heading with or without its unit. */
export function chosenColumn(columns: readonly Column[], choice: string | number, key: string): Column {
  const named = (strip: RegExp): Column[] =>
    columns.filter(({ heading }) => plain(heading.replace(strip, '')) === plain(String(choice)));
  const whole = named(/^/);
  const found =
    typeof choice === 'number'
      ? columns.slice(choice - 1, choice)
      : whole.length > 0
        ? whole
        : named(/[([][^([]*$/);
  if (found.length === 1 && isNumeric(found[0])) return found[0];
  throw inputFault(
    `${key}: expected one column of numbers, found ${found.length > 1 ? 'several' : 'none'} for ${JSON.stringify(choice)} among ${describeColumns(columns)}`,
  );
}

export function chosenColumns(
  columns: readonly Column[],
  choice: NonNullable<CurveLayout['shearColumn']>,
): Column[] {
  return [...new Set([choice].flat().map((item) => chosenColumn(columns, item, 'shearColumn')))];
}

const ROLES = {
  displacementColumn: {
    words: /disp|drift|deflect|delta|spost|despl|d[ée]pla|verschieb/i,
    units: LENGTH_UNITS,
  },
  shearColumn: { words: /shear|force|reaction|taglio|cortante|effort|kraft/i, units: FORCE_UNITS },
};

/** The columns that are chosen, or else that the headings name; of just two unnamed ones, the displacement comes first. */
export function curveColumns(columns: readonly Column[], layout: CurveLayout): [Column, Column[]] {
  const numeric = columns.filter(isNumeric);
  const named = (key: keyof typeof ROLES): Column[] => {
    const { words, units } = ROLES[key];
    const byWords = numeric.filter(({ heading }) => words.test(heading));
    return byWords.length > 0 ? byWords : numeric.filter(({ heading }) => unitIn(heading, units).name);
  };
  const { displacementColumn, shearColumn } = layout;
  let across =
    displacementColumn === undefined
      ? named('displacementColumn')
      : [chosenColumn(columns, displacementColumn, 'displacementColumn')];
  let up = shearColumn === undefined ? named('shearColumn') : chosenColumns(columns, shearColumn);
  if (numeric.length === 2) {
    const counter = numeric.some(({ heading }) =>
      /^(?:step|time|load ?factor|index|row|no?\b)/i.test(heading),
    );
    if (across.length === 0 && !counter)
      across = numeric.filter((column) => !up.includes(column)).slice(0, 1);
    if (up.length === 0 && !counter) up = numeric.filter((column) => !across.includes(column));
  }
  const open =
    across.length !== 1
      ? 'displacementColumn'
      : up.length === 0 || (up.length > 1 && !shearColumn) || up.includes(across[0])
        ? 'shearColumn'
        : undefined;
  if (open)
    throw inputFault(
      `${open}: expected the heading or number of a column, since it cannot be told among ${describeColumns(columns)}`,
    );
  return [across[0], up];
}
