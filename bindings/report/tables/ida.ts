import type { Ida } from '../../risk/ida.js';
import { tabulate, type Table } from './table.js';

/** Each record's collapse capacity, structure by structure. */
export function idaTable(
  structures: readonly (Pick<Ida, 'records'> & { name: string })[],
  measure = 'Sa (g)',
): Table {
  return tabulate(
    structures.flatMap(({ name, records }) => records.map((record) => ({ structure: name, ...record }))),
    {
      structure: (row) => row.structure,
      record: (row) => row.name,
      [`collapse ${measure}`]: (row) => row.collapseSa,
      status: (row) => row.collapse.status,
      'survives above': (row) => row.survivesAbove,
    },
  );
}
