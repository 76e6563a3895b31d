// The sources of one file as seen from the site: which are near enough, and what the user must be told of them.
import { NearfaultError } from '../../common/errors.js';
import { counted, rounded } from '../../common/format.js';
import { assumption, warning, type Warning } from '../../common/warnings.js';
import { distanceToLine, norm, sitePlane, type Point } from '../geometry/plane.js';
import { encloses } from '../geometry/polygon.js';
import { lonLatFault, type Site } from '../site.js';

/** Km. At Los Angeles, farther sections add 0.02 % to Sa(1 s). */
export const DEFAULT_MAX_DISTANCE = 200;

/** Km. A source that is left out this near can make the answer unsafe. */
const CRITICAL_DISTANCE = 50;
/** Km. The pulse models reach this far, so here the details of a fault matter. */
const NEAR_FAULT = 30;
const MOST_NAMES = 20;
const MOST_NEAR_NAMES = 100;

export interface Listed {
  name: string;
  /** Km from the site, if there is one and the source can be placed. */
  distance: number | undefined;
}

/** Something that may hold for many sources. `words` follow "because" for one that is left out, and the count otherwise. */
export interface Topic {
  kind: string;
  words: string;
  code?: 'outside-model-range';
}

export const NOT_CRUSTAL: Topic = {
  kind: 'not-crustal',
  words: 'the models here hold only for faults of the shallow crust',
};
const UNREADABLE: Topic = { kind: 'unreadable-source', words: 'of an error in the file' };

export interface SurveyOptions {
  site?: Site | undefined;
  maxDistance?: number | undefined;
  /** Whether official curves give the size of the hazard, so that the sources give only its directivity. */
  hasOfficial?: boolean;
}

export interface Survey {
  /** To the nearest of some lines, or 0 inside them if they outline an area. */
  distanceTo(lines: readonly (readonly Point[])[], isOutline?: boolean): number | undefined;
  isNear(distance: number | undefined): boolean;
  /** Counts a source, and says whether it is near enough to be read. */
  admit(source: Listed): boolean;
  leaveOut(source: Listed, topic: Topic, detail?: string): void;
  remark(source: Listed, topic: Topic, detail?: string): void;
  /** An error of ours leaves this source out, and no other. */
  attempt(source: Listed, work: () => void): void;
  warnings(): Warning[];
}

type Entries = Map<Listed, string | undefined>;

export const kilometres = (distance: number): string =>
  `${distance < 9.95 ? distance.toFixed(1) : Math.round(distance)} km`;

const nearestFirst = (entries: Entries): Listed[] =>
  [...entries.keys()].sort((a, b) => (a.distance ?? -1) - (b.distance ?? -1));

function nameList(entries: Entries, hasSite: boolean, most: number): string {
  const sources = nearestFirst(entries);
  const names = sources.slice(0, most).map((source) => {
    const { name, distance } = source;
    const place = hasSite
      ? ` at ${distance === undefined ? 'an unknown distance' : kilometres(distance)}`
      : '';
    const detail = entries.get(source);
    return `${name}${place}${detail ? ` [${detail}]` : ''}`;
  });
  return `${names.join(', ')}${sources.length > most ? ` and ${sources.length - most} more` : ''}`;
}

function leftOutWarning(
  { kind, words }: Topic,
  entries: Entries,
  { site, hasOfficial }: SurveyOptions,
): Warning {
  const distances = nearestFirst(entries).map(({ distance = 0 }) => distance);
  const near = site ? distances.filter((distance) => distance <= NEAR_FAULT).length : 0;
  const list = nameList(entries, Boolean(site), Math.max(MOST_NAMES, Math.min(MOST_NEAR_NAMES, near)));
  // A subduction zone can lead the hazard from afar, but it is in the official curves and brings no pulses.
  const isRemote =
    kind === NOT_CRUSTAL.kind ? hasOfficial : distances[0] > (hasOfficial ? NEAR_FAULT : CRITICAL_DISTANCE);
  const severity = !site ? 'caution' : !isRemote ? 'critical' : hasOfficial ? 'note' : 'caution';
  const effect = hasOfficial ? 'so adding no directivity to the official hazard' : 'so the hazard is too low';
  const message = `${counted(entries.size, 'source')} left out, ${effect}, because ${words}: ${list}.`;
  return warning('source-skipped', message, { kind, severity });
}

function remarkWarning({ kind, words, code }: Topic, entries: Entries, { site }: SurveyOptions): Warning {
  const [{ distance = 0 }] = nearestFirst(entries);
  const message = `in ${counted(entries.size, 'source')}, ${words}: ${nameList(entries, Boolean(site), MOST_NAMES / 2)}.`;
  return warning(code ?? 'assumed-input', message, {
    kind,
    severity: code || distance <= NEAR_FAULT ? 'caution' : 'note',
  });
}

/** Km. Towards the antipode the plane about the site tears, and a line there could seem to pass through the site. */
const FAR_SIDE = 10_000;

export function startSurvey(options: SurveyOptions): Survey {
  const { site, maxDistance = DEFAULT_MAX_DISTANCE } = options;
  const toPlane = site && sitePlane(site);
  const [leftOut, remarks] = [0, 1].map(() => new Map<string, { topic: Topic; entries: Entries }>());
  let [seen, admitted, nearestBeyond] = [0, 0, Infinity];

  const enter = (book: typeof leftOut) => (source: Listed, topic: Topic, detail?: string) => {
    const page = book.get(topic.words) ?? { topic, entries: new Map() };
    book.set(topic.words, page);
    if (!page.entries.has(source)) page.entries.set(source, detail);
  };
  const isNear = (distance = 0): boolean => distance <= maxDistance;

  function filterWarnings(): Warning[] {
    if (admitted === seen) return [];
    if (admitted > 0)
      return [
        assumption(
          'distance-filter',
          `only the ${admitted} of its ${seen} sources within ${maxDistance} km of the site are used.`,
        ),
      ];
    const message = `none of its sources lies within ${maxDistance} km of the site; the nearest is ${kilometres(nearestBeyond)} away. Check the site's longitude and latitude, in that order, and their signs.`;
    return [warning('source-skipped', message, { kind: 'no-source-near', severity: 'critical' })];
  }

  return {
    distanceTo(lines, isOutline = false) {
      const all = lines.flat();
      if (!toPlane || all.length === 0 || all.some(lonLatFault)) return undefined;
      const flat = lines.map((line) => line.map(toPlane));
      const nearestPoint = flat.flat().reduce((least, point) => Math.min(least, norm(point)), Infinity);
      if (nearestPoint > FAR_SIDE) return nearestPoint;
      if (isOutline && flat.some((line) => encloses(line, [0, 0]))) return 0;
      return flat.reduce(
        (least, line) => Math.min(least, distanceToLine(isOutline ? [...line, ...line.slice(0, 1)] : line)),
        Infinity,
      );
    },
    isNear,
    admit({ distance = 0 }) {
      seen++;
      if (isNear(distance)) admitted++;
      else nearestBeyond = Math.min(nearestBeyond, distance);
      return isNear(distance);
    },
    leaveOut: enter(leftOut),
    remark: enter(remarks),
    attempt(source, work) {
      try {
        work();
      } catch (error) {
        if (!(error instanceof NearfaultError)) throw error;
        enter(leftOut)(source, UNREADABLE, error.message);
      }
    },
    warnings: () => [
      ...[...leftOut.values()].map(({ topic, entries }) => leftOutWarning(topic, entries, options)),
      ...[...remarks.values()].map(({ topic, entries }) => remarkWarning(topic, entries, options)),
      ...filterWarnings(),
    ],
  };
}

/** To the digits that a file's own numbers deserve. */
export const tidy = (value: number): number => Number(rounded(value, 4));
