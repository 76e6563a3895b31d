// The records of the study's paths, read in a worker as the files arrive.
import { computed, signal, type ReadonlySignal } from '@preact/signals';
import type { NearfaultError } from '../../common/errors.js';
import { mergeWarnings } from '../../common/warnings.js';
import { isStationXml } from '../../record/formats/seed/station-xml.js';
import { pickDefaults, type RecordSet } from '../../record/reading/read.js';
import { splitPath } from '../document/attachments.js';
import { createLane } from './lane.js';
import { lastValid, work, type Attachment } from './work.js';

type Reading = { set?: RecordSet; error?: NearfaultError };

/** One of the study's paths. It has no `attachment` until its files are dropped, and no `set` until they are read. */
export interface Source extends Reading {
  name: string;
  attachment?: Attachment;
}

interface Entry {
  settings: string;
  done: Promise<Reading>;
  reading: ReadonlySignal<Reading>;
}

const lane = createLane();
const entries = new WeakMap<Attachment, Entry>();

const stationFiles = ({ files }: Attachment): Attachment['files'] =>
  files.filter(({ data }) => isStationXml(data));

export const isStationSource = ({ attachment }: Source): boolean =>
  attachment?.files.length === 1 && stationFiles(attachment).length === 1;

/** A StationXML serves the miniSEED of every path. */
export const withStations = (attachments: Iterable<Attachment>): Attachment[] =>
  [...attachments].filter((attachment) => stationFiles(attachment).length > 0);

const attachments = computed(() => work.value.attachments);
const attachedStations = computed(() => withStations(attachments.value.values()));

/** Reads an attachment once for each choice of unit, time step and sheets. `arriving` are stations not yet attached. */
export function cachedEntry(
  name: string,
  attachment: Attachment,
  arriving: readonly Attachment[] = [],
): Entry {
  const defaults = pickDefaults(lastValid.value?.records ?? {});
  const others = [...attachedStations.value, ...arriving].filter((other) => other !== attachment);
  const settings = JSON.stringify([defaults, others.map(({ id }) => id)]);
  const known = entries.get(attachment);
  if (known?.settings === settings) return known;
  const reading = signal<Reading>({});
  const folder = attachment.isFolder ? splitPath(name).join('/') || '.' : undefined;
  const source = { folder, files: attachment.files, stations: others.flatMap(stationFiles), defaults };
  const done = lane.ask('readSource', source).then(
    (set) => (reading.value = { set }),
    (error: NearfaultError) => (reading.value = { error }),
  );
  const entry = { settings, done, reading };
  entries.set(attachment, entry);
  return entry;
}

export const sources = computed((): Source[] =>
  (lastValid.value?.records.files ?? []).map((name) => {
    const attachment = work.value.attachments.get(name);
    return { name, attachment, ...(attachment && cachedEntry(name, attachment).reading.value) };
  }),
);

let last: { sets: RecordSet[]; whole: RecordSet } | undefined;

/** All that has been read, in the study's order. It keeps its identity while the records stay the same. */
export const library = computed((): RecordSet => {
  const sets = sources.value.flatMap(({ set }) => set ?? []);
  if (last?.sets.length !== sets.length || last.sets.some((set, i) => set !== sets[i])) {
    const warnings = mergeWarnings(sets.flatMap((set) => set.warnings));
    last = { sets, whole: { records: sets.flatMap(({ records }) => records), warnings } };
  }
  return last.whole;
});
