// Keeps what does not fit in memory in a temporary file, so that memory does not grow with the number of records.
import { mkdtempSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Accelerogram } from '../../record/record.js';
import { onFile } from './system-error.js';

const RESULTS_IN_MEMORY = 500;
const SAMPLES_IN_MEMORY = 4_000_000;

let descriptor: number | undefined;
let size = 0;

/** The file has no name once it is open, so not even a kill leaves it behind. */
function openSpool(): number {
  const folder = mkdtempSync(join(tmpdir(), 'nearfault-'));
  try {
    return openSync(join(folder, 'spool'), 'a+');
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Where some bytes lie in the file. */
type Place = readonly [start: number, length: number];

function putAway(bytes: Uint8Array): Place {
  onFile('write', tmpdir(), () => writeFileSync((descriptor ??= openSpool()), bytes));
  size += bytes.length;
  return [size - bytes.length, bytes.length];
}

function fetchBack([start, length]: Place): Uint8Array {
  const bytes = new Uint8Array(length);
  onFile('read', tmpdir(), () => readSync(descriptor as number, bytes, 0, length, start));
  return bytes;
}

// Loaded on demand, to keep start-up short.
let loaded: typeof import('node:v8') | undefined;
const v8 = (): typeof import('node:v8') => (loaded ??= createRequire(import.meta.url)('node:v8'));

/** A list of results that can be read many times. */
export class Spool<Item> implements Iterable<Item> {
  readonly #first: Item[] = [];
  readonly #rest: Place[] = [];

  get length(): number {
    return this.#first.length + this.#rest.length;
  }

  push(item: Item): void {
    if (this.#first.length < RESULTS_IN_MEMORY) this.#first.push(item);
    else this.#rest.push(putAway(v8().serialize(item)));
  }

  *[Symbol.iterator](): Iterator<Item> {
    yield* this.#first;
    for (const place of this.#rest) yield v8().deserialize(fetchBack(place)) as Item;
  }

  /** What `make` gives for each page of items. */
  *pages<Made>(make: (items: Item[]) => Made): Generator<Made> {
    let page: Item[] = [];
    for (const item of this) {
      if (page.push(item) < RESULTS_IN_MEMORY) continue;
      yield make(page);
      page = [];
    }
    if (page.length > 0) yield make(page);
  }
}

/** The samples fetched last, since a calculation asks for one pair's many times over. */
const recent = new Map<Place, Float64Array>();

function lazyRecord(rest: Omit<Accelerogram, 'acceleration'>, place: Place): Accelerogram {
  return {
    ...rest,
    get acceleration() {
      const samples = recent.get(place) ?? new Float64Array(fetchBack(place).buffer);
      recent.delete(place);
      for (const oldest of recent.keys()) if (recent.size > 2) recent.delete(oldest);
      recent.set(place, samples);
      return samples;
    },
  };
}

/** Lists records for work that must see them all. Beyond the first few hundred, their samples are read back when asked for. */
export function spoolRecords(records: Iterable<Accelerogram>): Accelerogram[] {
  let samples = 0;
  return Array.from(records, (record) => {
    const { acceleration, ...rest } = record;
    if ((samples += acceleration.length) <= SAMPLES_IN_MEMORY) return record;
    const bytes = new Uint8Array(acceleration.buffer, acceleration.byteOffset, acceleration.byteLength);
    // The copy lets go of the file's text, of which the labels are slices.
    return lazyRecord(structuredClone(rest), putAway(bytes));
  });
}
