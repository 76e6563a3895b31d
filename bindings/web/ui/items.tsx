import type { VNode } from 'preact';
import { valueAt } from '../document/content.js';
import { change, work, writtenList } from '../state/work.js';

interface ItemPickerProps {
  list: 'faults' | 'structures';
  noun: string;
  index: number;
  onPick: (index: number) => void;
}

/** Picks the item of one of the study's lists that the fields below it edit. */
export function ItemPicker({ list, noun, index, onPick }: ItemPickerProps): VNode | null {
  const items = writtenList([list]);
  if (items.length === 0) return null;
  const hasError = (i: number): boolean =>
    work.value.check.problems.some(({ path }) => path[0] === list && path[1] === i);
  return (
    <div class="choices wide" role="radiogroup" aria-label={`The ${noun} to edit`}>
      {items.map((item, i) => {
        const name = String(valueAt(item, ['name']) ?? `Unnamed ${noun}`);
        return (
          <div key={i}>
            <label>
              <input type="radio" name={list} checked={i === index} onChange={() => onPick(i)} />
              <span class="name">{name}</span>
              {hasError(i) && <span class="badge bad">error</span>}
            </label>
            {i === index && (
              <button
                type="button"
                class="icon"
                aria-label={`Remove ${name}`}
                onClick={() => change([[list, i], undefined])}
              >
                ×
              </button>
            )}
          </div>
        );
      })}
    </div>
  );
}
