// The controls that edit a value in one field: text, a list, ticks or a file.
import type { VNode } from 'preact';
import type { Path } from '../../common/validate.js';
import { GROUND_MOTION_MODELS } from '../../hazard/models/index.js';
import type { GroundMotionModel } from '../../hazard/ground-motion.js';
import { rolledShapes } from '../../structure/section/rolled-shapes.js';
import type { NotationName } from '../document/notation.js';
import { nameFile } from '../state/receive.js';
import { held, isInDegrees, removeValue, setValue, usualValue, written } from '../state/work.js';
import { Field, Picker, placeName, Tick } from '../ui/fields.js';
import { FileButton } from '../ui/files.js';
import { ErrorText, useProblem } from '../ui/problems.js';
import { demandMeasure } from './collapse.js';
import { isTyped, type Shape } from './shapes.js';
import { statedDefault, valueLabel, withoutUnit } from './words.js';

interface SingleProps {
  path: Path;
  shape: Shape;
  label: string;
}

export const isSingleField = (shape: Shape): boolean =>
  shape.kind === 'list' ? isSingleField(shape.item) : shape.kind !== 'keys' && shape.kind !== 'forms';

/** A study always asks for Sa, which a model without periods cannot give. */
export function isOffered(path: Path, value: unknown): boolean {
  const models: Partial<Record<string, GroundMotionModel>> = GROUND_MOTION_MODELS;
  const model = path.includes('groundMotionModel') && models[String(value)];
  return !model || model.ranges.period !== undefined;
}

/** Lengths that US engineers give in inches, by a key on their path. */
const IN_INCHES: readonly PropertyKey[] = [
  'section',
  'doubler',
  'cut',
  'hingeLength',
  'flangePlates',
  'mechanismDisplacement',
];

/** The unit of the label, and whether a length is a short one. */
function labelUnit(path: Path, unit: string | undefined): { unit?: string; isShort?: boolean } {
  if (unit === 'coordinate') return { unit: isInDegrees() ? 'lon, lat' : 'x, y in km' };
  if (unit === 'level') return { unit: 'g, or m/s' };
  if (unit === 'demand') {
    const measure = demandMeasure(written([]), path);
    return measure === 'roof' ? { unit: 'm', isShort: true } : { unit: measure ?? 'm, or a frame’s drift' };
  }
  const shown = { ratio: undefined, deg: '°', yr: 'years' };
  return {
    unit: unit && unit in shown ? shown[unit as keyof typeof shown] : unit,
    isShort: path.some((key) => IN_INCHES.includes(key)),
  };
}

function TypedField({ path, shape, label }: SingleProps): VNode {
  const item = shape.kind === 'list' || shape.kind === 'named' ? shape.item : shape;
  const inner = item.kind === 'list' ? item.item : item;
  const own = inner.kind === 'number' ? inner.unit : undefined;
  const { unit, isShort } = labelUnit(path, own);
  const isRows = item.kind === 'list' && !item.takesOne;
  let notation: NotationName = shape.kind === 'text' ? 'text' : 'number';
  if (shape.kind === 'named') notation = 'named';
  else if (shape.kind === 'list')
    notation = isRows ? 'points' : shape.takesOne ? 'oneOrList' : item.kind === 'text' ? 'lines' : 'list';
  const perLine = {
    points: unit ? `${unit} on each line` : 'a row on each line',
    named: `name: ${unit}`,
    lines: 'one on each line',
  };
  const isShapeName = path.at(-2) === 'section' && path.at(-1) === 'name';
  return (
    <Field
      path={path}
      label={label}
      notation={notation}
      wide={notation !== 'number' && !isShapeName}
      unit={(perLine as Record<string, string>)[notation] ?? unit}
      isShort={isShort}
      about={
        own === 'demand'
          ? 'A plain number, or one with its unit, such as 9 cm or 2 %.'
          : withoutUnit(shape.about, own)
      }
      usual={usualValue(path) ?? shape.fallback ?? (Number(statedDefault(shape.about)) || undefined)}
      suggestions={
        isShapeName
          ? shapeNames
          : isTyped(shape) && 'suggestions' in shape
            ? () => shape.suggestions ?? []
            : undefined
      }
    />
  );
}

export const shapeNames = (): string[] => rolledShapes().map(({ name }) => name);

function ChoiceField({ path, shape, label, values }: SingleProps & { values: readonly unknown[] }): VNode {
  const value = held(path) ?? shape.fallback;
  const offered = values.filter((item) => item === value || isOffered(path, item));
  const options = offered.map((item) => [String(item), valueLabel(path, item)] as const);
  const stated = values.find((item) => String(item) === statedDefault(shape.about));
  const usual = usualValue(path) ?? stated;
  const absent =
    usual === undefined
      ? /default/i.test(shape.about ?? '')
        ? 'Default'
        : 'Not given'
      : `Default: ${valueLabel(path, usual)}`;
  return (
    <Picker
      path={path}
      label={label}
      wide={options.some(([, text]) => text.length > 14)}
      about={withoutUnit(shape.about)}
      value={value === undefined ? undefined : String(value)}
      options={shape.isOptional && shape.fallback === undefined ? [['', absent], ...options] : options}
      error={useProblem(path)}
      onPick={(picked) =>
        picked
          ? setValue(
              path,
              values.find((item) => String(item) === picked),
            )
          : removeValue(path)
      }
    />
  );
}

/** Any of a choice's values. */
function Ticks({ path, shape, label, values }: SingleProps & { values: readonly unknown[] }): VNode {
  const given = held(path) ?? shape.fallback;
  const ticked: readonly unknown[] = Array.isArray(given) ? given : [];
  const toggle = (value: unknown, isOn: boolean): void => {
    const next = isOn ? [...ticked, value] : ticked.filter((other) => other !== value);
    setValue(path, next.length > 0 ? next : undefined);
  };
  return (
    <fieldset class="ticks wide" data-place={placeName(path)}>
      <legend>{label}</legend>
      {values.map((value) => (
        <Tick
          key={value}
          label={valueLabel(path, value)}
          checked={ticked.includes(value)}
          onToggle={(isOn) => toggle(value, isOn)}
        />
      ))}
      {ticked.length === 0 && shape.about && <p class="hint">{withoutUnit(shape.about)}</p>}
      <ErrorText text={useProblem(path)} />
    </fieldset>
  );
}

const FILE_KEYS: readonly unknown[] = [
  'file',
  'reactions',
  'slipRates',
  'catalogue',
  'pulseRatio',
  'ordinaryRatio',
];

export function SingleField(props: SingleProps): VNode {
  const { path, shape, label } = props;
  if (shape.kind === 'flag' || shape.kind === 'choice')
    return <ChoiceField {...props} values={shape.kind === 'flag' ? [true, false] : shape.values} />;
  if (shape.kind === 'list' && shape.item.kind === 'choice')
    return <Ticks {...props} values={shape.item.values} />;
  // A row of a catalogue names a record, which is not opened from there.
  if (shape.kind !== 'text' || !FILE_KEYS.includes(path.at(-1)) || path.at(-3) === 'catalogue')
    return <TypedField {...props} />;
  return (
    <div class="file-field wide">
      <TypedField {...props} />
      <FileButton takes="file" label={`Choose: ${label}`} onFiles={([file]) => nameFile(path, file)}>
        Choose…
      </FileButton>
    </div>
  );
}
