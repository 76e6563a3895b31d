// Running the analysis, and knowing whether its results still belong to the study.
import { batch, computed, signal } from '@preact/signals';
import type { Progress } from '../../batch/progress.js';
import type { Analysis } from '../engine/analysis.js';
import { createLane, isCancellation, errorMessage } from './lane.js';
import { library, sources } from './library.js';
import { missing, prepared, work } from './work.js';

export interface Outcome {
  /** The `id` of the work that it came from. */
  work: string;
  /** All that it depended on. */
  basis: string;
  analysis: Analysis;
}

export const STARTING: Progress = { stage: 'Starting', done: 0, total: 0, secondsLeft: null };

const lane = createLane();

export const lastOutcome = signal<Outcome | undefined>(undefined);
/** Set while an analysis runs. */
export const progress = signal<Progress | undefined>(undefined);
const ending = signal<{ basis: string; cancelled: boolean; message: string } | undefined>(undefined);

export const basis = computed(() =>
  JSON.stringify([
    SOURCE_DIGEST,
    prepared.value.study,
    sources.value.map(({ attachment }) => attachment?.id),
  ]),
);

export const analysis = computed(() =>
  lastOutcome.value?.work === work.value.id ? lastOutcome.value.analysis : undefined,
);
export const isCurrent = computed(
  () => analysis.value !== undefined && lastOutcome.value?.basis === basis.value,
);
/** Why the last run of this very study gave nothing. */
export const failure = computed(() => (ending.value?.basis === basis.value ? ending.value : undefined));

/** Why nothing can be run. Nothing ever runs on a part of what the study names. */
export const inputObstacle = computed((): string | undefined => {
  if (prepared.value.error) return 'Correct the error in the study first.';
  if (missing.value.length > 0) return 'Drop the files that the study names first.';
  const unread = sources.value.find(({ set }) => !set);
  return unread && (unread.error ? `${unread.name} cannot be read. See Records.` : 'Reading the records…');
});

/** Why the analysis cannot run. */
export const obstacle = computed(
  () =>
    inputObstacle.value ??
    (prepared.value.study?.structures.length === 0 ? 'Add a structure first.' : undefined),
);

export async function runAnalysis(): Promise<void> {
  const { study } = prepared.peek();
  if (!study || obstacle.peek() || progress.peek()) return;
  const origin = { work: work.peek().id, basis: basis.peek() };
  batch(() => {
    ending.value = undefined;
    progress.value = STARTING;
  });
  try {
    const result = await lane.ask('analyse', { study, ...library.peek() }, (now) => (progress.value = now));
    lastOutcome.value = { ...origin, analysis: result };
  } catch (error) {
    ending.value = { basis: origin.basis, cancelled: isCancellation(error), message: errorMessage(error) };
  } finally {
    progress.value = undefined;
  }
}

export const cancelAnalysis = (): void => lane.cancel();
