import type { VNode } from 'preact';
import type { RecordReading } from '../../record/record.js';
import { Card, Drawn, Figures, Readings, Warnings } from '../ui/results.js';
import type { InView } from './in-view.js';
import { useLiveAnswer } from './job.js';

function howRead({ format, unit, unitFrom, stepFrom }: RecordReading): string {
  return `Read as ${format}. The unit, ${unit}, is from ${unitFrom}, and the time step from ${stepFrom}.`;
}

export function MotionTool({ record, recording, overrides }: InView): VNode {
  const answer = useLiveAnswer('recordView', { recording, index: recording.indexOf(record), overrides });
  const view = answer.value;
  return (
    <>
      <Card title="Intensity measures" answer={answer}>
        <Readings readings={view?.readings} />
        {record.reading && <p class="hint">{howRead(record.reading)}</p>}
        <div class="split traces">
          {view && <Drawn html={view.traces} />}
          <Figures figures={view?.figures} layout="one" />
        </div>
        <Warnings warnings={view?.warnings} />
      </Card>
      {view?.pulse && (
        <Card title="Pulse" answer={answer}>
          <div class="split">
            <Drawn html={view.pulse.figure} />
            <Readings readings={view.pulse.readings} layout="column" />
          </div>
        </Card>
      )}
    </>
  );
}
