// Where each row of the skyline matrix lies.
import { from } from '../../math/array';
import { scratch } from '../../math/scratch';

class Row {
  /** Where column 0 would lie. */
  origin: usize;
  first: i32;
}

let rows: usize = 0;

export function rowAt(i: i32): Row {
  return changetype<Row>(from(rows, i));
}

/** Each starts at its diagonal. */
export function beginRows(count: i32): void {
  rows = scratch(count);
  for (let i = 0; i < count; i++) rowAt(i).first = i;
}
