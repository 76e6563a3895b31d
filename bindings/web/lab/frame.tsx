import type { VNode } from 'preact';
import { choose } from '../state/choices.js';
import { Card, Empty, Figures, Readings, Warnings } from '../ui/results.js';
import type { InView } from './in-view.js';
import { createJob } from './job.js';
import { Player } from './player.js';
import { areValid, numberFields, numbers, picked, setTyped } from './settings.js';
import { candidates, studyKey } from './structures.js';

const useFilm = createJob('filmView', { startsItself: true });

export function FrameTool({ record }: InView): VNode {
  const frames = new Map([...candidates()].filter(([, { structure }]) => structure.frame));
  const [key, framePicker] = picked(
    'frame',
    'Frame to shake',
    [...frames].map(([value, { structure }]) => [value, structure.name]),
  );
  const frame = frames.get(key)?.structure.frame;
  const job = useFilm(frame && areValid('scale') ? { frame, record, scale: numbers('scale')[0] } : undefined);
  const view = job.value;
  return (
    <Card
      title="Response of a frame"
      answer={job}
      aside={<p class="hint">A filled mark has yielded. Frames are described on the Structure tab.</p>}
    >
      <div class="settings">
        {framePicker}
        {numberFields('scale')}
      </div>
      {job.busy && <Empty>Shaking the frame…</Empty>}
      {view && (
        <>
          <Readings readings={view.readings} />
          <Warnings warnings={view.warnings} />
          <Player film={view.film} traces={view.figures.slice(0, 2)} />
          <Figures figures={view.figures.slice(2)} />
        </>
      )}
    </Card>
  );
}

/** Leads from a frame's description to its player. */
export function WatchButton({ name }: { name: string }): VNode {
  const watch = (): void => {
    setTyped('frame', studyKey(name));
    setTyped('tool', 'frame');
    choose({ tab: 'records' });
  };
  return (
    <button type="button" class="link" onClick={watch}>
      Watch it move under a record
    </button>
  );
}
