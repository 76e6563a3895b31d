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
  if (failure.value?.cancelled) return 'The analysis was cancelled.';
  if (isCurrent.value) return 'The results are up to date.';
  if (analysis.value) return 'The study has changed. The results are out of date until it is run again.';
  const { length } = library.value.records;
  const motions = length > 0 ? counted(length, 'record') : 'synthetic motions, as the study has no records';
  const checks = lastValid.value?.structures.some((structure) => structure.checks?.length) ? 'Checks, ' : '';
  return `${checks}IDA, fragility ${lastValid.value?.site ? 'and risk ' : ''}of every structure, with ${motions}.`;
}

interface WorkBarProps {
  label: string;
  /** The words of the button that starts the work. */
  action: string;
  /** Set while it runs. */
  now?: Progress;
  obstacle?: string;
  idle: string;
  onRun: () => void;
  onCancel: () => void;
}

export function WorkBar({
  label,
  action,
  now,
  obstacle: reason,
  idle,
  onRun,
  onCancel,
}: WorkBarProps): VNode {
  // One button for both, so that the keyboard's focus stays on it.
  return (
    <section class="run-bar" aria-label={label}>
      <button
        type="button"
        class={now ? undefined : 'primary'}
        disabled={!now && reason !== undefined}
        onClick={now ? onCancel : onRun}
      >
        {now ? 'Cancel' : action}
      </button>
      {now && <progress aria-label="Progress" max={Math.max(1, now.total)} value={now.done} />}
      <p aria-live={now ? 'off' : 'polite'}>{now ? progressWords(now) : (reason ?? idle)}</p>
    </section>
  );
}

export function RunBar(): VNode {
  return (
    <>
      <WorkBar
        label="Analysis"
        action="Run analysis"
        now={progress.value}
        obstacle={obstacle.value}
        idle={idleWords()}
        onRun={runAnalysis}
        onCancel={cancelAnalysis}
      />
      {failure.value?.cancelled === false && <Alert>{failure.value.message}</Alert>}
    </>
  );
}
