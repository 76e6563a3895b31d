import type { VNode } from 'preact';
import { useId, useMemo } from 'preact/hooks';
import type { Accelerogram } from '../../record/record.js';
import { HYSTERESIS } from '../document/variants.js';
import { choices, choose, RULES, type Choices } from '../state/choices.js';
import { useQuery } from '../state/query.js';
import { Picker } from '../ui/fields.js';
import { Card, Figures, Readings, Warnings } from '../ui/results.js';

const [HARDENING, DISSIPATION] = [0.03, 0.6];

function Slider(props: {
  label: string;
  unit: string;
  choice: 'period' | 'yieldSa';
  min: number;
  max: number;
  step: number;
}): VNode {
  const { label, unit, choice, ...range } = props;
  const id = useId();
  const value = choices.value[choice];
  const text = `${value.toFixed(2)} ${unit}`;
  return (
    <div class="field slider">
      <label for={id}>{label}</label>
      <span aria-hidden="true">{text}</span>
      <input
        id={id}
        type="range"
        {...range}
        value={value}
        aria-valuetext={text}
        onInput={({ currentTarget }) => choose({ [choice]: currentTarget.valueAsNumber })}
      />
    </div>
  );
}

export function OscillatorCard({ record }: { record: Accelerogram }): VNode {
  const { period, yieldSa, rule } = choices.value;
  const options = useMemo(() => {
    const hysteresis =
      rule === 'flag'
        ? { type: rule, hardening: HARDENING, dissipation: DISSIPATION }
        : { type: rule, hardening: HARDENING };
    return { record, oscillator: { period, yieldSa, hysteresis } };
  }, [record, period, yieldSa, rule]);
  const answer = useQuery('oscillatorView', options);
  const constants = `5 % damping, ${100 * HARDENING} % hardening${rule === 'flag' ? `, β = ${DISSIPATION}` : ''}`;
  return (
    <Card title="Oscillator" answer={answer} aside={<p class="hint">{constants}</p>}>
      <div class="controls">
        <Slider label="Period" unit="s" choice="period" min={0.1} max={5} step={0.05} />
        <Slider label="Yield strength" unit="g" choice="yieldSa" min={0.02} max={1.5} step={0.01} />
        <Picker
          label="Hysteresis"
          value={rule}
          options={RULES.map((type) => [type, HYSTERESIS[type].label])}
          onPick={(picked) => choose({ rule: picked as Choices['rule'] })}
        />
      </div>
      <div class="split">
        <Figures figures={answer.value?.figures} layout="two" />
        <Readings readings={answer.value?.readings} layout="column" />
      </div>
      <Warnings warnings={answer.value?.warnings} />
    </Card>
  );
}
