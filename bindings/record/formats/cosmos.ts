// COSMOS 1.20. Each block is announced by a line that gives its size and Fortran format.
import { rounded } from '../../common/format.js';
import { checkedValues, checkNoneMissing, readValues, until, widthIn } from './block.js';
import { offGroundAt, parseInstant, utcSeconds } from './facts.js';
import { faultAt, notAcceleration, type Channel, type Format } from './format.js';
import {
  find,
  firstLines,
  joined,
  lineAt,
  need,
  present,
  promised,
  splitSections,
  statedUnit,
  findText,
  type Span,
} from './header.js';
import { parseDirection, horizontalAt, scaledUnitAt, type Direction } from './labels.js';

const OPENING = /^[^|(]*\(Format v\d+\.\d+ with\s+\d+ text lines\)/i;
const ADVICE = 'Use the acceleration file of volume 1 or 2 (V1c, V2c) of the same record.';
/** Places in the headers, counted from 0. */
const [SETTING, STRUCTURE_AZIMUTHS, YEAR, AZIMUTH, RELATIVE_AZIMUTH] = [18, [19, 20], 39, 53, 54];
const [SECOND, STEP_IN_MS, PEAK] = [29, 61, 63];
const STRUCTURES: Record<number, string> = {
  10: 'on a building',
  11: 'on a bridge',
  12: 'on a dam',
  13: 'on a wharf',
  14: 'in a tunnel',
  15: 'on a lifeline structure',
  20: 'on a structure',
};
const VERTICAL_CODES = [400, 401, 402];
const HORIZONTAL_CODES = [500, 501, 600, 601, 700, 701];

/** What a section holds, unless it is acceleration in physical units. */
function otherContent({ lines, start }: Span): string | undefined {
  const title = lineAt(lines, start).split('(')[0].trim().toLowerCase();
  if (/counts|^raw/.test(title)) return "the recorder's raw counts";
  return /accel/.test(title) && !/spectr/.test(title)
    ? undefined
    : title.replace(/ data$/, '') || 'something else';
}

function numbersAfter(head: Span, kind: string): { values: number[]; line: number; end: number } {
  const pattern = new RegExp(`${kind}.header values follow on\\s*(\\d+)`, 'i');
  const { line, text } = need(head, pattern, `the line "${kind}-header values follow"`);
  const end = Math.min(head.end, line + 1 + Number(text));
  return {
    values: readValues({ ...head, start: line + 1, end }, widthIn(lineAt(head.lines, line))),
    line,
    end,
  };
}

const isAzimuth = (code: number): boolean => code >= 1 && code <= 360;

/** The numbers that the header declares to stand for an unknown value. A zero cannot be told from a sample. */
function unknownMarks(text: Span): number[] {
  const declared = findText(text, /unknown[^:]*:(.*)/i) ?? '';
  return declared
    .split(/[\s,]+/)
    .map(Number)
    .filter((mark) => Math.abs(mark) > 0);
}

/** Writers disagree on where the direction goes, so any sign of a vertical wins. */
function directionIn(label: string, integers: readonly number[], stream: string): Direction {
  const [code, relative] = [integers[AZIMUTH], integers[RELATIVE_AZIMUTH]];
  const [named, streamed] = [parseDirection(label), parseDirection(stream)];
  const component = (named.orientation ? label : stream || label) || undefined;
  if (
    VERTICAL_CODES.includes(code) ||
    VERTICAL_CODES.includes(relative) ||
    named.orientation === 'vertical' ||
    streamed.orientation === 'vertical'
  )
    return { component, orientation: 'vertical' };
  if (isAzimuth(code)) return horizontalAt(component, code);
  if (isAzimuth(relative)) {
    // The label then gives the bearing from the structure's north too.
    const north = STRUCTURE_AZIMUTHS.map((place) => integers[place]).find(
      (value) => value === 0 || isAzimuth(value),
    );
    return north === undefined
      ? { component, orientation: 'horizontal' }
      : horizontalAt(component, north + relative);
  }
  if (named.orientation) return named;
  return HORIZONTAL_CODES.includes(code)
    ? { component, orientation: 'horizontal' }
    : { ...streamed, component };
}

function readChannel(section: Span): Channel {
  const { lines, start, end } = section;
  const head = firstLines(lines, 500, start, end);
  const [integers, reals] = [numbersAfter(head, 'Integer'), numbersAfter(head, 'Real')];
  const text = { lines, start, end: integers.line };
  const count = need(
    { ...head, start: reals.end },
    /^\s*(\d+)\s[^|]*\bpts\b/i,
    'the number of acceleration pts',
  );
  const title = { lines, start: count.line, end: count.line + 1 };
  const size = promised(count);
  const dt = reals.values[STEP_IN_MS] / 1000;
  if (!(dt > 0))
    throw faultAt(
      reals.line,
      `expected the time step in ms as real-header value 62, found ${reals.values[STEP_IN_MS] ?? 'none'}`,
    );
  const seconds = Number(findText(title, /approx\s*([\d.]+)\s*sec/i));
  if (Math.abs(size.count * dt - seconds) > 1.5 + 0.1 * seconds)
    throw faultAt(
      count.line,
      `expected about ${seconds} s of motion, found ${rounded(size.count * dt)} s at the header's step of ${dt} s`,
    );
  const unit = statedUnit(need(title, /units\s*=\s*([^(,]*)/i, 'the unit'), ADVICE);
  const block = until(section, count.line + 1, /^\s*(?:End.of.data|\/&)/i);
  const width = widthIn(lineAt(lines, count.line));
  const values = readValues(block, width);
  const marks = unknownMarks(text);
  checkNoneMissing(values, marks, block, width);
  const known = (value: number | undefined): value is number =>
    value !== undefined && ![-999, ...marks].includes(value);
  const [year, , ...clock] = integers.values.slice(YEAR, YEAR + 6);
  const printedPeak = find(text, /^\s*Processed.*\bMax\s*=\s*(.*)/i)?.text.split(/\s+/) ?? [];
  const peak = reals.values[PEAK];
  const place = findText(text, /Location\s*:(.*)/i);
  const [, stream = '', , location = ''] =
    findText({ ...head, end: count.line }, /<SCNL>\s*(\S+)/)?.split('.') ?? [];
  const label = findText(text, /^\s*Sta\w* Chan[^:]*:\s*(.*?)\s*(?:\(|Location|$)/i) ?? '';
  return {
    ...unit,
    dt,
    samples: checkedValues(values, size),
    event: joined([lineAt(lines, start + 1).replace(/^\s*Record of /i, '')]),
    station: joined([
      findText(text, /^\s*Statn No:.*?Code:(.*)/i) ?? findText(text, /^\s*Statn No:(.*)/i),
      place,
      /\w/.test(location) && `location ${location}`,
    ]),
    ...directionIn(label, integers.values, stream),
    startTime:
      utcSeconds([year, ...clock, reals.values[SECOND]]) ??
      parseInstant(findText(text, /start time\s*:(.*)/i), 'month'),
    offGround: joined([STRUCTURES[integers.values[SETTING]], offGroundAt(place)]),
    ...(known(peak) && peak !== 0
      ? { statedPeak: String(peak) }
      : { statedPeak: printedPeak[0], peakUnit: scaledUnitAt(printedPeak[1] ?? '') }),
    processing: present([findText(text, /^\s*Record (filtered.*)/i)]),
    uncorrected: /^\s*uncorrected/i.test(lineAt(lines, start)),
  };
}

export const cosmos: Format = {
  id: 'cosmos',
  name: 'COSMOS',
  detect: ({ lines }) => find(firstLines(lines, 1), OPENING) !== undefined,
  read({ lines }) {
    const sections = splitSections(lines, OPENING);
    const wanted = sections.filter((section) => !otherContent(section));
    if (wanted.length === 0) throw notAcceleration(otherContent(sections[0]) ?? '', ADVICE);
    return wanted.map(readChannel);
  },
};
