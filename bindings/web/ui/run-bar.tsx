import type { VNode } from 'preact';
import type { Progress } from '../../batch/progress.js';
import {
  analysis,
  cancelAnalysis,
  failure,
  isCurrent,
  obstacle,
  progress,
  runAnalysis,
} from '../state/analysis.js';
import { library } from '../state/library.js';
import { lastValid } from '../state/work.js';
import { counted } from '../../common/format.js';
import { Alert } from './results.js';

function progressWords({ stage, done, total, secondsLeft }: Progress): string {
  const left = secondsLeft !== null && secondsLeft > 3 ? `, about ${Math.round(secondsLeft)} s left` : '';
  return total > 0 ? `${stage}: ${done} of ${total}${left}` : `${stage}…`;
}

function idleWords(): string {
  if (obstacle.value) return obstacle.value;
  if (failure.value?.cancelled) return 'The analysis was cancelled.';
  if (isCurrent.value) return 'The results are up to date.';
  if (analysis.value) return 'The study has changed. The results are out of date until it is run again.';
  const { length } = library.value.records;
  const motions = length > 0 ? counted(length, 'record') : 'synthetic motions, as the study has no records';
  return `IDA, fragility ${lastValid.value?.site ? 'and risk ' : ''}of every structure, with ${motions}.`;
}

export function RunBar(): VNode {
  const now = progress.value;
  // One button for both, so that the keyboard's focus stays on it.
  return (
    <>
      <section class="run-bar" aria-label="Analysis">
        <button
          type="button"
          class={now ? undefined : 'primary'}
          disabled={!now && obstacle.value !== undefined}
          onClick={now ? cancelAnalysis : runAnalysis}
        >
          {now ? 'Cancel' : 'Run analysis'}
        </button>
        {now && <progress aria-label="Progress" max={Math.max(1, now.total)} value={now.done} />}
        <p aria-live={now ? 'off' : 'polite'}>{now ? progressWords(now) : idleWords()}</p>
      </section>
      {failure.value?.cancelled === false && <Alert>{failure.value.message}</Alert>}
    </>
  );
}
