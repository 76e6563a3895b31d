import type { VNode } from 'preact';
import { counted } from '../../common/format.js';
import type { Path } from '../../common/validate.js';
import type { Change } from '../document/edit.js';
import { NEW_SITES, newFault, unusedName } from '../document/templates.js';
import { Control, Keys, Part } from '../form/controls.js';
import { choose, faultIndex } from '../state/choices.js';
import { notify } from '../state/notices.js';
import { receive } from '../state/receive.js';
import { change, isInDegrees, lastValid, prepared, written, writtenList } from '../state/work.js';
import { Group, Picker } from '../ui/fields.js';
import { FileButton, FileName } from '../ui/files.js';
import { ItemPicker } from '../ui/items.js';
import { Editable } from '../ui/layout.js';

const SOURCES = ['faults', 'background', 'sourceFiles'];

/** Sources are in the coordinates of the site, so they cannot stay. */
function changeCoordinates(kind: string): void {
  const position = {
    x: undefined,
    y: undefined,
    lon: undefined,
    lat: undefined,
    ...NEW_SITES[kind as 'km' | 'degrees'],
  };
  const count = SOURCES.flatMap((key) => writtenList([key])).length;
  change(
    ...(['x', 'y', 'lon', 'lat'] as const).map((key): Change => [['site', key], position[key]]),
    ...SOURCES.map((key): Change => [[key], undefined]),
  );
  if (count > 0)
    notify('done', `Removed ${counted(count, 'source')} in the old coordinates. Undo brings all back.`);
}

function Position(): VNode {
  if (written(['site']) === undefined)
    return (
      <Group title="Site">
        <button
          type="button"
          class="wide"
          onClick={() => change([['site'], NEW_SITES[isInDegrees() ? 'degrees' : 'km']])}
        >
          Add a site
        </button>
      </Group>
    );
  const remove = (
    <button type="button" aria-label="Remove the site" onClick={() => change([['site'], undefined])}>
      Remove
    </button>
  );
  return (
    <Group title="Site" path={['site']} actions={remove}>
      <Picker
        wide
        label="Coordinates"
        value={isInDegrees() ? 'degrees' : 'km'}
        options={[
          ['degrees', 'Longitude and latitude'],
          ['km', 'East and north, in km'],
        ]}
        onPick={changeCoordinates}
      />
      {(isInDegrees() ? ['lon', 'lat'] : ['x', 'y']).map((key) => (
        <Control key={key} path={['site', key]} />
      ))}
      <Keys path={['site']} except={['x', 'y', 'lon', 'lat']} />
    </Group>
  );
}

const removeItem = (path: Path, index: number): void =>
  change([writtenList(path).length > 1 ? [...path, index] : path, undefined]);

function HazardFiles(): VNode {
  const [sources, curves] = [['sourceFiles'], ['hazard', 'officialFiles']];
  const { study } = prepared.value;
  const read = (key: 'faults' | 'background'): number =>
    (study?.[key]?.length ?? 0) - writtenList([key]).length;
  return (
    <Group title="Fault databases, official curves" path={sources}>
      {writtenList(sources).map((_, i) => (
        <Part
          key={i}
          path={[...sources, i]}
          label={String(written([...sources, i, 'file']))}
          onRemove={() => removeItem(sources, i)}
        >
          <Keys path={[...sources, i]} except={['file']} />
        </Part>
      ))}
      <ul class="sources wide" data-place="hazard.officialFiles">
        {writtenList(curves).map((name, i) => (
          <li key={i}>
            <FileName name={String(name)} />
            <span class="badge">curves</span>
            <button
              type="button"
              class="icon"
              aria-label={`Remove ${String(name)}`}
              onClick={() => removeItem(curves, i)}
            >
              ×
            </button>
          </li>
        ))}
      </ul>
      {study && writtenList(sources).length > 0 && (
        <p class="hint wide">
          Read near the site: {counted(read('faults'), 'fault')}
          {read('background') > 0 && ` and ${counted(read('background'), 'background source')}`}.
        </p>
      )}
      <div class="drop-zone wide" data-place="sourceFiles">
        <p>Drop the two USGS files, a GEM or EFSM20 database, NRML, a logic tree, or hazard curves</p>
        <FileButton takes="files" onFiles={receive}>
          Choose hazard files…
        </FileButton>
      </div>
    </Group>
  );
}

function addFault(): void {
  const faults = writtenList(['faults']);
  const usual = NEW_SITES[isInDegrees() ? 'degrees' : 'km'];
  const fault = { name: unusedName('Fault', faults), ...newFault(lastValid.peek()?.site ?? usual) };
  change([['site'], written(['site']) ?? usual], [['faults', faults.length], fault]);
  choose({ fault: faults.length });
}

function Faults(): VNode {
  const index = faultIndex.value;
  const add = (
    <button type="button" aria-label="Add a fault" data-place="faults" onClick={addFault}>
      Add
    </button>
  );
  return (
    <Group title="Faults" path={['faults']} actions={add}>
      <ItemPicker list="faults" noun="fault" index={index} onPick={(fault) => choose({ fault })} />
      {writtenList(['faults']).length > 0 && <Keys key={index} path={['faults', index]} />}
    </Group>
  );
}

/** More than this come from a model that was written into the study, and would swamp the page. */
const MOST_BACKGROUND = 30;

export function SiteForm(): VNode {
  const background = writtenList(['background']).length;
  return (
    <Editable>
      <Position />
      <Faults />
      <HazardFiles />
      <Group title="Hazard" path={['hazard']}>
        <Keys path={['hazard']} except={['officialFiles']} />
      </Group>
      <Group title="Background seismicity">
        {background > MOST_BACKGROUND ? (
          <p class="hint wide">
            The study’s text has {background} background sources, too many to list here.
          </p>
        ) : (
          <Control path={['background']} />
        )}
      </Group>
    </Editable>
  );
}
