import type { ComponentChildren, VNode } from 'preact';
import { prepared, work } from '../state/work.js';
import { MissingFiles } from './files.js';
import { Alert } from './results.js';

/** Fields have nothing to edit while the study's text cannot be parsed. */
export function Editable({ children }: { children: ComponentChildren }): VNode {
  return <fieldset disabled={work.value.check.content === undefined}>{children}</fieldset>;
}

/** Inputs at the side, and what follows from them. */
export function Panes({
  inputs,
  children,
}: {
  inputs: ComponentChildren;
  children: ComponentChildren;
}): VNode {
  return (
    <>
      <aside aria-label="Inputs">{inputs}</aside>
      <div class="results">
        <MissingFiles />
        {/* A file that cannot be read has no field to show its error. */}
        {prepared.value.error && !work.value.check.error && <Alert>{prepared.value.error}</Alert>}
        {children}
      </div>
    </>
  );
}
