// Building the suite, and knowing whether it still belongs to the study.
import { computed, signal } from '@preact/signals';
import type { Progress } from '../../batch/progress.js';
import type { DesignedSuite } from '../../study/suite/design-suite.js';
import { basis, inputObstacle, STARTING } from './analysis.js';
import { createLane, errorMessage, isCancellation } from './lane.js';
import { library } from './library.js';
import { prepared, work } from './work.js';

const lane = createLane();
const last = signal<{ work: string; basis: string; designed?: DesignedSuite; error?: string } | undefined>(
  undefined,
);

/** Set while a suite is being built. */
export const suiteProgress = signal<Progress | undefined>(undefined);
export const isSuiteCurrent = computed(
  () => last.value?.work === work.value.id && last.value.basis === basis.value,
);
export const designedSuite = computed(() =>
  last.value?.work === work.value.id ? last.value.designed : undefined,
);
export const suiteError = computed(() => (isSuiteCurrent.value ? last.value?.error : undefined));

export const suiteObstacle = computed((): string | undefined => {
  if (inputObstacle.value) return inputObstacle.value;
  if (!prepared.value.study?.suite) return 'Add a suite first.';
  return library.value.records.length === 0
    ? 'Add a library of records on the Records tab first.'
    : undefined;
});

export async function buildSuite(): Promise<void> {
  const { study } = prepared.peek();
  if (!study || suiteObstacle.peek() || suiteProgress.peek()) return;
  const origin = { work: work.peek().id, basis: basis.peek() };
  suiteProgress.value = STARTING;
  try {
    last.value = {
      ...origin,
      designed: await lane.ask(
        'buildSuite',
        { study, ...library.peek() },
        (now) => (suiteProgress.value = now),
      ),
    };
  } catch (error) {
    if (!isCancellation(error)) last.value = { ...origin, error: errorMessage(error) };
  } finally {
    suiteProgress.value = undefined;
  }
}

export const cancelSuite = (): void => lane.cancel();
