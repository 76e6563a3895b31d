// The unit that the titles and comments above a table give to its samples.
import { quoted } from '../../../common/format.js';
import { faultAt, notAcceleration } from '../format.js';
import { find, lineAt, type Span } from '../header.js';
import { otherQuantityAt, scaledUnitAt, type ScaledUnit } from '../labels.js';

export const ADVICE = 'Use the acceleration of the same record.';

/** Words that start a remark about one value, whose unit need not be that of the samples. */
export const ASIDE =
  /\b(?:pg[avd]|peak|pico|m[aá]x|min|rms|initial|shear|vs30|depth|elevation|altitude|distance|scale\b|scaled (?:to|by)|range|sensitivity|trigger|threshold|resolution|offset|original(?:ly| units?| data| file)|converted from)/i;
const UNITS_KEY = String.raw`(?:(?<![a-z])(?:units?|unidad(?:es)?|unit[aàé]s?|einheit|birim)(?![a-z])|[单単]位)`;
const ACCELERATION_KEY = String.raw`(?:(?<![a-z])(?:acc+(?:[eé]l\p{L}*)?|acel\p{L}*)(?![a-z])|加速度)`;
const [DECLARED, LISTED] = [UNITS_KEY, ACCELERATION_KEY].map((key) => new RegExp(`${key}(.*)`, 'iu'));
const RESUMED = new RegExp(String.raw`^\W*(?:${UNITS_KEY}|(?:${ACCELERATION_KEY}|data|values).* in )`, 'iu');

/** A line without its paths and its remarks about single values: "In m/s2, scaled to PGA 0.3 g" keeps "In m/s2". */
export function withoutAsides(line: string): string {
  const text = line.replace(/(?<![a-z\d])[a-z]:[\\/].*/i, '');
  const clauses = text.split(/(?=[,;(]|\s{2}|\s(?:scaled|with|converted)\b)/i);
  const first = clauses.findIndex((clause) => ASIDE.test(clause));
  if (first < 0) return text;
  const later = clauses.findIndex((clause, i) => i > first && RESUMED.test(clause) && !ASIDE.test(clause));
  return clauses.slice(0, first).join('') + (later < 0 ? '' : withoutAsides(clauses.slice(later).join('')));
}

export interface StatedUnit extends ScaledUnit {
  line: number;
  /** Whether the line calls it the unit, as "Units: g" does. */
  declared: boolean;
}

/** The units that one line states for the samples. */
function unitsOn(text: string, line: number): StatedUnit[] {
  const declared = DECLARED.exec(text)?.[1];
  const listed = declared ?? LISTED.exec(text)?.[1];
  const places = listed?.matchAll(/[\s:=,;(["](?=(.*))/g) ?? text.matchAll(/(?:[([]|\b[ie]n\s)\s*(?=(.*))/gi);
  const units: StatedUnit[] = [];
  for (const { 1: rest, index, input } of places) {
    const unit = scaledUnitAt(rest);
    // An initial, as in "(G. Smith)", is no unit.
    if (!unit || /^G\. ?[A-Z][a-z]/.test(rest)) continue;
    const before = input.slice(0, index);
    // Nor is the letter of a site or a class.
    if (/\b(?:site|station|class|type|soil|zone|figure|case|point)[\s:=(]*$/i.test(before)) continue;
    if (listed !== undefined && /\d[\s"]*$/.test(before) && !/s\^?2[\s"]*$/.test(before)) {
      // After a number, it is the unit of that number alone.
      if (declared === undefined) continue;
      throw faultAt(line, `expected a plain unit of acceleration, found ${quoted(text.trim())}`);
    }
    // "% g" is one unit.
    if (!/(%|micro|milli)\s*$/i.test(before)) units.push({ ...unit, line, declared: declared !== undefined });
  }
  return units;
}

const remarks = ({ lines, start, end }: Span): [text: string, line: number][] =>
  lines.slice(start, end).map((_, i) => [withoutAsides(lineAt(lines, start + i)), start + i]);

export const sameUnit = (a: ScaledUnit, b: ScaledUnit): boolean => a.unit === b.unit && a.factor === b.factor;

export function unitsIn(notes: Span): StatedUnit[] {
  return remarks(notes).flatMap(([text, line]) => unitsOn(text, line));
}

/** Throws where the notes disagree, or say that the samples are something else. */
export function agreedUnit(notes: Span): StatedUnit | undefined {
  let other: string | undefined;
  for (const [text] of remarks(notes)) {
    const declared = DECLARED.exec(text)?.[1].replace(/^(?: of| are)?[\s:=,;("]*/i, '') ?? '';
    if (/^(?:counts?|cuentas|m?v|volts?)\W*$/i.test(declared))
      throw notAcceleration("a recorder's counts or volts", ADVICE);
    other ??= /\b(velocity|displacement)\b/i.exec(text)?.[1].toLowerCase() ?? otherQuantityAt(declared);
    if (/\b(?:response|fourier) spectr/i.test(text) && !/match|compatible/i.test(text))
      throw notAcceleration('a spectrum', ADVICE);
  }
  const [first, ...rest] = unitsIn(notes);
  const second = rest.find((unit) => !sameUnit(unit, first));
  if (second)
    throw faultAt(
      second.line,
      `expected one unit of acceleration in the header, found a second in ${quoted(lineAt(notes.lines, second.line).trim())}, after that on line ${first.line + 1}`,
    );
  if (other && !first && !find(notes, /accel/i)) throw notAcceleration(other, ADVICE);
  return first;
}
