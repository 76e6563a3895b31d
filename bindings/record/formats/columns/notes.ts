// What the titles and comments above a table say of its unit, step and length.
import { quoted } from '../../../common/format.js';
import { faultAt, notAcceleration, type Channel } from '../format.js';
import { find, lineAt, positive, promised, findText, type Promised, type Span } from '../header.js';
import { parseDirection, otherQuantityAt, scaledUnitAt, type Direction, type ScaledUnit } from '../labels.js';

export const ADVICE = 'Use the acceleration of the same record.';
/** Lines about one value, whose unit need not be that of the samples. */
const ASIDE =
  /\b(?:pg[avd]|peak|max|min|rms|initial|shear|vs30|depth|elevation|altitude|distance|scale|range)/i;
const BEFORE_VALUE = String.raw`\s*(?:[([][a-z/]+[)\]])?[\s"=:,;]*(?:of|is)?\s*`;
const VALUE = String.raw`(\d*[.,]?\d+(?:[ed][-+]?\d+)?)(?![\d./])`;
const STEP = new RegExp(
  String.raw`(?<![a-z])(?:dt|[Δδ]t|delta[ _]?t?|time[ _]?(?:step|increment|interval)|sampl\w+[ _](?:interval|period)|spacing|intervals?)(?:_s)?${BEFORE_VALUE}${VALUE}`,
  'i',
);
const RATE = new RegExp(
  String.raw`(?<![a-z])(?:fs|sps|sampl\w+[ _]?(?:rate|freq\w*))(?:_hz)?${BEFORE_VALUE}${VALUE}`,
  'i',
);
const COUNT = new RegExp(
  String.raw`(?<![a-z])(?:npts|ndata|n(?:umber|o\.) of (?:points|samples|data))${BEFORE_VALUE}(\d+)`,
  'i',
);

/** The units that one line states for the samples. */
function unitsIn(text: string, line: number): ScaledUnit[] {
  const declared = /\bunits?\b(.*)/i.exec(text)?.[1];
  const listed = declared ?? /\bacc(?:el\w*)?\b(.*)/i.exec(text)?.[1];
  const places = listed?.matchAll(/[\s:=,;(["](?=(.*))/g) ?? text.matchAll(/(?:[([]|\bin\s)\s*(?=(.*))/gi);
  const units: ScaledUnit[] = [];
  for (const { 1: rest, index, input } of places) {
    const unit = scaledUnitAt(rest);
    // An initial, as in "(G. Smith)", is no unit.
    if (!unit || /^G\. ?[A-Z][a-z]/.test(rest)) continue;
    const before = input.slice(0, index);
    if (listed !== undefined && /\d[\s"]*$/.test(before) && !/s\^?2[\s"]*$/.test(before)) {
      // After a number, it is the unit of that number alone.
      if (declared === undefined) continue;
      throw faultAt(line, `expected a plain unit of acceleration, found ${quoted(text.trim())}`);
    }
    // "% g" is one unit.
    if (!/(%|micro|milli)\s*$/i.test(before)) units.push(unit);
  }
  return units;
}

/** Throws where the notes disagree, or say that the samples are something else. */
export function unitIn({ lines, start, end }: Span): ScaledUnit | undefined {
  let stated: ScaledUnit | undefined;
  let other: string | undefined;
  for (let line = start; line < end; line++) {
    const text = lineAt(lines, line);
    if (ASIDE.test(text)) continue;
    other ??=
      /\b(velocity|displacement)\b/i.exec(text)?.[1].toLowerCase() ??
      otherQuantityAt(/\bunits?\b(?: of| are)?[\s:=,;("]*(.*)/i.exec(text)?.[1] ?? '');
    if (/\b(?:response|fourier) spectr/i.test(text) && !/match|compatible/i.test(text))
      throw notAcceleration('a spectrum', ADVICE);
    for (const unit of unitsIn(text, line)) {
      if (stated && (stated.unit !== unit.unit || stated.factor !== unit.factor))
        throw faultAt(
          line,
          `expected one unit of acceleration in the header, found a second in ${quoted(text.trim())}`,
        );
      stated = unit;
    }
  }
  if (other && !stated && !find({ lines, start, end }, /accel/i)) throw notAcceleration(other, ADVICE);
  return stated;
}

export function stepIn(notes: Span): { dt: number; line: number } | undefined {
  const step = find(notes, STEP);
  const field = step ?? find(notes, RATE);
  if (!field) return undefined;
  const value = positive(
    { ...field, text: field.text.replace(',', '.') },
    step ? 'a time step' : 'a sampling rate',
  );
  const text = lineAt(notes.lines, field.line);
  if (!step) return { dt: 1 / (/khz/i.test(text) ? 1000 * value : value), line: field.line };
  return {
    dt: /(?<![a-z])(?:ms|msec|milliseconds?)\b(?![-^])/i.test(text) ? value / 1000 : value,
    line: field.line,
  };
}

/** Lines such as "Station: Hill" and "Component: UP". */
export function identityIn(notes: Span): Pick<Channel, 'event' | 'station' | keyof Direction> {
  const value = (key: string): string | undefined =>
    findText(notes, new RegExp(String.raw`^\W*(?:${key})\s*[:=][\s,;"]*(.*?)[\s,;"]*$`, 'i'));
  const component = value('component|orientation|direction') ?? '';
  // A single digit numbers a channel.
  const direction = /^[1-9]$/.test(component) ? { component } : parseDirection(component);
  return { event: value('event|earthquake'), station: value('station'), ...direction };
}

export function countIn(notes: Span): Promised | undefined {
  const field = find(notes, COUNT);
  return field && promised(field);
}
