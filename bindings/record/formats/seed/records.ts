// The records of miniSEED 2 and 3, each a few seconds of one channel, and the unbroken traces that they make.
import { crc32, viewBytes } from '../../../common/archives/archive.js';
import { NearfaultError } from '../../../common/errors.js';
import { rounded } from '../../../common/format.js';
import { LIMITS } from '../../../common/limits.js';
import { MOST_VALUES } from '../../../table/numbers.js';
import { isoTime, unroundedStep, utcSeconds } from '../facts.js';
import { decodeSteim } from './steim.js';

/** A stretch of one channel. */
export interface Trace {
  /** Network, station, location and channel. */
  codes: readonly string[];
  /** s since 1970. */
  startTime: number;
  dt: number;
  samples: Float64Array;
}

interface Header extends Omit<Trace, 'samples' | 'startTime'> {
  startTime: number | undefined;
  /** Of the whole record, and of all before its samples, in bytes. */
  length: number;
  offset: number;
  count: number;
  encoding: number;
  little: boolean;
}

const [TEXT, STEIM_1, STEIM_2] = [0, 10, 11];
const PLAIN: Record<number, [bytes: number, getter: 'getInt16' | 'getInt32' | 'getFloat32' | 'getFloat64']> =
  {
    1: [2, 'getInt16'],
    3: [4, 'getInt32'],
    4: [4, 'getFloat32'],
    5: [8, 'getFloat64'],
  };
const CASTAGNOLI = 0x82f63b78;
/** No record is shorter, and blank ones of any length may lie between the others. */
const SHORTEST = 64;

const ascii = (bytes: Uint8Array, at: number, length: number): string =>
  String.fromCharCode(...bytes.subarray(at, at + length));
const isVersion2 = (bytes: Uint8Array): boolean =>
  /^[\d \0]{6}[DRQM][ \0]/.test(ascii(bytes, 0, 8)) &&
  bytes[24] < 24 &&
  (bytes[20] === 7 || bytes[20] === 8 || bytes[21] === 7 || bytes[21] === 8);
const isVersion3 = (bytes: Uint8Array): boolean => ascii(bytes, 0, 3) === 'MS\x03';

export const isMiniSeed = (bytes: Uint8Array): boolean => isVersion2(bytes) || isVersion3(bytes);

const damaged = (at: number, what: string, cause?: unknown): NearfaultError =>
  new NearfaultError('invalid-record', `the miniSEED record at byte ${at} is damaged or cut short: ${what}`, {
    cause,
  });

function version2Header(bytes: Uint8Array, at: number): Header {
  const view = viewBytes(bytes);
  // Only one byte order gives a likely year and day.
  const swapped = !(view.getUint16(20) >= 1900 && view.getUint16(20) <= 2100 && view.getUint16(22) <= 366);
  const short = (place: number): number => view.getUint16(place, swapped);
  const blockettes = new Map<number, number>();
  for (let place = short(46), before = 0; place > before; [before, place] = [place, short(place + 2)])
    blockettes.set(short(place), place);
  const [layout, exactRate, microseconds] = [1000, 100, 1001].map((type) => blockettes.get(type));
  if (layout === undefined) throw damaged(at, 'it has no blockette 1000 to give its encoding');
  // A negative factor or multiplier divides.
  const [factor, multiplier] = [32, 34]
    .map((place) => view.getInt16(place, swapped))
    .map((value) => (value < 0 ? -1 / value : value));
  const start = utcSeconds([short(20), 1, short(22), bytes[24], bytes[25], bytes[26]]);
  const correction = bytes[36] & 2 ? 0 : view.getInt32(40, swapped);
  return {
    codes: [
      [18, 2],
      [8, 5],
      [13, 2],
      [15, 3],
    ].map(([place, length]) => ascii(bytes, place, length).replace(/[\0 ]/g, '')),
    startTime:
      start &&
      start + (short(28) + correction) / 1e4 + (microseconds ? view.getInt8(microseconds + 5) / 1e6 : 0),
    dt: exactRate ? unroundedStep(1 / view.getFloat32(exactRate + 4, swapped)) : 1 / (factor * multiplier),
    length: 1 << Math.min(30, view.getUint8(layout + 6)),
    offset: short(44),
    count: short(30),
    encoding: bytes[layout + 4],
    little: bytes[layout + 5] === 0,
  };
}

function version3Header(bytes: Uint8Array, at: number): Header {
  const view = viewBytes(bytes);
  const [short, long] = [
    (place: number): number => view.getUint16(place, true),
    (place: number): number => view.getUint32(place, true),
  ];
  const offset = 40 + bytes[33] + short(34);
  const length = offset + long(36);
  if (crc32(Uint8Array.from(bytes.subarray(0, length)).fill(0, 28, 32), CASTAGNOLI) !== long(28))
    throw damaged(at, 'it fails its checksum');
  const [network, station = '', location = '', ...channel] = ascii(bytes, 40, bytes[33])
    .replace(/^.*:/, '')
    .split('_');
  // A negative rate is a step.
  const rate = view.getFloat64(16, true);
  return {
    codes: [network, station, location, channel.join('')],
    startTime: utcSeconds([short(8), 1, short(10), bytes[12], bytes[13], bytes[14] + long(4) / 1e9]),
    dt: rate < 0 ? -rate : 1 / rate,
    length,
    offset,
    count: long(24),
    encoding: bytes[15],
    little: bytes[15] < STEIM_1,
  };
}

function decodeSamples(data: DataView, { count, encoding, little }: Header): Float64Array | undefined {
  if (encoding === STEIM_1 || encoding === STEIM_2)
    return decodeSteim(data, count, encoding === STEIM_1 ? 1 : 2, little);
  if (!PLAIN[encoding])
    throw new NearfaultError(
      'unsupported',
      `expected integers, floats or Steim compression, found miniSEED's encoding ${encoding}`,
    );
  const [size, getter] = PLAIN[encoding];
  return count * size <= data.byteLength
    ? new Float64Array(count).map((_, i) => data[getter](i * size, little))
    : undefined;
}

function* eachRecord(file: Uint8Array): Generator<Trace> {
  for (let at = 0; at < file.length;) {
    const bytes = file.subarray(at);
    if (!isMiniSeed(bytes)) {
      if (/[^\s\0]/.test(ascii(bytes, 6, SHORTEST - 6))) throw damaged(at, 'it has no header');
      at += SHORTEST;
      continue;
    }
    let header: Header;
    try {
      header = isVersion3(bytes) ? version3Header(bytes, at) : version2Header(bytes, at);
    } catch (error) {
      throw error instanceof RangeError ? damaged(at, 'its header runs past the end', error) : error;
    }
    const { codes, startTime, dt, length, offset, count, encoding } = header;
    if (length < 40 || length > bytes.length)
      throw damaged(at, `it promises ${length} bytes, and ${bytes.length} are left`);
    // Logs and detections are no samples.
    if (count > 0 && encoding !== TEXT && dt < Infinity) {
      const samples = offset >= 40 && decodeSamples(viewBytes(bytes.subarray(offset, length)), header);
      if (!samples) throw damaged(at, 'its samples fail their check');
      if (startTime === undefined || !(dt > 0)) throw damaged(at, 'its time or rate is impossible');
      yield { codes, startTime, dt, samples };
    }
    at += length;
  }
}

/** Data centres may send a record twice. Any other overlap, or a gap, would shift all later samples. */
function joinRecords(records: readonly Trace[]): Trace {
  const [first, ...rest] = records.toSorted((a, b) => a.startTime - b.startTime);
  const fault = (what: string): NearfaultError =>
    new NearfaultError('invalid-record', `${first.codes.join('.')}: ${what}`);
  const kept = [first];
  let count = first.samples.length;
  for (const record of rest) {
    const last = kept[kept.length - 1];
    if (record.startTime === last.startTime && record.samples.join() === last.samples.join()) continue;
    if (Math.abs(record.dt / first.dt - 1) > 1e-4)
      throw fault(`its sampling rate changes at ${isoTime(record.startTime)}`);
    const gap = record.startTime - last.startTime - last.samples.length * last.dt;
    if (Math.abs(gap) > first.dt / 2)
      throw fault(
        `expected unbroken samples, found ${gap > 0 ? 'a gap' : 'an overlap'} of ${rounded(Math.abs(gap))} s at ${isoTime(record.startTime)}. Cut the file to one unbroken stretch`,
      );
    kept.push(record);
    count += record.samples.length;
  }
  if (count > LIMITS.samples)
    throw new NearfaultError('limit-exceeded', `expected at most ${LIMITS.samples} samples, found ${count}`);
  const samples = new Float64Array(count);
  let at = 0;
  for (const record of kept) {
    samples.set(record.samples, at);
    at += record.samples.length;
  }
  return { ...first, samples };
}

/** Each channel of a file, in the order of its first record. Its records are joined only if it is wanted. */
export function readTraces(file: Uint8Array): { codes: readonly string[]; join(): Trace }[] {
  const channels = new Map<string, Trace[]>();
  let values = 0;
  for (const record of eachRecord(file)) {
    if ((values += record.samples.length) > MOST_VALUES)
      throw new NearfaultError(
        'limit-exceeded',
        `expected at most ${MOST_VALUES} samples in a file, found more`,
      );
    const id = record.codes.join('.');
    if (!channels.get(id)?.push(record)) channels.set(id, [record]);
  }
  return [...channels.values()].map((records) => ({
    codes: records[0].codes,
    join: () => joinRecords(records),
  }));
}
