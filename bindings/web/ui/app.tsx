import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Path } from '../../common/validate.js';
import { NEW_STUDY } from '../document/templates.js';
import { choicesToShow } from '../form/places.js';
import { progress } from '../state/analysis.js';
import { choose, tab, TAB_NAMES, TABS, type Tab } from '../state/choices.js';
import { dismiss, notices } from '../state/notices.js';
import { receive, replaceWork } from '../state/receive.js';
import { storageState } from '../state/storage.js';
import { download, droppedFiles } from '../state/transfer.js';
import { canRedo, canUndo, lastValid, newWork, prepared, redo, undo, work } from '../state/work.js';
import { ChecksTab } from '../tabs/checks.js';
import { RecordsTab } from '../tabs/records.js';
import { ReportTab } from '../tabs/report.js';
import { SiteTab } from '../tabs/site.js';
import { StructureTab } from '../tabs/structure.js';
import { StudyTab } from '../tabs/study.js';
import { SuiteTab } from '../tabs/suite.js';
import { FileButton } from './files.js';

const PANELS: Record<Tab, () => VNode> = {
  records: RecordsTab,
  site: SiteTab,
  structure: StructureTab,
  checks: ChecksTab,
  suite: SuiteTab,
  report: ReportTab,
  study: StudyTab,
};

function Tabs(): VNode {
  const onKeyDown = (event: KeyboardEvent): void => {
    const at = TAB_NAMES.indexOf(tab.value);
    const index = { ArrowLeft: at - 1, ArrowRight: (at + 1) % TAB_NAMES.length, Home: 0, End: -1 }[event.key];
    if (index === undefined) return;
    event.preventDefault();
    choose({ tab: TAB_NAMES.at(index) });
    document.getElementById(`tab-${tab.value}`)?.focus();
  };
  return (
    <div role="tablist" aria-label="Workbench" onKeyDown={onKeyDown}>
      {TAB_NAMES.map((name) => (
        <button
          key={name}
          id={`tab-${name}`}
          type="button"
          role="tab"
          aria-selected={name === tab.value}
          aria-controls="panel"
          tabIndex={name === tab.value ? 0 : -1}
          onClick={() => choose({ tab: name })}
        >
          {TABS[name]}
        </button>
      ))}
    </div>
  );
}

function startAfresh(): void {
  replaceWork(newWork(NEW_STUDY));
  choose({ tab: 'study' });
}

function TopBar(): VNode {
  const title = lastValid.value?.title ?? work.value.name;
  useEffect(() => void (document.title = `${title} · nearfault`), [title]);
  return (
    <header class="top-bar">
      <h1>
        <img src="icon.svg" alt="" width="24" height="24" /> <span>nearfault</span>
      </h1>
      <Tabs />
      <p class="title">{title}</p>
      <div class="actions">
        <button type="button" disabled={!canUndo.value} onClick={undo}>
          Undo
        </button>
        <button type="button" disabled={!canRedo.value} onClick={redo}>
          Redo
        </button>
        <button type="button" aria-label="New study" onClick={startAfresh}>
          New
        </button>
        <FileButton takes="files" label="Open study" onFiles={(files) => receive(files, true)}>
          Open…
        </FileButton>
        <button
          type="button"
          aria-label="Save study"
          onClick={() => download(work.peek().name, work.peek().text)}
        >
          Save
        </button>
      </div>
    </header>
  );
}

const STORAGE_WORDS = {
  kept: 'Work is kept in this browser',
  writing: 'Keeping the work…',
  failed: 'This browser cannot keep the work: save the study',
};

function showProblem(path: Path): void {
  choose(choicesToShow(path));
  // Once the tab has been drawn, and its fields have claimed their errors.
  requestAnimationFrame(() => document.querySelector('#panel .error')?.scrollIntoView({ block: 'center' }));
}

function StatusBar(): VNode {
  const { error } = prepared.value;
  const state = storageState.value;
  const problem = work.value.check.problems.at(0);
  return (
    <footer class={error ? 'status-bar failing' : 'status-bar'}>
      <p role="status" title={error}>
        {error ? `Results are on hold. ${error}` : `${work.value.name} is valid`}
      </p>
      {problem && (
        <button type="button" class="link" onClick={() => showProblem(problem.path)}>
          Go to the field
        </button>
      )}
      {error && tab.value !== 'study' && (
        <button type="button" class="link" onClick={() => choose({ tab: 'study' })}>
          Show in the study file
        </button>
      )}
      {progress.value && <span>Analysis running</span>}
      <span class={state}>{STORAGE_WORDS[state]}</span>
      {!error && <span>Nothing is sent anywhere</span>}
      <a href="licences.txt" target="_blank">
        {PACKAGE_VERSION} · Licences
      </a>
    </footer>
  );
}

function Notices(): VNode {
  return (
    <div class="notices" aria-live="polite">
      {notices.value.map((notice) => (
        <div key={notice.text} class={`notice ${notice.kind}`}>
          <p>{notice.text}</p>
          <button type="button" class="icon" aria-label="Dismiss" onClick={() => dismiss(notice)}>
            ×
          </button>
        </div>
      ))}
    </div>
  );
}

const holdsFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') ?? false;

/** Nothing of one study, such as a faded figure, is left on show when another is opened. */
function Panel(): VNode {
  const Shown = PANELS[tab.value];
  return (
    <main>
      <div id="panel" role="tabpanel" aria-labelledby={`tab-${tab.value}`} class={`panel ${tab.value}`}>
        <Shown key={`${tab.value} ${work.value.id}`} />
      </div>
    </main>
  );
}

export function App(): VNode {
  const [isOver, setOver] = useState(false);
  return (
    <div
      class="app"
      onDragOver={(event) => {
        if (!holdsFiles(event)) return;
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={({ relatedTarget }) => relatedTarget || setOver(false)}
      onDrop={(event) => {
        if (!holdsFiles(event) || !event.dataTransfer) return;
        setOver(false);
        // A drop zone of its own has taken it.
        if (event.defaultPrevented) return;
        event.preventDefault();
        void receive(droppedFiles(event.dataTransfer));
      }}
    >
      <TopBar />
      <Panel />
      <StatusBar />
      <Notices />
      {isOver && <div class="drop-cover">Drop a study, records, a fault database or hazard curves</div>}
    </div>
  );
}
