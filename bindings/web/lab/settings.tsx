// The settings of the record tools. They are kept as typed, with what is in view, and are no part of the study.
import type { VNode } from 'preact';
import { NOTATIONS } from '../document/notation.js';
import { choices, choose } from '../state/choices.js';
import { useDraft } from '../ui/draft.js';
import { Picker, Row, Tick, type Options } from '../ui/fields.js';

interface NumberSetting {
  label: string;
  unit?: string;
  initial?: string;
  range: readonly [least: number, most: number];
  /** What an empty field means. Without this, it is an error. */
  empty?: string;
  isList?: boolean;
}

const NUMBERS = {
  dampings: { label: 'Dampings', unit: '%', initial: '2, 5, 10', range: [0, 90], isList: true },
  ductility: { label: 'Ductilities', initial: '2, 4', range: [1, 50], isList: true },
  strengthRatio: { label: 'Strength ratios R', initial: '2, 4', range: [1, 50], isList: true },
  yieldSa: { label: 'Yield strengths', unit: 'g', initial: '0.2, 0.4', range: [0.001, 10], isList: true },
  highPass: { label: 'High-pass', unit: 'Hz', initial: '0.1', range: [0.005, 1000], empty: 'none' },
  lowPass: { label: 'Low-pass', unit: 'Hz', range: [0.05, 1000], empty: 'none' },
  start: { label: 'Cut before', unit: 's', range: [0, 1e6], empty: 'the start' },
  end: { label: 'Cut after', unit: 's', range: [0, 1e6], empty: 'the end' },
  factor: { label: 'Multiply by', range: [0.001, 1000], empty: '1' },
  ag: { label: 'ag on rock', unit: 'g', initial: '0.3', range: [0.001, 2] },
  sds: { label: 'SDS', unit: 'g', initial: '1', range: [0.001, 10] },
  sd1: { label: 'SD1', unit: 'g', initial: '0.6', range: [0.001, 10] },
  tl: { label: 'TL', unit: 's', initial: '8', range: [1, 20] },
  shortest: { label: 'Shortest period', unit: 's', initial: '0.2', range: [0.01, 20] },
  longest: { label: 'Longest period', unit: 's', initial: '2', range: [0.01, 20] },
  period: { label: 'Period', unit: 's', range: [0.02, 20] },
  strength: { label: 'Yield strength', unit: 'g', range: [0.001, 10] },
  damping: { label: 'Damping', unit: '%', initial: '5', range: [0, 90] },
  hardening: { label: 'Hardening', unit: '%', initial: '3', range: [0, 90] },
  cap: { label: 'Ductility at cap', range: [1, 100], empty: 'no cap' },
  postCap: { label: 'Slope after cap', unit: '%', initial: '-10', range: [-1000, -0.1] },
  pDelta: { label: 'P-Delta θ', range: [0, 0.9], empty: 'none' },
  ductilityLimit: { label: 'Limit on ductility', range: [1, 100], empty: 'none' },
  driftLimit: { label: 'Limit on drift', unit: '%', range: [0.1, 20], empty: 'as the frame has' },
  scale: { label: 'Factor on the record', initial: '1', range: [0.001, 100] },
} satisfies Record<string, NumberSetting>;

export type NumberName = keyof typeof NUMBERS;

/** More curves than this cannot be told apart. */
const LONGEST_LIST = 6;

export const typed = (name: string): string | undefined => choices.value.tools[name];

export function setTyped(name: string, text: string): void {
  choose({ tools: { ...choices.peek().tools, [name]: text } });
}

function readSetting(name: NumberName): { text: string; values: number[]; error?: string } {
  const { initial = '', range, empty, isList }: NumberSetting = NUMBERS[name];
  // The first release kept these two apart from the rest.
  const kept: Partial<Record<NumberName, number>> = {
    period: choices.value.period,
    strength: choices.value.yieldSa,
  };
  const text = typed(name) ?? String(kept[name] ?? initial);
  const items = [NOTATIONS[isList ? 'list' : 'number'].read(text) ?? []].flat();
  const values = items.filter(
    (item) => typeof item === 'number' && item >= range[0] && item <= range[1],
  ) as number[];
  const isValid =
    values.length === items.length && values.length <= LONGEST_LIST && (values.length > 0 || empty);
  const expected = isList ? `up to ${LONGEST_LIST} numbers` : 'a number';
  return {
    text,
    values,
    error: isValid ? undefined : `Expected ${expected} from ${range[0]} to ${range[1]}.`,
  };
}

/** None for an empty field. Ask `areValid` first. */
export const numbers = (name: NumberName): number[] => readSetting(name).values;

export const areValid = (...names: NumberName[]): boolean => names.every((name) => !readSetting(name).error);

function NumberField({ name }: { name: NumberName }): VNode {
  const { label, unit, empty }: NumberSetting = NUMBERS[name];
  const { text, error } = readSetting(name);
  const draft = useDraft(text, (next) => setTyped(name, next));
  return (
    <Row label={label} unit={unit} error={error}>
      {(control) => <input {...control} {...draft} placeholder={empty} autocomplete="off" />}
    </Row>
  );
}

/** A field with a slider for its usual values. */
export function SlidingField({
  name,
  ...range
}: { name: NumberName } & Record<'min' | 'max' | 'step', number>): VNode {
  const { label, unit }: NumberSetting = NUMBERS[name];
  const [value = range.min] = numbers(name);
  return (
    <div class="sliding">
      <NumberField name={name} />
      <input
        type="range"
        {...range}
        value={value}
        aria-label={label}
        aria-valuetext={`${value} ${unit}`}
        onInput={({ currentTarget }) => setTyped(name, currentTarget.value)}
      />
    </div>
  );
}

export const numberFields = (...names: NumberName[]): VNode[] =>
  names.map((name) => <NumberField key={name} name={name} />);

/** The option that is picked, or else the first, and the control that picks it. */
export function picked<Value extends string>(
  name: string,
  label: string,
  options: readonly (readonly [Value, string])[],
): [Value, VNode] {
  const [value] = options.find(([option]) => option === typed(name)) ?? options[0];
  return [
    value,
    <Picker
      key={name}
      label={label}
      value={value}
      options={options as Options}
      onPick={(next) => setTyped(name, next)}
    />,
  ];
}

export function ticked(name: string, label: string, initial = false): [boolean, VNode] {
  const checked = (typed(name) ?? String(initial)) === 'true';
  return [
    checked,
    <Tick key={name} label={label} checked={checked} onToggle={(next) => setTyped(name, String(next))} />,
  ];
}
