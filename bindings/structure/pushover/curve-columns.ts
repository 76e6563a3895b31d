// Which columns of a table hold the curve, and in which units. A unit is never guessed.
import { quoted, rounded } from '../../common/format.js';
import { absolutePeak } from '../../numerics/statistics.js';
import { chosenColumn, describeColumns, isNumeric } from '../../table/choose-column.js';
import type { Column, ColumnTable } from '../../table/columns.js';
import { inputFault } from '../../table/faults.js';
import { DRIFT_UNITS, FORCE_UNITS, LENGTH_UNITS, type CurveLayout } from './curve-source.js';

type Units = Readonly<Record<string, number>>;

const SPELLINGS: Readonly<Record<string, string>> = {
  '%': 'percent',
  inch: 'in',
  inches: 'in',
  feet: 'ft',
  kips: 'kip',
  klbf: 'kip',
  lb: 'lbf',
  lbs: 'lbf',
  kg: 'kgf',
  tonf: 'tf',
  tnf: 'tf',
  rad: 'drift',
};

/** Words that a key must confirm, with the one unit that each can stand for. A ton may be a short ton. */
const LOOSE_UNITS: readonly [RegExp, string][] = [
  [/^(?:t|tn|tons?|tonnes?)$/i, 'tf'],
  [/^k$/i, 'kip'],
  [/^(?:-|(\w+)\/\1)$/, 'drift'],
];
/** Brackets also hold a node or an axis. */
const UNIT_LIKE =
  /^(?:(?:da|[hkMGdcmµu])?(?:N|m|gf?)|%)$|^(?:k?N|kips?|tonf|lbf?|[cm]?m|in)\s*[-/·.*]\s*\p{L}/u;
const SCALED = /(?:[×*/]|\bx)\s*10|10\^|1e-?\d|\b1000\b|thousand/i;

interface StatedUnit {
  /** The unit of the numbers, where the heading leaves no doubt. */
  name?: string;
  /** Whether a key may give this unit. */
  allows(unit: string): boolean;
}

/** The unit of a heading: "Shear (kN)", "Shear [kN] X", "shear_kN" or "Shear in kN". */
function unitIn(heading: string, units: Units): StatedUnit {
  const brackets = [...heading.matchAll(/[([]([^()[\]]*)[)\]]/g)].map((match) => match[1].trim());
  const known = (text: string): string | undefined => {
    const word = text.toLowerCase();
    const spelt = Object.hasOwn(SPELLINGS, word) ? SPELLINGS[word] : word;
    return Object.keys(units).find((unit) => unit.toLowerCase() === spelt);
  };
  // "Roof drift" does not say whether it is a ratio or a percentage, and "k N" is not in N.
  const parted = /(?:^|[\s_])(?:[kmc]|kilo|mega|milli|centi)[\s_][nm]$/i.test(heading);
  const last = parted ? '' : (/[\s_,/](?!drift$)([^\s_,/]+)$/i.exec(heading)?.[1] ?? '');
  const name = [last, ...brackets].map(known).findLast(Boolean);
  if (SCALED.test(heading)) {
    const unscaled = heading.split(/[^\p{L}]+/u).map(known);
    return { allows: (unit) => !unscaled.includes(unit) };
  }
  if (name) return { name, allows: (unit) => unit === name };
  const loose = LOOSE_UNITS.find(([pattern]) => brackets.some((text) => pattern.test(text)))?.[1];
  const foreign = brackets.some((text) => UNIT_LIKE.test(text)) || /\/\s*(?:W|weight)\b/i.test(heading);
  return { allows: (unit) => (loose ? unit === loose : !foreign) };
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
  const other = stated.find(({ allows }) => !allows(unit));
  if (other) throw inputFault(`${key}: the heading ${quoted(other.heading)} contradicts the unit ${unit}`);
  return unit;
}

/** The unit of some columns, and what turns them into SI. */
export interface Scale {
  unit: string;
  factor: number;
}

export function lengthScale(column: Column, { displacementUnit, height }: CurveLayout): Scale {
  const units: Units = { ...LENGTH_UNITS, ...DRIFT_UNITS };
  const unit = resolveUnit([column], units, 'displacementUnit', displacementUnit);
  if (unit in DRIFT_UNITS === (height !== undefined)) return { unit, factor: units[unit] * (height ?? 1) };
  throw inputFault(
    height === undefined
      ? 'height: expected the height of the roof in m, since the column is a drift, found nothing'
      : `height: expected none, since the column is a displacement in ${unit}. For a drift, set displacementUnit to drift`,
  );
}

export function forceScale(columns: readonly Column[], { forceUnit }: CurveLayout): Scale {
  const units: Units = FORCE_UNITS;
  const unit = resolveUnit(columns, units, 'forceUnit', forceUnit);
  return { unit, factor: units[unit] };
}

export function chosenColumns(
  columns: readonly Column[],
  choice: NonNullable<CurveLayout['shearColumn']>,
): Column[] {
  return [...new Set([choice].flat().map((item) => chosenColumn(columns, item, 'shearColumn')))];
}

const ROLES = {
  displacementColumn: {
    words: /disp|drift|deflect|delta|spost|despl|desloc|d[ée]pla|verschieb|de[ğg]i[şs]tirme|位移|変位/i,
    units: LENGTH_UNITS,
  },
  shearColumn: {
    words: /shear|force|reaction|taglio|forza|cortante|fuerza|effort|kraft|kesme|剪力|せん断/i,
    units: FORCE_UNITS,
  },
};

/** Whether a table's headings name both a displacement and a shear. */
export function namesCurve({ columns }: ColumnTable): boolean {
  const numeric = columns.filter(isNumeric);
  return Object.values(ROLES).every(({ words, units }) =>
    numeric.some(({ heading }) => words.test(heading) || unitIn(heading, units).name),
  );
}

export interface CurveColumns {
  across: Column;
  up: Column[];
  /** Whether only their order says which is which. */
  guessed: boolean;
}

/** The columns that are chosen, or else that the headings name; of just two unnamed ones, the displacement comes first. */
export function curveColumns(columns: readonly Column[], layout: CurveLayout): CurveColumns {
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
  const guessed = across.length + up.length === 0;
  if (numeric.length === 2) {
    const counter = numeric.some(({ heading }) =>
      /^(?:step|time|period|load ?factor|index|row|no?\b)/i.test(heading),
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
  return { across: across[0], up, guessed };
}

/** m. No building's roof moves so far. */
const FARTHEST = 20;

/** A structure softens as it is pushed, so a curve that stiffens has its columns the wrong way round. */
export function checkGuessedOrder(points: readonly (readonly [number, number])[]): void {
  const [reach, strength] = [0, 1].map((axis) => absolutePeak(points.map((point) => point[axis])));
  const atRest = points.length > 1 && Math.abs(points[0][1]) < 0.05 * Math.abs(points[1][1]);
  const origin = atRest ? points[0][0] : 0;
  const secants = points
    .filter(([displacement, shear], i) => !(atRest && i === 0) && shear !== 0 && displacement !== origin)
    .map(([displacement, shear]) => Math.abs(shear / (displacement - origin)));
  // A stray point or two decides nothing.
  const early = secants[Math.floor(0.15 * (secants.length - 1))];
  const stiffer = secants.filter((secant) => secant > 1.2 * early).length;
  const stiffens = stiffer >= (secants.length <= 2 ? 1 : Math.max(2, 0.15 * secants.length));
  const far = points.filter(([displacement]) => Math.abs(displacement) > FARTHEST).length;
  if (!stiffens && far <= points.length / 2) return;
  const outcome = stiffens
    ? 'stiffens as it is pushed'
    : `moves ${rounded(reach)} m under ${rounded(strength)} N`;
  throw inputFault(
    `displacementColumn: expected the number of the displacement's column, since no heading says which column is which, and with the displacement first the structure ${outcome}. Check the units too`,
  );
}
