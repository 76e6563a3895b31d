// The DYNA ASCII files of ESM, ITACA and AFAD: "KEY: value" lines, then one sample a line.
import { checkedValues, readValues } from './block.js';
import { offGroundBelow, parseInstant } from './facts.js';
import { notAcceleration, type Format } from './format.js';
import {
  find,
  firstLines,
  joined,
  need,
  positive,
  present,
  promised,
  statedUnit,
  findText,
  type Span,
} from './header.js';
import { parseDirection, type Direction } from './labels.js';

const ADVICE = 'Use the ACC file of the same record.';
const key = (name: string): RegExp => new RegExp(`^\\s*${name}\\s*:(.*)`, 'i');

function findHeader(lines: readonly string[]): Span {
  const head = firstLines(lines, 120);
  return { ...head, end: find(head, /^\s*[-+.\d][^:]*$/)?.line ?? head.end };
}

/** Sensors of one station differ in their location code, their depth or the first two letters of their stream. */
function sensorName(value: (name: string) => string | undefined, stream: string): string | undefined {
  // AFAD puts the earthquake's region under LOCATION.
  const location = /^\w{1,2}$/.exec(value('LOCATION') ?? '')?.[0];
  const code = joined(
    [value('NETWORK'), value('STATION_CODE'), location, stream.length === 3 && stream.slice(0, 2)],
    '.',
  );
  const depth = Number(value('SENSOR_DEPTH_M'));
  return value('STATION_CODE') && joined([code, value('STATION_NAME'), depth > 0 && `${depth} m deep`]);
}

/** These archives call the vertical Z, and horizontals of unknown bearing 2 and 3. */
function directionIn(stream: string): Direction {
  return /^[A-Z]{2}3$/.test(stream)
    ? { component: stream, orientation: 'horizontal' }
    : parseDirection(stream);
}

export const esm: Format = {
  id: 'esm',
  name: 'ESM and AFAD ASCII',
  detect: ({ lines }) =>
    find(firstLines(lines, 3), /^\s*EVENT_(NAME|ID)\s*:/) !== undefined &&
    find(firstLines(lines, 70), /^\s*(NDATA|STATION_CODE)\s*:/) !== undefined,
  read({ lines }) {
    const header = findHeader(lines);
    const value = (name: string): string | undefined => findText(header, key(name));
    const other = /spectr|velocity|displacement/i;
    const type = value('DATA_TYPE') ?? '';
    if (other.test(type))
      throw notAcceleration(/spectr/i.test(type) ? 'a response spectrum' : type.toLowerCase(), ADVICE);
    const unit = value('UNITS')
      ? statedUnit(need(header, key('UNITS'), 'UNITS'), ADVICE)
      : { unit: undefined };
    const size = promised(need(header, key('NDATA'), 'NDATA'), 'NDATA');
    const stream = value('STREAM') ?? value('COMPONENT') ?? '';
    const [low, high] = [value('LOW_CUT_FREQUENCY_HZ'), value('HIGH_CUT_FREQUENCY_HZ')];
    const baseline = value('BASELINE_CORRECTION');
    const filter = joined([value('FILTER_TYPE'), low && `low cut ${low} Hz`, high && `high cut ${high} Hz`]);
    return [
      {
        ...unit,
        dt: positive(need(header, key('SAMPLING_INTERVAL_S'), 'SAMPLING_INTERVAL_S'), 'a time step'),
        samples: checkedValues(readValues({ lines, start: header.end, end: lines.length }), size),
        event: joined([
          value('EVENT_NAME'),
          joined([value('EVENT_DATE_YYYYMMDD'), value('EVENT_TIME_HHMMSS')], ' '),
        ]),
        station: sensorName(value, stream),
        ...directionIn(stream),
        processing: present([baseline, filter, value('PROCESSING')]),
        startTime: parseInstant(value('DATE_TIME_FIRST_SAMPLE_YYYYMMDD_HHMMSS'), 'day'),
        offGround: offGroundBelow(Number(value('SENSOR_DEPTH_M'))),
        statedPeak: value(String.raw`PGA_CM/S\^2`),
        peakUnit: { unit: 'cm/s2', factor: 1 },
        uncorrected:
          !(Number(low) > 0) &&
          /^none|unprocessed|not removed/i.test(joined([value('PROCESSING'), baseline]) ?? 'none'),
      },
    ];
  },
};
