// The control for any place in the study, chosen by the shape that the schema gives it.
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Path } from '../../common/validate.js';
import { isCollection } from '../document/content.js';
import { change, held, removeValue, setValue, usualValue, written } from '../state/work.js';
import { Picker, placeName } from '../ui/fields.js';
import { ErrorText, useProblem } from '../ui/problems.js';
import { isSingleField, isOffered, SingleField } from './single.js';
import { findAlternative, listAlternatives, shapeAt, type ShapeWith, type Shape } from './shapes.js';
import { startForm, startPart } from './starts.js';
import { inSentence, itemNoun, keyLabel, sortKeys, valueLabel, withoutUnit } from './words.js';

/** The program writes these, as it saves a study or reads its files. */
const FILLED_IN = ['version', 'sourceWarnings', 'curveFile', 'curveWarnings'];

interface PlaceProps {
  path: Path;
  /** Keys that are edited elsewhere on the page. */
  except?: readonly string[];
}

type Shaped<Kind extends Shape['kind']> = PlaceProps & { shape: ShapeWith<Kind>; label: string };

function More({ path, keys }: { path: Path; keys: readonly string[] }): VNode {
  const [isOpen, setOpen] = useState(false);
  const [given, others] = [true, false].map((isGiven) =>
    keys
      .filter((key) => (held([...path, key]) !== undefined) === isGiven)
      .map((key) => inSentence(keyLabel([...path, key])))
      .join(', '),
  );
  return (
    <details class="more wide" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary title={[given, others].filter(Boolean).join(', ')}>
        More: <strong>{given}</strong>
        {given && others && ', '}
        {others}
      </summary>
      {isOpen && (
        <div class="fields">
          {keys.map((key) => (
            <Control key={key} path={[...path, key]} />
          ))}
        </div>
      )}
    </details>
  );
}

/** The controls of a part's keys. Those that are seldom needed wait under "More". */
export function Keys({ path, except = [] }: PlaceProps): VNode | null {
  const found = shapeAt(path, held);
  const shape = found?.kind === 'forms' ? findAlternative(found, held(path) ?? found.fallback)?.form : found;
  if (shape?.kind !== 'keys') return null;
  const keys = Object.keys(shape.keys).filter((key) => !except.includes(key) && !FILLED_IN.includes(key));
  const given = written(path);
  const unknown = Object.keys(isCollection(given) ? given : {}).filter(
    (key) => !Object.hasOwn(shape.keys, key) && held([...path, key]) !== undefined,
  );
  const [first, more] = sortKeys(path, keys, (key) => !shape.keys[key].isOptional);
  return (
    <>
      {first.map((key) => (
        <Control key={key} path={[...path, key]} />
      ))}
      {more.length > 0 && <More path={path} keys={more} />}
      {unknown.map((key) => (
        <button key={key} type="button" class="link add wide" onClick={() => removeValue([...path, key])}>
          Remove “{key}”, which has no meaning here
        </button>
      ))}
    </>
  );
}

export function RemoveButton({ label, onClick }: { label: string; onClick: () => void }): VNode {
  return (
    <button type="button" class="icon" aria-label={`Remove ${label}`} onClick={onClick}>
      ×
    </button>
  );
}

/** Controls under a small heading, with the errors that none of them shows. */
export function Part(props: {
  path: Path;
  label: string;
  about?: string;
  onRemove?: () => void;
  children?: ComponentChildren;
}): VNode {
  const { path, label, about, onRemove, children } = props;
  return (
    <div class="part wide" role="group" aria-label={label} data-place={placeName(path)}>
      <header>
        <h3 title={about}>{label}</h3>
        {onRemove && <RemoveButton label={label} onClick={onRemove} />}
      </header>
      <div class="fields">{children}</div>
      <ErrorText text={useProblem(path)} />
    </div>
  );
}

function AddButton(props: { path: Path; noun: string; about?: string; onClick: () => void }): VNode {
  const { path, noun, about, onClick } = props;
  return (
    <button type="button" class="link add wide" title={about} data-place={placeName(path)} onClick={onClick}>
      Add {inSentence(noun)}
    </button>
  );
}

function KeysPart({ path, shape, label, except }: Shaped<'keys'>): VNode {
  const about = withoutUnit(shape.about);
  const canGo = (shape.isOptional && shape.fallback === undefined) || typeof path.at(-1) === 'number';
  if (canGo && held(path) === undefined)
    return (
      <AddButton
        path={path}
        noun={label}
        about={about}
        onClick={() => setValue(path, startPart(shape, path))}
      />
    );
  return (
    <Part path={path} label={label} about={about} onRemove={canGo ? () => removeValue(path) : undefined}>
      <Keys path={path} except={except} />
    </Part>
  );
}

/** A list of parts. One that comes from the typical storey is copied into this storey before it is changed. */
function Items({ path, shape }: Shaped<'list'>): VNode {
  const [given, noun] = [held(path), itemNoun(path)];
  const items = Array.isArray(given) ? given : [];
  const error = useProblem(path);
  if (items.length > 0 && written(path) === undefined)
    return (
      <AddButton
        path={path}
        noun={`a copy of the typical ${inSentence(keyLabel(path))}`}
        onClick={() => setValue(path, items)}
      />
    );
  const add = (): void => {
    const { item } = shape;
    const start =
      item.kind === 'forms' ? startForm(listAlternatives(item)[0], path) : startPart(item, path, items);
    change([[...path, items.length], start]);
  };
  const title = (i: number): string => `${noun.charAt(0).toUpperCase()}${noun.slice(1)} ${i + 1}`;
  return (
    <>
      {items.map((_, i) => (
        <Part
          key={`${i} of ${items.length}`}
          path={[...path, i]}
          label={title(i)}
          onRemove={() => change([items.length > 1 ? [...path, i] : path, undefined])}
        >
          {shape.item.kind === 'keys' ? (
            <Keys path={[...path, i]} />
          ) : (
            <Control path={[...path, i]} label="Given" />
          )}
        </Part>
      ))}
      <AddButton path={path} noun={noun} about={withoutUnit(shape.about)} onClick={add} />
      <ErrorText text={error} />
    </>
  );
}

/** A list from which the form is picked, and the controls of that form. */
function Forms({ path, shape, label, except = [] }: Shaped<'forms'>): VNode {
  const value = held(path) ?? shape.fallback;
  const now = findAlternative(shape, value);
  const alternatives = listAlternatives(shape).filter(({ id }) => id === now?.id || isOffered(path, id));
  const options = alternatives.map(({ id }) => [id, valueLabel(path, id)] as const);
  const canGo = shape.isOptional && shape.fallback === undefined;
  const usual = value === undefined ? findAlternative(shape, usualValue(path)) : undefined;
  const pick = (id: string): void => {
    const next = alternatives.find((alternative) => alternative.id === id);
    if (next) setValue(path, startForm(next, path, now, value));
    else removeValue(path);
  };
  const form = now?.form;
  const hasOwnField = form && form.kind !== 'choice' && form.kind !== 'keys';
  const error = useProblem(hasOwnField ? undefined : path);
  return (
    <div class="fields wide">
      <Picker
        wide
        path={path}
        label={label}
        about={withoutUnit(shape.about)}
        value={now?.id ?? value}
        options={
          canGo ? [['', usual ? `Default: ${valueLabel(path, usual.id)}` : 'None'], ...options] : options
        }
        error={error}
        onPick={pick}
      />
      {form?.kind === 'keys' && (
        <Keys key={now?.id} path={path} except={[...except, ...(now?.tag?.slice(0, 1) ?? [])] as string[]} />
      )}
      {hasOwnField && (
        <ShapedControl
          path={path}
          shape={{ ...form, fallback: shape.fallback }}
          label={form.kind === 'text' ? 'Its name' : 'Its values'}
        />
      )}
    </div>
  );
}

function ShapedControl({ shape, ...props }: PlaceProps & { shape: Shape; label: string }): VNode {
  if (isSingleField(shape)) return <SingleField {...props} shape={shape} />;
  if (shape.kind === 'forms') return <Forms {...props} shape={shape} />;
  return shape.kind === 'keys' ? (
    <KeysPart {...props} shape={shape} />
  ) : (
    <Items {...props} shape={shape as ShapeWith<'list'>} />
  );
}

export function Control({ label, ...props }: PlaceProps & { label?: string }): VNode | null {
  const shape = shapeAt(props.path, held);
  return shape ? <ShapedControl {...props} shape={shape} label={label ?? keyLabel(props.path)} /> : null;
}
