// The study in hand. Its text is the one source of truth: fields edit it, and saving writes it as it is.
import { computed, effect, signal } from '@preact/signals';
import EXAMPLE_STUDY from '../../../examples/study.yaml';
import { NearfaultError } from '../../common/errors.js';
import type { Path } from '../../common/validate.js';
import { inputNames, treeInputNames, withInputs, type InputSource } from '../../study/schema/named-files.js';
import type { ResolvedStudy } from '../../study/schema/study.js';
import { checkStudy, type Check } from '../document/check.js';
import { valueAt } from '../document/content.js';
import { edited, type Change } from '../document/edit.js';
import { changesToSet, heldValue, ownValue, removal, resolvedPath } from '../form/values.js';
import { errorMessage, units } from './lane.js';

/** The dropped files that stand for one path of the study. */
export interface Attachment {
  id: string;
  isFolder: boolean;
  files: { name: string; data: Uint8Array }[];
}

export type Attachments = ReadonlyMap<string, Attachment>;

export interface Work {
  /** Differs for each study that is opened. */
  id: string;
  name: string;
  text: string;
  attachments: Attachments;
}

type CheckedWork = Work & { check: Check };

const MOST_UNDONE = 100;

/** `randomUUID` is missing on a host without HTTPS. */
export const newId = (): string => crypto.getRandomValues(new Uint32Array(3)).join('-');

export const newWork = (text: string): Work => ({
  id: newId(),
  name: 'study.yaml',
  text,
  attachments: new Map(),
});

export const exampleWork = (): Work => newWork(EXAMPLE_STUDY);

const history = signal<{ past: CheckedWork[]; now?: CheckedWork; future: CheckedWork[] }>({
  past: [],
  future: [],
});

/** The page calls `commit` before anything reads this. */
export const work = computed(() => history.value.now as CheckedWork);
export const canUndo = computed(() => history.value.past.length > 0);
export const canRedo = computed(() => history.value.future.length > 0);

/** Makes one step that can be undone. */
export function commit(changed: Partial<Work>): void {
  const { past, now } = history.peek();
  const next = { ...now, ...changed } as Work;
  const isSameStudy = next.id === now?.id;
  const isSameText = isSameStudy && next.text === now.text;
  if (isSameText && next.attachments === now.attachments) return;
  const check = isSameText
    ? now.check
    : checkStudy(next.name, next.text, isSameStudy ? now.check.lastValid : undefined);
  history.value = {
    past: now ? [...past, now].slice(-MOST_UNDONE) : [],
    now: { ...next, check },
    future: [],
  };
}

export function undo(): void {
  const { past, future } = history.peek();
  if (past.length > 0)
    history.value = { past: past.slice(0, -1), now: past.at(-1), future: [work.peek(), ...future] };
}

export function redo(): void {
  const { past, future } = history.peek();
  if (future.length > 0)
    history.value = { past: [...past, work.peek()], now: future[0], future: future.slice(1) };
}

/** While the study's text cannot be parsed, as it last was. */
const content = computed(() => work.value.check.content ?? work.value.check.lastValid?.content);

/** A value as the study writes it, with short forms spelled out. */
export const written = (path: Path): unknown => ownValue(content.value, path);
/** The same, or in a storey what it takes from the typical one. */
export const held = (path: Path): unknown => heldValue(content.value, path);

/** A study with no site yet will have one in degrees, unless it has sources in km. */
export const isInDegrees = (): boolean =>
  written(['site'])
    ? (written(['site', 'x']) ?? written(['site', 'y'])) === undefined
    : writtenList(['faults']).length + writtenList(['background']).length === 0;

export function writtenList(path: Path): readonly unknown[] {
  const value = written(path);
  return Array.isArray(value) ? value : [];
}

export function change(...changes: readonly Change[]): void {
  commit({ text: edited(work.peek().text, changes) });
}

export const setValue = (path: Path, value: unknown): void =>
  change(...changesToSet(content.peek(), path, value));
/** Unlike setting it to nothing, this also takes away what the typical storey gives. */
export const removeValue = (path: Path): void => change(removal(content.peek(), path));

/** The study with its defaults: this one, or the last that had no error. */
export const lastValid = computed(() => work.value.check.lastValid?.study);

/** The default that applied at a place when the study last had no error, if it gave no value there. */
export function usualValue(path: Path): unknown {
  const given = work.value.check.lastValid?.content;
  return heldValue(given, path) === undefined
    ? valueAt(lastValid.value, resolvedPath(given, path))
    : undefined;
}

// Before the first commit there is no work.
effect(() => void (units.value = (history.value.now && lastValid.value?.units) ?? 'si'));

const attachments = computed(() => work.value.attachments);

export const attachedInputs = (attached: Attachments): InputSource => ({
  read(file) {
    const attachment = attached.get(file);
    if (!attachment || attachment.isFolder)
      throw new NearfaultError('cannot-read', `${file}: drop this file on the page`);
    return attachment.files[0].data;
  },
});

/** The source models, curves and other files, but for records, that the study or its logic trees name. */
export const inputs = computed(() => {
  const study = lastValid.value;
  return study
    ? [...new Set([...inputNames(study), ...treeInputNames(study, attachedInputs(attachments.value))])]
    : [];
});

/** What the study names and has not been given. */
export const missing = computed(() =>
  [...new Set([...inputs.value, ...(lastValid.value?.records.files ?? [])])].filter(
    (name) => !attachments.value.has(name),
  ),
);

/** The study with the content of its files in place; or why nothing can be worked out. */
export const prepared = computed((): { study?: ResolvedStudy; error?: string } => {
  const { name, check } = work.value;
  const study = lastValid.value;
  if (check.error || !study) return { error: check.error };
  if (inputs.value.some((input) => missing.value.includes(input))) return {};
  try {
    return { study: withInputs(study, name, attachedInputs(attachments.value)) };
  } catch (error) {
    return { error: errorMessage(error) };
  }
});
