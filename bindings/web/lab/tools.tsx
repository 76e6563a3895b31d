// The record in view, which version of it this is, and the tools that work on it.
import type { ComponentChildren, VNode } from 'preact';
import { counted, rounded } from '../../common/format.js';
import { isVertical } from '../../record/identity.js';
import { MOST_LIVE_POINTS } from '../../report/figures/chart/live.js';
import { Alert, Card } from '../ui/results.js';
import { FilterTool } from './filter.js';
import { FrameTool } from './frame.js';
import { IdaTool } from './ida.js';
import type { InView } from './in-view.js';
import { questionKey } from './job.js';
import { MatchTool } from './match.js';
import { MotionTool } from './motion.js';
import { OscillatorTool } from './oscillator.js';
import { setTyped, typed } from './settings.js';
import { SpectraTool } from './spectra.js';
import { recordVersion, SaveRecord } from './versions.js';

const TOOLS = [
  { name: 'motion', label: 'Motion', Tool: MotionTool },
  { name: 'spectra', label: 'Spectra', Tool: SpectraTool },
  { name: 'filter', label: 'Filter', Tool: FilterTool },
  { name: 'match', label: 'Match', Tool: MatchTool },
  { name: 'oscillator', label: 'Oscillator', Tool: OscillatorTool, shakesSideways: true },
  { name: 'frame', label: 'Frame', Tool: FrameTool, shakesSideways: true },
  { name: 'ida', label: 'IDA', Tool: IdaTool },
];

function description({ record, recording }: InView): string {
  const { event, station, dt, acceleration } = record;
  const partner = recording.find((other) => other !== record);
  return [
    event,
    station,
    `${counted(acceleration.length, 'sample')} at ${rounded(dt, 6)} s`,
    partner && `paired with ${partner.name}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

/** `children` go beside the record's name. */
export function RecordTools({ children, ...inView }: InView & { children: ComponentChildren }): VNode {
  const { record, recording } = inView;
  const { name, Tool, shakesSideways } = TOOLS.find((tool) => tool.name === typed('tool')) ?? TOOLS[0];
  const [version, history] = [recordVersion(record), record.processing?.join('; ')];
  return (
    <>
      <Card title={record.name} aside={children}>
        <p class="hint">{description(inView)}</p>
        <p class="version">
          <span class={version ? 'badge warm' : 'badge'}>{version ?? 'as given'}</span>{' '}
          {history && (version ? history : `Its source notes: ${history}`)}
        </p>
        {record.acceleration.length > MOST_LIVE_POINTS && (
          <p class="hint">
            Charts of so long a record, and their CSV, are thinned. Save the record for every sample.
          </p>
        )}
        <div class="tool-bar">
          <div class="tools" role="radiogroup" aria-label="Tool">
            {TOOLS.map((tool) => (
              <label key={tool.name}>
                <input
                  type="radio"
                  name="tool"
                  checked={tool.name === name}
                  onChange={() => setTyped('tool', tool.name)}
                />
                {tool.label}
              </label>
            ))}
          </div>
          <SaveRecord record={record} what="this record" />
        </div>
      </Card>
      {shakesSideways && isVertical(record) && (
        <Alert kind="caution">This is a vertical component, and the structure is shaken sideways.</Alert>
      )}
      {/* The key clears what was shown of another record. */}
      <Tool
        key={questionKey([record.acceleration, ...recording.map((item) => item.acceleration)])}
        {...inView}
      />
    </>
  );
}
