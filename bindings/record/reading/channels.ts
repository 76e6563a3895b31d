// Turns a file's channels into records: named, in g, and checked for what a misreading would look like.
import { NearfaultError, within } from '../../common/errors.js';
import { rounded } from '../../common/format.js';
import { ACCELERATION_UNITS } from '../../common/units.js';
import { validate } from '../../common/validate.js';
import { mergeWarnings, warning, warningsAt, type Warning } from '../../common/warnings.js';
import { absolutePeak } from '../../numerics/statistics.js';
import type { Channel } from '../formats/format.js';
import { lastDigitSize, parseNumber } from '../../table/numbers.js';
import type { RecordDefaults, RecordSet } from './record-set.js';
import { recordSchema, type Accelerogram } from '../record.js';

/** The strongest ground motion on record is a little over 4 g. */
const STRONGEST = 5;
/** s. Accelerographs take at least 20 samples a second. */
const LONGEST_STEP = 0.1;

function toRecord(name: string, channel: Channel, defaults: RecordDefaults): Accelerogram {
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
  const { orientation, azimuth, component, station, event, processing } = channel;
  const stated = Object.entries({ orientation, azimuth, component, station, event, processing }).filter(
    ([, value]) => value !== undefined,
  );
  return validate(recordSchema, { name, dt, acceleration, ...Object.fromEntries(stated) }, 'invalid-record');
}

function suspicions({ acceleration, dt }: Accelerogram, { samples, statedPeak = '' }: Channel): Warning[] {
  const peak = absolutePeak(acceleration);
  let total = 0;
  for (let i = 0; i < acceleration.length; i++) total += acceleration[i];
  const mean = total / acceleration.length;
  const stated = Math.abs(parseNumber(statedPeak));
  const held = stated > 0 ? absolutePeak(samples) : NaN;
  return [
    peak === 0 && 'every sample is zero.',
    peak > STRONGEST &&
      `its peak of ${rounded(peak)} g is beyond any recorded ground motion; check the unit.`,
    dt > LONGEST_STEP &&
      `its time step of ${rounded(dt)} s is too long for an accelerogram; check what the file holds.`,
    acceleration.length >= 100 &&
      Math.abs(mean) > 0.1 * peak &&
      `its mean is ${rounded(mean)} g against a peak of ${rounded(peak)} g, where ground motion has none; check what the file holds, or correct its baseline.`,
    Math.abs(held - stated) > 0.05 * stated + lastDigitSize(statedPeak) &&
      `the header gives a peak of ${stated}, but the samples reach ${rounded(held, 6)}.`,
  ].flatMap((message) => (message ? [warning('suspect-record', message)] : []));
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
  path: string,
  channels: readonly Channel[],
  defaults: RecordDefaults,
): RecordSet {
  if (channels.length === 0)
    throw new NearfaultError('invalid-record', 'expected a channel of acceleration, found none');
  const base = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  const names = nameChannels(base, channels);
  const records = apart(channels).map((channel, i) =>
    channels.length > 1
      ? within(`channel ${i + 1}`, () => toRecord(names[i], channel, defaults))
      : toRecord(base, channel, defaults),
  );
  const uncorrected = warning(
    'uncorrected-record',
    'the record is uncorrected, so its velocity, displacement and long periods may drift. Correct its baseline and filter it.',
  );
  const ofFile = channels
    .flatMap(({ warnings = [] }) => warnings)
    .concat(channels.some((channel) => channel.uncorrected) ? [uncorrected] : []);
  return {
    records,
    warnings: mergeWarnings(
      warningsAt(base, ofFile),
      records.flatMap((record, i) => warningsAt(record.name, suspicions(record, channels[i]))),
    ),
  };
}
