// A frame's storeys as a table, with the roof at the top, and the hinges of one storey below it.
import type { VNode } from 'preact';
import { useId, useState } from 'preact/hooks';
import type { Path } from '../../common/validate.js';
import { isCollection, startsWith, valueAt, withValue } from '../document/content.js';
import { fieldUnit } from '../document/field-units.js';
import { HINGES } from '../document/variants.js';
import { units } from '../state/lane.js';
import { change, work, written, writtenList } from '../state/work.js';
import { Picker, useText, VariantFields } from '../ui/fields.js';
import { ErrorText, useProblem } from '../ui/problems.js';
import { Empty } from '../ui/results.js';

interface Column {
  keys: string[];
  group?: string;
  label: string;
  unit?: string;
}

const MEMBERS = [
  ['beam', 'Beam'],
  ['column', 'Column'],
] as const;

const SIZE: Column[] = [
  { keys: ['height'], label: 'Height', unit: 'm' },
  { keys: ['mass'], label: 'Mass', unit: 'kg' },
];
const SECTIONS = MEMBERS.flatMap(([member, group]): Column[] => [
  { keys: [member, 'area'], group, label: 'Area', unit: 'm²' },
  { keys: [member, 'inertia'], group, label: 'Inertia', unit: 'm⁴' },
  { keys: [member, 'hinge', 'yieldMoment'], group, label: 'My', unit: 'N·m' },
]);
const DAMPER: Column[] = [
  { keys: ['damper', 'coefficient'], group: 'Damper', label: 'c', unit: 'SI' },
  { keys: ['damper', 'exponent'], group: 'Damper', label: 'Exponent' },
];

function Cell({
  path,
  label,
  unit,
  errorId,
}: {
  path: Path;
  label: string;
  unit?: string;
  errorId: string;
}): VNode {
  const isInvalid = work.value.check.problems.some((problem) => startsWith(problem.path, path));
  return (
    <input
      autocomplete="off"
      aria-label={label}
      aria-invalid={isInvalid}
      aria-describedby={isInvalid ? errorId : undefined}
      {...useText(path, 'number', unit)}
    />
  );
}

/** A hinge has a yield moment unless it is absent or of a kind without one. */
function lacksMoment(hinge: Path): string | undefined {
  const type = written([...hinge, 'type']) ?? 'elastic';
  return type === 'elastic' || type === 'pin' || type === 'self-centering' ? type : undefined;
}

function StoreyRows({
  path,
  number,
  columns,
  onRemove,
}: {
  path: Path;
  number: number;
  columns: Column[];
  onRemove?: () => void;
}): VNode {
  const errorId = useId();
  const error = useProblem(path);
  return (
    <>
      <tr>
        <th scope="row">{number}</th>
        {columns.map(({ keys, group, label, unit }) => {
          const instead = keys[1] === 'hinge' && lacksMoment([...path, keys[0], 'hinge']);
          const name = [`Storey ${number}`, group?.toLowerCase(), group ? label : label.toLowerCase()]
            .filter(Boolean)
            .join(' ');
          return (
            <td key={keys.join()}>
              {instead ? (
                <span class="hint">{instead}</span>
              ) : (
                <Cell path={[...path, ...keys]} label={name} unit={unit} errorId={errorId} />
              )}
            </td>
          );
        })}
        <td>
          <button
            type="button"
            class="icon"
            aria-label={`Remove storey ${number}`}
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
            {label} {unit && <span class="unit">({fieldUnit(unit, units.value)})</span>}
          </th>
        ))}
        <td />
      </tr>
    </thead>
  );
}

function Hinges({ storeys }: { storeys: Path }): VNode {
  const [picked, pick] = useState(0);
  const all = writtenList(storeys);
  const index = Math.min(picked, all.length - 1);
  /** Each storey keeps its own yield moments. */
  const copyToAll = (): void =>
    change(
      ...all.flatMap((_, i) =>
        MEMBERS.map(([member]) => {
          const [hinge, own] = [index, i].map((storey) => [...storeys, storey, member, 'hinge']);
          const moment = lacksMoment(hinge) ? undefined : written([...own, 'yieldMoment']);
          return [
            own,
            moment === undefined ? written(hinge) : withValue(written(hinge), ['yieldMoment'], moment),
          ] as const;
        }),
      ),
    );
  return (
    <div class="hinges">
      <div class="fields">
        <Picker
          wide
          label="Hinges of storey"
          value={String(index)}
          options={all.map((_, i) => [String(i), String(i + 1)])}
          onPick={(value) => pick(Number(value))}
        />
        <button type="button" class="wide" onClick={copyToAll}>
          Use in every storey
        </button>
      </div>
      {MEMBERS.map(([member, label]) => (
        <div key={`${index} ${member}`} class="fields thirds" role="group" aria-label={`${label} hinges`}>
          <VariantFields
            path={[...storeys, index, member, 'hinge']}
            label={`${label} hinge`}
            variants={HINGES}
            none="None: stays elastic"
          />
        </div>
      ))}
    </div>
  );
}

/** The table has a row for each storey, and knows members by their area and inertia. */
const isBeyondTable = (storey: unknown): boolean =>
  valueAt(storey, ['repeat']) !== undefined ||
  MEMBERS.some(
    ([member]) => typeof valueAt(storey, [member]) === 'string' || valueAt(storey, [member, 'section']),
  );

export function StoreyEditor({ path }: { path: Path }): VNode {
  const storeys = [...path, 'storeys'];
  const error = useProblem(storeys);
  const [all, type] = [writtenList(storeys), written([...path, 'type']) ?? 'moment'];
  if (all.length === 0) return <Empty>This frame has no list of storeys. Edit it in the study file.</Empty>;
  if (written([...path, 'typical']) !== undefined || all.some(isBeyondTable))
    return (
      <Empty>This frame has sections, or storeys that repeat. Edit its storeys in the study file.</Empty>
    );
  const columns = [
    ...SIZE,
    ...(type === 'shear' ? [{ keys: ['stiffness'], label: 'Stiffness', unit: 'N/m' }] : SECTIONS),
    ...DAMPER,
  ];
  const hasOverrides = all.some((storey) => isCollection(storey) && storey.overrides !== undefined);
  const rows = all.map((_, i) => (
    <StoreyRows
      key={i}
      path={[...storeys, i]}
      number={i + 1}
      columns={columns}
      onRemove={all.length > 1 ? () => change([[...storeys, i], undefined]) : undefined}
    />
  ));
  return (
    <>
      <div class="buttons">
        <button type="button" onClick={() => change([[...storeys, all.length], all.at(-1)])}>
          Add a storey
        </button>
        <p class="hint">
          It starts as a copy of the top one.{' '}
          {hasOverrides && 'The study file overrides single members, which this table does not show.'}
        </p>
      </div>
      <div class="table">
        <table class="storeys">
          <Headings columns={columns} />
          <tbody>{rows.reverse()}</tbody>
        </table>
      </div>
      <ErrorText text={error} />
      {type === 'moment' && <Hinges storeys={storeys} />}
    </>
  );
}
