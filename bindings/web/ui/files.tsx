import type { ComponentChildren, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { isPattern } from '../document/attachments.js';
import { receiveFor } from '../state/receive.js';
import { chosenFiles, type Dropped } from '../state/transfer.js';
import { inputs, missing } from '../state/work.js';
import { Alert } from './results.js';

interface FileButtonProps {
  takes: 'file' | 'files' | 'folder';
  /** For assistive technology, where the text alone would not say which. */
  label?: string;
  onFiles: (files: Dropped[]) => void;
  children: ComponentChildren;
}

export function FileButton({ takes, label, onFiles, children }: FileButtonProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" aria-label={label} onClick={() => input.current?.click()}>
        {children}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        multiple={takes === 'files'}
        {...{ webkitdirectory: takes === 'folder' }}
        onChange={({ currentTarget }) => {
          const files = chosenFiles(currentTarget.files ?? []);
          // So that the same file can be chosen again.
          currentTarget.value = '';
          if (files.length > 0) onFiles(files);
        }}
      />
    </>
  );
}

const MOST_LISTED = 8;

/** Says what to drop in. A name does not tell a folder of records from a file, so both are offered. */
export function MissingFiles(): VNode | null {
  const names = missing.value;
  if (names.length === 0) return null;
  return (
    <Alert kind="caution">
      <p>
        <strong>The study names files that a page cannot open by itself.</strong> Drop them here, or the
        folder that holds them. Nothing that depends on them is worked out until then.
      </p>
      <ul class="missing" aria-label="Missing files">
        {names.slice(0, MOST_LISTED).map((name) => (
          <li key={name}>
            <code>{name}</code>
            {!isPattern(name) && (
              <FileButton
                takes="file"
                label={`Choose the file ${name}`}
                onFiles={(files) => receiveFor(name, files)}
              >
                Choose file…
              </FileButton>
            )}
            {!inputs.value.includes(name) && (
              <FileButton
                takes="folder"
                label={`Choose the folder for ${name}`}
                onFiles={(files) => receiveFor(name, files)}
              >
                Choose folder…
              </FileButton>
            )}
          </li>
        ))}
        {names.length > MOST_LISTED && <li>And {names.length - MOST_LISTED} more.</li>}
      </ul>
    </Alert>
  );
}

/** A long name loses its start, since it is the end that tells components apart. */
export function FileName({ name, struck }: { name: string; struck?: boolean }): VNode {
  return (
    <span class={struck ? 'name file struck' : 'name file'} title={name}>
      <bdi>{name}</bdi>
    </span>
  );
}
