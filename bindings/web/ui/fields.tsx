// Fields that edit one place in the study, with its error beneath.
import type { ComponentChildren, VNode } from 'preact';
import { useId } from 'preact/hooks';
import type { Path } from '../../common/validate.js';
import { fieldUnit, inFieldUnit } from '../document/field-units.js';
import { commaAdvice, NOTATIONS, type NotationName } from '../document/notation.js';
import { units } from '../state/lane.js';
import { held, setValue, written } from '../state/work.js';
import { useDraft } from './draft.js';
import { ErrorText, useProblem } from './problems.js';

interface Labelled {
  label: string;
  unit?: string;
  /** Takes a whole row of its group. */
  wide?: boolean;
  /** What it means, shown while it has the focus. */
  about?: string;
  /** The place in the study that it edits. */
  path?: Path;
}

/** Marks a control with its place, by which tests tell that every key has one. */
export const placeName = (path: Path | undefined): string | undefined => path?.join('.');

interface ControlProps {
  id: string;
  'aria-invalid': boolean;
  'aria-describedby': string | undefined;
}

export function Row(props: Labelled & { error?: string; children: (control: ControlProps) => VNode }): VNode {
  const { label, unit, wide, about, path, error, children } = props;
  const id = useId();
  return (
    <div class={wide ? 'field wide' : 'field'} title={about} data-place={placeName(path)}>
      <label for={id}>
        {label} {unit && <span class="unit">({unit})</span>}
      </label>
      {children({ id, 'aria-invalid': Boolean(error), 'aria-describedby': error && `${id}-error` })}
      {about && <p class="about">{about}</p>}
      <ErrorText id={`${id}-error`} text={error} />
    </div>
  );
}

interface TextOptions {
  unit?: string;
  /** A length that US engineers give in inches. */
  isShort?: boolean;
  /** The default that applies. */
  usual?: unknown;
}

const tidy = (value: unknown): unknown => (typeof value === 'number' ? Number(value.toPrecision(6)) : value);

/** What binds a text box to a place. An empty one shows what applies: the typical storey's value, or the default. */
export function useText(
  path: Path,
  notation: NotationName,
  { unit, isShort, usual }: TextOptions,
): ReturnType<typeof useDraft> & { placeholder: string } {
  const { show, read } = inFieldUnit(NOTATIONS[notation], unit, units.value, isShort);
  return {
    ...useDraft(show(written(path)), (text) => setValue(path, read(text))),
    placeholder: written(path) === undefined ? show(held(path) ?? tidy(usual)) : '',
  };
}

type FieldProps = Labelled &
  TextOptions & { path: Path; notation?: NotationName; suggestions?: () => readonly unknown[] };

export function Field({ notation = 'number', suggestions, isShort, ...props }: FieldProps): VNode {
  const { path, unit, usual } = props;
  const text = {
    ...useText(path, notation, { unit, isShort, usual }),
    autocomplete: 'off',
    spellcheck: false,
  };
  const problem = useProblem(path);
  const error = problem && ((notation === 'list' && commaAdvice(written(path))) || problem);
  const offered = suggestions?.() ?? [];
  return (
    <Row {...props} unit={fieldUnit(unit, units.value, isShort)} error={error}>
      {(control) =>
        notation === 'points' || notation === 'lines' || notation === 'named' ? (
          <textarea rows={3} {...control} {...text} />
        ) : (
          <>
            <input
              {...control}
              {...text}
              {...{ list: offered.length > 0 ? `${control.id}-list` : undefined }}
            />
            {offered.length > 0 && (
              <datalist id={`${control.id}-list`}>
                {offered.map((value) => (
                  <option key={value} value={String(value)} />
                ))}
              </datalist>
            )}
          </>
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
              {value === undefined
                ? 'Choose…'
                : typeof value === 'object'
                  ? 'As in the study file'
                  : String(value)}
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

export function Tick(props: {
  label: string;
  path?: Path;
  checked: boolean;
  disabled?: boolean;
  onToggle: (checked: boolean) => void;
}): VNode {
  const { label, path, onToggle, ...state } = props;
  return (
    <label class="tick wide" data-place={placeName(path)}>
      <input type="checkbox" {...state} onChange={({ currentTarget }) => onToggle(currentTarget.checked)} />{' '}
      {label}
    </label>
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
