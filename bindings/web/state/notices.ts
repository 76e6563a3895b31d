import { signal } from '@preact/signals';

export interface Notice {
  kind: 'done' | 'problem';
  text: string;
}

/** How long good news stays, in ms. Problems stay until they are dismissed. */
const SHOWN = 5000;
const MOST = 4;

export const notices = signal<readonly Notice[]>([]);

export function dismiss(notice: Notice): void {
  notices.value = notices.peek().filter((other) => other !== notice);
}

export function notify(kind: Notice['kind'], text: string): void {
  const notice = { kind, text };
  notices.value = [
    ...notices.peek().filter((other) => other.text !== text && other.kind !== 'done'),
    notice,
  ].slice(-MOST);
  if (kind === 'done') setTimeout(() => dismiss(notice), SHOWN);
}
