import type { VNode } from 'preact';
import type { JobAnswer } from './job.js';

/** One button both starts and cancels, so that the keyboard's focus stays on it. */
export function RunButton({
  job,
  label,
  hint,
}: {
  job: JobAnswer<unknown>;
  label: string;
  hint: string;
}): VNode {
  const { busy, progress, start, cancel } = job;
  return (
    <div class="buttons run">
      <button
        type="button"
        class={busy ? undefined : 'primary'}
        disabled={!start}
        onClick={busy ? cancel : start}
      >
        {busy ? 'Cancel' : label}
      </button>
      {busy ? (
        <progress
          aria-label="Progress"
          {...(progress?.done && { max: progress.total, value: progress.done })}
        />
      ) : (
        <p class="hint">{hint}</p>
      )}
    </div>
  );
}
