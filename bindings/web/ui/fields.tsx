// Fields that edit one place in the study, with its error beneath.
import type { ComponentChildren, VNode } from 'preact';
import { useId } from 'preact/hooks';
import type { Path } from '../../common/validate.js';
import { valueAt } from '../document/content.js';
import { fieldUnit, inFieldUnit } from '../document/field-units.js';
import { NOTATIONS } from '../document/notation.js';
import { asVariant, type Variants } from '../document/variants.js';
import { units } from '../state/lane.js';
import { lastValid, setValue, work, written } from '../state/work.js';
import { useDraft } from './draft.js';
import { ErrorText, useProblem } from './problems.js';

interface Labelled {
  label: string;
  unit?: string;
  /** Takes a whole row of its group. */
  wide?: boolean;
}

interface ControlProps {
  id: string;
  'aria-invalid': boolean;
  'aria-describedby': string | undefined;
}

export function Row(props: Labelled & { error?: string; children: (control: ControlProps) => VNode }): VNode {
  const { label, unit, wide, error, children } = props;
  const id = useId();
  return (
    <div class={wide ? 'field wide' : 'field'}>
      <label for={id}>
        {label} {unit && <span class="unit">({unit})</span>}
      </label>
      {children({ id, 'aria-invalid': Boolean(error), 'aria-describedby': error && `${id}-error` })}
      <ErrorText id={`${id}-error`} text={error} />
    </div>
  );
}

type NotationName = keyof typeof NOTATIONS;

/** What binds a text box to a place. An empty one shows the default that applies. */
export function useText(
  path: Path,
  notation: NotationName,
  unit?: string,
): ReturnType<typeof useDraft> & { placeholder: string } {
  const { show, read } = inFieldUnit(NOTATIONS[notation], unit, units.value);
  const isDefault = valueAt(work.value.check.lastValid?.content, path) === undefined;
  return {
    ...useDraft(show(written(path)), (text) => setValue(path, read(text))),
    placeholder: isDefault ? show(valueAt(lastValid.value, path)) : '',
  };
}

export function Field({
  path,
  notation = 'number',
  ...labelled
}: Labelled & { path: Path; notation?: NotationName }): VNode {
  const text = { ...useText(path, notation, labelled.unit), autocomplete: 'off', spellcheck: false };
  return (
    <Row {...labelled} unit={fieldUnit(labelled.unit, units.value)} error={useProblem(path)}>
      {(control) =>
        notation === 'points' ? (
          <textarea rows={3} {...control} {...text} />
        ) : (
          <input {...control} {...text} />
        )
      }
    </Row>
  );
}

export type Options = readonly (readonly [value: string, label: string])[];

export const plainOptions = (values: readonly string[]): Options => values.map((value) => [value, value]);

/** A value that is none of the options is shown as such, and is left alone until another is picked. */
export function Picker(
  props: Labelled & { value: unknown; options: Options; error?: string; onPick: (value: string) => void },
): VNode {
  const { value, options, onPick, ...row } = props;
  const index = options.findIndex(([option]) => option === (value ?? ''));
  return (
    <Row {...row}>
      {(control) => (
        <select
          {...control}
          value={index < 0 ? '?' : options[index][0]}
          onChange={({ currentTarget }) => onPick(currentTarget.value)}
        >
          {index < 0 && (
            <option value="?" disabled>
              As in the study file
            </option>
          )}
          {options.map(([option, label]) => (
            <option key={option} value={option}>
              {label}
            </option>
          ))}
        </select>
      )}
    </Row>
  );
}

/** The option with an empty value removes the key. */
export function Choice({
  path,
  fallback,
  ...rest
}: Labelled & { path: Path; options: Options; fallback?: string }): VNode {
  const value =
    written(path) ?? fallback ?? (rest.options[0][0] === '' ? '' : valueAt(lastValid.value, path));
  return (
    <Picker
      {...rest}
      value={value}
      error={useProblem(path)}
      onPick={(picked) => setValue(path, picked || undefined)}
    />
  );
}

export function Tick(props: {
  label: string;
  checked: boolean;
  disabled?: boolean;
  onToggle: (checked: boolean) => void;
}): VNode {
  const { label, onToggle, ...state } = props;
  return (
    <label class="tick wide">
      <input type="checkbox" {...state} onChange={({ currentTarget }) => onToggle(currentTarget.checked)} />{' '}
      {label}
    </label>
  );
}

/** A `type` and the fields that go with it. `none` words the choice of leaving the whole part out. */
export function VariantFields(props: {
  path: Path;
  label: string;
  variants: Variants;
  none?: string;
}): VNode {
  const { path, label, variants, none } = props;
  const type = written([...path, 'type']);
  const options = Object.entries(variants).map(([name, variant]) => [name, variant.label] as const);
  const fields = Object.entries(variants).find(([name]) => name === type)?.[1].fields ?? [];
  return (
    <>
      <Picker
        wide
        label={label}
        value={type}
        options={none ? [['', none], ...options] : options}
        error={useProblem(path)}
        onPick={(picked) => setValue(path, picked ? asVariant(variants, written(path), picked) : undefined)}
      />
      {fields.map(
        ({ key, label: name, unit, elsewhere }) =>
          !elsewhere && <Field key={key} path={[...path, key]} label={name} unit={unit} />,
      )}
    </>
  );
}

/** Fields under a heading. It shows the errors under `path` that none of them does. */
export function Group(props: {
  title: string;
  path?: Path;
  actions?: ComponentChildren;
  children: ComponentChildren;
}): VNode {
  const id = useId();
  return (
    <section class="group" aria-labelledby={id}>
      <header>
        <h2 id={id}>{props.title}</h2>
        {props.actions}
      </header>
      <div class="fields">{props.children}</div>
      <ErrorText text={useProblem(props.path)} />
    </section>
  );
}
