// Turns a file's channels into records: named, in g, and checked for what a misreading would look like.
import { NearfaultError, within } from '../../common/errors.js';
import { rounded } from '../../common/format.js';
import { ACCELERATION_UNITS } from '../../common/units.js';
import { validate } from '../../common/validate.js';
import { mergeWarnings, warning, warningsAt, type Warning } from '../../common/warnings.js';
import { absolutePeak } from '../../numerics/statistics.js';
import { notAcceleration, type Channel } from '../formats/format.js';
import { unitName } from '../formats/labels.js';
import { lastDigitSize, parseNumber } from '../../table/numbers.js';
import type { RecordDefaults, RecordSet } from './record-set.js';
import { recordSchema, type Accelerogram } from '../record.js';

/** The strongest ground motion on record is a little over 4 g. */
const STRONGEST = 5;
/** s. Accelerographs take at least 20 samples a second. */
const LONGEST_STEP = 0.1;
/** What recorders and programs write for a missing sample. */
const MISSING_MARK = /^(?:9{3,}(?:\.9+)?|12345|3276[78])$/;

function toRecord(name: string, format: string, channel: Channel, defaults: RecordDefaults): Accelerogram {
  const { samples, factor = 1, unit = defaults.unit, dt = defaults.dt } = channel;
  if (!unit || dt === undefined) {
    const missing = [
      !unit && `no unit. Give one with --unit or \`unit\`: ${Object.keys(ACCELERATION_UNITS).join(', ')}`,
      dt === undefined && 'no time step. Give one in seconds with --dt or `dt`',
    ];
    throw new NearfaultError(
      'invalid-record',
      `the file states ${missing.filter(Boolean).join('. It also states ')}`,
    );
  }
  const scale = factor * ACCELERATION_UNITS[unit];
  const acceleration = scale === 1 ? samples : samples.map((value) => value * scale);
  const { orientation, azimuth, component, station, event, processing, startTime } = channel;
  const stated = Object.entries({
    orientation,
    azimuth,
    component,
    station,
    event,
    processing,
    startTime,
  }).filter(([, value]) => value !== undefined);
  const reading = {
    format,
    unit: unitName({ unit, factor: Math.abs(factor) }),
    unitFrom: channel.unit ? (channel.unitFrom ?? 'the header') : 'the user',
    stepFrom: channel.dt === undefined ? 'the user' : (channel.stepFrom ?? 'the header'),
  };
  return validate(
    recordSchema,
    { name, dt, acceleration, ...Object.fromEntries(stated), reading },
    'invalid-record',
  );
}

function suspicions({ acceleration, dt }: Accelerogram, channel: Channel): Warning[] {
  const { samples, statedPeak = '', peakUnit, offGround } = channel;
  const peak = absolutePeak(acceleration);
  let total = 0;
  for (let i = 0; i < acceleration.length; i++) total += acceleration[i];
  const mean = total / acceleration.length;
  const stated = Math.abs(parseNumber(statedPeak));
  const written = samples === acceleration ? peak : absolutePeak(samples);
  const held = peakUnit ? peak / (peakUnit.factor * ACCELERATION_UNITS[peakUnit.unit]) : written;
  return [
    peak === 0 && 'every sample is zero.',
    peak > STRONGEST &&
      `its peak of ${rounded(peak)} g is beyond any recorded ground motion; check the unit.`,
    MISSING_MARK.test(String(written)) &&
      `its peak is written as ${written}, which often marks a missing sample.`,
    dt > LONGEST_STEP &&
      `its time step of ${rounded(dt)} s is too long for an accelerogram; check what the file holds.`,
    acceleration.length >= 20 &&
      Math.abs(mean) > (acceleration.length >= 100 ? 0.1 : 0.3) * peak &&
      `its mean is ${rounded(mean)} g against a peak of ${rounded(peak)} g, where ground motion has none; check what the file holds, or correct its baseline.`,
    stated > 0 &&
      Math.abs(held - stated) > 0.05 * stated + lastDigitSize(statedPeak) &&
      `the header gives a peak of ${stated}, but the samples reach ${rounded(held, 6)}${peakUnit ? ` ${unitName(peakUnit)}` : ''}.`,
    offGround && `the sensor is ${offGround}, so this may not be the motion of the ground's surface.`,
  ].flatMap((message) => (message ? [warning('suspect-record', message)] : []));
}

/** Where a file's unit or step was inferred, the user may know better, and must hear that theirs went unused. */
function unusedDefaults({ unit, dt, unitFrom, stepFrom }: Channel, given: RecordDefaults): Warning[] {
  return [
    unitFrom &&
      given.unit &&
      given.unit !== unit &&
      `the unit ${given.unit} is not used, since ${unitFrom} gives another.`,
    stepFrom &&
      given.dt &&
      dt &&
      Math.abs(given.dt / dt - 1) > 1e-3 &&
      `the time step ${given.dt} s is not used, since ${rounded(dt, 6)} s follows from ${stepFrom}.`,
  ].flatMap((message) => (message ? [warning('assumed-in-reading', message, { severity: 'caution' })] : []));
}

/** Some formats do not say what was measured. Archives then put it in the file's name. */
function checkQuantity(name: string): Warning {
  const other = /[._](VEL|DIS)\w*(?:[._]|$)/.exec(name)?.[1];
  if (other)
    throw notAcceleration(
      `${other === 'VEL' ? 'velocity' : 'displacement'}, by its name`,
      'Use the ACC file of the same record.',
    );
  return warning(
    'assumed-in-reading',
    'the header does not say what was measured; it is taken as acceleration.',
  );
}

function nameChannels(base: string, channels: readonly Channel[]): string[] {
  if (channels.length === 1) return [base];
  const labels = channels.map(({ component }) => component);
  const distinct = new Set(labels).size === labels.length && !labels.includes(undefined);
  return labels.map((label, i) =>
    distinct ? `${base} ${label}` : `${base} channel ${i + 1}${label ? ` ${label}` : ''}`,
  );
}

/** Three horizontals under one station come from several sensors, and the file does not say which belong together. */
function apart(channels: readonly Channel[]): Channel[] {
  const horizontals = new Map<string, number>();
  const key = ({ event, station }: Channel): string => `${event}\n${station}`;
  for (const channel of channels)
    if (channel.orientation === 'horizontal')
      horizontals.set(key(channel), (horizontals.get(key(channel)) ?? 0) + 1);
  return channels.map((channel, i) =>
    channel.station && (horizontals.get(key(channel)) ?? 0) > 2
      ? { ...channel, station: `${channel.station}, channel ${i + 1}` }
      : channel,
  );
}

export function channelsToRecords(
  base: string,
  format: string,
  channels: readonly Channel[],
  defaults: RecordDefaults,
): RecordSet {
  if (channels.length === 0)
    throw new NearfaultError('invalid-record', 'expected a channel of acceleration, found none');
  const unlabelled = channels.some((channel) => channel.unlabelled) ? [checkQuantity(base)] : [];
  const names = nameChannels(base, channels);
  const records = apart(channels).map((channel, i) =>
    channels.length > 1
      ? within(`channel ${i + 1}`, () => toRecord(names[i], format, channel, defaults))
      : toRecord(base, format, channel, defaults),
  );
  const uncorrected = warning(
    'uncorrected-record',
    'the record is uncorrected, so its velocity, displacement and long periods may drift. Correct its baseline and filter it.',
  );
  const ofFile = channels
    .flatMap(({ warnings = [] }) => warnings)
    .concat(
      unlabelled,
      unusedDefaults(channels[0], defaults),
      channels.some((channel) => channel.uncorrected) ? [uncorrected] : [],
    );
  return {
    records,
    warnings: mergeWarnings(
      warningsAt(base, ofFile),
      records.flatMap((record, i) => warningsAt(record.name, suspicions(record, channels[i]))),
    ),
  };
}
