// An AT2 header has no place for most of what is known of a record, so our own files carry it as JSON on line 1.
import * as z from 'zod';
import { faultAt } from './format.js';

const TITLE = 'NEARFAULT RECORD ';

const identitySchema = z
  .object({
    event: z.string(),
    station: z.string(),
    component: z.string(),
    orientation: z.enum(['horizontal', 'vertical']),
    azimuth: z.number(),
    processing: z.array(z.string()),
    startTime: z.number(),
  })
  .partial();

type Identity = z.output<typeof identitySchema>;

/** One line of ASCII, in which no program can take users' text for a key of the header or for a formula. */
export function identityLine({
  event,
  station,
  component,
  orientation,
  azimuth,
  processing,
  startTime,
}: Identity): string {
  const json = JSON.stringify({ event, station, component, orientation, azimuth, processing, startTime });
  const escaped = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return TITLE + json.replace(/[^ -~]|[=@]|(?<=n)p(?=ts)/gi, escaped);
}

export function identityIn(line: string): Identity | undefined {
  if (!line.startsWith(TITLE)) return undefined;
  try {
    return identitySchema.parse(JSON.parse(line.slice(TITLE.length)), { jitless: true });
  } catch {
    throw faultAt(0, `expected the record's details as JSON after "${TITLE.trim()}", found them damaged`);
  }
}
