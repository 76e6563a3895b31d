// CSMIP's volumes 1 (uncorrected) and 2 (corrected). Channels follow one another, each closed by "/&".
import { rounded } from '../../common/format.js';
import { warning, type Warning } from '../../common/warnings.js';
import { checkedValues, readValues, until, widthIn } from './block.js';
import { readFilm } from './digitised.js';
import { offGroundAt, parseInstant } from './facts.js';
import { notAcceleration, type Channel, type Format } from './format.js';
import {
  find,
  firstLines,
  joined,
  lineAt,
  need,
  positive,
  present,
  promised,
  statedUnit,
  findText,
  type Span,
} from './header.js';
import { parseDirection, scaledUnitAt } from './labels.js';

const ADVICE = 'Use the V2 file of the same record.';
const SPECTRA = /^\s*Response and Fourier amplitude spectra/i;
const CLOSING = /^\s*\/&/;
const ACCELERATION = /^\s*(\S+)\s+(?:points of accel\w* data|accelerogram points)/i;
const AFTER_ACCELERATION = /^\s*\d+\s+points of (?:veloc|displ)/i;
/** Volume 1 has 13 lines of text, 7 of integers and 7 of reals. */
const VOLUME_1_HEADER = 27;

type Motion = Pick<Channel, 'samples' | 'dt' | 'unit' | 'factor' | 'warnings'>;

/** The step is printed to a thousandth of a second, which hides a rate such as 400 a second. */
function stepWarnings(header: Span, dt: number, count: number): Warning[] {
  const implied = Number(findText(header, /Record Length\s*=\s*([\d.]+)/i)) / (count - 1);
  const error = Math.abs(implied - dt);
  if (!(error <= 0.00051 && error > 0.015 * dt && error * count > 2 * dt)) return [];
  return [
    warning(
      'suspect-record',
      `the stated step of ${dt} s is used, but the record's length implies ${rounded(implied)} s.`,
    ),
  ];
}

function evenMotion(section: Span, header: Span, line: number): Motion {
  const title = { ...section, start: line, end: line + 1 };
  const size = promised(need(title, ACCELERATION, 'the number of points'));
  const rate = find(title, /at\s+(\S+)\s+pts\/sec/i);
  const dt = rate
    ? 1 / positive(rate, 'a sampling rate')
    : positive(need(title, /spaced at\s*(\S+?)\s*sec/i, 'the time step'), 'a time step');
  const unit = statedUnit(need(title, /(?:units:|\bin units of|\bin)\s+(.*)/i, 'the unit'), ADVICE);
  const block = until(section, line + 1, AFTER_ACCELERATION);
  // Older files state no format, and always have eight fields to a line.
  const width =
    widthIn(lineAt(section.lines, line)) ??
    (lineAt(section.lines, line + 1).trimEnd().length === 72 ? 9 : 10);
  const samples = checkedValues(readValues(block, width), size);
  return { ...unit, dt, samples, warnings: rate ? [] : stepWarnings(header, dt, size.count) };
}

/** Volume 1 of a film record: pairs of time and acceleration in fields 7 wide, with no line to announce them. */
function digitisedMotion(section: Span, header: Span): Motion {
  const size = promised(need(header, /No\. of Points\s*=\s*(\S+)/i, 'the number of points'));
  const unit = statedUnit(need(header, /Units.* sec\w* and\s+(.*)/i, 'the unit'), ADVICE);
  const start = section.start + VOLUME_1_HEADER;
  return { ...unit, ...readFilm({ ...section, start }, size) };
}

function readIdentity(header: Span): Partial<Channel> {
  const { lines } = header;
  const station = find(header, /^\s*Station\s*(?:No|Id|Code)\b[.:]?\s*(\S*)/i);
  const label = findText(header, /^\s*Chan\s*\d+\s*:\s*(.*?)\s*(?:\(|Location|\s{3}|$)/i);
  const location = findText(header, /Location\s*:(.*)/i);
  const facts = {
    ...parseDirection(label ?? findText(header, /\bChan\s*\d+\s*:\s*(.*?)\s*(?:\(|\s{3}|from|$)/i) ?? ''),
    startTime: parseInstant(findText(header, /Start time\s*:(.*)/i), 'month'),
    offGround: offGroundAt(location),
  };
  if (!station) return facts;
  const left = (offset: number): string =>
    lineAt(lines, station.line + offset)
      .trim()
      .split(/\s{3,}|\s\(/)[0];
  return {
    event: joined([left(-3), !/Processing/i.test(left(-2)) && left(-2)]),
    station: joined([station.text, lineAt(lines, station.line + 1).slice(0, 40), location]),
    ...facts,
  };
}

/** Volume 2 also repeats the peak of volume 1, which is not its own. */
function statedPeak(header: Span, uncorrected: boolean): Pick<Channel, 'statedPeak' | 'peakUnit'> {
  const stated = findText(header, uncorrected ? /\bMax\s*=(.*)/i : /^\s*Peak acceleration\s*=(.*)/i);
  const [peak, unit = ''] = stated?.split(' ') ?? [];
  const peakUnit = scaledUnitAt(unit);
  return peakUnit ? { statedPeak: peak, peakUnit } : {};
}

function readChannel(section: Span): Channel {
  const { lines, start, end } = section;
  const header = firstLines(lines, 25, start, end);
  const uncorrected = /^\s*uncorrected/i.test(lineAt(lines, start));
  const head = firstLines(lines, 60, start, end);
  const title = uncorrected
    ? find(head, ACCELERATION)
    : need(head, ACCELERATION, 'a line announcing the points of accel data');
  return {
    ...(title ? evenMotion(section, header, title.line) : digitisedMotion(section, header)),
    ...readIdentity(header),
    processing: present([
      findText(header, /^\s*Accelerogram (.*filtered.*)/i),
      findText(header, /points of (instrument.*corrected)/i),
    ]),
    ...statedPeak(header, uncorrected),
    uncorrected,
  };
}

export const csmip: Format = {
  id: 'csmip',
  name: 'CSMIP V1 and V2',
  detect: ({ lines }) =>
    find(firstLines(lines, 1), SPECTRA) !== undefined ||
    (find(firstLines(lines, 1), /^\s*(un)?corrected accelerogram/i) !== undefined &&
      find(firstLines(lines, 10), /\bChan\s*\d+\s*:/i) !== undefined),
  read({ lines }) {
    if (find(firstLines(lines, 1), SPECTRA)) throw notAcceleration('response spectra', ADVICE);
    const channels: Channel[] = [];
    for (let from = 0; from < lines.length;) {
      const rest = firstLines(lines, lines.length, from);
      if (lines[rest.start].trim() === '') break;
      const section = until(rest, rest.start, CLOSING);
      // Channels that were joined without their closing lines must not be lost behind the first.
      section.end = until(section, section.start + 2, /^\s*corrected accelerogram/i).end;
      const channel = readChannel(section);
      if (section.end === lines.length) {
        const message =
          'its last channel has no closing line, so the file may be cut short and lack channels.';
        channel.warnings = [...(channel.warnings ?? []), warning('suspect-record', message)];
      }
      channels.push(channel);
      from = section.end + (CLOSING.test(lineAt(lines, section.end)) ? 1 : 0);
    }
    return channels;
  },
};
