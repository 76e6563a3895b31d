// What a part of the study starts as. A value that only the user can know, such as a code's ag, starts empty and is asked for.
import type { Path } from '../../common/validate.js';
import { isCollection } from '../document/content.js';
import { CONCRETE_SECTION, NEW_STRUCTURES, STEEL_SECTION, unusedName } from '../document/templates.js';
import type { Alternative, Shape } from './shapes.js';
import { lastKey } from './words.js';

/** By the type or the key of a part. */
const STARTS: Partial<Record<string, Record<string, unknown>>> = {
  'gutenberg-richter': { min: 5, max: 7.2, b: 1 },
  characteristic: { magnitude: 7 },
  'youngs-coppersmith': { min: 5, magnitude: 7, b: 1 },
  flag: { dissipation: 0.6 },
  imk: { plasticRotation: 0.03, postCapRotation: 0.15 },
  'steel-i': STEEL_SECTION,
  'concrete-rectangle': CONCRETE_SECTION,
  moment: NEW_STRUCTURES.frame.content.frame,
  shear: { storeys: [{ repeat: 3, height: 3, mass: 200_000, stiffness: 2e8 }] },
  idealised: { storeyCount: 5, stiffnessRatio: 0.125 },
  checks: { returnPeriod: 475 },
};

/** Their contents depend on the kind of frame. */
const NEVER_KEPT = ['storeys', 'typical'];

function startKeys(keys: Readonly<Record<string, Shape>>, start: string, kept: object = {}): object {
  const parts = Object.entries(keys).flatMap(([key, shape]) =>
    shape.kind === 'keys' && !shape.isOptional ? [[key, startKeys(shape.keys, key)]] : [],
  );
  return { ...Object.fromEntries(parts), ...STARTS[start], ...kept };
}

/** A part, or a list's next item after its `siblings`. */
export function startPart(shape: Shape, path: Path, siblings: readonly unknown[] = []): unknown {
  if (shape.kind !== 'keys') return shape.kind === 'list' ? [startPart(shape.item, path)] : '';
  const named = shape.keys.name && !shape.keys.name.isOptional;
  return { ...(named && { name: unusedName('Unnamed', siblings) }), ...startKeys(shape.keys, lastKey(path)) };
}

/** A value in another form. It keeps each key that the new form needs, or that both merely allow. */
export function startForm(to: Alternative, path: Path, from?: Alternative, given?: unknown): unknown {
  const { form, tag, value } = to;
  if (form.kind === 'choice') return value;
  if (form.kind === 'named') return {};
  const isWeighted = form.kind === 'list' && form.item.kind === 'keys' && 'weight' in form.item.keys;
  if (isWeighted) return [{ ...(given !== undefined && { model: given }), weight: 1 }];
  if (form.kind !== 'keys')
    return form.kind === 'list' && form.item.kind !== 'keys' ? [] : startPart(form, path);
  const before = from?.form.kind === 'keys' ? from.form.keys : {};
  const kept = Object.entries(isCollection(given) ? given : {}).filter(([key, item]) => {
    const shape = Object.hasOwn(form.keys, key) && !NEVER_KEPT.includes(key) && form.keys[key];
    if (!shape || (shape.kind === 'choice' && !shape.values.includes(item))) return false;
    return !shape.isOptional || before[key]?.isOptional;
  });
  const keys = startKeys(form.keys, tag ? to.id : lastKey(path), Object.fromEntries(kept));
  return tag ? Object.assign({ [tag[0]]: tag[1] }, keys, { [tag[0]]: tag[1] }) : keys;
}
