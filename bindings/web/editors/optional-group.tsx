import type { ComponentChildren, VNode } from 'preact';
import type { Path } from '../../common/validate.js';
import { Keys } from '../form/controls.js';
import { change, written } from '../state/work.js';
import { Group, placeName } from '../ui/fields.js';

/** A section that a study may lack, with the words of the button that adds it. `children` say what it is for. */
export function OptionalGroup(props: {
  title: string;
  path: Path;
  add: string;
  children?: ComponentChildren;
}): VNode {
  const { title, path, add, children } = props;
  if (written(path) === undefined)
    return (
      <Group title={title}>
        {children && <p class="hint wide">{children}</p>}
        <button type="button" class="wide" data-place={placeName(path)} onClick={() => change([path, {}])}>
          {add}
        </button>
      </Group>
    );
  const remove = (
    <button type="button" aria-label={`Remove: ${title}`} onClick={() => change([path, undefined])}>
      Remove
    </button>
  );
  return (
    <Group title={title} path={path} actions={remove}>
      <Keys path={path} />
    </Group>
  );
}
