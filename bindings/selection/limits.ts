// Which recordings of a library may be chosen, by where they come from.
import * as z from 'zod';
import { counted } from '../common/format.js';
import { quantity } from '../common/quantity.js';
import { rule } from '../common/validate.js';
import { SYNTHETIC_EVENT } from '../record/identity.js';
import type { Accelerogram } from '../record/record.js';
import type { RecordMetadata } from './metadata.js';

export const boundsSchema = (end: z.ZodNumber): z.ZodTuple<[z.ZodNumber, z.ZodNumber], null> =>
  z
    .tuple([end, end])
    .check(
      rule(([least, most]) =>
        most >= least ? undefined : `expected the least and then the most, found ${least} and ${most}`,
      ),
    );

export const limitsSchema = z.strictObject({
  magnitude: boundsSchema(z.number().min(0).max(10)).optional().describe('The least and the most.'),
  distance: boundsSchema(quantity('km').min(0))
    .optional()
    .describe('Rrup, or Rjb where only that is known, km.'),
  vs30: boundsSchema(quantity('m/s').min(0)).optional().describe('m/s.'),
  perEarthquake: z.int().min(1).optional().describe('The most that may come from one earthquake.'),
});

/** The least and most `magnitude`, `distance` in km and `vs30` in m/s of the recordings that may be chosen, and how many `perEarthquake`. */
export type RecordLimits = z.output<typeof limitsSchema>;

export interface Origin {
  metadata?: RecordMetadata;
  /** The same for all recordings of one earthquake; undefined where nothing names it. */
  earthquake?: string;
  rsn?: number;
}

const bareName = (name: string): string =>
  name
    .replace(/^.*[/\\]/, '')
    .replace(/\.(at2|csv|txt|asc|dat)$/i, '')
    .toLowerCase();

/** PEER's file names begin with the recording's number and the earthquake: RSN828_CAPEMEND_PET090. */
const PEER_NAME = /^(?:rsn|nga_no_)(\d+)_(?:([^_]+)_)?/;

/** Each recording's row, and its earthquake: by the table, else by its header, else by its name. */
export function findOrigins(
  recordings: readonly (readonly Pick<Accelerogram, 'name' | 'event'>[])[],
  rows: readonly RecordMetadata[],
): Origin[] {
  const byFile = new Map(rows.map((row) => [bareName(row.file), row]));
  const byNumber = new Map(rows.flatMap((row) => (row.rsn ? [[row.rsn, row]] : [])));
  const found = recordings.map((recording) => {
    const [, number, code] = PEER_NAME.exec(bareName(recording[0].name)) ?? [];
    const own = [
      ...recording.map(({ name }) => byFile.get(bareName(name))),
      byNumber.get(Number(number)),
    ].filter((row) => row !== undefined);
    const metadata = own.length > 0 ? own.reduceRight((all, row) => ({ ...all, ...row })) : undefined;
    // Generated motions share the name of their scenario, but no earthquake.
    const header = recording[0].event?.startsWith(SYNTHETIC_EVENT) ? recording[0].name : recording[0].event;
    const labels = [metadata?.event, header, code?.toUpperCase()].filter((label): label is string =>
      Boolean(label),
    );
    return { metadata, rsn: metadata?.rsn || Number(number) || undefined, labels };
  });
  // A library may name one earthquake in all three ways. A recording that has two of them ties the lesser to the better.
  const better = new Map(
    found.flatMap(({ labels }) => labels.slice(1).map((label, i) => [label, labels[i]])),
  );
  const best = (label: string): string => better.get(label) ?? label;
  return found.map(({ labels, ...origin }) => ({
    ...origin,
    earthquake: origin.metadata?.event || (labels[0] && best(best(labels[0]))),
  }));
}

/** Why a recording is outside the limits, if it is. One that cannot be shown to be inside is outside. */
export function whyOutside(
  metadata: RecordMetadata | undefined,
  limits: RecordLimits = {},
): string | undefined {
  const values = {
    magnitude: metadata?.magnitude,
    distance: metadata?.rrup ?? metadata?.rjb,
    vs30: metadata?.vs30,
  };
  for (const key of ['magnitude', 'distance', 'vs30'] as const) {
    const [value, bounds] = [values[key], limits[key]];
    if (!bounds) continue;
    if (value === undefined) return `with no ${key} in a catalogue`;
    if (value < bounds[0] || value > bounds[1]) return `with a ${key} outside ${bounds[0]} to ${bounds[1]}`;
  }
  return undefined;
}

/** How often each value occurs, in the order of first appearance. */
export function tally<Value>(values: readonly Value[]): Map<Value, number> {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

/** As in "3 pairs with a magnitude outside 6 to 7; 1 pair with …". */
export const reasonWords = (reasons: readonly string[], noun: string): string =>
  [...tally(reasons)].map(([reason, count]) => `${counted(count, noun)} ${reason}`).join('; ');
