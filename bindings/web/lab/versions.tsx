// A changed record never replaces its original. It is saved, or joins the study as a file of its own.
import type { VNode } from 'preact';
import { names } from '../../pulse/overrides.js';
import type { Accelerogram } from '../../record/record.js';
import { writeRecord, type WriteRecordOptions } from '../../record/write.js';
import { edited } from '../document/edit.js';
import { choose } from '../state/choices.js';
import { library } from '../state/library.js';
import { notify } from '../state/notices.js';
import { download, fileStem } from '../state/transfer.js';
import { commit, lastValid, newId, work, writtenList, type Attachment } from '../state/work.js';
import type { InView } from './in-view.js';
import { setTyped } from './settings.js';

const FORMATS = [
  ['at2', 'AT2', '.AT2'],
  ['csv', 'CSV', '.csv'],
  ['opensees', 'OpenSees', '.txt'],
] as const;

/** The start of the name of a file that a tool made. */
type Version = 'processed' | 'matched';

/** Agencies note their own filters in a record's `processing`, so only its name tells that it was changed here. */
export const recordVersion = ({ name, processing }: Accelerogram): string | undefined =>
  processing && /^(processed|matched)\d*-/.exec(name)?.[1];

const recordStem = ({ name }: Accelerogram): string => fileStem(name.replace(/\.(at2|csv|txt|dat)$/i, ''));

/** `prefix` starts the file's name, since its end may be what tells the components of a pair apart. */
export function SaveRecord({
  record,
  what,
  prefix,
}: {
  record: Accelerogram;
  what: string;
  prefix?: Version;
}): VNode {
  const save = (format: WriteRecordOptions['format'], extension: string): void => {
    // One value a line states neither its unit nor its step.
    const stated = format === 'opensees' && `g-dt${record.dt}`;
    const stem = [prefix, recordStem(record), stated].filter(Boolean).join('-');
    download(stem + extension, writeRecord({ record, format }));
  };
  return (
    <div class="buttons save-record">
      <span class="hint">Save {what}</span>
      {FORMATS.map(([format, label, extension]) => (
        <button
          key={format}
          type="button"
          aria-label={`Save ${what} as ${label}`}
          onClick={() => save(format, extension)}
        >
          {label}
        </button>
      ))}
    </div>
  );
}

/** One step to undo: the new files are listed, and the components that they came from are left out of the analysis. */
function adopt(records: readonly Accelerogram[], { record, recording }: InView, prefix: Version): void {
  const { text, attachments } = work.peek();
  const [listed, excluded] = [writtenList(['records', 'files']), lastValid.peek()?.records.exclude ?? []];
  const taken = new Set([...listed, ...library.peek().records.map(({ name }) => name)]);
  const added = records.map((changed): [string, Attachment] => {
    let name = `${prefix}-${recordStem(changed)}.AT2`;
    for (let copy = 2; taken.has(name); copy++) name = `${prefix}${copy}-${recordStem(changed)}.AT2`;
    taken.add(name);
    const data = new TextEncoder().encode(writeRecord({ record: changed, format: 'at2' }));
    return [name, { id: newId(), isFolder: false, files: [{ name, data }] }];
  });
  const fresh = added.map(([name]) => name);
  const originals = recording.filter((item) => !excluded.some((pattern) => names(pattern, item)));
  const shown = library.peek().records.length + (records.length > 1 ? recording.indexOf(record) : 0);
  commit({
    text: edited(text, [
      [
        ['records', 'files'],
        [...listed, ...fresh],
      ],
      [
        ['records', 'exclude'],
        [...excluded, ...originals.map(({ name }) => name)],
      ],
    ]),
    attachments: new Map([...attachments, ...added]),
  });
  choose({ record: shown });
  setTyped('tool', 'motion');
  notify(
    'done',
    `Added ${fresh.join(' and ')}. The analysis leaves out ${recording.map(({ name }) => name).join(' and ')}.`,
  );
}

/** What can be done with the `records` that a tool has made from those in view. */
export function Preview(props: { records: readonly Accelerogram[]; from: InView; prefix: Version }): VNode {
  const { records, from, prefix } = props;
  const isPair = records.length > 1;
  return (
    <div class="preview">
      <p>
        <strong>This is a preview.</strong> The other tools and the analysis do not use it
        {from.isExample ? '.' : ' until you choose to.'}{' '}
        {isPair && 'Both components of the pair are changed.'}
      </p>
      {!from.isExample && (
        <button
          type="button"
          class="primary"
          disabled={Boolean(work.value.check.error)}
          onClick={() => adopt(records, from, prefix)}
        >
          Use it in place of the original
        </button>
      )}
      <SaveRecord
        record={records[isPair ? from.recording.indexOf(from.record) : 0]}
        what="the preview"
        prefix={prefix}
      />
    </div>
  );
}
