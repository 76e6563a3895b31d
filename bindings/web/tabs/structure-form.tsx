import type { VNode } from 'preact';
import type { Path } from '../../common/validate.js';
import { EQUIVALENT_LOOPS } from '../../structure/hysteresis/definition.js';
import { isCollection } from '../document/content.js';
import { NEW_STRUCTURES, STRUCTURE_KINDS, unusedName, type StructureKind } from '../document/templates.js';
import { HYSTERESIS } from '../document/variants.js';
import { choose, structureIndex } from '../state/choices.js';
import { change, setValue, written, writtenList } from '../state/work.js';
import { Choice, Field, Group, plainOptions, Tick, VariantFields } from '../ui/fields.js';
import { ItemPicker } from '../ui/items.js';
import { Editable } from '../ui/layout.js';

export const structureKind = (path: Path): StructureKind | undefined =>
  STRUCTURE_KINDS.find((kind) => written([...path, kind]) !== undefined);

function addStructure(stem: string, content: object): void {
  const structures = writtenList(['structures']);
  const name = unusedName(stem, structures);
  change([['structures', structures.length], Object.assign({ name }, content, { name })]);
  choose({ structure: structures.length });
}

function PushoverFields({ path }: { path: Path }): VNode {
  return (
    <>
      <Field path={[...path, 'period']} label="Period" unit="s" />
      <Field path={[...path, 'weight']} label="Weight" unit="N" />
      <Field path={[...path, 'c0']} label="C0" />
      <Field path={[...path, 'cm']} label="Cm" />
      <Field path={[...path, 'c2']} label="C2" />
      <Field path={[...path, 'c3']} label="C3" />
      <Choice
        wide
        path={[...path, 'hysteresis', 'type']}
        label="Loops in the IDA"
        fallback="pinching"
        options={plainOptions(EQUIVALENT_LOOPS)}
      />
    </>
  );
}

function OscillatorFields({ path }: { path: Path }): VNode {
  return (
    <>
      <Field path={[...path, 'period']} label="Period" unit="s" />
      <Field path={[...path, 'yieldSa']} label="Yield strength" unit="g" />
      <Field path={[...path, 'damping']} label="Damping ratio" />
      <Field path={[...path, 'pDelta']} label="P-Delta θ" />
      <VariantFields
        path={[...path, 'hysteresis']}
        label="Hysteresis"
        variants={HYSTERESIS}
        none="By the strength alone"
      />
    </>
  );
}

function FrameFields({ path }: { path: Path }): VNode {
  const type = written([...path, 'type']) ?? 'moment';
  // A bare number is short for the ratio.
  const damping = written([...path, 'damping']);
  const ratio = [...path, 'damping', ...(damping === undefined || isCollection(damping) ? ['ratio'] : [])];
  return (
    <>
      {type === 'moment' && (
        <>
          <Field wide path={[...path, 'bays']} notation="list" label="Bay widths" unit="m" />
          <Field path={[...path, 'elasticModulus']} label="Modulus" unit="Pa" />
          <Choice
            path={[...path, 'base']}
            label="Base"
            fallback="fixed"
            options={plainOptions(['fixed', 'pinned'])}
          />
        </>
      )}
      <Field path={ratio} label="Damping ratio" />
      <Choice
        path={[...path, 'pushover', 'pattern']}
        label="Load pattern"
        fallback="modal"
        options={plainOptions(['modal', 'triangular', 'uniform'])}
      />
      <Field path={[...path, 'collapseDrift']} label="Drift at collapse" />
      {(type === 'moment' || type === 'shear') && (
        <Tick
          label="P-Delta"
          checked={written([...path, 'pDelta']) === true}
          onToggle={(checked) => setValue([...path, 'pDelta'], checked)}
        />
      )}
    </>
  );
}

const FIELDS = { pushover: PushoverFields, oscillator: OscillatorFields, frame: FrameFields };

function CollapseFields({ structure }: { structure: Path }): VNode {
  const isOwn = written([...structure, 'collapse']) !== undefined;
  const path = isOwn ? [...structure, 'collapse'] : ['collapse'];
  const isFrame = structureKind(structure) === 'frame';
  const rules = [
    ['instability', 'Dynamic instability'],
    ['demand', 'A limit on demand'],
    ['slope', 'A flattening curve'],
  ] as const;
  return (
    <Group title={isOwn ? 'Collapse of this structure' : 'Collapse, for the whole study'} path={path}>
      <Choice wide path={[...path, 'rule']} label="Rule" fallback="instability" options={rules} />
      {(written([...path, 'rule']) === 'demand' || written([...path, 'limit']) !== undefined) && (
        <Field wide path={[...path, 'limit']} label="Limit" unit="m, or a frame's storey drift" />
      )}
      {isFrame && (
        <Choice
          wide
          path={[...path, 'model']}
          label="What is shaken"
          fallback="frame"
          options={[
            ['frame', 'The whole frame'],
            ['oscillator', 'Its equivalent oscillator'],
          ]}
        />
      )}
      <Field path={[...path, 'totalDispersion']} label="Total dispersion" />
      <Field path={[...path, 'years']} label="Span" unit="years" />
    </Group>
  );
}

export function StructureForm(): VNode {
  const index = structureIndex.value;
  const path = ['structures', index];
  const [structure, kind] = [written(path), structureKind(path)];
  const Fields = kind && FIELDS[kind];
  const copy = isCollection(structure) && (
    <button type="button" onClick={() => addStructure(String(structure.name), structure)}>
      Duplicate
    </button>
  );
  return (
    <Editable>
      <Group title="Structures" path={['structures']}>
        <ItemPicker
          list="structures"
          noun="structure"
          index={index}
          onPick={(picked) => choose({ structure: picked })}
        />
        <div class="buttons wide">
          {Object.entries(NEW_STRUCTURES).map(([key, { label, content }]) => (
            <button
              key={key}
              type="button"
              aria-label={`Add ${label}`}
              onClick={() => addStructure(label, { [key]: content })}
            >
              + {label}
            </button>
          ))}
        </div>
      </Group>
      {structure !== undefined && (
        <Group key={index} title={kind ? NEW_STRUCTURES[kind].label : 'Structure'} path={path} actions={copy}>
          <Field wide path={[...path, 'name']} notation="text" label="Name" />
          {Fields && <Fields path={[...path, kind]} />}
        </Group>
      )}
      <CollapseFields structure={path} />
    </Editable>
  );
}
