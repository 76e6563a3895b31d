// What the names above the columns say of them.
import { takeColumn } from '../block.js';
import { parseDirection, otherQuantityAt, scaledUnitAt, type Direction, type ScaledUnit } from '../labels.js';
import { isBlank, lineAt } from '../../../table/lines.js';
import { sampleOrder } from './layout.js';
import { headingCells, type Table } from '../../../table/number-table.js';
import { rises } from './times.js';
import { ASIDE, withoutAsides } from './units.js';

export interface Heading {
  line: number;
  text: string;
  role: 'time' | 'acceleration' | 'velocity' | 'displacement' | 'a spectrum' | undefined;
  /** What its unit alone says that it is. */
  measures?: 'time' | 'acceleration' | 'velocity' | 'displacement';
  /** The size of a time's unit, s. */
  seconds?: number;
  unit?: ScaledUnit;
  /** What stands where a unit would, but is none that we know. */
  unknownUnit?: string;
  direction: Direction;
}

const SECONDS = /^(?:(ms(?:ec)?|milliseconds?)|s|secs?|seconds?|seg|sn)\.?$/i;
export const TIME =
  /^(?:elapsed |relative )?(?:time|times|timestamp|tiempo|temps|tempo|zeit|zaman|время|时间|時間|時刻)(?![a-z]|[ -](?:histor|series|step))/i;
const ACCELERATION =
  /(?:ground )?(?<![a-z])(?:acc(?:[eé]l\p{L}*)?|acel\p{L}*|beschleunigung|ivme|ускорение|加速度|a_?g|a)(?![a-z])\.?/iu;
/** Brackets also hold years and places. */
const UNIT_LIKE = /\/\s*\p{L}|[%^×*]|1e|\b(?:g|m?gal|counts?|m?v|volts?)\b/iu;
const ROLES: readonly [RegExp, Heading['role']][] = [
  [
    /^(?:p[eé]r[ií]od|freq|frec|周期|pseudo(?!.?time)|(?:p?s[avd]e?|rotd\d+)(?![a-z]))|^(?!.*(?:match|compatible|scaled)).*(?:spe[ckt]tr|damp.*%)/i,
    'a spectrum',
  ],
  [/(?<![a-z])vel(?:oc\w*)?(?![a-z])/i, 'velocity'],
  [/(?<![a-z])(?:dis|disp|displ\w*)(?![a-z])/i, 'displacement'],
  [TIME, 'time'],
  [ACCELERATION, 'acceleration'],
];

const isUnit = (text: string): boolean =>
  SECONDS.test(text) || scaledUnitAt(text) !== undefined || otherQuantityAt(text) !== undefined;

/** Parts "acc (g)", "acc [g]", "acc in g", "acc/g" and "acc_g" into a name and a unit. */
function nameAndUnit(text: string): [name: string, unit: string | undefined] {
  const brackets = [...text.matchAll(/[([{]([^)\]}]*)[)\]}]/g)];
  const bracket =
    brackets.find((match) => isUnit(match[1].trim())) ??
    brackets.find((match) => !directionIn(match[1]).orientation);
  if (bracket) return [text.replace(bracket[0], ' '), bracket[1].trim()];
  for (const { index } of text.matchAll(/(?<=^|[\s_,/:])\S/g)) {
    const rest = text
      .slice(index)
      .replace(/^([cm]?m)_?p?s2$/i, '$1/s2')
      .replace(/^([cm]?m)_s$/i, '$1/s');
    // A last S after a name is south, unless the name is time's.
    if (rest === 'S' && !TIME.test(text)) continue;
    // After a measured number, it is the unit of that number alone.
    if (/(?:\.\d+|[=:]\s*\d+)\s*$/.test(text.slice(0, index))) continue;
    if (isUnit(rest) && !/\s/.test(rest)) return [text.slice(0, index).replace(/\bin\s+$/i, ''), rest];
  }
  return [text, undefined];
}

/** A small number in a heading counts channels; it is not a bearing. */
function directionIn(label: string): Direction {
  const component = label.replace(/[\s_,/:()[\]]+/g, ' ').trim();
  return /^-?\d{1,2}$/.test(component) && !['90', '45'].includes(component)
    ? { component }
    : parseDirection(component);
}

export function parseHeading(text: string, line: number): Heading {
  const aside = ASIDE.exec(text);
  const remarked = aside && /(?<![a-z^*])\d/i.test(text.slice(aside.index));
  const [name, stated] = nameAndUnit((remarked ? withoutAsides(text) : text).trim());
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/^a([xyz])\b/i, 'a $1')
    .trim();
  const named = ROLES.find(([pattern]) => pattern.test(words))?.[1];
  const time = SECONDS.exec(stated ?? '');
  const unit = scaledUnitAt(stated ?? '');
  const measured = unit ? 'acceleration' : time ? 'time' : otherQuantityAt(stated ?? '');
  // A unit outweighs a name, as in "time history (g)"; but nothing makes a spectrum or a velocity a record.
  const role = named === 'time' || named === 'acceleration' ? (measured ?? named) : (named ?? measured);
  // A multiplier outside the brackets, as in "acc x 100 (g)", is part of the unit.
  const multiplied = /(?:[×*/]|\bx)\s*10|10\^|1e-?\d/i.test(name);
  return {
    line,
    text,
    role,
    measures: measured,
    seconds: time?.[1] ? 0.001 : 1,
    unit: multiplied ? undefined : unit,
    unknownUnit: multiplied
      ? text
      : measured || (role !== 'time' && !UNIT_LIKE.test(stated ?? ''))
        ? undefined
        : stated,
    direction: directionIn(words.replace(ACCELERATION, ' ')),
  };
}

/** Above a lone column may stand a sentence, whose last word need not be its unit. It is read as the other notes are. */
function isTitle({ text }: Heading): boolean {
  const words = text.trim().split(/\s+/).length;
  return words > 3 || ASIDE.test(text) || (words > 2 && !ACCELERATION.test(text));
}

/** One for each column, and perhaps for empty ones beyond. Units may have a row of their own below the names. */
export function findHeadings(lines: readonly string[], start: number, table: Table): Heading[] | undefined {
  const above = lines
    .slice(0, start)
    .flatMap((text, line) =>
      isBlank(text) || /^[\s#%]*[-=_*]{3}[-=_*\s,;]*$/.test(lineAt(lines, line)) ? [] : [line],
    );
  const [line, upper] = [above.at(-1), above.at(-2)];
  if (line === undefined) return undefined;
  // Above wrapped rows, a title may have as many words as a row has numbers.
  if (!table.dialect.separator && table.width > 2 && sampleOrder(table.values, table.width) === 'rows')
    return undefined;
  const cellsAt = (at: number): string[] | undefined =>
    headingCells(
      lines[at].slice(0, 300 + 40 * Math.min(table.width, 1000)),
      lines[table.rows[0]],
      table,
    )?.map((cell) => cell.slice(0, 120));
  const cells = cellsAt(line);
  if (!cells) return undefined;
  // "dt = 0.01" and "Station: X" describe the record, not a column; but "Period, Damping = 5 %" are headings.
  const isNote = (text: string): boolean => /=|:\s*[,;\t]?\s*\S/.test(text.replace(/units?:/i, ''));
  const leads =
    cells.length > 1 &&
    !/[=:]/.test(cells[0]) &&
    /time|spectrum/.test(parseHeading(cells[0], line).role ?? '');
  if (isNote(lineAt(lines, line)) && !leads) return undefined;
  const bare = cells.map((cell) => cell.replace(/^[([]|[)\]]$/g, ''));
  const onlyUnits =
    bare.some(isUnit) &&
    bare.every(
      (cell, i) =>
        cell.length < 2 ||
        (cell !== cells[i] && !/[([]/.test(cell) && /^[([]/.test(cells[i])) ||
        (isUnit(cell) && !/\s/.test(cell)),
    );
  const names = onlyUnits && upper !== undefined ? cellsAt(upper) : undefined;
  const headings = cells.map((cell, i) =>
    parseHeading(
      names ? `${names[i] ?? ''}${bare[i].length > 0 && bare[i] !== '-' ? ` (${bare[i]})` : ''}` : cell,
      line,
    ),
  );
  if (table.width === 1 && isTitle(headings[0]))
    return [
      { ...headings[0], unit: undefined, role: headings[0].role === 'time' ? undefined : headings[0].role },
    ];
  // "Acceleration, gal" above times and accelerations is a title.
  const overTimes =
    table.width > 1 &&
    table.rows.length >= 10 &&
    headings[0].role === 'acceleration' &&
    headings.every(({ role }) => role !== 'time') &&
    rises(takeColumn(table.values, 0, table.width));
  return overTimes ? undefined : headings;
}
