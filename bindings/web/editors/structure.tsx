import type { VNode } from 'preact';
import type { Path } from '../../common/validate.js';
import { isCollection } from '../document/content.js';
import { NEW_STRUCTURES, STRUCTURE_KINDS, unusedName, type StructureKind } from '../document/templates.js';
import { canShareCollapse, sharedMeasures, withFittingCollapse } from '../form/collapse.js';
import { Control, Keys } from '../form/controls.js';
import { choose, structureIndex } from '../state/choices.js';
import { change, written, writtenList } from '../state/work.js';
import { Group, Tick } from '../ui/fields.js';
import { ItemPicker } from '../ui/items.js';
import { Editable } from '../ui/layout.js';

export const structureKind = (path: Path): StructureKind | undefined =>
  STRUCTURE_KINDS.find((kind) => written([...path, kind]) !== undefined);

function addStructure(stem: string, content: object): void {
  const structures = writtenList(['structures']);
  const name = unusedName(stem, structures);
  const structure = withFittingCollapse(written([]), Object.assign({ name }, content, { name }));
  change([['structures', structures.length], structure]);
  choose({ structure: structures.length });
}

function CollapseFields({ structure }: { structure: Path }): VNode {
  const own = [...structure, 'collapse'];
  const [isOwn, content] = [written(own) !== undefined, written([])];
  const path = isOwn ? own : ['collapse'];
  const hasLimit = written([...path, 'rule']) === 'demand' || written([...path, 'limit']) !== undefined;
  const except = [...(hasLimit ? [] : ['limit']), ...(structureKind(structure) === 'frame' ? [] : ['model'])];
  return (
    <Group title="Collapse, limit states and risk" path={path}>
      {written(structure) !== undefined && (
        <Tick
          label="This structure has its own"
          path={own}
          checked={isOwn}
          disabled={isOwn && !canShareCollapse(content, written(structure))}
          onToggle={(checked) => change([own, checked ? (written(['collapse']) ?? {}) : undefined])}
        />
      )}
      {!isOwn && sharedMeasures(content).length > 1 && (
        <p class="error wide">
          Frames share these with other structures. A frame takes each limit as a storey drift, and the others
          take it in metres: give the frames their own.
        </p>
      )}
      <Keys key={path.join()} path={path} except={except} />
    </Group>
  );
}

export function StructureForm(): VNode {
  const index = structureIndex.value;
  const path = ['structures', index];
  const [structure, kind] = [written(path), structureKind(path)];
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
        <div class="buttons wide" data-place="structures">
          {Object.values(NEW_STRUCTURES).map(({ label, content }) => (
            <button
              key={label}
              type="button"
              aria-label={`Add ${label}`}
              onClick={() => addStructure(label, content)}
            >
              + {label}
            </button>
          ))}
        </div>
      </Group>
      {structure !== undefined && (
        <Group key={index} title={kind ? NEW_STRUCTURES[kind].label : 'Structure'} path={path} actions={copy}>
          <Keys path={path} except={[...STRUCTURE_KINDS, 'collapse', 'checks']} />
          {kind === 'frame' ? (
            <Control path={[...path, kind]} except={['storeys', 'typical']} />
          ) : (
            kind && <Keys path={[...path, kind]} except={['curve']} />
          )}
        </Group>
      )}
      <CollapseFields structure={path} />
    </Editable>
  );
}
