import { useEffect, useRef, useState } from 'preact/hooks';
import {
  backgroundLane,
  isCancellation,
  liveLane,
  errorMessage,
  units,
  type OptionsOf,
  type QueryName,
  type ResultOf,
} from './lane.js';

export interface Answer<Value> {
  /** The latest, which stays while the next is worked out. */
  value?: Value;
  error?: string;
  /** Whether a newer answer is on its way. */
  busy: boolean;
  /** Whether `value` answers an earlier question and nothing will replace it, as when the study has an error. */
  stale: boolean;
}

type Settled<Value> = Pick<Answer<Value>, 'value' | 'error'> & { asked?: object };

const currentAnswer = <Value>(
  { value, error, asked }: Settled<Value>,
  options: object | undefined,
): Answer<Value> => ({
  value,
  error: options && error,
  busy: options !== undefined && asked !== options,
  stale: options === undefined,
});

/**
 * Follows `options`, which must keep its identity until it changes. One question is out at a time and only the newest
 * waits, so the answers keep up with a drag however slow they are.
 */
export function useQuery<Name extends QueryName>(
  name: Name,
  options: (OptionsOf<Name> & object) | undefined,
): Answer<ResultOf<Name>> {
  const [settled, settle] = useState<Settled<ResultOf<Name>>>({});
  const queue = useRef<{ next?: typeof options; running?: boolean }>({}).current;
  useEffect(() => {
    const drain = async (): Promise<void> => {
      queue.running = true;
      for (let asked = queue.next; asked; asked = queue.next) {
        queue.next = undefined;
        try {
          settle({ value: await liveLane.ask(name, asked), asked });
        } catch (error) {
          settle({ error: errorMessage(error), asked });
        }
      }
      queue.running = false;
    };
    queue.next = options;
    if (!queue.running) void drain();
    return () => void (queue.next = undefined);
  }, [options, units.value]);
  return currentAnswer(settled, options);
}

/** Changes often come in runs, and each restart costs a worker, in ms. */
const PAUSE = 150;

/** As `useQuery`, for slow work: it is stopped when its options change, and its interim answers are shown. */
export function useSlowQuery<Name extends 'mapShading' | 'mceView' | 'verdicts'>(
  name: Name,
  options: (OptionsOf<Name> & object) | undefined,
): Answer<ResultOf<Name>> {
  const [settled, settle] = useState<Settled<ResultOf<Name>>>({});
  useEffect(() => {
    if (!options) return undefined;
    const onInterim = (value: ResultOf<Name>): void => settle({ value });
    const timer = setTimeout(
      () =>
        backgroundLane.ask(name, options, onInterim as never).then(
          (value) => settle({ value, asked: options }),
          (error: unknown) => isCancellation(error) || settle({ error: errorMessage(error), asked: options }),
        ),
      PAUSE,
    );
    return () => {
      clearTimeout(timer);
      backgroundLane.cancel();
    };
  }, [options]);
  return currentAnswer(settled, options);
}
