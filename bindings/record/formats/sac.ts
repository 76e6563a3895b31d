// Binary SAC in either byte order: 70 reals, 40 integers and 192 characters, then 32-bit samples.
// Its manual prescribes nm/s², which few files follow, so the unit is always the user's to give.
import { NearfaultError } from '../../common/errors.js';
import { LIMITS } from '../../common/limits.js';
import { isoTime, offGroundBelow, unroundedStep, utcSeconds } from './facts.js';
import { notAcceleration, type Format } from './format.js';
import { joined } from './header.js';
import { parseDirection, horizontalAt, type Direction } from './labels.js';

const [HEADER_BYTES, UNSET] = [632, -12345];
/** Places in the header, in 4-byte words. */
const [DELTA, BEGIN, ORIGIN, STDP, CMPAZ, CMPINC, NZYEAR, NVHDR, NPTS, IFTYPE, IDEP, LEVEN] = [
  0, 5, 7, 34, 57, 58, 70, 76, 79, 85, 86, 105,
];
/** Places in the header, in bytes. */
const [KSTNM, KEVNM, KHOLE, KCMPNM, KNETWK] = [440, 448, 464, 600, 608];
const [TIME_SERIES, ACCELERATION] = [1, 8];
const OTHER_QUANTITIES: Record<number, string> = { 6: 'displacement', 7: 'velocity', 50: 'volts' };
const ADVICE = 'Use a file of acceleration in physical units, with the instrument response removed.';

interface Words {
  real(word: number): number;
  integer(word: number): number;
  text(at: number, length?: number): string;
}

function headerWords(bytes: Uint8Array): Words | undefined {
  if (bytes.length < HEADER_BYTES) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const little = [true, false].find(
    (order) =>
      [6, 7].includes(view.getInt32(4 * NVHDR, order)) &&
      [0, 1, UNSET].includes(view.getInt32(4 * LEVEN, order)),
  );
  if (little === undefined) return undefined;
  return {
    real: (word) => view.getFloat32(4 * word, little),
    integer: (word) => view.getInt32(4 * word, little),
    text: (at, length = 8) =>
      String.fromCharCode(...bytes.subarray(at, at + length))
        .split('\0')[0]
        .replaceAll('-12345', '')
        .trim(),
  };
}

/** A time that the header counts from its reference time, in s since 1970. */
function headerTime({ integer, real }: Words, word: number): number | undefined {
  const [year, day, hour, minute, second, millisecond] = [0, 1, 2, 3, 4, 5].map((i) => integer(NZYEAR + i));
  const reference = utcSeconds([year, 1, day, hour, minute, second + Math.max(0, millisecond) / 1000]);
  const offset = real(word) === UNSET ? 0 : real(word);
  return reference !== undefined && Math.abs(offset) < 1e10 ? reference + offset : undefined;
}

/** CMPINC is measured from up, but some writers put the dip there; where it contradicts the name, neither is trusted. */
function directionIn(name: string, tilt: number, azimuth: number): Direction {
  // A name that is a digit, or ends in one, numbers the channel and gives no direction.
  const named =
    /^(\w\w)?\d$/.test(name) && !/^\d+$/.test(name.slice(0, -1)) ? { component: name } : parseDirection(name);
  const { component, orientation } = named;
  if (orientation === 'vertical' || tilt === UNSET) return named;
  if (tilt === 90)
    return Math.abs(azimuth) <= 360
      ? horizontalAt(component, Number(azimuth.toPrecision(7)))
      : { ...named, orientation: 'horizontal' };
  return (tilt === 0 || tilt === 180) && !orientation
    ? { component, orientation: 'vertical' }
    : { component };
}

function readSamples({ integer, real }: Words, bytes: number): Float64Array {
  const count = integer(NPTS);
  if (count > LIMITS.samples)
    throw new NearfaultError(
      'limit-exceeded',
      `NPTS: expected at most ${LIMITS.samples} samples, found ${count}`,
    );
  // Version 7 repeats 22 header values in double precision after the samples.
  const held = (bytes - HEADER_BYTES - (integer(NVHDR) === 7 ? 176 : 0)) / 4;
  if (held !== count || count < 0)
    throw new NearfaultError(
      'invalid-record',
      `NPTS promises ${count} values, but the file holds ${Math.max(0, held)}`,
    );
  return new Float64Array(count).map((_, i) => real(HEADER_BYTES / 4 + i));
}

export const sac: Format = {
  id: 'sac',
  name: 'SAC',
  detect: ({ bytes }) => headerWords(bytes) !== undefined,
  read({ bytes }) {
    const words = headerWords(bytes) as Words;
    const { real, integer, text } = words;
    if (![TIME_SERIES, UNSET].includes(integer(IFTYPE)))
      throw notAcceleration('a spectrum or other data that is no time series', ADVICE);
    const name = text(KCMPNM);
    const marked = integer(IDEP) === ACCELERATION;
    const other =
      OTHER_QUANTITIES[integer(IDEP)] ??
      (!marked && /^[A-Z]H\w$/.test(name) && `the output of a seismometer (channel ${name})`);
    if (other) throw notAcceleration(other, ADVICE);
    if (integer(LEVEN) === 0)
      throw new NearfaultError(
        'invalid-record',
        'LEVEN: expected even time steps, found uneven ones. Interpolate the record first',
      );
    if (!(real(DELTA) > 0))
      throw new NearfaultError('invalid-record', `DELTA: expected a time step above 0, found ${real(DELTA)}`);
    // To the minute, since the channels of a sensor may start a moment apart.
    const origin = headerTime(words, ORIGIN);
    const minute = origin !== undefined && isoTime(origin).slice(0, 16).replace('T', ' ');
    return [
      {
        samples: readSamples(words, bytes.length),
        unit: undefined,
        dt: unroundedStep(real(DELTA)),
        event: joined([text(KEVNM, 16), minute]),
        station: text(KSTNM)
          ? joined(
              [text(KNETWK), text(KSTNM), text(KHOLE), /^[A-Z][HNLG]\w$/.test(name) && name.slice(0, 2)],
              '.',
            )
          : undefined,
        ...directionIn(name, real(CMPINC), real(CMPAZ)),
        startTime: headerTime(words, BEGIN),
        offGround: offGroundBelow(Number(real(STDP).toPrecision(7))),
        unlabelled: !marked,
      },
    ];
  },
};
