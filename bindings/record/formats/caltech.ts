// Volumes I (uncorrected) and II (corrected) as Caltech laid them out, and USC after it. Components follow one another.
import { rounded } from '../../common/format.js';
import { ACCELERATION_UNITS } from '../../common/units.js';
import { warning } from '../../common/warnings.js';
import { absolutePeak } from '../../numerics/statistics.js';
import { checkedValues, readValues, until } from './block.js';
import { readFilm } from './digitised.js';
import { offGroundIn } from './facts.js';
import { faultAt, notAcceleration, type Channel, type Format } from './format.js';
import {
  find,
  findText,
  firstLines,
  joined,
  lineAt,
  need,
  positive,
  present,
  promised,
  splitSections,
  statedUnit,
  type Span,
} from './header.js';
import { parseDirection, scaledUnitAt, unitName, type ScaledUnit } from './labels.js';

const VOLUME_1 = /^\s*FILE\s*\d*\s*OF UNCORRECTED ACCELEROGRAM/i;
const VOLUME_2 = /^\s*CORRECTED ACCELEROGRAM/i;
const ADVICE = 'Use volume II of the same record.';
/** Any line with a word in it ends a block of numbers. */
const WORDS = /[a-z]{3}|^\s*\/&/i;
/** Volume I has 13 lines of text, 7 of integers and 7 of reals. */
const VOLUME_1_HEADER = 27;
/** s. Times are printed to the millisecond, so this step passes through every digitised point, and loses no peak. */
const FILM_STEP = 0.001;
/** The tapes hold whole mm/s², and later copies cm/s². */
const UNNAMED_UNITS: readonly ScaledUnit[] = (['cm/s2', 'mm/s2', 'g'] as const).map((unit) => ({
  unit,
  factor: 1,
}));

type Motion = Omit<Channel, 'station' | 'event'>;

function uncorrectedMotion(section: Span, text: Span): Motion {
  const size = promised(need(text, /NO\. OF POINTS\s*=\s*(\d+)/i, 'NO. OF POINTS'));
  return {
    ...statedUnit(need(text, /UNITS ARE SEC\w* AND\s+(\S+)/i, 'the unit'), ADVICE),
    ...readFilm(until(section, section.start + VOLUME_1_HEADER, WORDS), size, FILM_STEP),
    uncorrected: true,
  };
}

/** The line "UNITS ARE SEC AND G/10" is copied from volume I, and says nothing of these samples. */
function correctedMotion(section: Span, text: Span): Motion {
  const { lines, start, end } = section;
  const points = need(
    firstLines(lines, 70, start, end),
    /^\s*(\d+)\s+POINTS OF ACC/i,
    'a line announcing the points of acceleration',
  );
  const title = { lines, start: points.line, end: points.line + 1 };
  const step =
    find(title, /SPACED AT\s*([\d.]+)/i) ?? need(text, /INTERVALS OF\s*([\d.]+)/i, 'the time step');
  const samples = checkedValues(readValues(until(section, points.line + 1, WORDS), 10), promised(points));
  const [statedPeak, peakText = ''] = findText(text, /PEAK ACCELERATION\s*=(.*)/i)?.split(' ') ?? [];
  const peakUnit = scaledUnitAt(peakText);
  const motion = {
    samples,
    statedPeak,
    peakUnit,
    dt: positive(step, 'a time step'),
    processing: present([findText(text, /ACCELEROGRAM IS (.*FILTERED.*)/i)]),
  };
  const named = find(title, /(?:UNITS(?: OF|:)?|\bIN(?! UNITS))\s+(.*)/i);
  if (named) return { ...motion, ...statedUnit(named, ADVICE) };
  if (!peakUnit) return { ...motion, unit: undefined };
  const inG = (value: number, { unit, factor }: ScaledUnit): number =>
    Math.abs(value) * factor * ACCELERATION_UNITS[unit];
  const peak = absolutePeak(samples);
  const unit = UNNAMED_UNITS.find(
    (candidate) => Math.abs(inG(peak, candidate) / inG(Number(statedPeak), peakUnit) - 1) < 0.05,
  );
  if (!unit)
    throw faultAt(
      points.line,
      `this line names no unit, and in none does the samples' peak of ${rounded(peak, 6)} match the header's, ${statedPeak} ${peakText}`,
    );
  const note = `its samples have no stated unit; in ${unitName(unit)} they reach the peak that the header gives.`;
  return {
    ...motion,
    ...unit,
    unitFrom: "the header's peak",
    warnings: [warning('assumed-in-reading', note)],
  };
}

function readChannel(section: Span, corrected: boolean): Channel {
  const { lines, start, end } = section;
  const text = firstLines(lines, corrected ? 25 : 13, start, end);
  // Each line may end in the count of its characters.
  const titleAt = (line: number): string => lineAt(lines, line).replace(/\s{2,}\d+\s*$/, '');
  const first = start + Number(corrected);
  const station = find(text, /^\s*STATION\s*(?:NO\.?|USC\s*#|#)?\s*(\S+)/i);
  const place = station && titleAt(station.line + 1);
  const component = find(text, /^\s*COMP\b/i) ?? find(text, /\bCOMP\b/i);
  const label = component && /\bCOMP\.?\s+(.*?)(?:\s{2}|\sFILE|$)/i.exec(titleAt(component.line))?.[1];
  return {
    ...(corrected ? correctedMotion(section, text) : uncorrectedMotion(section, text)),
    ...parseDirection(label ?? ''),
    event: joined([titleAt(first + 1), titleAt(first + 2)]),
    station: joined([station?.text, place]),
    offGround: offGroundIn([joined([place])]),
  };
}

export const caltech: Format = {
  id: 'caltech',
  name: 'USC and Caltech volumes I and II',
  detect: ({ lines }) => find(firstLines(lines, 3), VOLUME_1) !== undefined,
  read({ lines }) {
    if (find(firstLines(lines, 2), /SPECTR/i)) throw notAcceleration('spectra', ADVICE);
    const corrected = find(firstLines(lines, 2), VOLUME_2) !== undefined;
    return splitSections(lines, corrected ? VOLUME_2 : VOLUME_1).map((section) =>
      readChannel(section, corrected),
    );
  },
};
