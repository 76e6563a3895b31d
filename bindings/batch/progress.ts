import { NearfaultError } from '../common/errors.js';

/** How far a long calculation has come. */
export interface Progress {
  /** What is being done, in words. */
  stage: string;
  done: number;
  total: number;
}

export interface RunControl {
  /** Aborting rejects the call with the code `aborted`. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** Often enough for a page to stay responsive and for an abort to be heard, in ms. */
const YIELD_EVERY = 30;

/** Maps items in order, reporting progress and giving the event loop a turn now and then. */
export async function mapWithProgress<Item, Result>(
  stage: string,
  items: readonly Item[],
  work: (item: Item, index: number) => Result,
  { signal, onProgress }: RunControl,
): Promise<Result[]> {
  const results: Result[] = [];
  let lastYield = Date.now();
  for (const [index, item] of items.entries()) {
    onProgress?.({ stage, done: index, total: items.length });
    if (index === 0 || Date.now() - lastYield > YIELD_EVERY) {
      await new Promise((resolve) => setTimeout(resolve));
      lastYield = Date.now();
    }
    if (signal?.aborted)
      throw new NearfaultError('aborted', 'The calculation was cancelled.', { cause: signal.reason });
    results.push(work(item, index));
  }
  if (items.length > 0) onProgress?.({ stage, done: items.length, total: items.length });
  return results;
}
