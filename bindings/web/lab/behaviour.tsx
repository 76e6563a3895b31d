// The one oscillator that the Spectra, Oscillator and IDA tools share.
import type { VNode } from 'preact';
import type { Oscillator, OscillatorBehaviour } from '../../structure/oscillator/schema.js';
import { choices, choose, RULES, type Choices } from '../state/choices.js';
import { Picker } from '../ui/fields.js';
import { areValid, numberFields, numbers, SlidingField, type NumberName } from './settings.js';

const DISSIPATION = 0.6;

const RULE_NAMES: Record<Choices['rule'], string> = {
  bilinear: 'Bilinear',
  'peak-oriented': 'Peak-oriented',
  pinching: 'Pinching',
  flag: `Flag, β = ${DISSIPATION}`,
};

/** A flag has no cap, and without a cap there is no slope after it. */
function namesInUse(): NumberName[] {
  const cap: NumberName[] = numbers('cap').length > 0 ? ['cap', 'postCap'] : ['cap'];
  return ['damping', 'hardening', ...(choices.value.rule === 'flag' ? [] : cap), 'pDelta'];
}

/** Undefined while a field has an error. */
export function chosenBehaviour(): OscillatorBehaviour | undefined {
  const names = namesInUse();
  if (!areValid(...names)) return undefined;
  const [damping, hardening, postCapSlope] = (['damping', 'hardening', 'postCap'] as const).map(
    (name) => numbers(name)[0] / 100,
  );
  const type = choices.value.rule;
  const cap = names.includes('postCap') && { cappingDuctility: numbers('cap')[0], postCapSlope };
  return {
    damping,
    hysteresis: type === 'flag' ? { type, hardening, dissipation: DISSIPATION } : { type, hardening, ...cap },
    pDelta: numbers('pDelta').at(0),
  };
}

export function chosenOscillator(): (Oscillator & { yieldSa: number }) | undefined {
  const behaviour = areValid('period', 'strength') ? chosenBehaviour() : undefined;
  return behaviour && { period: numbers('period')[0], yieldSa: numbers('strength')[0], ...behaviour };
}

export function BehaviourFields(): VNode {
  return (
    <>
      <Picker
        label="Hysteresis"
        value={choices.value.rule}
        options={RULES.map((type) => [type, RULE_NAMES[type]])}
        onPick={(rule) => choose({ rule: rule as Choices['rule'] })}
      />
      {numberFields(...namesInUse())}
    </>
  );
}

export function OscillatorFields(): VNode {
  return (
    <>
      <div class="sliders">
        <SlidingField name="period" min={0.1} max={5} step={0.05} />
        <SlidingField name="strength" min={0.02} max={1.5} step={0.01} />
      </div>
      <div class="settings">
        <BehaviourFields />
      </div>
    </>
  );
}
