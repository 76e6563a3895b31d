// A binary heap in scratch memory: the largest bound comes first, and the least key on a tie.
import { scratch } from '../math/scratch';

/** An entry is its bound, then at this byte its key. */
const KEY: usize = 8;

let entries: usize = 0;
let capacity = 0;
let count = 0;

function entry(index: i32): usize {
  return entries + ((<usize>index) << 4);
}

function precedes(bound: f64, key: i64, other: usize): bool {
  return bound > load<f64>(other) || (bound == load<f64>(other) && key < load<i64>(other, KEY));
}

export function clearQueue(): void {
  capacity = count = 0;
}

/** 0 if the queue is empty. */
export function topBound(): f64 {
  return count > 0 ? load<f64>(entries) : 0;
}

/** Fills the gap at `index`, moving it up as far as the new entry belongs. */
function place(index: i32, bound: f64, key: i64): void {
  for (; index > 0 && precedes(bound, key, entry((index - 1) >> 1)); index = (index - 1) >> 1)
    v128.store(entry(index), v128.load(entry((index - 1) >> 1)));
  store<f64>(entry(index), bound);
  store<i64>(entry(index), key, KEY);
}

export function enqueue(bound: f64, key: i64): void {
  if (count == capacity) {
    const old = entries;
    capacity = max(4096, 2 * capacity);
    entries = scratch(2 * capacity);
    memory.copy(entries, old, (<usize>count) << 4);
  }
  place(count++, bound, key);
}

/** Removes the first entry, and returns its key. */
export function dequeue(): i64 {
  const key = load<i64>(entries, KEY);
  const last = entry(--count);
  let gap = 0;
  for (let child = 1; child < count; gap = child, child = 2 * child + 1) {
    const right = entry(child + 1);
    if (child + 1 < count && precedes(load<f64>(right), load<i64>(right, KEY), entry(child))) child++;
    v128.store(entry(gap), v128.load(entry(child)));
  }
  place(gap, load<f64>(last), load<i64>(last, KEY));
  return key;
}
