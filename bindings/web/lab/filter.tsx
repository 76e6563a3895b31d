import type { VNode } from 'preact';
import { rounded } from '../../common/format.js';
import type { ProcessingStep } from '../../record/process.js';
import { Card, Empty, Figures, Readings, Warnings } from '../ui/results.js';
import type { InView } from './in-view.js';
import { useLiveAnswer } from './job.js';
import { areValid, numberFields, numbers, picked, ticked } from './settings.js';
import { Preview } from './versions.js';

const FIELDS = ['highPass', 'lowPass', 'start', 'end', 'factor'] as const;
/** A zero-phase filter rings for about this many periods of its corner for each order, beyond each end of the record. */
const RINGING = 0.75;

export function FilterTool(inView: InView): VNode {
  const { record, recording } = inView;
  const [baseline, baselinePicker] = picked('baseline', 'Baseline', [
    ['', 'None'],
    ['0', 'Constant'],
    ['1', 'Linear'],
    ['2', 'Quadratic'],
    ['3', 'Cubic'],
  ]);
  const [poles, orderPicker] = picked(
    'order',
    'Butterworth order',
    ['4', '2', '3', '5', '6', '8'].map((n) => [n, n]),
  );
  const [phase, phasePicker] = picked('phase', 'Phase', [
    ['zero', 'Zero-phase'],
    ['causal', 'Causal'],
  ]);
  const [isPadded, padTick] = ticked('pad', 'Pad with zeros for the high-pass', true);
  const [highPass, lowPass, start, end, factor] = FIELDS.map((name) => numbers(name).at(0));
  const [order, causal] = [Number(poles), phase === 'causal'];
  const pad = isPadded && highPass ? Math.ceil((RINGING * order) / highPass) : 0;
  const wanted: (ProcessingStep | false)[] = [
    (start ?? end) !== undefined && { type: 'trim', start, end },
    baseline !== '' && { type: 'baseline', order: Number(baseline) },
    pad > 0 && { type: 'pad', before: causal ? 0 : pad, after: pad },
    (highPass ?? lowPass) !== undefined && { type: 'filter', highPass, lowPass, order, causal },
    factor !== undefined && { type: 'scale', factor },
  ];
  const steps = wanted.filter((step) => step !== false);
  const isReady = areValid(...FIELDS) && steps.length > 0;
  const answer = useLiveAnswer(
    'processView',
    isReady ? { recording, index: recording.indexOf(record), steps } : undefined,
  );
  const view = answer.value;
  return (
    <Card title="Filter and baseline" answer={answer}>
      <div class="settings">
        {baselinePicker}
        {numberFields('highPass', 'lowPass')}
        {orderPicker}
        {phasePicker}
        {numberFields('start', 'end', 'factor')}
        {padTick}
      </div>
      {highPass && (
        <p class="hint">
          A high-pass removes any permanent displacement. Do not rely on the result at periods beyond about{' '}
          {rounded(0.8 / highPass, 2)} s.
        </p>
      )}
      {steps.length === 0 && <Empty>Choose a baseline or a filter.</Empty>}
      {view && (
        <>
          <div inert={answer.busy}>
            <Preview records={view.records} from={inView} prefix="processed" />
          </div>
          <Warnings warnings={view.warnings} />
          <Readings readings={view.readings} />
          <div class="split traces">
            <Figures figures={view.figures.slice(0, 3)} layout="one" />
            <Figures figures={view.figures.slice(3)} layout="one" />
          </div>
        </>
      )}
    </Card>
  );
}
