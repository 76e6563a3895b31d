import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { analysis, isCurrent } from '../state/analysis.js';
import { liveLane, errorMessage } from '../state/lane.js';
import { notify } from '../state/notices.js';
import { useQuery } from '../state/query.js';
import { download } from '../state/transfer.js';
import { work } from '../state/work.js';
import { Group } from '../ui/fields.js';
import { Panes } from '../ui/layout.js';
import { ErrorText } from '../ui/problems.js';
import { Card, Drawn, Empty, Warnings } from '../ui/results.js';
import { RunBar } from '../ui/run-bar.js';

const PAGES = [
  ['summary.html', 'summary'],
  ['report.html', 'report'],
];

function downloadAll(files: Record<string, string>): void {
  const name = `${work.peek().name.replace(/\.\w+$/, '')}-results.zip`;
  liveLane.ask('zipFiles', { files }).then(
    (zip) => download(name, zip),
    (error: unknown) => notify('problem', errorMessage(error)),
  );
}

function Downloads({ files }: { files: Record<string, string> }): VNode {
  return (
    <>
      {PAGES.filter(([name]) => name in files).map(([name, words], i) => (
        <button
          key={name}
          type="button"
          class={i === 0 ? 'primary wide' : 'wide'}
          onClick={() => download(name, files[name])}
        >
          Download the {words}
        </button>
      ))}
      <button type="button" class="wide" onClick={() => downloadAll(files)}>
        Download everything as a zip
      </button>
      <ul class="downloads wide">
        {Object.entries(files).map(([name, text]) => (
          <li key={name}>
            <button type="button" class="link" onClick={() => download(name, text)}>
              {name}
            </button>
            <span class="hint">{Math.ceil(text.length / 1000)} kB</span>
          </li>
        ))}
      </ul>
    </>
  );
}

export function ReportTab(): VNode {
  const options = useMemo(() => analysis.value && { analysis: analysis.value }, [analysis.value]);
  const answer = useQuery('answerView', options);
  // Results of an earlier state of the study are never handed out.
  const files = useQuery('resultFiles', isCurrent.value ? options : undefined);
  const waiting = files.stale
    ? 'Run the analysis to get the summary, the report and its tables.'
    : 'Writing the report…';
  const inputs = (
    <Group title="Downloads">
      {files.value && !files.stale && !files.busy ? (
        <Downloads files={files.value} />
      ) : (
        !files.error && <p class="hint wide">{waiting}</p>
      )}
      <ErrorText text={files.error} />
    </Group>
  );
  return (
    <Panes inputs={inputs}>
      <RunBar />
      {options ? (
        <Card
          title="Results"
          answer={{ ...answer, stale: !isCurrent.value }}
          aside={!isCurrent.value && <span class="badge bad">out of date</span>}
        >
          {answer.value && <Drawn kind="prose" html={answer.value.body} />}
          <Warnings id="warnings" warnings={answer.value?.warnings} />
        </Card>
      ) : (
        <Empty>There are no results yet.</Empty>
      )}
    </Panes>
  );
}
