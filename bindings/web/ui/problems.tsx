// Each error is shown once, at the innermost field or group on the page that holds its place.
import { computed, signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Path } from '../../common/validate.js';
import type { Problem } from '../document/check.js';
import { work } from '../state/work.js';

const mounted = new Map<string, number>();
const revision = signal(0);
const NONE: ReadonlyMap<string, Problem[]> = new Map();

const pathKey = (path: Path): string => JSON.stringify(path);

const byOwner = computed(() => {
  const { problems } = work.value.check;
  if (problems.length === 0 || revision.value === 0) return NONE;
  const owners = new Map<string, Problem[]>();
  for (const problem of problems) {
    const owner = problem.path
      .map((_, i) => pathKey(problem.path.slice(0, i + 1)))
      .findLast((key) => mounted.get(key));
    if (owner) owners.set(owner, [...(owners.get(owner) ?? []), problem]);
  }
  return owners;
});

export const sentence = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** The errors at or under `path` that nothing further in shows. Each names the rest of its place. */
export function useProblem(path: Path | undefined): string | undefined {
  const key = path && pathKey(path);
  useLayoutEffect(() => {
    if (!key) return undefined;
    const count = (step: number): void => {
      mounted.set(key, (mounted.get(key) ?? 0) + step);
      revision.value = revision.peek() + 1;
    };
    count(1);
    return () => count(-1);
  }, [key]);
  const texts = byOwner.value.get(key ?? '')?.map((problem) => {
    const rest = problem.path
      .slice(path?.length)
      .map((part) => (typeof part === 'number' ? `item ${part + 1}` : String(part)));
    return rest.length > 0 ? `${rest.join(', ')}: ${problem.message}` : sentence(problem.message);
  });
  return texts?.join('\n');
}

export function ErrorText({ id, text }: { id?: string; text?: string }): VNode | null {
  return text ? (
    <p id={id} class="error" role="alert">
      {text}
    </p>
  ) : null;
}
