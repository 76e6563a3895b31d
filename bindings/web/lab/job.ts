// Asking the workers, so that no answer outlives its question.
import { signal } from '@preact/signals';
import { useEffect, useMemo } from 'preact/hooks';
import type { Progress } from '../../batch/progress.js';
import {
  errorMessage,
  isCancellation,
  createLane,
  units,
  type Lane,
  type OptionsOf,
  type QueryName,
  type ResultOf,
} from '../state/lane.js';
import { useQuery, type Answer } from '../state/query.js';

const sampleIds = new WeakMap<object, number>();
let sampleCount = 0;

/** The same for the same question. Samples are known by their identity, as they are never changed. */
export function questionKey(options: object): string {
  return JSON.stringify([units.value, options], (_, value: unknown) => {
    if (!(value instanceof Float64Array)) return value;
    if (!sampleIds.has(value)) sampleIds.set(value, ++sampleCount);
    return sampleIds.get(value);
  });
}

/** For quick work, which follows its settings. While they have an error there are no `options`, and no answer. */
export function useLiveAnswer<Name extends QueryName>(
  name: Name,
  options: (OptionsOf<Name> & object) | undefined,
): Answer<ResultOf<Name>> {
  const answer = useQuery(
    name,
    useMemo(() => options, [options && questionKey(options)]),
  );
  return options ? answer : { busy: false, stale: false };
}

export interface JobAnswer<Value> extends Answer<Value> {
  progress?: Progress;
  /** Undefined while there is no question. */
  start?: () => void;
  cancel(): void;
}

/** Shared by the jobs that take seconds. One that starts ends the one before. */
const briefLane = createLane();

/**
 * A hook for slow work. Its answer is kept while other tools are in view, and goes, with any work under way, the moment
 * that the question changes. With `startsItself` it needs no button.
 */
export function createJob<Name extends QueryName>(
  name: Name,
  { startsItself = false, lane = briefLane }: { startsItself?: boolean; lane?: Lane } = {},
): (options: (OptionsOf<Name> & object) | undefined) => JobAnswer<ResultOf<Name>> {
  type Run = { key: string; busy: boolean; value?: ResultOf<Name>; error?: string; progress?: Progress };
  const last = signal<Run | undefined>(undefined);

  const cancel = (): void => {
    if (last.peek()?.busy) lane.cancel();
    last.value = undefined;
  };
  async function run(options: OptionsOf<Name>, key: string): Promise<void> {
    lane.cancel();
    let own: Run = (last.value = { key, busy: true });
    const update = (next: Run | undefined): void => {
      if (last.peek() !== own) return;
      last.value = next;
      own = next ?? own;
    };
    try {
      const onProgress = (progress: Progress): void => update({ ...own, progress });
      update({ key, busy: false, value: await lane.ask(name, options, onProgress as never) });
    } catch (error) {
      update(isCancellation(error) ? undefined : { key, busy: false, error: errorMessage(error) });
    }
  }

  return (options) => {
    const key = options && questionKey(options);
    const start = options && key ? () => void run(options, key) : undefined;
    useEffect(() => {
      if (last.peek()?.key === key) return;
      cancel();
      if (startsItself) start?.();
    }, [key]);
    const current = last.value?.key === key ? last.value : undefined;
    return { busy: startsItself && key !== undefined, ...current, stale: false, start, cancel };
  };
}
