import * as z from 'zod';
import { NearfaultError } from '../common/errors.js';
import { percent, rounded } from '../common/format.js';
import { validate } from '../common/validate.js';
import { warning, type Warning } from '../common/warnings.js';
import { sin } from '../kernel/math.js';
import { dot } from '../numerics/matrix.js';
import { sum } from '../numerics/statistics.js';
import { contraryAzimuth, differInSensor, identify, isVertical, shareRecording } from './identity.js';
import { recordSchema, recordsSchema, type Accelerogram } from './record.js';

/** The two horizontal components of one recording. */
export type RecordPair = readonly [Accelerogram, Accelerogram];

export const pairSchema = z.tuple([recordSchema, recordSchema]);

export const DEGREE = Math.PI / 180;

/** Axes further than this from a right angle, in degrees, are not a pair. */
const MOST_SKEW = 15;
const DAY = 86_400;

/** The clockwise turn from the first component to the second, in (−180, 180]; undefined unless both azimuths are known. */
function clockwiseTurn(pair: RecordPair): number | undefined {
  const [first, second] = pair.map((record) => identify(record).azimuth);
  return first === undefined || second === undefined
    ? undefined
    : 180 - ((((180 - second + first) % 360) + 360) % 360);
}

function whyNotPair(pair: RecordPair): string | undefined {
  const vertical = pair.find(isVertical);
  if (vertical) return `${vertical.name} is a vertical component`;
  if (Math.abs(pair[0].dt / pair[1].dt - 1) > 1e-6)
    return `their time steps are ${pair[0].dt} and ${pair[1].dt} s; resample one`;
  const turn = clockwiseTurn(pair);
  return turn !== undefined && Math.abs(Math.abs(turn) - 90) > MOST_SKEW
    ? `their axes are ${rounded(Math.abs(turn))}° apart`
    : undefined;
}

/** The samples by which the second component starts after the first; undefined unless both say when they start. */
function lag([first, second]: RecordPair): number | undefined {
  if (first.startTime === undefined || second.startTime === undefined) return undefined;
  return (second.startTime - first.startTime) / first.dt;
}

/** Whether they run together for at least half of the shorter; undefined unless both say when they start. */
function areSimultaneous(pair: RecordPair): boolean | undefined {
  const late = lag(pair);
  if (late === undefined) return undefined;
  const [first, second] = pair.map(({ acceleration }) => acceleration.length);
  return Math.min(first, late + second) - Math.max(0, late) >= Math.max(2, Math.min(first, second) / 2);
}

/** One station at one time is one recording, however its headers name the event. */
function areOneRecording(pair: RecordPair): boolean | undefined {
  const together = areSimultaneous(pair);
  if (together === false) return false;
  if (together && pair[0].station && pair[0].station === pair[1].station) return true;
  return shareRecording(identify(pair[0]), identify(pair[1]));
}

/** A checked pair, cut to the time that both components cover. */
export interface AlignedPair {
  name: string;
  components: RecordPair;
  /** Degrees between the axes; 90 where unknown. */
  separation: number;
  /** The first component's azimuth, and 1 if the second lies clockwise of it or −1 if not. */
  bearing: { azimuth: number; hand: number } | undefined;
  warnings: Warning[];
}

export function alignPair(pair: RecordPair): AlignedPair {
  const name = `${pair[0].name} + ${pair[1].name}`;
  const fault = whyNotPair(pair);
  if (fault)
    throw new NearfaultError(
      'invalid-input',
      `${name}: expected two horizontal components at right angles, but ${fault}`,
    );
  const [first, second] = pair.map(identify);
  const warnings: Warning[] = [];
  const doubt = (cause: string): number => warnings.push(warning('uncertain-pair', `${name}: ${cause}`));
  const together = areSimultaneous(pair);
  const late = lag(pair) ?? 0;
  const apart = `${rounded(Math.abs(late) * pair[0].dt, 6)} s`;
  const shift = together ? Math.round(late) : 0;
  if (together === false)
    doubt(`they start ${apart} apart, so they seem to come from different recordings, and are not aligned.`);
  else if (areOneRecording(pair) === false) doubt('they seem to come from different recordings.');
  if (together && Math.abs(late) > 0.25) {
    const message = `${name}: ${pair[late > 0 ? 1 : 0].name} starts ${apart} later; they are aligned by their start times, to the nearest sample.`;
    warnings.push(warning('assumed-in-reading', message));
  }
  if (!first.orientation || !second.orientation)
    doubt('nothing says which way they point; they are taken as horizontal and at right angles.');
  for (const record of pair) {
    const named = contraryAzimuth(record);
    if (named !== undefined)
      doubt(
        `the header of ${record.name} gives azimuth ${record.azimuth} and its name ${named}; the header is used.`,
      );
  }

  const skips = [Math.max(0, shift), Math.max(0, -shift)];
  const length = Math.min(...pair.map(({ acceleration }, i) => acceleration.length - skips[i]));
  const cut = (record: Accelerogram, skip: number): Accelerogram => {
    const { acceleration: whole, startTime, dt } = record;
    const acceleration = whole.subarray(skip, skip + length);
    const ends = [whole.subarray(0, skip), whole.subarray(skip + length)];
    const lost = length < whole.length ? sum(ends.map((end) => dot(end, end))) / dot(whole, whole) : 0;
    if (lost > 0.01)
      doubt(`cutting ${record.name} to the shorter component drops ${percent(lost)} of its energy.`);
    return { ...record, acceleration, ...(startTime !== undefined && { startTime: startTime + skip * dt }) };
  };
  const turn = clockwiseTurn(pair);
  const bearing =
    turn === undefined || first.azimuth === undefined
      ? undefined
      : { azimuth: first.azimuth, hand: Math.sign(turn) };
  return {
    name,
    components: [cut(pair[0], skips[0]), cut(pair[1], skips[1])],
    separation: Math.abs(turn ?? 90),
    bearing,
    warnings,
  };
}

export function combine(a: Float64Array, weightA: number, b: Float64Array, weightB: number): Float64Array {
  const result = new Float64Array(a.length);
  for (let i = 0; i < result.length; i++) result[i] = weightA * a[i] + weightB * b[i];
  return result;
}

/** The acceleration at `angle` degrees from the first component towards the second, allowing for skewed axes. */
export function alongAngle(
  { components: [first, second], separation }: AlignedPair,
  angle: number,
): Float64Array {
  const span = sin(separation * DEGREE);
  return combine(
    first.acceleration,
    sin((separation - angle) * DEGREE) / span,
    second.acceleration,
    sin(angle * DEGREE) / span,
  );
}

/** The azimuth, from 0 up to 360, of a direction at `angle` degrees from the first component towards the second. */
export function angleToAzimuth({ bearing }: AlignedPair, angle: number): number | undefined {
  return bearing && (((bearing.azimuth + bearing.hand * angle) % 360) + 360) % 360;
}

/** The options of {@link pairRecords}. */
export interface PairRecordsOptions {
  records: readonly Accelerogram[];
}

/** Records sorted into horizontal pairs and the rest. */
export interface PairedRecords {
  /** In the order of their first components. */
  pairs: RecordPair[];
  /** Vertical components, and those with no partner. */
  unpaired: Accelerogram[];
}

function arePartners(pair: RecordPair): boolean {
  const [a, b] = pair.map(identify);
  if (
    !areOneRecording(pair) ||
    differInSensor(...pair) ||
    whyNotPair(pair) ||
    (a.azimuth === undefined) !== (b.azimuth === undefined)
  )
    return false;
  // Without azimuths, only different labels show that two components are not the same one twice.
  return (
    a.azimuth !== undefined || (pair[0].component ?? pair[0].name) !== (pair[1].component ?? pair[1].name)
  );
}

export function splitGroups(groups: ReturnType<typeof groupRecords>): PairedRecords {
  return {
    pairs: groups.filter((group) => group.length === 2),
    unpaired: groups.flatMap((group) => (group.length === 1 ? group : [])),
  };
}

/** Pairs and single components, in the order of the input. */
export function groupRecords(records: readonly Accelerogram[]): (RecordPair | readonly [Accelerogram])[] {
  const byKey = new Map<string, Accelerogram[][]>();
  const groups: Accelerogram[][] = [];
  for (const record of records) {
    const { origin, stem, orientation } = identify(record);
    const day =
      record.station && record.startTime !== undefined
        ? `${record.station} ${Math.round(record.startTime / DAY)}`
        : [];
    const keys = orientation === 'horizontal' ? [origin ?? [], stem ?? [], day].flat() : [];
    const partner = keys
      .flatMap((key) => byKey.get(key) ?? [])
      .find((group) => group.length === 1 && arePartners([group[0], record]));
    if (partner?.push(record)) continue;
    const group = [record];
    groups.push(group);
    for (const key of keys) if (!byKey.get(key)?.push(group)) byKey.set(key, [group]);
  }
  return groups.map(([first, second]) => (second ? [first, second] : [first]));
}

/**
 * Finds the horizontal pairs among records, from their event, station and direction, or else from their names. The axes
 * of a pair are within 15° of a right angle.
 *
 * @remarks
 * Names may differ in an ending such as `-E`, `_H1` or PEER's `090`. The time steps must be equal, and a vertical is
 * never paired. Components that overlap in time for less than half of the shorter are not paired. Where a header and a
 * name give different azimuths, the header is used, with a warning.
 *
 * @category Core
 * @example
 * ```js
 * import { pairRecords, syntheticMotion } from 'nearfault';
 *
 * const { pair } = syntheticMotion({ magnitude: 6.5, distance: 10, vs30: 500, pulseLike: true });
 * const { pairs, unpaired } = pairRecords({ records: pair });
 * console.log(pairs.length, unpaired.length); // 1 0
 * ```
 */
export function pairRecords(options: PairRecordsOptions): PairedRecords {
  return splitGroups(groupRecords(validate(z.strictObject({ records: recordsSchema }), options).records));
}
