import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { counted, rounded } from '../../common/format.js';
import { names, type PulseOverride } from '../../pulse/overrides.js';
import { isVertical } from '../../record/identity.js';
import { groupRecords } from '../../record/pair.js';
import type { Accelerogram } from '../../record/record.js';
import { Keys } from '../form/controls.js';
import { RecordTools } from '../lab/tools.js';
import { recordVersion } from '../lab/versions.js';
import { choose, recordIndex } from '../state/choices.js';
import { isStationSource, library, sources, type Source } from '../state/library.js';
import { useQuery, useSlowQuery } from '../state/query.js';
import { receive, removeSource } from '../state/receive.js';
import { lastValid, setValue } from '../state/work.js';
import { Group, Tick } from '../ui/fields.js';
import { FileButton, FileName } from '../ui/files.js';
import { Editable, Panes } from '../ui/layout.js';
import { ErrorText } from '../ui/problems.js';
import { Empty, Warnings } from '../ui/results.js';

const EXAMPLES = {};

function SourceRow({ source, index }: { source: Source; index: number }): VNode {
  const { name, attachment, set, error } = source;
  const state = set
    ? isStationSource(source)
      ? 'StationXML'
      : counted(set.records.length, 'record')
    : !attachment
      ? 'missing'
      : error
        ? 'unread'
        : 'reading…';
  return (
    <li>
      <FileName name={name} />
      {set?.records.length !== 1 && <span class={attachment && !error ? 'badge' : 'badge bad'}>{state}</span>}
      <button type="button" class="icon" aria-label={`Remove ${name}`} onClick={() => removeSource(index)}>
        ×
      </button>
      <ErrorText text={error?.message.replace(/with --(unit|dt|sheet) or `\w+`/g, 'below')} />
    </li>
  );
}

function RecordFiles(): VNode {
  return (
    <Editable>
      <Group title="Files" path={['records']}>
        <div class="drop-zone wide">
          <p>Drop records, a workbook, an archive or a folder anywhere on the page</p>
          <FileButton takes="files" onFiles={receive}>
            Choose files…
          </FileButton>
          <FileButton takes="folder" onFiles={receive}>
            Folder…
          </FileButton>
        </div>
        {sources.value.length > 0 && (
          <ul class="sources wide" aria-label="Record files">
            {sources.value.map((source, index) => (
              <SourceRow key={index} source={source} index={index} />
            ))}
          </ul>
        )}
        <Keys path={['records']} />
      </Group>
    </Editable>
  );
}

const matchingExclusions = (record: Accelerogram): string[] =>
  lastValid.value?.records.exclude.filter((pattern) => names(pattern, record)) ?? [];

function RecordList(props: {
  records: readonly Accelerogram[];
  shown?: Accelerogram;
  periodOf: (record: Accelerogram) => number | null | undefined;
}): VNode {
  return (
    <div class="choices wide" role="radiogroup" aria-label="Record in view">
      {props.records.map((record, index) => {
        const period = props.periodOf(record);
        return (
          <label key={index}>
            <input
              type="radio"
              name="record"
              checked={record === props.shown}
              onChange={() => choose({ record: index })}
            />
            <FileName name={record.name} struck={matchingExclusions(record).length > 0} />
            {recordVersion(record) && <span class="badge">{recordVersion(record)}</span>}
            {period ? (
              <span class="badge warm">Tp {rounded(period, 2)} s</span>
            ) : (
              isVertical(record) && <span class="badge">vertical</span>
            )}
          </label>
        );
      })}
    </div>
  );
}

function Inclusion({ record }: { record: Accelerogram }): VNode {
  const [own, all] = [matchingExclusions(record), lastValid.value?.records.exclude ?? []];
  const toggle = (included: boolean): void => {
    const next = included ? all.filter((name) => name !== record.name) : [...all, record.name];
    setValue(['records', 'exclude'], next.length > 0 ? next : undefined);
  };
  // A pattern may exclude other records too, so it is changed in the study file.
  const isFixed = isVertical(record) || own.some((pattern) => pattern !== record.name);
  return (
    <Tick
      label="Use in the analysis"
      checked={own.length === 0 && !isVertical(record)}
      disabled={isFixed}
      onToggle={toggle}
    />
  );
}

export function RecordsTab(): VNode {
  const isExample = sources.value.length === 0;
  const examples = useQuery('exampleRecords', isExample ? EXAMPLES : undefined);
  const records = (isExample && examples.value) || library.value.records;
  const recordings = useMemo(() => groupRecords(records), [records]);
  const given = lastValid.value?.records.overrides ?? [];
  const overrides = useMemo((): PulseOverride[] => given, [JSON.stringify(given)]);
  const verdicts = useSlowQuery(
    'verdicts',
    useMemo(() => (records.length > 0 ? { recordings, overrides } : undefined), [recordings, overrides]),
  );
  const places = useMemo(
    () => new Map(recordings.flatMap((recording, i) => recording.map((item) => [item, i] as const))),
    [recordings],
  );

  const record = records.at(Math.min(recordIndex.value, records.length - 1));
  const recording = record && recordings[places.get(record) ?? 0];

  const inputs = (
    <>
      <RecordFiles />
      {records.length > 0 && (
        <Group title={isExample ? 'Examples' : `Records (${records.length})`}>
          <RecordList
            records={records}
            shown={record}
            periodOf={(item) => (verdicts.busy ? undefined : verdicts.value?.[places.get(item) ?? -1])}
          />
          {isExample && (
            <p class="hint wide">
              These synthetic motions are only for show. Records that you add replace them, and join the
              study.
            </p>
          )}
          <div class="wide">
            <Warnings warnings={library.value.warnings} />
          </div>
        </Group>
      )}
    </>
  );
  return (
    <Panes inputs={inputs}>
      {!record && !isExample && <Empty>No record has been read yet.</Empty>}
      {record && recording && (
        <RecordTools {...{ record, recording, overrides, isExample }}>
          {!isExample && <Inclusion record={record} />}
        </RecordTools>
      )}
    </Panes>
  );
}
