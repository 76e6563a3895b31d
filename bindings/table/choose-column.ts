// A column of a table, as the user names it.
import * as z from 'zod';
import { quoted } from '../common/format.js';
import type { Column } from './columns.js';
import { inputFault } from './faults.js';

/** A heading or a name, or a number counted from 1. */
export const choiceSchema = z.union([z.int().min(1).max(10_000), z.string().min(1)]);

export const isNumeric = ({ values }: Column): boolean => !Number.isNaN(values[0]);

export function describeColumns(columns: readonly Column[]): string {
  return columns.some(({ heading }) => heading)
    ? columns
        .slice(0, 12)
        .map(({ heading }, i) => `${i + 1} ${quoted(heading)}`)
        .join(', ')
    : `${columns.length} columns without headings`;
}

const plain = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, '');

/** The column with this number, or this heading with or without its unit. */
export function chosenColumn(columns: readonly Column[], choice: string | number, key: string): Column {
  const named = (strip: RegExp): Column[] =>
    columns.filter(({ heading }) => plain(heading.replace(strip, '')) === plain(String(choice)));
  const whole = named(/^/);
  const found =
    typeof choice === 'number'
      ? columns.slice(choice - 1, choice)
      : whole.length > 0
        ? whole
        : named(/[([][^([]*$/);
  if (found.length === 1 && isNumeric(found[0])) return found[0];
  throw inputFault(
    `${key}: expected one column of numbers, found ${found.length > 1 ? 'several' : 'none'} for ${JSON.stringify(choice)} among ${describeColumns(columns)}`,
  );
}
