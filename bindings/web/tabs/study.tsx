import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { counted } from '../../common/format.js';
import { Keys } from '../form/controls.js';
import { SECTION_TABS } from '../form/places.js';
import { replaceWork } from '../state/receive.js';
import { commit, exampleWork, inputs, lastValid, prepared, work } from '../state/work.js';
import { useDraft } from '../ui/draft.js';
import { Group } from '../ui/fields.js';
import { FileName } from '../ui/files.js';
import { Editable, Panes } from '../ui/layout.js';
import { ErrorText } from '../ui/problems.js';
import { Card } from '../ui/results.js';

/** A longer text is shown without its line numbers. */
const MOST_NUMBERED = 5000;

function NamedFiles(): VNode | null {
  const names = [...new Set([...inputs.value, ...(lastValid.value?.records.files ?? [])])];
  if (names.length === 0) return null;
  return (
    <Group title="Files that it names">
      <ul class="sources wide">
        {names.map((name) => {
          const count = work.value.attachments.get(name)?.files.length;
          return (
            <li key={name}>
              <FileName name={name} />
              <span class={count ? 'badge' : 'badge bad'}>{count ? counted(count, 'file') : 'missing'}</span>
            </li>
          );
        })}
      </ul>
      <p class="hint wide">For the command line, keep them at these paths from the saved study.</p>
    </Group>
  );
}

function Editor(): VNode {
  const numbers = useRef<HTMLDivElement>(null);
  const draft = useDraft(work.value.text, (text) => commit({ text }));
  const { error } = prepared.value;
  const failing = Number(/: line (\d+): /.exec(work.value.check.error ?? '')?.[1]);
  // The tab opens on the line of the error.
  useEffect(() => {
    const [line, box] = [
      numbers.current?.querySelector<HTMLElement>('.failing'),
      numbers.current?.nextElementSibling,
    ];
    if (line && box) box.scrollTo(0, line.offsetTop - box.clientHeight / 2);
  }, []);
  const count = draft.value.split('\n').length;
  return (
    <>
      <div class="editor">
        <div class="line-numbers code" ref={numbers} aria-hidden="true">
          {Array.from({ length: count > MOST_NUMBERED ? 0 : count }, (_, i) => (
            <div key={i} class={i + 1 === failing ? 'failing' : undefined}>
              {i + 1}
            </div>
          ))}
        </div>
        <textarea
          class="code"
          wrap="off"
          spellcheck={false}
          autocapitalize="off"
          aria-label="Text of the study"
          aria-invalid={Boolean(error)}
          aria-describedby={error && 'study-error'}
          onScroll={({ currentTarget }) => numbers.current?.scrollTo(0, currentTarget.scrollTop)}
          {...draft}
        />
      </div>
      <ErrorText id="study-error" text={error} />
    </>
  );
}

export function StudyTab(): VNode {
  const side = (
    <>
      <Editable>
        <Group title="Study">
          <Keys path={[]} except={Object.keys(SECTION_TABS)} />
        </Group>
      </Editable>
      <NamedFiles />
      <Group title="Start again">
        <button type="button" class="wide" onClick={() => replaceWork(exampleWork())}>
          Open the example
        </button>
      </Group>
    </>
  );
  return (
    <Panes inputs={side}>
      <Card
        title={work.value.name}
        aside={
          <p class="hint">
            The forms write this file, which the command line also reads. You need not edit it.
          </p>
        }
      >
        <Editor />
      </Card>
    </Panes>
  );
}
