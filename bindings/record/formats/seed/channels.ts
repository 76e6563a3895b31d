// From a seismological trace to a channel of acceleration: counts need their sensor, and other numbers a unit.
import { NearfaultError } from '../../../common/errors.js';
import { percent, quoted, rounded } from '../../../common/format.js';
import { warning, type Warning } from '../../../common/warnings.js';
import { sum } from '../../../numerics/statistics.js';
import { isoTime, offGroundBelow } from '../facts.js';
import { notAcceleration, type Channel } from '../format.js';
import { horizontalAt, parseDirection, scaledUnitAt, type Direction, type ScaledUnit } from '../labels.js';
import type { Trace } from './records.js';
import type { Sensor } from './station-xml.js';

const FULL_CORRECTION = "needs a full response correction, which ObsPy's remove_response does";
/** Hz: the band that matters to structures, in which a sensitivity alone must hold to this share. */
const [CHECKED_FREQUENCIES, FLAT] = [[0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 20, 25], 0.05];

function findSensor({ codes, startTime }: Trace, sensors: readonly Sensor[]): Sensor | undefined {
  const id = codes.join('.');
  const [sensor, ...others] = sensors.filter(
    (item) => item.id === id && item.from <= startTime && startTime < item.to,
  );
  if (
    others.some(
      ({ sensitivity, azimuth }) => sensitivity !== sensor.sensitivity || azimuth !== sensor.azimuth,
    )
  )
    throw new NearfaultError(
      'invalid-record',
      `${id}: the StationXML describes it twice at ${isoTime(startTime)}, in different ways. Give only the one that holds`,
    );
  return sensor;
}

function sensorDirection(code: string, { dip, azimuth }: Partial<Sensor> = {}): Direction {
  const named = parseDirection(code);
  if (named.orientation === 'vertical' || Math.abs(dip ?? 0) > 85)
    return { component: code, orientation: 'vertical' };
  if (dip === undefined) return named;
  if (Math.abs(dip) > 5) return { component: code };
  return azimuth === undefined ? { ...named, orientation: 'horizontal' } : horizontalAt(code, azimuth);
}

/** The size of the response at a frequency in Hz, to within a factor. */
function gainAt({ poles, zeros }: Sensor, frequency: number): number {
  const distances = (roots: Sensor['poles']): number =>
    roots.reduce((product, [x, y]) => product * Math.sqrt(x * x + (frequency - y) * (frequency - y)), 1);
  return distances(zeros) / distances(poles);
}

function responseWarnings(sensor: Sensor, dt: number): Warning[] {
  const { id, gains, frequency = 1, sensitivity = NaN } = sensor;
  const errors = CHECKED_FREQUENCIES.filter((at) => at * dt <= 0.4).map((at) => [
    at,
    gainAt(sensor, at) / gainAt(sensor, frequency) - 1,
  ]);
  const [at, error] = errors.reduce(
    (worst, next) => (Math.abs(next[1]) > Math.abs(worst[1]) ? next : worst),
    [0, 0],
  );
  const product = gains.reduce((all, gain) => all * gain, 1);
  return [
    Math.abs(error) > FLAT &&
      `the response of ${id} at ${at} Hz is ${percent(Math.abs(error))} ${error > 0 ? 'above' : 'below'} its sensitivity, which alone was applied. For such frequencies it ${FULL_CORRECTION}.`,
    gains.length > 1 &&
      Math.abs(Math.abs(product / sensitivity) - 1) > FLAT &&
      `the StationXML gives ${id} a sensitivity of ${sensitivity}, which was applied, but its stages multiply to ${rounded(product, 6)}.`,
  ].flatMap((message) =>
    message ? [warning('suspect-record', message, { kind: 'instrument-response' })] : [],
  );
}

function fromCounts(
  { codes, samples, dt, startTime }: Trace,
  sensor: Sensor | undefined,
  anySensors: boolean,
): Pick<Channel, 'samples' | 'unit'> & Partial<Channel> {
  if (!sensor && !anySensors)
    throw notAcceleration(
      "a recorder's counts",
      "Give its StationXML with the miniSEED, as another file or in the same folder or archive, or download the agency's processed record.",
    );
  if (!sensor?.sensitivity || !sensor.unit)
    throw new NearfaultError(
      'invalid-record',
      `${codes.join('.')} holds counts, but the StationXML gives no sensitivity for it at ${isoTime(startTime)}. Download it at the level "response"`,
    );
  const unit = scaledUnitAt(sensor.unit);
  if (!unit)
    throw notAcceleration(`the counts of a sensor of ${quoted(sensor.unit)}`, `It ${FULL_CORRECTION}.`);
  const { sensitivity } = sensor;
  const offset = sum(samples) / samples.length;
  return {
    ...unit,
    unitFrom: 'the StationXML',
    samples: samples.map((count) => (count - offset) / sensitivity),
    processing: ['mean removed', `divided by the sensitivity, ${sensitivity} counts per ${sensor.unit}`],
    uncorrected: true,
    warnings: responseWarnings(sensor, dt),
  };
}

/** `unit` is one that the file states. Without it, whole numbers are counts, however they are stored. */
export function traceToChannel(trace: Trace, sensors: readonly Sensor[], unit?: ScaledUnit): Channel {
  const { codes, samples, dt, startTime } = trace;
  const sensor = findSensor(trace, sensors);
  const [network, station, location, code] = codes;
  const areCounts = !unit && samples.every(Number.isInteger);
  return {
    ...(areCounts
      ? fromCounts(trace, sensor, sensors.length > 0)
      : { samples, unit: undefined, unlabelled: !unit, ...unit }),
    ...sensorDirection(code, sensor),
    dt,
    startTime,
    station: [network, station, location, code.slice(0, 2)].filter(Boolean).join('.'),
    offGround: offGroundBelow(sensor?.depth ?? 0),
  };
}

/** SEED's second letter names the instrument. N is an accelerometer, as G and L are in Europe's networks; H is a seismometer. */
export function accelerometersAmong<Item extends Pick<Trace, 'codes'> & { unit?: ScaledUnit }>(
  traces: readonly Item[],
  read: (trace: Item) => Channel,
): Channel[] {
  // Bands that start with L, U or V have a sample a second at most.
  const isAcceleration = ({ codes, unit }: Item): boolean =>
    unit !== undefined || !/^(?:[A-Z][^NGL]|[LUV].).$/.test(codes[3]);
  const others = traces.filter((trace) => !isAcceleration(trace)).map(({ codes }) => codes.join('.'));
  const channels = traces.filter((trace) => isAcceleration(trace)).map(read);
  const listed = others.slice(0, 12).join(', ');
  if (channels.length === 0)
    throw notAcceleration(
      listed ? `the output of a seismometer or another instrument (${listed})` : 'no samples',
      `A seismometer ${FULL_CORRECTION}.`,
    );
  if (listed) {
    const passed = warning(
      'assumed-in-reading',
      `passed over ${listed}, not from an accelerometer. A seismometer ${FULL_CORRECTION}.`,
    );
    channels[0].warnings = [...(channels[0].warnings ?? []), passed];
  }
  return channels;
}
