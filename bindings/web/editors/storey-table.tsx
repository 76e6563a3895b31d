// A frame's storeys as a table, with the roof at the top. An empty cell takes the typical storey's value.
import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import type { Path } from '../../common/validate.js';
import { startsWith } from '../document/content.js';
import { fieldUnit } from '../document/field-units.js';
import { shapeAt } from '../form/shapes.js';
import { shapeNames } from '../form/single.js';
import { units } from '../state/lane.js';
import { change, held, work, written, writtenList } from '../state/work.js';
import { placeName, useText } from '../ui/fields.js';
import { ErrorText, useProblem } from '../ui/problems.js';

interface Column {
  keys: string[];
  group?: string;
  label: string;
  unit?: string;
}

export const MEMBERS = [
  ['beam', 'Beam'],
  ['column', 'Column'],
] as const;

const SIZE: Column[] = [
  { keys: ['repeat'], label: 'Repeat' },
  { keys: ['height'], label: 'Height', unit: 'm' },
  { keys: ['mass'], label: 'Mass', unit: 'kg' },
];
const DAMPER: Column[] = [
  { keys: ['damper', 'coefficient'], group: 'Damper', label: 'c', unit: 'SI' },
  { keys: ['damper', 'exponent'], group: 'Damper', label: 'Exponent' },
];
const MEMBER_COLUMNS: Column[] = [
  { keys: ['section', 'name'], label: 'Shape' },
  { keys: ['section', 'width'], label: 'Width', unit: 'm' },
  { keys: ['section', 'depth'], label: 'Depth', unit: 'm' },
  { keys: ['area'], label: 'Area', unit: 'm²' },
  { keys: ['inertia'], label: 'Inertia', unit: 'm⁴' },
  { keys: ['hinge', 'yieldMoment'], label: 'My', unit: 'N·m' },
];
const SHAPE_LIST = 'rolled-shapes';

/** Whether the way in which this storey gives its member has a use for the column. */
function applies(storey: Path, [member, part, key]: string[]): boolean {
  if (member !== 'beam' && member !== 'column') return true;
  const path = [...storey, member, part];
  if (written(key ? [...path, key] : path) !== undefined) return true;
  if (!key) return held([...storey, member, 'section']) === undefined;
  const isNamed = key === 'depth' && held([...path, 'type']) !== 'concrete-rectangle';
  return !isNamed && held(path) !== undefined && shapeAt([...path, key], held) !== undefined;
}

function Cell({
  path,
  column,
  label,
  errorId,
}: {
  path: Path;
  column: Column;
  label: string;
  errorId: string;
}): VNode {
  const isInvalid = work.value.check.problems.some((problem) => startsWith(problem.path, path));
  const isName = column.label === 'Shape';
  return (
    <input
      autocomplete="off"
      aria-label={label}
      aria-invalid={isInvalid}
      aria-describedby={isInvalid ? errorId : undefined}
      data-place={placeName(path)}
      {...{ list: isName ? SHAPE_LIST : undefined }}
      {...useText(path, isName ? 'text' : 'number', { unit: column.unit, isShort: path.includes('section') })}
    />
  );
}

function StoreyRows(props: { path: Path; numbers: string; columns: Column[]; onRemove?: () => void }): VNode {
  const { path, numbers, columns, onRemove } = props;
  const errorId = useId();
  const error = useProblem(path);
  // Named by its lowest storey, so that its name holds still while its repeat is typed.
  const name = `Storey ${parseInt(numbers)}`;
  return (
    <>
      <tr>
        <th scope="row">{numbers}</th>
        {columns.map((column) => {
          const { keys, group, label } = column;
          const cell = group ? `${name} ${group.toLowerCase()} ${label}` : `${name} ${label.toLowerCase()}`;
          return (
            <td key={keys.join()}>
              {applies(path, keys) && (
                <Cell path={[...path, ...keys]} column={column} label={cell} errorId={errorId} />
              )}
            </td>
          );
        })}
        <td>
          <button
            type="button"
            class="icon"
            aria-label={`Remove ${name.toLowerCase()}`}
            disabled={!onRemove}
            onClick={onRemove}
          >
            ×
          </button>
        </td>
      </tr>
      {error && (
        <tr>
          <td />
          <td colSpan={columns.length + 1}>
            <ErrorText id={errorId} text={error} />
          </td>
        </tr>
      )}
    </>
  );
}

function Headings({ columns }: { columns: Column[] }): VNode {
  const groups = [...new Set(columns.map(({ group }) => group))];
  return (
    <thead>
      <tr class="groups">
        <td />
        {groups.map((group) => {
          const span = columns.filter((column) => column.group === group).length;
          return group ? (
            <th key={group} scope="colgroup" colSpan={span}>
              {group}
            </th>
          ) : (
            <td key="" colSpan={span} />
          );
        })}
        <td />
      </tr>
      <tr>
        <th scope="col">Storey</th>
        {columns.map(({ keys, label, unit }) => (
          <th key={keys.join()} scope="col">
            {label}{' '}
            {unit && <span class="unit">({fieldUnit(unit, units.value, keys.includes('section'))})</span>}
          </th>
        ))}
        <td />
      </tr>
    </thead>
  );
}

/** The storeys that each entry of the list stands for, such as "2" or "3–5". */
export function storeyNumbers(storeys: Path): string[] {
  let top = 0;
  return writtenList(storeys).map((_, i) => {
    const [first, count] = [top + 1, Math.max(1, Math.round(Number(held([...storeys, i, 'repeat']))) || 1)];
    top += count;
    return count > 1 ? `${first}–${top}` : String(first);
  });
}

export function StoreyTable({ storeys, isShear }: { storeys: Path; isShear: boolean }): VNode {
  const numbers = storeyNumbers(storeys);
  const members = MEMBERS.flatMap(([member, group]) =>
    MEMBER_COLUMNS.map((column) => ({ ...column, group, keys: [member, ...column.keys] })),
  ).filter(({ keys }) => numbers.some((_, i) => applies([...storeys, i], keys)));
  const columns = [
    ...SIZE,
    ...(isShear ? [{ keys: ['stiffness'], label: 'Stiffness', unit: 'N/m' }] : members),
    ...DAMPER,
  ];
  const rows = numbers.map((own, i) => (
    <StoreyRows
      key={i}
      path={[...storeys, i]}
      numbers={own}
      columns={columns}
      onRemove={numbers.length > 1 ? () => change([[...storeys, i], undefined]) : undefined}
    />
  ));
  return (
    <div class="table" data-place={placeName(storeys)}>
      <table class="storeys">
        <Headings columns={columns} />
        <tbody>{rows.reverse()}</tbody>
      </table>
      {columns.some(({ label }) => label === 'Shape') && (
        <datalist id={SHAPE_LIST}>
          {shapeNames().map((name) => (
            <option key={name} value={name} />
          ))}
        </datalist>
      )}
    </div>
  );
}
