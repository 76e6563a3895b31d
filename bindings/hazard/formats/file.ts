import * as z from 'zod';
import { within } from '../../common/errors.js';
import { checkFileSize } from '../../common/limits.js';
import { decodeText } from '../../common/text.js';
import { contentSchema } from '../../record/reading/read.js';

/** A file that has already been read. */
export interface FileContent {
  /** The content of the file. */
  data: string | Uint8Array;
  /** The file's name, for messages. */
  name?: string;
}

export const fileSchema = z.strictObject({ data: contentSchema, name: z.string().default('file') });

export function decodeFile({ data, name }: z.output<typeof fileSchema>): string {
  within(name, () => checkFileSize(data.length));
  return decodeText(data);
}
