// PEER's AT2, in the headers of the first database, NGA-West1 and NGA-West2, and of rotated records.
import { quoted } from '../../common/format.js';
import { identityIn } from './at2-identity.js';
import { checkedValues, readValues } from './block.js';
import { faultAt, notAcceleration, type Channel, type Format, type RecordFile } from './format.js';
import { find, firstLines, statedUnit } from './header.js';
import { parseDirection } from './labels.js';
import { checkCount, parseNumber } from '../../table/numbers.js';
import { plainHead, plainValues } from './plain.js';

const LONGEST_HEADER = 20;
const ADVICE = 'Use the .AT2 file of the same record.';
const SIZE_LINES = [
  /^\s*NPTS\s*[=:]\s*([^\s,;]+)[\s,;]+DT\s*[=:]\s*(\S+?)[,;]*(?:\s|SEC|$)/i,
  /^\s*(\d[^\s,]*)[\s,]+(\S+?),?\s+NPTS[\s,]+DT/i,
];

function sizeLine(lines: readonly string[]): { line: number; count: string; dt: string } | undefined {
  for (const [line, text] of lines.slice(0, LONGEST_HEADER).entries()) {
    const match = SIZE_LINES.map((pattern) => pattern.exec(text.slice(0, 200))).find(Boolean);
    if (match) return { line, count: match[1], dt: match[2] };
  }
  return undefined;
}

function readUnit(header: readonly string[]): Pick<Channel, 'unit' | 'factor'> {
  for (const [line, text] of [...header.entries()].reverse()) {
    const other = /^\s*(velocity|displacement)\s+(time|in)\b/i.exec(text);
    if (other) throw notAcceleration(other[1].toLowerCase(), ADVICE);
    const stated = /\b(?:units?(?:\s+(?:of|are|is)|\s*[:=])|acceleration\s+in\b(?!\s+unit))\s*\(?(.*)/i.exec(
      text,
    )?.[1];
    if (stated !== undefined) return statedUnit({ line, text: stated }, ADVICE);
  }
  return { unit: undefined };
}

/** "Event, date, station, component" in NGA-West2; before it, "EVENT date time, station, component (operator)". */
function describe(text: string): Partial<Channel> {
  const parts = text
    .replace(/[\s,]+$/, '')
    .replace(/\([^()]*\)$/, '')
    .split(',')
    .map((part) => part.trim());
  const direction = parseDirection(parts[parts.length - 1]);
  // A short line may end in anything, such as a station's number; only a vertical is safe to take from it.
  if (parts.length < 3) {
    const lastWord = parseDirection(
      /\b(?:UP|DO?WN|U-?D|vertical)\W*$/i.exec(text)?.[0].replace(/\W+$/, '') ?? '',
    );
    return [direction, lastWord].find(({ orientation }) => orientation === 'vertical') ?? {};
  }
  const dated = parts.findIndex((part) => /\d+\/\d+\/\d+/.test(part));
  if (dated < 0 || dated > parts.length - 3) return direction;
  return {
    event: parts.slice(0, dated + 1).join(', '),
    station: parts.slice(dated + 1, -1).join(', '),
    ...direction,
  };
}

function readMetadata(header: readonly string[], sizes: string): Partial<Channel> {
  const text = header.join('\n');
  const processing = [
    /FILTER POINTS:.*/i.exec(text),
    /-?\d+ POLE @.*/.exec(sizes),
    /Scale factor\s*=\s*\S+/i.exec(text),
  ].flatMap((match) => (match ? [match[0].replace(/\s+/g, ' ').trim()] : []));
  const rotated = /(F[NP]) component, azimuth\s*=\s*(\S+)/i.exec(text);
  const source = /H1 for rotation:(.*)/i.exec(text)?.[1];
  const identity = rotated
    ? { ...describe(source ?? ''), azimuth: undefined, ...parseDirection(rotated[2]), component: rotated[1] }
    : describe(header.filter((line) => line.trim()).at(-2) ?? '');
  return { ...identity, ...(processing.length > 0 && { processing }) };
}

function readSamples({ lines }: RecordFile, line: number, count: number): Float64Array {
  // Copies that went through other hands close with "*** End Data ***".
  const tail = { lines, start: Math.max(line + 1, lines.length - 4), end: lines.length };
  const end = find(tail, /^\W*end\b/i)?.line ?? lines.length;
  return checkedValues(readValues({ lines, start: line + 1, end }), { count, line, key: 'NPTS' });
}

export const peerAt2: Format = {
  id: 'peer-at2',
  name: 'PEER AT2',
  detect(file) {
    const { lines } = plainHead(file, LONGEST_HEADER) ?? file;
    return (
      sizeLine(lines) !== undefined ||
      /^\s*(?:PEER |PACIFIC ENG).*STRONG.MOTION DATA/i.test(lines[0].slice(0, 200))
    );
  },
  read(file) {
    const head = plainHead(file, LONGEST_HEADER);
    const { lines } = head ?? file;
    const sizes = sizeLine(lines);
    const title = firstLines(lines, sizes ? 1 : 5);
    if (find(title, sizes ? /DATABASE SPECTR/i : /SPECTR|\bDAMP|\bFREQ\b/i))
      throw notAcceleration('a spectrum', ADVICE);
    if (!sizes)
      throw faultAt(3, `expected NPTS and DT, found ${lines[3] ? quoted(lines[3]) : 'the end of the file'}`);
    const header = lines.slice(0, sizes.line).map((line) => line.slice(0, 300));
    const unit = readUnit(header);
    const [count, dt] = [parseNumber(sizes.count), parseNumber(sizes.dt)];
    if (Number.isNaN(count))
      throw faultAt(sizes.line, `expected a number for NPTS, found ${quoted(sizes.count)}`);
    if (!(dt > 0))
      throw faultAt(sizes.line, `expected a time step above 0 for DT, found ${quoted(sizes.dt)}`);
    checkCount(count, sizes.line);

    const samples =
      (head && plainValues(file.bytes, head.ends[sizes.line], count)) ?? readSamples(file, sizes.line, count);
    const metadata = identityIn(lines[0]) ?? readMetadata(header, lines[sizes.line].slice(0, 300));
    return [{ ...metadata, ...unit, samples, dt }];
  },
};
