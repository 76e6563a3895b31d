import { useEffect, useRef, useState } from 'preact/hooks';

type Control = HTMLInputElement | HTMLTextAreaElement;

interface DraftProps {
  value: string;
  onInput(event: { currentTarget: Control }): void;
  onBlur(): void;
  onKeyDown(event: KeyboardEvent): void;
}

/** How long typing must pause before it counts, in ms. */
const PAUSE = 450;

/** Lets a field keep what is being typed, and commits it on a pause, on Enter or on leaving. Escape drops it. */
export function useDraft(shown: string, commit: (text: string) => void): DraftProps {
  const [draft, setDraft] = useState<string>();
  const pending = useRef<{ timer?: ReturnType<typeof setTimeout>; text?: string; commit: typeof commit }>({
    commit,
  }).current;
  pending.commit = commit;
  const forget = (): void => {
    clearTimeout(pending.timer);
    pending.text = undefined;
  };
  const flush = (): void => {
    const { text } = pending;
    forget();
    if (text !== undefined) pending.commit(text);
  };
  const finish = (): void => {
    flush();
    setDraft(undefined);
  };
  useEffect(() => {
    // A reload blurs nothing.
    addEventListener('pagehide', flush);
    return () => {
      removeEventListener('pagehide', flush);
      forget();
    };
  }, []);
  return {
    value: draft ?? shown,
    onInput({ currentTarget: { value } }) {
      forget();
      setDraft((pending.text = value));
      pending.timer = setTimeout(flush, PAUSE);
    },
    onBlur: finish,
    onKeyDown({ key, currentTarget }) {
      if (key === 'Escape') forget();
      if (key === 'Escape' || (key === 'Enter' && currentTarget instanceof HTMLInputElement)) finish();
    },
  };
}
