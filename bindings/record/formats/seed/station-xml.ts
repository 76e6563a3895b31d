// FDSN StationXML: for each channel and span of time, the sensor's direction and what turns its counts into motion.
import { decodeText } from '../../../common/text.js';
import { visitXml } from '../../../common/xml.js';
import { parseInstant } from '../facts.js';

type Complex = [real: number, imaginary: number];

/** One channel of a station, while its instrument stayed the same. */
export interface Sensor {
  /** Network, station, location and channel, parted by dots. */
  id: string;
  /** s since 1970. */
  from: number;
  to: number;
  /** Degrees: clockwise from north, and down from level. */
  azimuth?: number;
  dip?: number;
  /** m. */
  depth?: number;
  /** Counts for each `unit`, at `frequency` in Hz. */
  sensitivity?: number;
  frequency?: number;
  unit?: string;
  /** Of its stages, whose product should be the sensitivity. */
  gains: number[];
  /** Of its analogue stages, in Hz. */
  poles: Complex[];
  zeros: Complex[];
}

const NUMBERS: Record<string, 'azimuth' | 'dip' | 'depth' | 'sensitivity' | 'frequency'> = {
  'Channel/Azimuth': 'azimuth',
  'Channel/Dip': 'dip',
  'Channel/Depth': 'depth',
  'InstrumentSensitivity/Value': 'sensitivity',
  'InstrumentSensitivity/Frequency': 'frequency',
};

export function isStationXml(data: string | Uint8Array): boolean {
  const start = data.slice(0, 2000);
  // Most files are told by their first bytes, without being decoded.
  if (typeof start !== 'string' && !start.subarray(0, 200).includes(0x3c)) return false;
  return /<(?:\w+:)?FDSNStationXML\b/.test(decodeText(start));
}

export function readStationXml(data: string | Uint8Array): Sensor[] {
  const [sensors, path] = [[] as Sensor[], [] as string[]];
  let [network, station, text, toHertz, real] = ['', '', '', NaN, 0];
  visitXml(decodeText(data), {
    open(name, attribute) {
      path.push(name);
      text = '';
      const code = (key = 'code'): string => attribute(key)?.trim().replace(/^--$/, '') ?? '';
      if (name === 'Network') network = code();
      if (name === 'Station') station = code();
      if (name !== 'Channel') return;
      const [from = -Infinity, to = Infinity] = ['startDate', 'endDate'].map((key) =>
        parseInstant(attribute(key)),
      );
      sensors.push({
        id: [network, station, code('locationCode'), code()].join('.'),
        from,
        to,
        gains: [],
        poles: [],
        zeros: [],
      });
    },
    text: (part) => (text += part),
    close(name) {
      const [place, value, sensor] = [
        path.slice(-2).join('/'),
        text.trim() ? Number(text) : NaN,
        sensors.at(-1),
      ];
      path.pop();
      if (!sensor) return;
      if (Object.hasOwn(NUMBERS, place) && Number.isFinite(value)) sensor[NUMBERS[place]] = value;
      else if (place === 'InputUnits/Name' && path.at(-2) === 'InstrumentSensitivity')
        sensor.unit = text.trim();
      else if (place === 'StageGain/Value') sensor.gains.push(value);
      else if (name === 'PzTransferFunctionType')
        toHertz = /RADIANS/i.test(text) ? 1 / (2 * Math.PI) : /HERTZ/i.test(text) ? 1 : NaN;
      else if (name === 'Real') real = value;
      else if (name === 'Imaginary' && toHertz > 0)
        (place === 'Pole/Imaginary' ? sensor.poles : sensor.zeros).push([real * toHertz, value * toHertz]);
    },
  });
  return sensors;
}
