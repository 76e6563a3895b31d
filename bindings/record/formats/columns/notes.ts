// What the titles and comments above a table say of its unit, step and length.
import { quoted } from '../../../common/format.js';
import { faultAt, notAcceleration } from '../format.js';
import { find, lineAt, positive, promised, type Promised, type Span } from '../header.js';
import { otherQuantityAt, scaledUnitAt, type ScaledUnit } from '../labels.js';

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
  const listed = /\bunits?\b(.*)/i.exec(text)?.[1];
  const places =
    listed === undefined
      ? text.matchAll(/(?:[([]|\bin\s)\s*(?=(.*))/gi)
      : listed.matchAll(/[\s:=,;(["](?=(.*))/g);
  const units: ScaledUnit[] = [];
  for (const { 1: rest, index, input } of places) {
    const unit = scaledUnitAt(rest);
    if (!unit) continue;
    if (
      listed !== undefined &&
      /\d[\s"]*$/.test(input.slice(0, index)) &&
      !/s\^?2[\s"]*$/.test(input.slice(0, index))
    )
      throw faultAt(line, `expected a plain unit of acceleration, found ${quoted(text.trim())}`);
    // "% g" is one unit.
    if (!/(%|micro|milli)\s*$/i.test(input.slice(0, index))) units.push(unit);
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

export function countIn(notes: Span): Promised | undefined {
  const field = find(notes, COUNT);
  return field && promised(field);
}
