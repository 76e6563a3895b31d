import type { VNode } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { Path } from '../../common/validate.js';
import { CurveBox } from '../editors/curve-box.js';
import { StoreyEditor } from '../editors/storeys.js';
import { structureKind, StructureForm } from '../editors/structure.js';
import { shapeAt } from '../form/shapes.js';
import { WatchButton } from '../lab/frame.js';
import { analysis, isCurrent } from '../state/analysis.js';
import { structureIndex } from '../state/choices.js';
import { useQuery } from '../state/query.js';
import { lastValid, prepared, written, writtenList } from '../state/work.js';
import { Editable, Panes } from '../ui/layout.js';
import { Card, Drawn, Empty, Figures, Readings, Warnings } from '../ui/results.js';
import { RunBar } from '../ui/run-bar.js';
import { Verdicts } from '../ui/verdicts.js';

function Model({ path, index }: { path: Path; index: number }): VNode {
  const given = prepared.value.study?.structures[index];
  const options = useMemo(() => given && { structure: given }, [JSON.stringify(given)]);
  const answer = useQuery('structureView', options);
  const [kind, view] = [structureKind(path), answer.value];
  return (
    <>
      {kind === 'frame' && shapeAt([...path, 'frame', 'storeys'], written) && (
        <Card title="Storeys">
          <Editable>
            <StoreyEditor path={[...path, 'frame']} />
          </Editable>
        </Card>
      )}
      <Card title="Capacity" answer={answer} aside={given?.frame && <WatchButton name={given.name} />}>
        {kind === 'frame' ? (
          <>
            <Readings readings={view?.readings} />
            <Figures figures={view?.figures} />
          </>
        ) : (
          <div class={kind === 'pushover' ? 'split with-curve' : 'split with-figure'}>
            {kind === 'pushover' && (
              <Editable>
                <CurveBox path={[...path, 'pushover']} />
              </Editable>
            )}
            <Figures figures={view?.figures} layout="one" />
            <Readings readings={view?.readings} layout="column" />
          </div>
        )}
        <Warnings warnings={view?.warnings} />
      </Card>
    </>
  );
}

function Collapse({ name }: { name: string }): VNode | null {
  const result = analysis.value;
  const answer = useQuery(
    'collapseView',
    useMemo(() => result && { analysis: result, name }, [result, name]),
  );
  // Results that have just arrived are brought into view, unless the study has been edited meanwhile.
  const [card, known] = [useRef<HTMLDivElement>(null), useRef(result)];
  useEffect(() => {
    if (known.current !== result && isCurrent.peek()) card.current?.scrollIntoView();
    known.current = result;
  }, [answer.value]);
  if (!result || (!answer.value && !answer.error && answer.busy)) return null;
  const others = (lastValid.value?.structures ?? [])
    .map((structure) => structure.name)
    .filter((other) => other !== name);
  const warnings = result.warnings.filter(
    ({ message }) => message.startsWith(name) || !others.some((other) => message.startsWith(other)),
  );
  return (
    <div ref={card} class="collapse">
      <Verdicts />
      <Card
        title="IDA, fragility and risk"
        answer={{ ...answer, stale: !isCurrent.value }}
        aside={!isCurrent.value && <span class="badge bad">out of date</span>}
      >
        <Readings readings={answer.value?.readings} />
        {answer.value ? (
          <Drawn kind="prose" html={answer.value.body} />
        ) : (
          <Empty>The last analysis has no results for this structure.</Empty>
        )}
        <Warnings warnings={warnings} />
      </Card>
    </div>
  );
}

export function StructureTab(): VNode {
  const index = structureIndex.value;
  const path = ['structures', index];
  const name = String(written([...path, 'name']));
  return (
    <Panes inputs={<StructureForm />}>
      <RunBar />
      {writtenList(['structures']).length === 0 ? (
        <Empty>The study has no structure yet. Add a pushover curve, a frame or an oscillator.</Empty>
      ) : (
        <>
          <Model key={index} path={path} index={index} />
          <Collapse key={name} name={name} />
        </>
      )}
    </Panes>
  );
}
