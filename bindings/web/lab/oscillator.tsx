import type { VNode } from 'preact';
import { Card, Figures, Readings, Warnings } from '../ui/results.js';
import { chosenOscillator, OscillatorFields } from './behaviour.js';
import { useLiveAnswer } from './job.js';
import type { InView } from './in-view.js';

export function OscillatorTool({ record }: InView): VNode {
  const oscillator = chosenOscillator();
  const answer = useLiveAnswer('oscillatorView', oscillator && { record, oscillator });
  return (
    <Card title="Response of an oscillator" answer={answer}>
      <OscillatorFields />
      <Readings readings={answer.value?.readings} />
      <Figures figures={answer.value?.figures} layout="two" />
      <Warnings warnings={answer.value?.warnings} />
    </Card>
  );
}
