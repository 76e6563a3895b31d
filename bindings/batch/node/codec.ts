// Jobs and outcomes as text, for queues and checkpoints, without losing a bit.
import { createHash } from 'node:crypto';
import type { JobData } from '../executor.js';

const asBuffer = ({ buffer, byteOffset, byteLength }: Float64Array): Buffer =>
  Buffer.from(buffer, byteOffset, byteLength);

/** Lists of numbers this long travel as bytes, which is far quicker than printing them. */
const LONG_LIST = 8;

/** JSON has no samples, infinities or negative zero, so these become tagged objects. */
function stringify(value: unknown, packed: (values: Float64Array) => string): string {
  return JSON.stringify(value, (_, item: unknown) => {
    if (item instanceof Float64Array) return { $samples: packed(item) };
    if (Array.isArray(item) && item.length >= LONG_LIST && item.every((entry) => typeof entry === 'number'))
      return { $numbers: packed(new Float64Array(item)) };
    if (Object.is(item, -0)) return { $number: '-0' };
    return typeof item === 'number' && !Number.isFinite(item) ? { $number: String(item) } : item;
  });
}

const unpacked = (text: string): Float64Array =>
  new Float64Array(new Uint8Array(Buffer.from(text, 'base64')).buffer);

export function encode(value: unknown): string {
  return stringify(value, (values) => asBuffer(values).toString('base64'));
}

export function decode(text: string): unknown {
  return JSON.parse(text, (_, item: Record<string, unknown> | null) => {
    if (typeof item?.$number === 'string') return Number(item.$number);
    if (typeof item?.$numbers === 'string') return Array.from(unpacked(item.$numbers));
    return typeof item?.$samples === 'string' ? unpacked(item.$samples) : item;
  });
}

/** This release and its exact source. Results of one build are never mixed with another's. */
export const BUILD = `${PACKAGE_VERSION}+${SOURCE_DIGEST}`;

/** Names a job by all that its outcome depends on: the build, the settings and every sample. */
export function jobKey(job: JobData): string {
  const hash = createHash('sha256');
  const outline = stringify([BUILD, job.kind, job.options], (values) => {
    hash.update(asBuffer(values));
    return String(values.length);
  });
  return hash.update(outline).digest('hex');
}
