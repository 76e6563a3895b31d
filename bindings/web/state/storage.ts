// Keeps the work in this browser. The text is written at once, so a reload cannot outrun it; files and results follow.
import { computed, effect, signal } from '@preact/signals';
import { createStore, delMany, get, getMany, keys, set, type UseStore } from 'idb-keyval';
import * as z from 'zod';
import { lastOutcome, type Outcome } from './analysis.js';
import { choices, choicesSchema } from './choices.js';
import { commit, exampleWork, work, type Attachment } from './work.js';

/** Copies of the workbench on one host each keep their own work. */
const PLACE = `nearfault ${new URL('.', location.href).pathname}`;
const [WORK, CHOICES, OUTCOME] = [`${PLACE} work`, `${PLACE} choices`, 'outcome'];
const VERSION = 1;

const storedSchema = z.object({
  version: z.literal(VERSION),
  id: z.string(),
  name: z.string(),
  text: z.string(),
  /** Each path of the study, and the key of its files in the database. */
  attachments: z.array(z.tuple([z.string(), z.string()])),
});

const pending = signal(0);
/** What could not be written. */
const failed = signal<readonly string[]>([]);

export const storageState = computed(() =>
  failed.value.length > 0 ? 'failed' : pending.value > 0 ? 'writing' : 'kept',
);

let opened: UseStore | undefined;
const database = (): UseStore => (opened ??= createStore(PLACE, 'files'));

/** Storage may be full, or forbidden. The page then works on, and says that nothing is kept. */
async function keep(what: string, write: () => unknown): Promise<void> {
  const others = (): string[] => failed.peek().filter((other) => other !== what);
  pending.value = pending.peek() + 1;
  try {
    await write();
    failed.value = others();
  } catch {
    failed.value = [...others(), what];
  } finally {
    pending.value = pending.peek() - 1;
  }
}

function recalled(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(key) ?? '{}');
  } catch {
    return {};
  }
}

/** Files that are lost are then simply missing, and the page asks for them. */
async function recallFiles(stored: readonly [string, string][]): Promise<Map<string, Attachment>> {
  try {
    const found = await getMany<Attachment | undefined>(
      stored.map(([, id]) => id),
      database(),
    );
    lastOutcome.value = await get<Outcome>(OUTCOME, database()).then((outcome) =>
      outcome?.basis.includes(SOURCE_DIGEST) ? outcome : undefined,
    );
    return new Map(stored.flatMap(([name], i) => (found[i] ? [[name, found[i]]] : [])));
  } catch {
    return new Map();
  }
}

function keepFiles(): void {
  const attachments = computed(() => work.value.attachments);
  let known = new Set([...attachments.peek().values()].map(({ id }) => id));
  effect(() => {
    const all = [...attachments.value.values()];
    const added = all.filter(({ id }) => !known.has(id));
    known = new Set(all.map(({ id }) => id));
    void keep('files', async () => {
      await Promise.all(added.map((attachment) => set(attachment.id, attachment, database()))).catch(
        (error: unknown) => {
          for (const { id } of added) known.delete(id);
          throw error;
        },
      );
      const unused = (await keys<string>(database())).filter((key) => key !== OUTCOME && !known.has(key));
      await delMany(unused, database());
    });
  });
}

/** Opens the work that was kept, or else the example, and keeps it from then on. */
export async function resumeWork(): Promise<void> {
  const stored = storedSchema.safeParse(recalled(WORK)).data;
  commit(
    stored
      ? {
          id: stored.id,
          name: stored.name,
          text: stored.text,
          attachments: await recallFiles(stored.attachments),
        }
      : exampleWork(),
  );
  choices.value = choicesSchema.safeParse(recalled(CHOICES)).data ?? choices.peek();

  effect(() => {
    const { id, name, text, attachments } = work.value;
    const ids = [...attachments].map(([path, attachment]) => [path, attachment.id]);
    void keep(WORK, () =>
      localStorage.setItem(WORK, JSON.stringify({ version: VERSION, id, name, text, attachments: ids })),
    );
  });
  choices.subscribe(
    (value) => void keep(CHOICES, () => localStorage.setItem(CHOICES, JSON.stringify(value))),
  );
  keepFiles();
  const first = lastOutcome.peek();
  lastOutcome.subscribe(
    (outcome) => outcome !== first && void keep(OUTCOME, () => set(OUTCOME, outcome, database())),
  );
}
