// The records of the study's paths, read in a worker as the files arrive.
import { computed, signal, type ReadonlySignal } from '@preact/signals';
import type { NearfaultError } from '../../common/errors.js';
import { mergeWarnings } from '../../common/warnings.js';
import type { RecordSet } from '../../record/reading/read.js';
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
  defaults: string;
  done: Promise<Reading>;
  reading: ReadonlySignal<Reading>;
}

const lane = createLane();
const entries = new WeakMap<Attachment, Entry>();

/** Reads an attachment once for each choice of unit and time step. */
export function cachedEntry(name: string, attachment: Attachment): Entry {
  const { unit, dt } = lastValid.value?.records ?? {};
  const known = entries.get(attachment);
  if (known?.defaults === `${unit} ${dt}`) return known;
  const reading = signal<Reading>({});
  const folder = attachment.isFolder ? splitPath(name).join('/') || '.' : undefined;
  const done = lane.ask('readSource', { folder, files: attachment.files, defaults: { unit, dt } }).then(
    (set) => (reading.value = { set }),
    (error: NearfaultError) => (reading.value = { error }),
  );
  const entry = { defaults: `${unit} ${dt}`, done, reading };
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
