import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { counted } from '../../common/format.js';
import type { WriteRecordOptions } from '../../record/write.js';
import type { DesignedSuite } from '../../study/suite/design-suite.js';
import { OptionalGroup } from '../editors/optional-group.js';
import { errorMessage, liveLane } from '../state/lane.js';
import { library } from '../state/library.js';
import { notify } from '../state/notices.js';
import { useQuery, useSlowQuery } from '../state/query.js';
import {
  buildSuite,
  cancelSuite,
  designedSuite,
  isSuiteCurrent,
  suiteError,
  suiteObstacle,
  suiteProgress,
} from '../state/suite.js';
import { download } from '../state/transfer.js';
import { prepared, setValue, work, writtenList } from '../state/work.js';
import { Picker } from '../ui/fields.js';
import { Editable, Panes } from '../ui/layout.js';
import { Alert, Card, Drawn, Figures, Warnings } from '../ui/results.js';
import { WorkBar } from '../ui/run-bar.js';

type Format = WriteRecordOptions['format'];

function idleWords(): string {
  if (!designedSuite.value)
    return `Selects, scales and matches pairs from ${counted(library.value.records.length, 'record')}.`;
  return isSuiteCurrent.value
    ? 'The suite is up to date.'
    : 'The study has changed. The suite is out of date until it is built again.';
}

async function downloadSuite(designed: DesignedSuite, format: Format): Promise<void> {
  try {
    const files = await liveLane.ask('suiteDownloads', { designed, format });
    download(
      `${work.peek().name.replace(/\.\w+$/, '')}-suite.zip`,
      await liveLane.ask('zipFiles', { files }),
    );
  } catch (error) {
    notify('problem', errorMessage(error));
  }
}

function Actions({ designed }: { designed: DesignedSuite }): VNode {
  const [format, setFormat] = useState<Format>('at2');
  const reject = (name: string): void => {
    setValue(['suite', 'replace'], [...writtenList(['suite', 'replace']), name]);
    void buildSuite();
  };
  return (
    <div class="buttons suite-actions">
      <Picker
        label="Records as"
        value={format}
        options={[
          ['at2', 'AT2, in g'],
          ['csv', 'CSV, in g'],
          ['opensees', 'One column, in g'],
        ]}
        onPick={(picked) => setFormat(picked as Format)}
      />
      <button type="button" class="primary" onClick={() => downloadSuite(designed, format)}>
        Download the suite
      </button>
      <Picker
        label="Replace a pair"
        value={undefined}
        options={designed.suite.pairs.map(({ name }, i) => [name, `${i + 1}: ${name}`])}
        onPick={reject}
      />
    </div>
  );
}

function Suite({ designed }: { designed: DesignedSuite }): VNode {
  const answer = useQuery(
    'suiteView',
    useMemo(() => ({ designed }), [designed]),
  );
  const isCurrent = isSuiteCurrent.value;
  return (
    <Card
      title="Suite"
      answer={{ ...answer, stale: !isCurrent }}
      aside={!isCurrent && <span class="badge bad">out of date</span>}
    >
      {answer.value && <Drawn kind="prose" html={answer.value.verdict} />}
      <Warnings warnings={designed.warnings} />
      {isCurrent && <Actions designed={designed} />}
      <Figures figures={answer.value?.figures} layout="two" />
      {answer.value && <Drawn kind="prose" html={answer.value.pairs} />}
    </Card>
  );
}

function SiteSpectrum(): VNode | null {
  const { study } = prepared.value;
  const options = useMemo(
    () => (study?.mce || study?.suite?.spectrum?.type === 'site-specific' ? { study } : undefined),
    [study],
  );
  const answer = useSlowQuery('mceView', options);
  if (!options) return null;
  return (
    <Card title="The site’s own MCE_R" answer={{ ...answer, stale: answer.busy }}>
      <Figures figures={answer.value?.figures} layout="one" />
      {answer.value && <Drawn kind="prose" html={answer.value.body} />}
      <Warnings warnings={answer.value?.warnings} />
    </Card>
  );
}

export function SuiteTab(): VNode {
  const inputs = (
    <Editable>
      <OptionalGroup title="Suite" path={['suite']} add="Add a suite">
        Pairs of records for response-history analysis, under the rules of a code.
      </OptionalGroup>
      <OptionalGroup title="Site-specific MCE_R" path={['mce']} add="Add the site’s MCE_R">
        After ASCE 7 chapter 21, with directivity.
      </OptionalGroup>
    </Editable>
  );
  return (
    <Panes inputs={inputs}>
      <WorkBar
        label="Building"
        action="Build the suite"
        now={suiteProgress.value}
        obstacle={suiteObstacle.value}
        idle={idleWords()}
        onRun={buildSuite}
        onCancel={cancelSuite}
      />
      {suiteError.value && <Alert>{suiteError.value}</Alert>}
      {designedSuite.value && <Suite designed={designedSuite.value} />}
      <SiteSpectrum />
    </Panes>
  );
}
