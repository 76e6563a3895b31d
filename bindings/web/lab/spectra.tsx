import type { VNode } from 'preact';
import type { Accelerogram } from '../../record/record.js';
import { Card, Figures, Warnings } from '../ui/results.js';
import { BehaviourFields, chosenBehaviour } from './behaviour.js';
import type { InView } from './in-view.js';
import { createJob, useLiveAnswer } from './job.js';
import { RunButton } from './run-button.js';
import { areValid, numberFields, numbers, picked } from './settings.js';

const useInelastic = createJob('inelasticView');

function InelasticCard({ record, isLog }: { record: Accelerogram; isLog: boolean }): VNode {
  const [constant, constantPicker] = picked('constant', 'Held constant', [
    ['ductility', 'Ductility'],
    ['strengthRatio', 'Strength ratio R'],
    ['yieldSa', 'Yield strength'],
  ]);
  const behaviour = areValid(constant) ? chosenBehaviour() : undefined;
  const job = useInelastic(behaviour && { record, constant, values: numbers(constant), behaviour, isLog });
  return (
    <Card title="Inelastic spectra" answer={job}>
      <div class="settings">
        {constantPicker}
        {numberFields(constant)}
        <BehaviourFields />
      </div>
      <RunButton
        job={job}
        label="Compute the inelastic spectra"
        hint="R is the elastic demand over the yield strength."
      />
      <Figures figures={job.value?.figures} />
      <Warnings warnings={job.value?.warnings} />
    </Card>
  );
}

export function SpectraTool({ record }: InView): VNode {
  const [axis, axisPicker] = picked('periodAxis', 'Period axis', [
    ['log', 'Logarithmic'],
    ['linear', 'Linear'],
  ]);
  const isLog = axis === 'log';
  const dampings = numbers('dampings').map((value) => value / 100);
  const elastic = useLiveAnswer(
    'elasticView',
    areValid('dampings') ? { record, dampings, isLog } : undefined,
  );
  const fourier = useLiveAnswer('fourierView', { record });
  return (
    <>
      <Card title="Elastic spectra" answer={elastic}>
        <div class="settings">
          {numberFields('dampings')}
          {axisPicker}
        </div>
        <Figures figures={elastic.value?.figures} />
        <Warnings warnings={elastic.value?.warnings} />
      </Card>
      <InelasticCard record={record} isLog={isLog} />
      <Card title="Fourier spectrum" answer={fourier}>
        <Figures figures={fourier.value?.figures} layout="one" />
      </Card>
    </>
  );
}
