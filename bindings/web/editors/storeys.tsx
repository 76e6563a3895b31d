// A frame's storeys: the table, and below it all that the typical storey, or one storey, can hold.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Path } from '../../common/validate.js';
import { withValue } from '../document/content.js';
import { Control, Keys } from '../form/controls.js';
import { change, held, written, writtenList } from '../state/work.js';
import { Picker, placeName } from '../ui/fields.js';
import { ErrorText, useProblem } from '../ui/problems.js';
import { MEMBERS, storeyNumbers, StoreyTable } from './storey-table.js';

const TYPICAL = 'typical';

/** Each storey keeps its own yield moments. */
function copyHinges(storeys: Path, from: number): void {
  change(
    ...writtenList(storeys).flatMap((_, i) =>
      MEMBERS.map(([member]) => {
        const [hinge, own] = [from, i].map((storey) => [...storeys, storey, member, 'hinge']);
        const moment = held([...hinge, 'yieldMoment']) && written([...own, 'yieldMoment']);
        const copy = moment ? withValue(written(hinge), ['yieldMoment'], moment) : written(hinge);
        return [own.slice(0, -1), withValue(written(own.slice(0, -1)), ['hinge'], copy)] as const;
      }),
    ),
  );
}

function Details({ frame, isShear }: { frame: Path; isShear: boolean }): VNode {
  const storeys = [...frame, 'storeys'];
  const [numbers, hasTypical] = [storeyNumbers(storeys), written([...frame, TYPICAL]) !== undefined];
  const [picked, pick] = useState(hasTypical ? TYPICAL : '0');
  const index = Math.min(Number(picked), numbers.length - 1);
  const isTypical = picked === TYPICAL;
  const path = isTypical ? [...frame, TYPICAL] : [...storeys, index];
  const inTable = isTypical ? [] : ['repeat', 'height', 'mass', 'stiffness', 'damper'];
  return (
    <div class="storey-details" data-place={placeName([...frame, TYPICAL])}>
      <div class="buttons">
        <Picker
          label="Details of"
          value={isTypical ? TYPICAL : String(index)}
          options={[
            [TYPICAL, 'The typical storey'],
            ...numbers.map((own, i) => [String(i), `Storey ${own}`] as const),
          ]}
          onPick={pick}
        />
        {!isTypical && !isShear && !hasTypical && (
          <button type="button" onClick={() => copyHinges(storeys, index)}>
            Use its hinges in every storey
          </button>
        )}
        {isTypical && <p class="hint">Every storey takes these, where it gives none of its own.</p>}
      </div>
      <div key={path.join()} class="members">
        <div class="fields storey-keys">
          <Keys path={path} except={[...inTable, 'beam', 'column']} />
        </div>
        {!isShear && MEMBERS.map(([member]) => <Control key={member} path={[...path, member]} />)}
      </div>
      <ErrorText text={useProblem([...frame, TYPICAL])} />
    </div>
  );
}

/** For a moment frame or a shear building; the other kinds have no list of storeys. */
export function StoreyEditor({ path }: { path: Path }): VNode {
  const storeys = [...path, 'storeys'];
  const [all, isShear] = [writtenList(storeys), written([...path, 'type']) === 'shear'];
  const top = withValue(all.at(-1) ?? {}, ['repeat'], undefined);
  return (
    <>
      <div class="buttons">
        <button type="button" onClick={() => change([[...storeys, all.length], top])}>
          Add a storey
        </button>
        <p class="hint">
          It starts as a copy of the top one. Any number may carry its unit, as in 75 t or 13 ft.
        </p>
      </div>
      <StoreyTable storeys={storeys} isShear={isShear} />
      <ErrorText text={useProblem(storeys)} />
      {all.length > 0 && <Details frame={path} isShear={isShear} />}
    </>
  );
}
