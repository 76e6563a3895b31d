// The page's side of a worker. Slow work has a lane of its own, so that it never holds up what follows the pointer.
import { signal } from '@preact/signals';
import { NearfaultError } from '../../common/errors.js';
import type { UnitSystem } from '../../common/shown-units.js';
import type { Reply, Request } from '../engine/protocol.js';
import type { Queries } from '../engine/worker.js';

/** Those in which figures and tables are asked for. They follow the study in hand. */
export const units = signal<UnitSystem>('si');

export type QueryName = keyof Queries;
export type OptionsOf<Name extends QueryName> =
  Parameters<Queries[Name]> extends [infer Options, ...unknown[]] ? Options : object;
export type ResultOf<Name extends QueryName> = Awaited<ReturnType<Queries[Name]>>;
type ReporterOf<Name extends QueryName> = Queries[Name] extends (
  options: never,
  report: infer Report,
) => unknown
  ? Report
  : never;

export interface Lane {
  ask<Name extends QueryName>(
    name: Name,
    options: OptionsOf<Name>,
    onInterim?: ReporterOf<Name>,
  ): Promise<ResultOf<Name>>;
  /** Stops whatever it is doing, at once. Those who wait are rejected with the code `aborted`. */
  cancel(): void;
}

export function createLane(): Lane {
  const waiting = new Map<number, (reply: Reply) => void>();
  let worker: Worker | undefined;
  let count = 0;

  const stop = (code: NearfaultError['code'], message: string): void => {
    worker?.terminate();
    worker = undefined;
    for (const [id, settle] of waiting) settle({ id, failure: { code, message } });
  };
  const start = (): Worker => {
    const started = new Worker(new URL('engine.js', import.meta.url), { type: 'module' });
    started.onmessage = ({ data }: MessageEvent<Reply>) => waiting.get(data.id)?.(data);
    started.onerror = ({ message }) =>
      stop('executor-failed', `A worker failed: ${message || 'its script could not be loaded'}`);
    return started;
  };
  return {
    ask: (name, options, onInterim) =>
      new Promise((resolve, reject) => {
        const request: Request = { id: ++count, name, options, units: units.peek() };
        (worker ??= start()).postMessage(request);
        waiting.set(request.id, (reply) => {
          if ('interim' in reply)
            return (onInterim as ((interim: unknown) => void) | undefined)?.(reply.interim);
          waiting.delete(reply.id);
          if ('value' in reply) resolve(reply.value as never);
          else reject(new NearfaultError(reply.failure.code, reply.failure.message));
        });
      }),
    cancel() {
      if (waiting.size > 0) stop('aborted', 'The calculation was cancelled.');
    },
  };
}

/** For figures that follow an input. It is never cancelled. */
export const liveLane = createLane();
/** For slow work of the tab in view, which is dropped when its inputs change. */
export const backgroundLane = createLane();

export const isCancellation = (error: unknown): boolean =>
  error instanceof NearfaultError && error.code === 'aborted';
export const errorMessage = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);
